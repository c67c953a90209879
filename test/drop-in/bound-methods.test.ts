import { expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';

test.each(hosts)('on $name, a rare verb can be taken off, copied and replaced like a common one', (host) => {
  const [router, other] = [host.router(), host.router()];
  const { purge } = router;
  expect([purge === router.purge, purge === other.purge]).toEqual([true, false]);
  purge('/taken', host.reply(''));
  ({ ...router }).link('/copied', host.reply(''));
  router.route('/chained').lock(host.reply(''));
  expect(router.routes().map(({ methods, pattern }) => `${methods} ${pattern}`)).toEqual([
    'PURGE /taken',
    'LINK /copied',
    'LOCK /chained',
  ]);
  router.purge = 'mine';
  expect([router.purge, typeof other.purge, other.routes()]).toEqual(['mine', 'function', []]);
});
