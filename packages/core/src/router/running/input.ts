// Checks a request against its route's schemas, and refuses one that does not fit.

import type { InvalidInput } from '../../api/schema.js';
import type { Contract } from '../../schemas/contract.js';
import { problemOf } from '../../schemas/invalid-input.js';
import { isThenable, then } from '../../schemas/maybe-promise.js';
import { type Verdict, validate } from '../../schemas/validation.js';
import { type Callable, makeStep, type Step } from '../table/step.js';
import { type Cursor, GO_ON } from './cursor.js';
import { refusesByError } from './refusals.js';
import { dropLateWrites, hasEnded } from './response.js';
import type { Next, Outcome } from './run.js';

/** A schema that throws is not to be resumed past, any more than a gate is. */
export function runValidation(run: Cursor, step: Step): Outcome {
  const { host, context, request } = run;
  const verdict = validate(step.detail as Contract, {
    request,
    parsedMethods: host.parsedMethods,
    read: (part) => host.read(context, part),
  });
  const conclude = (result: Verdict): Outcome => {
    if (result.error) return refuse(run, result.error);
    Object.assign(context, { valid: result.valid });
    return GO_ON;
  };
  return isThenable(verdict) ? run.after(verdict, conclude) : conclude(verdict);
}

/** `onInvalid` takes the place of the handler. If it neither answers nor can go on, the usual answer is given. */
function refuse(run: Cursor, error: InvalidInput): Outcome {
  const { host, response } = run;
  const onInvalid = run.visit.mountMatch.router.onInvalid as Callable | undefined;
  if (!onInvalid) {
    if (refusesByError(run)) throw error;
    run.status = 'stopped';
    return host.answer(run, error.status, problemOf(error));
  }
  const step = makeStep('native', 'onInvalid', (...args) => {
    const { stepToken } = run;
    const watch = host.watchGate(run, step, args.at(-1) as Next);
    const otherwise = (value: unknown): unknown => {
      const mayGoOn = stepToken !== run.stepToken || onInvalid.length > host.parameters.length;
      const answer = mayGoOn || hasEnded(response) ? 'given' : watch.answer();
      if (answer === 'begun') watch.keepRefusal(null);
      if (answer === 'given' || answer === 'begun') return value;
      if (refusesByError(run)) return run.halt(error);
      host.answer(run, answer === 'status' ? response.statusCode : error.status, problemOf(error));
      return dropLateWrites(response, () => {});
    };
    return then(onInvalid(error, ...args), otherwise);
  });
  run.steps = [step, ...run.steps.slice(run.at).filter(({ kind }) => kind === 'error-handler')];
  run.at = 0;
  return GO_ON;
}
