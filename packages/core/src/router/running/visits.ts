// Moves a request into and out of mounted routers, and keeps each router's idea of the URL up to date.

import { prependMountPath, staysPlain } from '../../matcher/path/plain.js';
import { PathQuery } from '../planning/path-query.js';
import type { MountMatch } from '../planning/plan.js';
import { type RequestLine, requestLineOf } from '../planning/request-line.js';
import type { Outcome } from './host.js';
import { RouterVisit } from './run.js';
import { restoreFields } from './write-fields.js';

/** Makes the visit for a mounted router that is about to be called, once the mount's prefix is off the URL. */
export function prepareVisit(parent: RouterVisit, mountMatch: MountMatch): RouterVisit {
  const { run } = parent;
  const { plan, host } = run;
  const visit = new RouterVisit(run, mountMatch, parent);
  const target = run.request.url ?? '';
  const plain = plan.query?.parsed === null && staysPlain(target) ? plan.query : null;
  visit.requestLine = plain ? { method: plain.method, target, hostReading: null } : visit.routerKind.read(run.context);
  // With its prefix cut off, an unusual URL may parse to another path than was planned for. If so, plan again.
  if (!plain && host.movesPrefix && mountMatch instanceof PathQuery && queryIn(visit).path !== mountMatch.path)
    plan.dropRest();
  // A plan with no stops left is out of date. Leaving `url` unset makes this router and its parents reread the URL.
  visit.url = plan.hasStopsLeft ? target : undefined;
  return visit;
}

/** Ends a visit at the end of its router, and passes the request on to the parent router or to the host. */
export function leave(visit: RouterVisit): Outcome {
  const { run, parent } = visit;
  run.entryFields = null;
  if (run.error === undefined) restoreFields(visit);
  if (parent === null) run.hasLeft = true;
  else {
    run.visit = parent;
    // Go back to the token under which the parent made this router's `next`, so that calling it does not count as late.
    run.stepToken = visit.stepToken;
    if (matchesOnlyOnce(parent)) run.plan.dropRest();
  }
  return visit.routerKind.leave(visit);
}

/** After a rewrite, takes the request out of every router below `ancestor`, whose mount will then be matched again. */
export function backOut(from: RouterVisit, ancestor: RouterVisit): RouterVisit {
  for (let visit = from; visit !== ancestor && visit.parent; visit = visit.parent) {
    visit.isAbandoned = true;
    if (visit.run.error !== undefined) continue;
    restoreFields(visit);
    const { mount } = visit.mountMatch.router;
    // Rewind the parent to this mount, so that the mount is matched against the new URL. Do not rewind a `Router` on
    // Koa: it matches only once, so it would enter the mount again whatever the URL is.
    if (mount && !matchesOnlyOnce(visit.parent)) visit.parent.progress.position = mount.entry.index;
  }
  return ancestor;
}

/** Reads the request's method and URL again, for the current router and each of its parents. */
export function rereadRequest(current: RouterVisit): void {
  const { request, context, host, root } = current.run;
  const isRewritten = request.url !== current.url;
  current.url = request.url;
  current.requestLine = (host.movesPrefix ? current : root).routerKind.read(context);
  for (let visit = current; visit.parent; visit = visit.parent) {
    const { parent, mountMatch, requestLine } = visit;
    if (!host.movesPrefix) {
      parent.url = visit.url;
      parent.requestLine = requestLine;
    } else if (isRewritten) {
      // This joined URL may differ from the one that is restored later. Unset `url`, so the parent rereads it then.
      parent.url = undefined;
      parent.requestLine = withPrefix(mountMatch.matchedPrefix, requestLine);
    } else parent.requestLine = { ...parent.requestLine, method: requestLine.method };
  }
}

/** The query for a visit's router, or for the nearest parent if the path has left that router's mount. */
export function queryIn({ run, mountMatch, parent, requestLine }: RouterVisit): PathQuery {
  const { router, ownCaptures, matchedPrefix } = mountMatch;
  if (!parent) return new PathQuery(router, requestLine);
  const parentQuery = queryIn(parent);
  if (run.host.movesPrefix) return new PathQuery(router, requestLine, parentQuery, ownCaptures, matchedPrefix);
  const isUnderMount = parentQuery.router === router.parent && hasPrefix(parentQuery.path, matchedPrefix);
  return isUnderMount ? parentQuery.childQuery(router, ownCaptures, matchedPrefix) : parentQuery;
}

/** True for the drop-in `Router` on Koa, which keeps its first matches after a rewrite, and so makes its own plans. */
function matchesOnlyOnce({ routerKind }: RouterVisit): boolean {
  return routerKind.plan !== undefined;
}

function withPrefix(prefix: string, { method, target, hostReading }: RequestLine): RequestLine {
  const whole = requestLineOf(method, prependMountPath(prefix, target));
  if (!hostReading) return whole;
  return { ...whole, hostReading: { path: hostReading.path && prependMountPath(prefix, hostReading.path) } };
}

function hasPrefix(path: string, prefix: string): boolean {
  const endsSegment =
    prefix === '' || prefix.endsWith('/') || path.length === prefix.length || path[prefix.length] === '/';
  return endsSegment && path.startsWith(prefix);
}
