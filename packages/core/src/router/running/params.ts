// A router's `param` callbacks are called once for a value. After that, what they made of it is put in its place.

import type { ParamCall } from '../planning/make-stops.js';
import type { Step } from '../table/step.js';
import { type Cursor, GO_ON } from './cursor.js';
import { passOn } from './next.js';
import type { Outcome, ParamRun } from './run.js';

export function runParam(run: Cursor, step: Step): Outcome {
  const { name, callbacks, isFirst } = step.detail as ParamCall;
  if (!isFirst) return run.call(step);
  const keeper = run.host.sharesParams ? run.root : run.visit;
  keeper.paramRuns ??= new Map();
  const params = paramsOf(run);
  const value = params[name];
  const earlier = keeper.paramRuns.get(callbacks);
  const isSettled = earlier && (earlier.value === value || (earlier.signal && earlier.signal !== 'route'));
  if (value !== undefined && !isSettled) {
    run.paramRun = beginParam(run, name, value);
    keeper.paramRuns.set(callbacks, run.paramRun);
    return run.call(step);
  }

  run.steps = run.steps.slice(run.at + callbacks.length - 1);
  run.at = 0;
  if (value === undefined) return GO_ON;
  params[name] = earlier?.result;
  return earlier?.signal ? passOn(run, earlier.signal, null) : GO_ON;
}

function beginParam(run: Cursor, name: string, value: unknown): ParamRun {
  return {
    name,
    value,
    result: value,
    signal: undefined,
    end(signal) {
      this.result = paramsOf(run)[name];
      this.signal = signal;
    },
  };
}

function paramsOf({ host, context }: Cursor): Record<string, unknown> {
  return Object(host.read(context, 'params'));
}
