import { layerRevision } from '../../drop-in/watch.js';
import { Mask } from '../../matcher/matching/mask.js';
import type { TableHolder } from '../table/router-node.js';
import { Survey } from './candidates.js';
import { findIn, findRoute, type Hit } from './find-route.js';
import { KeptPlans } from './kept-plans.js';
import { entryStop, exitStop, withParams } from './make-stops.js';
import { Branch } from './mounted-router.js';
import { inOrder } from './order.js';
import type { Lookup } from './path-query.js';
import { type Level, NO_CAPTURES, type Plan, type Stop } from './plan.js';
import { Progress } from './progress.js';

/** Plans the requests to one tree of routers. */
export class Planner {
  private level: Level | null = null;
  private kept = new KeptPlans(-1);

  constructor(readonly holder: TableHolder) {}

  /** Grows whenever anything in the tree changes. */
  get revision(): number {
    return this.holder.revision + layerRevision();
  }

  /** The outermost router, as it is now. */
  get top(): Level {
    if (this.level?.branch.table !== this.holder.table) {
      this.level = {
        branch: new Branch(this.holder),
        outer: null,
        taken: '',
        own: NO_CAPTURES,
        captures: null,
        rest: null,
      };
      this.kept = new KeptPlans(-1);
    }
    return this.level;
  }

  /** The plan for a request that has just arrived. Throws PathError. */
  first(lookup: Lookup): Plan {
    const hit = findIn(lookup, undefined);
    const { revision } = this;
    if (this.kept.revision !== revision) this.kept = new KeptPlans(revision);
    return (hit === null ? null : this.kept.planFor(hit, lookup)) ?? planTo(hit, lookup, new Progress());
  }
}

/** The plan for a request that has come some way, and is in the router of the lookup. Throws PathError. */
export function planOnward(lookup: Lookup, progress: Progress): Plan {
  return planTo(findRoute(lookup, progress), lookup, progress);
}

/** With an error on its way, a request meets what was given to `use` and no group, and goes into no router. */
export function planForError(start: Lookup, progress: Progress): Plan {
  const stops: Stop[] = [];
  for (let lookup: Lookup | null = start; lookup; lookup = lookup.outer) {
    const { position, isClosed } = progress.of(lookup.branch);
    for (const found of isClosed ? [] : lookup.each(Mask.Uses, position)) {
      if (found.error === undefined) stops.push(entryStop(lookup, { ...lookup.answerFor(found), inner: null }));
    }
    stops.push(exitStop(lookup, 'leave'));
  }
  // No group has run for these entries, so their `param` callbacks could tell a stranger something.
  return start.branch.top.holder.hasGroups ? stops : withParams(stops);
}

function planTo(hit: Hit | null, start: Lookup, progress: Progress): Plan {
  for (let lookup: Lookup | null = start; lookup; lookup = lookup.outer) if (lookup.error) throw lookup.error;
  const destination = hit && {
    question: hit.lookup,
    stop: entryStop(hit.lookup, hit.lookup.answerFor(hit.found), hit.isEarly),
    serial: hit.found.value.entry.serial,
  };
  const { items, isRespelt } = new Survey(start, destination, progress);
  return withParams(inOrder(items, isRespelt));
}
