import { expect, onTestFinished, test, vi } from 'vitest';
import { expressHosts } from '../support/hosts.ts';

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
