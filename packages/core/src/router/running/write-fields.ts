// Works out the `req.route` and `req.params` for an entry, and has the adapter write them.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type EntryStop, isEmpty, NO_CAPTURES, withMountCaptures } from '../planning/plan.js';
import { handlesErrors } from '../table/entry.js';
import { wholePattern } from '../table/labels.js';
import { RequestFields } from './request-fields.js';
import type { RouterVisit } from './run.js';

/** Works out `req.route` and `req.params` for an entry. It is null for groups that run although no route matches. */
export function fieldsFor(visit: RouterVisit, entry: EntryStop | null): RequestFields {
  if (entry === null) return fieldsForExit(visit);
  if (entry.kind !== 'route') return fieldsForUse(visit, entry);
  const { mountMatch, captures, pattern, matchedRoute } = entry;
  const params = visit.routerKind.paramsFor(visit, captures, pattern);
  const own = withMountCaptures(mountMatch, captures);
  const fromApp = appCapturesOf(visit);
  return new RequestFields(entry, fromApp === null ? own : { ...fromApp, ...own }, params, matchedRoute);
}

function fieldsForExit(visit: RouterVisit): RequestFields {
  const { captures, router } = visit.mountMatch;
  const params = visit.routerKind.paramsFor(visit, NO_CAPTURES, null);
  const lastRoute = visit.run.routeFields?.matchedRoute ?? null;
  return new RequestFields(null, { ...appCapturesOf(visit), ...captures }, params, lastRoute, router.basePattern);
}

export function fieldsForUse(visit: RouterVisit, use: EntryStop): RequestFields {
  const { run, routerKind } = visit;
  const { mountMatch, captures, pattern } = use;
  const params = routerKind.paramsFor(visit, captures, pattern);
  // Leave `req.route` alone if there are no captures, for a mounted router, which sets its own, and for an error
  // handler, which should see that of the route that failed.
  const fromApp = appCapturesOf(visit);
  const hasNone =
    (fromApp === null && mountMatch.captures === null && captures === NO_CAPTURES) || use.kind === 'mount';
  if (hasNone || run.error !== undefined || handlesErrors(pattern.entry))
    return new RequestFields(use, null, params, null);
  const prefix = wholePattern(mountMatch.router.basePattern, pattern.text);
  const lastRoute = run.routeFields?.matchedRoute ?? null;
  return new RequestFields(use, { ...fromApp, ...mountMatch.captures, ...captures }, params, lastRoute, prefix);
}

/** The captures of the top router's mount path on the app, as in `app.use('/orgs/:org', router)`. */
function appCapturesOf({ run: { root } }: RouterVisit): CaptureValues | null {
  return root.params === undefined || isEmpty(root.params) ? null : root.params;
}

/** The `req.params` of `truecastRouter()`: the captures, merged over the params that the request came in with. */
export function mergedParams({ params }: RouterVisit, captures: CaptureValues): CaptureValues {
  return { ...params, ...captures };
}

export function writeFields(visit: RouterVisit, fields: RequestFields): void {
  if (fields === visit.run.fields) return;
  visit.run.fields = fields;
  visit.hasWrittenFields = true;
  visit.routerKind.write(visit, fields);
}

/** Puts back the values that the request had before it entered the router. */
export function restoreFields(visit: RouterVisit): void {
  if (visit.hasWrittenFields) visit.routerKind.restore?.(visit);
  visit.hasWrittenFields = false;
  visit.run.fields = null;
}
