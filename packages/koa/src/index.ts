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
import type { Context, DefaultContext, DefaultState, Next } from 'koa';
import { KOA } from './host.js';
import type { HostRouter, RouterConstructor } from './router/installed.js';
import { createParameterValidationMiddleware as paramCheck } from './router/param-check.js';
import { adopt, Router as KoaRouter } from './router/router.js';
import type { ParamCheck } from './router/types.js';
import { serve } from './serve.js';
import { TRUECAST } from './truecast-dialect.js';
import type { GateMaker, Handler, TruecastOptions, TruecastRouter } from './types.js';

export { type Captures, PathError, PatternError } from '@truecast/core';
export type { Explanation, InvalidInput, OpenApiDocument, Problem, RouteInfo } from '@truecast/core/host';
export type { RouterContext, RouterMiddleware } from './router/installed.js';
export type { RouterOptions } from './router/types.js';
export type {
  Gate,
  GateContext,
  GivingGate,
  RouteContext,
  RouteHandler,
  Scope,
  TruecastOptions,
  TruecastRouter,
} from './types.js';

const HOST = { ...KOA, adopt };

/** A router, to be given to `app.use()`. `Mount` names the captures that it expects from where it is mounted. */
export function truecastRouter<State = DefaultState, Custom = DefaultContext, Mount = unknown>(
  options: TruecastOptions<State, Custom> = {},
): TruecastRouter<State, Custom, Mount> {
  return createRouter<object>(
    HOST,
    TRUECAST,
    options,
    (planner) =>
      function truecast(ctx: Context, next: Next, run: unknown = undefined): Promise<unknown> {
        return serve(planner, ctx, next, run);
      },
    callerOf(truecastRouter),
  ) as TruecastRouter<State, Custom, Mount>;
}

/** Makes a gate whose function may give an object. Its fields land on `ctx.state`, typed wherever `needs` names the gate. */
export const gate = ((...args: unknown[]) =>
  makeGate(args, KOA, (own) => truecastRouter({ onProblem: 'ignore' }).guard('/*', [own]) as Callable)) as GateMaker;

/** @koa/router's `Router`, on truecast's table. */
export const Router = KoaRouter as unknown as RouterConstructor;
export type Router<State = DefaultState, Custom = DefaultContext> = HostRouter<State, Custom>;

/** The events of `Router`'s `on`, as in @koa/router. */
export const RouterEvents = { NotFound: 'not-found' } as const;

/** Refuses a capture that a RegExp does not match, as in @koa/router. For `param`, or as a route's middleware. */
export const createParameterValidationMiddleware = paramCheck as ParamCheck;

/** Marks a function as Koa middleware, for one whose parameters would have a group take it for a gate. */
export function native<Ctx = Context>(middleware: Handler<Ctx>): Handler<Ctx> {
  return markNative(middleware, KOA);
}

/** Marks a gate or a middleware with the security schemes that it enforces, for the OpenAPI document. A list means any one of them. */
export function secured<Middleware extends Handler<Context>>(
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
