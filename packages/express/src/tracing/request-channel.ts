// Express's own router publishes each call of a handler on this channel. Tools that listen there hear of ours too.

import { tracingChannel } from 'node:diagnostics_channel';
import { isSkip, isThenable, type Next } from '@truecast/core/host';

export interface CallContext {
  readonly req: object;
  readonly res: object;
  readonly layer: unknown;
  readonly handler: unknown;
  readonly route: unknown;
  param?: string;
  errorHandler?: true;
  incomingError?: unknown;
  error?: unknown;
  result?: unknown;
}

const { start, end, asyncStart, asyncEnd, error: failure } = tracingChannel('express.router.request');
/** Shared with Express, so that neither publishes an error that the other has. */
const PUBLISHED = Symbol.for('router.tracing.publishedErrors');

export function isListenedTo(): boolean {
  return (
    start.hasSubscribers ||
    end.hasSubscribers ||
    asyncStart.hasSubscribers ||
    asyncEnd.hasSubscribers ||
    failure.hasSubscribers
  );
}

/** The errors of a request that are no longer news. */
export function knownErrors(req: object): Set<unknown> {
  const holder = req as { [PUBLISHED]?: Set<unknown> };
  holder[PUBLISHED] ??= new Set();
  return holder[PUBLISHED];
}

/** Makes a call between its events. `fail` is given the `next` that publishes, and what the call threw or rejected with. */
export function publishCall(
  context: CallContext,
  call: (next: Next) => unknown,
  onward: Next,
  fail: (next: Next, reason: unknown, isRejection: boolean) => void,
): void {
  const known = knownErrors(context.req);
  if (context.errorHandler) known.add(context.incomingError);
  const next: Next = (signal) => {
    if (context.errorHandler && signal !== context.incomingError) known.delete(context.incomingError);
    if (signal && !isSkip(signal) && !known.has(signal)) {
      known.add(signal);
      context.error = signal;
      failure.publish(context);
    }
    return onward(signal);
  };
  const failed = (reason: unknown, isRejection: boolean): void => {
    fail(next, reason, isRejection);
    if (isSkip(reason) && !isRejection) context.result = undefined;
    else if (!isSkip(reason) && !('error' in context)) context.error = reason;
  };
  const settled = (): void => void asyncStart.runStores(context, () => asyncEnd.publish(context));

  start.runStores(context, () => {
    let result: unknown;
    try {
      result = call(next);
      if (!isThenable(result)) context.result = result;
    } catch (reason) {
      failed(reason, false);
    }
    if (!isThenable(result)) return end.publish(context);

    // An error at `end` would say that no more events follow.
    const early = 'error' in context ? { error: context.error } : undefined;
    if (early) delete context.error;
    end.publish(context);
    Object.assign(context, early);
    Promise.resolve(result).then(
      (value) => {
        context.result = value;
        settled();
      },
      (reason: unknown) => {
        failed(reason, true);
        settled();
      },
    );
  });
}
