// A router's `param` callbacks are called once for a value. After that, what they made of it is put in its place.

import type { ParamCall } from '../planning/stops.js';
import type { Step } from '../table/step.js';
import { type Cursor, GO_ON, type Outcome } from './host.js';

export function runParam(run: Cursor, step: Step): Outcome {
  const { name, callbacks, isFirst } = step.detail as ParamCall;
  const { frame } = run;
  if (isFirst) {
    const keeper = run.host.sharesParams ? run.top : frame;
    keeper.paramRuns ??= new Map();
    const params = paramsOf(run);
    const value = params[name];
    const earlier = keeper.paramRuns.get(callbacks);
    if (
      value === undefined ||
      (earlier && (earlier.value === value || (earlier.signal && earlier.signal !== 'route')))
    ) {
      run.replaceSteps((rest) => rest.slice(callbacks.length - 1));
      if (value === undefined) return GO_ON;
      params[name] = earlier?.result;
      return earlier?.signal ? run.passOn(earlier.signal, null) : GO_ON;
    }
    run.paramRun = { name, value, result: value, signal: undefined };
    keeper.paramRuns.set(callbacks, run.paramRun);
  }
  return run.call(step);
}

/** To be called as a callback calls `next`. */
export function endParam(run: Cursor, signal: unknown): void {
  if (run.paramRun) Object.assign(run.paramRun, { result: paramsOf(run)[run.paramRun.name], signal });
}

function paramsOf({ host, subject }: Cursor): Record<string, unknown> {
  return Object(host.read(subject, 'params'));
}
