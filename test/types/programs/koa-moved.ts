// An app that has changed its import of @koa/router, and is built with declarations.
import {
  type AllowedMethodsOptions,
  type IRouterContext,
  type Layer,
  type Middleware,
  Router,
  type RouterInstance,
  type RouterParamContext,
  type RouterParameterMiddleware,
  truecastRouter,
} from '@truecast/koa';
import Koa from 'koa';

const load: RouterParameterMiddleware = (id, ctx, next) => (id === ctx.params.id ? next() : undefined);
const auth: Middleware<{ user: string }> = (ctx, next) => (ctx.state.user.length > 0 ? next() : undefined);
const old = (ctx: IRouterContext) => ctx.params.id;
const idOf = (ctx: RouterParamContext) => ctx.params.id;
const named: Router.Middleware = (ctx: Router.RouterContext) => ctx.params.id;
const older: Router.IMiddleware = (ctx: Router.IRouterContext) => idOf(ctx);
const options: Router.RouterOptions = { prefix: '/a' };
const allowed: AllowedMethodsOptions & Router.RouterAllowedMethodsOptions = { throw: true };

export const router = new Router(options);
export const typed = new Router<{ user: string }>().use(auth).get('/:id', (ctx) => ctx.state.user.length);
// biome-ignore lint/suspicious/noExplicitAny: apps write this, and it must not lose the types of the router
export const loose = new Router<any, any>().get('/', (ctx) => ctx.anything);
export const chained = new Router().param('id', load).get('/:id', old, named, older).prefix('/v1');
export const guarded = new Router().guard('/*', [() => true]).post('name', '/', (ctx) => ctx.params.id);
export const routes = router.routes();
export const allowedMethods = router.allowedMethods(allowed);
export const paths = router.stack.map((layer: Layer) => layer.path);
export const layers = router.stack;
export const first = router.route('name');
export const own = truecastRouter().get('/:id', (ctx) => ctx.route.id);
export class Versioned extends Router {}

const instance: RouterInstance = router;
new Koa().use(instance.use('/in', typed.routes()).routes());
// @ts-expect-error The context is typed.
router.get('/', (ctx) => ctx.params.id.toFixed());
