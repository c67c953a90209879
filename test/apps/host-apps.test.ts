// The command on apps that import nothing of truecast.

import { describe, expect, test } from 'vitest';
import { found, listed, open, truecast } from '../support/command.ts';

const STEPS = `function requireLogin(req, res, next) { return req.user ? next() : res.sendStatus(401); }
function show(req, res) { res.end(); }`;
const KOA_STEPS = `function requireLogin(ctx, next) { return ctx.state.user ? next() : ctx.throw(401); }
function show(ctx) { ctx.body = ''; }`;

/** The same program in each kind of module. */
const kindsOf = (imports, text) => {
  const lines = (line) => Object.entries(imports).map(line).join(' ');
  const esm = `${lines(([name, from]) => `import ${name} from '${from}';`)}\n${text}`;
  const cjs = `${lines(([name, from]) => `const ${name} = require('${from}');`)}\n${text}`;
  return Object.entries({ 'app.cjs': cjs, 'app.mjs': esm, 'app.ts': `${esm}\nenum Unused {}` });
};

describe.each(['express', 'express4'])('an app on %s', (express) => {
  const head = `const express = require('${express}');\n${STEPS}\nconst app = express();\n`;
  const app = (text) => ({ 'app.cjs': `${head}${text}\napp.listen(80);` });
  const whole = `${STEPS}
    const app = express(), admin = express();
    app.use('/users', express.Router().get('/:id', show));
    app.use('/users', express.Router().get('/me', show).put('/:id', requireLogin, show));
    admin.get('/open', show).use(requireLogin).get('/stats', show);
    app.use('/admin', admin);
    app.all('/private/:page', requireLogin);
    app.get('/private/a', show).all('/any', show).listen(80);`;

  test.each(kindsOf({ express }, whole))('is one table in %s, with its own lines', async (file, text) => {
    const files = { [file]: text };
    const { stdout } = await truecast(files, `routes ${file}`);
    expect(
      stdout
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => line.replace(/ +/g, ' ')),
    ).toEqual([
      `GET /users/:id - - show ${file}:5`,
      `GET /users/me - - show ${file}:6`,
      `PUT /users/:id - requireLogin show ${file}:6`,
      `GET /admin/open - - show ${file}:7`,
      `GET /admin/stats - requireLogin show ${file}:7`,
      `ANY /private/:page - - requireLogin ${file}:9`,
      `GET /private/a - - show ${file}:10`,
      `ANY /any - - show ${file}:10`,
    ]);
    expect(await found(files, file)).toEqual(['warning unreachable /users/me']);
    expect(await open(files, file)).toEqual(['GET /users/:id', 'GET /admin/open', 'ANY /any']);
  });

  const everything = express === 'express' ? '/{*all}' : '*';
  const under = express === 'express' ? '/admin/*rest' : '/admin/*';
  const optional = express === 'express' ? '/user/:id{/:op}' : '/user/:id/:op?';

  test('middleware that is declared as a route, and a 405, are no findings', async () => {
    const files = app(`const pass = (req, res, next) => next();
      app.all('${everything}', pass).all('${under}', requireLogin).get('${optional}', pass);
      app.get('/user/:id', show).get('/user/:id/edit', show).get('/admin/a/:b', show).post('/a', pass).post('/a', show);
      for (const verb of ['all', 'post', 'put']) app[verb]('/a', (req, res) => res.sendStatus(405));`);
    expect(await truecast(files, 'check app.cjs --strict')).toMatchObject({ code: 0 });
  });

  test('a route that a wrapped handler hides is a notice that says what to do, and stays in the document', async () => {
    const files = app(`const wrap = (handle) => (req, res, next) => Promise.resolve(handle(req, res, next)).catch(next);
      app.get('/:id', wrap(show)).get('/me', show).get('${everything}', show).get('/late/x', show);`);
    expect(await found(files, 'app.cjs')).toEqual(['notice unreachable /me', 'warning unreachable /late/x']);
    expect((await truecast(files, 'check app.cjs')).stdout).toMatch(
      /GET \/me \(app.cjs:6\) is hidden: .* Move it above/,
    );
    expect(JSON.parse((await truecast(files, 'openapi app.cjs')).stdout).paths).toHaveProperty('/me');
  });

  test('audit follows the order, the methods and a skip', async () => {
    const files = app(`app.use('/late', express.Router().get('/', show)).use('/late', requireLogin);
      app.use(/^\\/re/, requireLogin).get('/re/a', show).post('${under}', requireLogin).get('/admin/a', show).post('/admin/a', show);
      app.get('/skip', (req, res, next) => next('route'), requireLogin, show).get('/skip', show);
      app.use('/:org/b', requireLogin).get('/a/b/c', show).get('/:x/:y/d', show);`);
    expect(await open(files, 'app.cjs')).toEqual([
      'GET /late',
      'GET /re/a',
      'GET /admin/a',
      'GET /skip',
      'GET /:x/:y/d',
    ]);
  });

  test('its patterns are read by its own version', async () => {
    for (const from of [express, '@truecast/express']) {
      const files = app(`app.use(require('${from}').Router().get('/a{1}', show).get('/a1', show));`);
      const { stdout } = await truecast(files, 'explain app.cjs GET /a1 --json');
      expect(JSON.parse(stdout).route.pattern).toBe(express === 'express' ? '/a{1}' : '/a1');
    }
  });

  test("truecast's routers are among its own, and no guard is taken to cover what it does not", async () => {
    const files = app(`const { truecastRouter, Router } = require('@truecast/express');
      app.get('/api/before', show).use(Router().get('/api/sibling', show));
      const ours = truecastRouter().use('/old', express.Router().get('/early', show)).get('/{id:\\\\d+}', show);
      app.use('/api', ours.guard('/*', [requireLogin]).use('/old', express.Router().get('/late', show)));
      app.get('/api/after', show);`);
    expect(await listed(files, 'app.cjs')).toHaveLength(6);
    const routes = JSON.parse((await truecast(files, 'routes app.cjs --json')).stdout);
    const unguarded = routes.flatMap(({ pattern, middleware }) => (middleware.length > 0 ? [] : `GET ${pattern}`));
    expect([unguarded, await open(files, 'app.cjs')]).toEqual(Array(2).fill(['GET /api/before', 'GET /api/sibling']));
    expect(await found(files, 'app.cjs')).toEqual([]);
  });

  test('a router that cannot be seen is said, and the report does not pass', async () => {
    const files = app(`const hidden = express.Router().get('/secret', show);
      app.get('/', requireLogin, show).use((req, res, next) => hidden(req, res, next));`);
    const says = expect.stringMatching(/only a part of the app.*\/secret \(app.cjs:5\)/);
    expect(await truecast(files, 'check app.cjs')).toMatchObject({ code: 1, stdout: says });
    expect(await truecast(files, 'audit app.cjs')).toMatchObject({ code: 1, stderr: says });
    for (const command of ['routes', 'openapi'])
      expect((await truecast(files, `${command} app.cjs`)).stderr).toEqual(says);
  });

  test.each([
    [undefined, ['/api/a', '/up']],
    [[{ url: 'https://example.com/api/' }], ['/a', '/up']],
  ])('the document has the mount once (%#)', async (servers, paths) => {
    const files = app(`app.use('/api', express.Router().get('/a', show)).use(express.Router().get('/up', show));
      exports.openapi = { info: { title: 'A', version: '1' }, servers: ${JSON.stringify(servers)} };`);
    const document = JSON.parse((await truecast(files, 'openapi app.cjs')).stdout);
    expect(Object.keys(document.paths)).toEqual(paths);
    expect(document.paths['/up'].servers).toEqual(servers && [{ url: 'https://example.com' }]);
  });
});

describe.each(['koa-router7', 'koa-router12', 'koa-router13', 'koa-router14', '@koa/router'])(
  'an app on %s',
  (Router) => {
    const imports = {
      Koa: Router === 'koa-router7' ? 'koa2' : 'koa',
      Router,
      mount: 'koa-mount',
      compose: 'koa-compose',
    };
    const whole = `${KOA_STEPS}
    const users = new Router({ prefix: '/users' }).get('/:id', show);
    const more = new Router().get('/users/me', show).put('/users/:id', compose([requireLogin, show]));
    const notes = new Router().get('/', show).use(requireLogin).get('/:id', show);
    const api = new Router({ prefix: '/api' }).use('/notes', notes.routes()).use('/keys', requireLogin);
    api.get('/keys/a', show).all('/any', show);
    const admin = new Koa().use(requireLogin).use(new Router().get('/stats', show).routes());
    const app = new Koa().use(compose([users.routes(), more.routes()])).use(api.routes()).use(api.allowedMethods());
    app.use(mount('/admin', admin)).use(new Router().get('/up', show).routes()).listen(80);`;

    test.each(kindsOf(imports, whole).slice(0, Router === '@koa/router' ? 3 : 2))(
      'is one table in %s',
      async (file, text) => {
        const files = { [file]: text };
        const routes = JSON.parse((await truecast(files, `routes ${file} --json`)).stdout);
        expect(
          routes.map(
            ({ pattern, middleware, source }) => `${pattern.replace(/\/$/, '')} ${middleware} ${source.split(file)[1]}`,
          ),
        ).toEqual([
          '/users/:id  :4',
          '/users/me  :5',
          '/users/:id requireLogin :5',
          '/api/notes  :6',
          '/api/notes/:id requireLogin :6',
          '/api/keys/a requireLogin :8',
          '/api/any  :8',
          expect.stringMatching(/^\/admin\/stats .*,requireLogin :9$/),
          expect.stringMatching(/^\/up \S* :11$/),
        ]);
        expect(await found(files, file)).toEqual(['warning unreachable /users/me']);
        const bare = routes.filter(({ middleware }) => !middleware.includes('requireLogin'));
        expect(bare.map(({ methods, pattern }) => `${methods} ${pattern}`).join()).toMatch(
          /^GET \/users\/:id,GET \/users\/me,GET \/api\/notes\/?,\* \/api\/any,GET \/up$/,
        );
      },
    );

    test('the middleware that is listed agrees with what the app really runs', async () => {
      const declarations = [
        "new Router().use('/', requireLogin)",
        "new Router().use('/a/', requireLogin)",
        "new Router().use('/b', requireLogin)",
        "new Router({ prefix: '/:org' }).use(requireLogin)",
        "new Router({ prefix: '/a' }).use(requireLogin)",
        'new Router({ exclusive: true }).use(requireLogin)',
      ];
      const [[, text]] = kindsOf(
        imports,
        `${KOA_STEPS}
      const app = new Koa();
      const routers = [${declarations}];
      routers.forEach((router, at) => app.use(router.get('/a/r' + at, show).routes()));
      app.listen(0, '127.0.0.1', async function () {
        const paths = routers.map((router) => router.stack.at(-1).path);
        const get = (path) => fetch('http://127.0.0.1:' + this.address().port + path.replace(':org', 'x'), { headers: { connection: 'close' } });
        const answers = await Promise.all(paths.map(get));
        console.log(JSON.stringify(paths.filter((_, at) => answers[at].ok)));
      });`,
      );
      const { stdout, stderr } = await truecast(
        { 'app.cjs': text },
        'routes app.cjs --json --verbose --allow-host localhost',
      );
      const bare = JSON.parse(stdout).filter(({ middleware }) => middleware.length === 0);
      expect(bare.map(({ pattern }) => pattern)).toEqual(JSON.parse(/^\[.*\]$/m.exec(stderr)));
    });
  },
);

test("Express 4's star after a text covers what begins with that", async () => {
  const text = `${STEPS} require('express4')().all('/admin*', requireLogin).get('/admin/:id', show).get('/:other', show).put('/', requireLogin, show);`;
  expect(await open({ 'app.cjs': text }, 'app.cjs')).toEqual(['GET /:other']);
});

test("NestJS's middleware, which it declares as routes, is no finding", async () => {
  const text = `require('reflect-metadata');
    const { Controller, Get, Module } = require('@nestjs/common');
    class Users { me() {} one() {} }
    for (const [name, path] of Object.entries({ me: 'me', one: ':id' }))
      Get(path)(Users.prototype, name, Object.getOwnPropertyDescriptor(Users.prototype, name));
    Controller('users')(Users);
    class App { configure(consumer) { consumer.apply((req, res, next) => next()).forRoutes(Users); } }
    Module({ controllers: [Users] })(App);
    require('@nestjs/core').NestFactory.create(App).then((app) => app.listen(80));`;
  expect(await found({ 'app.cjs': text }, 'app.cjs')).toEqual([]);
});

test('a router of another kind is said', async () => {
  const text = `const other = Object.assign((req, res, next) => next(), { stack: [{}], handle() {} });
    require('express')().get('/', () => {}).use('/other', other).listen(80);`;
  expect(await found({ 'app.cjs': text }, 'app.cjs')).toEqual(['notice unseen /other']);
});

describe('a real package', () => {
  test.each([
    [
      'NestJS',
      `require('reflect-metadata');
      const { Controller, Get, Module } = require('@nestjs/common');
      class Users { one() {} me() {} stats() {} }
      for (const [name, path] of Object.entries({ one: 'users/:id', me: 'users/me', stats: 'admin/stats' }))
        Get(path)(Users.prototype, name, Object.getOwnPropertyDescriptor(Users.prototype, name));
      Controller()(Users);
      class App {}
      Module({ controllers: [Users] })(App);
      (async () => {
        const app = await require('@nestjs/core').NestFactory.create(App);
        await app.use('/admin', requireLogin).listen(80);
      })();`,
      [],
    ],
    [
      'Feathers',
      `const express = require('@feathersjs/express');
      const app = express(require('@feathersjs/feathers').feathers());
      app.use('/admin', requireLogin).get('/admin/stats', show).get('/users/:id', show).get('/users/me', show);
      app.listen(80);`,
      ['GET /users/:id'],
    ],
    [
      'express-ws',
      `const app = require('express4')();
      require('express-ws')(app);
      app.use('/admin', requireLogin).get('/admin/stats', show).get('/users/:id', show).get('/users/me', show);
      app.ws('/chat', () => {});
      app.listen(80);`,
      ['GET /users/:id', 'GET /chat/.websocket'],
    ],
  ])('%s shows its dead route, and those that are known to be open', async (_, text, expected) => {
    const files = { 'app.cjs': `${STEPS}\n${text}` };
    const { code, stdout } = await truecast(files, 'check app.cjs --strict');
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/^\w+ unreachable\n {2}GET \/users\/me \(app\.cjs:\d+\)[^\n]*\n\n\d routes/),
    ]);
    expect(await open(files, 'app.cjs')).toEqual(expected);
  });
});
