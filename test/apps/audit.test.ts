// What `truecast audit` makes of each layout, and of each way to refuse a request.

import { describe, expect, test } from 'vitest';
import { BIN, rowsOf, TERMINAL, truecast } from '../support/command.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

/** Audits an app, checks that no handler has run, and returns the rows without their sources. */
async function audit(text, ...args) {
  const cwd = scratch({ 'app.cjs': text });
  const { stdout, stderr } = await node([BIN, 'audit', 'app.cjs', '--allow-writes', '--verbose', ...args], { cwd });
  expect(stderr).not.toContain('A handler ran');
  expect(stdout, stderr).toMatch(/^METHOD/);
  return rowsOf(stdout).map((row) => row.replace(/(?: \(app.cjs:\d+\)|:\d+)? \| [^|]*$/, ''));
}

const EXPRESS_STEPS = `const auth = (req, res, next) => (req.user ? next() : res.sendStatus(401));
const show = (req, res, next) => { console.error('A handler ran'); res.end(); };
const page = (req, res) => { console.error('A handler ran'); res.end(); };
const wrap = (handler) => (req, res, next) => Promise.resolve(handler(req, res, next)).catch(next);`;

describe.each([
  ['express', 'express.Router()'],
  ['express4', 'express.Router()'],
  ['express', "require('@truecast/express').Router()"],
  ['express', "require('@truecast/express').truecastRouter({ onProblem: 'ignore' })"],
])('on %s with %s', (express, maker) => {
  const isOurs = maker.includes('truecastRouter');
  const rest = express === 'express' && !isOurs ? '*rest' : '*';
  const app = (text) => `const express = require('${express}'); ${EXPRESS_STEPS}
    const app = express(), router = ${maker};
    ${text}
    app.use(router).listen(80);`;

  test('no other handler runs in the place of a route', async () => {
    const text = `router.get('/users/:id', wrap(show)).get('/users/me', auth, show);
      router.all('/all/${rest}', (req, res, next) => (req.query.skip ? next() : page(req, res))).get('/all/a', auth, show);
      router.use('/pages', page).get('/pages/a', auth, show);
      router.route('/one').get(wrap(show)).all((req, res) => res.sendStatus(405));
      router.get('/skip', (req, res, next) => next('route'), show).get('/skip', page);`;
    expect(await audit(app(text))).toEqual([
      'GET | /users/:id | gets in | -',
      'GET | /users/me | unknown (another handler) | app.cjs',
      `ANY | /all/${rest} | gets in | -`,
      'GET | /all/a | unknown (another handler) | app.cjs',
      'USE | /pages | gets in | -',
      'GET | /pages/a | unknown (another handler) | page',
      'GET | /one | gets in | -',
      'ANY | /one | gets in | -',
      'GET | /skip | gets in | -',
    ]);
  });

  test('a function that is declared as a route runs if it is middleware elsewhere', async () => {
    const text = `const cors = (req, res, next) => (req.method === 'OPTIONS' ? res.send() : next());
      router.all('/${rest}', cors).get('/me', cors, auth, show);
      router.all('/admin/${rest}', auth).get('/admin/stats', show).get('/open', show);
      router.route('/notes').all(wrap(auth)).get(show);
      const passport = require('passport').use(new (require('passport-jwt').Strategy)({ secretOrKey: 's', jwtFromRequest: () => null }, () => {}));
      const jwt = passport.authenticate('jwt');
      router.all('/api/${rest}', jwt).get('/api/a', show).get('/b', jwt, show);`;
    expect(await audit(app(text))).toEqual(
      expect.arrayContaining([
        `ANY | /admin/${rest} | 401 | auth`,
        'GET | /admin/stats | 401 | auth',
        'GET | /open | gets in | -',
        'GET | /api/a | 401 | authenticate',
        expect.stringMatching(/^GET \| \/notes \| 401/),
      ]),
    );
  });

  test('no handler runs because its text looks like auth, and each has a row', async () => {
    const text = `const wipe = () => console.error('A handler ran');
      router.all('/a', (req, res, next) => { if (req.method === 'OPTIONS') return next(); wipe(); res.redirect('/'); });
      router.get('/a', auth, show).use('/b', (req, res) => { wipe(); res.redirect('/login'); });
      router.use('/c', (req, res) => { wipe(); res.sendStatus(403); }).get('/c/a', show);
      router.use('/d', (req, res, next) => { wipe(); req.query.a ? next() : res.sendStatus(401); });
      router.use('/e', (req, res) => { /* 404 */ wipe(); res.json({ notFound: 404 }); });
      router.get('/:any', auth, show);`;
    expect((await audit(app(text))).map((row) => row.split(' | ').slice(0, 3).join(' '))).toEqual([
      'ANY /a gets in',
      'GET /a unknown (another handler)',
      'USE /b gets in',
      'USE /c gets in',
      'GET /c/a unknown (another handler)',
      'USE /d gets in',
      'USE /e gets in',
      'GET /:any 401',
    ]);
  });

  test('a route is open if one of its methods or forms is', async () => {
    const optional = rest === '*' ? '/users/:id?' : '/users{/:id}';
    const text = `router.use('/users/:id', auth).get('${optional}', show);
      router.all('/a', (req, res, next) => (req.method === 'DELETE' ? next() : auth(req, res, next)), show);
      router.all('/b', (req, res, next) => (req.method === 'OPTIONS' ? next() : auth(req, res, next)), show);
      router.all('/c', auth, show).get(/^\\/(?:shut|open)\\/\\d{3}[a-f]$/, (req, res, next) => req.path[1] === 'o' ? next() : auth(req, res, next), show);
      router.get(/^\\/(?=a)b/, auth, show);`;
    expect((await audit(app(text))).map((row) => row.split(' | ')[2])).toEqual([
      'gets in',
      'gets in',
      'gets in',
      '401',
      'gets in',
      'unknown (no path found)',
    ]);
  });

  test('a param callback that refuses is named, and a 401 that still calls next() is open', async () => {
    const text = `router.param('key', function findKey(req, res, next) { res.sendStatus(403); }).get('/keys/:key', show);
      router.get('/late', (req, res, next) => { res.sendStatus(401); setTimeout(next, 30); }, show);`;
    expect(await audit(app(text))).toEqual(['GET | /keys/:key | 403 | findKey', 'GET | /late | gets in | -']);
  });

  test('what is served by use has a row, and middleware and 404 pages have none', async () => {
    const text = `router.use('/files', auth, express.static('.')).use('/graphql', express.json(), wrap(show));
      router.use('/unused', auth).use('/api', wrap((req, res, next) => next())).get('/api/a', show);
      router.use('/api', (req, res) => res.sendStatus(404)).use('/old', (req, res, next) => next(require('http-errors')(404)));
      router.use('/web', function (req, res) { res.status(codes.NOT_FOUND); if (req.accepts('html')) page(req, res); });
      app.use('/admin', express().use(auth).get('/stats', show)).use(express.static('.'));`;
    expect(await audit(app(text))).toEqual([
      'GET | /admin/stats | 401 | auth',
      'USE | / | gets in | -',
      'USE | /files | 401 | auth',
      'USE | /graphql | gets in | -',
      'GET | /api/a | gets in | -',
    ]);
  });
});

const onExpress = (text) => `const express = require('express'); ${EXPRESS_STEPS}
  const app = express(); ${text}; app.listen(80);`;

test('only a refusal that auth would give counts as shut', async () => {
  const cases = {
    "res.redirect('https://example.com' + req.url)": 'unknown (302 to the same path)',
    "res.redirect(301, req.path + '/')": 'unknown (301 to the same path)',
    "res.redirect('/en' + req.url)": 'unknown (302 to the same path)',
    "res.redirect(303, 'https://id.example.com/login?state=secret')": '303 to https://id.example.com/login',
    "next(new TypeError('The database is away'))": 'unknown (302 after an error)',
    "next(new Error('Please sign in'))": '302 to /login',
    'res.sendStatus(304)': 'unknown (304)',
    'res.sendStatus(404)': 'unknown (404)',
    'res.sendStatus(500)': 'unknown (500)',
    "res.send('Please sign in')": 'unknown (200 from middleware)',
    "res.set('Retry-After', '9').sendStatus(403)": 'unknown (403, rate limit)',
    'res.status(403).write("")': '403',
    'setTimeout(() => { throw new Error("Crashed"); })': 'unknown (no answer)',
    'req.socket.destroy()': 'unknown (no answer)',
  };
  const routes = Object.keys(cases).map((code, at) => `app.get('/r${at}', (req, res, next) => { ${code}; }, show);`);
  const rows = await audit(
    onExpress(`${routes.join('\n')} app.use((error, req, res, next) => res.redirect('/login'))`),
  );
  expect(rows.map((row) => row.split(' | ')[2])).toEqual(Object.values(cases));
});

test("a CSRF package's 403 is not auth, however it is wrapped", async () => {
  const text = `app.use(require('cookie-parser')(), require('express-session')({ secret: 's', resave: false, saveUninitialized: false }));
    const checks = [
      require('csurf')(),
      require('lusca')({ csrf: true }),
      require('csrf-csrf').doubleCsrf({ getSecret: () => 's', getSessionIdentifier: () => 'id' }).doubleCsrfProtection,
    ];
    checks.forEach((check, at) => app.post('/a' + at, check, show).post('/b' + at, wrap(check), show));
    app.use((error, req, res, next) => res.sendStatus(403))`;
  expect((await audit(onExpress(text))).map((row) => row.split(' | ')[2])).toEqual(
    Array(6).fill('unknown (403, CSRF)'),
  );
});

test("a path that the app's source mentions is tried on each route that is shut", async () => {
  const text = `const open = ['/pages/about', '/rpc/status', /^\\/files\\/public\\/.*/];
    app.use(require('express-jwt').expressjwt({ secret: 's', algorithms: ['HS256'] }).unless({ path: open }));
    app.get('/pages/:name', show).get('/files/*path', show).get('/users/:name', show).use('/rpc', page)`;
  expect((await audit(onExpress(text))).map((row) => row.split(' | ')[2])).toEqual([
    'gets in',
    'gets in',
    '401',
    'gets in',
  ]);
});

test('a proxy has a row, and is given no request for a route that it hides', async () => {
  const text = `const upstream = require('node:http').createServer(page).listen(81);
    const proxy = require('http-proxy-middleware').createProxyMiddleware({ router: () => 'http://127.0.0.1:' + upstream.address().port });
    app.use('/api', proxy).delete('/api/users/:id', auth, show);
    app.use('/rpc', (req, res) => (req.query.key ? page(req, res) : res.sendStatus(401))).use(wrap(show))`;
  expect(await audit(onExpress(text))).toEqual([
    'USE | /api | gets in | -',
    'DELETE | /api/users/:id | unknown (another handler) | proxy',
    'USE | /rpc | gets in | -',
    'USE | / | gets in | -',
  ]);
});

test('a redirect is shut only if it leads to a page for signing in', async () => {
  const shut = [
    '/login?next=/a',
    '/users/sign_in',
    '/en/Sign-In/',
    '/wp-login.php',
    '/#/login',
    '/auth',
    '/session/new',
  ];
  shut.push('https://login.example.com/', 'https://example.com/oauth2/authorize?state=1', '/welcome/');
  const unknown = ['/', '/notes', '/?from=/login', '/auth/register', '/authors', '/design-inspiration', '/login-tips'];
  unknown.push('https://blog.example.com/', 'https://login.example.com/r18');
  const routes = [...shut, ...unknown].map(
    (to, at) => `app.get('/r${at}', (req, res, next) => res.redirect('${to}'), show);`,
  );
  const rows = await audit(onExpress(routes.join('\n')), '--login', '/welcome');
  expect(rows.map((row) => row.includes('unknown'))).toEqual([...shut.map(() => false), ...unknown.map(() => true)]);
});

test('a CSRF check is told by what it reads, and not by what it is called', async () => {
  const cases = {
    'csurf(req, res, (error) => (error ? res.sendStatus(403) : next()))': 'unknown (403, CSRF)',
    "req.get('origin') === 'https://example.com' ? next() : res.sendStatus(403)": 'unknown (403, CSRF)',
    "setTimeout(() => (req.get('referer') ? next() : res.sendStatus(403)))": 'unknown (403, CSRF)',
    "req.body._csrf === 'token' ? next() : res.redirect('/login')": 'unknown (302, CSRF)',
    'req.user?.csrfChecked ? next() : res.sendStatus(403)': '403',
    "res.set('Access-Control-Allow-Origin', req.get('origin') ?? '*').sendStatus(401)": '401',
    'next({ status: 403 })': '403',
  };
  const routes = Object.keys(cases).map((code, at) => `app.post('/r${at}', (req, res, next) => { ${code}; }, show);`);
  const text = `const csurf = require('csurf')({ cookie: true });
    app.use(express.json(), require('cookie-parser')(), (req, res, next) => { res.on('finish', () => req.get('referer')); req.get('origin'); next(); });
    ${routes.join('\n')} app.use((error, req, res, next) => { req.get('referer'); res.sendStatus(403); })`;
  expect((await audit(onExpress(text))).map((row) => row.split(' | ')[2])).toEqual(Object.values(cases));
});

test('what takes OPTIONS is sent a preflight, which express-jwt lets through', async () => {
  const text = `const jwt = require('express-jwt').expressjwt({ secret: 's', algorithms: ['HS256'] });
    const validate = (req, res, next) => (req.query.q ? next() : res.sendStatus(400));
    app.all('/a', jwt, show).options('/b', jwt, show).use('/c', jwt, page).all('/d', jwt, validate, show);
    app.all('/e', require('cors')(), jwt, show).get('/f', jwt, show)`;
  expect((await audit(onExpress(text))).map((row) => row.split(' | ')[2])).toEqual([
    ...Array(3).fill('gets in'),
    'unknown (400)',
    '401',
    '401',
  ]);
});

test("NestJS's routes are unknown, unless middleware refuses first, and the report says why", async () => {
  const text = `require('reflect-metadata'); ${EXPRESS_STEPS}
    const { Controller, Get, Module, UseGuards } = require('@nestjs/common');
    class Users { me() { console.error('A handler ran'); } stats() {} }
    for (const [name, path] of Object.entries({ me: 'me', stats: 'admin/stats' }))
      Get(path)(Users.prototype, name, Object.getOwnPropertyDescriptor(Users.prototype, name));
    Controller()(Users); UseGuards({ canActivate: () => false })(Users);
    class App {}
    Module({ controllers: [Users] })(App);
    require('@nestjs/core').NestFactory.create(App).then((app) => app.use('/admin', auth).listen(80));`;
  expect(await audit(text)).toEqual([
    'GET | /me | unknown (auth may be in the handler) | -',
    'GET | /admin/stats | 401 | auth',
  ]);
  expect((await truecast({ 'app.cjs': text }, 'audit app.cjs')).stderr).toMatch(/^truecast: NestJS runs its guards/);
});

test('a router behind a function has unknown rows, and its handlers do not run for other routes', async () => {
  const text = `const hidden = express.Router().get('/a', show).post('/secret', show);
    app.use((req, res, next) => hidden(req, res, next)).get('/a', auth, show)`;
  expect(await audit(onExpress(text))).toEqual([
    'GET | /a | unknown (another handler) | show',
    'GET | /a | unknown (no path found) | -',
    'POST | /secret | unknown (no path found) | -',
  ]);
});

test("Express 4's own patterns get a path, also under express-async-errors", async () => {
  const text = `const Module = require('node:module'), { _resolveFilename } = Module;
    Module._resolveFilename = (name, ...rest) => /^express\\//.test(name) ? require.resolve(name.replace('express', 'express4')) : _resolveFilename(name, ...rest);
    require('express-async-errors'); const express = require('express4'); ${EXPRESS_STEPS}
    const app = express().use('/files', express.static('.')).all('/any', auth, show);
    for (const path of ['/ab?c', '/admin*', '/:id(\\\\d{4})/x+', '/f/:name.:ext(json|xml)', '/g/*/h'])
      app.get(path, async function signedIn(req, res, next) { throw Object.assign(new Error(), { status: 401 }); }, show);
    app.use((error, req, res, next) => res.sendStatus(error.status)).listen(80);`;
  expect((await audit(text)).map((row) => row.split(' | ').slice(2).join(' '))).toEqual([
    'gets in -',
    '401 auth',
    ...Array(5).fill('401 signedIn'),
  ]);
});

test("it goes through the wrapper of the app's server, and the app sees no header of the audit's", async () => {
  const text = `const app = require('express')(); ${EXPRESS_STEPS}
    app.use((req, res, next) => (/x-truecast/.test(JSON.stringify([req.headers, req.rawHeaders, req.headersDistinct])) ? res.sendStatus(400) : next()));
    app.get('/a', show).get('/b', show);
    require('node:http').createServer((req, res) => (req.url === '/a' ? res.writeHead(401).end() : app(req, res))).listen(80);`;
  expect(await audit(text)).toEqual(['GET | /a | 401 | -', 'GET | /b | gets in | -']);
});

describe.each(['express', 'koa'])("truecast's router on %s", (host) => {
  const text = `const { truecastRouter, gate } = require('@truecast/${host}'); const { z } = require('zod');
    const show = () => console.error('A handler ran');
    const signedIn = gate(async () => null, { status: 401 });
    const isAdmin = gate(() => true, { needs: [signedIn] });
    const body = z.object({ name: z.string() }).refine(show);
    const router = truecastRouter({ onInvalid: show }).guard('/api/*', [signedIn], { except: ['GET /api/status'] });
    router.get('/api/status', show).get('/api/{id:\\\\d+}', show).post('/notes', { body }, show);
    router.put('/notes', { body, needs: [isAdmin] }, show).get('/gated', (req) => false, show);`;
  const rows = [
    'GET | /api/status | gets in | -',
    'GET | /api/{id:\\d+} | 401 | signedIn',
    'POST | /notes | gets in | -',
    'PUT | /notes | 401 | signedIn',
    'GET | /gated | 403 | app.cjs',
  ];

  test('has its guards and gates run, and reaching its validation counts as open', async () => {
    expect(await audit(`${text} new (require('${host}'))().use(router).listen(80);`)).toEqual(rows);
  });

  test('is served by the command if it is only exported', async () => {
    expect(await audit(`${text} module.exports = router;`)).toEqual(rows);
  });
});

describe.each(['@koa/router', 'koa-router12', '@truecast/koa'])('on Koa with %s', (name) => {
  const app = (text) => `const Koa = require('koa'), mount = require('koa-mount');
    const { Router = require('${name}') } = require('${name}'), app = new Koa();
    const auth = (ctx, next) => (ctx.state.user ? next() : ctx.throw(401));
    const show = (ctx, next) => { console.error('A handler ran'); ctx.body = ''; };
    ${text}; module.exports = app;`;

  test('mounted apps, a last middleware that answers, and routes that hide others', async () => {
    const text = `const api = new Router().get('/users/:id', show).get('/users/me', auth, show).all('/any', auth, show);
      const admin = new Router().get('/stats', show);
      app.use(api.routes()).use(mount('/admin', new Koa().use(auth).use(admin.routes()).use(admin.allowedMethods())));
      app.use(mount('/graphql', show)).use((ctx) => show(ctx))`;
    expect(await audit(app(text))).toEqual([
      'GET | /users/:id | gets in | -',
      'GET | /users/me | unknown (another handler) | show',
      'ANY | /any | 401 | auth',
      'GET | /admin/stats | 401 | auth',
      'USE | /graphql | gets in | -',
      'USE | / | gets in | -',
    ]);
  });

  test('a guard that upper case gets round does not make a route shut', async () => {
    const text = "app.use(mount('/admin', auth)).use(new Router().get('/admin/stats', show).routes())";
    expect(await audit(app(text))).toEqual(['GET | /admin/stats | gets in | -']);
  });

  test('a refusal from behind a router for another host is unknown, until --header names the host', async () => {
    const text = app("app.use(new Router({ host: 'a.example.com' }).get('/a', show).routes()).use(auth).use(show)");
    expect(await audit(text)).toEqual(['GET | /a | unknown (401 after the route) | auth', 'USE | / | 401 | auth']);
    expect(await audit(text, '--header', 'Host: a.example.com')).toContain('GET | /a | gets in | -');
  });
});

test('it exits with 0 when every route is shut, and shows progress only on a terminal', async () => {
  const files = { 'app.cjs': onExpress("app.get('/a', auth, show)"), 'terminal.cjs': TERMINAL };
  expect(await truecast(files, 'audit app.cjs')).toMatchObject({ code: 0, stderr: '' });
  expect((await truecast(files, 'audit app.cjs', { NODE_OPTIONS: '-r ./terminal.cjs' })).stderr).toBe(
    '\r\x1b[K1 of 1 requests done\r\x1b[K',
  );
});

test('routes that never answer do not hold up the rest', async () => {
  const text = `let waiting = 0;
    for (let n = 0; n < 20; n++) app.get('/hangs/' + n, (req, res, next) => { waiting++; res.on('close', () => waiting--); }, show);
    app.get('/last', (req, res, next) => res.sendStatus(waiting === 20 ? 401 : 500), show)`;
  expect((await audit(onExpress(text))).slice(-2)).toEqual([
    'GET | /hangs/19 | unknown (no answer) | app.cjs',
    'GET | /last | 401 | app.cjs',
  ]);
});

test("a header's value is never printed, whatever the app does with it", async () => {
  const text = `app.use((req, res, next) => { console.log(req.headers, req.get('authorization').split(' ')[1]); next(); });
    app.get('/a', (req, res, next) => res.redirect('/login/' + req.get('x-key')), show)`;
  const cwd = scratch({ 'app.cjs': onExpress(text) });
  const headers = ['--header', 'Authorization: Bearer first-secret', '--header', 'x-key:other-secret'];
  for (const args of [headers, ['--header', 'Bearer first-secret'], ['--header', 'x-key:', 'other-secret']]) {
    const { code, stdout, stderr } = await node([BIN, 'audit', 'app.cjs', '--verbose', ...args], { cwd });
    expect(stdout + stderr).not.toMatch(/-secret/);
    expect([code, stderr]).toEqual(
      args === headers ? [0, expect.stringContaining("'[hidden]'")] : [2, expect.stringContaining('in quotes')],
    );
  }
});
