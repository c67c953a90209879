import { createRouter, type Host, markNative } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { useDictionaryMode } from './dictionary-mode.js';
import { ExpressDispatch } from './dispatch.js';
import type { ExpressTypes, Handler, TruecastOptions, TruecastRouter } from './types.js';

export { type Captures, PathError, PatternError } from '@truecast/core';
export type { Explanation, Problem, RouteInfo } from '@truecast/core/host';
export type { Gate, GateRequest, RouteHandler, RouteRequest, Scope, TruecastOptions, TruecastRouter } from './types.js';

const EXPRESS: Host = { parameters: ['req', 'res', 'next'], hasErrorHandlers: true };

/** A router, to be given to `app.use()`. */
export function truecastRouter(options: TruecastOptions = {}): TruecastRouter {
  return createRouter<ExpressTypes, Handler<Request>>(
    EXPRESS,
    options,
    (table) =>
      function truecast(req: Request, res: Response, next: NextFunction): void {
        useDictionaryMode(req, res);
        new ExpressDispatch(table, req, res, next).start();
      },
  ) as TruecastRouter;
}

/** Marks a function as Express middleware, for one whose parameters would have a group take it for a gate. */
export function native<Req = Request>(middleware: Handler<Req>): Handler<Req> {
  return markNative(middleware, EXPRESS);
}
