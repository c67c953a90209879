// Calls a function that says whether a request may go on, and acts on what it gives.

import { isThenable } from '../../schemas/maybe-promise.js';
import { type Step, withItsNeeds } from '../table/step.js';
import { type Cursor, GO_ON } from './cursor.js';
import { challengeUntil, refuse } from './refusals.js';
import { dropLateWrites, hasEnded } from './response.js';
import type { GateWatch, Next, Outcome } from './run.js';
import { gateResultError, sourceOf, toError, warnOfLateAnswer } from './step-errors.js';

export function runGate(run: Cursor, gate: Step): Outcome {
  const { host, stepToken } = run;
  if (gate.gateDefinition?.needs.length) {
    run.steps = [...withItsNeeds(gate), ...run.steps.slice(run.at)];
    run.at = 0;
    return GO_ON;
  }
  const watch = host.watchGate(run, gate, undefined);
  const challenge = gate.security?.challenge;
  const onPass = challenge === undefined ? undefined : challengeUntil(run.response, challenge);
  const result = run.invoke(gate, undefined);
  if (result !== true && isThenable(result))
    return run.after(result, (value) => judge(run, gate, value, watch, onPass));
  return stepToken === run.stepToken ? judge(run, gate, result, watch, onPass) : undefined;
}

/** A function whose parameters do not tell is given `next`, and what it does shows whether it is a gate. */
export function runEither(run: Cursor, step: Step): Outcome {
  const { host, visit } = run;
  const onward = run.nextFor(step);
  const { stepToken } = run;
  let kind: 'open' | 'middleware' | 'gate' = 'open';
  const becomeMiddleware = (): void => {
    if (kind === 'open' && stepToken === run.stepToken) run.status = 'moving';
    kind = 'middleware';
  };
  const next: Next = (signal) => {
    if (kind === 'gate') return visit.routerKind.handBack?.(visit, undefined, null);
    becomeMiddleware();
    return onward(signal);
  };
  const settle = (value: unknown): Outcome => {
    if (kind === 'open' && (typeof value === 'boolean' || step.role === 'group')) {
      kind = 'gate';
      return stepToken === run.stepToken ? judge(run, step, value, watch) : undefined;
    }
    becomeMiddleware();
    return value;
  };
  const failed = (reason: unknown): Outcome => {
    if (!reason && run.isErrorFinal) return undefined;
    if (kind === 'open' && (step.role === 'group' || (step.role === 'use' && step.call.length > 0))) kind = 'gate';
    return kind === 'gate' || !host.hasErrorHandlers ? run.halt(toError(reason)) : next(toError(reason));
  };

  run.status = 'waiting';
  const watch = host.watchGate(run, step, next);
  let result: unknown;
  try {
    result = run.invoke(step, next);
  } catch (reason) {
    return failed(reason);
  }
  if (!isThenable(result)) return settle(result);
  return Promise.resolve(result).then((value) => run.goOnBy(() => settle(value)), failed);
}

/** Only `true` goes on. Throws for a result that is neither that nor a refusal. */
function judge(run: Cursor, gate: Step, result: unknown, watch: GateWatch, onPass?: () => void): Outcome {
  const { response } = run;
  const answer = hasEnded(response) ? 'given' : watch.answer();
  run.status = 'moving';
  if (result === true && answer !== 'given') {
    onPass?.();
    return GO_ON;
  }

  const source = sourceOf(run.stop);
  const onLateAnswer = (): void => warnOfLateAnswer(gate, source);
  if (answer === 'none' && result !== false) {
    dropLateWrites(response, onLateAnswer);
    throw gateResultError(gate, source, result);
  }
  run.status = 'stopped';
  if (answer === 'given' || answer === 'begun') return watch.keepRefusal(null);
  try {
    // With the headers gone out before the gate ran, ending the response is all that is left.
    if (response.headersSent) response.end();
    else refuseFor(run, gate, answer === 'status' ? response.statusCode : (gate.gateDefinition?.status ?? 403));
  } finally {
    dropLateWrites(response, onLateAnswer);
  }
  return watch.keepRefusal(onLateAnswer);
}

function refuseFor(run: Cursor, { security }: Step, status: number): void {
  const challenge = status === 401 && (run.response.getHeader('WWW-Authenticate') ?? security?.challenge);
  refuse(run, status, challenge ? { 'WWW-Authenticate': [challenge].flat().join(', ') } : {});
}
