import { tracingChannel } from 'node:diagnostics_channel';
import { Router } from '@truecast/express';
import listEndpoints from 'express-list-endpoints';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expressHosts, listen, watchWarnings } from '../support/hosts.ts';
import { thrownBy } from '../support/thrown.ts';

const [{ express: express5 }, { express: express4 }] = expressHosts;
const params = (req, res) => res.json(req.params);
const say = (text) => (_req, res) => res.end(text);
const deny = () => false;

test('an Express 4 app runs unchanged on Express 5', async () => {
  const declare = (router) =>
    router
      .get('/users/:id(\\d+)', params)
      .get('/posts/:id?', params)
      .get('/(a|b)', say('choice'))
      .get('/files/*', params)
      .get('*', params);
  const [before, after] = await Promise.all([
    listen(express4().use(declare(express4.Router()))),
    listen(express5().use(declare(Router()))),
  ]);
  expect(() => declare(express5.Router())).toThrow();
  for (const path of ['/users/7', '/users/x', '/posts', '/posts/7', '/b', '/files/a/b%20c', '/']) {
    await after.get(path).expect(200, (await before.get(path)).text);
  }
});

test('syntax says which reading of a pattern comes first', async () => {
  const serve = (syntax) => listen(express5().use(Router({ syntax }).get('/a*b', params)));
  await (await serve('express4')).get('/axb').expect({ 0: 'x' });
  await (await serve(undefined)).get('/axb').expect({ b: ['xb'] });
  expect(() => Router({ syntax: 'express3' })).toThrow(/'express4' or 'express5'/);
  expect(() => Router().get('/a(', params)).toThrow(thrownBy(() => express5.Router().get('/a(', params)).message);
});

test('it runs on a bare server, groups and all', async () => {
  const router = new Router().guard('/admin', [deny]).get('/:id', (req, res) => res.end(req.params.id));
  const app = await listen((req, res) => router.handle(req, res, (error) => res.end(`done ${error?.status}`)));
  await app.get('/7').expect('7');
  await app.get('/admin').expect(403);
  await app.options('/7').expect('Allow', 'GET, HEAD');
  await app.get('/a/b').expect('done undefined');
});

describe.each(expressHosts)('Router on $name', (host) => {
  const { express } = host;
  const syntax = express === express4 ? 'express4' : 'express5';

  test.each([
    (router) => router.use(),
    (router) => router.use('/a', 'text'),
    (router) => router.use('/a', [null]),
    (router) => router.get('/a', {}),
    (router) => router.route('/a').all(7),
    (router) => router.param('id', 7),
  ])("a wrong argument (%#) gets the host's error", (declare) => {
    const { name, message } = thrownBy(() => declare(express.Router()));
    expect(thrownBy(() => declare(Router({ syntax })))).toMatchObject({ name, message });
  });

  test('an unsafe path is refused only where a guard is at stake', async () => {
    const router = host.Router().use('/in', host.Router().guard('/admin', [deny]));
    const app = await host.serve(router, say('host'));
    for (const path of ['/sale/100%', '/a/../b', '/in/100%', '/in/a/../b'])
      expect((await app.raw(path)).text, path).toBe('host');
    for (const path of ['/in/admin/100%', '/a/../in/admin', '/in/%2e/admin', '/../x'])
      expect((await app.raw(path)).status, path).toBe(400);
  });

  test('it has groups, and its own functions are never gates', async () => {
    const router = host
      .Router()
      .get('/late', (_req, res) => Boolean(setTimeout(() => res.end('late'), 5)), say('next'));
    let kept;
    router.group('/orgs/:org', (scope) => (kept = scope.get('/orgs/:org/a', params)), [
      (req) => req.params.org === 'red',
    ]);
    kept.route('/orgs/:org/b').get(params);
    const app = await host.serve(router.get('/orgs/:org/open', { public: true }, params));
    await app.get('/late').expect('late');
    for (const path of ['a', 'b']) await app.get(`/orgs/blue/${path}`).expect(403);
    await app.get('/ORGS/red/a').expect({ org: 'red' });
    await app.get('/orgs/blue/open').expect(200);
    expect(router.routes().map(({ source }) => source)).toEqual(
      Array(4).fill(expect.stringMatching(/express\.test\.ts:\d+$/)),
    );
  });

  test('a second next() does not get past a gate', async () => {
    const twice = (_req, _res, next) => [next(), next()];
    const router = host
      .Router()
      .use(twice)
      .guard('/*', [async () => false])
      .get('/', say('through'));
    await (await host.serve(router, say('host'))).get('/').expect(403);
  });

  test('a router may hold itself, and routes may be added during a request', async () => {
    const router = host.Router();
    router.use('/again', router).use((req, _res, next) => router.get(req.url, say(req.baseUrl)) && next());
    await (await host.serve(router)).get('/again/again/x').expect('/again/again');
  });

  describe('a write to the stack takes effect', () => {
    const wrap = (handle) => (req, res, next) => handle(req, res.set('x-wrapped', 'yes'), next);

    test.each([
      ['splice', (router) => router.stack.splice(0, 1), 'second'],
      ['reverse', (router) => router.stack.reverse(), 'second'],
      ['a new array', (router) => Object.assign(router, { stack: router.stack.slice(1) }), 'second'],
      [
        "a layer of the host's",
        (router) => router.stack.unshift(...express.Router().get('/:id', params).stack),
        '{"id":"a"}',
      ],
      [
        "a handler's layer",
        (router) => Object.assign(router.stack[0].route.stack[0], { handle: say('other') }),
        'other',
      ],
      ["a route's stack", (router) => router.stack[0].route.stack.unshift(router.stack[1].route.stack[0]), 'second'],
    ])('%s', async (_, write, text) => {
      const router = host.Router().get('/a', say('first')).get('/a', say('second')).guard('/b', [deny]);
      const app = await host.serve(router);
      await app.get('/a').expect('first');
      write(router);
      await app.get('/a').expect(text);
      await app.get('/b').expect(403);
    });

    test("a wrapper around a route's layer, as tracing agents put there", async () => {
      const router = host.Router();
      const route = router.route('/:id');
      Object.defineProperty(router.stack[0], 'handle', { value: wrap(router.stack[0].handle) });
      route.get(params);
      await (await host.serve(router)).get('/7').expect('x-wrapped', 'yes').expect({ id: '7' });
    });

    test('or throws', async () => {
      watchWarnings();
      const router = host.Router().get('/a', params);
      expect(() => Object.assign(router.stack[0], { regexp: /b/ })).toThrow(/cannot be replaced/);
      router.stack.push({});
      const app = await host.serve(router);
      await app.get('/a').expect(500);
      expect(app.messages()).toEqual([expect.stringContaining('not a layer')]);
    });
  });

  test('check() finds what the host would hide', () => {
    const router = host
      .Router()
      .use('/users', host.Router().get('/:id', params))
      .get('/USERS/me', params)
      .get('/n/:id(\\d+)', params);
    router.get('/n/7', params).get('/n/x', params).get('*', params).get('/late', params);
    expect(router.check().map(({ kind, pattern }) => `${kind} ${pattern}`)).toEqual(
      ['/USERS/me', '/n/7', '/late'].map((path) => `unreachable ${path}`),
    );
  });
});

describe('tools', () => {
  function declare(make) {
    const users = make().get('/', params).post(['/a', '/b'], say(''), params);
    users.route('/:id').all(params).put(params);
    return make().use(params).use('/api/users', users).delete('/x', params);
  }

  test("express-list-endpoints sees what it does in Express 4's own", () => {
    const listed = listEndpoints(express4().use(declare(Router)));
    expect(listed).toEqual(listEndpoints(express4().use(declare(express4.Router))));
    expect(listed.map(({ path }) => path)).toContain('/api/users/:id');
  });

  test("listRoutes() gives what Express 5's own does", () => {
    const list = (router) => router.listRoutes().map((item) => ({ ...item, router: item.router && list(item.router) }));
    expect(list(express5().use('/v1', declare(Router)).router)).toEqual(
      list(express5().use('/v1', declare(express5.Router)).router),
    );
  });

  test("the diagnostics channel gets the events that Express 5's own sends", async () => {
    let events;
    const names = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'];
    const note = (name) => (context) => {
      const { layer, handler, route, param, error, incomingError, errorHandler, result } = context;
      events.push([
        name,
        layer.name,
        handler.name,
        route,
        param,
        error?.message,
        incomingError?.message,
        errorHandler,
        result,
      ]);
    };
    const listeners = Object.fromEntries(names.map((name) => [name, note(name)]));
    tracingChannel('express.router.request').subscribe(listeners);
    onTestFinished(() => tracingChannel('express.router.request').unsubscribe(listeners));

    const eventsOf = async (make) => {
      events = [];
      const inner = make().param('id', function load(_req, _res, next) {
        next();
      });
      inner.get('/:id', async function fail() {
        throw new Error('no');
      });
      const router = make()
        .use('/a', inner)
        .use(function rescue(error, _req, res, _next) {
          res.end(error.message);
          return 'rescued';
        });
      await (await listen(express5().use(router))).get('/a/7').expect('no');
      return events;
    };
    const theirs = await eventsOf(express5.Router);
    expect(theirs.length).toBeGreaterThan(10);
    expect(await eventsOf(Router)).toEqual(theirs);
  });
});
