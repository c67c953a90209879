// Works out whether a request's body was parsed, and prepares forms and raw bodies for their schema.

import { File } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { acceptedAtKey, type Field, reshapeFields } from './fields.js';
import type { MaybePromise } from './maybe-promise.js';
import { isPlainObject } from './plain-object.js';
import { type AcceptedType, acceptsKind, itemShapeOf, type Shape } from './shape.js';
import { toWebFile, type Upload } from './uploads.js';

const FORM_TYPE = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i;

export function isForm({ headers }: IncomingMessage): boolean {
  return FORM_TYPE.test(headers['content-type'] ?? '');
}

/** Returns `read` if a body parser consumed the body, `unread` if there are bytes that none read, or else `empty`. */
export function stateOfBody(request: IncomingMessage, body: unknown): MaybePromise<'read' | 'unread' | 'empty'> {
  const { headers, readableDidRead, readableEnded, httpVersionMajor } = request;
  if (readableDidRead || !isBlank(body)) return 'read';
  if (readableEnded) return 'empty';
  if (headers['content-length'] !== undefined) return Number(headers['content-length']) > 0 ? 'unread' : 'empty';
  // An HTTP/2 request can have a body with neither Content-Length nor Transfer-Encoding.
  const mayHaveBytes = headers['transfer-encoding'] !== undefined || httpVersionMajor >= 2;
  return mayHaveBytes ? hasBytes(request).then((has) => (has ? 'unread' : 'empty')) : 'empty';
}

/** Merges a form's fields and uploaded files into one object for the schema. Throws or rejects with FieldLimitError. */
export function reshapeForm(
  body: object,
  uploads: readonly Upload[],
  shape: Shape | null,
): MaybePromise<Record<string, unknown>> {
  // Middleware may have set `req.body.avatar` to the file's path. Keep that value, unless the schema expects a file.
  const isWanted = ({ key }: Upload): boolean => {
    const accepted = shape && acceptedAtKey(key, shape);
    return accepted !== null && (acceptsFiles(accepted) || !Object.hasOwn(body, key));
  };
  const wanted = uploads.filter(isWanted);
  if (wanted.length === 0) return reshapeFields(Object.entries(body), shape);
  const texts = Object.entries(body).filter(([name]) => !wanted.some(({ key }) => key === name));
  const files = wanted.map(async (upload): Promise<Field> => [upload.key, await toWebFile(upload)]);
  return Promise.all(files).then((fields) => reshapeFields([...texts, ...fields], shape));
}

/** Wraps a Buffer body, as from `express.raw()`, in a `File` if the schema expects one. */
export function reshapeRawBody(body: unknown, { headers }: IncomingMessage, shape: Shape | null): unknown {
  if (!Buffer.isBuffer(body) || !shape || !acceptsKind(shape(), 'file')) return body;
  return new File([body], '', { type: headers['content-type']?.split(';')[0]?.trim() ?? '' });
}

function acceptsFiles(accepted: readonly AcceptedType[]): boolean {
  return acceptsKind(accepted, 'file') || acceptsKind(itemShapeOf(accepted)?.() ?? [], 'file');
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
