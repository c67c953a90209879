// A handler with `responses` has `reply`, and can still be called and wrapped with a context that lacks it.

import { type RouteContext, type RouteHandler, truecastRouter } from '@truecast/koa';
import type { DefaultContext, DefaultState, Next } from 'koa';
import { z } from 'zod';

const Note = z.object({ text: z.string() });
const options = { body: Note, responses: { 200: Note } };
type Handler<Options> = RouteHandler<'/:id', DefaultState, DefaultContext, Options>;
type Context<Options> = RouteContext<'/:id', DefaultState, DefaultContext, Options>;
declare const ctx: Context<{ body: typeof Note }>;
declare const next: Next;
declare function send(ctx: Context<typeof options>): void;

const replying: Handler<typeof options> = (ctx) => {
  ctx.status = 200;
  ctx.state.seen = ctx.route.id;
  ctx.reply(200, ctx.valid.body);
  // @ts-expect-error: no such status
  ctx.reply(404);
  send(ctx);
};
const annotated: Handler<typeof options> = send;

replying(ctx, next);
export const delegating: Handler<{ body: typeof Note }> = (ctx, next) => replying(ctx, next);
export const asOther: Handler<{ body: typeof Note }> = replying;

function logging<Options>(handler: Handler<Options>): Handler<Options> {
  return (ctx, next) => handler(ctx, next);
}
export function sending<Options>(send: (ctx: Context<Options>) => void): Handler<Options>[] {
  return [send, (ctx) => send(ctx)];
}
function timing<Options>(handler: Handler<Options>) {
  return (ctx: Context<Options>, next: Next) => handler(ctx, next);
}

truecastRouter()
  .put('/:id', options, replying)
  .put('/:id', options, annotated)
  .put('/:id', options, logging(replying))
  .put('/:id', options, timing(replying))
  .put('/:id', options, (ctx: Context<{ body: typeof Note }>, next: Next) => replying(ctx, next));
// @ts-expect-error: the route has no responses
truecastRouter().put('/:id', { body: Note }, replying);
