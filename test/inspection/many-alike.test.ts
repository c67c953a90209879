import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expressHosts, hosts, watchWarnings } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';

const [host] = expressHosts;
const passing = () => (_req, _res, next) => next();

test.each(['router', 'Router'])(
  "check() of a %s reads a handler's text a few times, and not for each later route",
  (kind) => {
    const router = host[kind]();
    for (let at = 0; at < 500; at++) router.get(`/:name${at % 2}`, passing());
    const read = vi.spyOn(Function.prototype, 'toString');
    onTestFinished(() => read.mockRestore());
    router.check();
    expect(read.mock.calls.length).toBeGreaterThan(0);
    expect(read.mock.calls.length).toBeLessThan(500 * 10);
  },
);

test('check() sees routes and methods that are added behind many on the same path', () => {
  const router = host.router();
  const unreachable = () => router.check().filter(({ kind }) => kind === 'unreachable').length;
  for (let at = 0; at < 200; at++) router.post('/a', passing());
  const route = router.route('/a').put(host.reply('put'));
  router.get('/a', host.reply('first'));
  expect(unreachable()).toBe(0);
  route.get(host.reply('earlier'));
  expect(unreachable()).toBe(1);
  router.put('/a', host.reply('again'));
  expect(unreachable()).toBe(2);
});

test.each(['router', 'Router'])(
  'check() of a %s finds a repeated route among hundreds of routers on one prefix',
  (kind) => {
    const router = host[kind]();
    for (let at = 0; at < 300; at++) router.use('/api', host[kind]().get(`/part${at}`, host.reply('first')));
    expect(router.check()).toEqual([]);
    router.use('/api', host[kind]().get('/part250', host.reply('again'))).use('/api', host[kind]());
    expect(router.check()).toMatchObject([{ kind: 'unreachable', pattern: '/api/part250' }]);
  },
);

test('a router is checked once at start-up, and again only when a router in it has changed', async () => {
  const warnings = watchWarnings();
  const router = host.router({ onProblem: 'warn' }).get('/own', host.reply('own'));
  const inner = [1, 2, 3].map(() => host.router({ onProblem: 'warn' }));
  // Each check asks how many parameters a handler has, if its route may hide another.
  const handler = host.reply('maybe');
  const maySkip = (req, _res, next) => next(req.signal);
  for (const [at, one] of inner.entries()) router.use(`/in${at}`, one.get('/:id', maySkip, handler).get('/a', handler));
  const { length } = handler;
  const get = vi.fn(() => length);
  Object.defineProperty(handler, 'length', { get });
  const reads = () => get.mock.calls.length;

  expect(await warnings()).toEqual([]);
  const atStart = reads();
  router.check();
  expect([atStart > 0, reads()]).toEqual([true, atStart * 2]);

  inner[0].get('/a', host.reply('late'));
  router.get('/other', host.reply('other'));
  expect(await warnings()).toMatchObject([{ code: 'unreachable' }]);
});

describe.each(hosts.flatMap((host) => ['router', 'Router'].map((kind) => ({ host, kind }))))(
  '$kind on $host.name',
  ({ host, kind }) => {
    const served = (router) => (kind === 'Router' ? host.served(router) : router);

    test.each(
      Object.entries({
        'routers on one prefix': (router, step) => router.use('/a', served(host[kind]().get('/', step))),
        'routes with middleware between them': (router, step) => router.use('/a', host.pass([], '')).get('/a', step),
        'routes on two patterns in turn': (router, step, at) => router.get(at % 2 ? '/a' : '/:id', step),
      }),
    )('a request passes through a thousand %s, in order', async (_name, declare) => {
      const log = [];
      const router = host[kind]().guard('/a', [host.pass(log, 'guard')]);
      const numbers = Array.from({ length: 1000 }, (_, at) => at);
      for (const at of numbers) declare(router, host.pass(log, at), at);
      const listener = host.listener([served(router), host.reply('behind')], []);
      for (const _time of [1, 2]) {
        expect((await ask(listener, 'GET', '/a')).body).toBe('behind');
        expect(log.splice(0)).toEqual(['guard', ...numbers]);
      }
    });
  },
);
