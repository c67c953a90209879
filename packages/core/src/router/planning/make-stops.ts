// Makes the stops of entries, and puts those of the `param` callbacks before them.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type Entry, routesFor, stepsFor } from '../table/entry.js';
import { wholePattern } from '../table/labels.js';
import { type Callable, makeStep, NO_STEPS, type Step } from '../table/step.js';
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

/** The `detail` of a step that calls a `param` callback. */
export interface ParamCall {
  readonly name: string;
  /** All the callbacks that one router has for the capture's name. */
  readonly callbacks: readonly Callable[];
  readonly isFirst: boolean;
}

export function entryStop(query: Query, answer: CoveringEntry, isEarly = false): EntryStop {
  const { pattern, captures, matchedPrefix, child } = answer;
  const { entry } = pattern;
  const { router, method } = query;
  const isRoute = entry.kind === 'route';
  const name = isRoute ? nameOf(entry, method) : undefined;
  return {
    kind: isRoute ? 'route' : child ? 'mount' : 'use',
    mountMatch: query,
    // Express runs the `param` callbacks of a prefix that has matched in the wrong place, and no more.
    steps: matchedPrefix === null ? NO_STEPS : stepsAt(router, entry, method),
    pattern,
    captures: !isRoute && isEmpty(captures) ? NO_CAPTURES : captures,
    matchedPrefix: matchedPrefix ?? '',
    isEarly,
    child,
    matchedRoute: isRoute ? { pattern: wholePattern(router.basePattern, pattern.text), name } : null,
  };
}

/** An entry's steps. Its needs come first in the very same stop, so that no way leads to its handlers but through them. */
export function stepsAt(router: MountedRouter, entry: Entry, method: string): readonly Step[] {
  const steps = stepsFor(entry, method);
  if (router.needs.length === 0 && entry.routes.every(({ needs }) => needs.length === 0)) return steps;
  if (!hasRoutes(router, entry, steps)) return steps;
  return [...new Set([...router.needs, ...routesFor(entry, method).flatMap(({ needs }) => needs)]), ...steps];
}

/** Which requests a host's own router has routes for cannot be seen, so all that it is given count. */
function hasRoutes({ node }: MountedRouter, { kind }: Entry, [first]: readonly Step[]): boolean {
  if (!first || kind !== 'middleware') return first !== undefined && kind === 'route';
  const server = node.host.serverKind(first.original);
  return server === 'router' || server === 'sub-app';
}

export function exitStop(mountMatch: MountMatch, kind: ExitStop['kind'], details?: Partial<ExitStop>): ExitStop {
  return {
    kind,
    mountMatch,
    steps: NO_STEPS,
    allowed: details?.allowed ?? [],
    error: details?.error,
    entry: details?.entry ?? null,
  };
}

export function withParams(stops: Stop[]): Stop[] {
  if (!stops.some(({ mountMatch }) => hasParams(mountMatch.router))) return stops;
  const last = stops.at(-1);
  return stops.flatMap((stop): Stop | Stop[] => {
    if (!('pattern' in stop) || stop.kind === 'option' || !hasParams(stop.mountMatch.router)) return stop;
    const steps = paramSteps(stop, last?.kind === 'route');
    // Middleware that runs on the way to a guard is one stop with its callbacks, so that it can be in any router.
    if (isGuardStop(stop)) return { ...stop, steps: [...steps, ...stop.steps] };
    return steps.length > 0 ? [{ ...stop, kind: 'param', steps }, stop] : stop;
  });
}

export function hasParams({ node, parent }: MountedRouter): boolean {
  return !isEmpty(node.params) || (parent !== null && hasParams(parent));
}

/** In the order of the captures. */
function paramSteps({ mountMatch, captures, kind, isEarly }: EntryStop, hasRoute: boolean): Step[] {
  if (!mountMatch.router.node.host.sharesParams) return callsFor(captures, [mountMatch.router]);
  // On Koa the callbacks run next to the entry, and not at a mount, so that a request with no route meets none.
  if (kind === 'mount' || (isEarly && !hasRoute)) return [];
  const upTo = ({ router, parent, ownCaptures: own }: MountMatch, captures: CaptureValues): Step[] => [
    ...(parent ? upTo(parent, own) : []),
    ...callsFor(captures, router.ancestry.reverse()),
  ];
  return upTo(mountMatch, captures);
}

function callsFor(captures: CaptureValues, routers: readonly MountedRouter[]): Step[] {
  return Object.keys(captures).flatMap((name) =>
    routers.flatMap(({ node }) =>
      node.callbacksFor(name).map((callback, at, callbacks) => {
        const detail: ParamCall = { name, callbacks, isFirst: at === 0 };
        return makeStep('param', callback.name || `param(${name})`, callback, { detail });
      }),
    ),
  );
}

function nameOf(entry: Entry, method: string): string | undefined {
  const { routes } = entry;
  return (routes.length === 1 ? routes[0] : routesFor(entry, method).findLast(({ name }) => name))?.name;
}
