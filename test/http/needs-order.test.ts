// `needs()` runs before everything that is declared after it.

import { describe, expect, test } from 'vitest';
import { expressHosts, hosts, koaHosts, gate as noting } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';

const hasKey = ({ headers }) => headers['x-key'] === 'demo';
const KEY = { 'x-key': 'demo' };

describe.each(expressHosts)('after needs() on $name', (host) => {
  const { express } = host;
  const secret = (_req, res) => res.send('secret');
  const files = host.static(fixture('public'));

  test.each([
    ['a handler with a prefix', '/graphql', (router) => router.use('/graphql', secret)],
    ['a handler with none', '/any', (router) => router.use(secret)],
    ['a file server', '/open.txt', (router) => router.use(files)],
    ["Express's router", '/b/graphql', (router) => router.use('/b', express.Router().use('/graphql', secret))],
    ['a sub-app', '/b/x', (router) => router.use('/b', express().use(secret))],
    ['a Router', '/b/graphql', (router) => router.use('/b', host.Router().use('/graphql', secret))],
    [
      'a router in a router',
      '/b/c/open.txt',
      (router) => router.use('/b', host.router().use('/c', host.router().use(files))),
    ],
    ["a guard's array", '/open.txt', (router) => router.guard('/*', [files])],
    ['a use in a group', '/b/x', (router) => router.group('/b/*', (scope) => scope.use(secret))],
  ])('%s waits for it', async (_, path, declare) => {
    const app = await host.serve(declare(host.router().get('/health', host.reply('up')).needs(hasKey)));
    await app.get(path).expect(403);
    await app.get(path).set(KEY).expect(200);
  });

  test('an error handler does not', async () => {
    const router = host
      .router()
      .get('/boom', () => JSON.parse('{'))
      .needs(hasKey);
    router.use((_error, _req, res, _next) => res.status(418).end());
    const app = await host.serve(router);
    await app.get('/boom').expect(418);
    await app.get('/none').expect(404);
  });

  test('the gate sees the URL that its own router does', async () => {
    const router = host.router().needs((req) => req.path === '/');
    await (await host.serve(router.use('/graphql', secret))).get('/graphql').expect(403);
  });

  test.each(['route', 'router'])("next('%s') leads past it to nothing", async (signal) => {
    const skip = (_req, _res, next) => next(signal);
    const router = host.router().needs(skip).use(host.pass([], '')).use('/a', secret).get('/b', secret);
    const app = await host.serve(router);
    for (const path of ['/a', '/b']) await app.get(path).expect(500);
  });

  test('it runs again after a change of method', async () => {
    const toDelete = (req, _res, next) => Object.assign(req, { method: 'DELETE' }) && next();
    const router = host.router().needs((req) => req.method === 'GET');
    await (await host.serve(router.use(toDelete).use(secret))).get('/').expect(403);
  });
});

describe.each(hosts)('needs() on $name', (host) => {
  const secret = host.reply('secret');
  const param = (log) =>
    host.express ? (_req, _res, next) => log.push('param') && next() : (_id, _ctx, next) => log.push('param') && next();

  test('runs once, before the middleware, guards and param callbacks after it, and after those before it', async () => {
    const log = [];
    const inner = host.router().use(host.pass(log, 'inner')).param('id', param(log)).get('/:id', secret);
    const router = host.router().use(host.pass(log, 'session')).needs(host.pass(log, 'needed'));
    router
      .guard('/*', [noting(log, 'guard')])
      .use(host.pass(log, 'use'))
      .use('/notes', inner);
    const app = await host.serve(router);
    for (const path of ['/notes/7', '/notes/8', '/notes/a%20b']) {
      await app.get(path).expect(200);
      expect(log.splice(0)).toEqual(['session', 'needed', 'guard', 'use', 'inner', 'param']);
    }
    expect(router.routes()[0].middleware).toHaveLength(6);
  });

  test('comes between the param callbacks before it and after it', async () => {
    const log = [];
    const first = host.router().param('id', param(log)).needs(noting(log, 'gate')).get('/a/:id', secret);
    const last = host.router().get('/open/:id', secret).needs(noting(log, 'gate')).param('id', param(log));
    const app = await host.serve(first, last.get('/b/:id', secret));
    for (const path of ['/a/7', '/b/7', '/open/7']) await app.get(path).expect(200);
    expect(log).toEqual(['param', 'gate', 'gate', 'param', 'param']);
  });

  test("reads the route's captures, though middleware comes first", async () => {
    const seen = [];
    const inOrg = host.gate('/orgs/:org', ({ route }) => route.org === 'red');
    const unnamed = host.gate(({ params }) => seen.push(params.org) > 0);
    const router = host.router().needs(inOrg, unnamed).use(host.pass([], 'json')).get('/orgs/:org', secret);
    const app = await host.serve(router);
    await app.get('/orgs/red').expect(200);
    await app.get('/orgs/blue').expect(403);
    expect(seen).toEqual(['red']);
  });

  test('runs again where a capture has another value', async () => {
    const seen = [];
    const router = host.router().needs(({ params }) => seen.push(params.id) > 0);
    const app = await host.serve(router.use('/:id', host.pass([], '')).get('/:org/:id', secret));
    await app.get('/a/b').expect(200);
    expect(seen).toEqual(['a', 'b']);
  });

  test('check() warns of one with nothing after it', () => {
    const router = host.router().get('/admin', secret).needs(hasKey);
    expect(host.router().use('/api', router).check()).toMatchObject([
      {
        kind: 'unused-needs',
        level: 'warning',
        pattern: '/api',
        message: expect.stringMatching(/needs\(hasKey\) \(.*needs-order/),
      },
    ]);
    expect(router.get('/later', secret).check()).toEqual([]);
    const grouped = host.router().group('/a/*', (scope) => scope.get('/a/1', secret).needs(hasKey));
    expect(grouped.get('/b', secret).check()).toMatchObject([{ kind: 'unused-needs' }]);
  });
});

test.each(koaHosts)('on $name, a router for another host name does not stand in for the gate', async (host) => {
  const other = host.Router({ host: 'other.test' }).guard('/*', [() => true]);
  const router = host.router().needs(hasKey).use(other.routes()).get('/x', host.reply('secret'));
  await (await host.serve(router)).get('/x').expect(403);
});
