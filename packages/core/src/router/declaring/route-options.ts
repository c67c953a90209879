import type { RouteOptions } from '../../api/options.js';
import type { InputPart } from '../../api/schema.js';
import { argumentError, checkOption, checkOptionNames } from '../../matcher/argument-error.js';
import { BARE_REST } from '../../matcher/pattern/syntax.js';
import { type Contract, hasInputSchemas, hasResponses, paramsOf, unknownParams } from '../../schemas/contract.js';
import { isPlainObject } from '../../schemas/plain-object.js';
import { isSchema } from '../../schemas/schema.js';
import { captureNamesOf, type PatternSpec, type Route } from '../table/entry.js';
import { mayCallNext } from '../table/function-source.js';
import { ALL_METHODS } from '../table/methods.js';
import { beforeLastHandler, type ContractStep, definitionOf, lastHandler, makeStep, type Step } from '../table/step.js';
import { invokeMethodOf } from './invokable.js';
import { A_SCHEMA, readMediaTypes, readResponses } from './response-options.js';

export const INPUT_PARTS: readonly InputPart[] = ['params', 'query', 'headers', 'cookies', 'body'];

export const ROUTE_OPTIONS = ['name', 'public', 'needs', ...INPUT_PARTS, 'bodyType', 'responses', 'openapi'];

export function isOptions(value: unknown): value is RouteOptions {
  return isPlainObject(value) && !invokeMethodOf(value);
}

/** Checks a route's options, and collects its schemas and OpenAPI fields. Returns null if it has none of those. */
export function readContract(options: RouteOptions): Contract | null {
  checkOptionNames("A route's options", options, ROUTE_OPTIONS);
  const { name, public: isPublic = false, openapi } = options;
  checkOption('name', name, name === undefined || (typeof name === 'string' && name !== ''), 'a non-empty string');
  checkOption('public', isPublic, typeof isPublic === 'boolean', 'true or false');
  checkOption(
    'openapi',
    openapi,
    openapi === undefined || openapi === false || isOptions(openapi),
    'an object or false',
  );
  const bodyTypes = readMediaTypes('bodyType', options.bodyType);
  const responses = readResponses(options.responses);

  // `{ body: undefined }` usually comes from a failed import, and must not switch validation off.
  const parts = INPUT_PARTS.filter((part) => part in options);
  for (const part of parts) {
    if (isSchema(options[part])) continue;
    const fix =
      options[part] === undefined ? 'Check the name that it is imported by, or leave the option out' : undefined;
    throw argumentError(`The option ${part}`, A_SCHEMA, options[part], fix);
  }
  if (parts.length + bodyTypes.length === 0 && options.responses === undefined && openapi === undefined) return null;
  const schemas = Object.fromEntries(parts.map((part) => [part, options[part]]));
  return { schemas, parts, bodyTypes, responses, openapi };
}

/** Adds a step in front for a route's responses, and validation just before its handler. */
export function withContract(steps: Step[], contract: Contract | null): Step[] {
  if (!contract) return steps;
  const handlers = steps.filter(({ kind }) => kind !== 'error-handler');
  const own = (kind: ContractStep['kind']): Step => ({
    ...makeStep('middleware', kind, () => {}),
    kind,
    contract,
    handlers,
  });
  const checked = hasInputSchemas(contract)
    ? steps.toSpliced(beforeLastHandler(steps).length, 0, own('validation'))
    : steps;
  return hasResponses(contract) ? [own('replies'), ...checked] : checked;
}

/**
 * Throws if the `params` schema requires a name that the pattern lacks, and it looks like a typo: the schema also omits
 * one of the pattern's captures, or no capture could have that name. Otherwise a mount may supply it.
 */
export function checkParams(contract: Contract | null, patterns: readonly PatternSpec[], label: () => string): void {
  if (!contract?.schemas.params || patterns.some(({ listedVariants }) => !listedVariants)) return;
  const captured = patterns.flatMap(captureNamesOf);
  const unknown = unknownParams(contract, captured);
  if (unknown.length === 0) return;
  const unread = captured.filter(
    (name) => name !== BARE_REST.name && !Object.hasOwn(paramsOf(contract)?.properties ?? {}, name),
  );
  const wrong = unknown.find((name) => unread.length > 0 || !/^[\w$]+$/.test(name));
  if (wrong === undefined) return;
  const fix =
    unread.length > 0
      ? `Rename it, or, if a mount captures it, add ${unread.join(' and ')} to the schema`
      : 'Rename it';
  throw new TypeError(
    `The params schema of ${label()} requires "${wrong}", which the pattern does not capture. ${fix}`,
  );
}

/** A route for every method may be meant as middleware, and so may end with a gate. */
export function refuseGateAfterHandler(
  { methods, steps }: Pick<Route, 'methods' | 'steps'>,
  label: () => string,
): void {
  const mayRespond = (step: Step): boolean => !definitionOf(step) && !mayCallNext(step);
  if (methods !== ALL_METHODS && endsWithGate(steps) && steps.some(mayRespond)) throw gateAtEndError(label());
}

export function endsWithGate(steps: readonly Step[]): boolean {
  const last = lastHandler(steps);
  return last !== undefined && definitionOf(last) !== undefined;
}

/** `group()` takes its gates last, so people write them last elsewhere too. */
export function gateAtEndError(label: string): TypeError {
  return new TypeError(`${label} ends with a gate, which would protect nothing before it. Put the gate first`);
}
