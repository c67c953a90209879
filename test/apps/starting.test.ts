// How the command starts an app, and gets its own output past it.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, found, listed, truecast } from '../support/command.ts';
import { fromRoot } from '../support/paths.ts';
import { node, run, succeed } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

const HEAD = `const app = require('express')().get('/a', () => {});
const sleep = require('node:timers/promises').setTimeout;
const late = async (time) => { await sleep(time); app.get('/b', () => {}); };\n`;
const BUSY = 'setInterval(() => {}, 100);';
const OURS = "import { truecastRouter } from '@truecast/express';";

describe('the command has all the routes of an app that', () => {
  test.each([
    ['awaits its database', `${BUSY} late(1500).then(() => app.listen(80));`],
    ['is exported before it is whole', 'module.exports = app; late(600);'],
    ['adds routes after it listens', `${BUSY} app.listen(80, () => late(300));`],
    [
      'starts another server first',
      `${BUSY} require('node:http').createServer(() => {}).listen(81); late(1500).then(() => app.listen(80));`,
    ],
    [
      'starts only as the main module',
      'if (require.main === module && !module.parent) late(1).then(() => app.listen(80));',
    ],
    [
      'is wrapped by its server',
      "late(1).then(() => require('node:http').createServer((req, res) => app(req, res)).listen(80));",
    ],
    ['loads a module whose exports are a getter', "require('./getter.cjs'); late(1);"],
    ['writes to file descriptor 1', "require('node:fs').writeSync(1, 'noise'); late(1);"],
  ])('%s', async (_, text) => {
    expect(
      await listed(
        { 'app.cjs': HEAD + text, 'getter.cjs': "Object.defineProperty(module, 'exports', { get: () => ({}) });" },
        'app.cjs',
      ),
    ).toEqual(['GET /a', 'GET /b']);
  });

  test.each([
    'process.argv[1] === import.meta.filename',
    ...(import.meta.main === undefined || Number.parseInt(process.versions.node, 10) < 24 ? [] : ['import.meta.main']),
  ])('is an ES module, and starts only if %s', async (isMain) => {
    const text = `import express from 'express'; if (${isMain}) express().get('/a', () => {}).listen(80);`;
    expect(await listed({ 'app.mjs': text }, 'app.mjs')).toEqual(['GET /a']);
  });
});

test('it fails when the time runs out, unless the export is named', async () => {
  const files = { 'app.cjs': `${HEAD}${BUSY} module.exports = app;` };
  expect(await truecast(files, 'check app.cjs --timeout 2')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('After 2 seconds the time ran out'),
  });
  expect(await listed(files, 'app.cjs --export default')).toEqual(['GET /a']);
});

test("a file that exports one of truecast's routers need not be able to start", async () => {
  const text = `module.exports = require('@truecast/koa').truecastRouter().get('/a', () => {});
    if (require.main === module) process.exit(1);`;
  expect(await listed({ 'app.cjs': text }, 'app.cjs')).toEqual(['GET /a']);
});

test.each([
  ["require('express')().get('/a', () => {}).listen(80);"],
  ["const Koa = require('koa'); new Koa().use(() => {}).listen(80);"],
])('it fails for a bundle that has the host inside it (%#)', async (text) => {
  const cwd = scratch({ 'app.cjs': text });
  await succeed(
    cwd,
    fromRoot('node_modules/.bin/rolldown'),
    'app.cjs',
    '-p',
    'node',
    '-f',
    'cjs',
    '-m',
    '-o',
    'bundle.cjs',
  );
  expect(await node([BIN, 'check', 'bundle.cjs'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('inside a bundle'),
  });
});

test.each([
  ["require('express')().use(() => {}).listen(80);", /no route that can be seen/],
  ["require('node:cluster').fork();", /forks a cluster/],
  [`${HEAD}sleep(50).then(() => { throw new Error('db is down'); });`, /db is down/],
  [`${HEAD}process.kill(process.pid, 'SIGKILL');`, /ended with SIGKILL/],
])('it fails where it has seen nothing, or not all (%#)', async (text, message) => {
  expect(await truecast({ 'app.cjs': text }, 'check app.cjs')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test("named exports stand beside the default export's fields", async () => {
  const text = `${OURS} import express from 'express';
    export const router = truecastRouter().get('/a', () => {}), openapi = { info: { title: 'Own', version: '1' } };`;
  const [withApp, withRouter] = ["express().use('/api', router)", 'router'].map((one) => ({
    'app.js': `${text} export default ${one};`,
  }));
  expect([await listed(withApp, 'app.js --export router'), await listed(withApp, 'app.js')]).toEqual([
    ['GET /a'],
    ['GET /api/a'],
  ]);
  expect(JSON.parse((await truecast(withRouter, 'openapi app.js')).stdout).info.title).toBe('Own');
});

test("a report on an exported router says that the host's routes are left out", async () => {
  const text = `${OURS} import express from 'express';
    export const router = truecastRouter().get('/a', () => {}); express().use(router).get('/b', () => {});`;
  expect(await found({ 'app.js': text }, 'app.js')).toEqual(['notice unseen /b']);
});

test('a failed write is a failure', async () => {
  const cwd = scratch({ 'app.cjs': HEAD });
  expect(await run('sh', ['-c', '"$0" "$1" routes app.cjs > /dev/full', process.execPath, BIN], { cwd })).toMatchObject(
    {
      code: 2,
      stderr: expect.stringContaining('Cannot write the output'),
    },
  );
});

test("--update keeps what was written by hand, and --check finds only the routes' own components stale", async () => {
  const app = (id) => `${OURS} import { z } from 'zod';
    const body = z.object({ at: z.object({}).meta({ id: '${id}Part' }) }).meta({ id: '${id}' });
    export default truecastRouter().post('/', { body }, () => {});`;
  const options = {
    info: { title: 'Own', version: '7' },
    servers: [{ url: '/v1' }],
    components: { schemas: { Spare: {} }, securitySchemes: { key: { type: 'http', scheme: 'basic' } } },
  };
  const write = `import router from './old.js'; import { writeFileSync } from 'node:fs';
    writeFileSync('doc.json', JSON.stringify(router.openapi(${JSON.stringify(options)})));`;
  const cwd = scratch({ 'old.js': app('Old'), 'new.js': app('New'), 'write.js': write });
  const openapi = (...args) => node([BIN, 'openapi', ...args, 'doc.json'], { cwd });
  await succeed(cwd, process.execPath, 'write.js');
  expect(await openapi('old.js', '--check')).toMatchObject({ code: 0 });
  expect(await openapi('new.js', '--check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('--update doc.json'),
  });
  await openapi('new.js', '--update');
  expect(await openapi('new.js', '--check')).toMatchObject({ code: 0 });
  const stored = JSON.parse(readFileSync(join(cwd, 'doc.json'), 'utf8'));
  expect(stored).toMatchObject(options);
  expect(Object.keys(stored.components.schemas).sort()).toEqual(['InvalidInput', 'New', 'NewPart', 'Spare']);
});

test('--update says when the title of a new document is from package.json', async () => {
  const app = `${OURS} export default truecastRouter().get('/', { responses: { 204: null } }, () => {});`;
  const cwd = scratch({
    'app.js': app,
    'titled.js': `${app} export const openapi = { info: { title: 'A', version: '1' } };`,
  });
  const notes = async (file, stored) => (await node([BIN, 'openapi', file, '--update', stored], { cwd })).stderr;
  expect(await notes('app.js', 'doc.json')).toContain('from package.json, because app.js has no export called openapi');
  expect([await notes('app.js', 'doc.json'), await notes('titled.js', 'other.json')]).toEqual(['', '']);
});

test('control and bidirectional characters never come out raw', async () => {
  const odd = 'a\u009b\u202eb';
  const text = `${OURS} const router = truecastRouter(); export default router;
    for (const name of ['${odd}', 'b']) router.get('/${odd}', { name }, () => {});`;
  const cwd = scratch({ 'app.js': text });
  const lines = ['routes', 'check', 'openapi', 'routes --json', 'check --json'].map((line) => [
    BIN,
    ...line.split(' '),
    'app.js',
  ]);
  for (const args of [...lines, ['app.js']]) {
    const { stdout, stderr } = await node(args, { cwd });
    expect(stdout + stderr).toContain('\\u202e');
    expect(stdout + stderr).not.toMatch(/[\u009b\u202e]/);
    if (args[1] === 'routes' && args[2] === '--json') expect(JSON.parse(stdout)[0].name).toBe(odd);
  }
});

describe('an app that does not finish starting', () => {
  const away = "const connect = () => sleep(20).then(() => { throw new Error('The database is away'); });";
  const start = `${HEAD}${away} connect().then(() => app.get('/open', () => {}).listen(80))`;

  test.each([
    ['sets an exit code', `${start}.catch(() => { process.exitCode = 1; });`, /exitCode to 1|without listening/],
    ['listens, but sets an exit code', `${HEAD} app.listen(80); process.exitCode = 3;`, /set process.exitCode to 3/],
    ['exits', `${start}.catch(() => process.exit(1));`, /called process.exit\(1\)/],
    ['only logs the error', `${start}.catch(console.error);`, /ended without listening/],
    ['is exported too', `${start}.catch(console.error); module.exports = app;`, /app\.cjs --export default/],
    ['leaves the error unhandled', start, /The database is away/],
  ])('and %s has its table shown as a part, and passes no check', async (_, text, message) => {
    const files = { 'app.cjs': text };
    expect(await truecast(files, 'routes app.cjs')).toMatchObject({
      code: 2,
      stdout: expect.stringMatching(/^This may be only a part.*\n\nMETHOD.*\nGET +\/a /),
      stderr: expect.stringMatching(message),
    });
    for (const line of ['check app.cjs --strict', 'openapi app.cjs'])
      expect(await truecast(files, line)).toMatchObject({ code: 2, stdout: '' });
  });

  test('is not said to have a router of another kind, if its routes come after its database', async () => {
    const text = `const app = require('express')().use(() => {});
      require('node:net').connect(1, '127.0.0.1', () => app.get('/a', () => {}).listen(80)).on('error', () => {});`;
    expect(await truecast({ 'app.cjs': text }, 'routes app.cjs --allow-host localhost')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(
        /^truecast: The app ended without listening. A connection failed \(connect ECONNREFUSED[^\n]*\n$/,
      ),
    });
  });

  test("fails too if it exports one of truecast's routers", async () => {
    const text = `${OURS} export default truecastRouter().get('/a', () => {}); setTimeout(() => { process.exitCode = 1; }, 50);`;
    expect(await truecast({ 'app.js': text }, 'check app.js --strict')).toMatchObject({ code: 2, stdout: '' });
  });

  test('gets the whole of --timeout', async () => {
    expect(
      await listed({ 'app.cjs': `${HEAD}late(6000).then(() => app.listen(80));` }, 'app.cjs --timeout 20'),
    ).toEqual(['GET /a', 'GET /b']);
  });

  test('is whole for audit if it is only exported, and merely keeps a connection open', async () => {
    expect(await truecast({ 'app.cjs': `${HEAD}${BUSY} module.exports = app;` }, 'audit app.cjs')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^METHOD/),
    });
  });
});

describe('FILE', () => {
  const TEXT = "require('express')().get('/a', () => {}).listen(80);";
  const manifest = (main) => JSON.stringify({ type: 'commonjs', main });

  test.each([
    ['src/bin/server', 'src/bin/server.js'],
    ['src/bin/server', 'src/bin/server.ts'],
    ['src', 'src/index.js'],
    ['bin/www', 'bin/www'],
  ])('%s leads to %s, as an argument and as the main of package.json', async (name, file) => {
    const files = { 'package.json': manifest(name), [file]: TEXT };
    for (const line of [name, '', '.']) expect(await listed(files, line)).toEqual(['GET /a']);
    expect((await truecast(files, 'explain GET /a')).stdout).toMatch(/^Route +GET \/a/);
  });

  test.each([
    [undefined, /Name the file that starts the app/],
    ['dist/main.js', /no file .*dist\/main\.js, which is the main of package.json/],
  ])('is asked for if the main is %s', async (main, message) => {
    expect(await truecast({ 'package.json': manifest(main) }, 'routes')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });

  const COMMON_JS =
    "const app: any = require('express')(); if (require.main === module) app.get('/a', () => {}).listen(80);";

  test('may be a .cts file, with tsx', async () => {
    expect(await listed({ 'app.cts': COMMON_JS }, 'app.cts')).toEqual(['GET /a']);
  });

  test.runIf(process.features.typescript).each([
    ['app.cts', COMMON_JS],
    ['app.ts', COMMON_JS],
    ['app.ts', "import express from 'express'; express().get('/a', (): void => {}).listen(80);"],
    ['app.ts', "import express from 'express'; await 1; express().get('/a', (): void => {}).listen(80);"],
  ])('may be TypeScript whose types Node strips: %s (%#)', async (file, text) => {
    const env = { NODE_OPTIONS: '--experimental-strip-types' };
    const { stdout, stderr } = await truecast({ 'package.json': '{}', [file]: text }, `routes ${file}`, env);
    expect(stdout, stderr).toMatch(/GET +\/a /);
  });

  test('is compiled by a loader that is given with -r, which can emit decorator metadata', async () => {
    const compilerOptions = {
      module: 'commonjs',
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      esModuleInterop: true,
    };
    const files = {
      'package.json': manifest(),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'server.ts': `import 'reflect-metadata'; import express from 'express';
        const Column = (target: object, key: string) => {};
        class User { @Column name: string; }
        const auth = () => (req, res, next) => next();
        if (require.main === module)
          express().get('/' + Reflect.getMetadata('design:type', User.prototype, 'name').name, auth(), () => {}).listen(80);`,
    };
    const { stdout, stderr } = await truecast(files, 'routes server', {
      NODE_OPTIONS: '-r ts-node/register/transpile-only',
    });
    expect(stdout, stderr).toMatch(/GET +\/String +- +auth\(…\) +anonymous +server\.ts:6/);
  });
});
