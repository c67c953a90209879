// Moves the cursor from one stop of the plan to the next, and has the host's fields show what that stop is to see.

import { isThenable } from '../../schemas/maybe-promise.js';
import { type EntryStop, entryAhead, isGuarding, type Level, type Stop } from '../planning/plan.js';
import { NO_STEPS } from '../table/step.js';
import { announce } from './announce.js';
import { type Cursor, GO_ON } from './cursor.js';
import { exitView, hide, routeView, show, useView } from './fields.js';
import { refuse } from './refusals.js';
import type { View } from './request-fields.js';
import type { Outcome } from './run.js';
import { beginDetour, endDetour, isAdmitted, newFrame } from './visits.js';

export function takeStop(run: Cursor): Outcome {
  const { plan, stop: last } = run;
  if (last !== null) endStop(run);
  if (plan.isOutdated(run.frame) && !(run.chosen !== null && plan.hold(run.frame, last))) {
    run.chosen = null;
    run.frame = plan.renew(run.frame, last);
  }
  const stop = plan.stops[plan.at] as Stop;
  const heard = run.chosen === null ? choose(run, stop) : undefined;
  // Whoever has heard of the route may have rewritten the request, so the plan is to be checked again.
  if (heard !== undefined) return isThenable(heard) ? run.after(heard) : GO_ON;
  plan.at++;
  run.stop = stop;
  run.isGuarding = isGuarding(stop);
  run.steps = stop.steps;
  run.at = 0;
  return beginStop(run, stop, run.chosen as View);
}

/** Leaves out all that is left of the stop, and of the plan. */
export function giveUp(run: Cursor): void {
  run.steps = NO_STEPS;
  run.plan.drop();
  endStop(run);
}

/** Makes the view of the entry that a stop leads up to. For a route, gives what `announce` does. */
function choose(run: Cursor, stop: Stop): unknown {
  const { frame, plan } = run;
  const entry = entryAhead(plan.stops, plan.at);
  if (entry !== null && entry.kind === 'route') {
    run.chosen = routeView(frame, entry);
    return announce(run, entry, run.chosen);
  }
  if (entry !== null) run.chosen = useView(frame, entry);
  else if (stop.kind !== 'leave' && stop.kind !== 'error') run.chosen = exitView(frame);
  return undefined;
}

function beginStop(run: Cursor, stop: Stop, chosen: View): Outcome {
  switch (stop.kind) {
    case 'use':
    case 'mount':
      return beginUse(run, stop, chosen);
    case 'route':
      show(run.frame, chosen);
      run.routeView = chosen;
      run.chosen = null;
      return GO_ON;
    case 'group':
      if (goTo(run, stop.level) && stop.steps.length > 0) show(run.frame, chosen.forGroup(stop, run.routeView));
      return GO_ON;
    case 'param':
      show(run.frame, chosen);
      return GO_ON;
    case 'option':
      return GO_ON;
    case 'leave':
      return leave(run);
    case 'wrong-method':
      return refuse(run, run.request.method === 'OPTIONS' ? 204 : 405, { Allow: stop.allowed.join(', ') });
    case 'error':
      // Express lets an error handler resume a request whose capture it could not decode.
      if (stop.entry === null) throw stop.error;
      run.error = stop.error;
      return GO_ON;
  }
}

function beginUse(run: Cursor, stop: EntryStop, chosen: View): Outcome {
  if (!stop.isEarly) run.chosen = null;
  else if (!goTo(run, stop.level)) return GO_ON;
  const { frame } = run;
  show(frame, stop.isEarly ? useView(frame, stop) : chosen);
  frame.dialect.movePrefix?.(frame, stop.taken, null, stop.inner === null ? stop.form : null);
  if (stop.inner !== null) {
    run.entering = newFrame(run, stop.inner, frame);
    run.plan.prepare(run.entering);
  }
  return GO_ON;
}

/** Takes the request to the router of a stop that it waits for. Gives false if that is not for this request. */
function goTo(run: Cursor, level: Level): boolean {
  if (level.branch === run.frame.level.branch && level.rest === null) return true;
  if (isAdmitted(level, run.subject)) {
    run.detour = beginDetour(run.frame, level);
    run.frame = run.detour.frame;
  } else run.steps = NO_STEPS;
  return run.detour !== null;
}

function endStop(run: Cursor): void {
  const { frame, view, detour, plan } = run;
  run.tracer?.endStop();
  if (run.isGuarding && run.stop?.kind === 'group' && view?.added) run.chosen?.adopt(view);
  run.stop = null;
  run.isGuarding = false;
  frame.dialect.restorePrefix?.(frame, detour !== null);
  // A mount's router has passed the request on without looking at it, so the stops in there are not to run.
  if (run.entering !== null) plan.drop();
  run.entering = null;
  if (detour === null) return;
  run.detour = null;
  run.frame = endDetour(detour, plan.at < plan.stops.length);
  if (run.frame !== detour.home) plan.drop();
}

function leave(run: Cursor): Outcome {
  const { frame } = run;
  run.chosen = null;
  run.hasLeft ||= frame.outer === null;
  if (run.error === undefined) hide(frame);
  if (frame.outer) {
    // The step that called this router has the cursor again.
    run.frame = frame.outer;
    run.turn = frame.turn;
    if (frame.outer.picked) run.plan.drop();
  }
  return frame.dialect.leave(frame);
}
