// Calls a gate, a function that returns whether the request may go on, and acts on its result.

import { isThenable } from '../../schemas/maybe-promise.js';
import { ambiguousCaptureError, patternsCapturing } from '../planning/ambiguous-capture.js';
import { definitionOf, type GateStep, mayActAsMiddleware, type Step, withItsNeeds } from '../table/step.js';
import { addChallengeTo401, endingChallenge } from './challenge.js';
import { halt } from './halt.js';
import type { GateWatch, Next, Outcome } from './host.js';
import { nextFor } from './next.js';
import { refuse } from './refusals.js';
import { dropLateWrites, hasEnded } from './response.js';
import { GO_ON, type Run } from './run.js';
import { gateResultError, sourceOf, toError, warnOfLateAnswer } from './step-errors.js';
import { continueWith, waitFor } from './waiting.js';

export function runGate(run: Run, gate: GateStep): Outcome {
  if (mayActAsMiddleware(gate)) return runGateOrMiddleware(run, gate);
  const token = run.stepToken;
  if (gate.gateDefinition?.needs.length) {
    run.setSteps([...withItsNeeds(gate), ...run.steps.slice(run.stepIndex)]);
    return GO_ON;
  }
  if (gate.gateDefinition?.watched.length) checkGateCaptures(run, gate, gate.gateDefinition.watched);
  const watch = run.host.watchGate(run, gate, undefined);
  const onPass = addChallengeTo401(run.response, gate);
  const result = run.invoke(gate, undefined);
  if (result !== true && isThenable(result))
    return waitFor(run, result, (value) => actOnResult(run, gate, value, watch, onPass));
  return token === run.stepToken ? actOnResult(run, gate, result, watch, onPass) : undefined;
}

/**
 * Runs a function such as `(...args) => …`, whose parameters do not say whether it calls `next`. If it does so before
 * it returns, it is middleware. If not, it is a gate when it returns a boolean, or when `next` is not worth waiting
 * for.
 */
export function runGateOrMiddleware(run: Run, step: Step): Outcome {
  const { host, visit } = run;
  const onPass = addChallengeTo401(run.response, step);
  const realNext = endingChallenge(nextFor(run, step, run.isGuarding), onPass);
  const token = run.stepToken;
  let kind: 'unknown' | 'middleware' | 'gate' = 'unknown';
  const becomeMiddleware = (): void => {
    if (kind === 'unknown' && token === run.stepToken) run.status = 'moving';
    kind = 'middleware';
  };
  const next: Next = (signal) => {
    if (kind === 'gate') return visit.routerKind.resultOfNext?.(visit, undefined, null);
    becomeMiddleware();
    return realNext(signal);
  };
  const onResult = (value: unknown): Outcome => {
    if (kind === 'unknown' && (typeof value === 'boolean' || !step.mayCallNextLater)) {
      kind = 'gate';
      return token === run.stepToken ? actOnResult(run, step, value, watch, onPass) : undefined;
    }
    becomeMiddleware();
    return value;
  };
  const onError = (reason: unknown): Outcome => {
    if (!reason && run.isErrorFinal) return undefined;
    const mayBeGate = step.kind === 'gate' || step.role === 'group' || (step.role === 'use' && step.call.length > 0);
    if (kind === 'unknown' && mayBeGate) kind = 'gate';
    return kind === 'gate' || !host.passesErrorsToNext ? halt(run, toError(reason)) : next(toError(reason));
  };

  run.status = 'waiting';
  const watch = host.watchGate(run, step, next);
  let result: unknown;
  try {
    result = run.invoke(step, next);
  } catch (reason) {
    return onError(reason);
  }
  if (!isThenable(result)) return onResult(result);
  return Promise.resolve(result).then((value) => continueWith(run, () => onResult(value)), onError);
}

/** Acts on a gate's result. `true` goes on. `false`, or a response or status from the gate, refuses. Else it throws. */
function actOnResult(run: Run, gate: Step, result: unknown, watch: GateWatch, onPass?: () => void): Outcome {
  const { response } = run;
  const answer = hasEnded(response) ? 'given' : watch.answer(result === false);
  run.status = 'moving';
  // In `res.status(403); return { message }`, the object is a reason and not a value.
  if (result === true && answer !== 'given' && !(answer === 'status' && response.statusCode >= 400)) {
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
    // If earlier middleware has already sent the headers, the status cannot be changed, so just end the response.
    if (response.headersSent) response.end();
    else refuseFor(run, gate, answer === 'status' ? response.statusCode : (definitionOf(gate)?.status ?? 403));
  } finally {
    dropLateWrites(response, onLateAnswer);
  }
  return watch.keepRefusal(onLateAnswer);
}

function refuseFor(run: Run, { security }: Step, status: number): void {
  const challenge = status === 401 && (run.response.getHeader('WWW-Authenticate') ?? security?.challenge);
  refuse(run, status, challenge ? { 'WWW-Authenticate': [challenge].flat().join(', ') } : {});
}

/**
 * Fails a request whose gate could read the wrong value of a capture. Most such routes have thrown when they were
 * mounted. This finds those that were added later, and those under a mount path of the app itself.
 */
function checkGateCaptures({ stop, fields, root }: Run, gate: Step, names: readonly string[]): void {
  const entry = fields?.entry;
  if (!stop || !entry) return;
  for (const name of names) {
    // A guard or a group reads its own prefix. If the entry is in another router, that includes the guard's mounts.
    if (stop.kind === 'group' && fields.groupCaptures && name in fields.groupCaptures) continue;
    const patterns = patternsCapturing(name, entry.mountMatch.router, entry.pattern);
    const fromApp = root.params?.[name];
    const own = entry.captures[name] ?? entry.mountMatch.captures?.[name];
    if (fromApp !== undefined && patterns.length > 0 && String(fromApp) !== String(own))
      patterns.unshift("the router's mount path on the app");
    if (patterns.length > 1) throw ambiguousCaptureError(gate, name, patterns);
  }
}
