// In `use('/api', notes).guard('/api/*', [auth])`, a route in `notes` has to wait for a guard of the parent router.
// The request then makes a detour: `auth` runs with the parent's `req.url` and params, and the request comes back.

import type { MountMatch } from '../planning/plan.js';
import { type Detour, RouterVisit, type Run, routerKindOf } from './run.js';
import { backOut } from './visits.js';
import { restoreFields } from './write-fields.js';

/**
 * Moves the request to the router `target`, to run a guard or its middleware there. Returns false, and does nothing, if
 * that router's option `host` excludes the request.
 */
export function beginDetour(run: Run, target: MountMatch): boolean {
  const from = run.visit;

  if (!isAdmitted(target, run.context)) return false;
  let common = from;
  while (common.parent && !leadsThrough(target, common)) {
    common = common.parent;
    common.routerKind.restorePrefix?.(common, true);
  }
  const { url, method } = run.request;
  run.visit = descend(common, target);
  run.detour = { from, common, to: run.visit, url, method };
  return true;
}

/**
 * Returns the request to the router `from`, after a guard or middleware has run in another one. If that rewrote the
 * request or failed, the request stays in `common`, the router that contains both, and is planned again.
 */
export function endDetour(run: Run, { from, common, to, url, method }: Detour): void {
  const { request, plan } = run;
  run.detour = null;
  for (let visit = to; visit !== common && visit.parent; visit = visit.parent) {
    if (run.error === undefined) restoreFields(visit);
    visit.parent.routerKind.restorePrefix?.(visit.parent, true);
  }
  const isUnchanged = plan.hasStopsLeft && request.url === url && request.method === method;
  if (isUnchanged) movePrefixesAgain(common, from);
  run.visit = isUnchanged ? from : backOut(from, common);
  if (run.visit !== from) plan.dropRest();
}

function isAdmitted(target: MountMatch | null, context: object): boolean {
  return !target || (routerKindOf(target).admits?.(context) !== false && isAdmitted(target.parent, context));
}

function leadsThrough(target: MountMatch | null, visit: RouterVisit): boolean {
  return target !== null && (visit.isAt(target) || leadsThrough(target.parent, visit));
}

/** Makes the visits from `common` down to `target`, as if each mount on the way had been called. */
function descend(common: RouterVisit, target: MountMatch): RouterVisit {
  if (!target.parent || common.isAt(target)) return common;
  const parent = descend(common, target.parent);
  parent.routerKind.movePrefix?.(parent, target.matchedPrefix, target.widePath, null);
  const visit = new RouterVisit(common.run, target, parent);
  visit.params = { ...parent.params, ...target.ownCaptures };
  visit.saved = visit.routerKind.save(common.run.context);
  return visit;
}

function movePrefixesAgain(common: RouterVisit, { parent, mountMatch }: RouterVisit): void {
  if (!parent || mountMatch === common.mountMatch) return;
  movePrefixesAgain(common, parent);
  parent.routerKind.movePrefix?.(parent, mountMatch.matchedPrefix, null, null);
}
