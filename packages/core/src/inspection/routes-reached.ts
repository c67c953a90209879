import type { CaptureValues } from '../matcher/matching/segment-reader.js';
import { dryRun } from '../router/planning/dry-run.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { Stop } from '../router/planning/plan.js';
import { routesFor } from '../router/table/entry.js';
import type { MountedRoute } from './listing.js';

/** A route that a request reaches, with the values captured by its pattern and by its mounts. */
interface ReachedRoute extends MountedRoute {
  readonly captures: CaptureValues;
}

/** Returns the route that a stop runs for a method, or undefined if the stop is not a route. */
export function routeAt(stop: Stop, method: string): ReachedRoute | undefined {
  if (stop.kind !== 'route') return undefined;
  const { mountMatch, pattern, captures } = stop;
  const route = routesFor(pattern.entry, method).at(-1);
  return route && { router: mountMatch.router, pattern, route, captures: { ...mountMatch.captures, ...captures } };
}

export function routesReached(root: MountedRouter, method: string, target: string): ReachedRoute[] {
  return [...dryRun(root, method, target)].flatMap((stop) => routeAt(stop, method) ?? []);
}
