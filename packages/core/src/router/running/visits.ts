// Moves a request between the routers of a tree, and keeps its URL right for the one that it is in.

import { underPrefix } from '../../matcher/path/plain.js';
import type { MountedRouter } from '../planning/mounted-router.js';
import { type RequestLine, requestLineOf } from '../planning/path-query.js';
import type { MountMatch } from '../planning/plan.js';
import type { EntryPattern } from '../table/entry.js';
import { restoreFields } from './fields.js';
import type { Next, RouterKind, RouterVisit, Run } from './run.js';

/** A stop in another router than the one that the request is in, as when a route waits for an outer router's guard. */
export interface Detour {
  readonly home: RouterVisit;
  /** The innermost router that holds both. */
  readonly common: RouterVisit;
  /** The router of the stop. */
  readonly visit: RouterVisit;
  /** The request as `common` saw it when the detour began. */
  readonly url: string | undefined;
  readonly method: string | undefined;
}

const UNREAD: RequestLine = { method: '', target: '', host: null };
const nowhere: Next = () => undefined;

/** A frame whose `next`, `params` and `saved` are filled in as the request enters the router. */
export function newVisit(run: Run, mountMatch: MountMatch, parent: RouterVisit | null): RouterVisit {
  return {
    run,
    parent,
    mountMatch,
    routerKind: kindOf(mountMatch.router),
    requestLine: UNREAD,
    url: undefined,
    next: nowhere,
    stepToken: 0,
    params: undefined,
    saved: undefined,
    hasWrittenFields: false,
    isAbandoned: false,
    picked: null,
    paramRuns: null,
  };
}

/** The table knows only the traits of its dialect, but the adapter that gave it those gave it the functions too. */
function kindOf({ table }: MountedRouter): RouterKind {
  return table.routerKind as RouterKind;
}

/** Has each router that the request is in see it as it stands now. */
export function reread(child: RouterVisit): void {
  const { request, context, host, root: top } = child.run;
  const isRewritten = request.url !== child.url;
  child.url = request.url;
  child.requestLine = (host.movesPrefix ? child : top).routerKind.read(context);
  for (let visit = child; visit.parent; visit = visit.parent) {
    const { parent, mountMatch, requestLine, url } = visit;
    if (!host.movesPrefix) Object.assign(parent, { url, requestLine });
    // Only the host can say what a rewritten URL is with its prefix back, so that is read again on the way out.
    else if (isRewritten)
      Object.assign(parent, { url: undefined, requestLine: sentUnder(mountMatch.matchedPrefix, requestLine) });
    else parent.requestLine = { ...parent.requestLine, method: requestLine.method };
  }
}

function sentUnder(matchedPrefix: string, { method, target, host }: RequestLine): RequestLine {
  const whole = requestLineOf(method, underPrefix(matchedPrefix, target));
  return host ? { ...whole, host: { path: host.path && underPrefix(matchedPrefix, host.path) } } : whole;
}

/** Takes the request out of a router without its knowing. */
export function abandon(visit: RouterVisit, parent: RouterVisit): RouterVisit {
  visit.isAbandoned = true;
  parent.routerKind.restorePrefix?.(parent, false);
  return parent;
}

/** Takes the request out of all the routers within `outer`, after a rewrite. The mount is then to be tried again, and its router goes on from where it was. */
export function backOut(child: RouterVisit, parent: RouterVisit): RouterVisit {
  const { run } = child;
  for (let visit = child; visit !== parent && visit.parent; visit = visit.parent) {
    visit.isAbandoned = true;
    if (run.error !== undefined) continue;
    restoreFields(visit);
    // A router that picks on arrival would lead the request in again whatever its path is.
    if (!visit.parent.picked)
      run.progressIn(visit.parent).position = (visit.mountMatch.router.mount as EntryPattern).entry.index;
  }
  return parent;
}

export function beginDetour(home: RouterVisit, mountMatch: MountMatch): Detour {
  const { run } = home;
  let common = home;
  while (common.parent && !leadsThrough(mountMatch, common)) {
    common = common.parent;
    common.routerKind.restorePrefix?.(common, true);
  }
  const { url, method } = run.request;
  return { home, common, visit: descend(common, mountMatch), url, method };
}

/** Gives the frame that the request is in afterwards. It goes home only if nothing has happened to change its way. */
export function endDetour({ home, common, visit: away, url, method }: Detour, isOnPlan: boolean): RouterVisit {
  const { request, error } = home.run;
  for (let visit = away; visit !== common && visit.parent; visit = visit.parent) {
    if (error === undefined) restoreFields(visit);
    visit.parent.routerKind.restorePrefix?.(visit.parent, true);
  }
  if (!isOnPlan || request.url !== url || request.method !== method) return backOut(home, common);
  comeHome(common, home);
  return home;
}

/** Whether every router on the way to a level is for this request. */
export function isAdmitted(mountMatch: MountMatch | null, context: object): boolean {
  return (
    !mountMatch || (kindOf(mountMatch.router).admits?.(context) !== false && isAdmitted(mountMatch.parent, context))
  );
}

function leadsThrough(mountMatch: MountMatch | null, visit: RouterVisit): boolean {
  return (
    mountMatch !== null &&
    ((mountMatch.router === visit.mountMatch.router && mountMatch.widePath === null) ||
      leadsThrough(mountMatch.parent, visit))
  );
}

function descend(common: RouterVisit, mountMatch: MountMatch): RouterVisit {
  if (!mountMatch.parent || (mountMatch.router === common.mountMatch.router && mountMatch.widePath === null))
    return common;
  const { run } = common;
  const parent = descend(common, mountMatch.parent);
  parent.routerKind.movePrefix?.(parent, mountMatch.matchedPrefix, mountMatch.widePath, null);
  const visit = newVisit(run, mountMatch, parent);
  visit.params = { ...(parent.params as object), ...mountMatch.ownCaptures };
  visit.saved = visit.routerKind.save(run.context);
  return visit;
}

function comeHome(common: RouterVisit, { parent, mountMatch }: RouterVisit): void {
  if (!parent || mountMatch === common.mountMatch) return;
  comeHome(common, parent);
  parent.routerKind.movePrefix?.(parent, mountMatch.matchedPrefix, null, null);
}
