import { layerRevision } from '../../drop-in/watch.js';
import { Mask } from '../../matcher/matching/mask.js';
import type { RouterNode } from '../table/router-node.js';
import { CandidateCollector } from './candidates.js';
import { type FoundRoute, findRoute, findRouteIn } from './find-route.js';
import { KeptPlans } from './kept-plans.js';
import { entryStop, exitStop, withParams } from './make-stops.js';
import { MountedRouter } from './mounted-router.js';
import { orderStops } from './order.js';
import type { PathQuery } from './path-query.js';
import { type MountMatch, NO_CAPTURES, type Plan, type Stop } from './plan.js';
import { Progress } from './progress.js';

/** Plans the requests to one tree of routers. */
export class Planner {
  private mountMatch: MountMatch | null = null;
  private kept = new KeptPlans(-1);

  constructor(readonly node: RouterNode) {}

  /** Grows whenever anything in the tree changes. */
  get revision(): number {
    return this.node.revision + layerRevision();
  }

  /** The outermost router, as it is now. */
  get root(): MountMatch {
    if (this.mountMatch?.router.table !== this.node.table) {
      this.mountMatch = {
        router: new MountedRouter(this.node),
        parent: null,
        matchedPrefix: '',
        ownCaptures: NO_CAPTURES,
        captures: null,
        widePath: null,
      };
      this.kept = new KeptPlans(-1);
    }
    return this.mountMatch;
  }

  /** The plan for a request that has just arrived. Throws PathError. */
  first(query: PathQuery): Plan {
    const hit = findRouteIn(query, undefined);
    const { revision } = this;
    if (this.kept.revision !== revision) this.kept = new KeptPlans(revision);
    return (hit === null ? null : this.kept.planFor(hit, query)) ?? planTo(hit, query, new Progress());
  }
}

/** The plan for a request that has come some way, and is in the router of the lookup. Throws PathError. */
export function planOnward(query: PathQuery, progress: Progress): Plan {
  return planTo(findRoute(query, progress), query, progress);
}

/** With an error on its way, a request meets what was given to `use` and no group, and goes into no router. */
export function planForError(start: PathQuery, progress: Progress): Plan {
  const stops: Stop[] = [];
  for (let query: PathQuery | null = start; query; query = query.parent) {
    const { position, isClosed } = progress.of(query.router);
    for (const found of isClosed ? [] : query.each(Mask.Uses, position)) {
      if (found.error === undefined) stops.push(entryStop(query, { ...query.answerFor(found), child: null }));
    }
    stops.push(exitStop(query, 'leave'));
  }
  // No group has run for these entries, so their `param` callbacks could tell a stranger something.
  return start.router.root.node.hasGroups ? stops : withParams(stops);
}

function planTo(hit: FoundRoute | null, start: PathQuery, progress: Progress): Plan {
  for (let query: PathQuery | null = start; query; query = query.parent) if (query.error) throw query.error;
  const destination = hit && {
    query: hit.query,
    stop: entryStop(hit.query, hit.query.answerFor(hit.found), hit.isEarly),
    order: hit.found.value.entry.order,
  };
  const { candidates, isAmbiguous } = new CandidateCollector(start, destination, progress);
  return withParams(orderStops(candidates, isAmbiguous));
}
