import { bodyParser } from '@koa/bodyparser';
import cors from '@koa/cors';
import { describe, test } from 'vitest';
import { koaHosts } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';

describe.each(koaHosts)('real middleware on $name', (host) => {
  const { reply } = host;

  test('@koa/cors answers a preflight before the auth gate, and its headers are on a refusal', async () => {
    const router = host.router();
    const auth = (ctx) => ctx.get('authorization') === 'yes';
    const app = await host.serve(router.group('/api/*', () => router.put('/api/me', reply('me')), [cors(), auth]));
    const preflight = app.options('/api/me').set({ origin: 'http://a.test', 'access-control-request-method': 'PUT' });
    await preflight.expect(204).expect('access-control-allow-methods', /PUT/);
    await app.put('/api/me').expect(403).expect('access-control-allow-origin', '*');
    await app.put('/api/me').set('authorization', 'yes').expect(200, 'me');
  });

  describe.each(['a group', 'a route'])('in %s', (place) => {
    function serve(middleware, handler) {
      const router = host.router();
      if (place === 'a route') return host.serve(router.any('/:first/*', middleware, handler));
      return host.serve(router.group('/*', () => router.any('/:first/*', handler), middleware));
    }

    test('@koa/cors keeps its headers on the error of a handler', async () => {
      const app = await serve([cors()], (ctx) => ctx.throw(409));
      await app.get('/a').expect(409).expect('access-control-allow-origin', '*');
    });

    test('@koa/bodyparser parses a body, and refuses a bad one', async () => {
      const app = await serve(
        [bodyParser()],
        reply((ctx) => [ctx.request.body, ctx.route.first]),
      );
      await app
        .post('/a')
        .send({ n: 1 })
        .expect([{ n: 1 }, 'a']);
      await app.post('/a').type('json').send('{').expect(400);
    });

    test('koa-mount serves a file, or lets the request go on', async () => {
      const app = await serve(
        [host.mount('/files', host.static(fixture('public')))],
        reply((ctx) => ctx.route),
      );
      await app.get('/files/open.txt').expect(200, 'open to all\n');
      await app.get('/files/other.txt').expect({ first: 'files', remainingSegments: '/other.txt' });
    });
  });
});
