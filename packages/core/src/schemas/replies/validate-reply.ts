// Validates the status and the body passed to `reply()` against the route's `responses` option.

import type { ResponseOptions } from '../../api/options.js';
import type { Schema } from '../../api/schema.js';
import { BodyError } from '../body-path.js';
import { takesWhole } from '../containers.js';
import type { Contract } from '../contract.js';
import { faultsOf } from '../invalid-input.js';
import { libraryOf } from '../libraries/index.js';
import { andThen, isThenable, type MaybePromise } from '../maybe-promise.js';
import { inputFor, runSchema, shapeOf, shapeOfOutput } from '../schema.js';
import { ANY_SHAPE, acceptsKind, type Shape } from '../shape.js';
import { AfterValidation } from './after-validation.js';
import { BeforeValidation } from './before-validation.js';
import { isBytes } from './bytes.js';
import { Items, isItemsType, itemsIn } from './items.js';
import { typesFor } from './media-type.js';
import { plainTestsOf } from './plain-json.js';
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
  readonly status: number;
  /** A value to send as JSON, a string, bytes, a stream or `Items`. Undefined if the response has no body. */
  readonly body: unknown;
  /** The content types that the body may be sent as. Empty if the response has no body. */
  readonly types: readonly string[];
}

/** The status codes for which HTTP forbids a response body. */
export const NO_BODY_STATUS = /^(?:1..|204|205|304)$/;

export function responseFor(responses: Contract['responses'], status: number): ResponseOptions | undefined {
  return responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default;
}

/**
 * Validates a `reply()` call. Throws or rejects if `responses` does not allow it. `label` names the route in the error.
 */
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
  const { body } = given;
  const kind = given.mayStream && itemsIn(body, response);
  if (!kind)
    return naming(
      () => `The ${status} reply of ${label()}`,
      () => replyFor(response, given),
    );

  const subject = (): string => `An item of the ${status} reply of ${label()}`;
  const items = new Items(body, kind === 'text', (item) => naming(subject, () => itemToJson(item, response, given)));
  const types = typesFor('', { type: [response.type ?? []].flat().filter(isItemsType) }, given.type);
  return { status, body: items, types };
}

/** Runs `validate`, and puts `subject` in front of the message of a `BodyError`. */
function naming<Result>(subject: () => string, validate: () => MaybePromise<Result>): MaybePromise<Result> {
  const fail = (error: unknown): never => {
    throw error instanceof BodyError ? new TypeError(`${subject()} ${error.message}`) : error;
  };
  try {
    const result = validate();
    return isThenable(result) ? result.then(undefined, fail) : result;
  } catch (error) {
    return fail(error);
  }
}

function itemToJson(item: unknown, { schema }: ResponseOptions, { jsonReplacer }: HandlerReply): MaybePromise<string> {
  const given = { status: 200, body: item, type: undefined, jsonReplacer };
  return andThen(replyFor({ schema, type: 'application/json' }, given), ({ body }) => {
    const json: string | undefined = isBytes(body) ? undefined : JSON.stringify(body, jsonReplacer as string[]);
    if (json === undefined) throw new BodyError('is not a value that JSON can hold');
    return json;
  });
}

function replyFor(response: ResponseOptions, given: HandlerReply): MaybePromise<ValidatedReply> {
  const { status, body } = given;
  const { schema, type } = response;
  if (!schema && type === undefined && body !== undefined && body !== null)
    throw new BodyError('has a body, but its responses declare none');

  const replyWith = (output: unknown, toJson: (output: unknown) => unknown): ValidatedReply => {
    if (output === undefined || NO_BODY_STATUS.test(`${status}`)) return { status, body: undefined, types: [] };
    const types = typesFor(output, response, given.type);
    if (types.length > 0) return { status, body: isBytes(output) ? output : toJson(output), types };
    throw new BodyError(
      `cannot be sent as ${[type].flat().join(' or ')}. Pass a string, bytes or a stream, and declare one type`,
    );
  };
  const allowsBigInt = typeof given.jsonReplacer === 'function';
  const before = new BeforeValidation(!schema || !libraryOf(schema).readsOnlyNamedKeys);
  const walk = (output: unknown, shape: Shape): unknown =>
    new AfterValidation(before, allowsBigInt).visit(output, shape);
  if (!schema) return replyWith(body ?? undefined, (output) => walk(output, ANY_SHAPE));
  const { isPlainBody, isPlainOutput } = plainTestsOf(schema);
  const json = isPlainBody(body) ? body : before.visit(body, shapeOf(schema));
  return andThen(validateBody(schema, body, json), ({ value }) =>
    replyWith(value, (output) => (isPlainOutput(output) ? output : walk(output, shapeOfOutput(schema, json)))),
  );
}

/** `json` is what the schema gets of `body`. */
function validateBody(schema: Schema, body: unknown, json: unknown): MaybePromise<{ value?: unknown }> {
  const shape = shapeOf(schema);
  // An object schema whose fields are all optional would accept a stream, and make `{}` of it.
  if (
    isBytes(body) &&
    acceptsKind(shape(body), 'object') &&
    !shape(body).some((type) => takesWhole(type, Object(body)))
  )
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
