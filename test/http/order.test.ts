import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import methodOverride from 'method-override';
import { describe, expect, test } from 'vitest';
import { expressHosts, gate, hosts, koaHosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';

const deny = () => false;

describe.each(hosts)('the order in a tree of routers on $name', (host) => {
  const { reply, pass } = host;
  const secret = reply('secret');
  const override = host.express
    ? methodOverride('_method')
    : (ctx, next) => Object.assign(ctx, { method: ctx.query._method ?? ctx.method }) && next();
  const rewrite = (from, to) =>
    host.middleware((subject, next) => Object.assign(subject, { url: subject.url.replace(from, to) }) && next());
  /** Gives a router the route without which Koa runs none of its middleware. */
  const routed = (router) => router.all(/^/, pass([], ''));

  // A Router on Koa picks its routes as the request arrives, so no rewrite inside it leads to another one.
  const kinds = [['truecastRouter', host.router, (router) => router]];
  const pairs = (host.express ? [...kinds, ['Router', host.Router, host.served]] : kinds).flatMap(([name, inner]) => [
    { name: `${name} in truecastRouter`, inner, outer: host.router, served: (router) => router },
    { name: `${name} in Router`, inner, outer: host.Router, served: host.served },
  ]);

  describe.each(pairs)('with $name', ({ inner, outer, served }) => {
    const both = (declareGuard, prefix, mounted) => [
      served(declareGuard(outer()).use(prefix, mounted)),
      served(declareGuard(outer().use(prefix, mounted))),
    ];

    test("a method override in a mounted router ends an outer guard's exception", async () => {
      const users = inner().use(override).post('/users', reply('signed up')).delete('/users', secret);
      for (const router of both((one) => one.guard('/api/*', [deny], { except: ['POST /api/users'] }), '/api', users)) {
        const app = await host.serve(router);
        await app.post('/api/users').expect(200, 'signed up');
        await app.post('/api/users?_method=DELETE').expect(403);
      }
    });

    test('a rewrite in a mounted router is judged by the outer guards', async () => {
      const api = routed(inner().use(rewrite('/v1', '')).get('/admin/users', secret).get('/open', reply('open')));
      for (const router of both((one) => one.guard('/api/admin/*', [deny]), '/api', api)) {
        const app = await host.serve(router, reply('host'));
        await app.get('/api/v1/open').expect(200, 'open');
        await app.get('/api/v1/admin/users').expect(403);
        await app.get('/api/v1/admin/none').expect(403);
      }
    });

    test("so is one that leads under a sibling's guard", async () => {
      const sibling = inner().guard('/admin', [deny]);
      const api = routed(inner().use(rewrite('/v1', '')).get('/admin', secret));
      for (const router of [outer().use(sibling).use(api), outer().use(api).use(sibling)])
        await (await host.serve(served(router))).get('/v1/admin').expect(403);
    });

    test('a guard runs again when its captures have changed, and only then', async () => {
      const seen = [];
      const isRed = ({ params }) => seen.push(params.org) > 0 && params.org === 'red';
      const orgs = inner().use(rewrite('/red/swap', '/blue/x')).use(rewrite('/old', '/x')).get('/:org/:page', secret);
      const app = await host.serve(served(outer().guard('/orgs/:org/*', [isRed]).use('/orgs', orgs)));
      await app.get('/orgs/red/old').expect(200);
      await app.get('/orgs/red/swap').expect(403);
      expect(seen).toEqual(['red', 'red', 'blue']);
    });

    test("a mounted router's middleware runs before a guard below it", async () => {
      const session = host.middleware((subject, next) => Object.assign(subject, { user: 'ann' }) && next());
      const router = outer()
        .use(inner().use(session))
        .guard('/admin/*', [({ user }) => user === 'ann'])
        .get('/admin/x', secret);
      await (await host.serve(served(router))).get('/admin/x').expect(200, 'secret');
    });

    test('an outer guard sees the URL as its own router does, and the route as its own does', async () => {
      const seen = [];
      const note = ({ url, baseUrl, params }) => seen.push([url, baseUrl, { ...params }]) > 0;
      const notes = inner().get('/:id', (subject) => note(subject) && secret(subject));
      const app = await host.serve(served(outer().use('/notes', notes).guard('/:area/*', [note])));
      await app.get('/notes/7?a').expect(200);
      expect(seen).toEqual([
        ['/notes/7?a', host.express && '', { area: 'notes', id: '7' }],
        host.express ? ['/7?a', '/notes', { id: '7' }] : ['/notes/7?a', undefined, { id: '7' }],
      ]);
    });

    test('middleware runs once, though a later rewrite leads under the guard of its router', async () => {
      const log = [];
      const first = routed(
        inner()
          .use(pass(log, 'use'))
          .guard('/admin', [gate(log, 'guard')]),
      );
      const router = outer()
        .use(first)
        .use(routed(inner().use(rewrite('/old', '/admin'))));
      await (await host.serve(served(router), reply('host'))).get('/old').expect(200, 'host');
      expect(log).toEqual(['use', 'guard']);
    });
  });

  test('a guard runs again when a rewrite brings back captures that it saw before', async () => {
    const seen = [];
    const note = ({ route }) => seen.push(route.org) > 0;
    const router = host.router().guard('/:org', [note]).use(rewrite('red', 'blue')).use(rewrite('blue', 'red'));
    await (await host.serve(router.get('/:org', secret))).get('/red').expect(200);
    expect(seen).toEqual(['red', 'blue', 'red']);
  });

  test('a guard that keeps changing its own captures fails the request', async () => {
    const router = host.router().guard('/:org', [rewrite('/', '/x')]);
    await (await host.serve(router.get('/:org', secret))).get('/red').expect(400);
  });

  test("a route that a guard's rewrite leaves in place waits for the guards of both paths", async () => {
    const log = [];
    const router = host.router().guard('/*', [rewrite('/old', '/new')]);
    router.guard('/new', [gate(log, 'new')]).guard('/old', [gate(log, 'old')]);
    await (await host.serve(router.get('/old', reply('old')).get('/new', secret))).get('/old').expect(200, 'old');
    expect(log).toEqual(['old', 'new']);
  });

  test("a param callback's method override ends an exception", async () => {
    const load = host.express ? (req, res, next) => override(req, res, next) : (_id, ctx, next) => override(ctx, next);
    const router = host.router().guard('/*', [deny], { except: ['POST /:id'] });
    router.param('id', load).route('/:id').post(reply('post')).delete(secret);
    const app = await host.serve(router);
    await app.post('/7').expect(200, 'post');
    await app.post('/7?_method=DELETE').expect(403);
  });

  test("outer middleware that a route waits for can lead the request out of the route's router", async () => {
    const router = host.router().use(
      '/:org',
      host.router().get(
        '/x',
        reply(({ route }) => route.org),
      ),
    );
    router.use(rewrite('/red', '/blue')).use(rewrite('/old/x', '/new')).get('/new', reply('new'));
    const app = await host.serve(router.guard('/*', [() => true]));
    await app.get('/red/x').expect(200, 'blue');
    await app.get('/old/x').expect(200, 'new');
  });

  test('middleware that a route waits for has its param callbacks before it', async () => {
    const log = [];
    const load = (...args) => log.push('param') && args[2]();
    const inner = host.router().param('key', load).get('/:id', secret).use('/:key', pass(log, 'use'));
    await (
      await host.serve(
        host
          .router()
          .use(inner)
          .guard('/*', [gate(log, 'guard')]),
      )
    )
      .get('/7')
      .expect(200);
    expect(log).toEqual(['param', 'use', 'guard']);
  });

  test('a router that is mounted in a group has its guards cover respellings of the whole path', async () => {
    const router = host.router().group('/a', (scope) => scope.use(host.router().guard('/a/x', [deny])));
    const app = await host.serve(router, secret);
    for (const target of ['/a/x', '//a/x', '/A/x']) expect((await app.raw(target)).status, target).toBe(403);
  });

  test('the 405 is given only when no route of the tree takes the method', async () => {
    const api = host.router({ allowedMethods: true }).get('/x', reply('get'));
    const router = host.router().use('/api', api).post('/api/x', reply('post'));
    const app = await host.serve(router, host.notFound);
    await app.post('/api/x').expect(200, 'post');
    await app.put('/api/x').expect(405).expect('Allow', 'GET, HEAD, POST');
    expect(router.explain('POST', '/api/x').route.methods).toEqual(['POST']);
    router.guard('/api/*', [deny]);
    await app.put('/api/x').expect(403);
  });

  test('a route that keeps its plan has the captures and the text of each request', async () => {
    const seen = [];
    const note = host.middleware((subject, next) => seen.push(`${subject.route.org} ${subject.baseUrl}`) && next());
    const notes = host.router({ caseSensitive: false }).use(note).get('/', secret);
    const app = await host.serve(host.router({ caseSensitive: false }).use('/orgs/:org', notes));
    const paths = ['/orgs/a', '/orgs/ab', '/ORGS/ab/', '/orgs/a?b', '/orgs/a%20b'];
    for (const path of paths) await app.get(path).expect(200);
    const bases = ['/orgs/a', '/orgs/ab', '/ORGS/ab', '/orgs/a', '/orgs/a%20b'];
    expect(seen).toEqual(['a', 'ab', 'ab', 'a', 'a b'].map((org, at) => `${org} ${host.express && bases[at]}`));
  });

  test('an exception that asks for equal values is not met by a mount and a route that share a name', async () => {
    const router = host.router().guard('/*', [deny], { except: '/:a/:a' });
    const app = await host.serve(router.use('/:id', host.router().get('/:id', secret)));
    await app.get('/1/1').expect(200);
    await app.get('/1/2').expect(403);
  });

  test('a guard covers a path in capitals that only a constraint which heeds case lets through', async () => {
    const app = await host.serve(host.router().guard('/admin', [deny]).get('/{code:[^a-z]+}', secret));
    await app.get('/OTHER').expect(200);
    await app.get('/ADMIN').expect(403);
  });

  test('a kept plan is dropped when any router of the tree changes', async () => {
    const features = Array.from({ length: 9 }, (_, at) => host.router().get(`/${at}`, reply(`${at}`)));
    const app = await host.serve(features.reduce((router, feature) => router.use(feature), host.router()));
    await app.get('/4').expect(200, '4');
    features[1].get('/4', reply('earlier'));
    await app.get('/4').expect(200, 'earlier');
    features[8].guard('/4', [deny]);
    await app.get('/4').expect(403);
  });

  test('what gate() has made runs on the way to a guard', async () => {
    const refusing = (host.express ? forExpress : forKoa).gate((_subject) => false);
    const declare = (router) =>
      router
        .get('/admin/x', secret)
        .use(refusing)
        .guard('/admin/*', [() => true]);
    for (const router of [declare(host.router()), host.served(declare(host.Router()))])
      await (await host.serve(router)).get('/admin/x').expect(403);
  });

  describe('a function that plainly takes no next', () => {
    class IsAdmin {
      invoke(subject) {
        return subject.user?.isAdmin;
      }
    }

    test.each([
      ['an arrow', (subject) => subject.user?.isAdmin],
      ['async', async (subject) => void subject],
      ['one that destructures', ({ user = {}, ...others }) => user.isAdmin ?? others.isAdmin],
      ['one that speaks of next', (subject) => subject.query.next && 'no arguments'],
      ['a method', new IsAdmin()],
      ['secured', host.secured((subject) => subject.user?.isAdmin, { token: { type: 'http' } })],
    ])('is a gate before a handler: %s', async (_, check) => {
      const router = host.router().get('/x', check, secret);
      router.route('/y').all(check).get(secret);
      const app = await host.serve(router);
      for (const path of ['/x', '/y']) await app.get(path).expect(500);
      expect(app.messages()).toEqual(Array(2).fill(expect.stringMatching(/gate .*index 0 of .*returned undefined/)));
    });

    test("is a handler as the last of a verb's, and as all() with no verb after it", async () => {
      const slow = ({ res }) => {
        const answered = new Promise((resolve) => setTimeout(() => resolve(res.writeHead(200).end('slow')), 5));
        return host.express ? undefined : answered.then(() => {});
      };
      const router = host.router();
      router.route('/a').all(slow);
      router.route('/b').get(slow).all(reply('wrong method'));
      const app = await host.serve(router);
      for (const path of ['/a', '/b']) await app.get(path).expect(200, 'slow');
    });
  });
});

describe.each(expressHosts)('the order on $name alone', (host) => {
  const secret = host.reply('secret');
  const resume = (_error, _req, _res, next) => next();

  test("a route's error handler cannot resume past the route's own gate", async () => {
    const app = await host.serve(host.router().get('/x', (_req) => JSON.parse('{'), resume, secret));
    await app.get('/x').expect(500);
  });

  test.each([
    ['throws', (_req, _res) => JSON.parse('{')],
    ['rejects', async (_req, _res) => JSON.parse('{')],
    ['sends a directory', (_req, res) => void res.sendFile(import.meta.dirname)],
    ['sends a missing file', (_req, res) => void res.sendFile(`${import.meta.dirname}/missing`)],
    ['finds no format', (_req, res) => void res.format({})],
  ])('nor past one that %s, whether or not its text can be read', async (_, check) => {
    const statuses = [];
    for (const one of [check, check.bind(null)])
      statuses.push((await (await host.serve(host.router().get('/x', one, resume, secret))).get('/x')).status);
    expect(statuses[0]).toBeGreaterThanOrEqual(400);
    expect(statuses[1]).toBe(statuses[0]);
  });

  test("one of Express's routers waits for a guard below it from when it has a route", async () => {
    const theirs = host.express.Router();
    const app = await host.serve(host.router().use(theirs).get('/x', secret).guard('/*', [deny]));
    for (const path of ['/x', '/y']) await app.get(path).expect(403);
    theirs.get(['/x', '/y'], secret);
    for (const path of ['/x', '/y']) await app.get(path).expect(403);
  });

  test('req.next() goes on, whether or not the text of the function shows it', async () => {
    const goOn = (req) => req.next();
    const router = host.router().get('/x', goOn, (req) => goOn(req), secret);
    await (await host.serve(router)).get('/x').expect(200, 'secret');
  });

  test('a plain gate in use runs on the way to a guard', async () => {
    const statusWith = async (used) => {
      const router = host.router().get('/admin/x', secret).use(used);
      return (await (await host.serve(router.guard('/admin/*', [() => true]))).get('/admin/x')).status;
    };
    for (const refusing of [(_req) => false, async (_req) => false, { invoke: (_req) => false }, deny])
      expect(await statusWith(refusing)).toBe(403);
    expect(await statusWith((_req) => true)).toBe(200);
  });

  test('a function of one parameter is a gate in use, and one of two may answer later', async () => {
    const router = host.router().use('/a', (req) => req.user?.isAdmin);
    const app = await host.serve(router.use((_req, res) => void setTimeout(() => res.send('later'), 5)));
    await app.get('/a').expect(500);
    await app.get('/b').expect(200, 'later');
  });

  test.each([
    ['no parameter', (...args) => void setTimeout(args[2], 5)],
    ['a rest parameter', (_req, ...others) => void setTimeout(others[1], 5)],
    ['a default', (_req, _res, next = deny) => void setTimeout(next, 5)],
    [
      'arguments',
      function wrapper(_req) {
        // biome-ignore lint/complexity/noArguments: as compilers and wrappers write it
        setTimeout(arguments[2], 5);
      },
    ],
    ['a binding', ((_req, ...others) => void setTimeout(others[1], 5)).bind(null)],
    ['req.next', (req) => void setTimeout(() => req.next(), 5)],
  ])('a function with %s may still call next later', async (_, later) => {
    await (await host.serve(host.router().use(later).get('/', later, secret))).get('/').expect(200, 'secret');
  });

  test("an outer guard's error is not for the mounted router's error handlers", async () => {
    const show = (name) => (_error, req, res, _next) => res.send(`${name} ${req.url}`);
    const router = host.router().use('/in', host.router().get('/x', secret).use(show('inner')));
    router.use(show('outer')).guard('/*', [(_req) => JSON.parse('{')]);
    await (await host.serve(router)).get('/in/x').expect('outer /in/x');
  });

  test("next('router') holds for a router whose middleware ran while a route waited", async () => {
    const later = host.router().use((_req, _res, next) => next('router'));
    const router = host.router().get('/x', host.pass([], '')).use(later.get('/x', secret));
    await (await host.serve(router.guard('/*', [() => true]), host.reply('host'))).get('/x').expect('host');
  });

  test("a mounted Router's automatic OPTIONS waits for the outer guards", async () => {
    const router = host.Router().use('/in', host.Router().get('/x', secret));
    const app = await host.serve(router);
    await app.options('/in/x').expect(200);
    router.guard('/in/*', [deny]);
    await app.options('/in/x').expect(403);
  });

  test('the outer guards judge what is left of a URL, where a mount cuts it in the wrong place', async () => {
    // Express takes a rewritten URL to begin with the scheme and host of the first, and cuts off that much more.
    const toApi = (req, _res, next) => Object.assign(req, { url: `/api${req.path}` }) && next();
    const router = host.Router().guard('/api/admin/*', [deny]).use(toApi);
    const app = host.express().use(router.use('/api', host.Router().get('/admin/users', secret)));
    expect((await ask(app, 'GET', 'http://a/1234567/admin/users')).status).toBe(403);
  });

  test("a mounted Router's own handle is called, and the outer guards still hold", async () => {
    const inner = host.Router().get('/:page', secret);
    const { handle } = inner;
    inner.handle = (req, res, next) => void setImmediate(() => handle.call(inner, req, res.set('x-own', '1'), next));
    const app = await host.serve(host.Router().use('/in', inner).guard('/in/admin', [deny]));
    await app.get('/in/open').expect(200).expect('x-own', '1');
    await app.get('/in/admin').expect(403);
  });
});

describe.each(koaHosts)('the order on $name alone', (host) => {
  const { reply, pass } = host;

  test('a mount between middleware and a group does not lose the middleware where there is no route', async () => {
    const log = [];
    const router = host
      .router()
      .use(pass(log, 'session'))
      .use(host.router().get('/other', reply('other')));
    router.group('/admin', () => router.get('/admin/x', reply('x')), [gate(log, 'auth')]);
    await (await host.serve(router)).get('/admin/none').expect(404);
    expect(log).toEqual(['session', 'auth']);
  });

  test("a guard does not bring in the middleware of another router's routes", async () => {
    const admin = host.router().use(deny).get('/admin', reply('admin'));
    const router = host
      .router()
      .use(admin)
      .guard('/*', [() => true])
      .get('/open', reply('open'));
    await (await host.serve(router)).get('/open').expect(200);
  });

  test('a rewrite in a mounted Router is judged by the outer guards, as is the path that picked the route', async () => {
    const rewrite = (ctx, next) => Object.assign(ctx, { path: ctx.query.to }) && next();
    const inner = host.Router().use(rewrite).get('/:page', reply('page'));
    const app = await host.serve(host.router().use('/in', inner.routes()).guard('/in/admin', [deny]));
    await app.get('/in/a?to=/in/b').expect(200);
    await app.get('/in/a?to=/in/admin').expect(403);
    await app.get('/in/admin?to=/in/b').expect(403);
  });

  test("a nested Router's guard may use a name that the prefix around it has", async () => {
    const inner = host.Router().guard('/:id', [deny]).get('/:key', reply('page'));
    await (await host.serve(host.Router().use('/:id', inner.routes()).routes())).get('/1/2').expect(403);
  });

  test('a mounted Router for another host runs neither its routes nor its guards', async () => {
    const other = () => host.Router({ host: 'other.example' }).guard('/*', [deny]).get('/x', reply('other')).routes();
    const router = host.router().use(other()).get('/x', reply('ours')).use(other());
    await (await host.serve(router)).get('/x').expect(200, 'ours');
  });
});
