import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { fromRoot } from '../support/paths.ts';
import { run, succeed } from '../support/run.ts';

const TOOLS = [
  'jest29@npm:jest@29',
  'jest@30',
  'supertest',
  'esbuild',
  'webpack@5',
  'webpack-cli',
  'ts-node@10',
  'typescript@5',
];

/** Runs one app, with a controller given by name and a constraint that needs re2js, under each tool's default settings. */
export async function expectToolsToWork(project, { adapter, host, app, handler }) {
  await succeed(project, 'npm', 'install', '--no-audit', '--no-fund', ...TOOLS);
  const write = (name, text) => writeFileSync(join(project, name), text);
  const script = (path) => join(project, 'node_modules', path);
  const node = (...args) => succeed(project, process.execPath, ...args);

  mkdirSync(join(project, 'controllers'));
  write('controllers/show.js', `module.exports = ${handler};`);
  write(
    'controllers/typed.ts',
    `export default ${handler.replace(/^\((.*?)\)/, (names) => names.replace(/\w+/g, '$&: any'))};`,
  );
  const ask = (controller) => `
    const router = truecastRouter({ controllers: 'controllers' }).get('/{id:(?:\\\\d+-?)+}', '${controller}');
    new Router().get('/:id?', () => {});
    const ask = () => new Promise((resolve) => {
      const server = ${app}.use(router).listen(0, '127.0.0.1', async () => {
        resolve(await (await fetch('http://127.0.0.1:' + Object(server.address()).port + '/7')).text());
        server.close().closeAllConnections();
      });
    });`;
  const required = `const { Router, truecastRouter } = require('${adapter}'); const host = require('${host}');`;
  const imported = `import { Router, truecastRouter } from '${adapter}'; import host from '${host}';`;
  const answer = '{"id":"7"}';

  write(
    'app.test.js',
    `${required}${ask('show')}\ntest('it serves', async () => expect(await ask()).toBe('${answer}'));`,
  );
  write(
    'gates.test.js',
    `const { gate, replaceGate, truecastRouter } = require('${adapter}'); const host = require('${host}');
    const signedIn = gate(() => null, { status: 401 });
    const cookies = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
    const app = ${app}.use(truecastRouter().get('/:id', { needs: signedIn, cookies }, ${handler}));
    test.concurrent.each([[true, 200], [false, 401]])('a gate is replaced', async (result, status) => {
      await require('supertest')(replaceGate(app, signedIn, () => result)).get('/7').set('cookie', 'a=1').expect(status);
    });`,
  );
  for (const jest of ['jest29', 'jest']) await node(script(`${jest}/bin/jest.js`), 'app.test.js', 'gates.test.js');

  write('main.cjs', `${required}${ask('show')}\nask().then(console.log);`);
  write('main.mjs', `${imported}${ask('show')}\nask().then(console.log);`);
  expect(await succeed(project, fromRoot('.ci/with-node'), '22.11.0', 'node', 'main.cjs')).toBe(`${answer}\n`);

  write('main.ts', `${imported}${ask('typed')}\nask().then(console.log);`);
  write(
    'tsconfig.json',
    JSON.stringify({
      compilerOptions: {
        module: 'commonjs',
        esModuleInterop: true,
        strict: true,
        target: 'es2022',
        skipLibCheck: true,
      },
    }),
  );
  expect(await node(script('ts-node/dist/bin.js'), 'main.ts')).toBe(`${answer}\n`);

  for (const entry of ['main.cjs', 'main.mjs']) {
    await succeed(project, script('.bin/esbuild'), entry, '--bundle', '--platform=node', '--outfile=out/esbuild.cjs');
    const options = [
      '--entry',
      `./${entry}`,
      '--target',
      'node',
      '--mode',
      'production',
      '-o',
      'out',
      '--output-filename',
      'webpack.cjs',
    ];
    const { code, stdout } = await run(process.execPath, [script('webpack/bin/webpack.js'), ...options], {
      cwd: project,
      timeout: 500_000,
    });
    // Express has a warning of its own.
    expect([code, stdout.match(/^(?:WARNING|ERROR) in .*(?:truecast|re2js|regexp).*/gm)], stdout).toEqual([0, null]);
    for (const bundle of ['esbuild', 'webpack']) expect(await node(`out/${bundle}.cjs`)).toBe(`${answer}\n`);
  }
}
