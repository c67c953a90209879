// `truecast audit` on apps that are laid out as starter kits are, with real packages for auth and validation.

import { SignJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { inStarterKit, rowsOf } from '../support/command.ts';

const AUDIT = ['audit', '--allow-writes', '--allow-host', 'localhost', '--verbose'];

const tokenFor = (claims) =>
  new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(new TextEncoder().encode('test-secret'));

const openIn = (stdout) =>
  JSON.parse(stdout).flatMap(({ method, pattern, result }) => (result === 'open' ? `${method} ${pattern}` : []));

describe.each([
  { EXPRESS: 'express' },
  { EXPRESS: 'express4' },
  { EXPRESS: 'express', ROUTER: '@truecast/express' },
  { EXPRESS: 'express4', ROUTER: '@truecast/express' },
])('on %o', (env) => {
  test('it tells auth from validation, CSRF and a rate limiter, and runs no handler', async () => {
    const { code, stdout, stderr } = await inStarterKit('express', AUDIT, env);
    expect(rowsOf(stdout).map((row) => row.replace(/ \| [^|]*$/, '').replace('src/', ''))).toEqual([
      'USE | /assets | gets in | -',
      'GET | /api/users | 401 | auth(…) (routes/users.js:9)',
      'POST | /api/users | unknown (400) | validUser (routes/users.js:9)',
      'GET | /api/users/:id | 401 | auth(…) (routes/users.js:10)',
      'DELETE | /api/users/:id | gets in | -',
      'GET | /api/articles | gets in | -',
      'POST | /api/articles | 401 | jwt.required (routes/articles.js:8)',
      'PUT | /api/articles/:slug | 401 | passport.authenticate(…) (routes/articles.js:9)',
      'GET | /account | 302 to /login | signedIn (routes/pages.js:10)',
      'POST | /account | unknown (403, CSRF) | csrf (routes/pages.js:11)',
      'POST | /login | gets in | -',
      'POST | /reset | unknown (429) | limiter (routes/pages.js:13)',
    ]);
    expect([code, stdout.split('\n\n')[1]]).toEqual([1, '12 routes: 4 open, 5 shut, 3 unknown\n']);
    expect(stderr).toMatch(/^truecast: A rate limiter responded for 1 route[^\n]*\n$/);
  });

  test('--header shows what an ordinary user can reach', async () => {
    const token = await tokenFor({ role: 'reader' });
    const args = [...AUDIT, '--json', '--header', `Authorization: Bearer ${token}`];
    const { stdout, stderr } = await inStarterKit('express', args, env);
    expect(openIn(stdout)).toEqual(expect.arrayContaining(['GET /api/users/:id', 'PUT /api/articles/:slug']));
    expect(JSON.parse(stdout)[1]).toEqual({
      method: 'GET',
      pattern: '/api/users',
      result: 'shut',
      status: 403,
      stoppedBy: 'auth(…) (src/routes/users.js:9)',
      source: expect.stringMatching(/src\/routes\/users\.js:9$/),
    });
    expect(stdout + stderr).not.toContain(token);
    expect(stderr).not.toContain('A handler ran');
  });
});

describe.each([
  { ROUTER: '@koa/router' },
  { ROUTER: 'koa-router13' },
  { ROUTER: 'koa-router7', KOA: 'koa2' },
  { ROUTER: '@truecast/koa' },
])('on %o', (env) => {
  test('it tells koa-jwt from its passthrough and unless, and runs no handler', async () => {
    const { code, stdout, stderr } = await inStarterKit('koa', AUDIT, env);
    expect(rowsOf(stdout).map((row) => row.replace(/(?: \(src[^|]*)? \| [^|]*$/, ''))).toEqual([
      'USE | /assets | gets in | -',
      'GET | /api/notes | gets in | -',
      'POST | /api/notes | 401 | jwt',
      'DELETE | /api/notes/:id | 401 | jwt',
      'GET | /account | 302 to /login | signedIn',
      'POST | /account | unknown (403, CSRF) | CSRF(…)',
      'POST | /login | gets in | -',
      'POST | /reset | unknown (429) | ratelimit',
      'GET | /status | gets in | -',
      'GET | /reports | 401 | jwt(…).unless(…)',
    ]);
    expect(code).toBe(1);
    expect(stderr).not.toContain('A handler ran');
  });
});

test.each([
  ['express', 'src/app.js --export default', 12],
  ['koa', 'src/app.js --export app', 10],
])(
  'with its database away, the %s app is audited as far as it has got, and then by its export',
  async (kit, exported, count) => {
    const env = { DATABASE_PORT: '1' };
    const { code, stdout, stderr } = await inStarterKit(kit, AUDIT, env);
    expect(code).toBe(2);
    expect(stdout).toMatch(new RegExp(`^This may be only a part.*\n${count} routes`, 's'));
    expect(stderr).toMatch(/did nothing for 5 seconds without listening.*ECONNREFUSED/);
    expect(stderr).toContain(`truecast audit ${exported}\n`);
    const whole = await inStarterKit(kit, [...AUDIT, ...exported.split(' '), '--json'], env);
    expect([whole.code, JSON.parse(whole.stdout).length]).toEqual([1, count]);
  },
);

test('openapi says why an app that validates with celebrate has only paths', async () => {
  expect(await inStarterKit('express', ['openapi'])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/No schema was found for 11 routes.*celebrate.*\{ body: schema \}/),
  });
});
