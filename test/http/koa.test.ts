import { setTimeout as sleep } from 'node:timers/promises';
import KoaRouter from '@koa/router';
import { describe, expect, test } from 'vitest';
import { koaHosts } from '../support/hosts.ts';

describe.each(koaHosts)('what is particular to $name', (host) => {
  const { reply, pass } = host;
  const onTheWayBack = (action) => async (ctx, next) => {
    await next();
    action(ctx);
  };

  test('outer middleware may still answer a miss that a guard has let through, but not one that it has refused', async () => {
    const router = host
      .router()
      .guard('/open/*', [async (_ctx, next) => await next()])
      .guard('/shut/*', [async (_ctx, _next) => {}]);
    const fallback = onTheWayBack((ctx) => Object.assign(ctx, ctx.body === undefined && { body: 'fallback' }));
    const app = await host.serve(fallback, router);
    await app.get('/open/page').expect(200, 'fallback');
    await app.get('/shut/page').expect(404);
  });

  test('code after await next() runs after the handler and the host, in onion order', async () => {
    const log = [];
    const note = (label) => onTheWayBack(() => log.push(label));
    const router = host.router().group('/*', () => {}, [note('outer'), () => sleep(5, true), note('inner')]);
    router.get('/', note('handler'));
    const app = await host.serve(router, async () => log.push(await sleep(5, 'host')));
    await app.get('/');
    expect(log).toEqual(['host', 'handler', 'inner', 'outer']);
  });

  test('it can catch the error of a handler or a gate', async () => {
    const rescue = (ctx, next) => next().catch((error) => host.answer(ctx, 418, error.name));
    const router = host.router().group('/*', () => {}, [rescue]);
    router.get('/handler', () => JSON.parse('{')).group('/gate', () => {}, [() => 'maybe']);
    const app = await host.serve(router);
    await app.get('/handler').expect(418, 'SyntaxError');
    await app.get('/gate').expect(418, 'TypeError');
  });

  test('it sees its own captures again, and code before the router sees the route that answered', async () => {
    const seen = [];
    const note = onTheWayBack((ctx) => seen.push([{ ...ctx.route }, ctx._matchedRoute]));
    const router = host.router().group('/:prefix', () => {}, [note]);
    const app = await host.serve(note, router.get('/:a', note).get('/:b', reply('ok')));
    await app.get('/x').expect(200);
    expect(seen).toEqual([
      [{ a: 'x' }, '/:a'],
      [{ a: 'x', prefix: 'x' }, '/:b'],
      [{ b: 'x' }, '/:b'],
    ]);
  });

  test('the fields stand under every name', async () => {
    const show = reply((ctx) => [
      ctx.request.route,
      ctx.request.params,
      ctx._matchedRoute,
      ctx.routerPath,
      ctx.matched,
    ]);
    const app = await host.serve(host.router().post('/:id', show));
    await app.post('/7').expect([{ id: '7' }, { id: '7' }, '/:id', '/:id', [{ methods: ['POST'], path: '/:id' }]]);
  });

  test('a second next() that comes after the answer is still reported', async () => {
    const late = (_ctx, next) => next().then(() => void setTimeout(next, 10));
    const app = await host.serve(host.router().get('/', late, reply('ok')));
    await app.get('/').expect(200);
    await expect.poll(app.messages).toEqual(['next() was called more than once by late']);
  });

  test('a refusal does not send a body that earlier middleware prepared', async () => {
    const prepare = (ctx, next) => Object.assign(ctx, { body: { draft: true } }) && next();
    const app = await host.serve(host.router().group('/*', () => {}, [prepare, () => false]));
    await app.get('/').expect(403, 'Forbidden');
  });

  describe('beside @koa/router', () => {
    const params = reply((ctx) => ctx.params);

    test.each(['before', 'after'])('ours %s it', async (place) => {
      const theirs = new KoaRouter().get('/theirs/:id', params).put('/ours/:id', params);
      const ours = host.router().get('/ours/:n', params).get('/theirs/:n', pass([], ''));
      ours.post('/gone', (ctx) => host.setStatus(ctx, 404));
      const stack = [theirs.routes(), theirs.allowedMethods()];
      const app = await host.serve(...(place === 'before' ? [ours, ...stack] : [...stack, ours]));
      await app.get('/ours/1').expect({ n: '1' });
      await app.get('/theirs/2').expect({ id: '2' });
      const refused = await app.post('/ours/1').expect(405);
      expect(refused.headers.allow.split(', ').sort()).toEqual(['GET', 'HEAD', 'PUT']);
      await app.get('/gone').expect(405).expect('Allow', 'POST');
      await app.post('/gone').expect(404);
      await app.get('/nowhere').expect(404);
    });

    test('ours inside it', async () => {
      const ours = host.router({ prefix: '/v1', allowedMethods: true }).get('/users/:id', params);
      ours.group('/admin', () => {}, [() => false]);
      const theirs = new KoaRouter().all('/v1{/*rest}', ours).get('/v1/admin/x', params).get('/v1/own', params);
      const app = await host.serve(theirs.routes(), theirs.allowedMethods());
      await app.get('/v1/users/7').expect({ rest: 'users/7', id: '7' });
      await app.get('/v1/own').expect(200);
      await app.get('/V1/admin/x').expect(403);
      await app.post('/v1/users/7').expect(405).expect('Allow', 'GET, HEAD');
    });

    test('ours in its use(), which runs only for its own routes', async () => {
      const ours = host.router().group('/*', () => {}, [() => false]);
      const app = await host.serve(new KoaRouter().use(ours).get('/own', params).routes());
      await app.get('/own').expect(403);
      await app.get('/other').expect(404);
    });
  });
});
