import type { CaptureValues } from '../matcher/matching/segment-reader.js';
import { PathError } from '../matcher/path/path-error.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { PathQuery } from '../router/planning/path-query.js';
import type { Stop } from '../router/planning/plan.js';
import { planOnward } from '../router/planning/planner.js';
import { Progress } from '../router/planning/progress.js';
import { requestLineOf } from '../router/planning/request-line.js';
import { routesFor } from '../router/table/entry.js';
import type { MountedRoute } from './listing.js';

/** Yields the stops a request would reach if every function called `next()`, but runs none. May throw PathError. */
export function* dryRun(root: MountedRouter, method: string, target: string): Generator<Stop> {
  const progress = new Progress();
  let last: Stop | undefined;
  do {
    const query =
      last?.mountMatch instanceof PathQuery ? last.mountMatch : new PathQuery(root, requestLineOf(method, target));
    for (last of planOnward(query, progress)) {
      if (last.kind === 'error')
        throw last.entry ? new PathError(400, 'The path contains a malformed percent escape') : last.error;
      progress.record(last, target);
      yield last;
    }
  } while (last?.kind === 'route');
}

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
