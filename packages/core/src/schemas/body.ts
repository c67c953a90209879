// Tells a request's body from what a parser leaves where it has read nothing, and fits a form to its schema.

import { File } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { acceptedAtKey, type Field, reshapeFields } from './fields.js';
import type { MaybePromise } from './maybe-promise.js';
import { isPlainObject } from './plain-object.js';
import { type AcceptedType, itemOf, type Shape, takes } from './shape.js';
import { toWebFile, type Upload } from './uploads.js';

const FORM_TYPE = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i;

export function isForm({ headers }: IncomingMessage): boolean {
  return FORM_TYPE.test(headers['content-type'] ?? '');
}

/** Whether a parser has `read` bytes of the request, or has left some `unread`. */
export function stateOfBody(request: IncomingMessage, body: unknown): MaybePromise<'read' | 'unread' | 'empty'> {
  const { headers, readableDidRead, readableEnded, httpVersionMajor } = request;
  if (readableDidRead || !isBlank(body)) return 'read';
  if (readableEnded) return 'empty';
  if (headers['content-length'] !== undefined) return Number(headers['content-length']) > 0 ? 'unread' : 'empty';
  // HTTP/2 need not announce a body at all.
  const mayHaveBytes = headers['transfer-encoding'] !== undefined || httpVersionMajor >= 2;
  return mayHaveBytes ? hasBytes(request).then((has) => (has ? 'unread' : 'empty')) : 'empty';
}

/** The fields and the files of a form. Throws or rejects with Excess. */
export function reshapeForm(
  body: object,
  uploads: readonly Upload[],
  shape: Shape | null,
): MaybePromise<Record<string, unknown>> {
  // The app may have put something else in a file's place, such as its path.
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

/** A raw body is a `File` to a schema that wants one. */
export function reshapeRawBody(body: unknown, { headers }: IncomingMessage, shape: Shape | null): unknown {
  if (!Buffer.isBuffer(body) || !shape || !takes(shape(), 'file')) return body;
  return new File([body], '', { type: headers['content-type']?.split(';')[0]?.trim() ?? '' });
}

function acceptsFiles(accepted: readonly AcceptedType[]): boolean {
  return takes(accepted, 'file') || takes(itemOf(accepted)?.() ?? [], 'file');
}

/** What parsers leave for no bytes. Those of Express 4 and Koa also leave `{}` for a type that is not theirs. */
function isBlank(body: unknown): boolean {
  if (Buffer.isBuffer(body)) return body.length === 0;
  return body === undefined || body === '' || (isPlainObject(body) && Object.keys(body).length === 0);
}

/** Waits for the first byte or for the end, and takes nothing from the stream. */
function hasBytes(request: IncomingMessage): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (): void => {
      request.off('readable', settle).off('end', settle).off('close', settle);
      // A request that was cut off is not to pass for an empty one.
      resolve(request.readableLength > 0 || (request.destroyed && !request.readableEnded));
    };
    // A mock may be no stream.
    if (request.destroyed || request.readableLength === undefined) resolve(true);
    else request.on('readable', settle).on('end', settle).on('close', settle);
  });
}
