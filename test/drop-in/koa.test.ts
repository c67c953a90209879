import KoaRouter, * as theirs from '@koa/router';
import * as ours from '@truecast/koa';
import { describe, expect, test } from 'vitest';
import { koaHosts } from '../support/hosts.ts';
import { thrownBy } from '../support/thrown.ts';

const { Router } = ours;
const nothing = () => {};
const deny = () => false;
const params = (ctx) => {
  ctx.body = ctx.params;
};

describe.each(koaHosts)('Router on $name', (host) => {
  const { reply } = host;

  test.each([
    [
      'names that GET and POST share',
      (router) =>
        router
          .get(
            'a',
            '/a',
            reply(({ routerName }) => routerName),
          )
          .post('a', '/a', params),
    ],
    ['redirect', (router) => router.get('b', '/b', params).redirect('/a', 'b', 307)],
    ['a prefix joined as text', (router, make) => router.use('/', make().get('a', reply('joined')).routes())],
    ['host', (_router, make) => make({ host: /^other\./ }).get('/a', params)],
    ['routerPath', (_router, make) => make({ routerPath: '/b/7' }).get('/b/:id', params)],
    ['methods', (_router, make) => make({ methods: ['GET'] }).get('/a', params)],
    [
      'not-found',
      (router, _make, { RouterEvents }) => router.on(RouterEvents.NotFound, reply('none')).get('/b', params),
    ],
    [
      'a check of a capture',
      (router, _make, from) =>
        router.param('id', from.createParameterValidationMiddleware('id', /^\d+$/)).get('/:id', params),
    ],
    ['register', (router) => router.register(['/a', '/b'], ['put', 'get'], [params]) && router],
  ])('it answers as @koa/router does with %s', async (_, declare) => {
    const answersOf = async (from, options) => {
      const make = (given) => new from.Router(given);
      const router = declare(make(), make, from);
      const app = await host.serve(router.routes(), router.allowedMethods(options));
      const answers = await Promise.all(
        ['get', 'post', 'delete', 'options', 'purge'].map((method) => app[method]('/a')),
      );
      return answers.map(({ status, text, headers }) => [status, text, headers.allow, headers.location]);
    };
    for (const options of [
      {},
      { throw: true },
      { throw: true, methodNotAllowed: () => Object.assign(new Error('own'), { status: 418, expose: true }) },
    ]) {
      expect(await answersOf(ours, options)).toEqual(await answersOf(theirs, options));
    }
  });

  test('it takes the patterns of version 13', async () => {
    const router = new Router()
      .get('user', '/users/:id(\\d+)', params)
      .get('/posts/:id?', params)
      .get('/files/(.*)', params);
    const app = await host.serve(router.routes());
    await app.get('/users/7').expect({ id: '7' });
    await app.get('/users/x').expect(404);
    await app.get('/posts').expect({});
    await app.get('/files/a/b').expect({ 0: 'a/b' });
    expect(router.url('user', 7)).toBe('/users/7');
  });

  test("no spelling reaches a route without the router's own middleware", async () => {
    const refuse = (ctx) => ctx.throw(401);
    const inner = () => new Router().use(refuse).get('/x', params);
    for (const router of [
      new Router({ prefix: '/api' }).use(refuse).get('/x', params),
      new Router().use('/api', inner().routes()),
      inner().prefix('/v1').prefix('/api'),
    ]) {
      const app = await host.serve(router.routes());
      for (const path of ['/api/x', '/API/x']) await app.get(path).expect(401);
    }
  });

  test('guards stand under the prefix, and come along when the router is nested', async () => {
    const inner = host
      .Router({ prefix: '/:org' })
      .guard('/admin', [({ params }) => params.org === 'red'], { except: ['/admin/login'] });
    inner
      .group('/g', () => inner.get('/g/in', params), [deny])
      .get('/g/out', params)
      .get('/admin/:page', params);
    const app = await host.serve(host.Router({ prefix: '/v1' }).use('/orgs', inner.routes()).routes(), reply('host'));
    const statuses = {
      'red/admin/a': 200,
      'blue/admin/a': 403,
      'blue/admin/a/b': 403,
      'blue/admin/login': 200,
      'a/g/in': 403,
      'a/g/out': 200,
    };
    for (const [path, status] of Object.entries(statuses)) await app.get(`/v1/orgs/${path}`).expect(status);
    expect(() => inner.guard('/late', [deny])).toThrow(/nested already/);
  });

  test('a guard covers the path that picked the routes, whatever is rewritten', async () => {
    const rewrite = (ctx, next) => Object.assign(ctx, { path: '/open' }) && next();
    const router = host.Router().use(rewrite).guard('/admin', [deny]).get('/admin', params);
    await (await host.serve(router.routes())).get('/admin').expect(403);
    const reroute = (ctx, next) => Object.assign(ctx, { newRouterPath: '/admin' }) && next();
    await (await host.serve(reroute, router.routes())).get('/other').expect(403);
  });

  test('@koa/router nests it, unless that would lose a guard', async () => {
    await (await host.serve(new KoaRouter().use('/a', new Router().get('/:id', params).routes()).routes()))
      .get('/a/7')
      .expect({ id: '7' });
    expect(() => new KoaRouter().use(new Router().guard('/*', [deny]).routes())).toThrow(/without its guards/);
  });

  test('a write to the stack takes effect', async () => {
    const router = host.Router().get('/a', reply('first')).get('/a', reply('second'));
    const app = await host.serve(router.routes());
    await app.get('/a').expect('first');
    router.stack.shift();
    await app.get('/a').expect('second');
    router.stack[0].stack[0] = reply('third');
    await app.get('/a').expect('third');
    router.stack = new KoaRouter().get('/:id', params).stack;
    await app.get('/a').expect({ id: 'a' });
  });
});

test.each([
  [7, 'b c'],
  [[7, 8]],
  [{ id: 7, tab: 'é' }],
  [{ id: 7, tab: 8, query: { page: [1, 2] } }],
  [{ id: 7, tab: 8 }, { query: 'page=1' }],
  [7, 8, { query: { a: 'b c' } }],
])('url() takes %j as @koa/router does', (...args) => {
  const urls = (Class) => [
    new Class({ prefix: '/v1' }).get('a', '/:id/:tab', nothing).url('a', ...args),
    Class.url('/:id/:tab', ...args),
  ];
  expect(urls(Router)).toEqual(urls(KoaRouter));
});

test.each([
  (router) => router.get(nothing),
  (router) => router.all([]),
  (router) => router.get('name', '/a', 7),
  (router) => router.use('/a'),
  (router) => router.redirect('/a', 'missing'),
  (router) => router.get('a', /a/, nothing).url('a'),
  (router) => router.get('a', '/:id', nothing).url('a'),
])("a wrong argument (%#) gets @koa/router's error", (declare) => {
  expect(thrownBy(() => declare(new Router())).message).toBe(thrownBy(() => declare(new KoaRouter())).message);
});

test('it can be subclassed, and called without new', () => {
  class Versioned extends Router {
    register(path, ...rest) {
      return super.register(`/v1${path}`, ...rest);
    }
  }
  expect(new Versioned().del('/a', nothing).explain('DELETE', '/v1/a').route.pattern).toBe('/v1/a');
  expect(Router({ prefix: '/a' }).get('/b', nothing).match('/a/b', 'get').route).toBe(true);
});
