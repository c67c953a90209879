import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';

describe.each(hosts)('what a handler sees on $name', (host) => {
  const { reply, pass } = host;
  const fields = ({ route, params, routePattern }) => ({
    route: route && { ...route },
    params: params && { ...params },
    routePattern,
  });
  const noting = (seen) => (subject) => seen.push(fields(subject)) > 0;
  /** Express resets params between its layers, so they are set in the same one. */
  const setting = (values, router, rest) =>
    host.middleware((subject) => {
      const next = async () => rest(subject);
      Object.assign(subject, values);
      return host.express ? router(subject, subject.res, next) : router(subject, next);
    });

  test("the captures, over the host's params, and the pattern as written", async () => {
    const router = host.router().get('users/{id}/{tab?}', reply(fields));
    const app = await host.serve(setting({ params: { id: 'host', kept: 'yes' } }, router));
    await app.get('/users/a%20b').expect({
      route: { id: 'a b', kept: 'yes' },
      params: { id: 'a b', kept: 'yes' },
      routePattern: 'users/{id}/{tab?}',
    });
  });

  test('the captures are writable, and new for each request', async () => {
    const count = ({ route }) => {
      route.count = (route.count ?? 0) + 1;
      return true;
    };
    const router = host.router().group('/*', () => {}, [count]);
    router.group('/:first', () => {}, [count]).get('/a', reply(fields));
    const app = await host.serve(router);
    for (const _ of [1, 2]) expect((await app.get('/a')).body.route).toEqual({ count: 2 });
  });

  test("group middleware sees the route's captures and its own prefix's", async () => {
    const seen = [];
    const router = host.router();
    router.group('/orgs/:org/*', () => router.get('/orgs/:id/:page', reply(fields)), [noting(seen)]);
    const app = await host.serve(router);
    const routePattern = '/orgs/:id/:page';
    const own = { id: '7', page: 'a' };
    await app.get('/orgs/7/a').expect({ route: own, params: own, routePattern });
    await app.get('/orgs/8').expect(404);
    expect(seen).toEqual([
      { route: { ...own, org: '7' }, params: { ...own, org: '7' }, routePattern },
      { route: { org: '8' }, params: { org: '8' }, routePattern: undefined },
    ]);
  });

  test("where a name is in both, a gate gets its prefix's value", async () => {
    const seen = [];
    const router = host.router().group('/orgs/:id', () => {}, [noting(seen)]);
    const app = await host.serve(router.get('/orgs/:org/users/:id', reply(fields)));
    expect((await app.get('/orgs/1/users/2')).body.route).toEqual({ org: '1', id: '2' });
    expect(seen[0].route).toEqual({ org: '1', id: '1' });
  });

  test('each route that the request passes through sees its own', async () => {
    const router = host.router().get('/:a', pass([], '')).get('/:b', reply(fields));
    const app = await host.serve(router);
    await app.get('/x').expect({ route: { b: 'x' }, params: { b: 'x' }, routePattern: '/:b' });
  });

  test('the fields are put back when the request goes on to the host', async () => {
    const before = { route: { was: 1 }, params: { was: 2 }, routePattern: '/was' };
    const router = host.router().get('/:id', pass([], ''));
    await (await host.serve(setting(before, router, reply(fields)))).get('/7').expect(before);
  });

  test('on an error they stay', async () => {
    const app = await host.serve(host.router().get('/:id', () => JSON.parse('{')));
    await app.get('/7').expect(500);
    expect(fields(app.failures[0].subject)).toMatchObject({ route: { id: '7' }, routePattern: '/:id' });
  });

  test('onMatch is called for each matched route, before its middleware', async () => {
    const log = [];
    const router = host.router({ onMatch: (subject, route) => log.push([subject.route.id, route]) });
    router.group('/*', () => {}, [pass(log, 'group')]);
    router.get('/:id', { name: 'first' }, pass(log, 'handler')).get('/{id:\\d+}', reply('ok'));
    await (await host.serve(router)).get('/7').expect(200);
    expect(log).toEqual([
      ['7', { pattern: '/:id', name: 'first' }],
      'group',
      'handler',
      ['7', { pattern: '/{id:\\d+}', name: undefined }],
    ]);
  });

  test('an onMatch that rejects is an error for the request', async () => {
    const router = host.router({ onMatch: () => Promise.reject(new Error('no')) });
    await (await host.serve(router.get('/', reply('ok')))).get('/').expect(500);
  });

  test('the router works under a mount that strips the path', async () => {
    const router = host.router().get('/', reply('root')).get('/users/:id', reply(fields));
    router.group('/admin', () => {}, [() => false]);
    const app = await host.serve(host.mount('/base', router), reply('host'));
    await app.get('/base').expect(200, 'root');
    expect((await app.get('/base/users/7')).body.route).toEqual({ id: '7' });
    await app.get('/base/admin/x').expect(403);
    await app.get('/admin/x').expect(200, 'host');
  });

  test('the prefix option stands before every pattern and prefix', async () => {
    const router = host.router({ prefix: '/:tenant/v1' }).get('/', reply('root'));
    router.get('/users/:id', { name: 'user' }, reply(fields)).group('/admin', () => {}, [() => false]);
    const app = await host.serve(router, reply('host'));
    await app.get('/t/v1').expect(200, 'root');
    expect((await app.get('/t/v1/users/7')).body).toMatchObject({
      route: { tenant: 't', id: '7' },
      routePattern: '/users/:id',
    });
    await app.get('/t//V1/admin').expect(403);
    await app.get('/users/7').expect(200, 'host');
    expect(router.url('user', { tenant: 't', id: 7 })).toBe('/t/v1/users/7');
  });

  test('one router can be a handler of another', async () => {
    const inner = host.router().get('/:a/:b', reply(fields));
    const app = await host.serve(host.router().any('/:outer/*', inner));
    expect((await app.get('/x/y')).body).toMatchObject({ route: { a: 'x', b: 'y' }, params: { outer: 'x', a: 'x' } });
    expect('router' in inner).toBe(false);
  });
});
