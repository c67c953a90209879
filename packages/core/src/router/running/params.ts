import type { ParamStep } from '../table/step.js';
import type { Outcome } from './host.js';
import { callWithNext, paramsOn, passOn } from './next.js';
import { GO_ON, type Run } from './run.js';

/** As in Express, a capture's callbacks run once for a value, and their result is then reused. */
export function runParam(run: Run, step: ParamStep): Outcome {
  const { capture: name, callbacks, isFirst } = step;
  if (!isFirst) return callWithNext(run, step);
  const owner = run.host.sharesParams ? run.root : run.visit;
  owner.paramRuns ??= new Map();
  const params = paramsOn(run);
  const value = params[name];
  const earlier = owner.paramRuns.get(callbacks);
  const isSettled = earlier && (earlier.value === value || (earlier.signal && earlier.signal !== 'route'));
  if (value !== undefined && !isSettled) {
    run.paramRun = { name, value, result: value, signal: undefined };
    owner.paramRuns.set(callbacks, run.paramRun);
    return callWithNext(run, step);
  }

  run.setSteps(run.steps.slice(run.stepIndex + callbacks.length - 1));
  if (value === undefined) return GO_ON;
  params[name] = earlier?.result;
  return earlier?.signal ? passOn(run, earlier.signal, null) : GO_ON;
}
