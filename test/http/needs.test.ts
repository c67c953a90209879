import { setTimeout as sleep } from 'node:timers/promises';
import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { bearer, expectValid, info } from '../schemas/documents.ts';
import { hosts, koaHosts, gate as noting } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';

const ANN = { 'x-user': 'Ann' };

function kitOf(host) {
  const { gate } = host.express ? forExpress : forKoa;
  const valuesOf = (subject) => subject.res.locals ?? subject.state;
  const runs = [];
  const signedIn = host.secured(
    gate(
      async function signedIn({ headers }) {
        runs.push(headers['x-user']);
        return headers['x-user'] ? { user: headers['x-user'] } : null;
      },
      { status: 401 },
    ),
    { bearer },
  );
  const member = gate(
    '/orgs/:org',
    function member(subject) {
      runs.push(subject.route.org);
      return subject.route.org !== 'other' && { seat: `${valuesOf(subject).user} of ${subject.route.org}` };
    },
    { needs: [signedIn], status: 404 },
  );
  return { gate, runs, signedIn, member, show: host.reply((subject) => ({ ...valuesOf(subject) })) };
}

describe.each(hosts)('gate() on $name', (host) => {
  const kinds = { truecastRouter: [host.router, (router) => router], Router: [host.Router, host.served] };

  describe.each(Object.entries(kinds))('in a %s', (_, [make, served]) => {
    test.each([
      ['a guard', (router, gate, show) => router.guard('/orgs/:org', [gate]).get('/orgs/:org', show)],
      ['a group', (router, gate, show) => router.group('/orgs/:org', () => router.get('/orgs/:org', show), [gate])],
      ['use', (router, gate, show) => router.use('/orgs/:org', gate).get('/orgs/:org', show)],
      ['a route', (router, gate, show) => router.get('/orgs/:org', gate, show)],
      ['needs', (router, gate, show) => router.get('/orgs/:org', { needs: [gate] }, show)],
    ])('stands in %s, after its own needs', async (_, declare) => {
      const { member, show, runs } = kitOf(host);
      const router = declare(make(), member, show);
      const app = await host.serve(served(router));
      await app.get('/orgs/a').set(ANN).expect({ user: 'Ann', seat: 'Ann of a' });
      expect(runs).toEqual(['Ann', 'a']);
      await app.get('/orgs/a').expect(401).expect('www-authenticate', 'Bearer');
      expect((await app.get('/orgs/other').set(ANN).expect(404)).headers).not.toHaveProperty('www-authenticate');
      expect(router.explain('GET', '/orgs/a').middleware).toEqual(['signedIn', 'member']);
    });

    test("leaves the host's route as it was, and fails closed where its capture is missing", async () => {
      const { member } = kitOf(host);
      const same = host.reply((subject) => [subject.route === subject.before]);
      const note = host.middleware((subject, next) => Object.assign(subject, { before: subject.route }) && next());
      const app = await host.serve(served(make().get('/orgs/:org', note, member, same).get('/:id', member, same)));
      await app.get('/orgs/a').set(ANN).expect([true]);
      await app.get('/a').set(ANN).expect(500);
      expect(app.messages()).toEqual([expect.stringContaining('member names the capture org')]);
    });

    test('lets needs hold plain gates and middleware, and nothing lead past them', async () => {
      const log = [];
      const fail = host.middleware((subject, next) => (subject.query.fail ? next(new Error('down')) : next()));
      const resume = host.express ? [(_error, _req, _res, next) => next()] : [];
      const needs = [host.pass(log, 'own'), fail, (subject) => !subject.query.deny];
      const app = await host.serve(served(make().get('/', { needs }, ...resume, host.reply('secret'))));
      await app.get('/').expect('secret');
      await app.get('/?fail=1').expect(500);
      await app.get('/?deny=1').expect(403);
      expect(log).toEqual(['own', 'own', 'own']);
    });
  });

  test.each([
    [true, 200],
    [Object.assign(Object.create(null), { user: 'Ann' }), 200],
    ...[false, null, undefined, {}].map((result) => [result, 403]),
    ...['yes', '', 0, 1, [], new Date(), new (class User {})()].map((result) => [result, 500]),
  ])('takes %o for %i', async (result, status) => {
    const { gate, show } = kitOf(host);
    await (await host.serve(host.router().get('/', { needs: gate(() => result) }, show))).get('/').expect(status);
  });

  test('is needed to give values, as a bare function that gives an object fails closed', async () => {
    const app = await host.serve(host.router().get('/', { needs: () => ({ user: 'Ann' }) }, host.reply('secret')));
    await app.get('/').expect(500);
    expect(app.messages()).toEqual([expect.stringContaining('wrap it in gate()')]);
  });

  test('takes a class or its instance', async () => {
    const { gate, show } = kitOf(host);
    class Session {
      user = 'Ann';
      __invoke() {
        return { user: this.user };
      }
    }
    const router = host.router().get('/a', gate(Session), show).get('/b', gate(new Session()), show);
    const app = await host.serve(router);
    for (const path of ['/a', '/b']) await app.get(path).expect({ user: 'Ann' });
    expect(router.routes().map(({ middleware }) => middleware)).toEqual([['Session'], ['Session']]);
  });

  test('runs once however many places name it, in however many routers, and its values stand', async () => {
    const { gate, signedIn, show, runs } = kitOf(host);
    const inner = host.router().needs(signedIn);
    inner.get('/', { needs: [gate(() => ({ user: 'nobody' })), signedIn] }, signedIn, show);
    const router = host.router().guard('/*', [signedIn]).needs(signedIn).use('/notes', inner);
    const app = await host.serve(signedIn, host.router().guard('/*', [signedIn]), router);
    for (const path of ['/notes', '/notes/', '/notes?a=1']) await app.get(path).set(ANN).expect({ user: 'Ann' });
    expect(runs).toHaveLength(3);
    expect(router.routes()[0].middleware).toEqual(['signedIn', 'anonymous']);
  });

  test('runs again for another method, URL or capture, and so does a gate that needs it', async () => {
    const { gate, signedIn, member, show, runs } = kitOf(host);
    const owner = gate(noting(runs, 'owner'), { needs: member });
    const change = host.middleware((subject, next) => Object.assign(subject, subject.query) && next());
    const router = host.router().guard('/orgs/:org/*', [owner]).guard('/me', [signedIn]).use(change);
    router.any('/me', { needs: signedIn }, show).get('/orgs/:from/to/:org', { needs: owner }, show);
    const app = await host.serve(router);
    await app.get('/me?method=PUT').set(ANN).expect(200);
    await app.get('/me?url=/me').set(ANN).expect(200);
    expect(runs.splice(0)).toHaveLength(4);
    await app.get('/orgs/a/to/b').set(ANN).expect({ user: 'Ann', seat: 'Ann of b' });
    expect(runs).toEqual(['Ann', 'a', 'owner', 'b', 'owner']);
    await app.get('/orgs/a/to/other').set(ANN).expect(404);
  });

  test("works as the host's own middleware, and when another gate calls it", async () => {
    const { signedIn, show } = kitOf(host);
    const wrapped = host.router().get('/', (subject) => signedIn(subject, subject.res), show);
    for (const [stack, status] of [
      [[signedIn, show], 401],
      [[wrapped], 403],
    ]) {
      const app = await host.serve(...stack);
      await app.get('/').set(ANN).expect({ user: 'Ann' });
      await app.get('/').expect(status);
      for (const target of ['*', '//', '/%', 'http://localhost'])
        expect((await app.raw(target, 'OPTIONS')).status).not.toBe(200);
    }
  });

  test('may be the default export of a module, with its needs', async () => {
    const { member, show } = kitOf(host);
    vi.stubGlobal('memberGate', member);
    const models = scratch({ 'member.mjs': 'export default globalThis.memberGate;' });
    const router = host.router({ models }).needs('member').get('/:org', show);
    await router.ready();
    expect(router.routes()[0].middleware).toEqual(['signedIn', 'member']);
    await (await host.serve(router)).get('/a').set(ANN).expect({ user: 'Ann', seat: 'Ann of a' });
  });

  test.each([
    ['sets the status', (subject) => host.setStatus(subject, 401) ?? false, 'Basic realm="site"'],
    ['answers', (subject) => sleep(1).then(() => host.answer(subject, 401, 'No')), 'Basic realm="site"'],
    ['throws', (_subject) => Promise.reject(Object.assign(new Error('No'), { status: 401 })), 'Basic realm="site"'],
    [
      'has its own',
      (subject) => subject.res.setHeader('WWW-Authenticate', 'Own') && host.answer(subject, 401, 'No'),
      'Own',
    ],
    ['has let the request through', (_subject) => true, undefined],
  ])('a 401 has the right WWW-Authenticate where a secured gate %s', async (_, check, challenge) => {
    const secured = host.secured(check, [{ site: { type: 'http', scheme: 'basic' } }, { key: { type: 'apiKey' } }]);
    const app = await host.serve(host.router().get('/', secured, (subject) => host.answer(subject, 401, 'Later')));
    expect((await app.get('/').expect(401)).headers['www-authenticate']).toBe(challenge);
  });
});

describe.each(hosts)('the method needs on $name', (host) => {
  test('counts for the routes after it and in the mounts after it, and for nothing else', async () => {
    const { signedIn, show } = kitOf(host);
    const inner = host.router().get('/', show);
    const own = host.Router().get('/', show);
    const closed = host.router({ allowedMethods: true }).get('/before', show).use('/early', inner).needs(signedIn);
    closed.get('/after', show).use('/late', host.router().use('/deep', inner)).use('/own', host.served(own));
    closed.route('/chain').all(host.pass([], 'all')).get(show);
    const app = await host.serve(host.router().use(closed).get('/sibling', show).get('/late/sibling', show));
    for (const path of ['/before', '/early', '/sibling', '/late/sibling']) await app.get(path).expect(200, {});
    for (const path of ['/after', '/late/deep', '/own', '/chain']) {
      await app.get(path).expect(401);
      await app.head(path).expect(401);
      await app.get(path).set(ANN).expect({ user: 'Ann' });
    }
    await app.get('/none').expect(404);
    await app.head('/own/none').expect(404);
    await app.put('/after').expect(405);
  });

  test("on a group's scope, ends with the group", async () => {
    const { signedIn, show } = kitOf(host);
    const router = host.router().group('/a/*', (scope) => scope.get('/a/1', show).needs(signedIn).get('/a/2', show));
    const app = await host.serve(router.get('/b', show));
    for (const [path, status] of Object.entries({ '/a/1': 200, '/a/2': 401, '/b': 200 }))
      await app.get(path).expect(status);
  });

  test("holds where a guard's exception is too wide, before validation, and after a change of method", async () => {
    const { signedIn, show } = kitOf(host);
    const toDelete = (...args) => Object.assign(args[host.express ? 0 : 1], { method: 'DELETE' }) && args[2]();
    const router = host.router().guard('/*', [signedIn], { except: ['GET /:slug', '/id/*'] });
    router.param('id', toDelete).route('/id/:id').get(show).delete({ needs: signedIn }, show);
    const app = await host.serve(router.needs(signedIn).get('/feed', { query: z.object({ page: z.string() }) }, show));
    await app.get('/feed').expect(401);
    await app.get('/feed').set(ANN).expect(400);
    await app.get('/id/7').expect(401);
  });

  test('is seen by check() and openapi()', async () => {
    const { gate, signedIn, member, show } = kitOf(host);
    const maybe = host.secured(gate(show), { bearer }, { optional: true });
    const key = { type: 'apiKey', in: 'header', name: 'key' };
    const either = host.secured(gate(show), [{ bearer }, { key }], { scopes: { bearer: ['write'] } });
    const router = host.router().group('/orgs/*', (scope) => scope.get('/orgs', show), [signedIn]);
    router.get('/maybe', { needs: maybe }, show).get('/either', { needs: either }, show);
    router.use('/orgs/:org', host.router().needs(member, maybe).get('/', show));
    const document = router.openapi({ info });
    await expectValid(document);
    const summaryOf = ({ get }) => [get.security, Object.keys(get.responses).slice(0, -1)];
    expect(Object.values(document.paths).map(summaryOf)).toEqual([
      [[{ bearer: [] }], ['401']],
      [[{ bearer: [] }, {}], []],
      [[{ bearer: ['write'] }, { key: [] }], ['403']],
      [[{ bearer: [] }], ['401', '404']],
    ]);
    const outside = host.router().group('/*', (scope) => scope.get('/a', show), [signedIn]);
    expect([router.check(), outside.get('/:org', { needs: member }, show).check()]).toEqual([[], []]);
  });
});

test('@koa/router cannot nest a Router and lose its needs', async () => {
  const { Router } = await import('@koa/router');
  const { signedIn, show } = kitOf(koaHosts[0]);
  const inner = koaHosts[0].Router().get('/', { needs: signedIn }, show);
  expect(() => new Router().use(inner.routes())).toThrow('Import the outer router from truecast too');
});

test.each([
  [({ gate }) => gate(), /function of gate\(\) must be a function/],
  [({ gate }) => gate((_req, _res, _next) => true), /takes 3 parameters, but is given \(req, res\)/],
  [({ gate }) => gate('/{', () => true), /\/\{/],
  [({ gate }) => gate(() => true, { status: 200 }), /status must be a number from 400 to 599/],
  [({ gate }) => gate(() => true, { stauts: 401 }), /have no "stauts"/],
  [({ gate }) => gate(() => true, { needs: [() => true] }), /needs must be one or more gates that gate\(\) has made/],
  [
    ({ gate }) => gate(() => true, { needs: [function jwt() {}] }),
    /but is the function jwt\. Put other middleware in a guard/,
  ],
  [({ gate }) => gate(() => true, { needs: undefined }), /needs must be/],
  [({ truecastRouter }) => truecastRouter().needs(), /gates of needs\(\) must be at least one/],
  [({ truecastRouter }) => truecastRouter().needs(undefined), /imported by/],
  [({ truecastRouter }) => truecastRouter().get('/', { needs: [] }, () => {}), /at least one/],
  [({ Router }) => Router().get('/', { needs: undefined }, () => {}), /imported by/],
  [({ secured }) => secured(() => true, []), /security schemes by name/],
  [({ secured }) => secured(() => true, { bearer }, { scopes: { other: [] } }), /scopes must be/],
  [({ truecastRouter }) => truecastRouter({ refusals: 'throw' }), /refusals must be 'answer' or 'error'/],
])('a wrong argument (%#) throws at once', (action, message) => {
  expect(() => action(forExpress)).toThrow(message);
});
