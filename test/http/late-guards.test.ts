// What stands above a guard, and waits for it.

import { describe, expect, test } from 'vitest';
import { gate as noting, routerKinds } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';

const hasKey = ({ headers }) => headers['x-key'] === 'demo';
const KEY = { 'x-key': 'demo' };
const BOTH_CURES = /late-guards\.test\.ts:\d+.*wrap it in gate\(\).*move the guard up/;

describe.each(routerKinds)('above a guard in $name', ({ host, make, served }) => {
  const { express, Koa } = host;
  const files = host.static(fixture('public'));
  const secret = host.reply('secret');
  const either = express ? (_req, _res) => false : (_ctx) => false;

  const SERVERS = express
    ? {
        'a router': () => express.Router().get('/admin/secret.txt', secret),
        'a router in a router': () => express.Router().use(express.Router().use(files)),
        'a router with a handler in use': () => express.Router().use('/admin', secret),
        'a sub-app': () => express().get('/admin/secret.txt', secret),
      }
    : { 'a sub-app': () => host.mount('/admin', new Koa().use(secret)) };

  test.each(Object.entries({ 'a file server': () => files, ...SERVERS }))('%s waits for it', async (_, server) => {
    const guarded = (router) => router.guard('/admin/*', [hasKey]);
    for (const router of [
      guarded(make().use(server())),
      guarded(make().use(served(make().use(server())))),
      make()
        .use(server())
        .use(served(guarded(make()))),
      guarded(make().use(server()).get('/admin/secret.txt', secret)),
    ]) {
      const app = await host.serve(served(router));
      for (const target of ['/admin/secret.txt', '//admin/secret.txt', '/admin%2Fsecret.txt', '/%61dmin/secret.txt'])
        expect((await app.raw(target)).status, target).toBe(403);
      expect(router.check()).toEqual([]);
    }
    const app = await host.serve(served(guarded(make().use(server()))));
    await app.get('/admin/secret.txt').set(KEY).expect(200);
  });

  test('the middleware between a file server and the guard runs first, once, and only under the guard', async () => {
    const log = [];
    const router = make()
      .use(files)
      .use(host.pass(log, 'session'))
      .guard('/admin/*', [noting(log, 'guard')]);
    const app = await host.serve(served(router.get('/admin/page', secret)));
    for (const path of ['/admin/secret.txt', '/admin/page']) {
      await app.get(path).expect(200);
      expect(log.splice(0)).toEqual(['session', 'guard']);
    }
    await app.get('/open.txt').expect(express ? 200 : 404);
    expect(log).toEqual([]);
  });

  test('a file server below a route does not respond in its place', async () => {
    const router = make().get('/admin/secret.txt', host.reply('route')).use(files).guard('/admin/*', [hasKey]);
    const app = await host.serve(served(router));
    await app.get('/admin/secret.txt').expect(403);
    await app.get('/admin/secret.txt').set(KEY).expect(200, 'route');
  });

  test.runIf(express)('a router that only bundles middleware still runs first', async () => {
    const log = [];
    const bundle = express.Router().use(host.pass(log, 'session'));
    await (
      await host.serve(
        make()
          .use(bundle)
          .guard('/*', [noting(log, 'guard')]),
      )
    )
      .get('/')
      .expect(404);
    expect(log).toEqual(['session', 'guard']);
  });

  test('a function with no next, between a route and the guard, throws and gives both cures', async () => {
    const above = () => make().get('/a/x', secret).use(either);
    const router = above();
    expect(() => router.guard('/a/*', [() => true])).toThrow(BOTH_CURES);
    expect(() => make().use(served(above())).guard('/a/*', [hasKey])).toThrow(BOTH_CURES);
    expect(() => above().use(served(make().guard('/a/*', [hasKey])))).toThrow(BOTH_CURES);
    if (express) expect(() => make().use(files).use(either).guard('/a/*', [hasKey])).toThrow(BOTH_CURES);
    await (await host.serve(served(router))).get('/a/x').expect(500);
  });

  test('if that layout comes about later, the request fails', async () => {
    const inner = host.router();
    const app = await host.serve(
      served(
        make()
          .use(inner)
          .guard('/a/*', [() => true]),
      ),
    );
    inner.get('/a/x', secret).use(either);
    await app.get('/a/x').expect(500);
    expect(app.messages()).toEqual([expect.stringMatching(BOTH_CURES)]);
  });

  test('either cure works, and other prefixes are no concern', async () => {
    for (const [router, status] of [
      [
        make()
          .get('/a/x', secret)
          .use(host.gate(either))
          .guard('/a/*', [() => true]),
        403,
      ],
      [
        make()
          .guard('/a/*', [() => true])
          .get('/a/x', secret)
          .use(host.notFound),
        200,
      ],
      [
        make()
          .get('/:page/x', secret)
          .use('/b', either)
          .guard('/a/*', [() => true]),
        200,
      ],
      [make().get('/a/x', secret).use(either).guard('/a/*', [hasKey], { except: '/a/x' }), 200],
    ])
      await (await host.serve(served(router))).get('/a/x').expect(status);
  });

  test("check() warns of a guard that repeats its router's mount path", () => {
    const admin = (prefix) => make().guard(prefix, [hasKey]).get('/admin/users', secret).get('/:page/:id', secret);
    const warning = { kind: 'unused-guard', level: 'warning', message: expect.stringContaining('mount path') };
    const mounted = (path, router) => make().use(path, served(router));
    expect(mounted('/api/v1', admin('/api/v1/admin/*')).check()).toMatchObject([warning]);
    expect(mounted('/api/v1', admin('/api/v1/*')).check()).toMatchObject([warning]);
    expect(mounted('/api', mounted('/v1', admin('/v1/admin/*'))).check()).toMatchObject([warning]);
    expect(mounted('/orgs/:org', admin('/orgs/:id/admin/*')).check()).toMatchObject([warning]);
    expect(admin('/api/v1/admin/*').check()).toMatchObject([warning]);
    expect(mounted('/api/v1', admin('/admin/*')).check()).toEqual([]);
    expect(mounted('/admin', admin('/admin/*')).check()).toEqual([]);
  });
});

describe.each(routerKinds.filter(({ host }) => host.express))('a file server in $name', ({ host, make }) => {
  const files = host.static(fixture('public'));
  const auth = (req, res, next) => (hasKey(req) ? next() : res.sendStatus(401));
  const SPELLINGS = ['//admin/secret.txt', '/%61dmin/secret.txt', '/admin%2Fsecret.txt', '/x/../admin/secret.txt'];

  test.each([
    ['use', '', () => make().use('/admin', auth).use(files)],
    ['a route', '', () => make().all('/admin/:file', auth).use(files)],
    ['a mounted router', '', () => make().use('/admin', make().use(auth)).use(files)],
    ['use, under a prefix', '/files', () => make().use('/files/admin', auth).use('/files', make().use(files))],
  ])('sends nothing for a spelling that has missed auth in %s', async (_, base, declare) => {
    const app = await host.serve(declare());
    for (const target of SPELLINGS) expect((await app.raw(base + target)).status, target).toBeGreaterThanOrEqual(400);
    await app.get(`${base}/admin/secret.txt`).set(KEY).expect(200);
    expect((await app.raw(`${base}/%6Fpen.txt`)).status).toBe(200);
  });
});
