import type { Captures } from '@truecast/core';
import type { HostTypes, PrefixCaptures, RouteInspection, RouterOptions, RouteScope } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';

/** Express declares `route: any`, which no augmentation can narrow. A subtype can, and ordinary handlers accept it. */
interface RequestWith<Values, Pattern = string> extends Request {
  route: Values;
  params: Request['params'] & Values;
  routePattern: Pattern;
}

/** The request that a handler of the pattern gets. */
export type RouteRequest<Pattern extends string = string> = RequestWith<Captures<Pattern>>;

/** A handler of the pattern, for one that is written apart from its route. */
export type RouteHandler<Pattern extends string = string> = Handler<RouteRequest<Pattern>>;

/** The request that the middleware of a group with the prefix gets. */
export type GateRequest<Prefix extends string = string> = GroupRequest<PrefixCaptures<Prefix>>;

/** A gate for a group with the prefix. */
export type Gate<Prefix extends string = string> = (
  req: GateRequest<Prefix>,
  res: Response,
) => boolean | PromiseLike<boolean>;

/** A group also runs for requests that match no route. */
type GroupRequest<Values> = RequestWith<Values, string | undefined>;

export type Handler<Req> = (req: Req, res: Response, next: NextFunction) => unknown;

// The next two have a generic overload. The compiler cannot merge it with the first, and so takes the parameter types
// of an inline function from Handler alone.

/** A handler that declares its own type for the query or the locals, which Express takes on trust as well. */
interface TypedHandler<Req> {
  (req: Req & Trusted, res: Response & Trusted, next: NextFunction): unknown;
  <Next extends NextFunction>(req: Req & Trusted, res: Response & Trusted, next: Next): unknown;
}

type Trusted = Record<'query' | 'locals' | 'res', never>;

interface ErrorHandler<Req> {
  (error: never, req: Req, res: Response, next: NextFunction): unknown;
  <Next extends NextFunction>(error: never, req: Req, res: Response, next: Next): unknown;
}

type Ordinary<Req> = Handler<Req> | TypedHandler<Req>;

export interface ExpressTypes extends HostTypes {
  handler: Ordinary<RequestWith<this['captures']>> | ErrorHandler<RequestWith<this['captures']>>;
  middleware: Ordinary<GroupRequest<this['captures']>>;
}

export type TruecastOptions = RouterOptions<RouteRequest>;

/** What a group's `define` is given. */
export type Scope = RouteScope<ExpressTypes>;

export interface TruecastRouter extends Scope, RouteInspection {
  (req: Request, res: Response, next: NextFunction): void;
}
