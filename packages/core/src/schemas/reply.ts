// Validates the status and the body passed to `reply()` against the route's `responses` option.

import { Blob } from 'node:buffer';
import { Readable } from 'node:stream';
import type { ResponseOptions } from '../api/options.js';
import type { Schema } from '../api/schema.js';
import type { Contract } from './contract.js';
import { faultsOf } from './invalid-input.js';
import { withoutUnknownKeys } from './known-keys.js';
import { andThen, type MaybePromise } from './maybe-promise.js';
import { runSchema } from './schema.js';

/** The arguments of `reply()`, and in `type` the `Content-Type` header that the handler has set, if any. */
interface HandlerReply {
  readonly status: number;
  readonly body: unknown;
  readonly type: unknown;
}

/** A validated response, ready to be sent. */
export interface ValidatedReply {
  readonly status: number;
  /** A value to send as JSON, a string, a Buffer or a stream. Undefined if the response has no body. */
  readonly body: unknown;
  /** The content types that the body may be sent as. Empty if the response has no body. */
  readonly types: readonly string[];
}

const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i;
/** The status codes for which HTTP forbids a response body. */
export const NO_BODY_STATUS = /^(?:1..|204|205|304)$/;

export function isJson({ body }: ValidatedReply, type: string): boolean {
  return JSON_TYPE.test(type) && !isBytes(body);
}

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
  const { status, body } = given;
  const isStatus = Number.isInteger(status) && status >= 100 && status < 600;
  const response = isStatus && responseFor(responses, status);
  if (!response) {
    const wrong = typeof status === 'number' ? `the status ${status}` : 'no status first';
    throw new TypeError(`${label()} replies with ${wrong}, but its responses are ${Object.keys(responses).join(', ')}`);
  }
  const replyError = (why: string): Error => new TypeError(`The ${status} reply of ${label()} ${why}`);
  const { schema, type } = response;
  if (!schema && type === undefined && body !== undefined && body !== null)
    throw replyError('has a body, but its responses give it none');

  return andThen(schema ? validateBody(schema, body, replyError) : (body ?? undefined), (output) => {
    if (output === undefined || NO_BODY_STATUS.test(`${status}`)) return { status, body: undefined, types: [] };
    const types = typesFor(output, response, given.type);
    if (types.length === 0)
      throw replyError(`cannot be sent as ${[type].flat().join(' or ')}. Give a text, bytes or a stream, and one type`);
    return { status, body: toSendable(output), types };
  });
}

function validateBody(schema: Schema, body: unknown, replyError: (why: string) => Error): MaybePromise<unknown> {
  return andThen(runSchema(schema, body), ({ value, issues }) => {
    if (!issues) return withoutUnknownKeys(value, schema);
    const faults = faultsOf({ part: 'body', schema, issues });
    const texts = faults.map(({ path, message }) => [path.join('.'), message].filter(Boolean).join(': '));
    throw replyError(`does not fit its schema. ${texts.join('. ')}`);
  });
}

/**
 * Returns the content types to offer for a body: the one set by the handler or by the Blob, if the route allows it, or
 * else every declared type that can hold the body.
 */
function typesFor(output: unknown, { type }: ResponseOptions, set: unknown): string[] {
  const own = output instanceof Blob ? output.type : '';
  const usual = isBytes(output) ? own || 'application/octet-stream' : 'application/json';
  const listed = [type ?? usual].flat();
  const canCarry = (one: string): boolean => isBytes(output) || typeof output === 'string' || JSON_TYPE.test(one);
  if (listed.length === 1 && !listed[0]?.includes('*')) return listed.filter(canCarry);
  const named = [String(set ?? ''), own].find(
    (one) => one && canCarry(one) && listed.some((range) => matchesMediaRange(one, range)),
  );
  return named ? [named] : listed.filter((one) => !one.includes('*') && canCarry(one));
}

function matchesMediaRange(type: string, range: string): boolean {
  const [own, other] = [type, range].map((one) => one.toLowerCase().split(';')[0]?.trim().split('/') ?? []);
  return Boolean(other?.every((part, at) => part === '*' || part === own?.[at]));
}

function isBytes(value: unknown): boolean {
  return ArrayBuffer.isView(value) || value instanceof Blob || value instanceof Readable;
}

function toSendable(output: unknown): unknown {
  if (output instanceof Blob) return Readable.from(output.stream(), { objectMode: false });
  return ArrayBuffer.isView(output) ? Buffer.from(output.buffer, output.byteOffset, output.byteLength) : output;
}
