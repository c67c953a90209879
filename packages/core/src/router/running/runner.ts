// The loop that takes a request through its plan: the next step of the current stop, or else the next stop.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { isThenable } from '../../schemas/maybe-promise.js';
import { entryAhead, isExitStop } from '../planning/plan.js';
import type { Planner } from '../planning/planner.js';
import { replacementsFor } from '../table/replacements.js';
import type { Step } from '../table/step.js';
import { announceRoute } from './announce.js';
import { replacedStep } from './gate-function.js';
import { runGate, runGateOrMiddleware } from './gates.js';
import { halt, passErrorToHost } from './halt.js';
import type { Host, Next, Outcome } from './host.js';
import { runValidation } from './input.js';
import { callWithNext } from './next.js';
import { runParam } from './params.js';
import { beginReplies } from './replies.js';
import { hasEnded } from './response.js';
import { GO_ON, Run } from './run.js';
import { toError } from './step-errors.js';
import { beginStop, endStop, takeExit } from './stops.js';
import { updatePlan } from './update-plan.js';
import { waitFor } from './waiting.js';
import { fieldsFor, writeFields } from './write-fields.js';

/** After this many nested calls of `next`, the request goes on in a microtask, so that the stack cannot overflow. */
const MAX_DEPTH = 150;
let depth = 0;

/** Returns the step to take in place of each that is due. Only `truecast audit` sets it, to keep handlers from running. */
type StepHook = (run: Run, step: Step) => Step;
let stepHook: StepHook | null = null;

export function setStepHook(hook: StepHook): void {
  stepHook = hook;
}

export function createRun<Context extends object, Saved>(
  host: Host<Run<Context, Saved>>,
  planner: Planner,
  context: Context,
  request: IncomingMessage,
  response: ServerResponse,
): Run<Context, Saved> {
  return new Run(host, planner, context, request, response, proceed);
}

/** A parent router passes its run to a mounted router as an extra argument. Returns that run, if `argument` is one. */
export function runFromParent<R extends Run>(
  argument: unknown,
  { node }: Planner,
  context: R['context'],
): R | undefined {
  const run = argument as R | undefined;
  return run?.entering?.mountMatch.router.node === node && run.context === context ? run : undefined;
}

/** Takes the request into the router whose middleware function has just been called with `next`. */
export function enterRouter(run: Run, next: Next): Outcome {
  const visit = run.entering ?? run.root;
  run.entering = null;
  run.visit = visit;
  visit.next = next;
  visit.stepToken = run.stepToken;
  run.newStepToken();
  visit.params = run.host.paramsOf(run.context);
  visit.saved = visit.routerKind.save(run.context);
  visit.routerKind.enter?.(visit);
  return run.proceed();
}

/** Runs until a handler or middleware has the request. Its `next` calls this again. */
function proceed(this: Run): Outcome {
  if (this.status === 'stopped') return undefined;
  if (depth >= MAX_DEPTH) return waitFor(this, Promise.resolve());
  depth++;
  try {
    // A guard that has sent a response has refused the request, even if it then calls `next()`.
    if (this.isGuarding && hasEnded(this.response)) return undefined;

    let outcome: Outcome = GO_ON;
    while (outcome === GO_ON) {
      const step = this.stepIndex < this.steps.length ? this.steps[this.stepIndex] : undefined;
      outcome = step === undefined ? takeStop(this) : takeStep(this, step);
    }
    return outcome;
  } catch (error) {
    // On Express, a throw after a final error means that the path cannot be read. Looking for one of our error handlers
    // would throw again, so the error goes to the host.
    return this.isErrorFinal && this.host.passesErrorsToNext ? passErrorToHost(this) : halt(this, toError(error));
  } finally {
    depth--;
  }
}

function takeStop(run: Run): Outcome {
  const { plan, stop: lastStop } = run;
  if (lastStop !== null) endStop(run);
  const loading = updatePlan(run, lastStop);
  if (loading !== undefined) return waitFor(run, loading);
  const stop = plan.nextStop;
  if (isExitStop(stop)) return takeExit(run, stop);
  if (run.entryFields !== null) return beginStop(run, stop, run.entryFields);

  // Guards see the captures of the route or `use` that they run before, so look ahead to that entry now.
  const entry = entryAhead(plan.stops, plan.position);
  const fields = fieldsFor(run.visit, entry);
  run.entryFields = fields;
  if (!entry?.matchedRoute) return beginStop(run, stop, fields);
  writeFields(run.visit, fields);
  const result = announceRoute(run, entry, entry.matchedRoute);
  if (result === undefined) return beginStop(run, stop, fields);
  // `onMatch` may have changed `req.url`, so go round the loop to check the plan again.
  return isThenable(result) ? waitFor(run, result) : GO_ON;
}

function takeStep(run: Run, planned: Step): Outcome {
  const replacements = replacementsFor(run.request);
  const due = replacements === undefined ? planned : replacedStep(planned, replacements, run.host);
  const step = stepHook === null ? due : stepHook(run, due);
  // Loading a module replaces its step in place, so the same index is taken again afterwards.
  if (step.kind === 'unloaded') return waitFor(run, Promise.resolve(step.call()));
  run.stepIndex++;
  if (step.kind === 'param') return runParam(run, step);
  if (run.error !== undefined) return step.kind === 'error-handler' ? callWithNext(run, step) : GO_ON;
  switch (step.kind) {
    case 'middleware':
    case 'mount':
      return callWithNext(run, step);
    case 'gate':
      return runGate(run, step);
    case 'gate-or-middleware':
      return runGateOrMiddleware(run, step);
    case 'validation':
      return runValidation(run, step.contract);
    case 'replies':
      return beginReplies(run, step);
    case 'error-handler':
      return GO_ON;
  }
  // This fails to compile if a kind of step has no case above.
  return step satisfies never;
}
