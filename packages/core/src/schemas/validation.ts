import type { IncomingMessage } from 'node:http';
import type { InputFault, InputPart, InvalidInput, Schema } from '../api/schema.js';
import type { Contract } from './contract.js';
import { faultsOf, type Issue, invalidInput, keyOf, unreadBody } from './invalid-input.js';
import { type JsonSchema, propertiesOf, resolve, tryJsonSchema } from './json-schema.js';
import { isThenable, type Soon, then } from './soon.js';

export interface Input {
  readonly request: IncomingMessage;
  read(part: InputPart): unknown;
}

/** The schemas' outputs, or else what is wrong. */
export type Verdict = { valid: Record<string, unknown>; error?: undefined } | { error: InvalidInput };

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

/** Runs every schema, so that the client learns of all its faults at once. Throws or rejects if a schema does. */
export function validate({ schemas }: Contract, input: Input): Soon<Verdict> {
  const body = schemas.body && bodyOf(input);
  if (body === UNREAD) return { error: unreadBody(input.request.headers['content-type']) };

  const parts = Object.keys(schemas) as InputPart[];
  const results: Soon<Result>[] = [];
  try {
    for (const part of parts) {
      const schema = schemas[part] as Schema;
      // Express gives `params` and `query` no prototype, which some libraries do not take for a plain object.
      const value = part === 'body' ? body : { ...(input.read(part) as object) };
      results.push(part === 'query' ? runOnQuery(schema, value as Record<string, unknown>) : run(schema, value));
    }
  } catch (error) {
    // An earlier schema may be about to reject as well.
    void Promise.allSettled(results);
    throw error;
  }
  const conclude = (settled: readonly Result[]): Verdict => {
    const faults: InputFault[] = parts.flatMap((part, at) => faultsOf(part, settled[at]?.issues));
    if (faults.length > 0)
      return {
        error: invalidInput(
          faults,
          settled.reduce((sum, { issues }) => sum + (issues?.length ?? 0), 0),
        ),
      };
    return { valid: Object.fromEntries(parts.map((part, at) => [part, settled[at]?.value])) };
  };
  return results.some(isThenable) ? Promise.all(results).then(conclude) : conclude(results as Result[]);
}

const UNREAD = Symbol('unread');

/** Express 4's parsers and Koa's leave `{}` where they have read nothing, which must not pass for a body. */
function bodyOf(input: Input): unknown {
  const body = input.read('body');
  const isBlank =
    body === undefined ||
    (Object.prototype.toString.call(body) === '[object Object]' && Object.keys(body as object).length === 0);
  if (!isBlank) return body;
  const { headers, readableDidRead, readableEnded } = input.request;
  const isAnnounced = headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
  if (readableDidRead) return body;
  return isAnnounced && !readableEnded ? UNREAD : undefined;
}

function run(schema: Schema, value: unknown): Soon<Result> {
  return then(schema['~standard'].validate(value) as Soon<Result>, (result) => {
    if (result?.issues || (Object(result) === result && 'value' in result)) return result;
    throw new TypeError('A schema gave neither a value nor issues, as a Standard Schema must');
  });
}

/** `?tag=a` gives a string and `?tag=a&tag=b` an array, so a lone value is wrapped where the schema wants an array. */
function runOnQuery(schema: Schema, query: Record<string, unknown>): Soon<Result> {
  const wrapped = (names: readonly string[]): object => {
    const lone = names.filter((name) => typeof query[name] === 'string');
    return { ...query, ...Object.fromEntries(lone.map((name) => [name, [query[name]]])) };
  };
  const known = arrayNamesOf(schema);
  if (known) return run(schema, wrapped(known));

  // This schema cannot say what it wants, so each refused value is offered again as an array.
  return then(run(schema, query), (first) => {
    const refused = refusedNames(first).filter((name) => typeof query[name] === 'string');
    if (refused.length === 0) return first;
    return then(run(schema, wrapped(refused)), (second) => {
      const still = refusedNames(second);
      const helped = refused.filter((name) => !still.includes(name));
      return helped.length === refused.length ? second : helped.length === 0 ? first : run(schema, wrapped(helped));
    });
  });
}

function refusedNames({ issues = [] }: Result): string[] {
  return [...new Set(issues.flatMap(({ path }) => (path?.length === 1 ? String(keyOf(path[0])) : [])))];
}

const arrayNames = new WeakMap<Schema, readonly string[] | null>();

function arrayNamesOf(schema: Schema): readonly string[] | null {
  let names = arrayNames.get(schema);
  if (names === undefined) {
    const root = tryJsonSchema(schema);
    const properties = root && propertiesOf(root, root)?.properties;
    names = properties ? Object.keys(properties).filter((name) => wantsArray(properties[name], root)) : null;
    arrayNames.set(schema, names);
  }
  return names;
}

function wantsArray(schema: unknown, root: JsonSchema): boolean {
  const { type, anyOf, oneOf } = resolve(schema, root);
  const choices = (anyOf ?? oneOf) as unknown[] | undefined;
  const types = (choices?.map((choice) => resolve(choice, root).type) ?? [type])
    .flat()
    .filter((name) => name !== 'null');
  return types.length > 0 && types.every((name) => name === 'array');
}
