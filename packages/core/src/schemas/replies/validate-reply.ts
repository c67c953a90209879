// Validates the status and the body passed to `reply()` against the route's `responses` option.

import type { ResponseOptions } from '../../api/options.js';
import type { Schema } from '../../api/schema.js';
import { BodyError } from '../body-path.js';
import { takesWhole } from '../containers.js';
import type { Contract } from '../contract.js';
import { faultsOf } from '../invalid-input.js';
import { libraryOf } from '../libraries/index.js';
import { REFUSED } from '../libraries/simple-schema.js';
import { andThen, isThenable, type MaybePromise } from '../maybe-promise.js';
import { inputFor, runSchema, shapeOf, shapeOfOutput } from '../schema.js';
import { ANY_SHAPE, acceptsKind, type Shape } from '../shape.js';
import { plainBodyTestOf, plainOutputTestOf, responseCopierOf } from '../shortcuts.js';
import { AfterValidation } from './after-validation.js';
import { BeforeValidation } from './before-validation.js';
import { isBytes } from './bytes.js';
import { Items, isItemsType, itemsIn } from './items.js';
import type { JsonWriter } from './json-writer.js';
import { typesFor } from './media-type.js';
import { isOnlyOnRecord } from './to-json.js';

export type JsonReplacer = ((key: string, value: unknown) => unknown) | string[] | undefined;

/** The arguments of `reply()`, and in `type` the `Content-Type` header that the handler has set, if any. */
interface HandlerReply {
  readonly status: number;
  readonly body: unknown;
  readonly type: unknown;
  /** Only `reply()` sends a body item by item. `res.json()` and `ctx.body` send one value. */
  readonly mayStream?: boolean;
  /** The app's second argument for `JSON.stringify`. */
  readonly jsonReplacer: JsonReplacer;
}

/** A validated response, ready to be sent. */
export interface ValidatedReply {
  /** A value to send as JSON, a string, bytes, a stream or `Items`. Undefined if the response has no body. */
  readonly body: unknown;
  /** The content types that the body may be sent as. Empty if the response has no body. */
  readonly types: readonly string[];
  /** Returns the JSON of `body`. */
  readonly writeJson: JsonWriter;
}

/** The status codes for which HTTP forbids a response body. */
export const NO_BODY_STATUS = /^(?:1..|204|205|304)$/;

export function responseFor(responses: Contract['responses'], status: number): ResponseOptions | undefined {
  return responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default;
}

/** Throws or rejects if `responses` does not allow a `reply()`. `label` names the route in the error. */
export function validateReply(
  responses: Contract['responses'],
  given: HandlerReply,
  label: () => string,
): MaybePromise<ValidatedReply> {
  const { status } = given;
  const isStatus = Number.isInteger(status) && status >= 100 && status < 600;
  const response = isStatus && responseFor(responses, status);
  if (!response) {
    const wrong = typeof status === 'number' ? `the status ${status}` : 'no status first';
    throw new TypeError(`${label()} replies with ${wrong}, but its responses are ${Object.keys(responses).join(', ')}`);
  }
  const kind = given.mayStream && itemsIn(given.body, response);
  if (!kind) return replyFor(response, given, 'The', label);
  const items = new Items(given.body, kind === 'text', (item) => itemToJson(item, response, given, label));
  const types = typesFor('', { type: [response.type ?? []].flat().filter(isItemsType) }, given.type);
  return { body: items, types, writeJson: JSON.stringify };
}

function itemToJson(
  item: unknown,
  { schema }: ResponseOptions,
  { status, jsonReplacer }: HandlerReply,
  label: () => string,
): MaybePromise<string> {
  const given = { status, body: item, type: undefined, jsonReplacer };
  const reply = replyFor({ schema, type: 'application/json' }, given, 'An item of the', label);
  return andThen(reply, ({ body, writeJson }) => {
    const json = !isBytes(body) && (jsonReplacer ? JSON.stringify(body, jsonReplacer as string[]) : writeJson(body));
    if (json) return json.toString();
    throw new TypeError(`An item of the ${status} reply of ${label()} is not a value that JSON can hold`);
  });
}

/** `subject` begins the message of a `BodyError`, which then names the status and the route. */
function replyFor(
  response: ResponseOptions,
  given: HandlerReply,
  subject: string,
  label: () => string,
): MaybePromise<ValidatedReply> {
  const fail = (error: unknown): never => {
    throw error instanceof BodyError
      ? new TypeError(`${subject} ${given.status} reply of ${label()} ${error.message}`)
      : error;
  };
  try {
    const copier = response.schema && responseCopierOf(response.schema);
    const output = copier ? copier.copy(given.body) : REFUSED;
    if (output !== REFUSED) return replyWith(output, response, given, null, copier?.writeJson);
    const result = validateAndStrip(response, given);
    return isThenable(result) ? result.then(undefined, fail) : result;
  } catch (error) {
    return fail(error);
  }
}

function validateAndStrip(response: ResponseOptions, given: HandlerReply): MaybePromise<ValidatedReply> {
  const { body } = given;
  const { schema, type } = response;
  if (!schema && type === undefined && body !== undefined && body !== null)
    throw new BodyError('has a body, but its responses declare none');
  const before = new BeforeValidation(!schema || !libraryOf(schema).readsOnlyNamedKeys);
  const walk = (output: unknown, shape: Shape): unknown =>
    new AfterValidation(before, typeof given.jsonReplacer === 'function').visit(output, shape);
  if (!schema) return replyWith(body ?? undefined, response, given, (output) => walk(output, ANY_SHAPE));
  const json = plainBodyTestOf(schema)(body) ? body : before.visit(body, shapeOf(schema));
  return andThen(validateBody(schema, body, json), ({ value }) => {
    const toJson = (output: unknown): unknown => walk(output, shapeOfOutput(schema, json));
    return replyWith(value, response, given, plainOutputTestOf(schema)(value) ? null : toJson);
  });
}

/** `toJson` is null for an output that is ready to send. */
function replyWith(
  output: unknown,
  response: ResponseOptions,
  { status, type }: HandlerReply,
  toJson: ((output: unknown) => unknown) | null,
  writeJson: JsonWriter = JSON.stringify,
): ValidatedReply {
  if (output === undefined || (status !== 200 && NO_BODY_STATUS.test(`${status}`)))
    return { body: undefined, types: [], writeJson };
  const types = typesFor(output, response, type);
  if (types.length > 0) return { body: toJson && !isBytes(output) ? toJson(output) : output, types, writeJson };
  throw new BodyError(
    `cannot be sent as ${[response.type].flat().join(' or ')}. Pass a string, bytes or a stream, and declare one type`,
  );
}

/** `json` is what the schema gets of `body`. */
function validateBody(schema: Schema, body: unknown, json: unknown): MaybePromise<{ value?: unknown }> {
  const shape = shapeOf(schema);
  // An object schema whose fields are all optional would accept a stream, and make `{}` of it.
  if (isBytes(body) && acceptsKind(shape(body), 'object') && !shape(body).some((type) => takesWhole(type, body)))
    throw new BodyError(
      'is bytes or a stream, but its schema describes an object. Declare it as { type }, with no schema',
    );
  return andThen(runSchema(schema, inputFor(schema, json, 'response'), { stripsUnknownKeys: true }), (result) => {
    if (!result.issues) return result;
    const faults = faultsOf({ part: 'body', schema, issues: result.issues });
    const texts = faults.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
    const hidden = faults.find(({ path }) => isOnlyOnRecord(body, path))?.path.join('.');
    const cure = hidden
      ? `. The record has ${hidden}, but its JSON does not. Have toJSON return it, as Mongoose does for a virtual with toJSON: { virtuals: true }, or pass a plain object`
      : '';
    throw new BodyError(`does not fit its schema. ${texts.join('. ')}${cure}`);
  });
}
