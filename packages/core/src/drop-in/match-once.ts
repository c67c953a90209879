// @koa/router matches its layers once, when a request enters it. If middleware then changes `ctx.path`, the same layers
// still run. Guards are the exception: those that cover the new path run too.

import type { PathQuery } from '../router/planning/path-query.js';
import { entryAhead, isGuardStop, type Plan, type Stop } from '../router/planning/plan.js';
import { planOnward } from '../router/planning/planner.js';
import { planToSameEntry } from '../router/planning/rewrites.js';
import type { RouterVisit } from '../router/running/run.js';
import { queryIn } from '../router/running/visits.js';

/** Saved for each request in a router: the search whose matches are to run. Null until the router has matched. */
interface Matched {
  matched: PathQuery | null;
}

/**
 * Makes the hooks with which a `Router` keeps its first matches after the URL is rewritten, as @koa/router does.
 * `onMatched` is called whenever the router has chosen the layers to run.
 */
export function matchOnce<V extends RouterVisit<object, Matched>>(onMatched: (visit: V, query: PathQuery) => void) {
  const match = (visit: V, query: PathQuery): null => {
    visit.saved.matched = query;
    onMatched(visit, query);
    return null;
  };
  return {
    /** Matches a mounted router's layers as the request enters it. The top router's are matched in `plan`. */
    enter(visit: V): void {
      if (visit.parent !== null) match(visit, queryIn(visit));
    },

    plan(visit: V, query: PathQuery, lastStop: Stop | null): Plan | null {
      const { matched } = visit.saved;
      // Match the first time, and again if a guard or group has just rewritten the request. No other rewrite counts.
      if (!matched || (lastStop && isGuardStop(lastStop) && !isSameRequest(matched, query))) return match(visit, query);
      return visit.run.error === undefined ? planFromMatches(visit, matched, query) : null;
    },
  };
}

function planFromMatches(visit: RouterVisit, matched: PathQuery, current: PathQuery): Plan {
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
