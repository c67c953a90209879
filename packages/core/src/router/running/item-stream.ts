// Sends the items of an async iterable one at a time, as fast as the client reads them.

import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isWebStream } from '../../schemas/replies/bytes.js';
import { frame, type Items } from '../../schemas/replies/items.js';
import { toError } from './step-errors.js';

/** An iterable that never waits would otherwise keep other requests out for as long as the client keeps up. */
const ITEMS_PER_TURN = 100;

/**
 * `Readable.from` will not do: it reads ahead, and it cannot end an iterator that is waiting for its next item, as that
 * of `events.on()` mostly is.
 */
export class ItemStream extends Readable {
  private readonly source: AsyncIterator<unknown>;
  /** A web stream's own iterator cannot be ended while it waits, so it is read through a stream of Node's. */
  private readonly webSource: Readable | undefined;
  private count = 0;
  private isDone = false;

  constructor(
    private readonly items: Items,
    private readonly type: string,
  ) {
    super({ highWaterMark: 0 });
    const { source } = items;
    this.webSource = isWebStream(source) ? Readable.fromWeb(source, { objectMode: true, highWaterMark: 0 }) : undefined;
    this.source = (this.webSource ?? source)[Symbol.asyncIterator]();
  }

  override _read(): void {
    this.nextText().then(
      (text) => this.push(text),
      // Wait a turn, so that the items before this one are written before the connection is broken.
      (error: unknown) => setImmediate(() => this.destroy(toError(error) as Error)),
    );
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.webSource?.destroy();
    // The response is over, so an error from the iterator's clean-up has nowhere to go.
    if (!this.isDone) (async () => this.source.return?.())().catch(() => {});
    callback(error);
  }

  private async nextText(): Promise<string | null> {
    if (++this.count % ITEMS_PER_TURN === 0) await nextTurn();
    const { done = false, value } = await this.source.next();
    this.isDone = done;
    return done || this.destroyed ? null : frame(await this.items.toJson(value), this.type);
  }
}

/** Asks caches, proxies and compression middleware to pass each item on at once, and sends the headers before the first. */
export function prepareForItems(response: ServerResponse): void {
  const cacheControl = String(response.getHeader('Cache-Control') ?? 'no-cache');
  if (!cacheControl.includes('no-transform')) response.setHeader('Cache-Control', `${cacheControl}, no-transform`);
  // nginx buffers a response unless it has this header.
  if (!response.hasHeader('X-Accel-Buffering')) response.setHeader('X-Accel-Buffering', 'no');
  // On Koa, outer middleware may set headers until the stream is piped.
  response.once('pipe', () => response.flushHeaders());
}
