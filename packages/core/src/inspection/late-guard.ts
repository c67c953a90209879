// Finds guards that are declared below a route that they cover, where the order is probably a mistake.

import { isGuard, useWithoutNextError } from '../router/planning/early.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { orderStops } from '../router/planning/order.js';
import { type EntryStop, entryAt, type GroupStop, isSameStop, type Stop } from '../router/planning/plan.js';
import type { Entry, Route } from '../router/table/entry.js';
import { runsForEveryRequest } from '../router/table/group.js';
import { Has } from '../router/table/router-node.js';
import { formatSource } from '../router/table/source.js';
import { canPassOn } from '../router/table/step.js';
import { candidatesFor } from './covering-groups.js';
import { type Finding, routeFinding } from './finding.js';
import {
  groupWithSource,
  joinNames,
  listMounted,
  listRoutes,
  type MountedPattern,
  type MountedRoute,
  mountChainOf,
  routeWithSource,
} from './listing.js';

/**
 * Reports a route that has a `use()` and then a guard declared below it. The guard has to run before the route, and so
 * does the middleware above the guard. So the `use()` runs before the route, which the app may not expect.
 */
export function findLateGuard(mounted: MountedRoute): Finding | null {
  const { router, pattern, route } = mounted;
  if (!router.mayHaveGroupAfter(pattern.entry) || !mountChainOf(mounted).some(mayHaveMiddlewareBelow)) return null;

  for (const method of route.methods) {
    const candidates = candidatesFor(mounted, method, pattern.listedVariants ?? pattern.variants);
    const end = candidates.findIndex(({ status }) => status === 'end');
    const below = new Set(
      candidates.slice(end + 1).map((candidate) => ('stop' in candidate ? entryAt(candidate.stop) : null)),
    );
    const stops = orderStops(candidates, false);
    for (const [at, use] of stops.entries()) {
      if (use.kind !== 'use' || !below.has(use.pattern.entry)) continue;
      const guard = stops
        .slice(at)
        .find((stop) => stop.kind === 'group' && runsForEveryRequest(stop.group) && prefixesOverlap(use, stop));
      if (guard?.kind !== 'group') continue;
      const stopsWithoutLaterUses = orderStops(
        candidates.filter((candidate, at) => at <= end || candidate.status === 'group'),
        false,
      );
      const isForced = (stop: Stop): boolean => !stopsWithoutLaterUses.some((other) => isSameStop(stop, other));
      const group = stops.find((stop) => stop.kind === 'group' && stop.steps.length > 0 && isForced(stop));
      const message = (): string =>
        `${routeWithSource(mounted)} waits for ${groupWithSource(guard.mountMatch.router, guard.group)}, which is declared below it. ` +
        `So it first runs ${group?.kind === 'group' ? `${groupWithSource(group.mountMatch.router, group.group)}, which it is not in, and ` : ''}` +
        `${middlewareWithSource(use)}. Move the guard up, above the route.`;
      return routeFinding(mounted, 'late-guard', 'warning', message);
    }
  }
  return null;
}

/**
 * Throws if a function of `(req, res)` or `(ctx)` in `use` stands between a guard and something above it that waits
 * for the guard. `entries` are those of `root` that a new guard may cover.
 */
export function refuseUseWithoutNext(root: MountedRouter, entries: readonly Entry[]): void {
  const uses = [entries.map((entry) => ({ router: root, entry })), ...listMounted(root, entries).map(usesOf)].flat();
  const lacksNext = ({ kind, routes }: Entry): boolean => kind === 'middleware' && !routes[0]?.steps.some(canPassOn);
  if (!uses.some(({ entry }) => lacksNext(entry))) return;

  const servers = uses.flatMap(({ router, entry: { kind, patterns, routes } }) =>
    kind === 'middleware' && routes[0]?.steps.some(({ original }) => root.node.host.serverKind(original))
      ? patterns.map((pattern) => ({ router, pattern, route: routes[0] as Route }))
      : [],
  );
  for (const waiting of [...listRoutes(root, entries), ...servers]) {
    for (const method of waiting.route.methods) {
      const candidates = candidatesFor(waiting, method, waiting.pattern.variants);
      const stops = orderStops(candidates, false);
      for (const [at, use] of stops.entries()) {
        if (use.kind !== 'use' || !use.isEarly || !lacksNext(use.pattern.entry)) continue;
        if (stops.slice(at).some((stop) => isGuard(stop) && prefixesOverlap(use, stop))) throw useWithoutNextError(use);
      }
    }
  }
}

function usesOf(router: MountedRouter): { router: MountedRouter; entry: Entry }[] {
  return router.table.uses.map((entry) => ({ router, entry }));
}

function mayHaveMiddlewareBelow({ router: { node, table }, pattern }: MountedPattern): boolean {
  const last = node.hasInMounted(Has.Middleware) ? table.uses.at(-1) : table.lastMiddleware;
  return (last?.index ?? -1) > pattern.entry.index;
}

/** Whether a path can be under both prefixes. `use('/a')` and `guard('/b')` overlap `/:page`, but not each other. */
function prefixesOverlap(use: EntryStop, guard: GroupStop): boolean {
  const { root } = use.mountMatch.router;
  const prefixes = use.pattern.entry.patterns.flatMap(({ variants }) => variants);
  return root.table.wideComparer.mayOverlap(
    use.mountMatch.router.seenFrom(root, prefixes),
    guard.mountMatch.router.seenFrom(root, guard.group.variants),
  );
}

function middlewareWithSource(use: EntryStop): string {
  return `the middleware ${joinNames(use.steps)} (${formatSource(use.pattern.entry.routes[0]?.source ?? {})})`;
}
