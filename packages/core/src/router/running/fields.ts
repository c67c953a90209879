// Keeps the host's fields, such as `req.params`, right for the step that is running.

import { type EntryStop, NO_CAPTURES, withMounts } from '../planning/plan.js';
import { handlesErrors } from '../table/entry.js';
import { wholePattern } from '../table/labels.js';
import { RequestFields } from './request-fields.js';
import type { RouterVisit } from './run.js';

export function routeFields(visit: RouterVisit, route: EntryStop): RequestFields {
  const { mountMatch, captures, pattern, matchedRoute: label } = route;
  return new RequestFields(
    route,
    withMounts(mountMatch, captures),
    visit.routerKind.paramsFor(visit, captures, pattern),
    label,
  );
}

export function useFields(visit: RouterVisit, use: EntryStop): RequestFields {
  const { mountMatch, captures, pattern } = use;
  const params = visit.routerKind.paramsFor(visit, captures, pattern);
  // A mounted router fills the fields itself, and what an error has left in them is for its handlers to see.
  const hasNone = (mountMatch.captures === null && captures === NO_CAPTURES) || use.kind === 'mount';
  if (hasNone || visit.run.error !== undefined || handlesErrors(pattern.entry))
    return new RequestFields(use, null, params, null);
  const prefix = wholePattern(mountMatch.router.basePattern, pattern.text);
  return new RequestFields(
    use,
    { ...mountMatch.captures, ...captures },
    params,
    visit.run.routeFields?.matchedRoute ?? null,
    prefix,
  );
}

/** For the groups that run as the request leaves a router. */
export function exitFields(visit: RouterVisit): RequestFields {
  const { run, mountMatch, routerKind } = visit;
  const params = routerKind.paramsFor(visit, NO_CAPTURES, null);
  return new RequestFields(
    null,
    { ...mountMatch.captures },
    params,
    run.routeFields?.matchedRoute ?? null,
    mountMatch.router.basePattern,
  );
}

export function writeFields(visit: RouterVisit, fields: RequestFields): void {
  const { run } = visit;
  if (fields === run.fields) return;
  run.fields = fields;
  visit.hasWrittenFields = true;
  visit.routerKind.write(visit, fields);
}

/** Puts the host's own values back in the fields that a router has filled. */
export function restoreFields(visit: RouterVisit): void {
  if (visit.hasWrittenFields) visit.routerKind.restore?.(visit);
  visit.hasWrittenFields = false;
  visit.run.fields = null;
}
