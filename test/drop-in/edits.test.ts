import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import { describe, expect, test } from 'vitest';
import { expressHosts, hosts } from '../support/hosts.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

describe.each(hosts)("an edit to a Router's layers on $name", (host) => {
  const { reply } = host;
  const methodsOf = (layer) => (layer.route ?? layer).methods;
  const replaceHandler = (layer, handler) =>
    host.express ? Object.assign(layer.route.stack[0], { handle: handler }) : layer.stack.splice(0, 1, handler);
  const dropGet = (methods) => (host.express ? delete methods.get : methods.splice(0, 2, 'PUT'));

  /** A `Router` that counts its work. It reads its options for each table, and a `use`'s `name` for each plan. */
  function counting() {
    const work = { tables: 0, plans: 0 };
    const options = Object.defineProperty({ onProblem: 'ignore' }, 'onInvalid', { get: () => void work.tables++ });
    const pass = Object.defineProperty(host.pass([], ''), 'name', { get: () => `read${++work.plans}` });
    const router = new (host.express ? forExpress : forKoa).Router(options);
    router
      .get('/a', reply('a'))
      .use(pass)
      .guard('/a', [() => true]);
    return { router, work };
  }

  test('leaves other routers their tables and plans', async () => {
    const { router, work } = counting();
    const app = await host.serve(host.served(router));
    await app.get('/a').expect(200, 'a');
    const before = { ...work };

    const other = host
      .Router()
      .get('/:id', reply('other'))
      .param('other', () => {});
    const otherApp = await host.serve(host.served(other));
    await otherApp.get('/7').expect(200, 'other');
    replaceHandler(other.stack[0], reply('edited'));
    dropGet(methodsOf(other.stack[0]));
    await app.get('/a').expect(200, 'a');
    await otherApp.get('/7').expect(404);
    expect(work).toEqual(before);

    replaceHandler(router.stack[0], reply('edited'));
    await app.get('/a').expect(200, 'edited');
    expect([work.tables > before.tables, work.plans > before.plans]).toEqual([true, true]);
  });

  test('leaves the other routers of its tree their tables', async () => {
    const { router, work } = counting();
    const other = host.Router().get('/b', reply('b'));
    const app = await host.serve(host.router().use(host.served(other)).use(host.served(router)));
    await app.get('/a').expect(200, 'a');
    const { tables } = work;
    replaceHandler(other.stack[0], reply('edited'));
    await app.get('/b').expect(200, 'edited');
    await app.get('/a').expect(200, 'a');
    expect(work.tables).toBe(tables);
  });

  test('reaches each router that holds the layer, for as long as it does', async () => {
    const first = host.Router().get('/b', reply('b'));
    const [layer] = first.stack;
    const { router, work } = counting();
    router.stack.unshift(layer);
    const apps = [await host.serve(host.served(first)), await host.serve(host.served(router))];
    for (const text of ['one', 'two']) {
      replaceHandler(layer, reply(text));
      for (const app of apps) await app.get('/b').expect(200, text);
    }
    router.stack.shift();
    await apps[1].get('/a').expect(200, 'a');
    const before = { ...work };
    replaceHandler(layer, reply('three'));
    await apps[1].get('/a').expect(200, 'a');
    expect(work).toEqual(before);
  });

  test('is noticed in the methods of a route, from a router further up too', async () => {
    const routers = ['a', 'b', 'c', 'd', 'e'].map((name) => host.Router().get(`/${name}`, reply(name)));
    const app = await host.serve(host.router().use(routers.map(host.served)));
    await app.get('/b').expect(200, 'b');
    dropGet(methodsOf(routers[1].stack[0]));
    await app.get('/b').expect(404);
    expect(structuredClone(methodsOf(routers[1].stack[0]))).toEqual(host.express ? {} : ['PUT']);
  });
});

test.each(expressHosts)('on $name, a verb that is added to a shared route reaches each router', async (host) => {
  const [first, second] = [host.Router(), host.Router()];
  const route = first.route('/a').get(host.reply('get'));
  second.stack.push(...first.stack);
  const apps = await Promise.all([first, second, route.dispatch.bind(route)].map((one) => host.serve(one)));
  for (const app of apps) await app.post('/a').expect(404);
  route.post(host.reply('post'));
  for (const app of apps) await app.post('/a').expect(200, 'post');
  route.stack[1].handle = host.reply('edited');
  for (const app of apps) await app.post('/a').expect(200, 'edited');
});

test.each(['express', 'koa'])('on %s, a shared layer does not keep a router alive', async (name) => {
  const cwd = scratch({
    'main.mjs': `
      import { setTimeout as sleep } from 'node:timers/promises';
      import { Router } from '@truecast/${name}';
      const lasting = new Router().get('/a', () => {});
      function brief() {
        const router = new Router();
        router.stack.push(...lasting.stack);
        router.check();
        void (router.stack[0].route ?? router.stack[0]).methods;
        return new WeakRef(router);
      }
      const ref = brief();
      for (let turn = 0; turn < 5; turn++) await sleep(1).then(() => gc());
      console.log(ref.deref() === undefined, lasting.stack.length);`,
  });
  expect(await node(['--expose-gc', 'main.mjs'], { cwd })).toMatchObject({ code: 0, stdout: 'true 1\n' });
});
