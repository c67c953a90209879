// Every static file and page behind a router is a request that matches none of its routes. Unless its path lies under
// the prefix of a `use` or a group, each has the same plan, so one is kept. That about halves what it costs.

import { Mask } from '../../matcher/matching/mask.js';
import type { Entry } from '../table/entry.js';
import { mayTakeNeedsLater } from './make-stops.js';
import type { PathQuery } from './path-query.js';
import type { MountMatch, Plan, Stop } from './plan.js';

/** The plan for a request that matches no route. The planner replaces it when any of the routers changes. */
export class MissPlan {
  private stops: Plan | null = null;
  private readonly hasPrefixes: boolean;

  constructor(private readonly root: MountMatch) {
    this.hasPrefixes = !root.router.table.uses.every(isForEveryPath);
  }

  planFor(query: PathQuery, makePlan: (query: PathQuery) => Plan): Plan {
    if (!this.holdsFor(query)) return makePlan(query);
    if (this.stops !== null) return this.stops;
    const stops = makePlan(query);
    if (!stops.some(mayChange)) this.stops = stops.map((stop) => ({ ...stop, mountMatch: this.root }));
    return stops;
  }

  private holdsFor(query: PathQuery): boolean {
    const { settings, dropIn, groups } = query.router.table;
    // The answers to OPTIONS and with a 405 depend on the routes for other methods.
    if (query.parsed !== null || query.mask >= Mask.Options || settings.allowedMethods) return false;
    if (dropIn?.pickOne || dropIn?.matchAll || (groups !== null && query.groups().length > 0)) return false;
    return !this.hasPrefixes || query.entries(0, undefined).every(({ pattern }) => isForEveryPath(pattern.entry));
  }
}

function isForEveryPath({ kind, matchesEverything }: Entry): boolean {
  return kind === 'middleware' && matchesEverything;
}

function mayChange(stop: Stop): boolean {
  return mayTakeNeedsLater(stop) || stop.steps.some(({ kind }) => kind === 'unloaded');
}
