// A request that matches no route passes the same middleware and guards, whatever requests came before it.

import { describe, expect, test } from 'vitest';
import { expressHosts, gate, hosts } from '../support/hosts.ts';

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
