import { type PathSet, pathSetsOf } from '../matcher/comparing/compare.js';
import { examplePath } from '../matcher/comparing/sample.js';
import { matchVariant } from '../matcher/matching/match-variant.js';
import { readPath } from '../matcher/path/read.js';
import { End, type Variant } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { type Entry, type EntryPattern, yieldsHeadTo } from '../router/table/entry.js';
import type { Table } from '../router/table/table.js';
import { actsAsMiddleware, endsRequest, is405Fallback } from './calls-next.js';
import { type Finding, routeFinding } from './finding.js';
import { type MountedRoute, mountChainOf, routeWithSource } from './listing.js';
import { pathSetBelow, similarEntries } from './similar-entries.js';

/** An earlier route that matches paths of a later one. `isCertain` means that it never passes the request on. */
interface HidingRoute extends MountedRoute {
  readonly isCertain: boolean;
}

/** Reports a route if earlier routes match all its requests, like `/users/me` after `/users/:id`. Null when unsure. */
export function findUnreachable(mounted: MountedRoute): Finding | null {
  const { pattern, route, router } = mounted;
  const { mount } = router.table.settings;
  // The paths of a RegExp route are unknown, so it is never reported.
  if (!pattern.listedVariants && pattern.variants.every(({ segments }) => segments.length <= mount.length)) return null;
  const hidingRoutes: HidingRoute[] = [];
  for (const pathSet of pathSetsOf(pattern.variants)) {
    for (const method of route.methods) {
      const hiding = findHidingRoute(mounted, method, pathSet);
      if (!hiding || is405Fallback(mounted, hiding)) return null;
      if (!hidingRoutes.some((known) => known.route === hiding.route)) hidingRoutes.push(hiding);
    }
  }
  const level = hidingRoutes.every(({ isCertain }) => isCertain) ? 'warning' : 'notice';
  return routeFinding(mounted, 'unreachable', level, () => messageFor(mounted, hidingRoutes));
}

/** Finds an earlier route that matches a whole `PathSet` of this route's. Prefers one that never calls `next`. */
export function findHidingRoute(
  mounted: MountedRoute,
  method: string,
  { segments, end }: PathSet,
): HidingRoute | undefined {
  const mountChain = mountChainOf(mounted);
  let uncertain: HidingRoute | undefined;
  for (const [at, { router, pattern }] of mountChain.entries()) {
    const ignoresCase = mountChain.slice(at).some((link) => link.router.table.reader.ignoreCase);
    const search = { method, ignoresCase, later: mounted, hidden: pattern === mounted.pattern ? pattern : null };
    const pathSets = pathSetsOf(mounted.router.seenFrom(router, [{ segments, ends: end, rest: null }]));
    const found = pathSets.map((pathSet) => findHidingRouteIn(router, pattern.entry, pathSet, search));
    const hiding = found.includes(undefined) ? undefined : (found.find((one) => !one?.isCertain) ?? found[0]);
    if (hiding?.isCertain) return hiding;
    uncertain ??= hiding;
  }
  return uncertain;
}

interface Search {
  readonly later: MountedRoute;
  readonly method: string;
  /** Whether the later route ignores case. If so, only a route that also ignores case can hide it. */
  readonly ignoresCase: boolean;
  readonly hidden: EntryPattern | null;
}

/** Looks for a route that matches all of `pathSet`, among a router's entries above `before`, or all if that is null. */
function findHidingRouteIn(
  router: MountedRouter,
  before: Entry | null,
  pathSet: PathSet,
  search: Search,
): HidingRoute | undefined {
  const { table } = router;
  const { later, method, hidden } = search;
  if (table.rules.pickOne || (!before && table.rules.isForSomeHosts())) return undefined;
  if (search.ignoresCase && !table.reader.ignoreCase) return undefined;
  const candidates = similarEntries(router, method, pathSet);

  const yields = hidden && method === 'HEAD' && table.rules.prefersHeadRoute;
  const getRoute = yields ? candidates.find(({ pattern }) => yieldsHeadTo(pattern, hidden)) : undefined;
  const endIndex = Math.min(before?.index ?? Infinity, getRoute?.pattern.entry.index ?? Infinity);

  let uncertain: HidingRoute | undefined;
  for (const { pattern, variant, route, endings } of candidates) {
    const { entry } = pattern;
    if (entry.index >= endIndex) break;
    let hiding: HidingRoute | undefined;
    if (entry.kind === 'mount') {
      const isWhole = pattern.variants.length === 1 && table.comparer.matchesAll(variant, pathSet);
      const below = isWhole && pathSetBelow(entry, variant, pathSet);
      if (below) hiding = findHidingRouteIn(router.childAt(pattern), null, below, { ...search, hidden: null });
    } else if (route) {
      const place = before === null ? 'earlierMount' : 'sameRouter';
      endings[place] ??= endsRequest(router, pattern, method, before === null);
      const isCertain = endings[place];
      if ((uncertain && !isCertain) || actsAsMiddleware(route, later) || !matchesPathSet(table, variant, pathSet))
        continue;
      hiding = { ...route, isCertain };
    }
    if (hiding?.isCertain) return hiding;
    uncertain ??= hiding;
  }
  return uncertain;
}

function matchesPathSet({ comparer, settings }: Table, variant: Variant, pathSet: PathSet): boolean {
  if (!variant.isApproximate) return comparer.matchesAll(variant, pathSet);
  // The earlier pattern cannot be compared, only run. So test it only if the later route has a single, literal path. A
  // RegExp, which has no known segments, is never taken to match.
  const isKnown = variant.segments.length > settings.mount.length;
  const isOnePath = pathSet.end !== End.More && pathSet.segments.every(({ kind }) => kind === 'literal');
  const path = isOnePath && isKnown ? examplePath(pathSet, comparer.reader) : null;
  return path !== null && !path.includes('%') && variant.matchPath?.(path) != null;
}

function messageFor(mounted: MountedRoute, hidingRoutes: readonly HidingRoute[]): string {
  const example = examplePathOf(mounted);
  const isOne = hidingRoutes.length === 1;
  const cause =
    `${hidingRoutes.map(routeWithSource).join(' and ')} ${isOne ? 'comes first and matches' : 'come first and together match'} ` +
    `every request that it could${example ? `, such as ${example}` : ''}`;
  const fix = `Move it above ${isOne ? 'that route' : 'them'}, or remove it.`;
  if (hidingRoutes.every(({ isCertain }) => isCertain))
    return `${routeWithSource(mounted)} is never reached: ${cause}. ${fix}`;
  return `${routeWithSource(mounted)} is hidden: ${cause}. It is reached only if an earlier handler calls next(). ${fix}`;
}

function examplePathOf({ router, pattern }: MountedRoute): string | undefined {
  const { reader } = router.table;
  const isExample = (pathSet: PathSet): boolean => {
    const path = readPath(examplePath(pathSet, reader) ?? '', Infinity);
    return path !== null && pattern.variants.some((variant) => matchVariant(variant, path, reader));
  };
  const own = pathSetsOf(pattern.listedVariants ?? pattern.variants).find(isExample);
  const [whole] = own ? router.seenFrom(router.root, [{ segments: own.segments, ends: own.end, rest: null }]) : [];
  if (!own || !whole || whole.isApproximate) return undefined;
  return examplePath({ segments: whole.segments, end: own.end }, reader) ?? undefined;
}
