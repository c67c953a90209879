import type { RequestListener } from 'node:http';
import {
  type Adapter,
  callerOf,
  createRouter,
  type EventMaker,
  type GateMaker,
  type GateReplacer,
  gateMaker,
  makeEvent,
  markNative,
  markSecured,
  replaceGate as replaceGateOn,
  type Secured,
} from '@truecast/core/host';
import type { Context, DefaultContext, DefaultState, Next } from 'koa';
import type * as Installed from './drop-in/installed.js';
import { createParameterValidationMiddleware as paramCheck } from './drop-in/param-check.js';
import { Router as KoaRouter, wrapHostRouter } from './drop-in/router.js';
import type * as Own from './drop-in/types.js';
import { KOA } from './host.js';
import { TRUECAST } from './router-kind.js';
import { serve } from './serve.js';
import type { Handler, KoaGates, TruecastOptions, TruecastRouter } from './types.js';

export { type Captures, PathError, PatternError } from '@truecast/core';
export type {
  EventOptions,
  Explanation,
  InvalidInput,
  OpenApiDocument,
  Problem,
  RouteInfo,
  ServerSentEvent,
} from '@truecast/core/host';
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
// Without @koa/router installed, the declaration files of an app need `BaseRouter` and `RouterLayer` to name our types.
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

const ADAPTER: Adapter = {
  host: { ...KOA, wrapHostRouter },
  routerKind: TRUECAST,
  middlewareFor: (planner) =>
    function truecast(ctx: Context, next: Next, run: unknown = undefined): Promise<unknown> {
      return serve(planner, ctx, next, run);
    },
};

/** Makes a router to pass to `app.use()`. `Mount` types the captures that it expects from the path it is mounted at. */
export function truecastRouter<State = DefaultState, Custom = DefaultContext, Mount = unknown>(
  options: TruecastOptions<State, Custom> = {},
): TruecastRouter<State, Custom, Mount> {
  return createRouter(ADAPTER, options, callerOf(truecastRouter)) as TruecastRouter<State, Custom, Mount>;
}

/** Makes a gate. The fields of an object that it returns go on `ctx.state`, typed where `needs` lists it. */
export const gate = gateMaker(ADAPTER) as GateMaker<KoaGates>;

/** Gives an item of an event stream an id, a name or a delay. The response's schema validates `data`. */
export const event: EventMaker = makeEvent;

/** For tests. Returns a request listener for which, and for which alone, `replacement` runs in place of `original`. */
export const replaceGate: GateReplacer<KoaGates, { callback(): RequestListener }> = (app, original, replacement) =>
  replaceGateOn(app, original, replacement, KOA);

/** A drop-in replacement for @koa/router's `Router`. */
export const Router = KoaRouter as unknown as Installed.RouterConstructor;
export type Router<State = DefaultState, Custom = DefaultContext> = Installed.RouterInstance<State, Custom>;
/** The type names that `@types/koa__router` and `@types/koa-router` declare, such as `Router.RouterContext`. */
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

/** The event names for `router.on()`, as in @koa/router. */
export const RouterEvents = { NotFound: 'not-found' } as const;

/** Makes a `param` callback or middleware that rejects a capture unless it matches a RegExp, as in @koa/router. */
export const createParameterValidationMiddleware = paramCheck as Own.ParamCheck;

/** Marks a function as Koa middleware. Use it where a function declares no `next`, and would be taken for a gate. */
export function native<Ctx = Context>(middleware: Handler<Ctx>): Handler<Ctx> {
  return markNative(middleware, KOA);
}

/** Tells the OpenAPI document which security schemes a gate or middleware enforces. */
export const secured: Secured<Handler<Context>> = markSecured;
