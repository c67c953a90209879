// Validates a request's params, query, headers, cookies and body against the route's schemas.

import type { IncomingMessage } from 'node:http';
import type { InputPart, InvalidInput, Schema, SchemaIssue } from '../../api/schema.js';
import type { Contract } from '../contract.js';
import { invalidInputError, type UploadTooLarge, unreadBodyError, uploadTooLargeError } from '../invalid-input.js';
import type { SchemaResult } from '../libraries/library.js';
import { andThen, isThenable, type MaybePromise } from '../maybe-promise.js';
import { isPlainObject } from '../plain-object.js';
import { runSchema, shapeOf } from '../schema.js';
import { isForm, stateOfBody, validateBytes } from './body.js';
import { FieldError } from './bracket-keys.js';
import { readCookies } from './cookies.js';
import { convertFields, reshapeFields } from './fields.js';
import { validateForm } from './form.js';
import { reshapeHeaders } from './headers.js';
import { type IndexesOf, indexesFromText } from './list-indexes.js';
import { runOnInput } from './named-fields.js';
import { uploadsIn } from './uploads.js';
import { validateFields } from './validate-fields.js';

/** A part of the request, or a field in which a parser keeps the uploads, the body's text or the signed cookies. */
export type RequestPart = Exclude<InputPart, 'cookies'> | 'file' | 'files' | 'rawBody' | 'signedCookies';

/** The request to validate, after the app's body parsers have run. */
interface Input {
  readonly request: IncomingMessage;
  /** The only HTTP methods for which body parsers run by default: POST, PUT and PATCH on Koa. Undefined means all. */
  readonly parsedMethods: readonly string[] | undefined;
  read(part: RequestPart): unknown;
}

/** The result of validating a request: the values for `req.valid`, or the error to respond with. */
export type ValidationResult =
  { valid: Record<string, unknown>; error?: undefined } | { error: InvalidInput | UploadTooLarge };

/**
 * Validates every part of a request, so that the client gets all errors at once. Throws or rejects if a schema does.
 */
export function validate({ schemas }: Contract, input: Input): MaybePromise<ValidationResult> {
  const { request, parsedMethods } = input;
  const body = schemas.body && input.read('body');
  return andThen(schemas.body ? stateOfBody(request, body, shapeOf(schemas.body)) : 'empty', (state) => {
    // No parser read the body. The error may blame the request's method (Koa's parsers skip DELETE) only if `body` is
    // undefined, because a parser that accepted the method would have set it.
    if (state === 'unread') return { error: unreadBodyError(request, body === undefined ? parsedMethods : undefined) };
    const truncated = state === 'read' && isForm(request) ? truncatedUpload(input) : undefined;
    if (truncated !== undefined) return { error: uploadTooLargeError(truncated) };
    const parts = Object.keys(schemas) as InputPart[];
    const run = (part: InputPart): MaybePromise<SchemaResult> =>
      part === 'body' && state === 'empty'
        ? validateEmptyBody(schemas.body as Schema, input)
        : validatePart(schemas[part] as Schema, part, input);

    return andThen(validateParts(parts, run), (results): ValidationResult => {
      const outputs = parts.map((part, at) => [part, results[at]?.value]);
      if (!results.some(({ issues }) => issues)) return { valid: Object.fromEntries(outputs) };
      const partIssues = parts.map((part, at) => ({
        part,
        schema: schemas[part] as Schema,
        issues: results[at]?.issues,
        secrets: part === 'cookies' ? Object.values(cookiesFor(schemas.cookies as Schema, input)) : [],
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
      results.push(isThenable(result) ? result.then(undefined, fieldErrorToIssues) : result);
    } catch (error) {
      // Reject instead of throwing. An earlier schema's promise may reject too, and `Promise.all` then handles both.
      results.push(error instanceof FieldError ? fieldErrorToIssues(error) : Promise.reject(error));
    }
  }
  return results.some(isThenable) ? Promise.all(results) : (results as SchemaResult[]);
}

function fieldErrorToIssues(error: unknown): { issues: SchemaIssue[] } {
  if (error instanceof FieldError) return { issues: [{ message: error.message, path: error.path }] };
  throw error;
}

/**
 * Validates one part of a request. Params, query, headers and forms are copied first, because Express's objects may
 * have no prototype, which some schema libraries reject.
 */
function validatePart(schema: Schema, part: InputPart, input: Input): MaybePromise<SchemaResult> {
  const { request } = input;
  const shape = shapeOf(schema);
  if (part === 'cookies') return runSchema(schema, convertFields(cookiesFor(schema, input), shape));
  const sent = input.read(part);
  if (part === 'params') return runSchema(schema, convertFields(Object(sent), shape));
  // Every request has headers that the schema does not name, such as `Host`.
  if (part === 'headers') return runSchema(schema, reshapeHeaders(Object(sent), shape), { stripsUnknownKeys: true });
  if (part === 'query') {
    const indexesOf = indexesFromText(sent, request.url?.replace(/^[^?]*/, '') ?? '');
    return validateFields(schema, reshapeFields(Object.entries(Object(sent)), shape, { isForm: false, indexesOf }));
  }
  if (Buffer.isBuffer(sent)) return validateBytes(schema, sent, request);
  const uploads = isForm(request) ? uploadsIn(input.read('file'), input.read('files')) : null;
  // express-fileupload leaves `req.body` unset for a form that has only files.
  const texts = uploads?.length ? (sent ?? {}) : sent;
  if (!uploads || !isPlainObject(texts)) return runOnInput(schema, sent);
  return validateForm(schema, texts, uploads, indexesOfForm(texts, input));
}

function cookiesFor(schema: Schema, input: Input): Record<string, string> {
  return readCookies(Object(input.read('headers')).cookie, input.read('signedCookies'), shapeOf(schema));
}

function indexesOfForm(texts: object, input: Input): IndexesOf | null {
  // multer and express-fileupload put each item at its index, and leave holes for the others.
  if (/^\s*multipart/i.test(input.request.headers['content-type'] ?? '')) return Object.keys;
  const text = input.read('rawBody');
  return typeof text === 'string' || Buffer.isBuffer(text) ? indexesFromText(texts, String(text)) : null;
}

/** The key of an upload that the parser has cut off at its size limit, if any. */
function truncatedUpload(input: Input): string | undefined {
  return uploadsIn(input.read('file'), input.read('files')).find(({ parserFile }) => parserFile.truncated)?.key;
}

/**
 * Validates a request that has no body. A form is tried as `{}` and then as `undefined`, because axios labels a POST
 * without data as a form. Anything else is tried as `undefined` and then as what the parser set, such as a text
 * parser's `''`, unless that is a plain object.
 */
function validateEmptyBody(schema: Schema, input: Input): MaybePromise<SchemaResult> {
  const parsed = input.read('body');
  const attempts = isForm(input.request) ? [{}, undefined] : [undefined, ...(isPlainObject(parsed) ? [] : [parsed])];
  const [first, second] = attempts;
  return andThen(runSchema(schema, first), (result) => {
    if (!result.issues || first === second) return result;
    return andThen(runSchema(schema, second), (other) => (other.issues ? result : other));
  });
}
