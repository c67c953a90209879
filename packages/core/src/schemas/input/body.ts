// Works out whether a request's body was parsed, and validates one that is raw bytes.

import { File } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import type { Schema } from '../../api/schema.js';
import type { RunOptions, SchemaResult } from '../libraries/library.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { isPlainObject } from '../plain-object.js';
import { isFormType, isJson, mediaTypeOf } from '../replies/media-type.js';
import { runSchema, shapeOf } from '../schema.js';
import { acceptsKind, mayAcceptAny, type Shape } from '../shape.js';

export function isForm({ headers }: IncomingMessage): boolean {
  return isFormType(headers['content-type']);
}

/** Returns `read` if a body parser consumed the body, `unread` if there are bytes that none read, or else `empty`. */
export function stateOfBody(
  request: IncomingMessage,
  body: unknown,
  schema: Schema,
): MaybePromise<'read' | 'unread' | 'empty'> {
  if (Buffer.isBuffer(body) && body.length > 0)
    return areBytesExpected(request, body, shapeOf(schema)) ? 'read' : 'unread';
  if (request.readableDidRead || !isBlank(body)) return 'read';
  const { headers, readableEnded, httpVersionMajor } = request;
  if (readableEnded) return 'empty';
  if (headers['content-length'] !== undefined) return Number(headers['content-length']) > 0 ? 'unread' : 'empty';
  // An HTTP/2 request can have a body with neither Content-Length nor Transfer-Encoding.
  const mayHaveBytes = headers['transfer-encoding'] !== undefined || httpVersionMajor >= 2;
  return mayHaveBytes ? hasBytes(request).then((has) => (has ? 'unread' : 'empty')) : 'empty';
}

/** Validates a Buffer body, as from `express.raw()`. It is wrapped in a `File` if the schema expects one. */
export function validateBytes(
  schema: Schema,
  body: Buffer,
  { headers }: IncomingMessage,
  options: RunOptions,
): MaybePromise<SchemaResult> {
  const accepted = shapeOf(schema)(body);
  const runAsFile = (): MaybePromise<SchemaResult> =>
    runSchema(schema, new File([body], '', { type: mediaTypeOf(headers['content-type']) }), options);
  if (acceptsKind(accepted, 'file')) return runAsFile();
  // Zod 3's `z.instanceof(File)` cannot be read, and shows what it wants only by refusing the Buffer.
  return andThen(runSchema(schema, body, options), (first) => {
    if (!first.issues || !acceptsKind(accepted, 'unreadable')) return first;
    const askedForFile = /\b(?:File|Blob)\b/.test(String(first.issues[0]?.message));
    return andThen(runAsFile(), (second) => (!second.issues || askedForFile ? second : first));
  });
}

/**
 * Whether a schema is to be given a Buffer. A serverless wrapper leaves one in `req.body` when no parser has run, and
 * an object schema whose fields are all optional would accept it.
 */
function areBytesExpected(request: IncomingMessage, body: Buffer, shape: Shape): boolean {
  const accepted = shape(body);
  if (acceptsKind(accepted, 'file') || acceptsKind(accepted, 'any')) return true;
  if (request.readableDidRead) return mayAcceptAny(accepted) || !acceptsKind(accepted, 'object');
  // A schema that cannot be read might want bytes, but hardly for JSON or a form, unless it is `instanceof(Buffer)`.
  const needsParser = isForm(request) || isJson(undefined, request.headers['content-type'] ?? '');
  return accepted.some((type) => type.kind === 'unreadable' && (type.accepts?.(body) ?? !needsParser));
}

/**
 * Whether `req.body` holds no data: undefined, `''`, `{}` or an empty Buffer. That does not prove that the request had
 * no body, because the parsers of Express 4 and Koa also set `{}` when they skip a content type.
 */
function isBlank(body: unknown): boolean {
  if (Buffer.isBuffer(body)) return body.length === 0;
  return body === undefined || body === '' || (isPlainObject(body) && Object.keys(body).length === 0);
}

/** Resolves to whether the request has a body. Waits for the first byte or the end, without consuming the stream. */
function hasBytes(request: IncomingMessage): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (): void => {
      request.off('readable', settle).off('end', settle).off('close', settle);
      // An aborted request counts as having a body, so that it is not validated as an empty one.
      resolve(request.readableLength > 0 || (request.destroyed && !request.readableEnded));
    };
    // A mock request in a test may not be a stream, and then has no `readableLength`.
    if (request.destroyed || request.readableLength === undefined) resolve(true);
    else request.on('readable', settle).on('end', settle).on('close', settle);
  });
}
