// A router keeps plans for requests that match no route. A new router has none, so the two must treat each alike.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { assertProperty } from '../support/property.ts';

const mostly = (usual, rare) =>
  fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });

const prefix = mostly(
  ['/', '/', '/a', '/a', '/b', '/a/b', '/:x', '/a/:y', '/:x/b'],
  ['/A', '/a/', '/a/:y?', '/:x(a|b)', '/:x([^a]+)', '/a.:y', '/@a'],
);
const exception = fc.constantFrom('', '/a', '/b/*', '/:z', '/a/', '/*:rest', '/B');
const options = mostly(
  [{}],
  [{ caseSensitive: false }, { strict: true }, { maxPathLength: 5 }, { allowedMethods: true }],
);

const leaves = [
  fc.record({
    kind: fc.constant('use'),
    prefix: fc.oneof({ weight: 9, arbitrary: prefix }, mostly([['/a', '/b']], [/^\/b/])),
  }),
  fc.record({ kind: fc.constant('route'), prefix }),
  fc.record({ kind: fc.constant('group'), prefix }),
  fc.record({
    kind: fc.constant('guard'),
    prefix,
    except: fc.option(fc.tuple(fc.constantFrom('', 'GET ', 'POST '), exception)),
  }),
];
function routerOf(depth) {
  const mounts =
    depth === 0
      ? []
      : [
          fc.record({
            kind: fc.constant('mount'),
            prefix,
            routers: fc.array(routerOf(depth - 1), { minLength: 1, maxLength: depth === 2 ? 5 : 1 }),
          }),
        ];
  return fc.record({
    options,
    isDropIn: fc.boolean(),
    items: fc.array(fc.oneof(...leaves, ...mounts, ...mounts), { maxLength: 3 }),
  });
}

const path = fc
  .tuple(
    fc.array(mostly(['a', 'a', 'b', 'c'], ['A', 'B', 'a.c', '@a', '%61', '']), { maxLength: 4 }),
    mostly([''], ['/', '?A']),
  )
  .map(([segments, end]) => `/${segments.join('/')}${end}`);
const requests = fc.array(fc.tuple(mostly(['GET', 'POST'], ['HEAD', 'PUT', 'OPTIONS']), path), {
  minLength: 25,
  maxLength: 25,
});

function declare(host, { options, isDropIn, items }, log, place = '') {
  const router = isDropIn ? host.Router() : host.router(options);
  const step = (name) =>
    host.middleware((subject, next) => {
      log.push([name, subject.baseUrl, subject.url, { ...subject.params }]);
      return next();
    });
  for (const [at, { kind, prefix, except, routers }] of items.entries()) {
    const name = `${place}/${at}`;
    const below = (rest) => `${prefix.replace(/\/$/, '')}${rest}`;
    const mounted = routers?.map((inner, index) => declare(host, inner, log, `${name}.${index}`));
    try {
      if (kind === 'use') router.use(prefix, step(name));
      else if (kind === 'mount') for (const inner of mounted) router.use(prefix, inner);
      else if (kind === 'route') router.put(prefix, step(name));
      else if (kind === 'group') router.group(prefix, (scope) => scope.put(below('/c'), step(name)), [step(name)]);
      else router.guard(prefix, [step(name)], { except: except ? except[0] + (below(except[1]) || '/') : [] });
    } catch {
      // Not every kind of router takes every pattern there. Both copies of the tree lack the same declarations.
    }
  }
  return isDropIn ? host.served(router) : router;
}

function serving(host, tree) {
  const log = [];
  const listener = host.listener([declare(host, tree, log), host.reply('behind')], []);
  return async (method, url) => {
    const { status, headers } = await ask(listener, method, url);
    return { status, allow: headers.allow, steps: log.splice(0) };
  };
}

describe.each(hosts)('on $name', (host) => {
  test('a miss runs the same steps, with the same URL and params, whatever came before it', async () => {
    let steps = 0;
    await assertProperty(
      60,
      fc.asyncProperty(routerOf(2), requests, async (tree, asked) => {
        const warm = serving(host, tree);
        for (const [method, url] of asked) {
          const expected = await serving(host, tree)(method, url);
          expect(await warm(method, url), `${method} ${url}`).toEqual(expected);
          steps += expected.steps.length;
        }
      }),
    );
    expect(steps).toBeGreaterThan(300);
  });
});
