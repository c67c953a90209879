// Lists what the audit asks about: each route with each of its methods, and what is served by `use`.

import {
  ANY_METHOD,
  lastHandler,
  type MountedRoute,
  type MountedRouter,
  mayCallNext,
  methodsLabel,
  type Route,
  type Step,
  wholePatternOf,
} from '@truecast/core/internal';
import type { HostReader } from '../host-reader.js';
import { isFromNest } from '../scripts.js';
import { servesNothing } from './error-pages.js';
import { isMiddlewareRoute } from './middleware-routes.js';
import type { Params } from './paths.js';
import { type PlannedRequest, planRequests } from './requests.js';
import { hasPrefix, kindOfUse, type UseKind } from './served-by-use.js';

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
  /** The `use` entries that no request may run. */
  readonly answeringUses: readonly MountedRoute[];
}

/** `steps` are all of the app's that are not the last handler of a route. */
export function listTargets(
  root: MountedRouter,
  readers: readonly HostReader[],
  steps: readonly Step[],
  params: Params,
): Targets {
  const all: Target[] = [];
  const passed = new Set<unknown>();
  const served = new Map<MountedRoute, UseKind>();
  // Going backwards, it is known at each `use` whether anything later depends on it.
  for (const mounted of listEntries(root).reverse()) {
    const isRoute = mounted.pattern.entry.kind === 'route';
    const kind = isRoute ? undefined : kindOfUse(mounted, passed.has(mounted.route.steps[0]), readers);
    if (kind === 'middleware') continue;
    if (kind) served.set(mounted, kind);
    const own = targetsOf(mounted, kind, params);
    for (const { step } of own.flatMap(({ requests }) => requests.flatMap(({ steps }) => steps))) passed.add(step);
    all.push(...own.reverse());
  }

  const serving = new Set([...served.keys()].flatMap(({ route }) => route.steps));
  const middleware = new Set(steps.flatMap((step) => (serving.has(step) || !mayCallNext(step) ? [] : step.original)));
  // `use('/old', auth)` may just have nothing behind it.
  const isMiddleware = (mounted: MountedRoute): boolean =>
    served.get(mounted) === 'handler' && mounted.route.steps.every(({ original }) => middleware.has(original));
  const targets = all.reverse().filter(({ mounted }) => !isMiddleware(mounted));
  const earlier = targets.flatMap(({ requests }) => requests.flatMap(({ earlierRoutes }) => earlierRoutes));
  const middlewareRoutes = [...new Map(earlier.map((one) => [one.route, one])).values()].filter((one) =>
    isMiddlewareRoute(one, middleware),
  );
  const passable = new Set(middlewareRoutes.map(({ route }) => route));
  return {
    targets: targets.map((target) => withoutHidden(target, passable)),
    middlewareRoutes,
    answeringUses: [...served.keys()].filter((use) => served.get(use) === 'handler' && !isMiddleware(use)),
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

/** `kind` is undefined for a route. */
function targetsOf(mounted: MountedRoute, kind: UseKind | undefined, params: Params): Target[] {
  const { router, route } = mounted;
  const { host } = router.node;
  const pattern = wholePatternOf(mounted) || '/';
  const last = lastHandler(route.steps);
  if (!last) return [];
  if (kind === undefined)
    return route.methods.map((method) => ({
      method: methodsLabel([method]),
      pattern,
      mounted,
      requests: planRequests(mounted, method, params),
    }));
  // A last function with no prefix, and no line in the app's source, is a framework's 404 handler.
  const isFrameworks = !hasPrefix(mounted) && route.source.stack === undefined && mayCallNext(last);
  if (kind === 'handler' && (isFrameworks || isFromNest(last.original) || servesNothing(last, host))) return [];
  const method = host.serverKind(last.original) === 'file server' ? 'GET' : ANY_METHOD;
  return [{ method: USE, pattern, mounted, requests: planRequests(mounted, method, params) }];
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
