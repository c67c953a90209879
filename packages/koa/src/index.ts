import { createRouter, type Host, markNative } from '@truecast/core/host';
import type { Context, DefaultContext, DefaultState, Next } from 'koa';
import { KoaDispatch } from './dispatch.js';
import type { Handler, KoaTypes, TruecastOptions, TruecastRouter } from './types.js';

export { type Captures, PathError, PatternError } from '@truecast/core';
export type { Explanation, Problem, RouteInfo } from '@truecast/core/host';
export type { Gate, GateContext, RouteContext, RouteHandler, Scope, TruecastOptions, TruecastRouter } from './types.js';

const KOA: Host = { parameters: ['ctx', 'next'], hasErrorHandlers: false };
const DONE = Promise.resolve();

/** A router, to be given to `app.use()`. */
export function truecastRouter<State = DefaultState, Custom = DefaultContext>(
  options: TruecastOptions<State, Custom> = {},
): TruecastRouter<State, Custom> {
  return createRouter<KoaTypes<State, Custom>, object>(
    KOA,
    options,
    (table) =>
      function truecast(ctx: Context, next: Next): Promise<unknown> {
        return new KoaDispatch(table, ctx, next).start() ?? DONE;
      },
  ) as TruecastRouter<State, Custom>;
}

/** Marks a function as Koa middleware, for one whose parameters would have a group take it for a gate. */
export function native<Ctx = Context>(middleware: Handler<Ctx>): Handler<Ctx> {
  return markNative(middleware, KOA);
}
