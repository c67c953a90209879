// Decides which middleware, groups and mounts run for a request, and in what order.
//
// 1. Middleware and mounts run in the order declared, each after every covering group that is declared above it.
// 2. The last stop, a route or the exit, also waits for some groups declared below it: see `mustRunBeforeEnd`.
// 3. If a group is brought forward by rule 2, so is the middleware above it, such as the session that a guard reads.
// 4. A file server, a sub-app or a host's router waits for the guards below it too: see `early.ts`.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { End } from '../../matcher/pattern/variants.js';
import { type Group, runsForEveryRequest } from '../table/group.js';
import { canPassOn, lastHandler } from '../table/step.js';
import type { Candidate, GroupCandidate, StopCandidate } from './candidates.js';
import { asEarly, isGuard, isServer, withServersAfterGuards } from './early.js';
import { withParams } from './make-stops.js';
import { isSameOrInside, type MountedRouter } from './mounted-router.js';
import { withNeeds } from './needs.js';
import { type EntryStop, type GroupStop, isSameStop, type Stop } from './plan.js';

type When = 'always' | 'before-use' | 'never';

export function planFrom(candidates: readonly Candidate[], isAmbiguous: boolean): Stop[] {
  return withNeeds(withParams(orderStops(candidates, isAmbiguous)));
}

/** Turns candidates into stops, still without those for `param` callbacks and `needs()`. */
export function orderStops(candidates: readonly Candidate[], isAmbiguous: boolean): Stop[] {
  const end = candidates.findIndex(({ status }) => status === 'end');
  const last = (candidates[end] as StopCandidate).stop;
  const hasGroups = candidates.some(({ status }) => status === 'group');
  const whenRuns = hasGroups ? whenGroupsRun(candidates, end, last, isAmbiguous) : [];

  // Work backwards, since whether a candidate runs depends on what runs after it.
  const stops: Stop[] = [last];
  let isAboveUse = false;
  let groupBelow: MountedRouter | null = null;
  let isAboveGuard = false;
  for (let at = candidates.length - 1; at >= 0; at--) {
    const candidate = candidates[at] as Candidate;
    if (candidate.status === 'group') {
      if (whenRuns[at] === 'never' || (whenRuns[at] === 'before-use' && !isAboveUse)) continue;
      const due = groupStops(candidate, isAboveUse ? null : last).filter((stop) => !candidate.progress.hasPassed(stop));
      stops.push(...due);
      if (due.length > 0) groupBelow = candidate.mountMatch.router;
      isAboveGuard ||= due.some(isGuard);
    } else if (at === end || (at < end && candidate.status === 'due')) {
      if (at < end) stops.push(candidate.stop);
      isAboveUse ||= isUse(candidate.stop);
    } else if (candidate.stop.kind === 'use' && isInScope(groupBelow, candidate)) {
      const { stop } = candidate;
      // A file server or a 404 page that ran early would respond in place of the route.
      const isAfterRoute = at > end && (last.kind === 'route' || isServer(last));
      if (stop.steps.some(canPassOn) ? isAfterRoute && isServer(stop) : !(isAfterRoute && isAboveGuard)) continue;
      stops.push(asEarly(stop));
      isAboveUse = true;
    }
  }
  stops.reverse();
  const distinct = stops.some(({ mountMatch }) => mountMatch.widePath !== null) ? withoutRepeats(stops) : stops;
  return isAboveGuard ? withServersAfterGuards(distinct) : distinct;
}

/** For each candidate that is a group: whether it always runs, or only if some middleware declared below it runs. */
function whenGroupsRun(candidates: readonly Candidate[], end: number, last: Stop, isAmbiguous: boolean): When[] {
  const lastUse = candidates.findLastIndex((one, at) => at < end && one.status === 'due' && isUse(one.stop));
  const parents = new Map<Group, boolean>();
  return candidates.map((candidate, at) => {
    if (candidate.status !== 'group' || (candidate.covering.isExcepted && !isAmbiguous)) return 'never';
    const { group } = candidate.covering;
    // A nested group runs only if the group around it runs, or has already run.
    const parent = group.chain.at(-2);
    const parentRuns = !parent || candidate.progress.hasRun(parent) || parents.get(parent);
    if (parentRuns === undefined) return 'never';
    const runs = parentRuns && (at < lastUse || mustRunBeforeEnd(last, candidate, at < end, isAmbiguous));
    if (!group.spec.isGuard) parents.set(group, runs);
    return runs ? 'always' : 'before-use';
  });
}

/** Whether a covering group has to run before the plan's last stop. `isAbove` says that the group is declared first. */
function mustRunBeforeEnd(last: Stop, candidate: GroupCandidate, isAbove: boolean, isAmbiguous: boolean): boolean {
  const { group } = candidate.covering;
  if (last.kind === 'error' || (isUse(last) && !isServer(last))) return false;
  if (runsForEveryRequest(group) || isAmbiguous || last.kind === 'wrong-method') return true;
  // In its own router, a group protects only its own routes. For anything else, it runs if it is declared first.
  if (last.kind === 'route' && candidate.mountMatch.router === last.mountMatch.router)
    return last.pattern.entry.groups.includes(group);
  return isAbove;
}

/**
 * Makes a group's stops: one for each set of captures in `readings`, as an ambiguous path can give several. The first
 * set is the one that routes match. The caller reverses the stops, so it runs last, and the route sees its results.
 */
function groupStops({ mountMatch, covering: { group, readings } }: GroupCandidate, next: Stop | null): GroupStop[] {
  const isOwnRoute = next?.kind === 'route' && next.mountMatch === mountMatch;
  const needed =
    isOwnRoute && readings.length > 1 && usesNarrowCaptures(next, readings) ? readings.slice(0, 1) : readings;
  return needed.map((captures) => ({ kind: 'group', mountMatch, steps: group.spec.steps, group, captures }));
}

/**
 * Whether a guard need check only `readings[0]`, because the route captures the same values. A guard on `/pkg/:name`
 * then checks `/pkg/@scope%2Fname` as `@scope/name`, and not also as `@scope`. False if the route may be a file server,
 * which could split the path again.
 */
function usesNarrowCaptures({ pattern, captures, steps }: EntryStop, readings: readonly CaptureValues[]): boolean {
  const [narrow = {}] = readings;
  const values = Object.values(captures);
  if (!Object.values(narrow).every((value) => values.includes(value))) return false;

  const last = lastHandler(steps);
  const takesRest = pattern.variants.some(({ ends }) => ends & End.More);
  const takesNext = !last || canPassOn(last);
  const isMoved = readings.some((other) =>
    Object.entries(other).some(([name, value]) => !narrow[name]?.startsWith(value)),
  );
  // A route looks like a file server if it ends in `*` and takes `next`. Either is enough if another reading of the
  // path gives a capture a different value, and not just a shorter one (`isMoved`).
  const mayBeFileServer = isMoved ? takesRest || takesNext : takesRest && takesNext;
  return !mayBeFileServer;
}

function isInScope(router: MountedRouter | null, { scope }: StopCandidate): boolean {
  return router !== null && (scope === null || isSameOrInside(router, scope));
}

function isUse({ kind }: Stop): boolean {
  return kind === 'use' || kind === 'mount';
}

/** Drops duplicate stops, which arise if an ambiguous path, like `//api/x`, leads into one router in several ways. */
function withoutRepeats(stops: readonly Stop[]): Stop[] {
  const isRepeat = (stop: Stop, at: number): boolean =>
    (stop.kind === 'group' || stop.kind === 'use') && stops.findIndex((other) => isSameStop(other, stop)) < at;
  return stops.filter((stop, at) => !isRepeat(stop, at));
}
