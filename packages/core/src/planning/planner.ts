import { layerRevision } from '../declaring/watch.js';
import { Mask } from '../matching/mask.js';
import type { TableHolder } from '../table/holder.js';
import { Branch } from './branch.js';
import { KeptPlan } from './kept-plan.js';
import type { Lookup } from './lookup.js';
import { inOrder } from './order.js';
import { type Level, NO_CAPTURES, type Plan, type Stop } from './plan.js';
import { Progress } from './progress.js';
import { findIn, findRoute, type Hit } from './search.js';
import { entryStop, exitStop, withParams } from './stops.js';
import { Survey } from './survey.js';

type Kept = (KeptPlan | null | undefined)[];

/** Those whose bit is below `Mask.Options`. */
const KEPT_METHODS = 6;

/** Plans the requests to one tree of routers. */
export class Planner {
  private level: Level | null = null;
  /** By the branch, and then by the route's form and the method. Null stands for a route that keeps no plan. */
  private kept: Kept[] = [];
  private keptRevision = -1;

  constructor(readonly holder: TableHolder) {}

  /** Grows whenever anything in the tree changes. */
  get revision(): number {
    return this.holder.revision + layerRevision;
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
      this.kept = [];
    }
    return this.level;
  }

  /** The plan for a request that has just arrived. Throws PathError. */
  first(lookup: Lookup): Plan {
    const hit = findIn(lookup, undefined);
    const kept = hit === null ? null : this.keptFor(hit);
    const stops = kept === null ? null : kept.stopsFor(lookup);
    if (hit === null || stops === null) return planTo(hit, lookup, new Progress());
    return { stops, captures: hit.found.captures };
  }

  private keptFor({ lookup: { branch, mask, method }, found, isEarly }: Hit): KeptPlan | null {
    // Middleware may set any method, and the answer to OPTIONS depends on the other routes of the path.
    if (mask === Mask.Rare || mask === Mask.Options || isEarly) return null;
    if (this.keptRevision !== this.revision) {
      this.keptRevision = this.revision;
      this.kept = [];
    }
    this.kept[branch.id] ??= new Array(branch.table.formCount * KEPT_METHODS);
    const plans = this.kept[branch.id] as Kept;
    const at = found.value.id * KEPT_METHODS + (31 - Math.clz32(mask));
    if (plans[at] === undefined) plans[at] = KeptPlan.of(branch, found.value, method);
    return plans[at];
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
  return { stops: start.branch.top.holder.hasGroups ? stops : withParams(stops), captures: NO_CAPTURES };
}

function planTo(hit: Hit | null, start: Lookup, progress: Progress): Plan {
  for (let lookup: Lookup | null = start; lookup; lookup = lookup.outer) if (lookup.error) throw lookup.error;
  const destination = hit && {
    question: hit.lookup,
    stop: entryStop(hit.lookup, { ...hit.lookup.answerFor(hit.found), taken: '' }, hit.isEarly),
    serial: hit.found.value.entry.serial,
  };
  const { items, isRespelt } = new Survey(start, destination, progress);
  return { stops: withParams(inOrder(items, isRespelt)), captures: hit?.found.captures ?? NO_CAPTURES };
}
