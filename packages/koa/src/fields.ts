import type { View } from '@truecast/core/host';
import type { Context } from 'koa';

/** All that the router writes on a context. The last two are where tools made for @koa/router look. */
export interface Fields {
  readonly route: unknown;
  readonly params: unknown;
  readonly requestRoute: unknown;
  readonly requestParams: unknown;
  readonly routePattern: unknown;
  readonly _matchedRoute: unknown;
  readonly routerPath: unknown;
}

type RoutedRequest = Context['request'] & { route?: unknown; params?: unknown };

export function readFields(ctx: Context): Fields {
  const { route, params, routePattern, _matchedRoute, routerPath } = ctx;
  const { route: requestRoute, params: requestParams }: RoutedRequest = ctx.request;
  return { route, params, requestRoute, requestParams, routePattern, _matchedRoute, routerPath };
}

export function writeFields(ctx: Context, fields: Fields): void {
  const request: RoutedRequest = ctx.request;
  ctx.route = fields.route;
  ctx.params = fields.params;
  request.route = fields.requestRoute;
  request.params = fields.requestParams;
  ctx.routePattern = fields.routePattern;
  ctx._matchedRoute = fields._matchedRoute;
  ctx.routerPath = fields.routerPath;
}

/** The fields for a view. With no pattern given, those for the pattern keep the values in `base`. */
export function fieldsOf({ captures, params }: View, pattern: string | undefined, base: Fields): Fields {
  return {
    route: captures,
    params,
    requestRoute: captures,
    requestParams: params,
    routePattern: pattern ?? base.routePattern,
    _matchedRoute: pattern ?? base._matchedRoute,
    routerPath: pattern ?? base.routerPath,
  };
}
