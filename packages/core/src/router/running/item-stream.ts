// Sends the items of an iterable one at a time, as fast as the client reads them.

import { AsyncResource } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isThenable } from '../../schemas/maybe-promise.js';
import { isPipeable, isWebStream } from '../../schemas/replies/bytes.js';
import { type Items, isEventsType } from '../../schemas/replies/items.js';
import { toError } from './step-errors.js';

/** An iterable that never waits would otherwise keep other requests out for as long as the client keeps up. */
const ITEMS_PER_TURN = 100;
const BATCH_LENGTH = 16_384;
/** Proxies close a connection that has been idle for 30 seconds or more. */
const IDLE_MILLISECONDS = 15_000;

type Source = AsyncIterator<unknown> | Iterator<unknown>;

/**
 * `Readable.from` will not do: it reads ahead, and it cannot end an iterator that is waiting for its next item, as that
 * of `events.on()` mostly is.
 */
export class ItemStream extends Readable {
  /** Koa reads the stream after the middleware has finished, and so outside the handler's `AsyncLocalStorage`. */
  private readonly scope = new AsyncResource('truecast.items');
  private readonly controller = new AbortController();
  private readonly isEvents: boolean;
  private source: Source | undefined;
  /** A stream's own iterator cannot be ended while it waits. */
  private stream: { destroy?(): unknown } | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  private state: 'ready' | 'waiting' | 'done' = 'ready';
  /** The end of what has been sent. A comment must not go into the middle of an event that is sent as text. */
  private tail = '\n\n';
  private batch = '';
  private count = 0;

  constructor(
    private readonly items: Items,
    type: string,
  ) {
    super({ highWaterMark: 0 });
    this.isEvents = isEventsType(type);
    if (typeof items.source !== 'function') this.open(items.source);
  }

  override _read(): void {
    // After each write, Node asks again for the item that is being waited for.
    if (this.state !== 'ready') return;
    this.state = 'waiting';
    if (this.isEvents)
      this.idleTimer = this.idleTimer?.refresh() ?? setInterval(() => this.keepOpen(), IDLE_MILLISECONDS).unref();
    this.scope.runInAsyncScope(this.pushNext, this).catch((error: unknown) => {
      // Wait a turn, so that the items before this one are written before the connection is broken. The error of an
      // abort comes when the stream is destroyed already, and is dropped.
      setImmediate(() => this.destroy(toError(error) as Error));
    });
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    clearInterval(this.idleTimer);
    this.scope.runInAsyncScope(this.close, this);
    callback(error);
  }

  private open(given: unknown): Source {
    const source = isWebStream(given) ? Readable.fromWeb(given, { objectMode: true, highWaterMark: 0 }) : given;
    if (isPipeable(source)) this.stream = source;
    const iterable = source as Partial<AsyncIterable<unknown> & Iterable<unknown>> | undefined;
    this.source = iterable?.[Symbol.asyncIterator]?.() ?? iterable?.[Symbol.iterator]?.();
    if (!this.source) throw new TypeError('The function passed to reply() must return an iterable or a stream');
    if (this.destroyed) this.close();
    return this.source;
  }

  private close(): void {
    this.controller.abort();
    this.stream?.destroy?.();
    if (this.state !== 'done') endIterator(this.source);
  }

  private async pushNext(): Promise<void> {
    const { items } = this;
    const iterator =
      this.source ?? this.open(await (items.source as (signal: AbortSignal) => unknown)(this.controller.signal));
    // If the stream holds something, the client is slow. Node calls `_read` again when it has caught up.
    while (this.readableLength === 0) {
      if (++this.count % ITEMS_PER_TURN === 0) await nextTurn();
      if (this.destroyed) return;
      const { done, value } = await iterator.next();
      if (done) this.state = 'done';
      if (done || this.destroyed) return this.flush(null);
      const made = items.textOf(value, this.isEvents);
      const text = isThenable(made) ? await made : made;
      if (typeof text !== 'string') this.flush(text);
      else this.add(text);
    }
    this.state = 'ready';
  }

  /** Items that are ready at the same time are written together, since each write is slow. */
  private add(text: string): void {
    if (this.batch === '') process.nextTick(() => this.flush());
    this.batch += text;
    if (this.batch.length > BATCH_LENGTH) this.flush();
  }

  /** Sends the batch, and then `more`, which is bytes, or null for the end. */
  private flush(more?: Uint8Array | null): void {
    const chunks = [Buffer.from(this.batch), more ?? []].filter((chunk): chunk is Uint8Array => chunk.length > 0);
    this.batch = '';
    for (const chunk of chunks) {
      this.tail = this.tail.slice(-3) + String.fromCharCode(...chunk.subarray(-3));
      this.idleTimer?.refresh();
      this.push(chunk);
    }
    if (more === null) this.push(null);
  }

  private keepOpen(): void {
    if (this.state === 'waiting' && this.readableLength === 0 && /\n\r?\n$/.test(this.tail)) this.push(':\n\n');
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

/** Ends an iterator that is not going to be read. The response is over, so an error from that has nowhere to go. */
export function endIterator(iterator: Source | undefined): void {
  (async () => iterator?.return?.())().catch(() => {});
}
