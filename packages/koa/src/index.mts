// `import` gets the very objects that `require` does, so an app that uses both has one set of classes.

import type { DefaultContext, DefaultState } from 'koa';
import type * as Installed from './drop-in/installed.mjs';
import type * as Own from './drop-in/types.js';
import { Router as Required } from './index.js';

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
} from './drop-in/installed.mjs';
export type * from './index.js';
export {
  createParameterValidationMiddleware,
  event,
  gate,
  native,
  PathError,
  PatternError,
  RouterEvents,
  replaceGate,
  secured,
  truecastRouter,
} from './index.js';

/** A drop-in replacement for @koa/router's `Router`. */
export const Router = Required as unknown as Installed.RouterConstructor;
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
