// A request that has been rewritten is planned afresh, but for an entry that has been chosen for it already. That one
// still runs, once the request as it now stands has passed its guards too.

import { CandidateCollector } from './candidates.js';
import { stepsAt } from './make-stops.js';
import { orderStops } from './order.js';
import { PathQuery, type RequestLine } from './path-query.js';
import { type EntryStop, entryAhead, isGuardStop, isSameStop, type MountMatch, type Plan, type Stop } from './plan.js';
import { planOnward } from './planner.js';
import type { Progress } from './progress.js';

/** A router that a request is in, and the request as that router sees it. */
export interface Place {
  readonly mountMatch: MountMatch;
  readonly parent: Place | null;
  readonly requestLine: RequestLine;
}

/** The lookup in the router of a place or, if the path no longer lies under its mount, in the nearest that it does. */
export function queryIn({
  mountMatch: { router, ownCaptures: own, matchedPrefix },
  parent: around,
  requestLine,
}: Place): PathQuery {
  if (!around) return new PathQuery(router, requestLine);
  const parent = queryIn(around);
  if (router.node.host.movesPrefix) return new PathQuery(router, requestLine, parent, own, matchedPrefix);
  const isUnder = parent.router === router.parent && beginsWith(parent.path, matchedPrefix);
  return isUnder ? parent.below(router, own, matchedPrefix) : parent;
}

/**
 * The rest of a plan, if its entry is to run in spite of a rewrite by the stop before. That is so once the entry's `param`
 * callbacks have begun, and for a route whose own router's group has rewritten the URL but not the method.
 */
export function heldStops(
  stops: readonly Stop[],
  from: number,
  last: Stop | null,
  hasNewMethod: boolean,
): Stop[] | null {
  const entry = entryAhead(stops, from);
  if (!entry) return null;
  const rest = stops.slice(from, stops.indexOf(entry, from) + 1);
  if (last?.kind === 'param') return rest;
  const isMatched = entry.kind === 'route' && !rest.some(({ kind }) => kind === 'use');
  const isOwn =
    !last || !isGuardStop(last) || (last.kind === 'group' && last.mountMatch.router === entry.mountMatch.router);
  return isMatched && isOwn && !hasNewMethod ? rest : null;
}

/** In a router that picks on arrival, the plan up to the next entry that was picked for the request as it was then. */
export function planPicked(picked: PathQuery, now: PathQuery, progress: Progress): Plan {
  const stops = planOnward(picked, progress);
  if (picked.isSameAs(now)) return stops;
  const entry = entryAhead(stops, 0);
  if (!entry) {
    // What matches the new path was not picked.
    progress.of(now.router).isSkipped = true;
    return planOnward(now, progress);
  }
  return withGuardsFor(now, stops.slice(0, stops.indexOf(entry) + 1), progress);
}

/** Adds, to stops that lead to an entry, the groups that would stand before it for the request as it is now. */
export function withGuardsFor(now: PathQuery, stops: readonly Stop[], progress: Progress): Stop[] {
  const held = stops.at(-1) as EntryStop;
  const entry =
    held.kind === 'route' ? { ...held, steps: stepsAt(held.mountMatch.router, held.pattern.entry, now.method) } : held;
  const guarding = stops.filter(isGuardStop);
  const params = stops.filter(({ kind }) => kind === 'param');
  if (!now.router.root.node.hasGroups) return [...params, entry];

  // Where the path has left the entry's router, the entry stands for all of that.
  const { order } = (held.mountMatch.router.ancestry.find(({ parent }) => parent === now.router)?.mount ?? held.pattern)
    .entry;
  const survey = new CandidateCollector(now, { query: now, stop: entry, order }, progress);
  const candidates = survey.candidates.filter((candidate) => candidate.status === 'group' || candidate.stop === entry);
  const added = orderStops(candidates, survey.isAmbiguous).filter(
    (stop) => stop !== entry && !guarding.some((other) => isSameStop(stop, other)),
  );
  return [...guarding, ...added, ...params, entry];
}

function beginsWith(path: string, matchedPrefix: string): boolean {
  const isWhole =
    matchedPrefix === '' ||
    matchedPrefix.endsWith('/') ||
    path.length === matchedPrefix.length ||
    path[matchedPrefix.length] === '/';
  return isWhole && path.startsWith(matchedPrefix);
}
