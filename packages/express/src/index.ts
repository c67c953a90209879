import {
  type Callable,
  callerOf,
  createRouter,
  makeGate,
  markNative,
  markSecured,
  type SecuredOptions,
  type SecuritySchemes,
} from '@truecast/core/host';
import type { Request } from 'express';
import { Router as ExpressRouter } from './drop-in/router.js';
import type { HostRouter, RouterFactory } from './drop-in/types.js';
import { EXPRESS } from './host.js';
import { TRUECAST } from './router-kind.js';
import { serverOf } from './serve.js';
import type { GateMaker, Handler, TruecastOptions, TruecastRouter } from './types.js';

export { type Captures, PathError, PatternError } from '@truecast/core';
export type { Explanation, InvalidInput, OpenApiDocument, Problem, RouteInfo } from '@truecast/core/host';
export type { HostRouter as RouterInstance, RouterOptions } from './drop-in/types.js';
export type {
  Gate,
  GateRequest,
  GivingGate,
  RouteHandler,
  RouteRequest,
  RouteResponse,
  Scope,
  TruecastOptions,
  TruecastRouter,
} from './types.js';

/** A router, to be given to `app.use()`. `Mount` names the captures that it expects from where it is mounted. */
export function truecastRouter<Mount = unknown>(options: TruecastOptions = {}): TruecastRouter<Mount> {
  return createRouter(
    EXPRESS,
    TRUECAST,
    options,
    serverOf,
    callerOf(truecastRouter),
  ) as unknown as TruecastRouter<Mount>;
}

/** Makes a gate whose function may give an object. Its fields land on `res.locals`, typed wherever `needs` names the gate. */
export const gate = ((...args: unknown[]) =>
  makeGate(
    args,
    EXPRESS,
    (own) => truecastRouter({ onProblem: 'ignore' }).guard('/*', [own]) as Callable,
  )) as GateMaker;

/** Express's own `Router`, on truecast's table. */
export const Router = ExpressRouter as unknown as RouterFactory;
export type Router = HostRouter;

/** Marks a function as Express middleware, for one whose parameters would have a group take it for a gate. */
export function native<Req = Request>(middleware: Handler<Req>): Handler<Req> {
  return markNative(middleware, EXPRESS);
}

/** Marks a gate or a middleware with the security schemes that it enforces, for the OpenAPI document. A list means any one of them. */
export function secured<Middleware extends Handler<Request>>(
  middleware: Middleware,
  schemes: SecuritySchemes | readonly SecuritySchemes[],
  options?: SecuredOptions,
): Middleware;
export function secured<Middleware extends object>(
  middleware: Middleware,
  schemes: SecuritySchemes | readonly SecuritySchemes[],
  options?: SecuredOptions,
): Middleware;
export function secured(middleware: object, schemes: unknown, options?: SecuredOptions): object {
  return markSecured(middleware, schemes, options);
}
