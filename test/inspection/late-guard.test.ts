import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hosts, watchWarnings } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';

const final = () => {};
const deny = () => false;
const kindsOf = (router) => router.check().map(({ kind, level, pattern }) => `${level} ${kind} ${pattern}`);
const TWO_LINES = /late-guard\.test\.ts:\d+.*late-guard\.test\.ts:\d+.*Move the guard/;

describe.each(hosts)('late-guard on $name', (host) => {
  const files = host.static(fixture('public'));
  const parse = host.pass([], '');

  describe.each([
    ['truecastRouter', host.router],
    ['Router', host.Router],
  ])('with %s', (_, make) => {
    test('middleware below a route, which a later guard puts before it, is warned of', () => {
      const router = make().post('/hook', final).use(parse).post('/other', final).guard('/*', [deny]);
      expect(kindsOf(router)).toEqual(['warning late-guard /hook']);
      expect(router.check()[0].message).toMatch(TWO_LINES);
    });

    test.each([
      ['stands first', (router) => router.guard('/*', [deny]).post('/hook', final).use(parse).use(files)],
      ['has another prefix', (router) => router.post('/hook', final).use('/files', files).guard('/admin', [deny])],
      ['excepts the route', (router) => router.post('/a', final).use(parse).guard('/*', [deny], { except: '/a' })],
      ['excepts the files', (router) => router.use('/a', files).guard('/*', [deny], { except: 'GET /a/*' })],
      ['has a file server above it', (router) => router.use(files).guard('/admin/*', [deny])],
      ['has only middleware above it', (router) => router.use(parse).get('/a', final).guard('/*', [deny])],
    ])('a guard that %s is fine', (_, declare) => {
      expect(declare(make()).check()).toEqual([]);
    });
  });

  test('it is found across mounts, whichever of them has the guard', () => {
    const guarded = host.router().guard('/*', [deny]);
    const above = host.router().post('/admin/hook', final).use(parse);
    expect(kindsOf(above.use('/admin', guarded))).toEqual(['warning late-guard /admin/hook']);
    const hooks = host.router().post('/hook', final).use(parse);
    expect(kindsOf(host.router().use('/in', hooks).guard('/*', [deny]))).toEqual(['warning late-guard /in/hook']);
  });

  test('a route that meets a group while it waits is not said to run without it', () => {
    const router = host.router().get('/api/open', { public: true }, final).get('/api/out', final);
    router.group('/api/*', () => router.get('/api/in', final), [deny]).use(parse);
    expect(kindsOf(router)).toEqual(['warning outside-group /api/out']);
    router.guard('/*', [() => true]);
    expect(kindsOf(router)).toEqual(['open', 'out', 'in'].map((name) => `warning late-guard /api/${name}`));
    expect(router.check()[0].message).toMatch(/the group \/api\/\*/);
  });

  test("it is a process warning for a guard that is added later, and 'throw' has ready() reject", async () => {
    const warnings = watchWarnings();
    const router = host.router({ onProblem: 'throw' }).post('/hook', final).use(parse);
    expect(await warnings()).toEqual([]);
    router.guard('/*', [deny]);
    expect((await warnings()).map(({ code }) => code)).toEqual(['late-guard']);
    await expect(router.ready()).rejects.toThrow('[late-guard]');
    expect(await warnings()).toHaveLength(1);
  });

  test('a route behind one whose onInvalid goes on is served, and is not called unreachable', async () => {
    const declare = (onInvalid) =>
      host
        .router({ onInvalid })
        .use(host.router().get('/u/:id', { params: z.object({ id: z.coerce.number() }) }, final))
        .get('/u/me', host.reply('me'));
    const router = declare(host.express ? (_error, _req, _res, next) => next() : (_error, _ctx, next) => next());
    await (await host.serve(router)).get('/u/me').expect(200, 'me');
    expect(kindsOf(router)).toEqual(['notice unreachable /u/me']);
    expect(kindsOf(declare((_error, _subject) => {}))).toEqual(['warning unreachable /u/me']);
  });
});
