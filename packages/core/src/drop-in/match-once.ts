// @koa/router matches its layers once, when a request enters it. If middleware then changes `ctx.path`, the same layers
// still run. Guards are the exception: those that cover the new path run too.

import type { PathQuery } from '../router/planning/path-query.js';
import { entryAhead, isGuardStop, type Plan, type Stop } from '../router/planning/plan.js';
import { planOnward } from '../router/planning/planner.js';
import { planToSameEntry } from '../router/planning/rewrites.js';
import type { RouterVisit } from '../router/running/run.js';

/** Whether a guard or a group has just rewritten the request. No other rewrite has the layers matched again. */
export function isRewrittenByGuard(matched: PathQuery, current: PathQuery, lastStop: Stop | null): boolean {
  return lastStop !== null && isGuardStop(lastStop) && !isSameRequest(matched, current);
}

export function planFromMatches(visit: RouterVisit, matched: PathQuery, current: PathQuery): Plan {
  const { progress } = visit.run.plan;
  const stops = planOnward(matched, progress);
  if (isSameRequest(matched, current)) return stops;
  const entry = entryAhead(stops, 0);
  if (entry) return planToSameEntry(entry, stops.slice(0, stops.indexOf(entry)), current, progress);
  // The layers that matched the old path have all run. Skip the router's other layers, which the new path may match.
  progress.of(current.router).isSkipped = true;
  return planOnward(current, progress);
}

function isSameRequest(one: PathQuery, other: PathQuery): boolean {
  return one.method === other.method && one.root.target === other.root.target;
}
