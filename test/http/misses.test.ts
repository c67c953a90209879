// The plan for a request that matches no route is kept. Each test first sends one, so that there is a plan to misuse.

import { describe, expect, test } from 'vitest';
import { expressHosts, gate, hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';

const KINDS = ['router', 'Router'];
const served = (host, kind, router) => (kind === 'Router' ? host.served(router) : router);

describe.each(hosts.flatMap((host) => KINDS.map((kind) => ({ host, kind }))))(
  '$kind on $host.name',
  ({ host, kind }) => {
    async function serve(router) {
      const client = await host.serve(
        served(host, kind, router.get('/route', host.reply('route'))),
        host.reply('behind'),
      );
      for (const path of ['/first', '/second']) await client.get(path).expect(200, 'behind');
      return client;
    }

    test('a guard covers its paths, however they are spelled', async () => {
      const client = await serve(host[kind]().guard('/admin', [() => false]));
      for (const path of ['/admin/file', '/ADMIN/file', '//admin/file', '/%61dmin'])
        expect((await client.raw(path)).status, path).toBe(403);
      await client.get('/third').expect(200, 'behind');
    });

    test("a mounted router's guard covers a path that misses the mount by its case", async () => {
      const inner = host[kind]().guard('/*', [() => false]);
      const options = kind === 'Router' && !host.express ? { sensitive: true } : { caseSensitive: true };
      const client = await serve(host[kind](options).use('/api', served(host, kind, inner)));
      for (const path of ['/api/file', '/API/file']) await client.get(path).expect(403);
    });

    test('a guard or a route that is added later counts', async () => {
      const router = host[kind]();
      const client = await serve(router);
      router.get('/first', host.reply('added'));
      await client.get('/first').expect(200, 'added');
      router.guard('/*', [() => false]);
      await client.get('/second').expect(403);
    });

    test('a first miss under a guard does not decide for the next', async () => {
      const log = [];
      const router = host[kind]().guard('/admin', [gate(log, 'guard')]);
      const client = await host.serve(served(host, kind, router), host.reply('behind'));
      for (const path of ['/admin/a', '/other', '/admin/b']) await client.get(path).expect(200, 'behind');
      expect(log).toEqual(['guard', 'guard']);
    });

    test('an exception for one method does not decide for another', async () => {
      const router = host[kind]().guard('/files/*', [() => false], { except: ['GET /files/*'] });
      const client = await serve(router);
      await client.get('/files/a').expect(200, 'behind');
      await client.post('/files/a').expect(403);
    });

    test('a path that is too long for a mounted router is still refused', async () => {
      const client = await serve(host[kind]().use('/in', host.router({ maxPathLength: 10 })));
      await client.get('/in/short').expect(200, 'behind');
      await client.get('/in/much/too/long').expect(414);
    });

    test('a path with another method still gets its 405', async () => {
      const router = host.router({ allowedMethods: true }).post('/notes', host.reply('posted'));
      const client = await host.serve(router, host.reply('behind'));
      await client.get('/other').expect(200, 'behind');
      await client.get('/notes').expect(405);
    });
  },
);

describe.each(expressHosts)('$name', (host) => {
  test.each(KINDS)('middleware of a %s runs for the misses under its prefix, and may rewrite one', async (kind) => {
    const log = [];
    const router = host[kind]()
      .use(host.pass(log, 'all'))
      .use('/files', host.pass(log, 'files'))
      .use((req, _res, next) => {
        req.url = req.url.replace('/old', '/new');
        next();
      })
      .get('/new', host.reply('new'));
    const client = await host.serve(router, host.reply('behind'));
    for (const path of ['/a', '/files/a', '/b']) await client.get(path).expect(200, 'behind');
    await client.get('/old').expect(200, 'new');
    expect(log).toEqual(['all', 'all', 'files', 'all', 'all']);
  });
});

describe.each(hosts)('planning on $name', (host) => {
  /** Each plan reads the name of middleware that is above a guard, to see whether that is a file server. */
  function counting(declare) {
    let reads = 0;
    const middleware = Object.defineProperty(host.pass([], 'counted'), 'name', { get: () => `read${++reads}` });
    const router = host
      .router()
      .use(middleware)
      .guard('/*', [() => true]);
    const listener = host.listener([declare(router), host.reply('behind')], []);
    return async function isPlanned(path) {
      const before = reads;
      expect((await ask(listener, 'GET', path)).body).toBe('behind');
      return reads > before;
    };
  }
  const inner = () => host.router().get('/route', host.reply('route'));

  test.each(
    Object.entries({
      'a use': (router) => router.use('/api', host.pass([], 'api')),
      'a mount with a capture': (router) => router.use('/api/:org', inner()),
      'a router mounted at /': (router) => router.use(inner()),
      'a guard with an exception': (router) => router.guard('/api/*', [() => true], { except: ['GET /api/login'] }),
    }),
  )('a miss under %s is planned once', async (_name, declare) => {
    const isPlanned = counting(declare);
    expect(await isPlanned('/api/red/first')).toBe(true);
    for (const path of ['/api/red/second', '/api/blue/Logo.png?v=2']) expect(await isPlanned(path), path).toBe(false);
  });

  test('a client cannot have a plan kept for every combination of prefixes', async () => {
    const places = [0, 1, 2, 3, 4, 5, 6, 7];
    const isPlanned = counting((router) => {
      for (const at of places)
        router.use(
          `${places
            .slice(0, at)
            .map((one) => `/:p${one}`)
            .join('')}/a`,
          host.pass([], at),
        );
      return router;
    });
    const paths = Array.from({ length: 256 }, (_, bits) =>
      places.map((at) => (bits & (1 << at) ? '/a' : '/b')).join(''),
    );
    for (const path of paths) await isPlanned(path);
    let kept = 0;
    for (const path of paths) if (!(await isPlanned(path))) kept++;
    expect(kept).toBeGreaterThan(places.length);
    expect(kept).toBeLessThan(places.length * 5);
  });
});
