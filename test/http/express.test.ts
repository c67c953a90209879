import { readFile } from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { expressHosts, gate } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';

describe.each(expressHosts)('what is particular to $name', (host) => {
  const { reply, pass } = host;
  const signal = (value) => (_req, _res, next) => next(value);

  test("next('route') skips to the next route, and next('router') to the host by way of the groups", async () => {
    const log = [];
    const router = host.router({ allowedMethods: true });
    router.get('/a/route', signal('route'), reply('skipped')).get('/a/router', signal('router'), reply('skipped'));
    router.get('/a/:any', reply('second')).group('/a', () => router.post('/a/x', reply('')), [gate(log, 'gate')]);
    const app = await host.serve(router, reply('host'));
    await app.get('/a/route').expect(200, 'second');
    expect(log).toEqual([]);
    await app.get('/a/router').expect(200, 'host');
    expect(log).toEqual(['gate']);
  });

  test("a route's error handlers are skipped without an error, and can answer, resume or pass it on", async () => {
    const answer = (error, _req, res, _next) => res.status(418).send(error.message);
    const fail = () => Promise.reject(new Error('first'));
    const router = host.router();
    router.get('/fine', answer, reply('fine'));
    router.get('/answer', fail, reply('skipped'), answer);
    router.get('/resume', fail, (_error, _req, _res, next) => next(), answer, reply('resumed'));
    router.get(
      '/chain',
      signal(new Error('first')),
      (_error, _req, _res, _next) => Promise.reject(new Error('second')),
      answer,
    );
    router.get('/out', fail, (error, _req, _res, next) => next(error)).get('/out', answer);
    const app = await host.serve(router);
    await app.get('/fine').expect(200, 'fine');
    await app.get('/answer').expect(418, 'first');
    await app.get('/resume').expect(200, 'resumed');
    await app.get('/chain').expect(418, 'second');
    await app.get('/out').expect(500);
    expect(app.messages()).toEqual(['first']);
  });

  test("a route's error handler cannot resume past a gate that failed", async () => {
    const router = host.router();
    const define = () => router.get('/a', (_error, _req, _res, next) => next(), reply('through'));
    await (await host.serve(router.group('/a', define, [() => JSON.parse('{')]))).get('/a').expect(500);
  });

  test('req.route.path is the pattern, not enumerable, unless a capture has that name', async () => {
    const show = reply(({ route }) => ({ path: route.path ?? null, keys: Object.keys(route) }));
    const app = await host.serve(host.router().get('/path/:id', show).get('/f/*:path', show).get('/o/{path?}', show));
    await app.get('/path/7').expect({ path: '/path/:id', keys: ['id'] });
    await app.get('/f/a/b').expect({ path: 'a/b', keys: ['path'] });
    await app.get('/o').expect({ path: null, keys: [] });
  });

  test('a nested express.Router gives the captures back when it passes the request on', async () => {
    const nested = host.express.Router().get('/a/:other', pass([], ''));
    const show = reply(({ route, params }) => ({ route, params }));
    const router = host.router().group('/a', () => {}, [nested]);
    const app = await host.serve(router.get('/a/:id', nested, show));
    await app.get('/a/7').expect({ route: { id: '7' }, params: { id: '7' } });
  });

  test('a failure in res.sendFile goes to the error handler of the route', async () => {
    const send = (_req, res) => res.sendFile(fixture('missing'));
    const app = await host.serve(host.router().get('/', send, (error, _req, res, _next) => res.send(error.code)));
    await app.get('/').expect(200, 'ENOENT');
  });

  describe('a gate that begins a slow answer and returns false', () => {
    function refusing(action) {
      const views = host.express().set('views', fixture('views'));
      views.engine('txt', (file, _options, done) => readFile(file, 'utf8', done));
      const refuse = async (_req, res) => {
        await action(res);
        return false;
      };
      return host.serve(
        views.use(
          host.router().group('/*', () => {}, [refuse]),
          reply('through'),
        ),
      );
    }

    test.each([
      ['sendFile', (res) => res.sendFile(fixture('views/login.txt'))],
      ['download', (res) => res.download(fixture('views/login.txt'))],
      ['render', (res) => res.render('login.txt')],
      ['render with a callback', (res) => res.render('login.txt', (_error, text) => res.send(text))],
    ])('keeps it: %s', async (_, action) => {
      const app = await refusing((res) => void action(res));
      await app.get('/').expect(200, 'Please log in\n');
      expect(app.failures).toEqual([]);
    });

    test('keeps it when layout middleware has replaced render', async () => {
      const layout = (_req, res, next) => {
        res.render = (view) => void setTimeout(() => res.send(`<main>${view}</main>`), 5);
        next();
      };
      const refuse = (_req, res) => res.render('login') ?? false;
      const app = await host.serve(
        layout,
        host.router().group('/*', () => {}, [refuse]),
      );
      await app.get('/').expect(200, '<main>login</main>');
    });

    test('keeps it along with its status', async () => {
      const app = await refusing((res) => void res.status(401).sendFile(fixture('views/login.txt')));
      await app.get('/').expect(401, 'Please log in\n');
    });

    test.each([
      [404, (res) => res.sendFile(fixture('missing'))],
      [500, (res) => res.sendFile(fixture('views'))],
      [500, (res) => res.render('missing.txt')],
      [403, (res) => promisify(res.render).call(res, 'login.txt', {})],
    ])('lets nothing through if that comes to nothing (%#)', async (status, action) => {
      await (await refusing(action)).get('/').expect(status);
    });
  });
});
