// Lists what the audit asks about: each route with each of its methods, and what is served by `use`.

import { type MountedRoute, wholePatternOf } from '../../inspection/listing.js';
import { isMiddlewareRoute } from '../../inspection/middleware-routes.js';
import { ANY_METHOD } from '../../matcher/matching/mask.js';
import type { MountedRouter } from '../../router/planning/mounted-router.js';
import type { Route } from '../../router/table/entry.js';
import { methodsLabel } from '../../router/table/labels.js';
import { type Callable, lastHandler } from '../../router/table/step.js';
import type { HostReader } from '../host-reader.js';
import { type PlannedRequest, planRequests } from './requests.js';
import { answersForLaterRoutes, isServedByUse } from './served-by-use.js';

/** What stands in the column METHOD for the prefix of a `use`. */
export const USE = 'USE';

export interface Target {
  readonly method: string;
  readonly pattern: string;
  readonly mounted: MountedRoute;
  readonly requests: readonly PlannedRequest[];
}

export interface Targets {
  readonly targets: readonly Target[];
  /** Routes such as `all('/admin/*', requireLogin)` that are middleware for a later route, and so have to run. */
  readonly middlewareRoutes: readonly MountedRoute[];
  /** The `use` entries that take `next`, but that no request may run, such as a proxy. */
  readonly answeringUses: readonly MountedRoute[];
}

export function listTargets(
  root: MountedRouter,
  readers: readonly HostReader[],
  middleware: ReadonlySet<Callable>,
): Targets {
  const targets: Target[] = [];
  const passed = new Set<unknown>();
  // Going backwards, it is known at each `use` whether anything later depends on it.
  for (const mounted of listEntries(root).reverse()) {
    const own = targetsOf(mounted, passed.has(mounted.route.steps[0]), readers);
    for (const { step } of own.flatMap(({ requests }) => requests.flatMap(({ steps }) => steps))) passed.add(step);
    targets.push(...own.reverse());
  }

  const earlier = targets.flatMap(({ requests }) => requests.flatMap(({ earlierRoutes }) => earlierRoutes));
  const served = new Set(
    targets.flatMap(({ method, mounted }) => (method === USE ? lastHandler(mounted.route.steps)?.original : [])),
  );
  const knownMiddleware = new Set([...middleware].filter((one) => !served.has(one)));
  const middlewareRoutes = [...new Map(earlier.map((one) => [one.route, one])).values()].filter((one) =>
    isMiddlewareRoute(one, knownMiddleware),
  );
  const passable = new Set(middlewareRoutes.map(({ route }) => route));
  const answeringUses = targets.flatMap(({ method, mounted }) =>
    method === USE && answersForLaterRoutes(mounted) ? mounted : [],
  );
  return {
    answeringUses,
    targets: targets.reverse().map((target) => withoutHidden(target, passable)),
    middlewareRoutes,
  };
}

/** Lists the routes and the `use` entries of a tree, in the order tried. */
function listEntries(router: MountedRouter): MountedRoute[] {
  return router.table.entries.flatMap(({ kind, patterns, routes }) =>
    patterns.flatMap((pattern) =>
      kind === 'mount' ? listEntries(router.childAt(pattern)) : routes.map((route) => ({ router, pattern, route })),
    ),
  );
}

function targetsOf(mounted: MountedRoute, isPassed: boolean, readers: readonly HostReader[]): Target[] {
  const { router, route } = mounted;
  const pattern = wholePatternOf(mounted) || '/';
  const last = lastHandler(route.steps);
  if (!last) return [];
  if (mounted.pattern.entry.kind === 'route')
    return route.methods.map((method) => ({
      method: methodsLabel([method]),
      pattern,
      mounted,
      requests: planRequests(mounted, method),
    }));
  if (!isServedByUse(mounted, isPassed, readers)) return [];
  const method = router.node.host.serverKind(last.original) === 'file server' ? 'GET' : ANY_METHOD;
  return [{ method: USE, pattern, mounted, requests: planRequests(mounted, method) }];
}

/** Drops the requests that an earlier route would answer, as `get('/a')` does one of those for `all('/a')`. */
function withoutHidden(target: Target, passable: ReadonlySet<Route>): Target {
  const clear = target.requests.filter(({ earlierRoutes }) => earlierRoutes.every(({ route }) => passable.has(route)));
  if (!clear.some(({ isExtra }) => !isExtra)) return target;
  // The earlier route may still skip itself with `next('route')`, so those requests are sent to look for a way in.
  return {
    ...target,
    requests: target.requests.map((request) => (clear.includes(request) ? request : { ...request, isExtra: true })),
  };
}
