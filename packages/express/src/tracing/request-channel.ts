// Express's own router publishes each call of a handler on a diagnostics channel. We publish ours there too.

import { tracingChannel } from 'node:diagnostics_channel';
import { isSkip, isThenable, type Next, type Step } from '@truecast/core/host';
import type { ExpressRun } from '../saved.js';

interface CallContext {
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
/** The key on `req` for the set of errors already published. Express uses the same key, so none is published twice. */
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

/** Call this when an error leaves our router, or Express's router around it would publish the error again. */
export function markErrorAsPublished({ error, context }: ExpressRun): void {
  if (error !== undefined && isListenedTo()) publishedErrors(context).add(error);
}

function publishedErrors(req: object): Set<unknown> {
  const holder = req as { [PUBLISHED]?: Set<unknown> };
  holder[PUBLISHED] ??= new Set();
  return holder[PUBLISHED];
}

/** Calls a step, and publishes the channel's events around the call. */
export function publishCall(
  run: ExpressRun,
  step: Step,
  onward: Next,
  onFailure: (run: ExpressRun, next: Next, reason: unknown, isRejection: boolean) => void,
): void {
  const context = contextOf(run, step);
  const published = publishedErrors(context.req);
  if (context.errorHandler) published.add(context.incomingError);
  const next: Next = (signal) => {
    if (context.errorHandler && signal !== context.incomingError) published.delete(context.incomingError);
    if (signal && !isSkip(signal) && !published.has(signal)) {
      published.add(signal);
      context.error = signal;
      failure.publish(context);
    }
    return onward(signal);
  };
  const failed = (reason: unknown, isRejection: boolean): void => {
    onFailure(run, next, reason, isRejection);
    if (isSkip(reason) && !isRejection) context.result = undefined;
    else if (!isSkip(reason) && !('error' in context)) context.error = reason;
  };
  const settled = (): void => void asyncStart.runStores(context, () => asyncEnd.publish(context));

  start.runStores(context, () => {
    let result: unknown;
    try {
      result = run.invoke(step, next);
      if (!isThenable(result)) context.result = result;
    } catch (reason) {
      failed(reason, false);
    }
    if (!isThenable(result)) return end.publish(context);

    // Listeners take an error in the `end` event to mean that no async events follow, so it is hidden for that event.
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

/** Listeners expect an Express layer. The drop-in `Router` has real ones, and `truecastRouter()` gets a stand-in. */
function contextOf({ context: req, response: res, stop, error, paramRun }: ExpressRun, step: Step): CallContext {
  const { kind, name, call: handler } = step;
  const pattern = stop && 'pattern' in stop ? stop.pattern : undefined;
  const origin = pattern?.entry.origin as { layer: object } | undefined;
  const layer = (kind === 'param' ? origin?.layer : step.layer) ?? { name, handle: handler };
  const route = stop?.kind === 'group' ? stop.group.spec.text : pattern?.text;
  const context: CallContext = { req, res, layer, handler, route };
  if (kind === 'param') context.param = paramRun?.name;
  return kind === 'error-handler' ? { ...context, incomingError: error, errorHandler: true } : context;
}
