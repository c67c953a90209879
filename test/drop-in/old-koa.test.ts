// An app that comes from koa-router or @koa/router 7 to 14.

import Router15 from '@koa/router';
import { Router } from '@truecast/koa';
import fc from 'fast-check';
import Router7 from 'koa-router7';
import Router9 from 'koa-router9';
import Router12 from 'koa-router12';
import Router13 from 'koa-router13';
import { describe, expect, test } from 'vitest';
import { koaHosts, watchWarnings } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { assertProperty } from '../support/property.ts';

const [host] = koaHosts;
const auth = (ctx) => ctx.throw(401);
const params = (ctx) => Object.assign(ctx, { body: ctx.params });

function listenerOf(router) {
  return Object.assign(new host.Koa(), { silent: true }).use(router.routes()).callback();
}

async function answer(router, path, method = 'GET') {
  const { status, body } = await ask(listenerOf(router), method, path);
  return status === 200 ? JSON.parse(body) : status;
}

describe('auth runs where an older version ran it', () => {
  const owns = (value, ctx, next) => (value === 'mine' ? next() : auth(ctx));
  const nested = (R, path, inner) => new R().use(path, inner.routes());
  test.each([
    [Router13, '/secret', (R) => new R().use('/', auth).get('/secret', params)],
    [Router13, '/api/x', (R) => new R().use('/api/', auth).get('/api/x', params)],
    [Router7, '/api', (R) => new R().use('/api/', auth).get('/api', params)],
    [Router13, '/api/x', (R) => new R({ prefix: '/api', strict: true }).use('/', auth).get('/x', params)],
    [Router13, '/api/x', (R) => new R({ prefix: '/api/' }).use(auth).get('x', params)],
    [Router13, '/api/x', (R) => nested(R, '/api', new R().use(['/y', '/'], auth).get('/x', params))],
    [Router13, '/api.json', (R) => new R({ prefix: '/api' }).use(auth).get('.json', params)],
    [Router13, '/v1/orders', (R) => nested(R, '/v1', new R({ prefix: '/order' }).use(auth).get('s', params))],
    [
      Router13,
      '/7/api.json',
      (R) => new R({ prefix: '/:id/api' }).use(new R().use(auth).routes()).get('.json', params),
    ],
    [Router7, '/api/x', (R) => new R().use('*', auth).get('/api/x', params)],
    [Router7, '/api/x', (R) => new R().use('/api/*', auth).get('/api/x', params)],
    [Router13, '/u/7/x', (R) => new R({ prefix: '/u/:id(\\d+)' }).use(auth).get('/x', params)],
    [Router13, '/x', (R) => nested(R, '/:lang?', new R().use(auth).get('/x', params))],
    [Router13, '/mine/yours', (R) => new R().param('a', owns).param('b', owns).get('/:a/:b', params)],
    [
      Router13,
      '/mine/yours',
      (R) =>
        new R()
          .param('id', owns)
          .get('/:id/:other', (_ctx, next) => next())
          .get('/:other/:id', params),
    ],
    [Router13, '/u/yours', (R) => new R().param('id', owns).get(/^\/u\/(?<id>\w+)$/, params)],
  ])('case %#', async (Old, path, declare) => {
    expect([await answer(declare(Old), path), await answer(declare(Router), path)]).toEqual([401, 401]);
  });

  test('a use with a path of its own ends where a segment does', async () => {
    const user = new Router().use('/', auth);
    expect(await answer(nested(Router, '/user', user).get('/users', params), '/users')).toEqual({});
    expect(await answer(new Router().use('/api/', auth).get('/apix', params), '/apix')).toEqual({});
  });

  test("version 15's own router keeps its meaning when it is mounted", async () => {
    const theirs = nested(Router15, '/user', new Router15().use(auth)).get('/users', params);
    await (await host.serve(host.router().use(theirs.routes()))).get('/users').expect(200);
  });

  test('a param callback that two layers have runs once for a value, and is not given its own result', async () => {
    const seen = [];
    const load = (id, ctx, next) => seen.push(id) && Object.assign(ctx.params, { id: { id } }) && next();
    const inner = new Router().param('id', load).get('/:id', (_ctx, next) => next());
    await answer(new Router().param('id', load).use(inner.routes()).get('/:id', params), '/7');
    expect(seen).toEqual(['7']);
  });

  test.each([Router7, Router9, Router12, Router13, Router15])('in any program (%#)', async (Old) => {
    const path = fc.constantFrom('/', '/a', '/a/', '/ab', '/a/b', '/:id', '/a/:id', '/:id/:key', '.b');
    const prefix = fc.option(fc.constantFrom('/a', '/ab', '/a/', '/:key', '/a/:id'), { nil: undefined, freq: 2 });
    const routerOf = (depth) => {
      const items = [
        fc.record({ route: path }),
        fc.record({ use: fc.option(path.filter((text) => text[0] === '/')) }),
        fc.record({ param: fc.constantFrom('id', 'key'), callback: fc.nat(1) }),
      ];
      if (depth > 0) items.push(fc.record({ mount: prefix, inner: routerOf(depth - 1) }));
      return fc.record({
        prefix,
        strict: fc.boolean(),
        items: fc.array(fc.oneof(...items), { minLength: 2, maxLength: 6 }),
      });
    };
    const build = (R, program, log) => {
      let count = 0;
      const callbacks = [0, 1].map((at) => (value, _ctx, next) => log.push(`param ${at} ${value}`) && next());
      const step = (label) =>
        Object.defineProperty((_ctx, next) => log.push(label) && next(), 'name', { value: label });
      const make = ({ prefix, strict, items }) =>
        items.reduce(
          (router, { route, use, param, callback, mount, inner }) => {
            if (route) return router.get(route, step(`route ${count++}`));
            if (param) return router.param(param, callbacks[callback]);
            if (inner) return router.use(...(mount ? [mount] : []), make(inner).routes());
            return router.use(...(use ? [use] : []), step(`use ${count++}`));
          },
          new R({ prefix, strict, onProblem: 'ignore' }),
        );
      return make(program);
    };
    let compared = 0;
    await assertProperty(
      150,
      fc.asyncProperty(routerOf(2), async (program) => {
        const [theirLog, ourLog] = [[], []];
        const ours = build(Router, program, ourLog);
        let theirs;
        try {
          theirs = build(Old, program, theirLog);
        } catch {
          // Version 15 refuses some mounts with captures.
          fc.pre(false);
        }
        const reports = ours.check().filter(({ kind }) => kind === 'skipped-use');
        for (const { methods, path, stack } of ours.stack) {
          // A `use` under `/a` does not run for another router's `/ab`, and `check()` has to say so.
          const isReported = (label) =>
            reports.some(
              ({ message }) =>
                message.includes(`without ${label},`) &&
                `${path}/`.startsWith(`${/ran it for (\S+)/.exec(message)[1]}/`),
            );
          if (methods.length === 0 || path[0] !== '/') continue;
          // Up to 13, a `use` under `/a/:id` takes an empty `id`, and so runs for another router's `/a/` but not `/a`.
          if (`${path}/`.includes('//') && ours.stack.some((layer) => /:\w+\{/.test(layer.path))) continue;
          let value = 0;
          const target = path.replace(/:\w+/g, () => `${++value}`);
          theirLog.length = ourLog.length = 0;
          for (const router of [theirs, ours]) await ask(listenerOf(router), 'GET', target);
          const route = stack.at(-1).name;
          // Version 7 also matches `/a` to a route `/a/`, and calls the callbacks of that.
          const isOursToo = (label) => !label.startsWith('route') || ourLog.includes(label);
          if (!theirLog.includes(route) || !theirLog.every(isOursToo)) continue;
          const [expected, actual] = [theirLog, ourLog].map((log) => log.slice(0, log.indexOf(route)));
          // Some versions give a callback no value in a `use`, or another one for a name that a path repeats.
          const isComparable = (label) =>
            label.startsWith('use') || (/^param \d \d/.test(label) && !/(:\w+).*\1/.test(path));
          const isDue = (label) => isComparable(label) && !isReported(label);
          expect(actual, target).toEqual(expect.arrayContaining(expected.filter(isDue)));
          compared += expected.length;
        }
      }),
    );
    expect(compared).toBeGreaterThan(50);
  });
});

describe("a use under /user and another router's /users", () => {
  const users = (R, options) => new R(options).get('/', params).get('/:id', params);
  const beside = (R, user, others) => new R().use('/user', user.routes()).use('/users', others.routes());
  const kindsIn = (router) => router.check().map(({ kind }) => kind);

  test.each([
    ['/users', (R) => beside(R, new R().use(auth).get('/', params), users(R))],
    [
      '/users',
      (R) => new R().use(new R({ prefix: '/user' }).use(auth).routes(), users(R, { prefix: '/users' }).routes()),
    ],
    ['/users', (R) => new R().use('/user', new R().use(auth).routes()).get('/users', params)],
    ['/v1/users', (R) => new R().use('/v1', beside(R, new R().use(auth), users(R)).routes())],
  ])('it does not run, as in version 15, and that is reported once (%#)', async (path, declare) => {
    const warnings = watchWarnings();
    const ours = declare(Router);
    const answers = [declare(Router13), declare(Router15), ours].map((router) => answer(router, path));
    expect(await Promise.all(answers)).toEqual([401, {}, {}]);
    const place = String.raw`\(.*old-koa\.test\.ts:\d+\)`;
    const message = expect.stringMatching(
      `^GET ${path} ${place} runs without auth, .*/user ${place}.*use\\('/', auth\\)`,
    );
    expect(ours.check()).toEqual([{ kind: 'skipped-use', level: 'warning', pattern: path, message }]);
    expect((await warnings()).filter((warning) => warning.code === 'skipped-use')).toEqual([
      { code: 'skipped-use', message },
    ]);
  });

  test('either cure ends the report, and /user keeps its middleware', async () => {
    const user = () => new Router().use(auth).get('/', params);
    const narrowed = beside(Router, new Router().use('/', auth).get('/', params), users(Router));
    const repeated = beside(Router, user(), new Router().use(auth).get('/', params));
    expect([kindsIn(narrowed), await answer(narrowed, '/user'), await answer(narrowed, '/users')]).toEqual([
      [],
      401,
      {},
    ]);
    expect([kindsIn(repeated), await answer(repeated, '/user'), await answer(repeated, '/users')]).toEqual([
      [],
      401,
      401,
    ]);
  });

  test('nothing is reported where no version ran it', () => {
    const later = new Router().get('/users', params).use('/user', new Router().use(auth).routes());
    expect(kindsIn(later)).toEqual([]);
  });
});

describe('a RegExp route, which no prefix applies to', () => {
  const secret = (router) => router.get(/^\/(?:in\/)?secret$/, params);
  test.each([
    ['/secret', () => secret(new Router({ prefix: '/admin' }).use(auth))],
    ['/secret', () => secret(new Router({ prefix: '/:org' }).use('/', auth))],
    ['/secret', () => secret(new Router({ prefix: '/old' }).use(auth)).prefix('/admin')],
    ['/secret', () => secret(new Router().use(auth)).prefix('/admin')],
    ['/in/secret', () => secret(new Router({ prefix: '/admin' }).use('/in', auth))],
    ['/secret', () => new Router().use('/admin', auth, secret(new Router()).routes())],
    ['/secret', () => new Router().use('/v1', secret(new Router({ prefix: '/admin' }).use(auth)).routes())],
    ['/secret', () => new Router().use('/v1', secret(new Router15({ prefix: '/admin' }).use(auth)).routes())],
  ])('runs the middleware of its prefix for %s (%#)', async (path, declare) => {
    expect(await answer(declare(), path)).toBe(401);
  });

  test('runs it once, and no middleware of another prefix', async () => {
    const log = [];
    const other = new Router({ prefix: '/other' }).use(auth);
    const admin = new Router({ prefix: '/admin' })
      .use(host.pass(log, 'use'))
      .use('/in', auth)
      .get(/secret$/, params);
    const router = new Router().use(other.routes(), admin.routes());
    expect([await answer(router, '/secret'), await answer(router, '/admin/secret'), log]).toEqual([
      {},
      {},
      ['use', 'use'],
    ]);
  });

  test('does not answer outside the prefix that a guard stands under', async () => {
    const guarded = () =>
      host
        .Router({ prefix: '/admin' })
        .get(/secret$/, params)
        .guard('/*', [() => false]);
    for (const router of [guarded(), host.Router().use(guarded().routes())])
      expect([await answer(router, '/secret'), await answer(router, '/admin/secret')]).toEqual([404, 403]);
  });
});

test.each([
  [Router13, '/u/7/x', (R) => new R({ prefix: '/u/:id(\\d+)' }).use(host.pass([], '')).get('/x', params)],
  [Router13, '/u/me/x', (R) => new R({ prefix: '/u/:id(\\d+)' }).use(host.pass([], '')).get('/x', params)],
  [Router13, '/en/x', (R) => new R().use(host.pass([], '')).get('/x', params).prefix('/:lang?')],
  [Router7, '/files/a/b', (R) => new R().get('/files/*', params)],
  [Router7, '/a/b', (R) => new R().get('*', params)],
  [Router7, '/a/b.png', (R) => new R().get('/:dir(\\w*)/*.png', params)],
])('an old pattern captures as it did (%#)', async (Old, path, declare) => {
  // Old versions also list what their stand-in for a missing path has captured.
  const { 0: _, ...named } = Object(await answer(declare(Old), path));
  const ours = await answer(declare(Router), path);
  expect(ours).toEqual(Old === Router7 || ours === 404 ? await answer(declare(Old), path) : named);
});

test.each([
  ['/u/:id/:tab?', [1]],
  ['/u/:id/:tab?', [{ id: 1, tab: undefined }]],
  ['/u/:id/:tab?', [1, 'a b', { query: { page: 2 } }]],
  ['/f/:p+', [{ p: ['a', 'b'] }]],
  ['/f/:p+', ['a/b']],
  ['/f/:p*', [{ p: [] }]],
  ['/f/:id(\\d+)/(.*)', [7]],
])('url() fills %s in as version 13 does (%#)', (pattern, args) => {
  const urlOf = (R) => new R().get('name', pattern, params).url('name', ...args);
  expect(urlOf(Router)).toBe(urlOf(Router13));
});

test('url() takes a list or a text for a wildcard, and leaves out an absent optional part', () => {
  expect([['a', 'b c'], 'a/b c'].map((path) => Router.url('/f/*path', { path }))).toEqual(['/f/a/b%20c', '/f/a/b%20c']);
  expect(Router.url('/u{/:tab}{/*rest}', { tab: undefined, rest: ['a', 'b'] })).toBe('/u/a/b');
  expect(() => Router.url('/u/:id/:tab?', {})).toThrow(/"id"/);
});

test('use() may be given an empty list', async () => {
  expect(await answer(new Router().use(...[]).get('/:id', params), '/7')).toEqual({ id: '7' });
});
