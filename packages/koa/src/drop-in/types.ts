// The types of `Router` for apps without @koa/router, and the additions to @koa/router's types for apps that have it.

import type { AddWithOptions, Guarding, Hooks, HostTypes, Inspection, Patterns, Verb } from '@truecast/core/host';
import type { DefaultContext, DefaultState, Middleware, Next, ParameterizedContext } from 'koa';
import type { HandlerArgument, HandlerContext } from '../types.js';

export interface RouterOptions extends Hooks<RouterContext, [ctx: RouterContext, next: Next]> {
  prefix?: string | undefined;
  /** Runs only one matching layer: with `true` the last, and with `'specificity'` the one with the fewest captures. */
  exclusive?: boolean | 'specificity' | undefined;
  host?: string | string[] | RegExp | undefined;
  /** The methods that `allowedMethods()` does not answer with 501. */
  methods?: readonly string[] | undefined;
  routerPath?: string | undefined;
  sensitive?: boolean | undefined;
  strict?: boolean | undefined;
  [option: string]: unknown;
}

export interface LayerOptions {
  name?: string | null | undefined;
  sensitive?: boolean | undefined;
  strict?: boolean | undefined;
  end?: boolean | undefined;
  prefix?: string | undefined;
  ignoreCaptures?: boolean | undefined;
  ignoreWildcardParameter?: string | number | undefined;
  pathAsRegExp?: boolean | undefined;
  [option: string]: unknown;
}

export interface AllowedMethodsOptions {
  throw?: boolean | undefined;
  notImplemented?: (() => Error) | undefined;
  methodNotAllowed?: (() => Error) | undefined;
}

export interface UrlOptions {
  query?: object | string | undefined;
}

export interface RouterLayer<State = DefaultState, Custom = DefaultContext> {
  opts: LayerOptions;
  name: string | undefined;
  methods: string[];
  paramNames: { name: string }[];
  stack: RouterMiddleware<State, Custom>[];
  path: string | RegExp;
  regexp: RegExp;
  match(path: string): boolean;
  captures(path: string): string[];
  params(path: string, captures: string[], existing?: Record<string, string>): Record<string, string>;
  url(...args: unknown[]): string;
  param(name: string, callback: RouterParameterMiddleware<State, Custom>): this;
  setPrefix(prefix: string): this;
}

interface RouterFields<State, Custom> {
  params: Record<string, string>;
  request: { params: Record<string, string> };
  router: OwnRouter<State, Custom>;
  routerPath?: string;
  routerName?: string;
  routeMatched?: boolean;
  newRouterPath?: string;
  captures?: string[];
  matched?: RouterLayer<State, Custom>[];
  _matchedRoute?: string | RegExp;
  _matchedRouteName?: string;
}

export type RouterContext<State = DefaultState, Custom = DefaultContext, Body = unknown> = ParameterizedContext<
  State,
  Custom,
  Body
> &
  RouterFields<State, Custom>;

export type RouterMiddleware<State = DefaultState, Custom = DefaultContext, Body = unknown> = (
  ctx: RouterContext<State, Custom, Body>,
  next: Next,
) => unknown;

export type RouterParameterMiddleware<State = DefaultState, Custom = DefaultContext, Body = unknown> = (
  value: string,
  ctx: RouterContext<State, Custom, Body>,
  next: Next,
) => unknown;

export type ParamCheck = (
  name: string,
  pattern: RegExp,
  options?: {
    status?: number;
    message?: string;
    expose?: boolean;
    createError?: (name: string, value: string) => Error;
  },
) => Middleware & ((value: string, ctx: object, next: Next) => unknown);

interface RouterTypes<Context> extends HostTypes {
  handler: HandlerArgument<HandlerContext<Context, this['extra'], this['options']>>;
  errorHandler: never;
  middleware: HandlerArgument<Context>;
}

/** `More` and `Extra` are what the route's own middleware adds to the state and the context. */
type Handlers<State, Custom, More, Extra, Body> = RouterMiddleware<State & More, Custom & Extra, Body>[];

interface AddPlain<State, Custom, Self> {
  <More = unknown, Extra = unknown, Body = unknown>(
    path: Patterns,
    ...middleware: Handlers<State, Custom, More, Extra, Body>
  ): Self;
  <More = unknown, Extra = unknown, Body = unknown>(
    name: string,
    path: string | RegExp,
    ...middleware: Handlers<State, Custom, More, Extra, Body>
  ): Self;
}

type Verbs = Verb | 'all' | 'del';
type Served<State, Custom> = Middleware<State, Custom> & { router?: OwnRouter<State, Custom> };

export interface OwnRouter<State, Custom> extends Record<Verbs, AddPlain<State, Custom, OwnRouter<State, Custom>>> {
  opts: RouterOptions;
  methods: string[];
  exclusive: boolean;
  host?: string | string[] | RegExp;
  stack: RouterLayer<State, Custom>[];
  use<More = unknown, Extra = unknown, Body = unknown>(...middleware: Handlers<State, Custom, More, Extra, Body>): this;
  use<More = unknown, Extra = unknown, Body = unknown>(
    path: string | RegExp | string[],
    ...middleware: Handlers<State, Custom, More, Extra, Body>
  ): this;
  prefix(prefix: string): this;
  param(name: string, callback: RouterParameterMiddleware<State, Custom>): this;
  redirect(source: string | symbol, destination: string | symbol, status?: number): this;
  register(
    path: Patterns,
    methods: string[],
    middleware: RouterMiddleware<State, Custom> | RouterMiddleware<State, Custom>[],
    options?: LayerOptions,
  ): RouterLayer<State, Custom> | this;
  on(
    event: 'not-found' | ((events: { readonly NotFound: 'not-found' }) => 'not-found'),
    handler: RouterMiddleware<State, Custom>,
  ): this;
  routes(): Served<State, Custom>;
  middleware(): Served<State, Custom>;
  allowedMethods(options?: AllowedMethodsOptions): Middleware<State, Custom>;
  route(name: string): RouterLayer<State, Custom> | false;
  url(name: string, ...args: unknown[]): string | Error;
  match(
    path: string,
    method: string,
  ): Record<'path' | 'pathAndMethod', RouterLayer<State, Custom>[]> & { route: boolean };
  matchHost(host?: string): boolean;
}

/** The ordinary overloads are repeated here, so that `router.get(…).guard(…)` keeps truecast's methods in its type. */
interface AddChained<Context, Self> {
  (path: Patterns, ...middleware: RouterTypes<Context>['middleware'][]): Self;
  (name: string, path: string | RegExp, ...middleware: RouterTypes<Context>['middleware'][]): Self;
}

export interface Additions<Self, Context>
  extends Record<Verbs, AddWithOptions<RouterTypes<Context>, Self> & AddChained<Context, Self>>,
    Guarding<RouterTypes<Context>, Self>,
    Inspection {
  use(...middleware: RouterTypes<Context>['middleware'][]): this;
  use(path: string | RegExp | string[], ...middleware: RouterTypes<Context>['middleware'][]): this;
  param(name: string, callback: (value: string, ctx: Context, next: Next) => unknown): this;
  prefix(prefix: string): this;
}

export interface RouterStatics {
  url(path: string, ...args: unknown[]): string;
}
