import type { Captures } from '@truecast/core';
import type {
  AfterNeeds,
  FromRoute,
  FullOrPlain,
  GateTypes,
  Gives,
  Holds,
  HostTypes,
  JsonFor,
  Mountable,
  MountCaptures,
  NeedsMethod,
  PrefixCaptures,
  Replying,
  RouteInspection,
  RouterOptions,
  RouteScope,
  SuccessJson,
  ValidatedPart,
  ValidIn,
  ValuesFor,
} from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';

/** A request whose body and query have the types of their schemas, if `Extra` has `valid`. */
export interface ValidatedRequest<Extra> extends Request {
  /** In the last handler of a route that has the option `body`, the validated body. */
  body: ValidatedPart<Extra, 'body', Request['body']>;
  /** In the last handler of a route that has the option `query`, the validated query. */
  query: ValidatedPart<Extra, 'query', Request['query']>;
}

/**
 * A request with typed captures. It is a subtype because Express declares `route: any`, which module augmentation
 * cannot narrow. Ordinary Express handlers still accept it.
 */
interface RequestWith<Values, Pattern = string, Extra = unknown> extends ValidatedRequest<Extra> {
  /** What the route's pattern and its mount paths have captured. */
  route: Values;
  /**
   * The same captures. A `Gate` or `RouteHandler` whose type names no pattern expects `Record<string, string>` here.
   * Including that type lets such a function be passed to any route.
   */
  params: Request['params'] & Record<string, string> & Values;
  /** The route's pattern as it was written, after its mount paths. */
  routePattern: Pattern;
}

/** The `req` of a handler for the pattern. Pass the type of the route's options as `Options` to type its input. */
export type RouteRequest<Pattern extends string = string, Options = unknown> = RequestWith<
  Captures<Pattern>,
  string,
  ValidIn<Options>
> &
  ValidIn<Options>;

/** The `res` of a route with these options: `res.locals` is typed from `needs`, and what is sent from `responses`. */
export type RouteResponse<Options = unknown, Before = unknown> = (Options extends {
  responses: infer Responses extends object;
}
  ? ResponseWith<Responses, SuccessJson<Responses>, ResponseAdditions<Options, Before>>
  : Response) &
  ResponseAdditions<Options, Before>;

/** Each method is generic, so that an object literal may have fields that the schema leaves out. */
interface ResponseWith<Responses, Json, Additions> extends Response {
  /** Validates the body with the route's schema for the current status, and sends the fields that it names. */
  json: <Body extends Json>(body: Body) => this;
  /** Like `json`, with JSONP support. */
  jsonp: <Body extends Json>(body: Body) => this;
  /** Sends text or bytes as they are, and an object as `json` does. */
  send: <Body extends Json | string | Uint8Array | null | undefined>(body?: Body) => this;
  /** Sets the status, whose entry in `responses` then types the body. */
  status<Status extends number>(
    code: Status,
  ): ResponseWith<Responses, JsonFor<Responses, Status>, Additions> & Additions;
  status(code: number): this;
}

type ResponseAdditions<Options, Before = unknown> = WithLocals<ValuesFor<Options, Before>> & Replying<Options>;

type WithLocals<Values> = keyof Values extends never ? unknown : Locals<Values> & Holds<Values>;

interface Locals<Values> {
  /** The values that the gates in `needs` have returned. */
  locals: Values;
}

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

/** The `req` in a group's middleware, which also runs with no route and so no `routePattern`. */
type GroupRequest<Values> = RequestWith<Values, string | undefined>;

/** The middleware that `gate()` returns. `Values` is what it adds to `res.locals`. */
export interface GivingGate<Values = unknown, Captured = unknown> extends Gives<Values, Captured> {
  (req: RequestAt<Captured>, res: Response, next?: NextFunction): boolean | PromiseLike<boolean>;
}

interface RequestAt<Captured> extends Request {
  route: keyof Captured extends never ? unknown : Captured;
}

export interface ExpressGates extends GateTypes {
  check: (req: GroupRequest<this['captures']>, res: Response & WithLocals<this['values']>) => this['result'];
  gate: GivingGate<this['values'], this['captures']>;
}

export type Handler<Req> = (req: Req, res: Response, next: NextFunction) => unknown;

// `InlineHandler`, `TypedHandler` and `ErrorHandler` return `void`, so that TypeScript need not infer a handler's
// return type. That could be circular, since a handler may refer to the router that it is added to.

type InlineHandler<Req, Res> = (req: Req, res: Res, next: NextFunction) => void;

// The second, generic overload of `TypedHandler` and of `ErrorHandler` makes TypeScript ignore those types when it
// infers the parameters of an inline `(req, res) => …`. It then takes them from `InlineHandler` alone.

/**
 * A handler that declares its own type for `req.query`, `res.locals` or `res.json`. As in Express, that type is not checked:
 * `& Trusted` makes those fields `never`, which is assignable to whatever type the handler declares.
 */
interface TypedHandler<Req, Res> {
  (req: Req & Trusted, res: Res & Trusted, next: NextFunction): void;
  <Next extends NextFunction>(req: Req & Trusted, res: Res & Trusted, next: Next): void;
}

type Trusted = Record<'query' | 'locals' | 'res' | 'json' | 'jsonp' | 'send', never>;

export interface ErrorHandler<Req> {
  (error: never, req: Req, res: Response, next: NextFunction): void;
  <Next extends NextFunction>(error: never, req: Req, res: Response, next: Next): void;
}

export type HandlerArgument<Req, Res = Response> =
  InlineHandler<Req, Res & FromRoute> | TypedHandler<Req, Res & FromRoute>;

interface ExpressTypes<Mount, Read = unknown> extends HostTypes {
  mount: Mount;
  read: Read;
  handler: HandlerArgument<
    RequestWith<this['captures'] & MountCaptures<Mount>, string, this['extra']> & this['extra'],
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
export interface Scope<Mount = unknown, Needed = unknown, Read = unknown>
  extends DeclarationMethods<Mount, Needed, Read>,
    NeedsMethod<ExpressTypes<Mount>, NextScope<Mount>, Needed, Read> {}

/**
 * The router that `truecastRouter()` returns. `Needed` is the values provided by its `needs()` calls so far, and `Read`
 * the captures that those gates read.
 */
export interface TruecastRouter<Mount = unknown, Needed = unknown, Read = unknown>
  extends DeclarationMethods<Mount, Needed, Read>,
    NeedsMethod<ExpressTypes<Mount>, NextRouter<Mount>, Needed, Read>,
    Mountable<Mount>,
    RouteInspection {
  (req: RequestAt<MountCaptures<Mount>>, res: Response, next: NextFunction): void;
}

type DeclarationMethods<Mount, Needed, Read> = RouteScope<
  ExpressTypes<Mount, Read>,
  Needed,
  Scope<Mount, Needed, Read>
>;

interface NextScope<Mount> extends AfterNeeds {
  scope: Scope<Mount, this['needed'], this['read']>;
}

interface NextRouter<Mount> extends AfterNeeds {
  scope: TruecastRouter<Mount, this['needed'], this['read']>;
}
