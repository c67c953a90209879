// Chooses the requests that would reach a route or a `use`, by following each through the table.

import {
  ANY_METHOD,
  dryRun,
  type MountedRoute,
  PathError,
  type Route,
  routesFor,
  type Source,
  type Step,
  type Stop,
  wholePatternOf,
  withItsNeeds,
} from '@truecast/core/internal';
import { examplePaths, type Params } from './paths.js';

export interface PlannedRequest {
  readonly method: string;
  readonly path: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** Set for a request that looks for another way into a route. It counts only if it finds one. */
  readonly isExtra: boolean;
  /** The functions that the request passes by the table, up to and including those of the route or `use` itself. */
  readonly steps: readonly { readonly step: Step; readonly source: Source }[];
  /** The other routes that match the request first. */
  readonly earlierRoutes: readonly MountedRoute[];
}

const USUAL_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
/** express-jwt lets a request with these headers through, with no token. */
const PREFLIGHT: PlannedRequest['headers'] = [
  ['origin', 'https://example.com'],
  ['access-control-request-method', 'GET'],
  ['access-control-request-headers', 'authorization'],
];

export function planRequests(mounted: MountedRoute, method: string, params: Params): PlannedRequest[] {
  const forms = examplePaths(mounted, params);
  const requestsBy = (one: string, isExtra: boolean): PlannedRequest[] =>
    forms.flatMap((paths) => {
      const reaching = paths.flatMap((path) => follow(mounted, one, path, isExtra) ?? []);
      return reaching.sort((first, second) => first.earlierRoutes.length - second.earlierRoutes.length)[0] ?? [];
    });
  // Auth often lets OPTIONS through, but CORS middleware answers it, which says nothing of the route.
  const requests =
    method === ANY_METHOD
      ? [...USUAL_METHODS.flatMap((one) => requestsBy(one, false)), ...requestsBy('OPTIONS', true)]
      : requestsBy(method, false);
  const preflights = requests.flatMap((request) =>
    request.method === 'OPTIONS' ? { ...request, headers: PREFLIGHT, isExtra: true } : [],
  );
  return [...requests, ...preflights, ...requests.slice(0, 1).flatMap((request) => inUpperCase(mounted, request))];
}

/** Returns extra requests for those of `paths` that lead to a route with captures, or to a `use`. */
export function planOtherPaths(
  mounted: MountedRoute,
  planned: readonly PlannedRequest[],
  paths: readonly string[],
): PlannedRequest[] {
  const pattern = wholePatternOf(mounted).toLowerCase();
  const start = pattern.replace(/[:*{(?].*/s, '');
  if (start === pattern && mounted.pattern.entry.kind === 'route') return [];
  const methods = [...new Set(planned.map(({ method }) => method))];
  return paths
    .filter((path) => path.toLowerCase().startsWith(start))
    .flatMap((path) => methods.flatMap((method) => follow(mounted, method, path, true) ?? []));
}

/** koa-mount heeds case, and the routes behind it may not, so `/ADMIN/USERS` can get round a guard on `/admin`. */
function inUpperCase(mounted: MountedRoute, { method, path, steps }: PlannedRequest): PlannedRequest | [] {
  const request = follow(mounted, method, path.toUpperCase(), true);
  return request && request.steps.length < steps.length ? request : [];
}

/** Returns undefined if the request does not lead to the route or `use`. */
function follow(mounted: MountedRoute, method: string, path: string, isExtra: boolean): PlannedRequest | undefined {
  const steps: PlannedRequest['steps'][number][] = [];
  const earlierRoutes: MountedRoute[] = [];
  try {
    for (const stop of dryRun(mounted.router.root, method, path)) {
      steps.push(
        ...stop.steps.flatMap((step) => withItsNeeds(step).map((one) => ({ step: one, source: sourceOf(stop, step) }))),
      );
      if (stop.kind !== 'route' && stop.kind !== 'use') continue;
      const {
        mountMatch: { router },
        pattern,
      } = stop;
      const isOwn = router === mounted.router && pattern.entry === mounted.pattern.entry;
      const routes = stop.kind === 'route' ? routesFor(pattern.entry, method) : [];
      const before = isOwn ? routes.slice(0, Math.max(0, routes.indexOf(mounted.route))) : routes;
      earlierRoutes.push(...before.map((route) => ({ router, pattern, route })));
      if (isOwn) return { method, path, headers: [], isExtra, steps, earlierRoutes };
    }
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
  return undefined;
}

function sourceOf(stop: Stop, step: Step): Source {
  if (stop.kind === 'group') return stop.group.spec.source;
  const routes: readonly Route[] = 'pattern' in stop ? stop.pattern.entry.routes : [];
  return (routes.find(({ steps, needs }) => steps.includes(step) || needs.includes(step)) ?? routes[0])?.source ?? {};
}
