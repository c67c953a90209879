import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { assertProperty, SHARE } from '../support/property.ts';
import { disturbing } from '../support/source-text.ts';
import { declare, trees } from './trees.ts';

// `a%2Fb` has two readings, so a guard may have to run for each.
const target = fc.array(fc.constantFrom('a', 'a', 'b', 'a%2Fb', 'a%2Fa'), { maxLength: 3 });
const requests = fc.array(fc.tuple(fc.constantFrom('GET', 'GET', 'POST'), target), { minLength: 8, maxLength: 8 });

describe.each(hosts)("with each function's text disturbed, on $name", (host) => {
  /** A function that declares no `next`, and lets the request through, refuses it or throws. */
  const gateFor = (id, hear) => (subject) => {
    hear(`gate ${id}`, subject);
    return id % 7 === 3 ? JSON.parse('{') : id % 11 !== 5;
  };

  function serving(kind, tree, first) {
    let log;
    const disturb = disturbing(first);
    const hear = (label, { params }) => log.push([label, { ...params }]);
    // A third of the steps stay middleware. The others become handlers without `next`, or gates.
    const stepsOf = (middleware, item) => {
      const gate = gateFor(item.id, hear);
      // In `use` on Koa, a function of `ctx` alone could be a 404 page, which may not stand above a guard.
      const takesGate = item.kind !== 'use' || (kind === 'router' && host.express);
      if (item.kind !== 'route') return [item.id % 3 > 0 && takesGate ? gate : middleware];
      const handler = item.answers && item.id % 3 > 0 ? (subject) => middleware(subject) : middleware;
      const rescue = (_error, req, _res, next) => hear(`rescue ${item.id}`, req) && next();
      return kind === 'router' ? [gate, ...(host.express ? [rescue] : []), handler] : [handler];
    };
    const served = (router) => (kind === 'router' ? router : host.served(router));
    const router = declare(host, host[kind], tree, ({ id }, subject) => hear(id, subject), {
      stepsOf: (middleware, item) => stepsOf(middleware, item).map(disturb),
      served,
    });
    // Express's own error page waits for the end of the request, which `ask` does not send.
    const failure = host.express ? [(_error, req, _res, _next) => host.answer(req, 500, 'failed')] : [];
    const listener = host.listener([served(router), host.reply('host'), ...failure], []);
    return async (method, path) => {
      log = [];
      return { status: (await ask(listener, method, `/${path.join('/')}`)).status, log };
    };
  }

  test.each(['router', 'Router'])('a random tree of each %s runs the same functions', async (kind) => {
    let steps = 0;
    await assertProperty(
      60,
      fc.asyncProperty(trees(), requests, fc.integer({ min: 1, max: 5 }), async (tree, asked, first) => {
        const [one, other] = [serving(kind, tree, 0), serving(kind, tree, first)];
        for (const request of asked) {
          const expected = await one(...request);
          expect(await other(...request), request.join(' ')).toEqual(expected);
          steps += expected.log.length;
        }
      }),
    );
    expect(steps).toBeGreaterThan(300 * SHARE);
  });
});
