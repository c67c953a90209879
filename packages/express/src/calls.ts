import { isThenable, type Next, type Step, toError } from '@truecast/core/host';
import type { ExpressRun } from './saved.js';
import { isListenedTo, publishCall } from './tracing/request-channel.js';

/** Deals with what a step has thrown, or what its promise was rejected with. */
export type OnFailure = (run: ExpressRun, next: Next, reason: unknown, isRejection: boolean) => void;

export function invoke(run: ExpressRun, { kind, call }: Step, next: Next | undefined): unknown {
  const { context: req, response: res } = run;
  if (next === undefined) return call(req, res);
  if (kind === 'middleware' || kind === 'gate' || kind === 'gate-or-middleware') return call(req, res, next);
  if (kind === 'mount') return call(req, res, next, run);
  if (kind === 'param') return call(req, res, next, run.paramRun?.value, run.paramRun?.name);
  return call(run.error, req, res, next);
}

export function callStep(run: ExpressRun, step: Step, next: Next, onFailure: OnFailure): void {
  if (isListenedTo()) return void publishCall(run, step, next, onFailure);
  try {
    const result = run.invoke(step, next);
    if (isThenable(result)) result.then(undefined, (reason) => onFailure(run, next, reason, true));
  } catch (reason) {
    onFailure(run, next, reason, false);
  }
}

/** Passes what a step threw to `next`, as an error. A falsy value is ignored if the error is already final. */
export const failStep: OnFailure = (run, next, reason) => {
  if (reason || !run.isErrorFinal) next(toError(reason));
};
