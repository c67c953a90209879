// A guard that stands low in its file does what the order written says, which is then seldom what was meant.

import { ANY_METHOD } from '../matcher/matching/mask.js';
import { orderStops } from '../router/planning/order.js';
import { collectForPattern } from '../router/planning/pattern-plan.js';
import { type EntryStop, entryAt, type GroupStop, isSameStop, type Stop } from '../router/planning/plan.js';
import { stepsFor } from '../router/table/entry.js';
import { type Group, isForAll } from '../router/table/group.js';
import { mountedAt } from '../router/table/router-node.js';
import { formatSource } from '../router/table/source.js';
import { describeRoutePlace, groupPlace, type Listed, namesIn, type Placed, patternOf, trailOf } from './listing.js';
import type { Finding } from './problem.js';
import { MOST_GROUPS } from './unguarded.js';

/** Finds that a route, as it waits for a guard below it, meets middleware that is declared below it too. */
export function findLateGuard(listed: Listed): Finding | null {
  const { router, pattern, route } = listed;
  const hasUseBelow = ({ router, pattern }: Placed): boolean =>
    (router.table.uses.at(-1)?.index ?? -1) > pattern.entry.index;
  if (!router.root.node.hasGroups || !trailOf(listed).some(hasUseBelow)) return null;

  for (const method of route.methods) {
    const { candidates: items } = collectForPattern(
      router,
      pattern,
      { method, mostAlike: MOST_GROUPS },
      pattern.listedVariants ?? pattern.variants,
    );
    const end = items.findIndex(({ status: turn }) => turn === 'end');
    const below = new Set(items.slice(end + 1).map((item) => ('stop' in item ? entryAt(item.stop) : null)));
    const stops = orderStops(items, false);
    for (const [at, use] of stops.entries()) {
      if (use.kind !== 'use' || !below.has(use.pattern.entry)) continue;
      const guard = stops.slice(at).find((stop) => stop.kind === 'group' && isForAll(stop.group) && meet(use, stop));
      if (guard?.kind !== 'group') continue;
      const unhindered = orderStops(
        items.filter((item, at) => at <= end || item.status === 'group'),
        false,
      );
      const isForced = (stop: Stop): boolean => !unhindered.some((other) => isSameStop(stop, other));
      const group = stops.find((stop) => stop.kind === 'group' && stop.steps.length > 0 && isForced(stop));
      const message = (): string =>
        `${describeRoutePlace(listed)} waits for ${groupPlace(guard.mountMatch.router, guard.group)}, which is declared below it. ` +
        `On the way it meets ${group?.kind === 'group' ? `${groupPlace(group.mountMatch.router, group.group)}, which it is not in, and ` : ''}` +
        `${usePlace(use)}. Move the guard up, above the route.`;
      return findingOf(listed, route, message);
    }
  }
  return null;
}

/** Finds that something which answers requests by itself is given to `use` above a guard whose prefix it meets. */
export function findEarlyServer(placed: Placed): Finding | null {
  const { router, pattern } = placed;
  const isOurs = pattern.entry.kind === 'mount' && !mountedAt(pattern.entry).isHostRouter;
  const [step] = !isOurs && router.root.node.hasGroups ? stepsFor(pattern.entry, 'GET') : [];
  const kind = step && router.node.host.serverKind(step.original);
  if (!kind) return null;

  const asked = { method: kind === 'file server' ? 'GET' : ANY_METHOD, mostAlike: 0 };
  const { candidates: items } = collectForPattern(router, pattern, asked, pattern.variants);
  const below = items.slice(items.findIndex(({ status: turn }) => turn === 'end'));
  const guard = below.find((item) => item.status === 'group' && !item.answer.isExcepted && isGuard(item.answer.group));
  if (guard?.status !== 'group') return null;
  const message = (): string =>
    `The ${kind} at ${patternOf(placed) || '/'} (${formatSource(pattern.entry.routes[0]?.source ?? {})}) is given to use() above ` +
    `${groupPlace(guard.mountMatch.router, guard.answer.group)}, so it answers without ${namesIn(guard.answer.group.spec.steps)}. ` +
    'Move the guard up, above that line.';
  return findingOf(placed, pattern, message);
}

function isGuard(group: Group): boolean {
  return isForAll(group) && group.spec.steps.length > 0;
}

/** Each may cover some paths of the route, and yet no path lie under both. */
function meet(use: EntryStop, guard: GroupStop): boolean {
  const { root: top } = use.mountMatch.router;
  const prefixes = use.pattern.entry.patterns.flatMap(({ variants }) => variants);
  return top.table.wideComparer.mayMeet(
    use.mountMatch.router.seenFrom(top, prefixes),
    guard.mountMatch.router.seenFrom(top, guard.group.variants),
  );
}

function usePlace(use: EntryStop): string {
  return `the middleware ${namesIn(use.steps)} (${formatSource(use.pattern.entry.routes[0]?.source ?? {})})`;
}

function findingOf(placed: Placed, subject: object, message: () => string): Finding {
  const pattern = patternOf(placed) || '/';
  const { table } = placed.router;
  return { kind: 'late-guard', level: 'warning', isFatal: false, table, subject, key: pattern, pattern, message };
}
