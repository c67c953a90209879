// The lines that a Koa developer writes from habit have the schemas' types.

import '@koa/bodyparser';
import { gate, type RouteHandler, Router, truecastRouter } from '@truecast/koa';
import Koa, { type Context, type DefaultState, type Middleware } from 'koa';
import { z } from 'zod';

/** Compiles only for exactly that type, so not for `any`. */
declare function is<Wanted>(): <Given>(
  value: Given,
  ...proof: 0 extends 1 & Given ? [never] : [Given, Wanted] extends [Wanted, Given] ? [] : [never]
) => true;
declare function log(ctx: Context): void;
declare const user: { name: string } | null;
declare const ordinary: Middleware;

const User = z.object({ name: z.string() });
const signedIn = gate(async () => ({ user }));
const options = { needs: [signedIn], body: User, query: z.object({ page: z.number() }), responses: { 200: User } };

const apart: RouteHandler<'/', typeof options> = (ctx) => {
  is<{ name: string }>()(ctx.valid.body);
  is<{ name: string }>()(ctx.request.body);
  is<{ name: string }>()(ctx.state.user);
  ctx.reply(200, ctx.request.body);
};
const bare: RouteHandler<'/'> = (ctx) => log(ctx);

truecastRouter()
  .post('/:id', options, (ctx) => {
    is<{ name: string }>()(ctx.request.body);
    is<number>()(ctx.query.page);
    is<number>()(ctx.request.query.page);
    is<string>()(ctx.route.id);
    ctx.body = ctx.request.get('host');
    log(ctx);
  })
  .post('/', options, apart)
  .post('/', options, bare)
  .post('/', options, ordinary)
  // @ts-expect-error: the route has no schemas
  .get('/', (ctx) => ctx.valid.body)
  // @ts-expect-error: nor has it responses
  .get('/', (ctx) => ctx.reply(200, {}))
  // @ts-expect-error: nor has this one
  .get('/', { body: User }, (ctx) => ctx.reply(200, {}));

new Router().post(
  '/',
  options,
  (ctx) => is<{ name: string }>()(ctx.request.body) && is<number>()(ctx.query.page) && log(ctx),
);
// @ts-expect-error: the route has no responses
new Router().post('/', { body: User }, (ctx) => ctx.reply(200, {}));
truecastRouter<DefaultState, { reply(text: string): void }>().get('/', (ctx) => ctx.reply('own'));

const issues = truecastRouter<DefaultState, Koa.DefaultContext, '/orgs/:org'>();
new Koa().use(issues).use(truecastRouter().use('/orgs/:org', issues));
