// Lists what covers a route, for the checks of groups and guards. Listing everything for each route would be quadratic
// where thousands of groups or middleware share a prefix, so these lists leave out what a check does not need.

import { memoize } from '../matcher/cache.js';
import type { Variant } from '../matcher/pattern/variants.js';
import type { Candidate, GroupCandidate } from '../router/planning/candidates.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { collectForPattern } from '../router/planning/pattern-plan.js';
import { type Group, isForOwnRoutesOnly, runsForEveryRequest } from '../router/table/group.js';
import { Has } from '../router/table/router-node.js';
import type { MountedPattern } from './listing.js';

/** Of the groups with routes that share a prefix, this many from each end are looked at. Every guard is. */
export const MAX_GROUPS = 10;

/** By the list of a prefix's groups. Each check makes its own `MountedRouter`s, so nothing here outlives it. */
const pickedIn = memoize((_root: MountedRouter) => memoize(pick));

/** The groups, middleware and mounts that cover at least some paths of a pattern. */
export function candidatesFor(
  { router, pattern }: MountedPattern,
  method: string,
  variants: readonly Variant[],
): readonly Candidate[] {
  const pickGroups = (groups: readonly Group[]): readonly Group[] => pickedIn(router.root)(groups).all;
  return collectForPattern(router, pattern, { method, pickGroups }, variants).candidates;
}

/** Of those, only the groups that the route might not run: groups with routes, and guards with exceptions. */
export function selectiveGroupsFor(
  { router, pattern }: MountedPattern,
  method: string,
  variants: readonly Variant[],
): GroupCandidate[] {
  if (!router.root.node.has(Has.SelectiveGroups)) return [];
  const pickGroups = (groups: readonly Group[]): readonly Group[] => pickedIn(router.root)(groups).selective;
  const options = { method, pickGroups, onlyMountsWith: Has.SelectiveGroups };
  return collectForPattern(router, pattern, options, variants).candidates.filter((one) => one.status === 'group');
}

function pick(groups: readonly Group[]): Record<'all' | 'selective', readonly Group[]> {
  const isNearEnd = (at: number): boolean => at < MAX_GROUPS || at >= groups.length - MAX_GROUPS;
  const all = groups.filter((group, at) => isNearEnd(at) || runsForEveryRequest(group));
  return { all, selective: all.filter((group) => isForOwnRoutesOnly(group) || group.exceptions) };
}
