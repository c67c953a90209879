// Begins and ends a stop: puts the request in the stop's router, with the `req.route` and `req.params` that it is to
// see.

import { isReachedByRespelling } from '../planning/file-servers.js';
import { type EntryStop, type ExitStop, type GroupStop, isGuardStop, type Stop } from '../planning/plan.js';
import { NO_STEPS } from '../table/step.js';
import { beginDetour, endDetour } from './detours.js';
import type { Outcome } from './host.js';
import { refuse } from './refusals.js';
import type { RequestFields } from './request-fields.js';
import { hasEnded } from './response.js';
import { GO_ON, type Run } from './run.js';
import { leave, prepareVisit } from './visits.js';
import { fieldsForUse, writeFields } from './write-fields.js';

/** Starts a stop. `entryFields` are the `req.route` and `req.params` of its entry or, for a guard, the next entry. */
export function beginStop(run: Run, stop: GroupStop | EntryStop, entryFields: RequestFields): Outcome {
  makeCurrent(run, stop);
  switch (stop.kind) {
    case 'group':
      if (goToRouter(run, stop) && stop.steps.length > 0) write(run, stop, entryFields.forGroup(stop, run.routeFields));
      break;
    case 'use':
    case 'mount':
      beginUse(run, stop, entryFields);
      break;
    case 'param':
      write(run, stop, entryFields);
      break;
    case 'route':
      writeFields(run.visit, entryFields);
      run.routeFields = entryFields;
      run.entryFields = null;
  }
  // If earlier middleware has already answered, a guard could no longer refuse, so the request goes no further.
  return isGuardStop(stop) && hasEnded(run.response) ? undefined : GO_ON;
}

export function takeExit(run: Run, stop: ExitStop): Outcome {
  makeCurrent(run, stop);
  if (stop.kind === 'leave') return leave(run.visit);
  if (stop.kind === 'wrong-method')
    return refuse(run, run.request.method === 'OPTIONS' ? 204 : 405, { Allow: stop.allowed.join(', ') });
  // With no `entry`, the path is unsafe, and that is final. Otherwise a capture could not be decoded, and as on Express
  // an error handler may resume the request.
  if (stop.entry === null) throw stop.error;
  run.error = stop.error;
  return GO_ON;
}

export function endStop(run: Run): void {
  const { visit, fields, detour, tracer } = run;
  tracer?.onStopEnd();
  if (run.stop?.kind === 'group' && fields?.groupCaptures) run.entryFields?.copyChangesFrom(fields);
  run.stop = null;
  visit.routerKind.restorePrefix?.(visit, detour !== null);
  // The mount's function called `next` without entering its router, so the stops inside that router must not run.
  if (run.entering !== null) run.plan.dropRest();
  run.entering = null;
  if (detour !== null) endDetour(run, detour);
}

/** Skips the rest of the current stop and of the plan, so that the request is planned again from where it is. */
export function abandonPlan(run: Run): void {
  run.setSteps(NO_STEPS);
  run.plan.dropRest();
  endStop(run);
}

function makeCurrent(run: Run, stop: Stop): void {
  run.plan.position++;
  run.stop = stop;
  run.setSteps(stop.steps);
}

/** Writes a stop's fields. If it begins with the gates of `needs()`, those also see the captures of the route ahead. */
function write({ visit, plan: { stops } }: Run, stop: GroupStop | EntryStop, fields: RequestFields): void {
  const hasNeeds = stop.kind === 'group' ? stop.steps !== stop.group.spec.steps : stop.steps[0]?.role === 'group';
  const last = hasNeeds ? stops.at(-1) : undefined;
  writeFields(visit, last?.kind === 'route' ? fields.beforeRoute(last) : fields);
}

function beginUse(run: Run, stop: EntryStop, entryFields: RequestFields): void {
  if (!stop.isEarly) run.entryFields = null;
  else if (!goToRouter(run, stop)) return;
  const { visit, plan } = run;
  if (plan.query?.parsed && isReachedByRespelling(stop, plan.query.root)) run.setSteps(NO_STEPS);
  write(run, stop, stop.isEarly ? fieldsForUse(visit, stop) : entryFields);
  visit.routerKind.movePrefix?.(visit, stop.matchedPrefix, null, stop.child === null ? stop.pattern : null);
  if (stop.child !== null) run.entering = prepareVisit(visit, stop.child);
}

/** Moves the request to the stop's router. If that is for other host names, skips the stop and returns false. */
function goToRouter(run: Run, { mountMatch }: Stop): boolean {
  if (run.visit.isAt(mountMatch) || beginDetour(run, mountMatch)) return true;
  run.setSteps(NO_STEPS);
  return false;
}
