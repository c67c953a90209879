import { Mask } from '../../matcher/matching/mask.js';
import type { RouterNode } from '../table/router-node.js';
import { collectCandidates } from './candidates.js';
import { type FoundRoute, findNextRoute, findRouteIn } from './find-route.js';
import { KeptPlans } from './kept-plans.js';
import { entryStop, exitStop, withParams } from './make-stops.js';
import { MountedRouter } from './mounted-router.js';
import { needsOf } from './needs.js';
import { planFrom } from './order.js';
import type { PathQuery } from './path-query.js';
import { type MountMatch, NO_CAPTURES, type Plan, type Stop } from './plan.js';
import { Progress } from './progress.js';

/** Plans the requests that the host passes to one router, including their way through the routers mounted below it. */
export class Planner {
  private rootMatch: MountMatch | null = null;
  /** Null until the first request. A router that is only mounted in another never has one of its own. */
  private kept: { readonly revision: number; readonly routes: KeptPlans } | null = null;

  constructor(readonly node: RouterNode) {}

  /** Increases whenever any router in the tree changes. */
  get revision(): number {
    this.node.runPendingChecks();
    return this.node.revision;
  }

  /** The `MountMatch` of the top router, which has no prefix. It is rebuilt if that router has replaced its table. */
  get root(): MountMatch {
    if (this.rootMatch?.router.table !== this.node.table) {
      const router = new MountedRouter(this.node);
      this.rootMatch = {
        router,
        parent: null,
        matchedPrefix: '',
        ownCaptures: NO_CAPTURES,
        captures: null,
        widePath: null,
      };
      this.kept = null;
    }
    return this.rootMatch;
  }

  /** The plan for a request that has just arrived. Throws PathError. */
  firstPlan(query: PathQuery): Plan {
    const route = findRouteIn(query, undefined);
    const { revision } = this;
    if (this.kept?.revision !== revision) this.kept = { revision, routes: new KeptPlans() };
    return (route && this.kept.routes.planFor(route, query)) ?? planTo(route, query, new Progress());
  }
}

/** The plan for the rest of a request's way, as after a route has called `next()`. Throws PathError. */
export function planOnward(query: PathQuery, progress: Progress): Plan {
  return planTo(findNextRoute(query, progress), query, progress);
}

/** The plan after `next(error)`: only the remaining `use` entries of each router that the request is in. */
export function planForError(start: PathQuery, progress: Progress): Plan {
  const stops: Stop[] = [];
  for (let query: PathQuery | null = start; query; query = query.parent) {
    const { position, isClosed } = progress.of(query.router);
    for (const match of isClosed ? [] : query.matches(Mask.Uses, position)) {
      if (match.error === undefined) stops.push(entryStop(query, { ...query.coveringEntry(match), child: null }));
    }
    stops.push(exitStop(query, 'leave'));
  }
  // Guards and `needs()` do not run in this plan. So `param` callbacks that may rely on them are left out too:
  // unguarded, one could reveal whether a record exists.
  if (start.router.root.node.hasGroups) return stops;
  return withParams(stops).filter((stop) => stop.kind !== 'param' || needsOf(stop).length === 0);
}

function planTo(route: FoundRoute | null, start: PathQuery, progress: Progress): Plan {
  for (let query: PathQuery | null = start; query; query = query.parent) if (query.error) throw query.error;
  const destination = route && {
    query: route.query,
    stop: entryStop(route.query, route.query.coveringEntry(route.match), route.isEarly),
    entry: route.match.value.entry,
  };
  const { candidates, isAmbiguous } = collectCandidates(start, destination, progress);
  return planFrom(candidates, isAmbiguous);
}
