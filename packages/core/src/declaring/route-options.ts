import type { RouteOptions } from '../api/options.js';
import type { InputPart } from '../api/schema.js';
import { argumentError, checkOption, checkOptionNames } from '../argument-error.js';
import { BARE_REST } from '../pattern/syntax.js';
import { type Contract, isSchema, paramsOf, unknownParams, validates } from '../schemas/contract.js';
import { type FormSpec, namesOf } from '../table/entry.js';
import { beforeLastHandler, makeStep, type Step } from '../table/step.js';
import { invokeMethodOf } from './invokable.js';

const INPUT_PARTS: readonly InputPart[] = ['params', 'query', 'headers', 'body'];

const ROUTE_OPTIONS = ['name', 'public', ...INPUT_PARTS, 'responses', 'openapi'];
const A_SCHEMA = 'a Standard Schema, such as one of Zod, Valibot or ArkType';
const STATUS = /^(?:[1-5](?:\d\d|XX)|default)$/;

export function isOptions(value: unknown): value is RouteOptions {
  if (typeof value !== 'object' || value === null || invokeMethodOf(value)) return false;
  // Told by shape, since a plain object from another realm has another Object.prototype.
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

/** Whether a `Router` is to take an argument for options. Any other object is the host's wrong argument. */
export function namesOptions(value: unknown): value is RouteOptions {
  return isOptions(value) && ROUTE_OPTIONS.some((name) => name in value);
}

/** Checks a route's options. Gives null if they have nothing but `name` and `public`. */
export function readContract(options: RouteOptions): Contract | null {
  checkOptionNames("A route's options", options, ROUTE_OPTIONS);
  const { name, public: isPublic = false, responses, openapi } = options;
  checkOption('name', name, name === undefined || (typeof name === 'string' && name !== ''), 'a non-empty string');
  checkOption('public', isPublic, typeof isPublic === 'boolean', 'true or false');
  checkOption(
    'openapi',
    openapi,
    openapi === undefined || openapi === false || isOptions(openapi),
    'an object or false',
  );
  const isByStatus = isOptions(responses) && Object.keys(responses).every((status) => STATUS.test(status));
  checkOption('responses', responses, responses === undefined || isByStatus, 'schemas by status, as in { 200: Note }');
  for (const [status, schema] of Object.entries(responses ?? {})) {
    checkOption(`responses.${status}`, schema, schema === null || isSchema(schema), `${A_SCHEMA}, or null for no body`);
  }

  // One that is there but undefined is mostly a failed import, and must not switch validation off.
  const parts = INPUT_PARTS.filter((part) => part in options);
  for (const part of parts) {
    if (isSchema(options[part])) continue;
    const fix =
      options[part] === undefined ? 'Check the name that it is imported by, or leave the option out' : undefined;
    throw argumentError(`The option ${part}`, A_SCHEMA, options[part], fix);
  }
  if (parts.length === 0 && responses === undefined && openapi === undefined) return null;
  return { schemas: Object.fromEntries(parts.map((part) => [part, options[part]])), responses, openapi };
}

/** The steps, with validation just before the last handler. */
export function withValidation(steps: Step[], contract: Contract | null): Step[] {
  if (!validates(contract)) return steps;
  return steps.toSpliced(
    beforeLastHandler(steps).length,
    0,
    makeStep('validation', 'validation', () => {}, { detail: contract }),
  );
}

/**
 * Throws for a required name that no mount is going to supply: one that no capture could have, or one that stands in
 * the schema in place of a capture of the pattern.
 */
export function checkParams(contract: Contract | null, forms: readonly FormSpec[], label: () => string): void {
  if (!contract?.schemas.params || forms.some(({ outline }) => !outline)) return;
  const captured = forms.flatMap(namesOf);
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
