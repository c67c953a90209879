// Builds the stops for entries and exits, and inserts the stops for `param` callbacks.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type Entry, routesFor, stepsFor } from '../table/entry.js';
import { wholePattern } from '../table/labels.js';
import { makeStep, NO_STEPS, type Step } from '../table/step.js';
import type { MountedRouter } from './mounted-router.js';
import {
  type EntryStop,
  type ExitStop,
  isEmpty,
  isGuardStop,
  type MountMatch,
  NO_CAPTURES,
  type Stop,
} from './plan.js';
import type { CoveringEntry, Query } from './query.js';

export function entryStop(query: Query, covering: CoveringEntry, isEarly = false): EntryStop {
  const { pattern, captures, matchedPrefix, child } = covering;
  const { entry } = pattern;
  const { router, method } = query;
  const isRoute = entry.kind === 'route';
  const name = isRoute ? nameOf(entry, method) : undefined;
  return {
    kind: isRoute ? 'route' : child ? 'mount' : 'use',
    mountMatch: query,
    // If a RegExp prefix matches in the middle of the path, Express runs its `param` callbacks but not its middleware.
    steps: matchedPrefix === null ? NO_STEPS : stepsAt(router, entry, method),
    pattern,
    captures: !isRoute && isEmpty(captures) ? NO_CAPTURES : captures,
    matchedPrefix: matchedPrefix ?? '',
    isEarly,
    child,
    matchedRoute: isRoute ? { pattern: wholePattern(router.basePattern, pattern.text), name } : null,
  };
}

/** An entry's steps. A route's begin with the gates that it needs: in one list, its handler cannot run without them. */
export function stepsAt(router: MountedRouter, entry: Entry, method: string): readonly Step[] {
  const steps = stepsFor(entry, method);
  if (router.needs.length === 0 && entry.routes.every(({ needs }) => needs.length === 0)) return steps;
  if (entry.kind !== 'route' || steps.length === 0) return steps;
  return [...new Set([...router.needs, ...routesFor(entry, method).flatMap(({ needs }) => needs)]), ...steps];
}

export function exitStop(mountMatch: MountMatch, kind: ExitStop['kind'], details: Partial<ExitStop> = {}): ExitStop {
  const { allowed = [], error, entry = null } = details;
  return { kind, mountMatch, steps: NO_STEPS, allowed, error, entry };
}

/** Inserts a `param` stop before each entry that has a capture for which the app has called `router.param()`. */
export function withParams(stops: Stop[]): Stop[] {
  if (!stops.some(({ mountMatch }) => hasParams(mountMatch.router))) return stops;
  const last = stops.at(-1);
  return stops.flatMap((stop): Stop | Stop[] => {
    if (!('pattern' in stop) || stop.kind === 'option' || !hasParams(stop.mountMatch.router)) return stop;
    const steps = paramSteps(stop, last?.kind === 'route');
    // Middleware that runs early for a guard may be in another router. Put its callbacks in its stop, to run there too.
    if (isGuardStop(stop)) return { ...stop, steps: [...steps, ...stop.steps] };
    return steps.length > 0 ? [{ ...stop, kind: 'param', steps }, stop] : stop;
  });
}

export function hasParams({ node, parent }: MountedRouter): boolean {
  return !isEmpty(node.params) || (parent !== null && hasParams(parent));
}

/** The `param` callbacks for an entry, in the order of its captures. */
function paramSteps({ mountMatch, captures, kind, isEarly }: EntryStop, hasRoute: boolean): Step[] {
  if (!mountMatch.router.node.host.sharesParams) return callsFor(captures, [mountMatch.router]);
  // On Koa, a mount's callbacks run with the route inside it, so a request that has no route runs none.
  if (kind === 'mount' || (isEarly && !hasRoute)) return [];
  const upTo = ({ router, parent, ownCaptures }: MountMatch, captures: CaptureValues): Step[] => [
    ...(parent ? upTo(parent, ownCaptures) : []),
    ...callsFor(captures, router.ancestry.reverse()),
  ];
  return upTo(mountMatch, captures);
}

function callsFor(captures: CaptureValues, routers: readonly MountedRouter[]): Step[] {
  return Object.keys(captures).flatMap((capture) =>
    routers.flatMap(({ node, needs: inherited }) =>
      node.callbacksFor(capture).map((callback, at, callbacks): Step => {
        const step = makeStep('middleware', callback.name || `param(${capture})`, callback);
        const needs = [...inherited, ...(node.needs?.before(callback) ?? [])];
        return { ...step, kind: 'param', capture, callbacks, isFirst: at === 0, needs };
      }),
    ),
  );
}

function nameOf(entry: Entry, method: string): string | undefined {
  const { routes } = entry;
  return (routes.length === 1 ? routes[0] : routesFor(entry, method).findLast(({ name }) => name))?.name;
}
