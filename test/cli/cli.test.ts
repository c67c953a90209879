import { describe, expect, test } from 'vitest';
import { open, truecast } from '../support/command.ts';
import { listen } from '../support/hosts.ts';

const IMPORT = "import { truecastRouter } from '@truecast/express';";
const APP = `${IMPORT}
export const router = truecastRouter();
const requireAuth = () => true;
router.group('/users', () => router.get('/users/:id', { name: 'user' }, () => {}), [requireAuth]);
router.map(['GET', 'PUT'], '/*', { public: true }, function page() {});
console.log('noise');
`;
const HIDING = `${APP}router.get('/late', () => {});`;

describe('the truecast command', () => {
  test("routes prints an aligned table, with no colour in a pipe and the module's output set aside", async () => {
    expect(await truecast({ 'app.js': APP }, 'routes app.js', { FORCE_COLOR: '1', NO_COLOR: undefined })).toEqual({
      code: 0,
      stdout:
        'METHOD   PATTERN     NAME  MIDDLEWARE   HANDLER    SOURCE\n' +
        'GET      /users/:id  user  requireAuth  anonymous  app.js:4\n' +
        'GET|PUT  /*          -     -            page       app.js:5\n',
      stderr: '',
    });
  });

  test('what the app prints is shown with --verbose, or if it fails to start', async () => {
    expect((await truecast({ 'app.js': APP }, 'routes app.js --verbose')).stderr).toBe('noise\n');
    const { stderr } = await truecast({ 'app.js': `${APP}process.stdout.write('last'); throw 7;` }, 'routes app.js');
    expect(stderr).toMatch(/^noise\nlast\ntruecast: Cannot load/);
  });

  test('it has colour on a terminal', async () => {
    const terminal = 'Object.assign(process.stdout, { isTTY: true, hasColors: () => true })';
    const files = { 'app.js': APP, 'terminal.cjs': terminal };
    expect((await truecast(files, 'routes app.js', { NODE_OPTIONS: '-r ./terminal.cjs' })).stdout).toContain(
      '\x1b[1mMETHOD',
    );
  });

  test('explain prints the winner, its captures, its middleware and what it hid', async () => {
    expect((await truecast({ 'app.js': APP }, 'explain app.js get /users/a%C2%9Bb')).stdout).toBe(
      'Route       GET /users/:id (app.js:4)\n' +
        'Captures    id = "a\\x9bb"\n' +
        'Middleware  requireAuth\n' +
        'Handler     anonymous\n' +
        'Hides       GET|PUT /* (app.js:5)\n',
    );
  });

  test('check exits with 1 on a warning only, and says it once', async () => {
    expect(await truecast({ 'app.js': APP }, 'check app.js')).toMatchObject({
      code: 0,
      stdout: '2 routes: 0 warnings, 0 notices\n',
    });
    const { code, stdout, stderr } = await truecast({ 'app.js': HIDING }, 'check app.js --verbose');
    expect([code, stderr]).toEqual([1, 'noise\n']);
    expect(stdout).toMatch(/^warning unreachable\n {2}GET \/late \(app\.js:7\) is never reached: .*\(app\.js:5\)/);
    const throwing = HIDING.replace('truecastRouter()', "truecastRouter({ onProblem: 'throw' })");
    expect((await truecast({ 'app.js': throwing }, 'check app.js')).code).toBe(1);
  });

  test.each([
    ['routes app.js', [{ pattern: '/users/:id' }, { pattern: '/*' }, { pattern: '/late' }]],
    ['explain app.js POST /users', { route: null, middleware: ['requireAuth'] }],
    ['check app.js', [{ kind: 'unreachable', pattern: '/late' }]],
  ])('%s --json prints the data', async (line, data) => {
    expect(JSON.parse((await truecast({ 'app.js': HIDING }, `${line} --json`)).stdout)).toMatchObject(data);
  });

  test('a long table is printed whole', async () => {
    const many = `${APP}for (let n = 0; n < 5000; n++) router.post('/' + n, () => {});`;
    expect((await truecast({ 'app.js': many }, 'routes app.js')).stdout.split('\n')).toHaveLength(5004);
  });

  test('it exits though the module starts a server, even on a port that is taken', async () => {
    const { port } = await listen(() => {});
    const server = `${APP}import express from 'express';
      await new Promise((resolve) => express().use(router).listen(${port}, '127.0.0.1', resolve));`;
    expect((await truecast({ 'app.js': server }, 'check app.js')).code).toBe(0);
  });

  const two = `${IMPORT} export const a = truecastRouter().get('/a', () => {}), b = truecastRouter().get('/b', () => {});`;
  const required = "require('@truecast/koa').truecastRouter().get('/b', () => {})";

  test.each([
    ['app.cjs', `module.exports = ${required}`, ''],
    ['app.cjs', `module.exports = Object.freeze({ site: ${required} })`, ''],
    ['app.js', two, '--export b'],
    ['app.js', `${two} export default b;`, ''],
  ])('it finds the router (%#)', async (file, text, flags) => {
    expect((await truecast({ [file]: text }, `routes ${file} ${flags}`)).stdout).toContain('/b');
  });

  const files = {
    'users.cjs':
      "module.exports = require('@truecast/express').Router().get('/:id', function show() {}).get('/me', () => {});",
    'api.cjs': "module.exports = require('@truecast/express').Router().use('/users', require('./users.cjs'));",
    'health.cjs': "module.exports = require('@truecast/express').Router().get('/up', () => {});",
    'app.cjs': "module.exports = require('express')().use('/api', require('./api.cjs')).use(require('./health.cjs'));",
    'server.cjs': "require('./app.cjs').listen(80);",
    'late.cjs': "setTimeout(() => require('./server.cjs'), 400);",
    'factory.cjs': "exports.build = async () => require('./app.cjs');",
  };

  test.each(['app.cjs', 'server.cjs', 'late.cjs', 'factory.cjs --call build'])(
    'it reports on the whole app that %s makes',
    async (file) => {
      const { stdout } = await truecast(files, `routes ${file}`);
      expect(stdout.match(/^The router of .*|^GET +\S+/gm)).toEqual([
        'GET     /api/users/:id',
        'GET     /api/users/me',
        'GET     /up',
      ]);
      expect(await truecast(files, `check ${file}`)).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/users\/me \(users.cjs:1/),
      });
    },
  );

  test("it lists a Koa Router's routes once, though they are nested", async () => {
    const app = `const { Router } = require('@truecast/koa');
      const inner = new Router({ prefix: '/b' }).get('one', '/:id', function show() {});
      module.exports = new (require('koa'))().use(new Router().use('/a', inner.routes()).routes());`;
    expect((await truecast({ 'app.cjs': app }, 'routes app.cjs')).stdout.split('\n').slice(1)).toEqual([
      'GET     /a/b/:id  one   -           show     app.cjs:2',
      '',
    ]);
  });

  test('routes also lists the guards and the empty groups', async () => {
    const app = `${APP}router.guard('/api/*', [requireAuth], { except: ['POST /api/login'] }).group('/*', () => {}, [function log() {}]);`;
    expect((await truecast({ 'app.js': app }, 'routes app.js')).stdout.split('\n\n')[1]).toBe(
      'KIND   PREFIX  EXCEPT           MIDDLEWARE   SOURCE\n' +
        'guard  /api/*  POST /api/login  requireAuth  app.js:7\n' +
        'group  /*      -                log          app.js:7\n',
    );
  });

  test.each([
    ['POST /items/7', /another method: GET, HEAD\. The request gets 405/],
    ['GET /Items/7', /GET \/items\/\S+ \(app.js:2\) differs only in letter case/],
    ['GET /items/7/', /matches without the trailing slash/],
    ['GET /items/x', /The constraint \\d\+ does not match "x"/],
    ['GET /api/v1/items/7', /matches without \/api\/v1\. If the app mounts/],
  ])('explain gives the near miss of %s', async (request, reason) => {
    const app = `${IMPORT}\nexport default truecastRouter({ strict: true, allowedMethods: true }).get('/items/{id:\\\\d+}', () => {});`;
    expect((await truecast({ 'app.js': app }, `explain app.js ${request}`)).stdout).toMatch(reason);
  });

  test('a syntax error in a file that the app imports has its line, and nothing runs twice', async () => {
    const files = {
      'app.js': "import './noisy.js'; import './broken.js';",
      'noisy.js': "console.log('ran')",
      'broken.js': '\n\nlet a = ;',
    };
    const { stderr } = await truecast(files, 'routes app.js --verbose');
    expect(stderr).toMatch(/broken\.js:3\n/);
    expect(stderr).not.toContain('ran');
  });

  test('--version prints the version', async () => {
    expect(await truecast({}, '--version')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
    });
  });

  test('openapi prints the document, and --check shows how a stored one is stale', async () => {
    const app = `${APP}export const openapi = { info: { title: 'Users', version: '2' } };`;
    const { stdout, stderr } = await truecast({ 'app.js': app }, 'openapi app.js');
    expect(JSON.parse(stdout)).toMatchObject({ info: { title: 'Users' }, paths: { '/users/{id}': {} } });
    expect(stderr).toContain('truecast: GET|PUT /*: A wildcard');

    const line = 'openapi app.js --check openapi.json';
    const saved = `\ufeff${stdout.replaceAll('\n', '\r\n')}`;
    for (const encoding of ['utf8', 'utf16le']) {
      const files = { 'app.js': APP, 'openapi.json': Buffer.from(saved, encoding) };
      expect(await truecast(files, line)).toMatchObject({ code: 0 });
    }
    const stale = await truecast({ 'app.js': `${app}router.post('/users', () => {});`, 'openapi.json': stdout }, line);
    expect(stale).toMatchObject({ code: 1, stdout: expect.stringMatching(/is stale.*\n\+ paths \/users: \{"post"/) });
    expect(await truecast({ 'app.js': app, 'openapi.json': '{' }, line)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/as JSON/),
    });
  });

  test('it loads TypeScript the way that --help says, with the lines of the source', async () => {
    expect(await truecast({}, '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('NODE_OPTIONS="--import tsx"'),
    });
    const files = { 'app.ts': `enum Unused {}\n\n${APP}` };
    expect((await truecast(files, 'routes app.ts')).stdout).toContain('app.ts:6');
    expect((await truecast(files, 'routes app.ts', { NODE_OPTIONS: '--import tsx' })).stdout).toContain('app.ts:6');
  });

  test.each([
    ['', APP, /Name a command/],
    ['list app.js', APP, /no command "list"/],
    ['routes app.js --jsn', APP, /Unknown option '--jsn'. See truecast --help/],
    ['explain app.js GET', APP, /Write: truecast explain FILE METHOD PATH/],
    ['explain app.js /users GET', APP, /must start with a slash/],
    ['explain app.js GET /a/../b', APP, /refused with 400/],
    ['routes other.js', APP, /There is no file .*other\.js/],
    ['routes app.js', 'export default {}', /exports no router.*export default router/],
    ['routes app.js --export c', two, /no router c\. Its exports are: a, b/],
    ['openapi app.js', two, /choose it with --export/],
    ['check app.js', `${APP}process.exit(0);`, /called process\.exit\(0\)/],
    ['check app.js', `${APP}try { process.exit(); } catch {}`, /called process\.exit\(\)/],
    ['routes app.js', `${IMPORT}\nexport const build = () => truecastRouter();`, /add --call build/],
    ['routes app.js --allow-host localhost:5432', APP, /--allow-host takes a name with no port/],
    ['routes app.js --allow-writes', APP, /--allow-writes goes with audit/],
    ['routes app.js --without auth', APP, /Unknown option '--without'/],
    ['routes app.js --call make', APP, /exports no function make/],
    ['routes app.js', `${APP}\nconst x = ;`, /app\.js:8\n.*SyntaxError/s],
    ['routes app.js --check a.json', APP, /--check goes with openapi/],
    ['routes app.js', `${IMPORT}\ntruecastRouter().get('/a*', () => {})`, /Write this instead: \/a\/\*\n.*app\.js:2/s],
    ['routes app.js', 'await new Promise(() => {})', /still waiting/],
  ])('"%s" fails with a clear error (%#)', async (line, text, message) => {
    const { code, stdout, stderr } = await truecast({ 'app.js': text }, line);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
  });

  test("an error that truecast throws at start-up has only the app's lines in its stack", async () => {
    const { stderr } = await truecast(
      { 'app.js': `${IMPORT}\ntruecastRouter().get('/a*', () => {})` },
      'routes app.js',
    );
    expect(stderr.match(/^\s+at .*/gm)).toEqual([expect.stringContaining('app.js:2')]);
  });
});

test.each(['[]', '[(req, res, next) => next()]'])('audit passes over the exported array %s', async (array) => {
  const app = `import express from 'express';
    export const list = ${array};
    export const app = express().get('/x', (req, res) => res.end());`;
  expect(await open({ 'app.js': app }, 'app.js')).toEqual(['GET /x']);
});
