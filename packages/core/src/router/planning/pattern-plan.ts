// Plans for all the paths of a route at once. `routes()`, `check()`, `openapi()` and kept plans are built on this.

import type { Variant } from '../../matcher/pattern/variants.js';
import type { EntryPattern } from '../table/entry.js';
import type { Group } from '../table/group.js';
import { type Collected, collectCandidates } from './candidates.js';
import { entryStop } from './make-stops.js';
import type { MountedRouter } from './mounted-router.js';
import { planFrom } from './order.js';
import { PatternQuery, type PatternQueryOptions } from './pattern-query.js';
import { isSameStop, type Stop } from './plan.js';
import { Progress } from './progress.js';
import { Covers } from './query.js';

export interface PatternStop {
  readonly stop: Stop;
  /** False if only some of the route's paths reach the stop. */
  readonly isSure: boolean;
}

/** Lists every group, middleware and mount that covers at least some paths of a route's or a `use`'s pattern. */
export function collectForPattern(
  router: MountedRouter,
  pattern: EntryPattern,
  options: PatternQueryOptions,
  variants: readonly Variant[],
): Collected {
  const query = PatternQuery.of(router, options, variants);
  const stop = entryStop(query, query.coveringEntry(pattern, Covers.Exactly));
  let root = query;
  while (root.parent) root = root.parent;
  return collectCandidates(root, { query, stop, entry: pattern.entry }, new Progress());
}

/** The guards whose prefix covers a route, but whose `except` lets it through. */
export function guardsExcepting(
  router: MountedRouter,
  pattern: EntryPattern,
  method: string,
  variants: readonly Variant[],
): Group[] {
  const { candidates } = collectForPattern(router, pattern, { method }, variants);
  return candidates.flatMap((candidate) =>
    candidate.status === 'group' && candidate.covering.isExcepted ? candidate.covering.group : [],
  );
}

/**
 * Plans a route for all its paths at once. To find the stops that every path reaches (`isSure`), it plans again without
 * the middleware and groups that cover only some paths, and compares the two plans.
 */
export function planPattern(
  router: MountedRouter,
  pattern: EntryPattern,
  method: string,
  variants: readonly Variant[],
): PatternStop[] {
  const { candidates } = collectForPattern(router, pattern, { method }, variants);
  const certain = candidates.filter(({ covers }) => covers !== Covers.Sometimes);
  const most = planFrom(candidates, false);
  const least = certain.length === candidates.length ? most : planFrom(certain, false);
  let at = 0;
  return most.map((stop) => {
    const sure = least[at];
    const isSure = sure !== undefined && isSameStop(stop, sure);
    if (isSure) at++;
    return { stop, isSure };
  });
}
