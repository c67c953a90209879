import { createMatcher } from '@truecast/core';
import { truecastRouter } from '@truecast/express';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matcherOptions, PLAIN_SEGMENTS, table } from '../support/arbitraries.ts';
import { hosts, watchWarnings } from '../support/hosts.ts';
import { assertProperty } from '../support/property.ts';

const final = () => {};
const guard = function requireAuth() {};

/** Declares lines such as `POST /a`, where GET may be left out. */
function routerOf(lines, options) {
  const router = truecastRouter({ onProblem: 'ignore', ...options });
  for (const line of lines) {
    const [pattern, methods = 'GET'] = line.split(' ').reverse();
    router.map(methods.split(','), pattern, final);
  }
  return router;
}

describe('unreachable', () => {
  test.each([
    [['/users/:id', '/users/me']],
    [['/a', '/a']],
    [['/a/', '/a/index.html']],
    [['/a/', '/a']],
    [['* /a', 'POST /a']],
    [['GET /a', 'POST /a', 'GET,POST /a']],
    [['GET /:id', 'HEAD /7']],
    [['/{id:\\d+}', '/7']],
    [['/{id:\\d+}', '/{year:\\d{4}}']],
    [['/{id:[a-z]+}', '/{kind:cat|dog}']],
    [['/:name', '/:from-:to']],
    [['/*.*', '/:name.html']],
    [['/(index|home)', '/index.html']],
    [['/(index|home)', '/(home)']],
    [['/u', '/u/:id', '/u/{id?}']],
    [['/u/{id?}', '/u']],
    [['/*', '/a/*:path']],
    [['/f/*:path', '/f/*:other']],
    [['/f/*:path', '/f/a/*']],
    [['/f/*:path', '/f/{id:\\d+}']],
    [['/*/edit', '/:id/edit']],
    [['/:a/:a', '/x/x']],
    [['/:a/:b', '/:c/:c']],
    [['/A', '/a'], { caseSensitive: false }],
  ])('%j hides its last route', (lines, options) => {
    const pattern = lines.at(-1).split(' ').at(-1);
    expect(routerOf(lines, options).check()).toMatchObject([{ kind: 'unreachable', level: 'warning', pattern }]);
  });

  test.each([
    [['/users/me', '/users/:id']],
    [['POST /:id', '/7']],
    [['GET /a', '* /a']],
    [['GET /a', 'GET,POST /a']],
    [['GET /:id', 'HEAD /:key']],
    [['HEAD /a', 'GET /a']],
    [['/{id:\\d+}', '/me']],
    [['/{id:\\d{4}}', '/{id:\\d+}']],
    [['/a', '/a/']],
    [['/a', '/{only:a}']],
    [['/u/:id', '/u/{id?}']],
    [['/f/*:path', '/f/*']],
    // `/f/%2Fx` is refused by the first and taken by the second.
    [['/f/*:path', '/f/:name']],
    [['/:a/:a', '/:b/:c']],
    [['/{a:x*}-:b', '/{c:x*-y}']],
    [['/A', '/a']],
    [['/a', '/a/'], { strict: true, index: false }],
  ])('%j is sound', (lines, options) => {
    expect(routerOf(lines, options).check()).toEqual([]);
  });

  test('the message has both sources, an example path and the fix', () => {
    const router = truecastRouter({ onProblem: 'ignore' }).get('/blog/:a/:b', final);
    router.get('/blog/{year:\\d{4}}/:slug', final);
    const [first, second] = router.routes().map(({ source }) => source);
    expect(router.check()[0].message).toBe(
      `GET /blog/{year:\\d{4}}/:slug (${second}) is never reached: GET /blog/:a/:b (${first}) comes first and matches ` +
        'every request that it could, such as /blog/1111/x. Move it above that route, or remove it.',
    );
  });

  test.each(hosts)('it is only a notice behind a handler that takes next, on $name', (host) => {
    const router = host.router().get('/:id', host.pass([], '')).get('/a', final).get('/a', final);
    expect(router.check().map(({ level }) => level)).toEqual(['notice', 'warning']);
  });

  test.each([
    ["an earlier handler may call next('route')", [(req, _res, next) => next(req.xhr ? undefined : 'route'), final]],
    ['an error handler may resume', [final, (_error, _req, _res, next) => next()]],
    ['the handler is wrapped', [(...args) => args[2]()]],
    ['the handler is bound', [((...args) => args[2]()).bind(null)]],
    ['the handler has a default value', [(_req, _res, onward = final) => onward()]],
    ['the handler uses req.next', [(req) => req.next()]],
  ])('it is only a notice where %s', (_, handlers) => {
    expect(routerOf([]).get('/', handlers).get('/', final).check()).toMatchObject([{ level: 'notice' }]);
  });

  test('a route that some request reaches is never accused', () => {
    const segments = [...PLAIN_SEGMENTS, '', '%61', '%2Fa'];
    const longer = (paths) => paths.flatMap((path) => segments.map((segment) => `${path}/${segment}`));
    const short = [...longer(['']), ...longer(longer(['']))];
    const targets = [...short, ...longer(longer(longer([''])))].flatMap((path) => [path, `${path}/`]);
    let accused = 0;
    assertProperty(
      120,
      fc.property(table(12), matcherOptions, (routes, options) => {
        const router = truecastRouter({ ...options, onProblem: 'ignore' });
        const matcher = createMatcher(options);
        const hidden = new Set();
        for (const [at, { method, pattern }] of routes.entries()) {
          matcher.add(method, pattern.text, at);
          if (router.map([method], pattern.text, final).check().length > hidden.size) hidden.add(at);
        }
        accused += hidden.size;
        const winsSome = (method) => targets.find((target) => hidden.has(matcher.match(method, target)?.value));
        if (hidden.size > 0) expect(['GET', 'POST', 'PURGE', 'PUT'].map(winsSome).find(Boolean)).toBeUndefined();
      }),
    );
    expect(accused).toBeGreaterThan(50);
  });
});

describe('outside-group', () => {
  function withGuard(declare) {
    const router = truecastRouter({ onProblem: 'ignore' });
    router.group('/api/*', () => router.get('/api/me', final), [guard]);
    declare(router);
    return router.check();
  }

  test('a route under a guarded prefix but outside the group is a warning', () => {
    const [problem, ...others] = withGuard((router) => router.get('/api/login', final));
    expect([problem, others]).toMatchObject([{ kind: 'outside-group', level: 'warning', pattern: '/api/login' }, []]);
    expect(problem.message).toMatch(/check\.test\.ts:\d+.*check\.test\.ts:\d+.*without requireAuth.*public: true/);
  });

  test('so is one in a group for a wider prefix', () => {
    const problems = withGuard((router) => router.group('/*', () => router.get('/api/a', final), [function log() {}]));
    expect(problems.map(({ kind, pattern }) => `${kind} ${pattern}`)).toContain('outside-group /api/a');
  });

  test('so is one in a group that has no middleware', () => {
    expect(withGuard((router) => router.group('/api', () => router.get('/api/a', final)))).toHaveLength(1);
  });

  test.each([
    ['is public', (router) => router.get('/api/login', { public: true }, final)],
    ['is in another such group', (router) => router.group('/api', () => router.get('/api/a', final), [guard])],
    ['is under an empty group', (router) => router.group('/b', final, [guard]).get('/b/c', final)],
    [
      'is under a group with no middleware',
      (router) => router.group('/b', (b) => b.get('/b', final)).get('/b/c', final),
    ],
  ])('a route that %s is fine', (_, declare) => {
    expect(withGuard(declare)).toEqual([]);
  });
});

describe('wider-route', () => {
  const admin = (router) => router.group('/admin/*', () => router.get('/admin/:page', final), [guard]);
  const serve = (_req, _res, next) => next();

  test.each([
    ['warning', '/*', serve],
    ['warning', '/*:path', final],
    ['warning', '/:section/a/b', final],
    ['notice', '/*', final],
    ['notice', '/:slug', final],
  ])('it is a %s for %s', (level, pattern, handler) => {
    const router = admin(routerOf([])).get(pattern, handler);
    expect(router.check()).toMatchObject([{ kind: 'wider-route', level, pattern }]);
    const [, path] = /such as (\S+),.* Add guard\('\/admin\/\*', \[requireAuth\]\)/.exec(router.check()[0].message);
    expect(router.explain('GET', path)).toMatchObject({ route: { pattern }, middleware: [] });
    expect(router.guard('/admin/*', [guard]).check()).toEqual([]);
  });

  test.each([
    ['is public', (router) => router.get('/*', { public: true }, serve)],
    ['cannot lie under the prefix', (router) => router.get('/{id:\\d+}/*', serve)],
    ['takes only what the group has routes for', (router) => router.get('/:a/:b', final)],
    ['comes after a use, before which the group runs', (router) => router.use(serve).get('/*', serve)],
    ['is a RegExp', (router) => router.get(/.*/, serve)],
  ])('a route that %s is fine', (_, declare) => {
    expect(declare(admin(routerOf([]))).check()).toEqual([]);
  });

  test('it is found for a group in a router that is mounted later', () => {
    const router = routerOf([])
      .get('/*', serve)
      .use('/a', admin(routerOf([])));
    expect(router.check().filter(({ kind }) => kind === 'wider-route')).toMatchObject([
      { message: expect.stringContaining('/a/admin/x') },
    ]);
  });
});

describe('a tree of routers', () => {
  test.each([
    [() => routerOf(['/users/:id']).use('/users', routerOf(['/me'])), '/users/me'],
    [
      () =>
        routerOf([])
          .use('/users', routerOf(['/:id']))
          .get('/users/me', final),
      '/users/me',
    ],
    [
      () =>
        routerOf([])
          .use('/:a', routerOf(['/']))
          .use('/b', routerOf([]).use(routerOf(['/']))),
      '/b',
    ],
  ])('a route that is hidden from another file is found (%#)', (make, pattern) => {
    expect(make().check()).toMatchObject([{ kind: 'unreachable', level: 'warning', pattern }]);
  });

  test('one that takes more spellings than the earlier one is not accused', () => {
    expect(
      routerOf(['/a/b'])
        .use('/a', routerOf(['/b'], { caseSensitive: false }))
        .check(),
    ).toEqual([]);
  });

  test('a mounted route under a group that is declared later is outside it', () => {
    const router = routerOf([]).use('/api', routerOf(['/a']));
    router.group('/api/*', () => router.get('/api/me', final), [guard]).use('/api', routerOf(['/b']));
    expect(router.check()).toMatchObject([{ kind: 'outside-group', pattern: '/api/a' }]);
  });

  test('each warning is given once, with the whole pattern', async () => {
    const warnings = watchWarnings();
    const inner = truecastRouter().get('/:id', final).get('/me', final);
    truecastRouter().use('/users', inner);
    expect(await warnings()).toMatchObject([{ message: expect.stringMatching(/^GET \/users\/me /) }]);
    inner.get('/you', final);
    expect(await warnings()).toHaveLength(2);
  });
});

test.each([
  ['/{path:a/b}', 'escaped-slash', 'notice', /only a path with %2F/],
  ['/:path(docs\\/.+)', 'escaped-slash', 'notice', /only a path with %2F/],
  ['/ab+c', 'literal-text', 'notice', /Express 4 would read/],
  ['/a|/b', 'literal-text', 'notice', /plain \|/],
  ['/{x:[ab]*a[ab]{999}c*}', 'costly-constraint', 'warning', /steps for each character/],
])('%s is legal, and gets a %s %s', async (pattern, kind, level, message) => {
  const expected = [{ kind, level, pattern, message: expect.stringMatching(message) }];
  const start = async () => routerOf([pattern], { onProblem: 'throw' }).ready();
  if (level === 'warning') await expect(start()).rejects.toThrow(message);
  else await start();
  expect(routerOf([pattern]).check()).toMatchObject(expected);
  expect(routerOf([]).guard(pattern, [guard]).check()).toMatchObject(expected);
});

test.each(['/{x:a/b|c}', '/{x:[^/]+}', '/ab\\+c', '/{x:[a-z]+-[a-z]{1,300}}', '/{x:\\w{1,999}}'])(
  '%s gets no note',
  (pattern) => {
    expect(routerOf([pattern]).check()).toEqual([]);
  },
);

describe('onProblem', () => {
  function watchCodes() {
    const warnings = watchWarnings();
    return async () => (await warnings()).map(({ code }) => code);
  }

  test("'throw' throws for a route that only shares its group's prefix, and for a wider one", async () => {
    const router = truecastRouter({ onProblem: 'throw' });
    router.group('/a/*', () => router.get('/a/in', final), [guard]);
    const declare = () => router.group('/*', () => router.get('/a/out', final), [function log() {}]);
    expect(declare).toThrow('[outside-group]');
    const wide = truecastRouter({ onProblem: 'throw' });
    wide.group('/a/*', () => wide.get('/a/in', final), [guard]).get('/*:path', final);
    await expect(wide.ready()).rejects.toThrow('[wider-route]');
  });

  test("'warn' gives one warning for each, also for what is declared later", async () => {
    const warnings = watchCodes();
    const router = truecastRouter().get('/a/:id', final).get('/a/me', { public: true }, final);
    router.get('/b/:id', (_req, _res, next) => next()).get('/b/me', final);
    expect(await warnings()).toEqual(['unreachable']);
    router.group('/a', () => router.post('/a', final), [guard]);
    expect(await warnings()).toEqual(['unreachable', 'outside-group']);
    await router.get('/c', final).ready();
    expect(await warnings()).toHaveLength(2);
  });

  test("'throw' throws at the declaration that is sure to be wrong, and does not add it", async () => {
    const warnings = watchCodes();
    const router = truecastRouter({ onProblem: 'throw' }).get('/:id', final);
    expect(() => router.get('/me', final)).toThrow(/GET \/me .* is never reached/);
    router.group('/a', () => router.get('/a/in', final), [guard]);
    expect(() => router.get('/a/out', final)).toThrow(/is not inside it/);
    await router.ready();
    expect([router.routes().length, await warnings()]).toEqual([2, []]);
  });

  test("'throw' leaves to ready() what shows only later", async () => {
    const warnings = watchCodes();
    const router = truecastRouter({ onProblem: 'throw' }).get('/a/out', final);
    router.group('/a', () => router.get('/a/in', final), [guard]);
    await expect(router.ready()).rejects.toThrow(/GET \/a\/out .* is not inside it/);
    expect(await warnings()).toEqual([]);
  });

  test("'ignore' says nothing, while check() still tells", async () => {
    const warnings = watchCodes();
    const router = routerOf(['/:id', '/me']);
    await router.ready();
    expect([router.check().length, await warnings()]).toEqual([1, []]);
  });
});

test.each(hosts)('on $name, a handler given to route() is refused, with the call to write', (host) => {
  const router = host.router();
  router.route('/fine').get(host.reply('fine'));
  expect(() => router.route('/x', host.reply('dropped'))).toThrow("any('/x', handler)");
});
