// What a call of `next` does: in its step's turn, after that, or in a router that allows it at any time.

import { isSameOrInside } from '../planning/mounted-router.js';
import type { Stop } from '../planning/plan.js';
import { NO_STEPS, type Step } from '../table/step.js';
import type { Cursor } from './cursor.js';
import type { Outcome, RouterVisit } from './run.js';
import { groupSkipError, isSkip, secondNextError, sourceOf } from './step-errors.js';
import { giveUp } from './stops.js';
import { abandon } from './visits.js';

/** Goes on from the current step, as the argument of its `next` says. */
export function passOn(run: Cursor, given: unknown, step: Step | null): Outcome {
  const signal = given === undefined ? undefined : signalOf(run, given);
  if (run.paramRun !== null && run.steps[run.at - 1]?.kind === 'param') run.paramRun.end(signal);
  if (signal !== undefined) return obey(run, signal, step);
  // An error handler has dealt with the error.
  if (run.error !== undefined && !run.isErrorFinal && run.stop?.kind !== 'param') run.error = undefined;
  return run.proceed();
}

/** Koa ignores the argument of `next`, but a group's middleware that passes one does not mean to let the request through. */
function signalOf({ host, steps, at }: Cursor, given: unknown): unknown {
  const isRefusal = steps[at - 1]?.role === 'group' && (isSkip(given) || given instanceof Error);
  return ((host.hasErrorHandlers || isRefusal) && given) || undefined;
}

/** For an error, `'route'` or `'router'`. */
function obey(run: Cursor, signal: unknown, step: Step | null): Outcome {
  const kind = run.stop?.kind;
  if (run.isGuarding && !isSkip(signal)) return run.halt(signal);
  if (kind === 'group' && step) return run.halt(groupSkipError(step, sourceOf(run.stop), signal));

  // On the way to an error handler, what a `param` callback says is lost.
  const keepsError = run.error !== undefined && (kind === 'param' || (run.isErrorFinal && isSkip(signal)));
  if (!keepsError) run.error = isSkip(signal) ? undefined : signal;
  if (signal === 'router' && !keepsError) run.progressIn(run.visit).isSkipped = true;
  if (signal === 'router' || kind === 'param') giveUp(run);
  else if (signal === 'route') run.steps = NO_STEPS;
  return run.proceed();
}

/** For a step that has lost the cursor, or has called `next` before. */
export function callLate(run: Cursor, visit: RouterVisit, signal: unknown, step: Step, isFirst: boolean): Outcome {
  const { hasErrorHandlers } = run.host;
  const isError = hasErrorHandlers ? Boolean(signal) && !isSkip(signal) : signal instanceof Error;
  if (isError && hasErrorHandlers) return interrupt(run, visit, signal);
  // A real error is never replaced by ours.
  if ((isFirst && !isError) || (hasErrorHandlers && run.error !== undefined)) return undefined;
  const error = isError ? signal : secondNextError(step);
  run.error = error;
  retreatTo(run, visit);
  const outcome = run.halt(error);
  run.host.noteMisuse?.(run, error, outcome);
  return outcome;
}

/** For the `next` of a `Router`, which may be called at any time. It never leads past something that is deciding on the request, or that has refused it. */
export function resume(run: Cursor, visit: RouterVisit, signal: unknown, stop: Stop | null): Outcome {
  if (run.status !== 'moving' || run.isGuarding || visit.isAbandoned)
    return signal && !isSkip(signal) ? interrupt(run, visit, signal) : undefined;
  run.newStepToken();
  const isElsewhere = visit !== run.visit;
  run.visit = visit;
  if (isElsewhere || (stop !== run.stop && run.stop?.kind === 'param')) giveUp(run);
  else if (stop !== run.stop) run.steps = NO_STEPS;
  return passOn(run, signal, null);
}

/** For an error from a step that has lost the cursor, such as a timeout's. It goes on from where that step's router is. */
function interrupt(run: Cursor, visit: RouterVisit, error: unknown): Outcome {
  if (error === run.error) return undefined;
  const isFinal = run.hasLeft || run.status !== 'moving' || run.isGuarding;
  run.error = error;
  retreatTo(run, visit);
  if (isFinal) return run.halt(error);
  run.newStepToken();
  if (run.stop?.kind === 'param') giveUp(run);
  return run.proceed();
}

/** Takes the request out of the routers that a frame is not in, whose error handlers are not for that frame's errors. */
export function retreatTo(run: Cursor, visit: RouterVisit): void {
  if (isSameOrInside(visit, run.visit)) return;
  giveUp(run);
  while (run.visit.parent && !isSameOrInside(visit, run.visit)) run.visit = abandon(run.visit, run.visit.parent);
}
