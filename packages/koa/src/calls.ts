import { isThenable, type Next, type Outcome, type Step } from '@truecast/core/host';
import { keepNotFound } from './gate-watch.js';
import { callHandler } from './json-body.js';
import type { KoaRun, KoaVisit } from './saved.js';

/** What `next()` returns when the rest of the request has finished synchronously. Sharing it saves a promise. */
export const DONE: Promise<unknown> = Promise.resolve();

export function promiseOf(outcome: Outcome): Promise<unknown> {
  return outcome === undefined ? DONE : Promise.resolve(outcome);
}

/** Calls `action` when an outcome has settled, or at once if it is not a pending promise. */
export function whenSettled(outcome: Outcome, action: () => void): Promise<unknown> {
  if (outcome === DONE || !isThenable(outcome)) {
    action();
    return promiseOf(outcome);
  }
  // `finally` would take two more turns of the microtask queue.
  return Promise.resolve(outcome).then(
    (value) => {
      action();
      return value;
    },
    (reason: unknown) => {
      action();
      throw reason;
    },
  );
}

export function invoke(run: KoaRun, step: Step, next: Next | undefined): unknown {
  const { replies } = run;
  if (!replies?.handlers.includes(step)) return callFunction(run, step, next);
  return callHandler(run, replies, () => callFunction(run, step, next));
}

function callFunction(run: KoaRun, { kind, call }: Step, next: Next | undefined): unknown {
  const ctx = run.context;
  if (next === undefined) return call(ctx);
  if (kind === 'param') return call(ctx.params[run.paramRun?.name ?? ''], ctx, next);
  return kind === 'mount' ? call(ctx, next, run) : call(ctx, next);
}

export function callStep({ run }: KoaVisit, step: Step, next: Next, isGuarding: boolean): Outcome {
  const { stepToken } = run;
  const result = run.invoke(step, next);
  if (!isGuarding || result === DONE || hasMovedOn(run, stepToken)) return result;
  // If a guard's middleware returns without calling `next`, it has refused the request.
  const conclude = (value: unknown): unknown => {
    if (!hasMovedOn(run, stepToken)) keepNotFound(run.context);
    return value;
  };
  return isThenable(result) ? result.then(conclude) : conclude(result);
}

/** Whether the step that was called under `stepToken` has passed the request on, to another step or to Koa. */
function hasMovedOn(run: KoaRun, stepToken: number): boolean {
  return stepToken !== run.stepToken || run.hasLeft;
}

/** Rejects with the run's error, so that it reaches the middleware that is awaiting `next()`. */
export function rejectWithError({ error, context: ctx, root }: KoaRun): Outcome {
  if (!root.saved.nextError) return Promise.reject(error);
  // `next()` was called twice, so nobody may be awaiting a rejection. Emit the error on the app instead.
  if (error instanceof Error) ctx.app.emit('error', error, ctx);
  return undefined;
}
