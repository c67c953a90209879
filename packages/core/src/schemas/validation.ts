// Gives each part of a request to its schema.

import type { IncomingMessage } from 'node:http';
import type { InputPart, InvalidInput, Schema, SchemaIssue } from '../api/schema.js';
import { isForm, reshapeForm, reshapeRawBody, stateOfBody } from './body.js';
import type { Contract } from './contract.js';
import { FieldLimitError, reshapeFields } from './fields.js';
import { reshapeHeaders } from './headers.js';
import { invalidInputError, unreadBodyError } from './invalid-input.js';
import type { SchemaResult } from './libraries/library.js';
import { isThenable, type MaybePromise, then } from './maybe-promise.js';
import { isPlainObject } from './plain-object.js';
import { runSchema, shapeOf } from './schema.js';
import { uploadsIn } from './uploads.js';
import { validateFields } from './validate-fields.js';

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
    if (state === 'unread') return { error: unreadBodyError(request, body === undefined ? parsedMethods : undefined) };
    const parts = Object.keys(schemas) as InputPart[];
    const run = (part: InputPart): MaybePromise<SchemaResult> =>
      part === 'body' && state === 'empty'
        ? validateEmptyBody(schemas.body as Schema, input)
        : validatePart(schemas[part] as Schema, part, input);

    return then(validateParts(parts, run), (results): Verdict => {
      const outputs = parts.map((part, at) => [part, results[at]?.value]);
      if (!results.some(({ issues }) => issues)) return { valid: Object.fromEntries(outputs) };
      const partIssues = parts.map((part, at) => ({
        part,
        schema: schemas[part] as Schema,
        issues: results[at]?.issues,
      }));
      return { error: invalidInputError(partIssues) };
    });
  });
}

function validateParts(
  parts: readonly InputPart[],
  run: (part: InputPart) => MaybePromise<SchemaResult>,
): MaybePromise<SchemaResult[]> {
  const results: MaybePromise<SchemaResult>[] = [];
  for (const part of parts) {
    try {
      const result = run(part);
      results.push(isThenable(result) ? result.then(undefined, limitErrorToIssues) : result);
    } catch (error) {
      // The error is thrown by way of a promise, since an earlier schema may be about to reject as well.
      results.push(error instanceof FieldLimitError ? limitErrorToIssues(error) : Promise.reject(error));
    }
  }
  return results.some(isThenable) ? Promise.all(results) : (results as SchemaResult[]);
}

function limitErrorToIssues(error: unknown): { issues: SchemaIssue[] } {
  if (error instanceof FieldLimitError) return { issues: [{ message: error.message }] };
  throw error;
}

/** Each part is a copy. Express's own have no prototype, which some libraries do not take for a plain object. */
function validatePart(schema: Schema, part: InputPart, input: Input): MaybePromise<SchemaResult> {
  const { request } = input;
  const sent = input.read(part);
  if (part === 'params') return runSchema(schema, { ...(sent as object) });
  const shape = shapeOf(schema);
  if (part === 'headers') return runSchema(schema, reshapeHeaders(Object(sent), shape));
  if (part === 'query') return validateFields(schema, reshapeFields(Object.entries(Object(sent)), shape), []);
  const uploads = isForm(request) ? uploadsIn(input.read('file'), input.read('files')) : null;
  // express-fileupload leaves no body for a form of files alone.
  const texts = uploads?.length ? (sent ?? {}) : sent;
  if (!uploads || !isPlainObject(texts)) return runSchema(schema, reshapeRawBody(sent, request, shape));
  return then(reshapeForm(texts, uploads, shape), (fields) => validateFields(schema, fields, uploads));
}

/**
 * No bytes are an empty form, or else no body. If the schema refuses that, it is offered the other reading: axios calls
 * a POST with no data a form, and a parser of text makes `''` of it.
 */
function validateEmptyBody(schema: Schema, input: Input): MaybePromise<SchemaResult> {
  const parsed = input.read('body');
  const attempts = isForm(input.request) ? [{}, undefined] : [undefined, ...(isPlainObject(parsed) ? [] : [parsed])];
  const [first, second] = attempts;
  return then(runSchema(schema, first), (result) => {
    if (!result.issues || first === second) return result;
    return then(runSchema(schema, second), (other) => (other.issues ? result : other));
  });
}
