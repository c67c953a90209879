import type { Captures } from '@truecast/core';
import type {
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
  Replying,
  RouteInspection,
  RouterOptions,
  RouteScope,
  Valid,
  ValuesAfter,
  ValuesFor,
  ValuesOf,
} from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';

/** Express declares `route: any`, which no augmentation can narrow. A subtype can, and ordinary handlers accept it. */
interface RequestWith<Values, Pattern = string> extends Request {
  route: Values;
  /** The record lets a `Gate` or a `RouteHandler` that names no pattern stand in any route. */
  params: Request['params'] & Record<string, string> & Values;
  routePattern: Pattern;
}

/** The request that a handler of the pattern gets. With the type of the route's options, it has `valid`. */
export type RouteRequest<Pattern extends string = string, Options = unknown> = RequestWith<Captures<Pattern>> &
  (keyof Options & InputPart extends never ? unknown : { valid: Valid<Options> });

/** The response on a route with these options, with what its `needs` give in `locals`, and `reply` for its `responses`. */
export type RouteResponse<Options = unknown, Before = unknown> = ResponseWith<ValuesFor<Options, Before>> &
  Replying<Options>;

type ResponseWith<Values> = Response & (keyof Values extends never ? unknown : { locals: Values } & Holds<Values>);

/** A handler of the pattern, for one that is written apart from its route. */
export type RouteHandler<Pattern extends string = string, Options = unknown> = Handler<
  RouteRequest<Pattern, Options>,
  RouteResponse<Options>
>;

/** The request that the middleware of a group with the prefix gets. */
export type GateRequest<Prefix extends string = string> = GroupRequest<PrefixCaptures<Prefix>>;

/** A gate for a group with the prefix. */
export type Gate<Prefix extends string = string> = (
  req: GateRequest<Prefix>,
  res: Response,
) => boolean | PromiseLike<boolean>;

/** A group also runs for requests that match no route. */
type GroupRequest<Values> = RequestWith<Values, string | undefined>;

/** What `gate()` gives. */
export interface GivingGate<Values = unknown, Captured = unknown> extends Gives<Values> {
  (req: RequestAt<Captured>, res: Response, next?: NextFunction): boolean | PromiseLike<boolean>;
}

interface RequestAt<Captured> extends Request {
  route: keyof Captured extends never ? unknown : Captured;
}

type GateFunction<Captured, Needs, Result> = Invoking<
  (req: GroupRequest<Captured>, res: ResponseWith<ValuesOf<Needs>>) => Result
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

export type Handler<Req, Res = Response> = (req: Req, res: Res, next: NextFunction) => unknown;

// What a router takes gives `void`, so that the compiler need not work out what a handler gives. That may depend on the
// type of the very router that it stands in.

type InlineHandler<Req, Res> = (req: Req, res: Res, next: NextFunction) => void;

// The next two have a generic overload. The compiler cannot merge it with the first, and so takes the parameter types
// of an inline function from Untyped alone.

/** A handler that declares its own type for the query or the locals, which Express takes on trust as well. */
interface TypedHandler<Req, Res> {
  (req: Req & Trusted, res: Res & Trusted, next: NextFunction): void;
  <Next extends NextFunction>(req: Req & Trusted, res: Res & Trusted, next: Next): void;
}

type Trusted = Record<'query' | 'locals' | 'res', never>;

export interface ErrorHandler<Req> {
  (error: never, req: Req, res: Response, next: NextFunction): void;
  <Next extends NextFunction>(error: never, req: Req, res: Response, next: Next): void;
}

export type Ordinary<Req, Res = Response> = InlineHandler<Req, Res> | TypedHandler<Req, Res>;

interface ExpressTypes<Mount> extends HostTypes {
  mount: Mount;
  handler: Ordinary<
    RequestWith<this['captures'] & MountCaptures<Mount>> & this['extra'],
    RouteResponse<this['options'], this['needed']>
  >;
  errorHandler: ErrorHandler<RequestWith<this['captures'] & MountCaptures<Mount>>>;
  middleware: Ordinary<GroupRequest<this['captures'] & MountCaptures<Mount>>>;
  param: (
    req: GroupRequest<this['captures']>,
    res: Response,
    next: NextFunction,
    value: string,
    name: string,
  ) => unknown;
}

export type TruecastOptions = RouterOptions<RouteRequest, [req: RouteRequest, res: Response, next: NextFunction]>;

/** What a group's `define` is given. */
export interface Scope<Mount = unknown, Needed = unknown> extends DeclarationMethods<Mount, Needed> {
  /** Runs the gates before each route that is declared after this in the group, and types what they give. */
  needs<const Gates extends Needs<Mount>[number]>(gate: Gates): Scope<Mount, ValuesOf<Gates, Needed>>;
  needs<const Gates extends Needs<Mount>>(...gates: Gates): Scope<Mount, ValuesOf<Gates, Needed>>;
}

/** `Needed` is what its `needs` has given so far. */
export interface TruecastRouter<Mount = unknown, Needed = unknown>
  extends DeclarationMethods<Mount, Needed>,
    RouteInspection {
  (req: Request, res: Response, next: NextFunction): void;
  /** Runs the gates before each route that is declared or mounted after this, and types what they give. */
  needs<const Gates extends Needs<Mount>[number]>(gate: Gates): TruecastRouter<Mount, ValuesOf<Gates, Needed>>;
  needs<const Gates extends Needs<Mount>>(...gates: Gates): TruecastRouter<Mount, ValuesOf<Gates, Needed>>;
}

type DeclarationMethods<Mount, Needed> = RouteScope<ExpressTypes<Mount>, Needed, Scope<Mount, Needed>>;

type Needs<Mount> = readonly Need<ExpressTypes<Mount>>[];
