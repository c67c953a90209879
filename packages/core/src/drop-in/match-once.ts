// @koa/router matches its layers once, when a request enters it. If middleware then changes `ctx.path`, the same layers
// still run. Guards are the exception: those that cover the new path run too.

import type { PathQuery } from '../router/planning/path-query.js';
import { entryAhead, isGuardStop, type Plan, type Stop } from '../router/planning/plan.js';
import { planOnward } from '../router/planning/planner.js';
import { planToSameEntry } from '../router/planning/rewrites.js';
import type { RouterVisit } from '../router/running/run.js';
import { queryIn } from '../router/running/visits.js';

/** What a visit has to save: the query whose matches are to run. Null until the router has matched. */
interface Matched {
  matched: PathQuery | null;
}

/** The `enter` and `plan` of a `DropIn` that matches once. `onMatched` is called each time that the layers are fixed. */
export function matchOnce<V extends RouterVisit<object, Matched>>(onMatched: (visit: V, query: PathQuery) => void) {
  const match = (visit: V, query: PathQuery): null => {
    visit.saved.matched = query;
    onMatched(visit, query);
    return null;
  };
  return {
    /** The top router matches when its first plan is made. A mounted one is entered in the middle of a plan. */
    enter(visit: V): void {
      if (visit.parent !== null) match(visit, queryIn(visit));
    },

    plan(visit: V, query: PathQuery, lastStop: Stop | null): Plan | null {
      const { matched } = visit.saved;
      // Only a rewrite by a guard or a group makes the router match again.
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
  // All the layers that matched have run. Those that match only the new path must not.
  progress.of(current.router).isSkipped = true;
  return planOnward(current, progress);
}

function isSameRequest(one: PathQuery, other: PathQuery): boolean {
  return one.method === other.method && one.root.target === other.root.target;
}
