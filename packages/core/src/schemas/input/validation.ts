// Validates a request's params, query, headers, cookies and body against the route's schemas.

import type { IncomingMessage } from 'node:http';
import type { InputPart, Schema } from '../../api/schema.js';
import type { Contract } from '../contract.js';
import { type InputProblem, invalidInput, type PartIssues, unreadBody, uploadTooLarge } from '../invalid-input.js';
import { libraryOf } from '../libraries/index.js';
import type { RunOptions, SchemaResult } from '../libraries/library.js';
import { andThen, isThenable, type MaybePromise } from '../maybe-promise.js';
import { fieldsOf, isPlainObject } from '../plain-object.js';
import { MULTIPART_TYPE, mediaTypeOf } from '../replies/media-type.js';
import { runSchema, shapeOf } from '../schema.js';
import { ANY_SHAPE } from '../shape.js';
import { isForm, stateOfBody, validateBytes } from './body.js';
import { FieldError } from './bracket-keys.js';
import { readCookies, secretsIn } from './cookies.js';
import { convertFields, isFlat, reshapeFields } from './fields.js';
import { validateForm } from './form.js';
import { reshapeHeaders } from './headers.js';
import { withinLimits } from './limits.js';
import { type FormFields, indexesFromText, withoutHoles } from './list-indexes.js';
import { runOnInput } from './run-on-input.js';
import { uploadsIn } from './uploads.js';
import { validateFields } from './validate-fields.js';

/** A part of the request, or a field in which a parser keeps the uploads, the body's text or the signed cookies. */
export type RequestPart = Exclude<InputPart, 'cookies'> | 'file' | 'files' | 'rawBody' | 'signedCookies';

/** The request to validate, after the app's body parsers have run. */
interface Input {
  readonly request: IncomingMessage;
  /** Express's `req` or Koa's `ctx`. */
  readonly context: object;
  /** The only HTTP methods for which body parsers run by default: POST, PUT and PATCH on Koa. Undefined means all. */
  readonly parsedMethods: readonly string[] | undefined;
  read(part: RequestPart): unknown;
}

/** The result of validating a request: the values for `req.valid`, or the problem to respond with. */
export type ValidationResult = { valid: Record<string, unknown>; problem?: undefined } | { problem: InputProblem };

/** Validates every part, so that the client gets all errors at once. Throws or rejects if a schema does. */
export function validate(contract: Contract, input: Input): MaybePromise<ValidationResult> {
  const { request, parsedMethods } = input;
  const schema = contract.schemas.body;
  if (!schema) return new Validation(contract, input, false).from(0);
  const body = input.read('body');
  return andThen(stateOfBody(request, body, schema), (state) => {
    // No parser read the body. The error may blame the request's method (Koa's parsers skip DELETE) only if `body` is
    // undefined, because a parser that accepted the method would have set it.
    if (state === 'unread') return { problem: unreadBody(request, body === undefined ? parsedMethods : undefined) };
    const truncated = state === 'read' && isForm(request) ? truncatedUpload(input) : undefined;
    if (truncated !== undefined) return { problem: uploadTooLarge(truncated) };
    return new Validation(contract, input, state === 'empty').from(0);
  });
}

/** Takes one part at a time, since a later one's schema may refer to an earlier one's value. */
class Validation {
  private readonly valid: Record<string, unknown> = {};
  private readonly faults: PartIssues[] = [];

  constructor(
    private readonly contract: Contract,
    private readonly input: Input,
    private readonly isBodyEmpty: boolean,
  ) {}

  from(at: number): MaybePromise<ValidationResult> {
    const { contract, input, valid, faults } = this;
    const part = contract.parts[at];
    if (!part) return faults.length > 0 ? { problem: invalidInput(faults) } : { valid };
    const schema = contract.schemas[part] as Schema;
    const options = { context: libraryOf(schema).readsContext && contextFor(input, valid) };
    let result: MaybePromise<SchemaResult>;
    try {
      result = (part === 'body' && this.isBodyEmpty ? validateEmptyBody : validatePart)(schema, input, options, part);
    } catch (error) {
      result = issuesOf(error);
    }
    if (!isThenable(result)) return this.after(at, schema, result);
    return result.then(undefined, issuesOf).then((settled) => this.after(at, schema, settled));
  }

  private after(at: number, schema: Schema, { value, issues }: SchemaResult): MaybePromise<ValidationResult> {
    const part = this.contract.parts[at] as InputPart;
    if (issues) {
      const secrets = part === 'cookies' ? secretsIn(cookiesFor(schema, this.input)) : [];
      this.faults.push({ part, schema, issues, secrets });
    } else this.valid[part] = part === 'body' ? withoutPatchDefaults(schema, value, this.input) : value;
    return this.from(at + 1);
  }
}

/** A PATCH changes only the fields that it has. A default for another would overwrite the stored value. */
function withoutPatchDefaults(schema: Schema, body: unknown, input: Input): unknown {
  const names = input.request.method === 'PATCH' && libraryOf(schema).optionalDefaultsOf?.(schema);
  if (!names || names.length === 0 || !isPlainObject(body)) return body;
  const sent = new Set(Object.keys(fieldsOf(input.read('body'))).flatMap((key) => [key, key.replace(/\[.*/s, '')]));
  return Object.fromEntries(Object.entries(body).filter(([name]) => sent.has(name) || !names.includes(name)));
}

/** `req` or `ctx`, with every part of the request on it. Those that are validated by now have their new values. */
function contextFor(input: Input, valid: Record<string, unknown>): object {
  return new Proxy(input.context, {
    get(context, name: string) {
      if (Object.hasOwn(valid, name)) return valid[name];
      if (name === 'cookies') return cookiesFor(null, input);
      return name === 'body' ? input.read(name) : Reflect.get(context, name);
    },
  });
}

function issuesOf(error: unknown): SchemaResult {
  if (error instanceof FieldError) return { issues: [{ message: error.message, path: error.path }] };
  throw error;
}

/**
 * Validates one part of a request. Params, query, headers and forms are copied first, because Express's objects may
 * have no prototype, which some schema libraries reject.
 */
function validatePart(schema: Schema, input: Input, options: RunOptions, part: InputPart): MaybePromise<SchemaResult> {
  if (part === 'body') return validateBody(schema, input, options);
  const shape = shapeOf(schema);
  if (part === 'cookies') return runOnInput(schema, convertFields(cookiesFor(schema, input), shape, 'cookie'), options);
  const sent = fieldsOf(input.read(part));
  if (part === 'params') return runOnInput(schema, convertFields(sent, shape, 'path'), options);
  // Every request has headers that the schema does not name, such as `Host`.
  if (part === 'headers')
    return runOnInput(schema, reshapeHeaders(sent, shape), { context: options.context, stripsUnknownKeys: true });
  if (isFlat(sent)) return validateFields(schema, convertFields(sent, shape, 'query'), options);
  const indexesOf = indexesFromText(withinLimits(sent), input.request.url?.replace(/^[^?]*/, '') ?? '');
  return validateFields(schema, reshapeFields(Object.entries(sent), shape, { place: 'query', indexesOf }), options);
}

function validateBody(schema: Schema, input: Input, options: RunOptions): MaybePromise<SchemaResult> {
  const { request } = input;
  const sent = withinLimits(input.read('body'));
  if (Buffer.isBuffer(sent)) return validateBytes(schema, sent, request, options);
  const uploads = isForm(request) ? uploadsIn(input.read('file'), input.read('files')) : null;
  // express-fileupload leaves `req.body` unset for a form that has only files.
  const parsed = uploads?.length ? (sent ?? {}) : sent;
  if (!uploads || !isPlainObject(parsed)) return runOnInput(schema, sent, options);
  return validateForm(schema, formOf(parsed, input), uploads, options);
}

/** With no schema, these are all the cookies. */
function cookiesFor(schema: Schema | null, input: Input): Record<string, string> {
  const shape = schema ? shapeOf(schema) : ANY_SHAPE;
  return readCookies(fieldsOf(input.read('headers')).cookie, input.read('signedCookies'), shape);
}

function formOf(texts: Record<string, unknown>, input: Input): FormFields {
  if (isFlat(texts)) return { texts, indexesOf: () => undefined };
  if (mediaTypeOf(input.request.headers['content-type']) === MULTIPART_TYPE) return withoutHoles(texts);
  const text = input.read('rawBody');
  const hasText = typeof text === 'string' || Buffer.isBuffer(text);
  return { texts, indexesOf: hasText ? indexesFromText(texts, String(text)) : null };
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
function validateEmptyBody(schema: Schema, input: Input, options: RunOptions): MaybePromise<SchemaResult> {
  const parsed = input.read('body');
  const attempts = isForm(input.request) ? [{}, undefined] : [undefined, ...(isPlainObject(parsed) ? [] : [parsed])];
  const [first, second] = attempts;
  return andThen(runSchema(schema, first, options), (result) => {
    if (!result.issues || first === second) return result;
    return andThen(runSchema(schema, second, options), (other) => (other.issues ? result : other));
  });
}
