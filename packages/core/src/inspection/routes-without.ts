// Implements `truecast routes --without NAME`: the routes that a request can reach without running that middleware.

import type { RouteInfo } from '../api/inspection.js';
import { pathSetsOf } from '../matcher/comparing/compare.js';
import { examplePath } from '../matcher/comparing/sample.js';
import { ANY_METHOD } from '../matcher/matching/mask.js';
import { dryRun } from '../router/planning/dry-run.js';
import { stepsAt } from '../router/planning/make-stops.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { Stop } from '../router/planning/plan.js';
import { namesSkip } from '../router/table/signature.js';
import { beforeLastHandler, lastHandler, type Step, withItsNeeds } from '../router/table/step.js';
import { describeRoute, isAppStep, stepsBefore } from './describe.js';
import { listRoutes, type MountedRoute, wholePatternOf } from './listing.js';
import { isMiddlewareRoute } from './middleware-routes.js';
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

/** Whether a step is the middleware that `--without` asks about. */
type IsWanted = (step: Step) => boolean;

export function listRoutesWithout(root: MountedRouter, isWanted: IsWanted): RoutesWithout {
  const all = listRoutes(root);
  const unprotected = new Set(
    all.filter((mounted) => mounted.route.methods.some((method) => isReachableWithout(mounted, method, isWanted))),
  );
  // koa-mount, and `prefix` in some @koa/router versions, are case-sensitive even when the routes under them are not.
  const upperCasePaths = all.flatMap((mounted) => {
    const path = !unprotected.has(mounted) && examplePathsOf(mounted)[0]?.toUpperCase();
    return path && findStopThatRuns(mounted, mounted.route.methods[0] as string, path, isWanted) === 'open' ? path : [];
  });
  return { routes: [...unprotected].map(describeRoute), upperCasePaths };
}

function isReachableWithout(mounted: MountedRoute, method: string, isWanted: IsWanted): boolean {
  const { pattern, route } = mounted;
  const isSure = stepsBefore(mounted, method).some(({ step, isSure }) => isSure && isWanted(step));
  const last = lastHandler(route.steps);
  // A handler does not count, whatever its name. In `all('/admin/*', requireLogin)`, though, there is no handler.
  if (isSure || (last && isWanted(last) && isMiddlewareRoute(mounted))) return false;
  const paths = examplePathsOf(mounted);
  if (
    paths.length > 0 &&
    paths.every((path) => holdsForAllPaths(findStopThatRuns(mounted, method, path, isWanted), mounted))
  )
    return false;

  // Middleware is often declared as a route, as in `all('/admin/*', requireLogin)`.
  const routeRunsMiddleware = (other: MountedRoute): boolean =>
    runsMiddleware(stepsAt(other.router, other.pattern.entry, method), isWanted);
  return pathSetsOf(pattern.variants).some(
    (pathSet) =>
      !findHidingRoute(mounted, method, pathSet, routeRunsMiddleware) &&
      !findHidingRoute(mounted, method, pathSet)?.isCertain,
  );
}

/** Whether `steps` run the middleware before any step that could skip it with `next('route')`. */
function runsMiddleware(steps: readonly Step[], isWanted: IsWanted): boolean {
  const first = steps
    .flatMap(withItsNeeds)
    .filter(isAppStep)
    .find((step) => isWanted(step) || namesSkip(step));
  return first !== undefined && isWanted(first);
}

/** Returns an example path for each form of a route's pattern. Empty unless all are simple, like `/users/x`. */
function examplePathsOf({ router, pattern }: MountedRoute): string[] {
  const paths = pathSetsOf(router.seenFrom(router.root, pattern.listedVariants ?? [])).map((pathSet) =>
    examplePath(pathSet, router.table.reader),
  );
  return paths.every((path): path is string => path !== null && /^[\w/-]+$/.test(path)) ? paths : [];
}

/**
 * Dry-runs one request, and returns the stop that runs the middleware. Otherwise returns `'open'` if the
 * request reaches this route first, or `'elsewhere'` if it does not.
 */
function findStopThatRuns(
  { router, pattern }: MountedRoute,
  method: string,
  path: string,
  isWanted: IsWanted,
): Stop | 'open' | 'elsewhere' {
  for (const stop of dryRun(router.root, method === ANY_METHOD ? 'GET' : method, path)) {
    const isThisRoute = stop.kind === 'route' && stop.pattern === pattern;
    const runs = isThisRoute
      ? beforeLastHandler(stop.steps).some((step) => runsMiddleware([step], isWanted))
      : runsMiddleware(stop.steps, isWanted);
    if (runs) return stop;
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
