// When middleware changes `req.url` or `req.method`, the request is planned again. But an entry that was already chosen
// may still run, as it would on Express. It then has to pass the guards of the new URL as well.

import { collectCandidates } from './candidates.js';
import { stepsAt } from './make-stops.js';
import { orderStops } from './order.js';
import type { PathQuery } from './path-query.js';
import { type EntryStop, isGuardStop, isSameStop, type Plan, type Stop } from './plan.js';
import type { Progress } from './progress.js';

/**
 * Whether the chosen entry still runs after the stop `last` has rewritten the request. It does if its `param` callbacks
 * have begun. A route also does if its own router's group or `onMatch` changed only the URL. `before` are the stops
 * that are left before the entry.
 */
export function survivesRewrite(entry: EntryStop, before: Plan, last: Stop | null, hasNewMethod: boolean): boolean {
  if (last?.kind === 'param') return true;
  if (entry.kind !== 'route' || hasNewMethod || before.some(({ kind }) => kind === 'use')) return false;
  return !last || !isGuardStop(last) || (last.kind === 'group' && last.mountMatch.router === entry.mountMatch.router);
}

/** A plan that leads to the same entry, with the groups and guards that cover the rewritten request added to `before`. */
export function planToSameEntry(chosen: EntryStop, before: Plan, rewritten: PathQuery, progress: Progress): Plan {
  const { router } = chosen.mountMatch;
  const entry =
    chosen.kind === 'route' ? { ...chosen, steps: stepsAt(router, chosen.pattern.entry, rewritten.method) } : chosen;
  const guards = before.filter(isGuardStop);
  const params = before.filter(({ kind }) => kind === 'param');
  if (!rewritten.router.root.node.hasGroups) return [...params, entry];

  // If the entry is in a router below the one that is asked, the mount that leads to it gives its position.
  const { order } = (router.ancestry.find(({ parent }) => parent === rewritten.router)?.mount ?? chosen.pattern).entry;
  const { candidates, isAmbiguous } = collectCandidates(rewritten, { query: rewritten, stop: entry, order }, progress);
  const groups = candidates.filter((candidate) => candidate.status === 'group' || candidate.stop === entry);
  const added = orderStops(groups, isAmbiguous).filter(
    (stop) => stop !== entry && !guards.some((other) => isSameStop(stop, other)),
  );
  return [...guards, ...added, ...params, entry];
}
