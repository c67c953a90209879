// Moves the cursor from one stop of the plan to the next, and has the host's fields show what that stop is to see.

import { isThenable } from '../../schemas/maybe-promise.js';
import { type EntryStop, entryAhead, isGuardStop, type MountMatch, type Stop } from '../planning/plan.js';
import { NO_STEPS } from '../table/step.js';
import { announce } from './announce.js';
import { type Cursor, GO_ON } from './cursor.js';
import { exitFields, restoreFields, routeFields, useFields, writeFields } from './fields.js';
import { refuse } from './refusals.js';
import type { RequestFields } from './request-fields.js';
import type { Outcome } from './run.js';
import { beginDetour, endDetour, isAdmitted, newVisit } from './visits.js';

export function takeStop(run: Cursor): Outcome {
  const { plan, stop: last } = run;
  if (last !== null) endStop(run);
  if (plan.isOutdated(run.visit) && !(run.chosen !== null && plan.hold(run.visit, last))) {
    run.chosen = null;
    run.visit = plan.renew(run.visit, last);
  }
  const stop = plan.stops[plan.at] as Stop;
  const heard = run.chosen === null ? choose(run, stop) : undefined;
  // Whoever has heard of the route may have rewritten the request, so the plan is to be checked again.
  if (heard !== undefined) return isThenable(heard) ? run.after(heard) : GO_ON;
  plan.at++;
  run.stop = stop;
  run.isGuarding = isGuardStop(stop);
  run.steps = stop.steps;
  run.at = 0;
  return beginStop(run, stop, run.chosen as RequestFields);
}

/** Leaves out all that is left of the stop, and of the plan. */
export function giveUp(run: Cursor): void {
  run.steps = NO_STEPS;
  run.plan.drop();
  endStop(run);
}

/** Makes the view of the entry that a stop leads up to. For a route, gives what `announce` does. */
function choose(run: Cursor, stop: Stop): unknown {
  const { visit, plan } = run;
  const entry = entryAhead(plan.stops, plan.at);
  if (entry !== null && entry.kind === 'route') {
    run.chosen = routeFields(visit, entry);
    return announce(run, entry, run.chosen);
  }
  if (entry !== null) run.chosen = useFields(visit, entry);
  else if (stop.kind !== 'leave' && stop.kind !== 'error') run.chosen = exitFields(visit);
  return undefined;
}

function beginStop(run: Cursor, stop: Stop, chosen: RequestFields): Outcome {
  switch (stop.kind) {
    case 'use':
    case 'mount':
      return beginUse(run, stop, chosen);
    case 'route':
      writeFields(run.visit, chosen);
      run.routeFields = chosen;
      run.chosen = null;
      return GO_ON;
    case 'group':
      if (goTo(run, stop.mountMatch) && stop.steps.length > 0)
        writeFields(run.visit, chosen.forGroup(stop, run.routeFields));
      return GO_ON;
    case 'param':
      writeFields(run.visit, chosen);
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

function beginUse(run: Cursor, stop: EntryStop, chosen: RequestFields): Outcome {
  if (!stop.isEarly) run.chosen = null;
  else if (!goTo(run, stop.mountMatch)) return GO_ON;
  const { visit } = run;
  writeFields(visit, stop.isEarly ? useFields(visit, stop) : chosen);
  visit.routerKind.movePrefix?.(visit, stop.matchedPrefix, null, stop.child === null ? stop.pattern : null);
  if (stop.child !== null) {
    run.entering = newVisit(run, stop.child, visit);
    run.plan.prepare(run.entering);
  }
  return GO_ON;
}

/** Takes the request to the router of a stop that it waits for. Gives false if that is not for this request. */
function goTo(run: Cursor, mountMatch: MountMatch): boolean {
  if (mountMatch.router === run.visit.mountMatch.router && mountMatch.widePath === null) return true;
  if (isAdmitted(mountMatch, run.context)) {
    run.detour = beginDetour(run.visit, mountMatch);
    run.visit = run.detour.visit;
  } else run.steps = NO_STEPS;
  return run.detour !== null;
}

function endStop(run: Cursor): void {
  const { visit, fields, detour, plan } = run;
  run.tracer?.endStop();
  if (run.isGuarding && run.stop?.kind === 'group' && fields?.added) run.chosen?.adopt(fields);
  run.stop = null;
  run.isGuarding = false;
  visit.routerKind.restorePrefix?.(visit, detour !== null);
  // A mount's router has passed the request on without looking at it, so the stops in there are not to run.
  if (run.entering !== null) plan.drop();
  run.entering = null;
  if (detour === null) return;
  run.detour = null;
  run.visit = endDetour(detour, plan.at < plan.stops.length);
  if (run.visit !== detour.home) plan.drop();
}

function leave(run: Cursor): Outcome {
  const { visit } = run;
  run.chosen = null;
  run.hasLeft ||= visit.parent === null;
  if (run.error === undefined) restoreFields(visit);
  if (visit.parent) {
    // The step that called this router has the cursor again.
    run.visit = visit.parent;
    run.stepToken = visit.stepToken;
    if (visit.parent.picked) run.plan.drop();
  }
  return visit.routerKind.leave(visit);
}
