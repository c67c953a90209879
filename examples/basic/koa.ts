import { type Gate, truecastRouter } from '@truecast/koa';
import Koa, { type Context, type Middleware } from 'koa';

// Koa's own middleware: the part after next() runs once the route has answered.
const logAnswer: Middleware = async (ctx, next) => {
  await next();
  console.log(`koa ${ctx.method} ${ctx.routePattern} ${ctx.status}`);
};

const requireKey: Gate = (ctx) => ctx.get('x-key') === 'demo';

function json(ctx: Context, body: object, status = 200): void {
  ctx.status = status;
  ctx.body = body;
}

export const router = truecastRouter();

// A group with no routes runs for every request under its prefix.
router.group('/*', () => {}, [logAnswer]);

router.get('/', (ctx) => json(ctx, { host: 'koa' }));
router.get('/hello/{name?}', (ctx) => json(ctx, { hello: ctx.route.name ?? 'world' }));
router.get('/users/{id:\\d+}', (ctx) => json(ctx, { id: Number(ctx.route.id) }));
router.get('/blog/:year/:slug', (ctx) => json(ctx, ctx.route));
router.get('/files/*:path', (ctx) => json(ctx, { path: ctx.route.path }));

router.group('/admin/*', (admin) => admin.get('/admin/stats', (ctx) => json(ctx, { users: 2 })), [requireKey]);

router.any('/*', (ctx) => json(ctx, { notFound: ctx.route.remainingSegments }, 404));

export const app = new Koa().use(router);
