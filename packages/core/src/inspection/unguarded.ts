// Routes that answer, without a group's middleware, paths that lie under its prefix.

import { sampleOf } from '../matcher/comparing/sample.js';
import { ANY_METHOD } from '../matcher/matching/mask.js';
import { PathError } from '../matcher/path/path-error.js';
import { encodeLiteral } from '../matcher/path/wide.js';
import type { Segment } from '../matcher/pattern/syntax.js';
import { End, type Variant } from '../matcher/pattern/variants.js';
import type { Candidate, GroupCandidate } from '../router/planning/candidates.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { orderStops } from '../router/planning/order.js';
import { collectForPattern } from '../router/planning/pattern-plan.js';
import type { Stop } from '../router/planning/plan.js';
import { Covers } from '../router/planning/query.js';
import type { Route } from '../router/table/entry.js';
import { type Group, isForAll } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { mayCallNext } from '../router/table/signature.js';
import { lastHandler, type Step, withItsNeeds } from '../router/table/step.js';
import type { Table } from '../router/table/table.js';
import { dryRun } from './dry-run.js';
import { describeRoutePlace, groupPlace, type Listed, namesIn, patternOf, trailOf } from './listing.js';
import type { Finding } from './problem.js';

/** One wide route can meet any number of groups. The first few make the point. */
export const MOST_GROUPS = 10;

/** A group with routes and middleware, and its prefix as the outermost router sees it. */
interface Near {
  readonly group: Group;
  readonly router: MountedRouter;
  readonly whole: readonly Variant[];
}

/** Whether a group has middleware that only its own routes get. */
export function isOptIn(group: Group): boolean {
  return !isForAll(group) && group.spec.steps.length > 0;
}

export function findUnguarded(listed: Listed): Finding[] {
  const { route, pattern, router } = listed;
  const { root: top } = router;
  if (route.isPublic || !pattern.listedVariants || !top.node.hasGroups) return [];
  const asked = { method: someMethod(route), mostAlike: MOST_GROUPS };
  const { candidates: items } = collectForPattern(router, pattern, asked, pattern.listedVariants);
  // The groups with routes stay in, so that the plan shows which of them run wherever they cover.
  const sure = items.filter(
    (item) => item.covers !== Covers.Sometimes || (item.status === 'group' && isOptIn(item.answer.group)),
  );
  const stops = orderStops(sure, false);
  const near = missedGroups(sure, stops);

  const paths = router.seenFrom(top, pattern.listedVariants);
  const covers = (one: Near): boolean =>
    one.group.chain.every(({ variants }) => top.table.comparer.liesUnder(paths, one.router.seenFrom(top, variants)));
  const over = near.filter(covers);
  const missed = over.find((group) => !isReplaced(group, listed, items, stops));
  if (missed) return [outsideGroup(listed, missed)];
  const findings: Finding[] = [];
  for (const group of near) {
    const finding = over.includes(group) ? null : widerRoute(listed, paths, group);
    if (finding && findings.push(finding) === MOST_GROUPS) break;
  }
  return findings;
}

/** The groups that some paths of a route may lie under, and that do not run for it. Of those with one prefix, the first. */
function missedGroups(items: readonly Candidate[], stops: readonly Stop[]): Near[] {
  const groups = items.flatMap((item) => (item.status === 'group' ? item : []));
  const met = new Set(groups.map(({ answer }) => answer.group));
  const isMissed = ({ answer: { group }, mountMatch: level }: GroupCandidate): boolean =>
    isOptIn(group) &&
    group.chain.every((outer) => met.has(outer)) &&
    !stops.some((stop) => stop.kind === 'group' && stop.group === group && stop.mountMatch.router === level.router);
  const keyOf = ({ answer, mountMatch: level }: GroupCandidate): string =>
    `${level.router.id} ${answer.group.spec.text}`;
  const firsts = new Map<string, GroupCandidate>();
  for (const item of groups) if (!firsts.has(keyOf(item)) && isMissed(item)) firsts.set(keyOf(item), item);
  return [...firsts.values()].map(nearOf);
}

/** Whether the route has middleware for the same place, by a group of its own or a guard, or the same middleware. */
function isReplaced(missed: Near, listed: Listed, items: readonly Candidate[], stops: readonly Stop[]): boolean {
  const { router, pattern, route } = listed;
  const { comparer, wideComparer } = router.root.table;
  const paths = router.seenFrom(router.root, pattern.listedVariants ?? []);
  const inside = trailOf(listed).flatMap((placed) => placed.pattern.entry.groups);
  const isOwn = ({ group, whole }: Near): boolean =>
    inside.includes(group) ||
    (group.spec.isGuard && (comparer.liesUnder(paths, whole) || wideComparer.liesUnder(paths, whole)));
  const own = items.flatMap((item) => (item.status === 'group' ? nearOf(item) : [])).filter(isOwn);
  const hasOwn = own.some(({ group, whole }) => group.spec.steps.length > 0 && comparer.liesUnder(whole, missed.whole));
  const used = stops.flatMap(({ kind, steps }) => (kind === 'use' || kind === 'route' ? steps : []));
  return hasOwn || runsAll(missed.group, [...own.flatMap(({ group }) => group.spec.steps), ...used, ...route.steps]);
}

function nearOf({ answer: { group }, mountMatch: { router } }: GroupCandidate): Near {
  return { group, router, whole: router.seenFrom(router.root, group.variants) };
}

function runsAll({ spec }: Group, steps: readonly Step[]): boolean {
  const isSame = (one: Step, other: Step): boolean =>
    one.call === other.call || (one.kind === 'unloaded' && one.name === other.name);
  return spec.steps.every((step) => steps.flatMap(withItsNeeds).some((other) => isSame(step, other)));
}

function outsideGroup(listed: Listed, { group, router }: Near): Finding {
  const {
    route,
    pattern,
    router: { table },
  } = listed;
  const whole = patternOf(listed);
  const message = (): string =>
    `${describeRoutePlace(listed)} lies under ${groupPlace(router, group)} but is not inside it, so it runs without ${namesIn(group.spec.steps)}. ` +
    'Move it into the group, or give it { public: true } if that is meant.';
  // An app whose route sits in some other group with middleware, or in an exclusive router, has to go on starting.
  const isFatal = !pattern.entry.groups.some(({ spec }) => spec.steps.length > 0) && !table.dropIn?.pickOne;
  return {
    kind: 'outside-group',
    level: 'warning',
    isFatal,
    table,
    subject: route,
    key: whole,
    pattern: whole,
    message,
  };
}

function widerRoute(listed: Listed, paths: readonly Variant[], near: Near): Finding | null {
  const {
    route,
    router: { table },
  } = listed;
  const top = listed.router.root.table;
  for (const own of paths) {
    for (const prefix of near.whole) {
      const path =
        top.comparer.mayMeet([own], [prefix]) &&
        sharedPaths(top, own, prefix).find((path) => isOpen(listed, near, path));
      if (!path) continue;
      const last = lastHandler(route.steps);
      const isCaptured = (segment: Segment | undefined): boolean =>
        segment ? segment.kind === 'capture' || segment.kind === 'mixed' : own.rest?.decoded === true;
      // A page at `/:slug` takes the prefix itself, but nothing under it.
      const reachesUnder = own.segments.length > prefix.segments.length || (own.ends & End.More) !== 0;
      const isUsed =
        reachesUnder &&
        prefix.segments.some((segment, at) => segment.kind === 'literal' && isCaptured(own.segments[at]));
      const level = isUsed || (last && last.kind !== 'unloaded' && mayCallNext(last)) ? 'warning' : 'notice';
      const { group, router } = near;
      const pattern = patternOf(listed);
      const message = (): string =>
        `${describeRoutePlace(listed)} also takes paths under ${groupPlace(router, group)}, such as ${path}, and answers them without ${namesIn(group.spec.steps)}. ` +
        `Add guard('${group.spec.text.replaceAll('\\', '\\\\')}', [${namesIn(group.spec.steps)}])${router.parent ? ' beside that group' : ''}, ` +
        'or give the route { public: true } if that is meant.';
      const key = `${pattern} ${wholePattern(router.basePattern, group.spec.text)}`;
      return { kind: 'wider-route', level, isFatal: false, table, subject: route, key, pattern, message };
    }
  }
  return null;
}

/** A few paths that both may match. The group's own routes may take some of them. */
function sharedPaths({ reader }: Table, own: Variant, prefix: Variant): string[] {
  const values: string[] = [];
  for (let at = 0; at < Math.max(own.segments.length, prefix.segments.length); at++) {
    const segments = [prefix.segments[at], own.segments[at]].filter((segment) => segment !== undefined);
    const value = segments
      .map((segment) => sampleOf(segment, reader))
      .find((sample) => sample && segments.every((segment) => reader.read(segment, sample, {})));
    if (!value || /\p{Cs}/u.test(value)) return [];
    values.push(value);
  }
  const stem = values.map((value) => `/${encodeLiteral(value)}`).join('');
  return [...(own.ends & End.More ? ['/x', '/x/y', '/x/y/z'] : []), '', '/'].map((tail) => stem + tail).filter(Boolean);
}

/** Whether the route would get the path with neither the group nor anything in its place having run. */
function isOpen({ router, route }: Listed, near: Near, path: string): boolean {
  const steps: Step[] = [];
  try {
    for (const stop of dryRun(router.root, someMethod(route), path)) {
      const group = stop.kind === 'group' ? stop.group : null;
      if (group === near.group || (group?.spec.isGuard && group.spec.text === near.group.spec.text)) return false;
      steps.push(...stop.steps);
      if (stop.kind !== 'route') continue;
      if (stop.pattern.entry.routes.includes(route)) return !runsAll(near.group, steps);
      const last = lastHandler(stop.steps);
      if (last && !mayCallNext(last)) return false;
    }
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
  return false;
}

/** A method that the route answers, for an example request. */
function someMethod({ methods: [first = ANY_METHOD] }: Route): string {
  return first === ANY_METHOD ? 'GET' : first;
}
