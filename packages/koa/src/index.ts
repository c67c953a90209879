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
import type * as Installed from './drop-in/installed.js';
import { createParameterValidationMiddleware as paramCheck } from './drop-in/param-check.js';
import { adopt, Router as KoaRouter } from './drop-in/router.js';
import type * as Own from './drop-in/types.js';
import { KOA } from './host.js';
import { TRUECAST } from './router-kind.js';
import { serve } from './serve.js';
import type { GateMaker, Handler, TruecastOptions, TruecastRouter } from './types.js';

export { type Captures, PathError, PatternError } from '@truecast/core';
export type { Explanation, InvalidInput, OpenApiDocument, Problem, RouteInfo } from '@truecast/core/host';
export type {
  Layer,
  MatchResult,
  RouterContext,
  RouterContext as IRouterContext,
  RouterInstance,
  RouterMiddleware,
  RouterMiddleware as IMiddleware,
  RouterMiddleware as Middleware,
  RouterParamContext,
  RouterParameterMiddleware,
  RouterParameterMiddleware as ParamMiddleware,
} from './drop-in/installed.js';
// An app's own declarations have to name these two, where @koa/router is not installed.
export type {
  AllowedMethodsOptions,
  LayerOptions,
  OwnRouter as BaseRouter,
  RouterLayer,
  RouterOptions,
  UrlOptions,
} from './drop-in/types.js';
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
export const Router = KoaRouter as unknown as Installed.RouterConstructor;
export type Router<State = DefaultState, Custom = DefaultContext> = Installed.RouterInstance<State, Custom>;
/** The names that `@types/koa__router` and `@types/koa-router` have under `Router`. */
export declare namespace Router {
  type RouterContext<S = DefaultState, C = DefaultContext, B = unknown> = Installed.RouterContext<S, C, B>;
  type IRouterContext<S = DefaultState, C = DefaultContext> = RouterContext<S, C>;
  type RouterParamContext<S = DefaultState, C = DefaultContext> = Installed.RouterParamContext<S, C>;
  type IRouterParamContext<S = DefaultState, C = DefaultContext> = RouterParamContext<S, C>;
  type Middleware<S = DefaultState, C = DefaultContext, B = unknown> = Installed.RouterMiddleware<S, C, B>;
  type IMiddleware<S = DefaultState, C = DefaultContext> = Middleware<S, C>;
  type ParamMiddleware<S = DefaultState, C = DefaultContext, B = unknown> = Installed.RouterParameterMiddleware<
    S,
    C,
    B
  >;
  type IParamMiddleware<S = DefaultState, C = DefaultContext> = ParamMiddleware<S, C>;
  type RouterOptions = Own.RouterOptions;
  type IRouterOptions = RouterOptions;
  type RouterAllowedMethodsOptions = Own.AllowedMethodsOptions;
  type IRouterAllowedMethodsOptions = RouterAllowedMethodsOptions;
  type Layer = Installed.Layer;
  type LayerOptions = Own.LayerOptions;
  type RoutesMatch = Installed.MatchResult;
  type UrlOptionsQuery = Own.UrlOptions;
}

/** The events of `Router`'s `on`, as in @koa/router. */
export const RouterEvents = { NotFound: 'not-found' } as const;

/** Refuses a capture that a RegExp does not match, as in @koa/router. For `param`, or as a route's middleware. */
export const createParameterValidationMiddleware = paramCheck as Own.ParamCheck;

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
