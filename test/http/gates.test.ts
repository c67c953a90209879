import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { gate as makeGate } from '@truecast/koa';
import { describe, expect, test } from 'vitest';
import { gate, hosts, koaHosts } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';

describe.each(hosts)('group middleware on $name', (host) => {
  /** Serves one route behind the middleware. `reached` shows whatever ran after that. */
  async function guarded(...middleware) {
    const reached = [];
    const router = host.router();
    const define = () => router.get('/a', host.pass(reached, 'handler'), host.reply('ok'));
    router.group('/a', define, [...middleware, gate(reached, 'later gate')]);
    return Object.assign(await host.serve(router, host.pass(reached, 'host')), { reached });
  }

  const returning = (result, action) => (subject) => {
    action(subject);
    return result;
  };

  test('true continues, at once or as a promise or a thenable', async () => {
    const thenable = { then: (resolve) => resolve(true) };
    const app = await guarded(
      () => true,
      () => sleep(5, true),
      () => thenable,
    );
    await app.get('/a').expect(200, 'ok');
  });

  test.each([[() => false], [() => sleep(5, false)]])('false gives 403 (%#)', async (refuse) => {
    const app = await guarded(refuse);
    await app.get('/a').expect(403, 'Forbidden');
    await app.get('/a/no-route').expect(403);
    expect([app.reached, app.failures]).toEqual([[], []]);
  });

  test.each([false, undefined, 'yes'])('a gate that returns %s keeps its own status or answer', async (result) => {
    for (const [status, text, action] of [
      [401, 'Unauthorized', (subject) => host.setStatus(subject, 401)],
      [404, 'Not Found', (subject) => host.setStatus(subject, 404)],
      [200, 'own', (subject) => host.answer(subject, 200, 'own')],
      [302, /login/, (subject) => (subject.response ?? subject.res).redirect('/login')],
    ]) {
      const app = await guarded(returning(result, action));
      await app.get('/a').expect(status, text);
      expect([app.reached, app.failures]).toEqual([[], []]);
    }
  });

  test('a status that earlier middleware set is not taken for the answer of the gate', async () => {
    const app = await guarded(
      returning(true, (subject) => host.setStatus(subject, 201)),
      () => false,
    );
    await app.get('/a').expect(403);
  });

  test('a gate that only waits for the end of the response has not answered', async () => {
    const app = await guarded(returning(false, ({ res }) => res.on('finish', () => {}).on('close', () => {})));
    await app.get('/a').expect(403);
  });

  test.each([undefined, null, 1, 'true', { user: 'secret' }, Promise.resolve('yes')])(
    'a result of %o is an error that names the gate',
    async (result) => {
      const app = await guarded(function requireAuth() {
        return result;
      });
      await app.get('/a').expect(500);
      expect(app.messages()).toEqual([expect.stringMatching(/gate requireAuth \(index 0 of the group \/a, /)]);
      expect(app.reached).toEqual([]);
    },
  );

  test.each([
    [() => JSON.parse('{')],
    [() => Promise.reject(new Error('down'))],
    [() => Promise.reject()],
    [() => Promise.reject('route')],
    [host.middleware(() => Promise.reject(false))],
    [host.middleware((_subject, next) => next(new Error('no')))],
    [host.middleware((_subject, next) => next('route'))],
    [host.middleware((_subject, next) => next('router'))],
  ])('middleware that fails or skips (%#) is one error and lets nothing through', async (failing) => {
    const app = await guarded(failing);
    await app.get('/a').expect(500);
    await app.get('/a/no-route').expect(500);
    expect(app.failures.map(({ error }) => error)).toEqual([expect.any(Error), expect.any(Error)]);
    expect(app.reached).toEqual([]);
  });

  test('once the response has ended nothing runs, whatever was returned', async () => {
    const end = ({ res }) => res.writeHead(200).end('ended');
    for (const ending of [returning(true, end), host.middleware((subject, next) => end(subject) && next())]) {
      const app = await guarded(ending);
      await app.get('/a').expect(200, 'ended');
      expect([app.reached, app.failures]).toEqual([[], []]);
    }
  });

  test.each([true, false, 'reject'])('a second next() never overtakes a slow gate that gives %s', async (result) => {
    const twice = host.middleware((_subject, next) => {
      next();
      next();
    });
    const app = await guarded(twice, () => sleep(20).then(() => (result === 'reject' ? Promise.reject() : result)));
    await app.get('/a').expect(500);
    await sleep(40);
    expect([app.reached, app.failures.length]).toEqual([[], 1]);
  });

  test.each([
    ['pipe', (stream, res) => stream.pipe(res)],
    ['pipeline', (stream, res) => pipeline(stream, res, () => {})],
    ['an iterator', (stream, res) => pipeline(stream.iterator(), res, () => {})],
  ])('a gate that begins to stream by %s and returns false keeps that answer', async (_, send) => {
    const app = await guarded(returning(false, ({ res }) => send(createReadStream(fixture('views/login.txt')), res)));
    expect((await app.raw('/a')).text).toContain('Please log in');
    expect([app.reached, app.failures]).toEqual([[], []]);
  });

  test('native() marks middleware whose arity does not show', async () => {
    const app = await guarded(host.native((...args) => args.at(-1)()));
    await app.get('/a').expect(200, 'ok');
    expect(() => host.native('auth')).toThrow(/must be a middleware function/);
  });

  test('invokable objects are read by the same rules, and keep this', async () => {
    class Counter {
      calls = 0;
      __invoke() {
        return ++this.calls < 2;
      }
    }
    const own = {
      calls: 0,
      invoke: host.native(function (...args) {
        this.calls++;
        return args.at(-1)();
      }),
    };
    const byArity = { invoke: host.middleware((_subject, next) => next()) };
    const app = await guarded(own, byArity, new Counter());
    await app.get('/a').expect(200);
    await app.get('/a').expect(403);
    expect(own.calls).toBe(2);
  });
});

describe.each(koaHosts)('a gate that clears the body on $name', (host) => {
  const clearing = (body, result) => (ctx) => {
    ctx.body = body;
    return result;
  };
  const cached = (ctx, next) => Object.assign(ctx, { body: 'cached' }) && next();

  test.each([null, undefined])('with %s, and gives false, refuses with its usual status', async (body) => {
    const refuse = clearing(body, false);
    for (const [router, status, text] of [
      [host.router().guard('/a', [refuse]), 403, 'Forbidden'],
      [host.router().get('/a', refuse, host.reply('secret')), 403, 'Forbidden'],
      [host.router().use(cached).guard('/a', [refuse]), 403, 'Forbidden'],
      [host.served(host.Router().guard('/a', [makeGate(refuse, { status: 401 })])), 401, 'Unauthorized'],
    ])
      await (await host.serve(router)).get('/a').expect(status, text);
  });

  test('keeps a status that it has chosen, and has answered if it gives no false', async () => {
    for (const [check, status] of [
      [(ctx) => !Object.assign(ctx, { body: null, status: 429 }), 429],
      [(ctx) => !Object.assign(ctx, { status: 204 }), 204],
      [clearing(null, undefined), 204],
    ])
      await (await host.serve(host.router().guard('/a', [check]), host.reply('secret'))).get('/a').expect(status);
  });
});
