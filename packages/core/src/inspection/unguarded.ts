// Finds routes that handle paths under a group's prefix without running that group's middleware.

import { sampleOf } from '../matcher/comparing/sample.js';
import { ANY_METHOD } from '../matcher/matching/mask.js';
import { PathError } from '../matcher/path/path-error.js';
import { encodeLiteral } from '../matcher/path/wide.js';
import type { Segment } from '../matcher/pattern/syntax.js';
import { End, type Variant } from '../matcher/pattern/variants.js';
import type { Candidate, GroupCandidate } from '../router/planning/candidates.js';
import { dryRun } from '../router/planning/dry-run.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { orderStops } from '../router/planning/order.js';
import type { Stop } from '../router/planning/plan.js';
import { Covers } from '../router/planning/query.js';
import type { Route } from '../router/table/entry.js';
import { mayCallNext } from '../router/table/function-source.js';
import { type Group, isForOwnRoutesOnly } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { lastHandler, type Step, withItsNeeds } from '../router/table/step.js';
import type { Table } from '../router/table/table.js';
import { candidatesFor, MAX_GROUPS, selectiveGroupsFor } from './covering-groups.js';
import { type Finding, routeFinding } from './finding.js';
import {
  groupWithSource,
  joinNames,
  type MountedRoute,
  mountChainOf,
  routeWithSource,
  wholePatternOf,
} from './listing.js';

/** A group, with its router and its prefix as seen from the root router. */
interface MountedGroup {
  readonly group: Group;
  readonly router: MountedRouter;
  readonly prefixVariants: readonly Variant[];
}

export function findUnguarded(mounted: MountedRoute): Finding[] {
  const { route, pattern, router } = mounted;
  const { root } = router;
  if (route.isPublic || !pattern.listedVariants) return [];
  const method = exampleMethod(route);
  if (!mayMissGroup(mounted, selectiveGroupsFor(mounted, method, pattern.listedVariants))) return [];
  const candidates = candidatesFor(mounted, method, pattern.listedVariants);
  // Drop whatever covers only some of the route's paths, except groups with routes: those are what is being checked.
  const sure = candidates.filter(
    (candidate) =>
      candidate.covers !== Covers.Sometimes ||
      (candidate.status === 'group' && isForOwnRoutesOnly(candidate.covering.group)),
  );
  const stops = orderStops(sure, false);
  const skipped = missedGroups(sure, stops);

  const paths = router.seenFrom(root, pattern.listedVariants);
  const covers = (one: MountedGroup): boolean =>
    one.group.chain.every(({ variants }) => root.table.comparer.isUnder(paths, one.router.seenFrom(root, variants)));
  const covering = skipped.filter(covers);
  const missed = covering.find((group) => !hasEquivalentMiddleware(group, mounted, candidates, stops));
  if (missed) return [outsideGroupFinding(mounted, missed)];
  const findings: Finding[] = [];
  for (const group of skipped) {
    const finding = covering.includes(group) ? null : findWiderRoute(mounted, paths, group);
    // A route such as `/*` can overlap any number of groups.
    if (finding && findings.push(finding) === MAX_GROUPS) break;
  }
  return findings;
}

/** Whether any of the groups has routes, and is not around this route or one of its mounts. */
function mayMissGroup(mounted: MountedRoute, groups: readonly GroupCandidate[]): boolean {
  const mountChain = mountChainOf(mounted);
  return groups.some(
    ({ covering: { group }, mountMatch }) =>
      isForOwnRoutesOnly(group) &&
      !mountChain.some(({ router, pattern }) => router === mountMatch.router && pattern.entry.groups.includes(group)),
  );
}

/** Returns the groups that overlap a route's paths but do not run for it: only the first for each prefix. */
function missedGroups(candidates: readonly Candidate[], stops: readonly Stop[]): MountedGroup[] {
  const groups = candidates.flatMap((candidate) => (candidate.status === 'group' ? candidate : []));
  const matched = new Set(groups.map(({ covering }) => covering.group));
  const isMissed = ({ covering: { group }, mountMatch }: GroupCandidate): boolean =>
    isForOwnRoutesOnly(group) &&
    group.chain.every((parent) => matched.has(parent)) &&
    !stops.some(
      (stop) => stop.kind === 'group' && stop.group === group && stop.mountMatch.router === mountMatch.router,
    );
  const keyOf = ({ covering, mountMatch }: GroupCandidate): string =>
    `${mountMatch.router.id} ${covering.group.spec.text}`;
  const firstByPrefix = new Map<string, GroupCandidate>();
  for (const candidate of groups)
    if (!firstByPrefix.has(keyOf(candidate)) && isMissed(candidate)) firstByPrefix.set(keyOf(candidate), candidate);
  return [...firstByPrefix.values()].map(toMountedGroup);
}

/**
 * Whether a route is protected although the group `missed` does not run for it: it has a group or guard of its own at
 * or under that group's prefix, or it runs the same middleware some other way.
 */
function hasEquivalentMiddleware(
  missed: MountedGroup,
  mounted: MountedRoute,
  candidates: readonly Candidate[],
  stops: readonly Stop[],
): boolean {
  const { router, pattern, route } = mounted;
  const { comparer, wideComparer } = router.root.table;
  const paths = router.seenFrom(router.root, pattern.listedVariants ?? []);
  const inside = mountChainOf(mounted).flatMap((link) => link.pattern.entry.groups);
  const isOwn = ({ group, prefixVariants }: MountedGroup): boolean =>
    inside.includes(group) ||
    (group.spec.isGuard && (comparer.isUnder(paths, prefixVariants) || wideComparer.isUnder(paths, prefixVariants)));
  const own = candidates
    .flatMap((candidate) => (candidate.status === 'group' ? toMountedGroup(candidate) : []))
    .filter(isOwn);
  const hasOwn = own.some(
    ({ group, prefixVariants }) =>
      group.spec.steps.length > 0 && comparer.isUnder(prefixVariants, missed.prefixVariants),
  );
  const used = stops.flatMap(({ kind, steps }) => (kind === 'use' || kind === 'route' ? steps : []));
  return (
    hasOwn ||
    includesGroupMiddleware(missed.group, [...own.flatMap(({ group }) => group.spec.steps), ...used, ...route.steps])
  );
}

function toMountedGroup({ covering: { group }, mountMatch: { router } }: GroupCandidate): MountedGroup {
  return { group, router, prefixVariants: router.seenFrom(router.root, group.variants) };
}

function includesGroupMiddleware({ spec }: Group, steps: readonly Step[]): boolean {
  const isSame = (one: Step, other: Step): boolean =>
    one.call === other.call || (one.kind === 'unloaded' && one.name === other.name);
  return spec.steps.every((step) => steps.flatMap(withItsNeeds).some((other) => isSame(step, other)));
}

function outsideGroupFinding(mounted: MountedRoute, { group, router }: MountedGroup): Finding {
  const message = (): string =>
    `${routeWithSource(mounted)} is under the prefix of ${groupWithSource(router, group)} but is not inside it, so it runs without ${joinNames(group.spec.steps)}. ` +
    'Move it into the group, or give it { public: true } if that is intended.';
  return routeFinding(mounted, 'outside-group', 'warning', message);
}

function findWiderRoute(mounted: MountedRoute, paths: readonly Variant[], skipped: MountedGroup): Finding | null {
  const rootTable = mounted.router.root.table;
  for (const variant of paths) {
    for (const prefix of skipped.prefixVariants) {
      const path =
        rootTable.comparer.mayOverlap([variant], [prefix]) &&
        sharedPaths(rootTable, variant, prefix).find((path) => bypassesGroup(mounted, skipped, path));
      if (!path) continue;
      const last = lastHandler(mounted.route.steps);
      const isCaptured = (segment: Segment | undefined): boolean =>
        segment ? segment.kind === 'capture' || segment.kind === 'mixed' : variant.rest?.decoded === true;
      // A route such as `/:slug` matches the prefix `/admin` itself, but nothing under it.
      const reachesUnder = variant.segments.length > prefix.segments.length || (variant.ends & End.More) !== 0;
      const capturesPrefix =
        reachesUnder &&
        prefix.segments.some((segment, at) => segment.kind === 'literal' && isCaptured(variant.segments[at]));
      const level = capturesPrefix || (last && last.kind !== 'unloaded' && mayCallNext(last)) ? 'warning' : 'notice';
      const { group, router } = skipped;
      const message = (): string =>
        `${routeWithSource(mounted)} also matches paths under ${groupWithSource(router, group)}, such as ${path}, and handles them without ${joinNames(group.spec.steps)}. ` +
        `Add guard('${group.spec.text.replaceAll('\\', '\\\\')}', [${joinNames(group.spec.steps)}])${router.parent ? ' beside that group' : ''}, ` +
        'or give the route { public: true } if that is intended.';
      const key = `${wholePatternOf(mounted)} ${wholePattern(router.basePattern, group.spec.text)}`;
      return { ...routeFinding(mounted, 'wider-route', level, message), key };
    }
  }
  return null;
}

/** Example paths for both a route and a group's prefix. Several, as the group's own routes may take some. */
function sharedPaths({ reader }: Table, variant: Variant, prefix: Variant): string[] {
  const values: string[] = [];
  for (let at = 0; at < Math.max(variant.segments.length, prefix.segments.length); at++) {
    const segments = [prefix.segments[at], variant.segments[at]].filter((segment) => segment !== undefined);
    const value = segments
      .map((segment) => sampleOf(segment, reader))
      .find((sample) => sample && segments.every((segment) => reader.read(segment, sample, {})));
    if (!value || /\p{Cs}/u.test(value)) return [];
    values.push(value);
  }
  const stem = values.map((value) => `/${encodeLiteral(value)}`).join('');
  return [...(variant.ends & End.More ? ['/x', '/x/y', '/x/y/z'] : []), '', '/']
    .map((tail) => stem + tail)
    .filter(Boolean);
}

/** Whether `path` reaches the route without running the group, a guard on its prefix, or the same middleware. */
function bypassesGroup({ router, route }: MountedRoute, skipped: MountedGroup, path: string): boolean {
  const steps: Step[] = [];
  try {
    for (const stop of dryRun(router.root, exampleMethod(route), path)) {
      const group = stop.kind === 'group' ? stop.group : null;
      if (group === skipped.group || (group?.spec.isGuard && group.spec.text === skipped.group.spec.text)) return false;
      steps.push(...stop.steps);
      if (stop.kind !== 'route') continue;
      if (stop.pattern.entry.routes.includes(route)) return !includesGroupMiddleware(skipped.group, steps);
      const last = lastHandler(stop.steps);
      if (last && !mayCallNext(last)) return false;
    }
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
  return false;
}

/** Returns a method that the route handles, for an example request. */
function exampleMethod({ methods: [first = ANY_METHOD] }: Route): string {
  return first === ANY_METHOD ? 'GET' : first;
}
