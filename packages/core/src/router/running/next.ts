// The `next` that a step is given: `next()`, `next(error)`, `next('route')`, `next('router')`, and late or second
// calls.

import { isObject } from '../../schemas/plain-object.js';
import type { Step } from '../table/step.js';
import { addChallengeTo401, endingChallenge } from './challenge.js';
import { halt, retreatTo } from './halt.js';
import type { Next, Outcome } from './host.js';
import type { RouterVisit, Run } from './run.js';
import { groupSkipError, isSkip, secondNextError, sourceOf } from './step-errors.js';
import { abandonPlan } from './stops.js';

/** Has the adapter call a handler or middleware. */
export function callWithNext(run: Run, step: Step): Outcome {
  const { visit, isGuarding } = run;
  const own = nextFor(run, step, isGuarding);
  const next = step.security ? endingChallenge(own, addChallengeTo401(run.response, step)) : own;
  return visit.routerKind.call(visit, step, next, isGuarding);
}

export function nextFor(run: Run, step: Step, isGuarding: boolean): Next {
  const { host, replies, wrapNext } = run;
  const own = plainNextFor(run, step, isGuarding);
  if (replies === null && wrapNext === null) return own;
  run.wrapNext = null;
  const next = wrapNext?.(own) ?? own;
  if (!replies?.handlers.includes(step)) return next;
  replies.phase = step === replies.handlers.at(-1) ? 'last-handler' : 'before-last-handler';
  return host.nextOfHandler(run, replies, next);
}

/** Only its first call moves the request on, but an error passed later is still reported. */
function plainNextFor(run: Run, step: Step, isGuarding: boolean): Next {
  const { visit, stop, fields } = run;
  const { routerKind } = visit;
  const token = run.newStepToken();
  if (routerKind.nextFor && stop !== null && !isGuarding) return routerKind.nextFor(visit, stop);
  let wasCalled = false;
  return (signal) => {
    const isFirst = !wasCalled;
    const isOnTime = isFirst && token === run.stepToken;
    wasCalled = true;
    if (isOnTime) routerKind.beforeNext?.(visit);
    const outcome = isOnTime ? passOn(run, signal, step) : onLateNext(visit, signal, step, isFirst);
    return routerKind.resultOfNext?.(visit, outcome, isOnTime ? fields : null);
  };
}

/** Moves the request on from the current step. `argument` is what the step passed to `next`. */
export function passOn(run: Run, argument: unknown, step: Step | null): Outcome {
  const { paramRun } = run;
  const signal = argument === undefined ? undefined : signalOf(run, argument);
  if (paramRun !== null && run.steps[run.stepIndex - 1]?.kind === 'param') {
    paramRun.result = paramsOn(run)[paramRun.name];
    paramRun.signal = signal;
  }
  if (signal !== undefined) return obey(run, signal, step);
  // An error handler that calls `next()` with no argument has dealt with the error.
  if (run.error !== undefined && !run.isErrorFinal && run.stop?.kind !== 'param') run.error = undefined;
  return run.proceed();
}

/** The request's current `params`, which middleware may have replaced with anything. */
export function paramsOn({ host, context }: Run): Record<string, unknown> {
  const params: unknown = host.paramsOf(context);
  return isObject(params) ? params : {};
}

/** Handles a late `next(error)`, as from a timeout. The error goes to the handlers of the caller's router, `visit`. */
export function onLateError(visit: RouterVisit, error: unknown): Outcome {
  const { run } = visit;
  if (error === run.error) return undefined;
  const isFinal = run.hasLeft || run.status !== 'moving' || run.isGuarding;
  run.error = error;
  retreatTo(run, visit);
  if (isFinal) return halt(run, error);
  run.newStepToken();
  if (run.stop?.kind === 'param') abandonPlan(run);
  return run.proceed();
}

/**
 * What `next(argument)` means: an error, a skip such as `'route'`, or nothing. Koa ignores the argument, but a guard or
 * group that passes an Error or a skip means to refuse, so there it counts.
 */
function signalOf({ host, steps, stepIndex }: Run, argument: unknown): unknown {
  const isRefusal = steps[stepIndex - 1]?.role === 'group' && (isSkip(argument) || argument instanceof Error);
  return ((host.passesErrorsToNext || isRefusal) && argument) || undefined;
}

/** Acts on `next(error)`, `next('route')` or `next('router')`. */
function obey(run: Run, signal: unknown, step: Step | null): Outcome {
  const kind = run.stop?.kind;
  if (run.isGuarding && !isSkip(signal)) return halt(run, signal);
  // Later stops count on the gates of `needs()` that have run before the route, so those cannot be skipped either.
  if (step?.role === 'group' && kind !== 'route') return halt(run, groupSkipError(step, sourceOf(run.stop), signal));

  // Keep the current error if a `param` callback called `next`, as Express does, or if it is final and this is a skip.
  const keepsError = run.error !== undefined && (kind === 'param' || (run.isErrorFinal && isSkip(signal)));
  if (!keepsError) run.error = isSkip(signal) ? undefined : signal;
  if (signal === 'router' && !keepsError) run.visit.progress.isSkipped = true;
  if (signal === 'router' || kind === 'param') abandonPlan(run);
  else if (signal === 'route') run.steps = run.steps.slice(0, run.stepIndex);
  return run.proceed();
}

/** Handles a second call of `next`, or a first call after something else has moved the request on. */
function onLateNext(visit: RouterVisit, signal: unknown, step: Step, isFirst: boolean): Outcome {
  const { run } = visit;
  const { passesErrorsToNext } = run.host;
  const isError = passesErrorsToNext ? Boolean(signal) && !isSkip(signal) : signal instanceof Error;
  if (isError && passesErrorsToNext) return onLateError(visit, signal);
  // Ignore a first call that is merely late. On Express, ignore a second one too if it would replace a pending error.
  if ((isFirst && !isError) || (passesErrorsToNext && run.error !== undefined)) return undefined;
  const error = isError ? signal : secondNextError(step);
  run.error = error;
  retreatTo(run, visit);
  const outcome = halt(run, error);
  run.host.reportLateNext?.(run, error, outcome);
  return outcome;
}
