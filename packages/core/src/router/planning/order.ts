// The order in which things run. No other file states it.
//
// 1. Middleware and mounts run in their turn, and every group above one of them runs before it.
// 2. The end of the plan, be that a route or the way out, waits for the groups that `awaits` names, wherever they stand.
// 3. Middleware that stands above a group runs before that group, even where it would not have had its turn yet.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { End } from '../../matcher/pattern/variants.js';
import { type Group, isForAll } from '../table/group.js';
import { mayCallNext } from '../table/signature.js';
import { lastHandler } from '../table/step.js';
import type { Candidate, GroupCandidate, StopCandidate } from './candidates.js';
import { isSameOrInside, type MountedRouter } from './mounted-router.js';
import { type EntryStop, type GroupStop, isSameStop, type Stop } from './plan.js';

/** The stops for what a survey has found, without those of `param` callbacks. */
export function orderStops(candidates: readonly Candidate[], isAmbiguous: boolean): Stop[] {
  const end = candidates.findIndex(({ status }) => status === 'end');
  const last = (candidates[end] as StopCandidate).stop;
  const needs = candidates.some(({ status }) => status === 'group') ? needsOf(candidates, end, isAmbiguous) : [];

  // From the bottom up, since what runs depends on what runs below it.
  const stops: Stop[] = [last];
  let isAboveUse = false;
  let groupBelow: MountedRouter | null = null;
  for (let at = candidates.length - 1; at >= 0; at--) {
    const candidate = candidates[at] as Candidate;
    if (candidate.status === 'group') {
      if (needs[at] === 'never' || (needs[at] === 'before-use' && !isAboveUse)) continue;
      const due = groupStops(candidate, isAboveUse ? null : last).filter((stop) => !candidate.progress.hasPassed(stop));
      stops.push(...due);
      if (due.length > 0) groupBelow = candidate.mountMatch.router;
    } else if (at === end || (at < end && candidate.status === 'due')) {
      if (at < end) stops.push(candidate.stop);
      isAboveUse ||= isUse(candidate.stop);
    } else if (
      candidate.stop.kind === 'use' &&
      goesOn(candidate.stop) &&
      groupBelow &&
      isSameOrInside(groupBelow, candidate.within ?? groupBelow)
    ) {
      stops.push({ ...candidate.stop, isEarly: true });
      isAboveUse = true;
    }
  }
  stops.reverse();
  return stops.some(({ mountMatch }) => mountMatch.widePath !== null) ? withoutRepeats(stops) : stops;
}

/** For each item that is a group, whether it runs in any case, or only if middleware below it does. */
function needsOf(
  candidates: readonly Candidate[],
  end: number,
  isAmbiguous: boolean,
): ('always' | 'before-use' | 'never')[] {
  const last = (candidates[end] as StopCandidate).stop;
  const lastUse = candidates.findLastIndex(
    (candidate, at) => at < end && candidate.status === 'due' && isUse(candidate.stop),
  );
  const parents = new Map<Group, boolean>();
  return candidates.map((candidate, at) => {
    if (candidate.status !== 'group' || (candidate.answer.isExcepted && !isAmbiguous)) return 'never';
    const { group } = candidate.answer;
    // A nested group runs only where the one around it does.
    const parent = group.chain.at(-2);
    const parentRuns = !parent || candidate.progress.hasMet(parent) || parents.get(parent);
    if (parentRuns === undefined) return 'never';
    const runs = parentRuns && (at < lastUse || awaits(last, candidate, at < end, isAmbiguous));
    if (!group.spec.isGuard) parents.set(group, runs);
    return runs ? 'always' : 'before-use';
  });
}

/** Whether the end of a plan waits for a group that covers the request. */
function awaits(
  last: Stop,
  { answer: { group }, mountMatch }: GroupCandidate,
  isAbove: boolean,
  isAmbiguous: boolean,
): boolean {
  if (last.kind === 'error' || isUse(last)) return false;
  if (isForAll(group) || isAmbiguous || last.kind === 'wrong-method') return true;
  // A group is for the routes inside it, and shuts its prefix for whatever lies behind its router.
  if (last.kind === 'route' && mountMatch.router === last.mountMatch.router)
    return last.pattern.entry.groups.includes(group);
  return isAbove;
}

/** One for each reading of the prefix, the narrow one first. It runs last, so that what it leaves is for the route. */
function groupStops({ mountMatch, answer: { group, readings } }: GroupCandidate, next: Stop | null): GroupStop[] {
  const isNarrow =
    next?.kind === 'route' && next.mountMatch === mountMatch && readings.length > 1 && takesWhole(next, readings);
  const { steps } = group.spec;
  return (isNarrow ? readings.slice(0, 1) : readings).map((captures) => ({
    kind: 'group',
    mountMatch,
    steps,
    group,
    captures,
  }));
}

/**
 * Whether a route is going to use the values that a prefix captured by the narrow reading, so that the others do not
 * matter. `/pkg/@scope%2Fname` then meets its gate once, with the name whole. A route that may be a file server
 * splits the path for itself, which is worse if that moves a value into another capture.
 */
function takesWhole({ pattern, captures, steps }: EntryStop, readings: readonly CaptureValues[]): boolean {
  const [narrow = {}] = readings;
  const values = Object.values(captures);
  if (!Object.values(narrow).every((value) => values.includes(value))) return false;

  const last = lastHandler(steps);
  const takesRest = pattern.variants.some(({ ends }) => ends & End.More);
  const takesNext = !last || mayCallNext(last);
  const isMoved = readings.some((other) =>
    Object.entries(other).some(([name, value]) => !narrow[name]?.startsWith(value)),
  );
  return isMoved ? !takesRest && !takesNext : !takesRest || !takesNext;
}

function isUse({ kind }: Stop): boolean {
  return kind === 'use' || kind === 'mount';
}

/** Middleware that cannot pass a request on, such as a 404 page, would take it from a route above. */
function goesOn({ steps }: Stop): boolean {
  return steps.some((step) => step.takesNext || step.call.length === 0);
}

/** A mounted router is walked once for each reading of the path, but what is the same in two of them runs once. */
function withoutRepeats(stops: readonly Stop[]): Stop[] {
  const isRepeat = (stop: Stop, at: number): boolean =>
    (stop.kind === 'group' || stop.kind === 'use') && stops.findIndex((other) => isSameStop(other, stop)) < at;
  return stops.filter((stop, at) => !isRepeat(stop, at));
}
