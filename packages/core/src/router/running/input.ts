// Validates a request against its route's schemas, and puts the result on `req.valid`, `req.body` and `req.query`.

import type { Contract } from '../../schemas/contract.js';
import { type ValidationResult, validate } from '../../schemas/input/validation.js';
import { errorOf, type InputProblem, problemJson } from '../../schemas/invalid-input.js';
import { andThen, isThenable } from '../../schemas/maybe-promise.js';
import { type Callable, makeStep } from '../table/step.js';
import { halt } from './halt.js';
import type { Next, Outcome } from './host.js';
import { refusesByError } from './refusals.js';
import { dropLateWrites, hasEnded } from './response.js';
import { GO_ON, type Run } from './run.js';
import { warnOfEarlyAnswer } from './step-errors.js';
import { waitFor } from './waiting.js';

/** Validates the input. If a schema throws, the error is final: no error handler can resume the route. */
export function runValidation(run: Run, contract: Contract): Outcome {
  const { host, context, request, response } = run;
  if (response.writableEnded && response.statusCode < 300 && request.method !== 'GET') warnOfEarlyAnswer(run.stop);
  const verdict = validate(contract, {
    request,
    context,
    parsedMethods: host.parsedMethods,
    read: (part) => host.read(context, part),
  });
  return isThenable(verdict) ? waitFor(run, verdict, (result) => conclude(run, result)) : conclude(run, verdict);
}

function conclude(run: Run<{ valid?: unknown }>, result: ValidationResult): Outcome {
  if (result.problem) return rejectInput(run, result.problem);
  const { valid } = result;
  run.context.valid = valid;
  if ('body' in valid || 'query' in valid) showToHandler(run, valid);
  return GO_ON;
}

/**
 * Gives the last handler the validated body and query. Only its own `next` brings the originals back: after a timeout,
 * or once it has returned, it may still have work under way that reads them.
 */
function showToHandler(run: Run, valid: Record<string, unknown>): void {
  const { host, context } = run;
  const show = (): Record<'body' | 'query', (() => void) | false> => ({
    body: 'body' in valid && host.replaceInput(context, 'body', valid.body),
    query: 'query' in valid && host.replaceInput(context, 'query', valid.query),
  });
  const undos = show();
  const wrapNext: Run['wrapNext'] = (next) => {
    const { steps, stepIndex } = run;
    return (signal) => {
      // In `route('/').all({ body }, log).put(save)`, the values are for `save` too, unless it has schemas of its own.
      const later = signal ? [] : steps.slice(stepIndex).filter(({ kind }) => kind !== 'error-handler');
      for (const part of ['body', 'query'] as const) {
        const undo = undos[part];
        const isReplaced = later.some((step) => step.kind === 'validation' && step.contract.schemas[part]);
        if (!undo || (later.length > 0 && !isReplaced)) continue;
        undos[part] = false;
        undo();
      }
      if (undos.body || undos.query) run.wrapNext = wrapNext;
      // On Koa, the handler goes on after `await next()`.
      return host.passesErrorsToNext ? next(signal) : Promise.resolve(next(signal)).finally(show);
    };
  };
  // Assigning the function itself would make V8 keep each request until a full collection.
  run.wrapNext = wrapNext;
}

/**
 * Refuses invalid input with 400 or the like, or runs the app's `onInvalid` hook in place of the handler. If the hook
 * neither answers nor declares a `next` parameter, the default refusal is still sent.
 */
function rejectInput(run: Run, problem: InputProblem): Outcome {
  const { host, response } = run;
  const onInvalid = run.options.onInvalid as Callable | undefined;
  if (!onInvalid || problem.status === 413) return refuseInput(run, problem);
  const error = errorOf(problem);
  const step = makeStep('middleware', 'onInvalid', (...args) => {
    const { stepToken } = run;
    const watch = host.watchGate(run, step, args.at(-1) as Next);
    const answerByDefault = (value: unknown): unknown => {
      const mayGoOn = stepToken !== run.stepToken || onInvalid.length > host.parameters.length;
      const answer = mayGoOn || hasEnded(response) ? 'given' : watch.answer();
      if (answer === 'begun') watch.keepRefusal(null);
      if (answer === 'given' || answer === 'begun') return value;
      if (refusesByError(run)) return halt(run, error);
      host.answer(run, answer === 'status' ? response.statusCode : error.status, problemJson(error));
      return dropLateWrites(response, () => {});
    };
    return andThen(onInvalid(error, ...args), answerByDefault);
  });
  run.setSteps([step, ...run.steps.slice(run.stepIndex).filter(({ kind }) => kind === 'error-handler')]);
  return GO_ON;
}

function refuseInput(run: Run, problem: InputProblem): Outcome {
  if (refusesByError(run)) throw errorOf(problem);
  run.status = 'stopped';
  return run.host.answer(run, problem.status, problemJson(problem));
}
