import type { RouteOptions } from '../../api/options.js';
import type { InputPart } from '../../api/schema.js';
import { argumentError, checkOption, checkOptionNames } from '../../matcher/argument-error.js';
import { BARE_REST } from '../../matcher/pattern/syntax.js';
import { type Contract, paramsOf, unknownParams, validates } from '../../schemas/contract.js';
import { isPlainObject } from '../../schemas/plain-object.js';
import { isSchema } from '../../schemas/schema.js';
import { namesOf, type PatternSpec } from '../table/entry.js';
import { beforeLastHandler, makeStep, type Step } from '../table/step.js';
import { invokeMethodOf } from './invokable.js';
import { A_SCHEMA, readMediaTypes, readResponses } from './response-options.js';

const INPUT_PARTS: readonly InputPart[] = ['params', 'query', 'headers', 'body'];

const ROUTE_OPTIONS = ['name', 'public', 'needs', ...INPUT_PARTS, 'bodyType', 'responses', 'openapi'];

export function isOptions(value: unknown): value is RouteOptions {
  return isPlainObject(value) && !invokeMethodOf(value);
}

/** Whether a `Router` is to take an argument for options. Any other object is the host's wrong argument. */
export function namesOptions(value: unknown): value is RouteOptions {
  return isOptions(value) && ROUTE_OPTIONS.some((name) => name in value);
}

/** Checks a route's options. Gives null if they have nothing but `name`, `public` and `needs`. */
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

  // A schema option that is there but undefined is mostly a failed import, and must not switch validation off.
  const parts = INPUT_PARTS.filter((part) => part in options);
  for (const part of parts) {
    if (isSchema(options[part])) continue;
    const fix =
      options[part] === undefined ? 'Check the name that it is imported by, or leave the option out' : undefined;
    throw argumentError(`The option ${part}`, A_SCHEMA, options[part], fix);
  }
  if (parts.length + bodyTypes.length === 0 && options.responses === undefined && openapi === undefined) return null;
  return { schemas: Object.fromEntries(parts.map((part) => [part, options[part]])), bodyTypes, responses, openapi };
}

/** The steps, with the one that offers `reply` before them, and validation just before the last handler. */
export function withContract(steps: Step[], contract: Contract | null): Step[] {
  if (!contract) return steps;
  const own = (kind: Step['kind']): Step => makeStep(kind, kind, () => {}, { detail: contract });
  const checked = validates(contract) ? steps.toSpliced(beforeLastHandler(steps).length, 0, own('validation')) : steps;
  return Object.keys(contract.responses).length > 0 ? [own('replies'), ...checked] : checked;
}

/**
 * Throws for a required name that no mount is going to supply: one that no capture could have, or one that stands in
 * the schema in place of a capture of the pattern.
 */
export function checkParams(contract: Contract | null, patterns: readonly PatternSpec[], label: () => string): void {
  if (!contract?.schemas.params || patterns.some(({ listedVariants }) => !listedVariants)) return;
  const captured = patterns.flatMap(namesOf);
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
