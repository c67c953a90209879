// Prepares a stream that is passed to `reply()`, and sees that it is closed however the response ends.

import { Blob } from 'node:buffer';
import type { ServerResponse } from 'node:http';
import { finished, PassThrough, Readable } from 'node:stream';
import { isPipeable, isWebStream } from '../../schemas/replies/bytes.js';
import { Items } from '../../schemas/replies/items.js';
import { ItemStream, prepareForItems } from './item-stream.js';

/** The headers that describe a body. They would be wrong for the error page that is sent in its place. */
const CONTENT_HEADERS = ['Type', 'Length', 'Encoding', 'Disposition', 'Range'].map((name) => `Content-${name}`);

/** Closes a stream that was passed to `reply()` when the response is over, whether it was sent, refused or cut off. */
export function closeAfterResponse(body: unknown, response: ServerResponse): void {
  if (!isPipeable(body) && !isWebStream(body)) return;
  // Without a listener, an error before the stream is piped, as for a missing file, would end the process.
  if (isPipeable(body)) body.on('error', () => {});
  const close = (): unknown => (isPipeable(body) ? body.destroy?.() : body.cancel().catch(() => {}));
  if (response.destroyed || response.writableFinished) return void close();
  // Koa's own listeners come near Node's limit, and this one is not to use up what is left for the app.
  response.once('close', close).setMaxListeners(response.getMaxListeners() && response.getMaxListeners() + 1);
}

/** Turns any kind of bytes into a Buffer, and a Blob, `Items` or any kind of stream into a `Readable` of bytes. */
export function toSendable(body: unknown, type: string, response: ServerResponse): unknown {
  if (ArrayBuffer.isView(body)) return Buffer.from(body.buffer, body.byteOffset, body.byteLength);
  if (body instanceof Items) prepareForItems(response);
  const stream =
    body instanceof Items ? new ItemStream(body, type) : readableOf(body instanceof Blob ? body.stream() : body);
  if (stream !== body) closeAfterResponse(stream, response);
  return stream ?? body;
}

/** Resolves when the stream has a byte or has ended, and rejects if it fails first. It consumes nothing. */
export function firstByteOf(stream: Readable): Promise<void> {
  // The first event may be minutes away, and the client is to have the headers before that.
  if (stream instanceof ItemStream) return Promise.resolve();
  return new Promise((resolve, reject) => {
    const settle = (error?: Error | null): void => {
      stopWatching();
      stream.off('readable', settle);
      if (error) reject(error);
      else resolve();
    };
    const stopWatching = finished(stream, { writable: false }, settle);
    stream.on('readable', settle);
  });
}

export function removeContentHeaders(response: ServerResponse): void {
  for (const name of CONTENT_HEADERS) response.removeHeader(name);
}

function readableOf(source: unknown): Readable | undefined {
  if (isWebStream(source)) return Readable.fromWeb(source);
  if (!isPipeable(source)) return undefined;
  if (source instanceof Readable && !source.readableObjectMode) return source;
  // An item that is not text or bytes makes this stream fail. Written straight to the response, it would throw.
  const bytes = new PassThrough({ writableObjectMode: true, writableHighWaterMark: 1 });
  finished(source, { writable: false }, (error) => error && bytes.destroy(error));
  source.pipe(bytes);
  return bytes;
}
