// Finds guards that are declared below a route or middleware that they cover, where the order is probably a mistake.

import { ANY_METHOD } from '../matcher/matching/mask.js';
import { orderStops } from '../router/planning/order.js';
import { type EntryStop, entryAt, type GroupStop, isSameStop, type Stop } from '../router/planning/plan.js';
import { stepsFor } from '../router/table/entry.js';
import { type Group, runsForEveryRequest } from '../router/table/group.js';
import { Has, mountedAt } from '../router/table/router-node.js';
import { formatSource } from '../router/table/source.js';
import { candidatesFor } from './covering-groups.js';
import type { Finding } from './finding.js';
import {
  groupWithSource,
  joinNames,
  type MountedPattern,
  type MountedRoute,
  mountChainOf,
  routeWithSource,
  wholePatternOf,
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
      return lateGuardFinding(mounted, route, message);
    }
  }
  return null;
}

/** Finds a file server, sub-app or host router given to `use()` above its guard, so that it responds unguarded. */
export function findUseAboveGuard(mounted: MountedPattern): Finding | null {
  const { router, pattern } = mounted;
  const isTruecastRouter = pattern.entry.kind === 'mount' && !mountedAt(pattern.entry).isHostRouter;
  const [step] = !isTruecastRouter && router.mayHaveGroupAfter(pattern.entry) ? stepsFor(pattern.entry, 'GET') : [];
  const kind = step && router.node.host.serverKind(step.original);
  if (!kind) return null;

  const candidates = candidatesFor(mounted, kind === 'file server' ? 'GET' : ANY_METHOD, pattern.variants);
  const below = candidates.slice(candidates.findIndex(({ status }) => status === 'end'));
  const guard = below.find(
    (candidate) =>
      candidate.status === 'group' && !candidate.covering.isExcepted && guardsWholePrefix(candidate.covering.group),
  );
  if (guard?.status !== 'group') return null;
  const message = (): string =>
    `The ${kind} at ${wholePatternOf(mounted) || '/'} (${formatSource(pattern.entry.routes[0]?.source ?? {})}) is passed to use() above ` +
    `${groupWithSource(guard.mountMatch.router, guard.covering.group)}, so it responds without ${joinNames(guard.covering.group.spec.steps)}. ` +
    'Move the guard up, above that line.';
  return lateGuardFinding(mounted, pattern, message);
}

function mayHaveMiddlewareBelow({ router: { node, table }, pattern }: MountedPattern): boolean {
  const last = node.hasInMounted(Has.Middleware) ? table.uses.at(-1) : table.lastMiddleware;
  return (last?.index ?? -1) > pattern.entry.index;
}

function guardsWholePrefix(group: Group): boolean {
  return runsForEveryRequest(group) && group.spec.steps.length > 0;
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

function lateGuardFinding(mounted: MountedPattern, subject: object, message: () => string): Finding {
  const pattern = wholePatternOf(mounted) || '/';
  const { table } = mounted.router;
  return { kind: 'late-guard', level: 'warning', isFatal: false, table, subject, key: pattern, pattern, message };
}
