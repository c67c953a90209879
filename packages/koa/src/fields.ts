import type { Context } from 'koa';

/** A copy of the route's fields on `ctx` and `ctx.request`. Tools written for @koa/router read the last three. */
export interface Snapshot {
  readonly route: unknown;
  readonly params: unknown;
  readonly requestRoute: unknown;
  readonly requestParams: unknown;
  readonly routePattern: unknown;
  readonly _matchedRoute: unknown;
  readonly _matchedRouteName: unknown;
  readonly routerPath: unknown;
}

export type RoutedRequest = Context['request'] & { route?: unknown; params?: unknown };

export function takeSnapshot(ctx: Context): Snapshot {
  const { route, params, routePattern, _matchedRoute, _matchedRouteName, routerPath } = ctx;
  const { route: requestRoute, params: requestParams }: RoutedRequest = ctx.request;
  return { route, params, requestRoute, requestParams, routePattern, _matchedRoute, _matchedRouteName, routerPath };
}

export function restoreSnapshot(ctx: Context, fields: Snapshot): void {
  const request: RoutedRequest = ctx.request;
  ctx.route = fields.route;
  ctx.params = fields.params;
  request.route = fields.requestRoute;
  request.params = fields.requestParams;
  ctx.routePattern = fields.routePattern;
  ctx._matchedRoute = fields._matchedRoute;
  ctx._matchedRouteName = fields._matchedRouteName;
  ctx.routerPath = fields.routerPath;
}

export function writeMatchedRoute(
  ctx: Context,
  { pattern, name }: { pattern: string; name: string | undefined },
): void {
  ctx.routePattern = pattern;
  ctx._matchedRoute = pattern;
  ctx._matchedRouteName = name;
  ctx.routerPath = pattern;
}
