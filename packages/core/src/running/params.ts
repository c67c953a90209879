// A router's `param` callbacks are called once for a value. After that, what they made of it is put in its place.

import type { ParamStop } from '../planning/plan.js';
import { NO_STEPS } from '../table/step.js';
import { type Cursor, GO_ON, type Outcome } from './host.js';

export function beginParam(run: Cursor, { name, callbacks }: ParamStop): Outcome {
  const keeper = run.host.sharesParams ? run.top : run.frame;
  keeper.paramRuns ??= new Map();
  const params = paramsOf(run);
  const value = params[name];
  const earlier = keeper.paramRuns.get(callbacks);
  const isSettled = earlier && (earlier.value === value || (earlier.signal && earlier.signal !== 'route'));
  if (value !== undefined && !isSettled) {
    run.paramRun = { name, value, result: value, signal: undefined };
    keeper.paramRuns.set(callbacks, run.paramRun);
    return GO_ON;
  }
  run.paramRun = null;
  run.replaceSteps(() => NO_STEPS);
  if (value === undefined) return GO_ON;
  params[name] = earlier?.result;
  return earlier?.signal ? run.passOn(earlier.signal, null) : GO_ON;
}

/** To be called as a callback calls `next`. */
export function endParam(run: Cursor, signal: unknown): void {
  if (run.paramRun) Object.assign(run.paramRun, { result: paramsOf(run)[run.paramRun.name], signal });
}

function paramsOf({ host, subject }: Cursor): Record<string, unknown> {
  return Object(host.read(subject, 'params'));
}
