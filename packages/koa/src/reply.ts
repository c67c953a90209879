import { finished, Readable } from 'node:stream';
import { firstByteOf, type Host, isBytes, isJson, isObject, removeContentHeaders } from '@truecast/core/host';
import type { Context } from 'koa';
import type { KoaRun } from './saved.js';

/** For a request whose handler has replied with a stream: a function that waits for the stream to start. */
const streamWaits = new WeakMap<KoaRun, () => Promise<void>>();
const LEAVING_CODES: unknown[] = ['ERR_STREAM_PREMATURE_CLOSE', 'ECONNRESET', 'EPIPE'];
const replyErrors = new WeakMap<KoaRun, unknown>();

export const REPLY_METHODS: Pick<Host<KoaRun>, 'replyOwner' | 'send' | 'failReply'> = {
  replyOwner: ({ context }) => context,

  // A throw would end the process if the handler replies from a callback. So the error waits for the handler to finish.
  failReply(run, error, replies) {
    const ctx = run.context;
    // Error middleware may set only a status, and Koa would then send the body that has failed.
    if (isJsonBody(ctx.body) && ctx.body !== replies.sent) {
      ctx.remove('Content-Type');
      ctx.body = undefined;
      ctx.status = 500;
    }
    if (!replyErrors.has(run)) replyErrors.set(run, error);
    // If the handler has finished already, only the app's `error` event is left.
    finished(ctx.res, () => replyErrors.delete(run) && ctx.onerror(error as Error));
    return undefined;
  },

  send(run, status, body = '', type) {
    const ctx = run.context;
    const sendsJson = type !== undefined && isJson(body, type);
    ctx.status = status;
    // This is the header that `ctx.type = 'json'` gives. Koa would look it up twice.
    const setsTypeFirst = sendsJson && type === 'application/json' && !ctx.res.headersSent;
    if (setsTypeFirst) ctx.res.setHeader('Content-Type', 'application/json; charset=utf-8');

    if (body instanceof Readable) streamWaits.set(run, setStream(ctx, body));
    else ctx.body = sendsJson ? asJsonBody(body) : body;
    if (type === undefined) ctx.remove('Content-Type');
    else if (!setsTypeFirst) ctx.type = type;
  },
};

/** Throws, once, the error for a body that could not be sent. */
export function throwReplyError(run: KoaRun): void {
  const error = replyErrors.get(run);
  if (error !== undefined && replyErrors.delete(run)) throw error;
}

/** Whether Koa would send a body as JSON. */
export function isJsonBody(body: unknown): boolean {
  if (typeof body !== 'object') return typeof body === 'number' || typeof body === 'boolean';
  return body !== null && !isBytes(body) && !(Symbol.toStringTag in body && body[Symbol.toStringTag] === 'Response');
}

/** Koa serializes an object itself, and until then outer middleware can read it. It would take a string for text. */
export function asJsonBody(value: unknown): unknown {
  return isObject(value) ? value : (JSON.stringify(value) ?? '');
}

/** If the handler has replied with a stream, waits for its first byte. */
export function waitForStream(run: KoaRun): Promise<void> | undefined {
  const wait = streamWaits.get(run);
  if (wait) streamWaits.delete(run);
  return wait?.();
}

/** Sets a stream as the body. The returned function rejects if the stream fails before its first byte. */
function setStream(ctx: Context, stream: Readable): () => Promise<void> {
  const listeners = stream.listeners('error');
  ctx.body = stream;
  // Koa 2 has just added a listener that answers an error at once, past the app's own error middleware.
  const added = stream.listeners('error').filter((listener) => !listeners.includes(listener)) as (() => void)[];
  for (const listener of added) stream.off('error', listener);
  ignoreLeavingClient(ctx, stream);

  return async () => {
    // If no body is to be sent, the stream may never start. Then wait only for a file to open.
    const isNeeded = (ctx.method !== 'HEAD' && !ctx.fresh && !ctx.headerSent) || 'pending' in stream;
    try {
      if (isNeeded && ctx.body === stream) await firstByteOf(stream);
    } catch (error) {
      if (!ctx.writable) return;
      if (!ctx.headerSent) removeContentHeaders(ctx.res);
      ctx.body = undefined;
      ctx.status = 500;
      throw error;
    }
    for (const listener of added) stream.once('error', listener);
    // After an error in the middle of a stream, Koa 2 would leave the client waiting.
    stream.once('error', () => ctx.res.headersSent && ctx.res.destroy());
  };
}

/** Koa reports a client that leaves in the middle of a stream as an error, though a stream of events ends that way. */
function ignoreLeavingClient(ctx: Context, stream: Readable): void {
  const { onerror, socket } = ctx;
  let hasEndedFirst = false;
  const noteEnd = (): void => {
    hasEndedFirst ||= !socket.destroyed;
  };
  stream.prependListener('error', noteEnd).prependListener('close', noteEnd);
  const report = (error: NodeJS.ErrnoException | null): void => {
    if (hasEndedFirst || !socket.destroyed || !LEAVING_CODES.includes(error?.code)) onerror.call(ctx, error as Error);
  };
  ctx.onerror = report;
}
