import { describe, expect, test } from 'vitest';
import { gate, hosts } from '../support/hosts.ts';

describe.each(hosts)('groups on $name', (host) => {
  const { reply, pass } = host;
  const ok = reply('ok');
  const nothing = () => {};

  /** Gives a function that tells what ran for a request. */
  async function tracing(define, options) {
    const log = [];
    const router = host.router(options);
    define(router, (label) => [gate(log, label)], log);
    const app = await host.serve(router, pass(log, 'host'));
    return async (target, method) => {
      log.length = 0;
      await app.raw(target, method);
      return log.join(' ');
    };
  }

  test('routes added through the router or the scope, then or later, are inside', async () => {
    let kept;
    const router = host.router();
    const define = (scope) => {
      kept = scope;
      router.get('/api/a', ok);
      expect(scope.get('/api/b', ok)).toBe(scope);
    };
    expect(router.group('/api', define, [() => false])).toBe(router);
    const app = await host.serve(router.get('/api/open', ok));
    await app.get('/api/a').expect(403);
    await app.get('/api/b').expect(403);
    kept.get('/api/c', ok);
    await app.get('/api/c').expect(403);
    await app.get('/api/open').expect(200);
  });

  test('a route gets its own groups and every empty one that covers it, in the order declared', async () => {
    const trace = await tracing((router, note) => {
      router.group('/*', nothing, note('first'));
      router.group('/a/*', (outer) => outer.group('/a/b', () => router.get('/a/b/c', ok), note('inner')), [
        ...note('outer1'),
        ...note('outer2'),
      ]);
      router.get('/a/b/open', ok);
      router.group('/a', nothing, note('last')).group('/z', nothing, note('never'));
    });
    expect(await trace('/a/b/c')).toBe('first outer1 outer2 inner last');
    expect(await trace('/a/b/open')).toBe('first last');
    expect(await trace('/a/b/none')).toBe('first outer1 outer2 inner last host');
    expect(await trace('/a')).toBe('first outer1 outer2 last host');
    expect(await trace('/ab')).toBe('first host');
    expect(await trace('*', 'OPTIONS')).toBe('first host');
  });

  test('a nested group runs only where its parent runs', async () => {
    const trace = await tracing((router, note) => {
      router.group('/a', (scope) => scope.get('/a/in', ok).group('/*', nothing, note('nested')), note('parent'));
      router.get('/a/out', ok);
    });
    expect(await trace('/a/in')).toBe('parent nested');
    expect(await trace('/a/out')).toBe('');
    expect(await trace('/b')).toBe('host');
  });

  test('a group stops being empty with its first route', async () => {
    let kept;
    const trace = await tracing((router, note) => {
      router.get('/a/open', ok).group('/a', (scope) => (kept = scope), note('group'));
    });
    expect(await trace('/a/open')).toBe('group');
    kept.get('/a/in', ok);
    expect(await trace('/a/open')).toBe('');
  });

  test('each group runs once, however many routes pass the request on', async () => {
    const trace = await tracing((router, note, log) => {
      router.any('/*', pass(log, 'all'));
      router.group('/a', () => router.get('/a/:x', pass(log, 'x')).get('/a/:y', pass(log, 'y')), note('one'));
      router.group('/a', () => router.get('/a/b/c', ok), note('two'));
    });
    expect(await trace('/a/b')).toBe('all one x y two host');
    expect(await trace('/a/b/c')).toBe('all two');
  });

  test('every covering group runs before a 405 or an automatic OPTIONS', async () => {
    const router = host.router({ allowedMethods: true }).get('/a/open', ok);
    const app = await host.serve(router.group('/a', () => router.get('/a/in', ok), [() => false]));
    await app.post('/a/open').expect(403);
    expect((await app.options('/a/in').expect(403)).headers.allow).toBeUndefined();
  });

  test('a respelt request runs every covering group, whichever route matches', async () => {
    const trace = await tracing((router, note) => {
      router.group('/files/private', () => router.get('/files/private/:name', ok), note('guard'));
      router.get('/files/*', ok);
    });
    for (const rest of [
      'private%2Fx',
      '%70rivate/x',
      'private\\x',
      '/private/x',
      'private//x',
      'PRIVATE/x',
      'private/x/%61',
    ]) {
      expect(await trace(`/files/${rest}`), rest).toBe('guard');
    }
    expect(await trace('/files/private/x/y')).toBe('');
    expect(await trace('/files/public%2Fx')).toBe('');
  });

  test.each([
    ['/orgs/:org/admin', '/orgs/7/admin/x', '/orgs/7/other'],
    ['/*/admin/*', '/en/admin', '/admin'],
    ['/{lang?}/admin', '/admin/x', '/a/b/admin'],
    ['/{id:\\d+}', '//%37/x', '/x/7'],
    ['/{code:[^a-z]+}', '//A/x', '/a/x'],
    ['/files/*:path', '/files//x', '/file'],
    ['/admin/', '/admin/x', '/administrator'],
    ['/café', '/CAF%C3%89', '/cafe'],
  ])('the prefix %s covers %s and not %s', async (prefix, covered, other) => {
    const trace = await tracing((router, note) => router.group(prefix, nothing, note('gate')));
    expect(await trace(covered)).toBe('gate host');
    expect(await trace(other)).toBe('host');
  });

  test.each([
    ['/api', '/api', true],
    ['/api', '/api/', true],
    ['/api/*', '/api/{a?}/*', true],
    ['/*', '/', true],
    ['/orgs/:org', '/orgs/{id:\\d+}/x', true],
    ['/orgs/{org:\\w+}', '/orgs/{id:\\d+}/x', true],
    ['/orgs/{org:\\d+}', '/orgs/7', true],
    ['/{lang?}/admin', '/:lang?/admin/x', true],
    ['/api', '/me', false],
    ['/api', '/apiary', false],
    ['/api', '/:any/me', false],
    ['/api', '/*', false],
    ['/orgs/{org:\\d+}', '/orgs/:org', false],
    ['/user/:id', '/user/{id?}', false],
    ['/:a/:a', '/:x/:y', false],
  ])('under %s, the route %s is allowed: %s', (prefix, pattern, allowed) => {
    const router = host.router();
    const declare = () => router.group(prefix, () => router.get(pattern, ok));
    if (allowed) expect(declare().routes()).toHaveLength(1);
    else expect(declare).toThrow(/is not entirely under .*groups\.test\.ts:\d+.*write the full path/);
  });

  test('a nested prefix that cannot meet its parent throws', () => {
    const router = host.router();
    expect(() => router.group('/api', () => router.group('/admin', nothing))).toThrow(/is not under \/api/);
  });

  test('a define that returns a promise throws, and an async one is never begun', () => {
    const router = host.router();
    expect(() => router.group('/a', async () => router.get('/a/x', ok))).toThrow(/returns a promise/);
    expect(() => router.group('/a', () => Promise.reject(new Error('late')))).toThrow(/returns a promise/);
    expect(router.routes()).toEqual([]);
  });

  test('a define that throws leaves no group open, and its prefix guarded', async () => {
    const trace = await tracing((router, note) => {
      expect(() => router.group('/a', () => JSON.parse('{'), note('broken'))).toThrow(SyntaxError);
      router.get('/a/after', ok).get('/b', ok);
    });
    expect(await trace('/a/after')).toBe('');
    expect(await trace('/a/other')).toBe('broken host');
  });

  test.each([
    [[class Auth {}], /index 0 of the group \/a .*write new Auth\(\)/],
    [[nothing, undefined], /index 1 of the group \/a .*is undefined/],
    [[[nothing]], /Spread it/],
    [[{}], /invoke or __invoke/],
    [[Promise.resolve(true)], /is a promise/],
    [[(_error, _req, _res, _next) => {}], /takes 4 parameters/],
    [nothing, /must be an array.*brackets/],
    [null, /must be an array/],
  ])('bad middleware (%#) throws when the group is declared', (middleware, message) => {
    expect(() => host.router().group('/a', nothing, middleware)).toThrow(message);
  });

  test('arguments in the wrong place throw', () => {
    expect(() => host.router().group('/a', [nothing], nothing)).toThrow(
      /The order is group\(prefix, callback, middleware\)/,
    );
    expect(() => host.router().group('/a', nothing, [], [nothing])).toThrow(/in one array/);
  });
});
