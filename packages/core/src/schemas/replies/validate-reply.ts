// Validates the status and the body passed to `reply()` against the route's `responses` option.

import type { ResponseOptions } from '../../api/options.js';
import type { Schema } from '../../api/schema.js';
import type { Contract } from '../contract.js';
import { faultsOf } from '../invalid-input.js';
import { libraryOf } from '../libraries/index.js';
import { andThen, isThenable, type MaybePromise } from '../maybe-promise.js';
import { runSchema, shapeOf } from '../schema.js';
import { ANY_SHAPE, acceptsKind } from '../shape.js';
import { AfterValidation } from './after-validation.js';
import { BeforeValidation } from './before-validation.js';
import { takesWhole } from './body-copier.js';
import { BodyError } from './body-path.js';
import { isBytes } from './bytes.js';
import { typesFor } from './media-type.js';

/** The arguments of `reply()`, and in `type` the `Content-Type` header that the handler has set, if any. */
interface HandlerReply {
  readonly status: number;
  readonly body: unknown;
  readonly type: unknown;
  /** Whether the app has a function that `JSON.stringify` is to call for each value. */
  readonly hasJsonReplacer: boolean;
}

/** A validated response, ready to be sent. */
export interface ValidatedReply {
  readonly status: number;
  /** A value to send as JSON, a string, bytes or a stream. Undefined if the response has no body. */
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
  const fail = (error: unknown): never => {
    throw error instanceof BodyError ? new TypeError(`The ${status} reply of ${label()} ${error.message}`) : error;
  };
  try {
    const reply = replyFor(response, given);
    return isThenable(reply) ? reply.then(undefined, fail) : reply;
  } catch (error) {
    return fail(error);
  }
}

function replyFor(response: ResponseOptions, given: HandlerReply): MaybePromise<ValidatedReply> {
  const { status, body } = given;
  const { schema, type } = response;
  if (!schema && type === undefined && body !== undefined && body !== null)
    throw new BodyError('has a body, but its responses give it none');

  const replyWith = (output: unknown, toJson: (output: unknown) => unknown): ValidatedReply => {
    if (output === undefined || NO_BODY_STATUS.test(`${status}`)) return { status, body: undefined, types: [] };
    const types = typesFor(output, response, given.type);
    if (types.length > 0) return { status, body: isBytes(output) ? output : toJson(output), types };
    throw new BodyError(
      `cannot be sent as ${[type].flat().join(' or ')}. Give a text, bytes or a stream, and one type`,
    );
  };
  // A plain schema needs no copy of the body, unless it refuses one that has an id or the like in place of a string.
  const direct = schema && libraryOf(schema).returnsPlainJson?.(schema) ? runSchema(schema, body) : undefined;
  if (direct && !isThenable(direct) && !direct.issues) return replyWith(direct.value, (output) => output);

  const before = new BeforeValidation();
  const after = new AfterValidation(before, given.hasJsonReplacer);
  const toJson = (output: unknown): unknown => after.copy(output, schema ? shapeOf(schema, 'output') : ANY_SHAPE);
  const result = schema ? validateBody(schema, body, before) : { value: body ?? undefined };
  return andThen(result, ({ value }) => replyWith(value, toJson));
}

function validateBody(schema: Schema, body: unknown, before: BeforeValidation): MaybePromise<{ value?: unknown }> {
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
  return andThen(runSchema(schema, before.copy(body, shape), { stripsUnknownKeys: true }), (result) => {
    if (!result.issues) return result;
    const faults = faultsOf({ part: 'body', schema, issues: result.issues });
    const texts = faults.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
    throw new BodyError(`does not fit its schema. ${texts.join('. ')}`);
  });
}
