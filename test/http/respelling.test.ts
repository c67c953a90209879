import { createMatcher } from '@truecast/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expressHosts, hosts } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';
import { assertProperty, settings } from '../support/property.ts';

const mostly = (usual, ...others) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: fc.constantFrom(...others) });
const escaped = (character) => `%${character.charCodeAt(0).toString(16)}`;

const separator = mostly(
  '/',
  '//',
  '%2F',
  '%2f',
  '\\',
  '%5C',
  '/./',
  '/x/../',
  '/x/%2e%2e/',
  '/x\\..\\',
  '/%2F',
  '%252F',
);
const word = (text) =>
  fc
    .tuple(fc.nat(text.length * 3), fc.nat(2))
    .map(([at, how]) =>
      [...text]
        .map((letter, index) =>
          index === at ? [escaped(letter), letter.toUpperCase(), escaped(letter.toUpperCase())][how] : letter,
        )
        .join(''),
    );

/** Other ways to write a path, as a client could send them. */
function respellings(path) {
  const origin = mostly(
    '',
    'http://localhost',
    'HTTP://a:1',
    'http://a@b',
    'http://',
    'http://a;',
    'x://a',
    '*',
    '*/..',
    '//a',
  );
  const steps = path
    .split('/')
    .slice(1)
    .flatMap((segment) => [separator, word(segment)]);
  return fc.tuple(origin, ...steps, mostly('', '#', '?', '/', '?a#', '/.', ';', '%20')).map((parts) => parts.join(''));
}

const KNOWN = [
  '/admin/secret.txt',
  '/admin/',
  '/admin',
  '//admin/secret.txt',
  '/%61dmin/secret.txt',
  '/admin%2Fsecret.txt',
  '/x/../admin/secret.txt',
  '/x/%2e%2e/admin/secret.txt',
  '/./admin/secret.txt',
  '/x\\..\\admin\\secret.txt#',
  '/admin\\secret.txt#',
  'http://localhost/admin\\secret.txt',
  'http://localhost\\admin\\secret.txt',
  '*/../admin/secret.txt',
];

describe.each(hosts)('respelt paths on $name', (host) => {
  const guard = () => host.router().group('/admin/*', () => {}, [() => false]);
  const files = host.static(fixture('public'));
  const targets = (base) =>
    fc.oneof(...['/admin/secret.txt', '/admin/index.html', '/admin/'].map((path) => respellings(base + path)));
  const neverServed = (app, targets) =>
    fc.asyncProperty(targets, async (target) => !(await app.raw(target)).text.includes('TOP SECRET'));

  test('no target gets a guarded file', async () => {
    const app = await host.serve(guard(), files);
    await app.get('/open.txt').expect(200);
    for (const target of KNOWN) expect([400, 403], target).toContain((await app.raw(target)).status);
    await assertProperty(500, neverServed(app, targets('')));
  });

  test('nor under a mount', async () => {
    const app = await host.serve(host.mount('/base', guard()), host.mount('/base', files));
    await app.get('/base/open.txt').expect(200);
    await assertProperty(300, neverServed(app, targets('/base')));
  });

  const deny = () => false;
  const serving = host.middleware((subject, next) =>
    host.express ? files(subject, subject.res, next) : files(subject, next),
  );

  test.each([
    ['a guard before a wider route', () => [host.router().get('/*', serving).guard('/admin/*', [deny])]],
    [
      'a guard with exceptions',
      () => [host.router().guard('/*', [deny], { except: ['GET /open.txt', '/admin/login/*', '/x/*'] }), files],
    ],
    ["a mounted router's guard", () => [host.router().use('/admin', host.router().guard('/*', [deny])), files]],
    [
      "a mounted router's group",
      () => {
        const inner = host.router().group('/*', (scope) => scope.get('/page', host.reply('page')), [deny]);
        return [host.router().use('/admin', host.router().use(inner)), files];
      },
    ],
    [
      'a guard mounted after a wider route',
      () => [
        host
          .router()
          .get('/*', serving)
          .use('/admin', host.router().guard('/*', [deny])),
      ],
    ],
    ["a Router's guard", () => [host.served(host.Router().guard('/admin/*', [deny])), files]],
    [
      "a nested Router's guard",
      () => [host.served(host.Router().use('/admin', host.served(host.Router().guard('/*', [deny])))), files],
    ],
  ])('nor past %s', async (_, stack) => {
    const app = await host.serve(...stack());
    await app.get('/open.txt').expect(200);
    for (const target of KNOWN) expect([400, 403, 404], target).toContain((await app.raw(target)).status);
    await assertProperty(200, neverServed(app, targets('')));
  });

  test('nor past a guard two mounts down', async () => {
    const router = host.router().use('/base', host.router().use('/admin', host.router().guard('/*', [deny])));
    const app = await host.serve(router, host.mount('/base', files));
    await app.get('/base/open.txt').expect(200);
    await assertProperty(200, neverServed(app, targets('/base')));
  });

  test('a respelt request is never excepted', async () => {
    const app = await host.serve(host.router().guard('/*', [deny], { except: ['GET /admin/secret.txt'] }), files);
    await app.get('/admin/secret.txt?a').expect(200);
    const isRespelt = (target) => !/^(?:\w+:\/\/[^/]*)?\/admin\/secret\.txt\/?(?:[?#]|$)/.test(target);
    await assertProperty(200, neverServed(app, respellings('/admin/secret.txt').filter(isRespelt)));
  });

  test('the same search does get the file past middleware that reads the path in one way only', async () => {
    const prefix = createMatcher();
    prefix.add('*', '/admin/*', true);
    const refuse = host.middleware((subject, next) =>
      prefix.match('GET', subject.url) ? host.answer(subject, 403, 'no') : next(),
    );
    const app = await host.serve(host.router().use(refuse).get('/*', serving));
    await app.get('/admin/secret.txt').expect(403);
    const { failed, errorInstance } = await fc.check(neverServed(app, targets('')), {
      ...settings(500),
      endOnFailure: true,
    });
    expect([failed, errorInstance.message]).toEqual([true, 'Property failed by returning false']);
  });

  test.each(['', '/base'])("no target reaches our route past the host's guard on %s/admin", async (base) => {
    const auth = host.middleware((subject) => host.answer(subject, 401, 'no'));
    const router = host
      .router()
      .get('/admin/x', host.reply('TOP SECRET'))
      .get('/admin/*:rest', host.reply('TOP SECRET'));
    const app = await host.serve(host.mount(`${base}/admin`, auth), host.mount(base || '/', router));
    await app.get(`${base}/admin/x`).expect(401);
    expect((await app.raw(`${base}//admin/x`)).status).toBe(404);
    await assertProperty(400, neverServed(app, respellings(`${base}/admin/x`)));
  });

  test('a later route of the host is guarded in any case', async () => {
    const app = await host.serve(guard(), host.reply('host'));
    await app.get('/ADMIN/x').expect(403);
  });
});

test.each(['router', 'Router'])(
  'on Express 4, a RegExp mount that ends before a dot does not lead round the guard of a %s',
  async (kind) => {
    const host = expressHosts.find(({ name }) => name === 'Express 4');
    const files = host[kind]()
      .guard('/admin/*', [() => false])
      .use(host.static(fixture('public')));
    const app = await host.serve(host.Router().use(/^\/a/, files));
    expect((await app.raw('/a/open.txt')).status).toBe(200);
    expect((await app.raw('/a/admin/secret.txt')).status).toBe(403);
    expect((await app.raw('/a./admin/secret.txt')).status).toBe(400);
  },
);
