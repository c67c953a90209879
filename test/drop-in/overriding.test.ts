import KoaRouter from '@koa/router';
import { Router } from '@truecast/koa';
import { expect, test } from 'vitest';
import { koaHosts } from '../support/hosts.ts';

const [host] = koaHosts;
const say = (text) => host.reply((ctx) => [text, ctx.state.ran, ctx.params]);
const note = (ctx, next) => Object.assign(ctx.state, { ran: 'use' }) && next();
const declare = (router) => router.use('/a', note).get('/a/:id', say('id')).get('/a/me', say('me')).put('/b', say('b'));

function overriding(R, change) {
  const router = declare(new R({ onProblem: 'ignore' }));
  const match = router.match.bind(router);
  return Object.assign(router, { match: (path, method) => change(match, path, method) });
}

const withoutVersion = (match, path, method) => match(path.replace('/v1', ''), method);
const changed = (change) => (match, path, method) => {
  const found = match(path, method);
  const pathAndMethod = change(found.pathAndMethod);
  return { ...found, pathAndMethod, route: pathAndMethod.some(({ methods }) => methods.length > 0) };
};

test.each([
  ['match() that changes the path', (R) => overriding(R, withoutVersion)],
  [
    'match() that leaves a route out',
    (R) =>
      overriding(
        R,
        changed((all) => all.filter(({ path }) => path !== '/a/:id')),
      ),
  ],
  [
    'match() that sorts',
    (R) =>
      overriding(
        R,
        changed((all) => all.toSorted((a, b) => a.paramNames.length - b.paramNames.length)),
      ),
  ],
  [
    'match() of a subclass',
    (R) =>
      declare(
        new (class extends R {
          match(path, method) {
            return withoutVersion(super.match.bind(this), path, method);
          }
        })({ onProblem: 'ignore' }),
      ),
  ],
  ...[{ match: (path) => path === '/v1/a/me' }, { match: () => false }, { params: () => ({ id: 'own' }) }].map(
    (methods) => [
      `${Object.keys(methods)}() of a nested layer`,
      (R) => {
        const inner = declare(new R({ onProblem: 'ignore' }));
        Object.assign(inner.stack[1], methods);
        return new R({ onProblem: 'ignore' }).use(inner.routes());
      },
    ],
  ),
])('an overridden %s is honoured as by @koa/router', async (_, make) => {
  const answersOf = async (router, served = router.routes()) => {
    const app = await host.serve(served, router.allowedMethods());
    const paths = ['/a/7', '/a/me', '/v1/a/me', '/v1/b', '/b', '/c'];
    return (await Promise.all(paths.map((path) => app.get(path)))).map(({ status, text }) => [status, text]);
  };
  const expected = await answersOf(make(KoaRouter));
  expect(expected).not.toEqual(await answersOf(declare(new KoaRouter())));
  expect(await answersOf(make(Router))).toEqual(expected);
  const inner = make(Router);
  const mounted = await answersOf(inner, host.router().use(inner.routes()));
  expect(mounted.filter(([status]) => status === 200)).toEqual(expected.filter(([status]) => status === 200));
});

test('an override counts from the next request', async () => {
  const router = declare(host.Router());
  const app = await host.serve(router.routes());
  await app.get('/a/me').expect(['id', 'use', { id: 'me' }]);
  router.stack[1].match = () => false;
  await app.get('/a/me').expect(['me', 'use', {}]);
  router.match = () => ({ path: [], pathAndMethod: [], route: false });
  await app.get('/a/me').expect(404);
});

test('an overridden match() leads no request round a guard', async () => {
  const app = await host.serve(
    overriding(Router, withoutVersion)
      .guard('/a/*', [() => false])
      .routes(),
  );
  await app.get('/a/7').expect(403);
  await app.get('/v1/a/7').expect(500);
  expect(app.messages()).toEqual([expect.stringMatching(/match\(\) chose \/a\/:id/)]);
});
