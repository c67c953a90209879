// A request that has been rewritten is planned afresh, but for an entry that has been chosen for it already. That one
// still runs, once the request as it now stands has passed its guards too.

import { Survey } from './candidates.js';
import { stepsAt } from './make-stops.js';
import { inOrder } from './order.js';
import { Lookup, type Sent } from './path-query.js';
import { type EntryStop, entryAhead, isGuarding, isSameStop, type Level, type Plan, type Stop } from './plan.js';
import { planOnward } from './planner.js';
import type { Progress } from './progress.js';

/** A router that a request is in, and the request as that router sees it. */
export interface Place {
  readonly level: Level;
  readonly outer: Place | null;
  readonly sent: Sent;
}

/** The lookup in the router of a place or, if the path no longer lies under its mount, in the nearest that it does. */
export function lookUp({ level: { branch, own, taken }, outer: around, sent }: Place): Lookup {
  if (!around) return new Lookup(branch, sent);
  const outer = lookUp(around);
  if (branch.holder.host.movesPrefix) return new Lookup(branch, sent, outer, own, taken);
  const isUnder = outer.branch === branch.outer && beginsWith(outer.path, taken);
  return isUnder ? outer.below(branch, own, taken) : outer;
}

/**
 * The rest of a plan, if its entry is to run in spite of a rewrite by the stop before. That is so once the entry's `param`
 * callbacks have begun, and for a route whose own router's group has rewritten the URL but not the method.
 */
export function heldStops(
  stops: readonly Stop[],
  from: number,
  last: Stop | null,
  hasNewMethod: boolean,
): Stop[] | null {
  const entry = entryAhead(stops, from);
  if (!entry) return null;
  const rest = stops.slice(from, stops.indexOf(entry, from) + 1);
  if (last?.kind === 'param') return rest;
  const isMatched = entry.kind === 'route' && !rest.some(({ kind }) => kind === 'use');
  const isOwn = !last || !isGuarding(last) || (last.kind === 'group' && last.level.branch === entry.level.branch);
  return isMatched && isOwn && !hasNewMethod ? rest : null;
}

/** In a router that picks on arrival, the plan up to the next entry that was picked for the request as it was then. */
export function planPicked(picked: Lookup, now: Lookup, progress: Progress): Plan {
  const stops = planOnward(picked, progress);
  if (picked.isSameAs(now)) return stops;
  const entry = entryAhead(stops, 0);
  if (!entry) {
    // What matches the new path was not picked.
    progress.of(now.branch).isSkipped = true;
    return planOnward(now, progress);
  }
  return withGuardsFor(now, stops.slice(0, stops.indexOf(entry) + 1), progress);
}

/** Adds, to stops that lead to an entry, the groups that would stand before it for the request as it is now. */
export function withGuardsFor(now: Lookup, stops: readonly Stop[], progress: Progress): Stop[] {
  const held = stops.at(-1) as EntryStop;
  const entry =
    held.kind === 'route' ? { ...held, steps: stepsAt(held.level.branch, held.form.entry, now.method) } : held;
  const guarding = stops.filter(isGuarding);
  const params = stops.filter(({ kind }) => kind === 'param');
  if (!now.branch.top.holder.hasGroups) return [...params, entry];

  // Where the path has left the entry's router, the entry stands for all of that.
  const { serial } = (held.level.branch.way.find(({ outer }) => outer === now.branch)?.mount ?? held.form).entry;
  const survey = new Survey(now, { question: now, stop: entry, serial }, progress);
  const items = survey.items.filter((item) => item.turn === 'group' || item.stop === entry);
  const added = inOrder(items, survey.isRespelt).filter(
    (stop) => stop !== entry && !guarding.some((other) => isSameStop(stop, other)),
  );
  return [...guarding, ...added, ...params, entry];
}

function beginsWith(path: string, taken: string): boolean {
  const isWhole = taken === '' || taken.endsWith('/') || path.length === taken.length || path[taken.length] === '/';
  return isWhole && path.startsWith(taken);
}
