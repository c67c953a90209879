// Gives each part of a request to its schema.

import type { IncomingMessage } from 'node:http';
import type { InputPart, InvalidInput, Schema, SchemaIssue } from '../api/schema.js';
import { fitForm, fitRaw, isForm, stateOfBody } from './body.js';
import type { Contract } from './contract.js';
import { Excess, fitFields } from './fields.js';
import { fitHeaders } from './headers.js';
import { invalidInput, unreadBody } from './invalid-input.js';
import type { Result } from './libraries/library.js';
import { isThenable, type MaybePromise, then } from './maybe-promise.js';
import { isPlainObject } from './plain-object.js';
import { runSchema, shapeOf } from './schema.js';
import { runOnFields } from './second-try.js';
import { uploadsIn } from './uploads.js';

/** A request, as its host's parsers have left it. */
export interface Input {
  readonly request: IncomingMessage;
  /** The methods whose bodies the host's usual parsers read, if that is not all. */
  readonly parsedMethods: readonly string[] | undefined;
  read(part: InputPart | 'file' | 'files'): unknown;
}

/** The schemas' outputs, or else what is wrong. */
export type Verdict = { valid: Record<string, unknown>; error?: undefined } | { error: InvalidInput };

/** Runs every schema, so that the client learns of all its faults at once. Throws or rejects if a schema does. */
export function validate({ schemas }: Contract, input: Input): MaybePromise<Verdict> {
  const { request, parsedMethods } = input;
  const body = schemas.body && input.read('body');
  return then(schemas.body ? stateOfBody(request, body) : 'empty', (state) => {
    // A parser that has looked at the request leaves something in its place.
    if (state === 'unread') return { error: unreadBody(request, body === undefined ? parsedMethods : undefined) };
    const parts = Object.keys(schemas) as InputPart[];
    const run = (part: InputPart): MaybePromise<Result> =>
      part === 'body' && state === 'empty'
        ? runOnNoBytes(schemas.body as Schema, input)
        : runOnPart(schemas[part] as Schema, part, input);

    return then(allOf(parts, run), (results): Verdict => {
      const outputs = parts.map((part, at) => [part, results[at]?.value]);
      if (!results.some(({ issues }) => issues)) return { valid: Object.fromEntries(outputs) };
      const refusals = parts.map((part, at) => ({
        part,
        schema: schemas[part] as Schema,
        issues: results[at]?.issues,
      }));
      return { error: invalidInput(refusals) };
    });
  });
}

function allOf(parts: readonly InputPart[], run: (part: InputPart) => MaybePromise<Result>): MaybePromise<Result[]> {
  const results: MaybePromise<Result>[] = [];
  for (const part of parts) {
    try {
      const result = run(part);
      results.push(isThenable(result) ? result.then(undefined, refuseExcess) : result);
    } catch (error) {
      // The error is thrown by way of a promise, since an earlier schema may be about to reject as well.
      results.push(error instanceof Excess ? refuseExcess(error) : Promise.reject(error));
    }
  }
  return results.some(isThenable) ? Promise.all(results) : (results as Result[]);
}

function refuseExcess(error: unknown): { issues: SchemaIssue[] } {
  if (error instanceof Excess) return { issues: [{ message: error.message }] };
  throw error;
}

/** Each part is a copy. Express's own have no prototype, which some libraries do not take for a plain object. */
function runOnPart(schema: Schema, part: InputPart, input: Input): MaybePromise<Result> {
  const { request } = input;
  const sent = input.read(part);
  if (part === 'params') return runSchema(schema, { ...(sent as object) });
  const shape = shapeOf(schema);
  if (part === 'headers') return runSchema(schema, fitHeaders(Object(sent), shape));
  if (part === 'query') return runOnFields(schema, fitFields(Object.entries(Object(sent)), shape), []);
  const uploads = isForm(request) ? uploadsIn(input.read('file'), input.read('files')) : null;
  // express-fileupload leaves no body for a form of files alone.
  const texts = uploads?.length ? (sent ?? {}) : sent;
  if (!uploads || !isPlainObject(texts)) return runSchema(schema, fitRaw(sent, request, shape));
  return then(fitForm(texts, uploads, shape), (fields) => runOnFields(schema, fields, uploads));
}

/**
 * No bytes are an empty form, or else no body. If the schema refuses that, it is offered the other reading: axios calls
 * a POST with no data a form, and a parser of text makes `''` of it.
 */
function runOnNoBytes(schema: Schema, input: Input): MaybePromise<Result> {
  const left = input.read('body');
  const readings = isForm(input.request) ? [{}, undefined] : [undefined, ...(isPlainObject(left) ? [] : [left])];
  const [first, second] = readings;
  return then(runSchema(schema, first), (result) => {
    if (!result.issues || first === second) return result;
    return then(runSchema(schema, second), (other) => (other.issues ? result : other));
  });
}
