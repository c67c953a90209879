import { expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';

test.each(hosts)('on $name, the listeners of a request do not grow with its routers and gates', async (host) => {
  const countOf = (emitter) => emitter.eventNames().flatMap((name) => emitter.listeners(name)).length;
  const bearer = { type: 'http', scheme: 'bearer' };
  const declare = (router) =>
    router.guard('/x', [host.secured((_subject) => true, { bearer })]).get('/x', host.pass([], ''));
  const listenersWith = async (length) => {
    const routers = Array.from({ length }, () => [declare(host.router()), host.served(declare(host.Router()))]);
    const count = host.reply(({ res }) => `${countOf(res)} ${countOf(res.req)}`);
    return (await (await host.serve(...routers.flat(), count)).get('/x').expect(200)).text;
  };
  expect(await listenersWith(12)).toBe(await listenersWith(1));
});
