import { METHODS } from 'node:http';
import KoaRouter from '@koa/router';
import { describe, expect, test } from 'vitest';
import { expressHosts, gate, hosts, koaHosts } from '../support/hosts.ts';

const nothing = () => {};
const deny = () => false;

describe.each(hosts)('composing on $name', (host) => {
  const { reply, pass } = host;
  const ok = reply('ok');
  const fields = reply(({ route, params, routePattern }) => ({
    route: { ...route },
    params: { ...params },
    routePattern,
  }));

  /** Gives a function that tells what ran for a request, and checks that `explain` foretold it. */
  async function tracing(declare) {
    const log = [];
    const named = (name, step) => Object.defineProperty(step, 'name', { value: name });
    const router = declare({
      router: host.router(),
      step: (name) => named(name, pass(log, name)),
      check: (name) => named(name, gate(log, name)),
    });
    const app = await host.serve(router);
    return async (target, method = 'GET') => {
      log.length = 0;
      await app.raw(target, method);
      expect(router.explain(method, target).middleware).toEqual(log);
      return log.join(' ');
    };
  }

  test('use has its place among the routes, and takes prefixes and entries in arrays', async () => {
    const trace = await tracing(({ router, step }) =>
      router
        .get('/a/early', ok)
        .use(step('all'))
        .use(['/a', '/b/:id'], [step('one'), [step('two')]])
        .get('/:x/:y', ok),
    );
    expect(await trace('/a/early')).toBe('');
    expect(await trace('/a/late')).toBe('all one two');
    expect(await trace('/b/7')).toBe('all one two');
    expect(await trace('/ab/7')).toBe('all');
    expect(await trace('/a')).toBe(host.express ? 'all one two' : '');
  });

  test('groups and guards run before a later use, and after an earlier one', async () => {
    const trace = await tracing(({ router, step, check }) => {
      router
        .get('/a/early', ok)
        .use(step('session'))
        .guard('/a', [check('guard')]);
      router.group('/a/in', () => router.get('/a/in/x', ok), [check('group')]).get('/a/in/open', ok);
      return router.use(step('json')).get('/a/in/late', ok);
    });
    expect(await trace('/a/early')).toBe('session guard');
    expect(await trace('/a/in/x')).toBe('session guard group');
    expect(await trace('/a/in/open')).toBe('session guard');
    expect(await trace('/a/in/late')).toBe('session guard group json');
    expect(await trace('/a/none')).toBe(host.express ? 'session guard json' : 'session guard');
  });

  test('middleware that runs ahead of its place still has its groups before it', async () => {
    const trace = await tracing(({ router, step, check }) => {
      router.get('/a/early', ok).group('/a', () => router.get('/a/in', ok), [check('group')]);
      return router.use(step('files')).guard('/*', [check('guard')]);
    });
    expect(await trace('/a/early')).toBe('group files guard');
  });

  test("a mounted router's guard has the outer middleware before it, even with no route", async () => {
    const trace = await tracing(({ router, step, check }) =>
      router.use(step('session')).use('/a', host.router().guard('/*', [check('guard')])),
    );
    expect(await trace('/a/none')).toBe('session guard');
  });

  test("in a group, use belongs to it, and takes the group's prefix without stripping it", async () => {
    const seen = [];
    const note = host.middleware((subject, next) => seen.push(subject.url) && next());
    const router = host.router().group('/a/*', (scope) => scope.use(note).get('/a/x', ok), [({ query }) => !query.no]);
    const app = await host.serve(router.get('/b', ok));
    await app.get('/a/x').expect(200);
    await app.get('/a/x?no=1').expect(403);
    await app.get('/b').expect(200);
    expect(seen).toEqual(['/a/x']);
    expect(() => router.group('/a', () => router.use('/b', note))).toThrow(/is not entirely under/);
  });

  test('a rewrite changes all that follows, in a mounted router too', async () => {
    const rewrite = (from, to) =>
      host.middleware((subject, next) => Object.assign(subject, { url: subject.url.replace(from, to) }) && next());
    const inner = host
      .router()
      .use(rewrite('old', 'new'))
      .use(rewrite('sneak', 'admin'))
      .get('/new', reply('new'))
      .get('/:any', reply('any'));
    const app = await host.serve(host.router().use('/in', inner.guard('/admin', [deny])));
    await app.get('/in/old').expect(200, 'new');
    await app.get('/in/sneak').expect(403);
  });

  describe('a mounted router', () => {
    test("has the mounts' captures and the whole pattern", async () => {
      const matched = [];
      const notes = host.router().get('/', fields).get('/{id:\\d+}', { name: 'note' }, fields);
      const router = host.router({ onMatch: (_subject, route) => matched.push(route) });
      const app = await host.serve(router.use('/orgs/:org/:id', host.router().use('/notes/*', notes)));
      const captures = { org: 'a b', id: '7' };
      const routePattern = '/orgs/:org/:id/notes/{id:\\d+}';
      await app.get('/orgs/a%20b/1/notes/7').expect({ route: captures, params: captures, routePattern });
      expect(matched).toEqual([{ pattern: routePattern, name: 'note' }]);
      expect(router.routes().map(({ pattern }) => pattern)).toEqual(['/orgs/:org/:id/notes', routePattern]);
      expect(router.explain('GET', '/orgs/a/1/notes/7').captures).toEqual({ org: 'a', id: '7' });
      expect(router.url('note', captures)).toBe('/orgs/a%20b/7/notes/7');
    });

    test('keeps its options, may be mounted twice, and may grow later', async () => {
      const inner = host.router({ caseSensitive: false });
      const router = host.router({ allowedMethods: true }).use('/a', inner).use('/b', inner);
      const app = await host.serve(router);
      await app.get('/a/x').expect(404);
      inner.get('/x', { name: 'x' }, ok);
      await app.get('/a/X').expect(200);
      await app.get('/b/x').expect(200);
      await app.get('/A/x').expect(404);
      await app.post('/b/x').expect(405).expect('Allow', 'GET, HEAD');
      expect(() => router.url('x')).toThrow(/belongs to GET \/a\/x .* and GET \/b\/x/);
      inner.guard('/*', [deny]);
      await app.get('/b/x').expect(403);
      expect((await app.raw('//b/x')).status).toBe(403);
    });

    test('has its groups run once, after its own earlier middleware, wherever the request is answered', async () => {
      const trace = await tracing(({ router, step, check }) => {
        const inner = host
          .router()
          .use(step('session'))
          .guard('/*', [check('guard')], { except: ['/open'] });
        inner
          .group('/g', () => inner.get('/g/x', ok), [check('group')])
          .get('/x', ok)
          .get('/open', ok);
        return router
          .get('/in/early', ok)
          .get('/in/g/early', ok)
          .use('/in', inner)
          .get('/in/late', ok)
          .guard('/in', [check('outer')]);
      });
      expect(await trace('/in/x')).toBe('session guard outer');
      expect(await trace('/in/open')).toBe('session outer');
      expect(await trace('/in/g/x')).toBe('session guard group outer');
      expect(await trace('/in/g/early')).toBe('session guard outer');
      expect(await trace('/in/late')).toBe('session guard outer');
      expect(await trace('//in/g/x')).toBe('session guard group outer');
      expect(await trace('/IN/open')).toBe('session guard outer');
    });

    test("may be a Router, or one of the host's own", async () => {
      const params = reply((subject) => ({ ...subject.params }));
      const theirs = () =>
        host.express ? host.express.Router().get('/:id', params) : new KoaRouter().get('/:id', params).routes();
      const compatible = host
        .Router()
        .get('/own/:id', params)
        .use('/ours', host.router().get('/:id', fields))
        .use('/theirs', theirs());
      const app = await host.serve(host.router().use('/a', host.served(compatible)).use('/b', theirs()));
      for (const path of ['/a/own/7', '/a/theirs/7', '/b/7']) await app.get(path).expect({ id: '7' });
      expect((await app.get('/a/ours/7')).body).toMatchObject({ route: { id: '7' }, routePattern: '/a/ours/:id' });
    });
  });

  test('a guard runs whatever answers, and only an exception gets past', async () => {
    const router = host.router().get('/api/early', { public: true }, ok).use('/api/in', host.router().get('/', ok));
    router.guard('/api/*', [deny], { except: ['POST /api/login', 'get /api/docs/*', '/api/{id:\\d+}'] }).any('/*', ok);
    const app = await host.serve(router);
    for (const path of ['/api/early', '/api/in', '/api/login', '/api/x', '/API/docs/a', '/api/docs%2Fa', '/api/%37']) {
      expect((await app.raw(path)).status, path).toBe(403);
    }
    await app.post('/api/login').expect(200);
    await app.head('/api/docs/a').expect(200);
    await app.put('/api/7').expect(200);
    await app.post('/api/docs/a').expect(403);
  });

  test('an exception ends when the request is rewritten', async () => {
    const override = host.middleware((subject, next) => Object.assign(subject, { method: 'DELETE' }) && next());
    const router = host
      .router()
      .guard('/*', [deny], { except: ['POST /login'] })
      .use(override)
      .any('/login', ok);
    await (await host.serve(router)).post('/login').expect(403);
  });

  test.each([
    ['before a handler', (router, check) => router.get('/x', check, ok)],
    ['in use', (router, check) => router.use('/x', check).get('/x', ok)],
    ['in route().all()', (router, check) => router.route('/x').all(check).get(ok) && router],
  ])('a function that gives a boolean is a gate %s', async (_, declare) => {
    for (const check of [({ query }) => 'key' in query, async ({ query }) => 'key' in query]) {
      const app = await host.serve(declare(host.router(), check), reply('host'));
      await app.get('/x?key').expect(200, 'ok');
      await app.get('/x').expect(403);
    }
  });

  test('with any other result it is a handler, and so is the last one whatever it gives', async () => {
    const router = host
      .router()
      .get('/a', reply('first'), ok)
      .get('/b', (subject) => reply('last')(subject) ?? true)
      .get('/b', ok);
    const app = await host.serve(router);
    await app.get('/a').expect(200, 'first');
    await app.get('/b').expect(200, 'last');
  });

  test('route() chains the verbs of one pattern', async () => {
    const router = host.router({ allowedMethods: true });
    router.route('/:id').get(reply('get')).put({ name: 'put' }, fields);
    const app = await host.serve(router);
    await app.get('/7').expect('get');
    expect((await app.put('/7')).body.route).toEqual({ id: '7' });
    await app.post('/7').expect(405).expect('Allow', 'GET, HEAD, PUT');
    expect(router.routes().map(({ methods, name }) => [methods, name])).toEqual([
      [['GET'], undefined],
      [['PUT'], 'put'],
    ]);
  });

  test('param callbacks run after the guards, once for a value', async () => {
    const log = [];
    const load = host.express
      ? (_req, _res, next, value) => log.push(value) && next()
      : (value, _ctx, next) => log.push(value) && next();
    const router = host
      .router()
      .param(['b', 'a'], load)
      .get('/:a/:b', pass(log, 'first'))
      .get('/:a/:b', ok)
      .guard('/*', [gate(log, 'guard')]);
    await (await host.serve(router)).get('/1/2').expect(200);
    expect(log).toEqual(['guard', '1', '2', 'first']);
    expect(router.routes()[0].middleware).toEqual(['anonymous', 'param(a)', 'param(b)']);
  });

  test('an array of patterns is one route, and a RegExp gives its groups decoded', async () => {
    const log = [];
    const router = host
      .router()
      .get(['/a/:id', '/:any/7'], pass(log, 'once'))
      .get(['/b', /^\/(a|c)\/(?<rest>.+)$/g], fields);
    const app = await host.serve(router);
    for (const _ of [1, 2]) expect((await app.get('/a/7')).body.route).toEqual({ 0: 'a', rest: '7' });
    expect((await app.get('/c/x%20y/z')).body.route).toEqual({ 0: 'c', rest: 'x y/z' });
    expect([log, router.check()]).toEqual([['once', 'once'], []]);
  });

  test('every verb has a method', async () => {
    const router = host.router();
    for (const method of [...METHODS, 'QUERY']) router[method.toLowerCase()]('/', reply(method));
    expect(router.routes().flatMap(({ methods }) => methods)).toEqual([...METHODS, 'QUERY']);
    expect((await (await host.serve(router)).raw('/', 'UNLOCK')).text).toBe('UNLOCK');
  });

  test('HEAD does not jump a use to reach a later HEAD route', async () => {
    const router = host
      .router()
      .get('/a', (subject) => host.answer(subject, 201, ''))
      .use(deny)
      .head('/a', ok);
    await (await host.serve(router)).head('/a').expect(201);
  });

  const foreign = (host.express ? koaHosts : expressHosts)[0];
  const nested = (depth) => (depth === 0 ? host.router() : host.router().use(nested(depth - 1)));

  test.each([
    [(router) => router.use(), /use\(\) needs middleware/],
    [(router) => router.use('auth'), /write use\('\/', 'auth'\)/],
    [(router) => router.use('/a', []), /needs middleware/],
    [(router) => router.use(deny, undefined), /entry at index 1 of use\(\) must be a function/],
    [(router) => router.use(deny, router), /mounted in itself/],
    [(router) => router.use(deny, host.router().use('/a', host.router().use(router))), /a router that it holds/],
    [(router) => router.use(deny, foreign.router()), /cannot be mounted in one for/],
    [(router) => router.use(deny, nested(32)), /at most 32 deep/],
    [(router) => router.guard('/api/*', [deny], { except: ['/login'] }), /is not under \/api\/\*.*full path/],
    [(router) => router.guard('/api/v1', [deny], { except: ['/api'] }), /is not under/],
    [(router) => router.guard('/*', [deny], { expect: [] }), /have no "expect"/],
    [(router) => router.guard('/*', [deny], { except: [7] }), /must be a string such as/],
    [(router) => router.guard('/*', deny), /must be an array/],
    [(router) => router.guard('/*', [deny], [deny]), /in one array/],
    [(router) => router.guard('/*', []), /at least one/],
    [(router) => router.get([], ok), /holds no pattern/],
    [(router) => router.get(['/a', '/b*c'], ok), /Invalid pattern/],
    [(router) => router.param(':id', nothing), /that of a capture/],
  ])('a bad declaration (%#) throws, and leaves the table as it was', async (declare, message) => {
    const router = host.router();
    expect(() => declare(router)).toThrow(message);
    expect(router.get('/*', ok).explain('GET', '/api/v1')).toMatchObject({
      middleware: [],
      alsoMatched: [],
      route: { pattern: '/*' },
    });
  });

  test('routers can be mounted 32 deep', async () => {
    const deep = (depth) => (depth === 0 ? host.router().get('/', ok) : host.router().use('/a', deep(depth - 1)));
    await (await host.serve(deep(32))).get('/a'.repeat(32)).expect(200);
  });

  test('routes() names all that runs before the handler for every request', () => {
    const [log, json, auth, own, save, some] = ['log', 'json', 'auth', 'own', 'save', 'some'].map((name) => ({
      name,
      invoke: deny,
    }));
    const notes = host.router().use(json).post('/:id', own, save).post('/open/a', save);
    const router = host
      .router()
      .use(log)
      .guard('/notes', [auth], { except: ['/notes/open/*'] })
      .use('/notes/7', some)
      .use('/notes', notes);
    expect(router.routes()).toMatchObject([
      { middleware: ['log', 'json', 'own'], handler: 'save' },
      { middleware: ['log', 'json'], handler: 'save' },
    ]);
    expect(router.explain('POST', '/notes/7').middleware).toEqual(['log', 'auth', 'some', 'json', 'own']);
  });
});

describe.each(expressHosts)('error handlers in use on $name', (host) => {
  const show = (error, req, res, _next) => res.status(418).send(`${error.name} ${req.routePattern}`);
  const resume = (_error, _req, _res, next) => next();
  const fail = (_req) => JSON.parse('{');

  test("they get the errors of routes, of mounted routers, of guards and of the path's reading", async () => {
    const router = host
      .router()
      .get('/a', fail)
      .use('/b', host.router().get('/:id', fail))
      .use(show)
      .guard('/c', [fail]);
    const app = await host.serve(router);
    await app.get('/a').expect(418, 'SyntaxError /a');
    await app.get('/b/7').expect(418, 'SyntaxError /b/:id');
    await app.get('/c/7').expect(418, 'SyntaxError undefined');
    await app.get('/%zz').expect(418, 'PathError undefined');
  });

  test.each([
    (router) => router.guard('/*', [fail]),
    (router) => router.guard('/*', [(_req, _res, next) => next(new Error('no'))]),
    (router) => router.use(host.router().guard('/*', [fail]).use(resume)),
    (router) => router.use(fail),
  ])('they cannot resume past a gate that failed (%#)', async (declare) => {
    const app = await host.serve(
      declare(host.router()).use(resume).get('/a', host.reply('through')),
      host.reply('host'),
    );
    await app.get('/a').expect(500);
    await app.get('/b').expect(500);
  });
});
