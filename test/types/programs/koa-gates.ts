import { type Gate, gate, type RouteHandler, Router, replaceGate, secured, truecastRouter } from '@truecast/koa';
import Koa, { type Context, type DefaultContext, type DefaultState } from 'koa';
import { z } from 'zod';

type User = { name: string };
/** Compiles only for exactly that type, so not for `any`. */
declare function is<Wanted>(): <Given>(
  value: Given,
  ...proof: 0 extends 1 & Given ? [never] : [Given, Wanted] extends [Wanted, Given] ? [] : [never]
) => true;
declare function userOf(ctx: Context): Promise<User | undefined>;

const signedIn = secured(
  gate(async (ctx) => {
    const user = await userOf(ctx);
    return user && { user };
  }),
  { bearer: { type: 'http', scheme: 'bearer' } },
);
const member = gate('/:org', (ctx) => is<User>()(ctx.state.user) && { org: ctx.route.org }, { needs: signedIn });
export const asGate: Gate = signedIn;
new Koa().use(signedIn);

const options = { needs: [member], responses: { 200: z.object({ name: z.string() }), 404: null } };
const show: RouteHandler<'/:org', DefaultState, DefaultContext, typeof options> = (ctx) =>
  is<string>()(ctx.state.org) && ctx.reply(200, ctx.state.user);

export const router = truecastRouter<{ id: number }>()
  .get('/:org', options, show)
  .needs(signedIn)
  .get('/', (ctx) => is<User>()(ctx.state.user) && is<number>()(ctx.state.id))
  // @ts-expect-error: that is no body of it
  .get('/:org', options, (ctx) => ctx.reply(200, {}))
  .get('/openapi.json', (ctx) => Object.assign(ctx, { body: router.openapi({ info: { title: '', version: '' } }) }));
truecastRouter<{ id: number }>()
  .guard('/*', [signedIn])
  // @ts-expect-error: a guard is not sure to give the user
  .get('/', (ctx) => ctx.state.user);
// @ts-expect-error: nothing gives the values
truecastRouter().get('/:org', { responses: options.responses }, show);
// @ts-expect-error: the pattern has no such capture
truecastRouter().get('/:id', { needs: [member] }, () => {});

new Router({ refusals: 'error' })
  .guard('/:org', [member])
  .get('/:org', options, (ctx) => is<string>()(ctx.state.org) && ctx.reply(404))
  .get('/', signedIn, () => {});

{
  const app = new Koa();
  const user = gate(() => (Math.random() ? { user: { name: 'Ann' } } : null));
  const post = gate('/:id', (ctx) => ({ post: ctx.route.id }));
  const asAnn = replaceGate(app, user, () => ({ user: { name: 'Ann' } }));
  replaceGate(asAnn, post, async (ctx) => is<string>()(ctx.route.id) && { post: '7' });
  replaceGate(app, secured(user, { key: { type: 'http', scheme: 'basic' } }), { invoke: () => false });
  replaceGate(
    app,
    gate(() => true),
    () => true,
  );
  replaceGate(app, user, () => false);
  const staff = gate(() => ({ user: { roles: ['admin'] as ('admin' | 'editor')[], level: 1 as 1 | 2 } }));
  replaceGate(app, staff, async () => ({ user: { roles: ['editor'], level: 2 } }));
  // @ts-expect-error: there is no such role
  replaceGate(app, staff, () => ({ user: { roles: ['owner'], level: 2 } }));
  replaceGate(app, user, async () => null);
  replaceGate(
    app,
    gate(() => ({ role: 'admin' as const })),
    () => ({ role: 'admin' }),
  );
  replaceGate(app, { invoke: () => false }, () => ({ user: 'anyone' }));
  // @ts-expect-error: the name is a string
  replaceGate(app, user, () => ({ user: { name: 7 } }));
  // @ts-expect-error: there is no user
  replaceGate(app, user, async () => ({}));
  // @ts-expect-error: true gives no user
  replaceGate(app, user, () => true);
  // @ts-expect-error: the values are not a function
  replaceGate(app, user, { user: { name: 'Ann' } });
}
