// The plan for all the paths of a route at once, which is what `routes()`, `check()` and `openapi()` read.

import type { Variant } from '../../matcher/pattern/variants.js';
import type { EntryPattern } from '../table/entry.js';
import type { Group } from '../table/group.js';
import { CandidateCollector } from './candidates.js';
import { entryStop, withParams } from './make-stops.js';
import type { MountedRouter } from './mounted-router.js';
import { orderStops } from './order.js';
import { type Asked, PatternQuery } from './pattern-query.js';
import { isSameStop, type Stop } from './plan.js';
import { Progress } from './progress.js';
import { Covers } from './query.js';

export interface PatternStop {
  readonly stop: Stop;
  /** False if only some of the paths come to it. */
  readonly isSure: boolean;
}

/** All that covers some variants of a route or of a `use`. */
export function collectForPattern(
  router: MountedRouter,
  pattern: EntryPattern,
  asked: Asked,
  variants: readonly Variant[],
): CandidateCollector {
  const query = PatternQuery.of(router, asked, variants);
  const stop = entryStop(query, query.answerFor(pattern, Covers.Exactly));
  let top = query;
  while (top.parent) top = top.parent;
  return new CandidateCollector(top, { query, stop, order: pattern.entry.order }, new Progress());
}

/** The guards that would cover some variants of a route, but for an exception. */
export function exceptedFrom(
  router: MountedRouter,
  pattern: EntryPattern,
  method: string,
  variants: readonly Variant[],
): Group[] {
  const { candidates } = collectForPattern(router, pattern, { method }, variants);
  return candidates.flatMap((candidate) =>
    candidate.status === 'group' && candidate.answer.isExcepted ? candidate.answer.group : [],
  );
}

/** What may run is the plan if every "sometimes" is a yes. What is sure to is the plan if each is a no. */
export function planPattern(
  router: MountedRouter,
  pattern: EntryPattern,
  method: string,
  variants: readonly Variant[],
): PatternStop[] {
  const { candidates } = collectForPattern(router, pattern, { method }, variants);
  const certain = candidates.filter(({ covers }) => covers !== Covers.Sometimes);
  const most = withParams(orderStops(candidates, false));
  const least = certain.length === candidates.length ? most : withParams(orderStops(certain, false));
  let at = 0;
  return most.map((stop) => {
    const isSure = at < least.length && isSameStop(stop, least[at] as Stop);
    if (isSure) at++;
    return { stop, isSure };
  });
}
