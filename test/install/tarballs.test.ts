import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { rowsOf } from '../support/command.ts';
import { fromRoot } from '../support/paths.ts';
import { run, succeed } from '../support/run.ts';
import { expectCleanPackage, expectWorkingInstall, outside } from './consumer.ts';

const { version } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
const tarball = (name) => fromRoot(`tarballs/truecast-${name}-${version}.tgz`);

beforeAll(async () => {
  rmSync(fromRoot('tarballs'), { recursive: true, force: true });
  await succeed(fromRoot(''), 'npm', 'run', 'pack');
});

test.for(['core', 'express', 'koa', 'cli'])('publint and attw find no fault in %s', (name) =>
  expectCleanPackage(tarball(name)),
);

test.for([
  ['express', 5],
  ['express', 4],
  ['koa', 3],
  ['koa', 2],
])('core, one adapter and the command work with %s %i', ([host, version]) =>
  expectWorkingInstall({
    host,
    version,
    sources: [tarball('core'), tarball(host), tarball('cli')],
    adapter: `@truecast/${host}`,
    core: '@truecast/core',
    tools: version === 5,
  }),
);

const INSTALL = ['install', '--no-audit', '--no-fund'];
const ON_EXPRESS = `const app = require('express')(), show = (req, res) => res.end();
app.get('/open', show).delete('/users/:id', function auth(req, res, next) { res.sendStatus(401); }, show).listen(80);`;
const ON_KOA = `const Koa = require('koa'), Router = require('koa-router'), show = (ctx) => { ctx.body = ''; };
const router = new Router().get('/open', show).delete('/users/:id', function auth(ctx, next) { ctx.throw(401); }, show); new Koa().use(router.routes()).listen(80);`;
const ROWS = ['GET | /open | gets in | - | app.js:2', 'DELETE | /users/:id | 401 | auth (app.js:2) | app.js:2'];

/** A project that has these packages, and a function that audits its app. */
async function projectWith(app, packages) {
  const project = outside();
  onTestFinished(() => rmSync(project, { recursive: true }));
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  writeFileSync(join(project, 'app.js'), app);
  await succeed(project, 'npm', ...INSTALL, ...packages);
  // NODE_PATH would lead to this repository's own packages.
  const audit = () =>
    run(join(project, 'node_modules/.bin/truecast'), ['audit', 'app.js', '--allow-writes'], {
      cwd: project,
      env: { NODE_PATH: '' },
    });
  return { project, audit };
}

test.for([
  [['express@4.16'], ON_EXPRESS],
  [['express@5.0'], ON_EXPRESS],
  [['koa@2.7', 'koa-router@7'], ON_KOA],
])('the command alone changes nothing beside %s', async ([packages, app]) => {
  const { project, audit } = await projectWith(app, packages);
  const installed = () => JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages;
  const { '': _root, ...before } = installed();
  await succeed(project, 'npm', ...INSTALL, '--save-dev', tarball('cli'));
  const { '': _changedRoot, 'node_modules/@truecast/cli': own, ...after } = installed();
  expect([own.version, after]).toEqual([version, before]);
  const { stdout, stderr } = await audit();
  expect([rowsOf(stdout), stderr]).toEqual([ROWS, '']);
});

test("the command uses the app's own truecast, and says if that is another version", async () => {
  const app = `const app = require('@truecast/express').truecastRouter(), show = () => process.exit();
app.get('/open', show).delete('/users/:id', function auth(req, res, next) { res.sendStatus(401); }, show); require('express')().use(app).listen(80);`;
  const { project, audit } = await projectWith(app, ['express@5', ...['core', 'express', 'cli'].map(tarball)]);
  const core = join(project, 'node_modules/@truecast/core');
  const manifest = readFileSync(join(core, 'package.json'), 'utf8');
  writeFileSync(join(core, 'package.json'), manifest.replace(version, '0.0.7'));
  const says = expect.stringContaining(`The app has truecast 0.0.7, and this command is ${version}.`);
  const { stdout, stderr } = await audit();
  expect([rowsOf(stdout), stderr]).toEqual([ROWS, says]);

  // A version with no entry point for the command cannot hold its handlers back.
  rmSync(join(core, 'dist/internal.js'));
  expect(await audit()).toEqual({ code: 2, stdout: '', stderr: says });
});
