import type { AddWithOptions, Explain, Guarding, Hooks, HostTypes, RouteInspection, Verb } from '@truecast/core/host';
import type {
  RouterOptions as ExpressOptions,
  Router as ExpressRouter,
  NextFunction,
  Request,
  Response,
} from 'express';
import type { ErrorHandler, HandlerArgument, RouteResponse, ValidatedRequest } from '../types.js';

export interface RouterOptions
  extends ExpressOptions,
    Hooks<Request, [req: Request, res: Response, next: NextFunction]> {
  /** Which version's pattern syntax is tried first. The default is that of the Express that the router runs on. */
  syntax?: 'express4' | 'express5' | undefined;
}

interface RouterTypes extends HostTypes {
  handler: HandlerArgument<ValidatedRequest<this['extra']> & this['extra'], RouteResponse<this['options']>>;
  errorHandler: ErrorHandler<Request>;
  middleware: HandlerArgument<Request & Record<'params', this['captures']>>;
}

type AddRoute = AddWithOptions<RouterTypes, HostRouter> & Explain<RouterTypes, HostRouter>;

interface Additions extends Guarding<RouterTypes, HostRouter>, RouteInspection, Record<Verb | 'all', AddRoute> {
  /** The router's own routes and mounts, as Express 5 lists them. */
  listRoutes(): { path: string | RegExp; methods: string[] | undefined; router: ExpressRouter | undefined }[];
}

/** Extends Express's own `Router` type, so that it is accepted wherever that is expected. */
export type HostRouter = ExpressRouter & Additions;

export interface RouterFactory {
  (options?: RouterOptions): HostRouter;
  new (options?: RouterOptions): HostRouter;
}
