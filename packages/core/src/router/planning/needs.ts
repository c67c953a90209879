// Puts the gates of `needs()` in a plan, before the middleware, guards and `param` callbacks that are declared after
// them. A route has those gates among its own steps, unless they have just run with the same captures.

import { captureNamesOf, handlesErrors } from '../table/entry.js';
import { NO_STEPS, type Step } from '../table/step.js';
import type { MountedRouter } from './mounted-router.js';
import { type EntryStop, type GroupStop, isExitStop, isGuardStop, type Stop } from './plan.js';

type AppStop = EntryStop | GroupStop;

/** For each capture that a gate sees, the pattern or the guard's stop that its value comes from. */
type CaptureSources = ReadonlyMap<string, object>;

export function withNeeds(stops: Stop[]): Stop[] {
  if (!stops.some((stop) => stop.kind !== 'route' && needsOf(stop).length > 0)) return stops;
  const last = stops.at(-1);
  const ranWith = new Map<Step, CaptureSources>();
  return stops.flatMap((stop): Stop | Stop[] => {
    const needs = needsOf(stop);
    if (isExitStop(stop) || needs.length === 0) return stop;
    const sources = captureSourcesOf(last?.kind === 'route' ? [last, stop] : [stop]);
    const due = needs.filter((gate) => !areSame(ranWith.get(gate), sources));
    // The stops of a router that is for another host name are skipped, so there the gates may not have run.
    const isSure = stop.mountMatch.router.ancestry.every(({ table }) => !table.rules.isForSomeHosts());
    if (isSure) for (const gate of due) ranWith.set(gate, sources);

    if (stop.kind === 'route')
      return { ...stop, steps: stop.steps.filter((step) => due.includes(step) || !needs.includes(step)) };
    if (due.length === 0) return stop;
    if (stop.kind === 'group' || isGuardStop(stop)) return { ...stop, steps: [...due, ...stop.steps] };
    // In a stop of their own, the gates run before the prefix of a `use` is taken off the URL.
    return [{ ...stop, kind: 'param', steps: due }, stop];
  });
}

/** The gates of `needs` that have to pass before a stop's own steps run. */
export function needsOf(stop: Stop): readonly Step[] {
  if (isExitStop(stop) || stop.kind === 'mount' || stop.steps.length === 0) return NO_STEPS;
  const { needs: inherited } = stop.mountMatch.router;
  const own = stop.kind === 'group' ? [stop.group.spec] : stop.pattern.entry.routes;
  if (inherited.length === 0 && own.every(({ needs }) => needs.length === 0)) return NO_STEPS;
  if (stop.kind === 'use' && handlesErrors(stop.pattern.entry)) return NO_STEPS;

  const all = [...new Set([...inherited, ...own.flatMap(({ needs }) => needs)])];
  if (stop.kind !== 'param') return all;
  return all.filter((gate) => stop.steps.some((step) => step.kind === 'param' && step.needs.includes(gate)));
}

/** Of two stops that capture one name, the later wins. */
function captureSourcesOf(stops: readonly AppStop[]): CaptureSources {
  const ofMounts = (router: MountedRouter): [string, object][] =>
    router.ancestry.flatMap((one) =>
      (one.mount ? captureNamesOf(one.mount) : []).map((name): [string, object] => [name, one]),
    );
  const ownOf = (stop: AppStop): [string, object][] =>
    stop.kind === 'group'
      ? captureNamesOf(stop.group).map((name) => [name, stop])
      : captureNamesOf(stop.pattern).map((name) => [name, stop.pattern]);
  return new Map(stops.flatMap((stop) => [...ofMounts(stop.mountMatch.router), ...ownOf(stop)]));
}

function areSame(one: CaptureSources | undefined, other: CaptureSources): boolean {
  return one?.size === other.size && [...one].every(([name, source]) => other.get(name) === source);
}
