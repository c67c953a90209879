// Implements `truecast routes --without NAME`: the routes that a request can reach without running that middleware.

import type { RouteInfo } from '../api/inspection.js';
import { pathSetsOf } from '../matcher/comparing/compare.js';
import { examplePath } from '../matcher/comparing/sample.js';
import { ANY_METHOD } from '../matcher/matching/mask.js';
import { stepsAt } from '../router/planning/make-stops.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { Stop } from '../router/planning/plan.js';
import { namesSkip } from '../router/table/signature.js';
import { lastHandler, type Step, withItsNeeds } from '../router/table/step.js';
import { describeRoute, isAppStep, stepsBefore } from './describe.js';
import { dryRun } from './dry-run.js';
import { listRoutes, type MountedRoute, wholePatternOf } from './listing.js';
import { findHidingRoute } from './unreachable.js';

export interface RoutesWithout {
  readonly routes: RouteInfo[];
  /** Example paths such as `/ADMIN/USERS`, for routes that skip the middleware only when requested in upper case. */
  readonly upperCasePaths: string[];
}

/** Returns a step's name without the `bound ` prefix that `Function.prototype.bind` adds. */
export function unboundNameOf({ name }: Step): string {
  return name.replace(/^(?:bound )+/, '');
}

export function listRoutesWithout(root: MountedRouter, name: string): RoutesWithout {
  const all = listRoutes(root);
  const unprotected = new Set(
    all.filter((mounted) => mounted.route.methods.some((method) => isReachableWithout(mounted, method, name))),
  );
  // koa-mount, and `prefix` in some @koa/router versions, are case-sensitive even when the routes under them are not.
  const upperCasePaths = all.flatMap((mounted) => {
    const path = !unprotected.has(mounted) && examplePathsOf(mounted)[0]?.toUpperCase();
    return path && findStopThatRuns(mounted, mounted.route.methods[0] as string, path, name) === 'open' ? path : [];
  });
  return { routes: [...unprotected].map(describeRoute), upperCasePaths };
}

function isReachableWithout(mounted: MountedRoute, method: string, name: string): boolean {
  const { pattern, route } = mounted;
  const isSure = stepsBefore(mounted, method).some(({ step, isSure }) => isSure && unboundNameOf(step) === name);
  const last = lastHandler(route.steps);
  if (isSure || (last && unboundNameOf(last) === name)) return false;
  const paths = examplePathsOf(mounted);
  if (
    paths.length > 0 &&
    paths.every((path) => holdsForAllPaths(findStopThatRuns(mounted, method, path, name), mounted))
  )
    return false;

  // Middleware is often declared as a route, as in `all('/admin/*', requireLogin)`.
  const routeRunsMiddleware = (other: MountedRoute): boolean =>
    runsMiddleware(stepsAt(other.router, other.pattern.entry, method), name);
  return pathSetsOf(pattern.variants).some(
    (pathSet) =>
      !findHidingRoute(mounted, method, pathSet, routeRunsMiddleware) &&
      !findHidingRoute(mounted, method, pathSet)?.isCertain,
  );
}

/** Whether `steps` run the middleware called `name` before any step that could skip it with `next('route')`. */
function runsMiddleware(steps: readonly Step[], name: string): boolean {
  const first = steps
    .flatMap(withItsNeeds)
    .filter(isAppStep)
    .find((step) => unboundNameOf(step) === name || namesSkip(step));
  return first !== undefined && unboundNameOf(first) === name;
}

/** Returns an example path for each form of a route's pattern. Empty unless all are simple, like `/users/x`. */
function examplePathsOf({ router, pattern }: MountedRoute): string[] {
  const paths = pathSetsOf(router.seenFrom(router.root, pattern.listedVariants ?? [])).map((pathSet) =>
    examplePath(pathSet, router.table.reader),
  );
  return paths.every((path): path is string => path !== null && /^[\w/-]+$/.test(path)) ? paths : [];
}

/**
 * Dry-runs one request, and returns the stop that runs the middleware called `name`. Otherwise returns `'open'` if the
 * request reaches this route first, or `'elsewhere'` if it does not.
 */
function findStopThatRuns(
  { router, pattern }: MountedRoute,
  method: string,
  path: string,
  name: string,
): Stop | 'open' | 'elsewhere' {
  for (const stop of dryRun(router.root, method === ANY_METHOD ? 'GET' : method, path)) {
    const isThisRoute = stop.kind === 'route' && stop.pattern === pattern;
    if (isThisRoute ? stop.steps.some((step) => runsMiddleware([step], name)) : runsMiddleware(stop.steps, name))
      return stop;
    if (stop.kind === 'route') return isThisRoute ? 'open' : 'elsewhere';
  }
  return 'elsewhere';
}

/**
 * Whether a `stop` that ran for an example path runs for all the route's paths. This is only for patterns that cannot
 * be compared, such as a RegExp or Express 4's `/admin*`: the route must be literal, or start with that `/admin`.
 */
function holdsForAllPaths(stop: ReturnType<typeof findStopThatRuns>, mounted: MountedRoute): boolean {
  if (
    typeof stop === 'string' ||
    !('pattern' in stop) ||
    !stop.pattern.variants.some(({ isApproximate }) => isApproximate)
  )
    return false;
  const routePattern = wholePatternOf(mounted);
  const [, start] =
    /^([\w/-]*)\*$/.exec(wholePatternOf({ router: stop.mountMatch.router, pattern: stop.pattern })) ?? [];
  const isForMethod = mounted.route.methods[0] !== ANY_METHOD || stop.pattern.entry.methods === null;
  return isForMethod && (/^[\w/-]+$/.test(routePattern) || (start !== undefined && routePattern.startsWith(start)));
}
