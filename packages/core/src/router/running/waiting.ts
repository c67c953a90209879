import { halt } from './halt.js';
import type { Outcome } from './host.js';
import { GO_ON, type Run } from './run.js';
import { toError } from './step-errors.js';

/** Pauses the request until `promise` resolves, then calls `use`, unless a timeout or the like has moved it on. */
export function waitFor<T>(run: Run, promise: PromiseLike<T>, use: (value: T) => Outcome = () => GO_ON): Outcome {
  const token = run.newStepToken();
  run.status = 'waiting';
  const onValue = (value: T): Outcome => {
    if (token !== run.stepToken) return undefined;
    run.status = 'moving';
    return continueWith(run, () => use(value));
  };
  const onError = (reason: unknown): Outcome =>
    token === run.stepToken || reason ? halt(run, toError(reason)) : undefined;
  return Promise.resolve(promise).then(onValue, onError);
}

/** Runs `action` from a promise's callback as the loop would: an error halts, and `GO_ON` goes on. */
export function continueWith(run: Run, action: () => Outcome): Outcome {
  let outcome: Outcome;
  try {
    outcome = action();
  } catch (error) {
    return halt(run, toError(error));
  }
  return outcome === GO_ON ? run.proceed() : outcome;
}
