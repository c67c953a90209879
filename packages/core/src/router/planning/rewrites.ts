// When middleware changes `req.url` or `req.method`, the request is planned again. But an entry that was already chosen
// may still run, as it would on Express. It then has to pass the guards of the new URL as well.

import { collectCandidates } from './candidates.js';
import { stepsAt } from './make-stops.js';
import { withNeeds } from './needs.js';
import { orderStops } from './order.js';
import type { PathQuery } from './path-query.js';
import { type EntryStop, isGuardStop, isSameStop, type Plan, type Stop } from './plan.js';
import type { Progress } from './progress.js';

/**
 * Whether an entry that was already chosen still runs after the stop `last` has changed the URL or method. It does if
 * its `param` callbacks have begun. A route also does if only the URL changed, `onMatch` or a group of its own router
 * changed it, and no middleware is among the stops still `before` it.
 */
export function survivesRewrite(entry: EntryStop, before: Plan, last: Stop | null, hasNewMethod: boolean): boolean {
  if (last?.kind === 'param') return true;
  if (entry.kind !== 'route' || hasNewMethod || before.some(({ kind }) => kind === 'use')) return false;
  return !last || !isGuardStop(last) || (last.kind === 'group' && last.mountMatch.router === entry.mountMatch.router);
}

/** Plans on to the `chosen` entry after a rewrite. The guards in `before` still run, and so do those of the new URL. */
export function planToSameEntry(chosen: EntryStop, before: Plan, rewritten: PathQuery, progress: Progress): Plan {
  const { router } = chosen.mountMatch;
  const entry =
    chosen.kind === 'route' ? { ...chosen, steps: stepsAt(router, chosen.pattern.entry, rewritten.method) } : chosen;
  const guards = before.filter(isGuardStop);
  const params = before.filter(({ kind }) => kind === 'param');
  if (!rewritten.router.root.node.hasGroups) return [...params, entry];

  const mount = router.ancestry.find(({ parent }) => parent === rewritten.router)?.mount;
  const destination = { query: rewritten, stop: entry, entry: (mount ?? chosen.pattern).entry };
  const { candidates, isAmbiguous } = collectCandidates(rewritten, destination, progress);
  const groups = candidates.filter((candidate) => candidate.status === 'group' || candidate.stop === entry);
  const added = orderStops(groups, isAmbiguous).filter(
    (stop) => stop !== entry && !guards.some((other) => isSameStop(stop, other)),
  );
  return [...guards, ...withNeeds(added), ...params, entry];
}
