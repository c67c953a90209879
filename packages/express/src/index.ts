import { callerOf, createRouter, markNative, markSecured, type SecuritySchemes } from '@truecast/core/host';
import type { Request } from 'express';
import { EXPRESS } from './host.js';
import { Router as ExpressRouter } from './router/router.js';
import type { HostRouter, RouterFactory } from './router/types.js';
import { type Serve, serverOf } from './serve.js';
import { TRUECAST } from './truecast-dialect.js';
import type { ExpressTypes, Handler, TruecastOptions, TruecastRouter } from './types.js';

export { type Captures, PathError, PatternError } from '@truecast/core';
export type { Explanation, InvalidInput, OpenApiDocument, Problem, RouteInfo } from '@truecast/core/host';
export type { RouterOptions } from './router/types.js';
export type { Gate, GateRequest, RouteHandler, RouteRequest, Scope, TruecastOptions, TruecastRouter } from './types.js';

/** A router, to be given to `app.use()`. `Mount` names the captures that it expects from where it is mounted. */
export function truecastRouter<Mount = unknown>(options: TruecastOptions = {}): TruecastRouter<Mount> {
  const source = callerOf(truecastRouter);
  return createRouter<ExpressTypes<Mount>, Serve>(
    EXPRESS,
    TRUECAST,
    options,
    serverOf,
    source,
  ) as TruecastRouter<Mount>;
}

/** Express's own `Router`, on truecast's table. */
export const Router = ExpressRouter as unknown as RouterFactory;
export type Router = HostRouter;

/** Marks a function as Express middleware, for one whose parameters would have a group take it for a gate. */
export function native<Req = Request>(middleware: Handler<Req>): Handler<Req> {
  return markNative(middleware, EXPRESS);
}

/** Marks a gate or a middleware with the security schemes that it enforces, for the OpenAPI document. */
export function secured<Middleware extends Handler<Request>>(
  middleware: Middleware,
  schemes: SecuritySchemes,
): Middleware;
export function secured<Middleware extends object>(middleware: Middleware, schemes: SecuritySchemes): Middleware;
export function secured(middleware: object, schemes: SecuritySchemes): object {
  return markSecured(middleware, schemes);
}
