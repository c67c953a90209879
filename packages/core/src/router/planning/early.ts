// A guard runs before the routes above it, and before a file server, a sub-app or a host's router above it. The
// middleware between the two then runs early, because the guard may rely on it.

import { runsForEveryRequest } from '../table/group.js';
import { wholePattern } from '../table/labels.js';
import { formatSource } from '../table/source.js';
import { canPassOn, makeStep } from '../table/step.js';
import type { MountedRouter } from './mounted-router.js';
import type { EntryStop, GroupStop, Stop } from './plan.js';

export function isGuard(stop: Stop): stop is GroupStop {
  return stop.kind === 'group' && stop.steps.length > 0 && runsForEveryRequest(stop.group);
}

/** Whether a stop is a `use` that responds by itself, as `express.static()` does. */
export function isServer({ kind, steps, mountMatch }: Stop): boolean {
  return kind === 'use' && steps.some(({ original }) => mountMatch.router.node.host.serverKind(original));
}

/** Whether a plan may change with no declaration of ours, as an Express router above a guard can still get routes. */
export function mayGetServer(stops: readonly Stop[]): boolean {
  const mayGetRoutes = ({ kind, steps, mountMatch }: Stop): boolean =>
    kind === 'use' && steps.some(({ original }) => mountMatch.router.node.host.mayGetRoutes?.(original));
  return stops.slice(0, stops.findLastIndex(isGuard) + 1).some((stop) => mayGetRoutes(stop) && !isServer(stop));
}

/** Moves the guards that come after a server in front of it, with the groups and the middleware in between. */
export function withServersAfterGuards(stops: Stop[]): Stop[] {
  const end = stops.findLastIndex(isGuard) + 1;
  const top = topOf((stops[end - 1] as Stop).mountMatch.router);
  const start = stops.findIndex((stop, at) => at < end && isServer(stop) && topOf(stop.mountMatch.router) === top);
  if (start < 0) return stops;
  const between = stops.slice(start, end);
  const moved = new Set(between.filter((stop) => stop.kind === 'group' || (stop.kind === 'use' && !isServer(stop))));
  return [
    ...stops.slice(0, start),
    ...[...moved].map((stop) => (stop.kind === 'use' && !stop.isEarly ? asEarly(stop) : stop)),
    ...between.filter((stop) => !moved.has(stop)),
    ...stops.slice(end),
  ];
}

/** Makes a `use` run ahead of its place. One that may be a 404 page can neither run nor be skipped, so it fails. */
export function asEarly(use: EntryStop): EntryStop {
  if (use.steps.length === 0 || use.steps.some(canPassOn)) return { ...use, isEarly: true };
  const fail = (): never => {
    throw useWithoutNextError(use);
  };
  return { ...use, isEarly: true, steps: use.steps.map(({ name }) => makeStep('gate', name, fail, { role: 'group' })) };
}

export function useWithoutNextError({ mountMatch: { router }, pattern }: EntryStop): Error {
  const [{ steps = [], source = {} } = {}] = pattern.entry.routes;
  return new Error(
    `The function ${steps.map(({ name }) => name)} in use(${wholePattern(router.basePattern, pattern.text)}) (${formatSource(source)}) ` +
      'takes no next, so it could be a gate or a 404 page. What is above it has to wait for a guard below it. ' +
      'If it is a gate, wrap it in gate(). If not, move the guard up, above the routes',
  );
}

/** The top router of one run. The command also reads the host's routers, and nothing waits across one of those. */
function topOf(router: MountedRouter): MountedRouter {
  return router.parent && !router.parent.node.isHostRouter ? topOf(router.parent) : router;
}
