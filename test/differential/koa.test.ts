import KoaRouter from '@koa/router';
import { Router, truecastRouter } from '@truecast/koa';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { koaHosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { assertProperty, SHARE } from '../support/property.ts';
import { disturbing } from '../support/source-text.ts';
import { hostileTargets, joined, mostly, plainTargets, requests } from './paths.ts';

const ACTIONS = {
  next: (_ctx, next) => next(),
  later: async (_ctx, next) => `${await Promise.resolve().then(next)}!`,
  answer: (ctx) => Object.assign(ctx, { body: 'answer' }).body,
  throw: (ctx) => ctx.throw(418),
  rescue: (ctx, next) => next().catch((error) => Object.assign(ctx, { body: error.message }).body),
  twice: (_ctx, next) => next().then(next),
  rewrite: (ctx, next) => Object.assign(ctx, { path: '/b/7' }) && next(),
};

function programs({ routes, prefixes, mounts, actions, options, changesPrefix }) {
  const action = mostly(fc.constant('next'), fc.constantFrom(...actions), 1);
  const steps = fc.array(action, { minLength: 1, maxLength: 2 });
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
  const routerOf = (depth) => {
    const verb = fc.constantFrom('get', 'get', 'post', 'all', 'head');
    const route = fc.record({
      kind: fc.constant('route'),
      verb,
      name: optional(fc.constantFrom('one', 'two')),
      path: routes,
      steps,
    });
    const items = [
      route,
      route,
      fc.record({ kind: fc.constant('use'), path: optional(prefixes), steps }),
      fc.record({ kind: fc.constant('param'), name: fc.constantFrom('id', 'key'), action }),
    ];
    if (depth > 0)
      items.push(fc.record({ kind: fc.constant('mount'), path: optional(mounts(depth)), router: routerOf(depth - 1) }));
    const prefix = changesPrefix
      ? fc.option(fc.constantFrom('/a', '/b/', '/:key'), { nil: undefined, freq: 2 })
      : fc.constant(undefined);
    return fc.record({ options, prefix, items: fc.array(fc.oneof(...items), { minLength: 1, maxLength: 6 }) });
  };
  return routerOf(2);
}

/** Builds a program in a style, and gives a function that tells all that a request did in it. */
function build(Koa, program, style) {
  // @koa/router does not read a function's text, so no text may make a difference.
  const disturb = disturbing(JSON.stringify(program).length);
  let log;
  let count = 0;
  const stepOf = (action, holders, isUse) => {
    const label = count++;
    const step = (ctx, next) => {
      if (isUse && style.skips?.(ctx, holders.at(-1))) return next();
      log.push([label, ctx.url, style.see(ctx, isUse)]);
      return ACTIONS[action](ctx, next);
    };
    return Object.assign(disturb(step), { holders });
  };
  const routerOf = ({ options, prefix, items }, outer) => {
    const router = style.make({ ...options });
    const holders = [...outer, router];
    for (const { kind, verb, name, path, steps, action, router: inner } of items) {
      const lead = path === undefined ? [] : [path];
      const made = steps?.map((one) =>
        Object.assign(stepOf(one, holders, kind === 'use'), {
          declared: [path].flat().find((text) => !/^\//.test(text)) ?? '/',
        }),
      );
      if (kind === 'use') router.use(...lead, ...made);
      else if (kind === 'mount') router.use(...lead, style.served(routerOf(inner, holders)));
      else if (kind === 'route')
        router[verb](...(name && style.hasNames && !Array.isArray(path) ? [name] : []), path, ...made);
      else {
        const step = stepOf(action, holders);
        router.param(name, (value, ctx, next) => log.push(value) && step(ctx, next));
      }
    }
    return prefix && !options.prefix ? router.prefix(prefix) : router;
  };
  const router = routerOf(program, []);
  const app = Object.assign(new Koa(), { silent: true });
  app.use((ctx, next) => next().then((value) => log.push(['value', value, style.seeAfter?.(ctx)])));
  app.use(style.served(router));
  if (style.hasNames) app.use(router.allowedMethods());
  const listener = app.use(() => 'host').callback();
  const serve = async (method, target) => {
    log = [];
    return { ...(await ask(listener, method, target)), log };
  };
  return Object.assign(serve, { router });
}

/** Few random paths get past the prefixes, so each route is also asked for by its own pattern. */
function aimedAt({ stack }) {
  return stack
    .filter(({ methods, path }) => methods.length > 0 && typeof path === 'string' && path.startsWith('/'))
    .slice(0, 6)
    .map(({ methods, path }) => [
      methods.includes('GET') ? 'GET' : methods[0],
      path.replace(/[:*]\w+/g, '7').replace(/[{}]/g, ''),
    ]);
}

/** Passes over a program that @koa/router refuses, as it does some mounts with captures. */
function buildTheirs(...args) {
  try {
    return build(...args);
  } catch {
    return fc.pre(false);
  }
}

/** Whether `Router` may run middleware here that version 15 leaves out, as `old-koa.test.ts` holds it to. */
function isStricter({ stack }) {
  const baseOf = ({ path }) => `${path}`.replace(/\(\?:\\\/\|\$\)$|\{\/\*rest\}$/, '');
  const uses = stack.filter(({ methods, path }) => methods.length === 0 && typeof path === 'string');
  // A route such as `.b`, which is joined to its prefix with no slash between.
  const isJoined = (use, { path, stack }) =>
    !/^\/|^$/.test(stack.at(-1).declared) &&
    path.startsWith(baseOf(use)) &&
    /^[^/]/.test(path.slice(baseOf(use).length));
  const isBeside = (use, layer) => layer.path instanceof RegExp || isJoined(use, layer);
  const misses = (use) => stack.some((layer) => layer.methods.length > 0 && baseOf(use) !== '' && isBeside(use, layer));
  const hasParams = stack.filter((layer) => layer.stack.some(({ param }) => param)).length > 1;
  return hasParams || uses.some((use) => use.opts.end || baseOf(use).endsWith('/') || misses(use));
}

async function compare(expected, actual, asked, tally) {
  for (const [method, target] of asked) {
    const answer = await expected(method, target);
    expect(await actual(method, target), `${method} ${target}`).toEqual(answer);
    tally.steps += answer.log.length - 1;
  }
}

describe.each(koaHosts)('against @koa/router on $name', ({ Koa }) => {
  test('Router runs the same steps with the same fields, and gives the same answer', async () => {
    const simple = fc.constantFrom('a', 'a', 'b', '7', ':id', ':key');
    const odd = fc.constantFrom('*rest', ':id.:key', 'a{/:id}', '{:key}', 'a{.:id}', '', '%61', 'a.b', '100%');
    const text = mostly(joined(mostly(simple, odd)), fc.constantFrom('/a/', 'a', '.b', '{/*all}'), 8);
    const one = mostly(text, fc.constantFrom(/^\/a\/(\d+)/, /b/), 12);
    const flags = {
      sensitive: fc.boolean(),
      strict: fc.boolean(),
      exclusive: fc.constantFrom(false, false, true, 'specificity'),
    };
    const options = fc.record(
      { ...flags, prefix: fc.constantFrom('/a', '/ab', '/b/7', '/:id', '/', '/a/') },
      { requiredKeys: [] },
    );
    const see = (ctx) => [
      ...['params', 'captures', 'routerName', '_matchedRouteName', 'routeMatched'].map((field) =>
        structuredClone(ctx[field]),
      ),
      ...[ctx.routerPath, ctx._matchedRoute].map(String),
      ctx.request.params === ctx.params,
      ctx.matched?.map(({ path, methods }) => `${methods} ${path}`),
    ];
    const style = { see, seeAfter: see, hasNames: true, served: (router) => router.routes() };
    const tally = { steps: 0 };
    await assertProperty(
      400,
      fc.asyncProperty(
        programs({
          routes: mostly(one, fc.array(text, { minLength: 1, maxLength: 2 }), 8),
          prefixes: mostly(one, fc.constantFrom('', ['/a', '/b']), 8),
          mounts: () => mostly(joined(simple, 2), fc.constant('/ab'), 4),
          actions: Object.keys(ACTIONS),
          options,
          changesPrefix: true,
        }),
        requests(fc.oneof(plainTargets, hostileTargets), 'GET', 'GET', 'POST', 'HEAD', 'OPTIONS', 'PURGE'),
        async (program, asked) => {
          const theirs = buildTheirs(Koa, program, { ...style, make: (given) => new KoaRouter(given) });
          fc.pre(!isStricter(theirs.router));
          const ours = build(Koa, program, {
            ...style,
            make: (given) => new Router({ ...given, onProblem: 'ignore' }),
          });
          // On purpose, middleware under a prefix also runs for the prefix in capitals, where @koa/router skips it.
          const isSkipped = ([, target]) => /\/A/.test(target) && /"(?:mount|\/[ab])/.test(JSON.stringify(program));
          await compare(
            theirs,
            ours,
            [...asked, ...aimedAt(theirs.router)].filter((request) => !isSkipped(request)),
            tally,
          );
        },
      ),
    );
    expect(tally.steps).toBeGreaterThan(500 * SHARE);
  });

  test('truecastRouter() runs the same steps with the same params', async () => {
    // What differs on purpose:
    // - A rewrite has the request matched anew, and a second next() fails it even if that is caught. Both are left out.
    // - use('/') is for every path, where @koa/router takes it for that one alone.
    // - Each entry sees its own captures and its mounts', where @koa/router keeps those of earlier layers too.
    // - A mounted router's middleware runs for its own routes alone, which `skips` makes @koa/router's do too.
    // - A param callback runs once for a value, not once for a request. So each name is captured at one depth.
    const word = fc.constantFrom('a', 'a', 'b', '7');
    const routes = fc.constantFrom('/', '/a', '/b', '/a/b', '/:own', '/a/:own', '/:own/b');
    const prefixes = joined(word, 2).filter((path) => path !== '/');
    const mounts = (depth) => fc.constantFrom('/a', '/b', '/a/7', depth === 2 ? '/:outer' : '/7');
    const withId = fc.oneof(routes, fc.constantFrom('/:id/:key/7/7', '/7/:key/7/7'));
    const skips = (ctx, router) =>
      !ctx.matched.some(({ methods, stack }) => methods.includes(ctx.method) && stack.at(-1).holders.includes(router));
    const see = ({ params, _matchedRoute }, isUse) =>
      isUse ? [] : [_matchedRoute, ...(_matchedRoute.match(/(?<=:)\w+/g) ?? []).map((name) => params[name])];
    const tally = { steps: 0 };
    await assertProperty(
      400,
      fc.asyncProperty(
        programs({
          routes: withId,
          prefixes,
          mounts,
          actions: ['later', 'answer', 'throw', 'rescue'],
          options: fc.constant({}),
        }),
        requests(mostly(plainTargets, fc.constantFrom('/7/7/7/7', '/7/7/7/7/7')), 'GET', 'GET', 'POST'),
        async (program, asked) => {
          const theirs = buildTheirs(Koa, program, {
            see,
            skips,
            make: () => new KoaRouter(),
            served: (router) => router.routes(),
          });
          const ours = build(Koa, program, {
            see,
            make: () => truecastRouter({ onProblem: 'ignore' }),
            served: (router) => router,
          });
          await compare(theirs, ours, asked, tally);
        },
      ),
    );
    expect(tally.steps).toBeGreaterThan(500 * SHARE);
  });
});
