import type { RequestListener } from 'node:http';
import type { Captures } from '@truecast/core';
import type {
  FromRoute,
  FullOrPlain,
  GateNeeds,
  GateOptions,
  GateResult,
  Gives,
  Holds,
  HostTypes,
  InputPart,
  Invoking,
  MountCaptures,
  Need,
  PrefixCaptures,
  ReplacementResult,
  Replying,
  RouteInspection,
  RouterOptions,
  RouteScope,
  Valid,
  ValuesAfter,
  ValuesFor,
  ValuesOf,
} from '@truecast/core/host';
import type { NextFunction, Request, RequestHandler, Response } from 'express';

/**
 * A request with typed captures. It is a subtype because Express declares `route: any`, which module augmentation
 * cannot narrow. Ordinary Express handlers still accept it.
 */
interface RequestWith<Values, Pattern = string> extends Request {
  route: Values;
  /**
   * A `Gate` or `RouteHandler` whose type names no pattern expects `Record<string, string>` here. Including that type
   * lets such a function be passed to any route.
   */
  params: Request['params'] & Record<string, string> & Values;
  routePattern: Pattern;
}

/** The `req` of a handler for the pattern. Pass the type of the route's options as `Options` to type `req.valid`. */
export type RouteRequest<Pattern extends string = string, Options = unknown> = RequestWith<Captures<Pattern>> &
  (keyof Options & InputPart extends never ? unknown : { valid: Valid<Options> });

/** The `res` of a route with these options: `res.locals` is typed from `needs`, and `res.reply()` from `responses`. */
export type RouteResponse<Options = unknown, Before = unknown> = Response & ResponseAdditions<Options, Before>;

type ResponseAdditions<Options, Before = unknown> = WithLocals<ValuesFor<Options, Before>> & Replying<Options>;

type WithLocals<Values> = keyof Values extends never ? unknown : { locals: Values } & Holds<Values>;

/** The type for a handler that is declared separately from its route: `const show: RouteHandler<'/users/:id'>`. */
export type RouteHandler<Pattern extends string = string, Options = unknown> = <View extends string = ''>(
  req: RouteRequest<Pattern, Options>,
  res: keyof ResponseAdditions<Options> extends never ? Response : FullOrPlain<View, RouteResponse<Options>, Response>,
  next: NextFunction,
) => unknown;

/** The `req` of a group's or a guard's middleware, with the captures of the prefix. */
export type GateRequest<Prefix extends string = string> = GroupRequest<PrefixCaptures<Prefix>>;

/** A function that returns true to allow a request under the prefix, or false to deny it. */
export type Gate<Prefix extends string = string> = (
  req: GateRequest<Prefix>,
  res: Response,
) => boolean | PromiseLike<boolean>;

/**
 * The `req` in a group's middleware. `routePattern` may be undefined, because a group also runs when no route matches.
 */
type GroupRequest<Values> = RequestWith<Values, string | undefined>;

/** The middleware that `gate()` returns. `Values` is what it adds to `res.locals`. */
export interface GivingGate<Values = unknown, Captured = unknown> extends Gives<Values> {
  (req: RequestAt<Captured>, res: Response, next?: NextFunction): boolean | PromiseLike<boolean>;
}

interface RequestAt<Captured> extends Request {
  route: keyof Captured extends never ? unknown : Captured;
}

type GateFunction<Captured, Needs, Result> = Invoking<
  (req: GroupRequest<Captured>, res: Response & WithLocals<ValuesOf<Needs>>) => Result
>;

export interface GateMaker {
  <Prefix extends string, Result extends GateResult, const Needs extends GateNeeds = []>(
    prefix: Prefix,
    check: GateFunction<PrefixCaptures<Prefix>, Needs, Result | PromiseLike<Result>>,
    options?: GateOptions<Needs>,
  ): GivingGate<ValuesAfter<Needs, Result>, PrefixCaptures<Prefix>>;
  <Result extends GateResult, const Needs extends GateNeeds = []>(
    check: GateFunction<unknown, Needs, Result | PromiseLike<Result>>,
    options?: GateOptions<Needs>,
  ): GivingGate<ValuesAfter<Needs, Result>>;
}

export type GateReplacer = <Original extends object>(
  app: RequestListener | RequestHandler,
  original: Original,
  replacement: Replacement<Original>,
) => RequestListener;

type Replacement<Original, Result = ReplacementResult<Original>> = GateFunction<
  Original extends GivingGate<unknown, infer Captured> ? Captured : unknown,
  [],
  Result | PromiseLike<Result>
>;

export type Handler<Req> = (req: Req, res: Response, next: NextFunction) => unknown;

// `InlineHandler`, `TypedHandler` and `ErrorHandler` return `void`, so that TypeScript need not infer a handler's
// return type. That could be circular, since a handler may refer to the router that it is added to.

type InlineHandler<Req, Res> = (req: Req, res: Res, next: NextFunction) => void;

// The second, generic overload of `TypedHandler` and of `ErrorHandler` makes TypeScript ignore those types when it
// infers the parameters of an inline `(req, res) => …`. It then takes them from `InlineHandler` alone.

/**
 * A handler that declares its own type for `req.query` or `res.locals`. As in Express, that type is not checked:
 * `& Trusted` makes those fields `never`, which is assignable to whatever type the handler declares.
 */
interface TypedHandler<Req, Res> {
  (req: Req & Trusted, res: Res & Trusted, next: NextFunction): void;
  <Next extends NextFunction>(req: Req & Trusted, res: Res & Trusted, next: Next): void;
}

type Trusted = Record<'query' | 'locals' | 'res', never>;

export interface ErrorHandler<Req> {
  (error: never, req: Req, res: Response, next: NextFunction): void;
  <Next extends NextFunction>(error: never, req: Req, res: Response, next: Next): void;
}

export type HandlerArgument<Req, Res = Response> =
  InlineHandler<Req, Res & FromRoute> | TypedHandler<Req, Res & FromRoute>;

interface ExpressTypes<Mount> extends HostTypes {
  mount: Mount;
  handler: HandlerArgument<
    RequestWith<this['captures'] & MountCaptures<Mount>> & this['extra'],
    RouteResponse<this['options'], this['needed']>
  >;
  errorHandler: ErrorHandler<RequestWith<this['captures'] & MountCaptures<Mount>>>;
  middleware: HandlerArgument<GroupRequest<this['captures'] & MountCaptures<Mount>>>;
  param: (
    req: GroupRequest<this['captures']>,
    res: Response,
    next: NextFunction,
    value: string,
    name: string,
  ) => unknown;
}

export type TruecastOptions = RouterOptions<RouteRequest, [req: RouteRequest, res: Response, next: NextFunction]>;

/** The object passed to the callback of `group()`, for adding the group's routes. */
export interface Scope<Mount = unknown, Needed = unknown> extends DeclarationMethods<Mount, Needed> {
  /** Runs the gates before each later route of the group, and types their values in `res.locals`. */
  needs<const Gates extends Needs<Mount>[number]>(gate: Gates): Scope<Mount, ValuesOf<Gates, Needed>>;
  needs<const Gates extends Needs<Mount>>(...gates: Gates): Scope<Mount, ValuesOf<Gates, Needed>>;
}

/** The router that `truecastRouter()` returns. `Needed` is the values provided by its `needs()` calls so far. */
export interface TruecastRouter<Mount = unknown, Needed = unknown>
  extends DeclarationMethods<Mount, Needed>,
    RouteInspection {
  (req: Request, res: Response, next: NextFunction): void;
  /** Runs the gates before each route that is declared or mounted later, and types their values in `res.locals`. */
  needs<const Gates extends Needs<Mount>[number]>(gate: Gates): TruecastRouter<Mount, ValuesOf<Gates, Needed>>;
  needs<const Gates extends Needs<Mount>>(...gates: Gates): TruecastRouter<Mount, ValuesOf<Gates, Needed>>;
}

type DeclarationMethods<Mount, Needed> = RouteScope<ExpressTypes<Mount>, Needed, Scope<Mount, Needed>>;

type Needs<Mount> = readonly Need<ExpressTypes<Mount>>[];
