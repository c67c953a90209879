// Every static file and page behind a router is a request that matches none of its routes. Its plan depends only on
// which prefixes cover its path, so one is kept for each such set. That saves a third to a half of what it costs.

import { Mask } from '../../matcher/matching/mask.js';
import type { RouterNode } from '../table/router-node.js';
import { mayGetServer } from './early.js';
import type { PathQuery } from './path-query.js';
import type { Plan } from './plan.js';
import { PrefixIndex } from './prefix-index.js';
import { SharedStops } from './shared-stops.js';

/** Prefixes with captures can cover a path in very many combinations. This bounds what a client can make us keep. */
const MAX_PLANS_PER_PREFIX = 4;

/** The plans for requests that match no route. The planner replaces it when any of the routers changes. */
export class MissPlans {
  private readonly kept = new Map<string, SharedStops>();
  private readonly prefixes: PrefixIndex;

  constructor(node: RouterNode) {
    this.prefixes = new PrefixIndex([node]);
  }

  planFor(query: PathQuery, makePlan: (query: PathQuery) => Plan): Plan {
    // The answer to OPTIONS depends on the routes for other methods.
    const key = query.parsed === null && query.mask < Mask.Options ? this.prefixes.keyFor(query) : null;
    const kept = key === null ? undefined : this.kept.get(key);
    if (kept !== undefined) return kept.forTarget(query.target).stops;

    const stops = makePlan(query);
    const hasRoom = this.kept.size <= MAX_PLANS_PER_PREFIX * this.prefixes.count;
    if (key !== null && hasRoom && !mayChange(stops)) this.kept.set(key, new SharedStops({ stops, mountMatch: query }));
    return stops;
  }
}

function mayChange(stops: Plan): boolean {
  return mayGetServer(stops) || stops.some(({ steps }) => steps.some(({ kind }) => kind === 'unloaded'));
}
