import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { fromRoot } from '../support/paths.ts';
import { run, succeed } from '../support/run.ts';
import { expectToolsToWork } from './tools.ts';

const HOSTS = {
  express: {
    other: 'koa',
    app: 'host()',
    handler: '(req, res) => res.json({ id: req.route.id })',
    moving: '(req, res) => res.json(req.params.id)',
    served: '',
  },
  koa: {
    other: 'express',
    app: 'new host()',
    handler: '(ctx) => { ctx.body = { id: ctx.route.id }; }',
    moving: '(ctx) => ctx.params.id.length',
    served: '.routes()',
  },
};

/** A directory from which nothing in the checkout resolves. The caller removes it. */
export const outside = () => mkdtempSync(join(tmpdir(), 'truecast-'));

export async function expectCleanPackage(tarball) {
  const bin = (name) => fromRoot(`test/node_modules/.bin/${name}`);
  await succeed(tmpdir(), bin('publint'), 'run', '--strict', tarball);
  await succeed(tmpdir(), bin('attw'), tarball);
}

/** Installs into an empty project, and uses the result in every way that the README promises. */
export async function expectWorkingInstall({ host, version, sources, adapter, core, tools }) {
  const { other, app, handler, moving, served } = HOSTS[host];
  const project = outside();
  onTestFinished(() => rmSync(project, { recursive: true }));
  const write = (name, text) => writeFileSync(join(project, name), text);

  write('package.json', '{ "private": true }');
  const peers = [`${host}@${version}`, `@types/${host}@${version}`, '@types/node@20'];
  await succeed(project, 'npm', 'install', '--no-audit', '--no-fund', ...sources, ...peers);
  expect(existsSync(join(project, 'node_modules', other))).toBe(false);

  const imports = { '{ truecastRouter, PathError }': adapter, '{ PathError as CorePathError }': core, host };
  const lines = (line) => Object.entries(imports).map(line).join('\n');
  const esm = lines(([names, from]) => `import ${names} from '${from}';`);
  const cjs = lines(([names, from]) => `const ${names.replace(' as', ':')} = require('${from}');`);
  const routes = `const router = truecastRouter().get('/users/{id:\\\\d+}', ${handler});`;
  const serve = `
    const server = ${app}.use(router).listen(0, '127.0.0.1', async () => {
      const answer = await fetch('http://127.0.0.1:' + server.address().port + '/users/7');
      console.log(await answer.text(), 'one core:', PathError === CorePathError);
      process.exit();
    });`;
  for (const [file, head] of Object.entries({ 'app.mjs': esm, 'app.cjs': cjs })) {
    write(file, `${head}\n${routes}\n${serve}`);
    expect(await succeed(project, process.execPath, file)).toBe('{"id":"7"} one core: true\n');
  }

  const misspelt = `// @ts-expect-error\nrouter.get('/posts/:slug', ${handler});`;
  const moved = `import { Router } from '${adapter}';\n${app}.use(new Router().guard('/a', [() => true]).get('/:id', ${moving})${served});`;
  const validated = `declare const body: { '~standard': { version: 1; validate(value: unknown): unknown; types?: { output: { size: number } } } };
    router.post('/', { body }, (one) => one.valid.body.size).put('/:id', { body }, (one) => one.route.id, (one) => one.valid.body.size);`;
  for (const file of ['typed.mts', 'typed.cts', 'typed.ts'])
    write(file, `${esm}\n${routes}\n${misspelt}\n${app}.use(router);\n${moved}\n${validated}`);
  const compile = (bin, files, options) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      esModuleInterop: true,
      target: 'es2022',
      types: ['node'],
      ...options,
    };
    write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
    return run(process.execPath, [bin, '--pretty', 'false'], { cwd: project, timeout: 500_000 });
  };
  const [seven, five] = ['node_modules/typescript', 'test/node_modules/typescript5'].map((one) =>
    fromRoot(`${one}/bin/tsc`),
  );
  for (const bin of [seven, five])
    expect(await compile(bin, ['typed.mts', 'typed.cts'], { module: 'nodenext' })).toMatchObject({ code: 0 });
  for (const bin of [five, fromRoot('test/node_modules/typescript50/bin/tsc')]) {
    for (const module of ['commonjs', 'node16']) {
      // The newest @types/node has its own faults under the oldest compiler.
      const { stdout } = await compile(bin, ['typed.ts', ...(module === 'node16' ? ['typed.mts'] : [])], { module });
      expect(stdout.split('\n').filter((line) => /^(?:typed|error|node_modules\/@?truecast)/.test(line))).toEqual([]);
    }
  }

  write(
    'both.mjs',
    `
    import assert from 'node:assert/strict';
    import { createRequire } from 'node:module';
    import * as imported from '${adapter}';
    const required = createRequire(import.meta.url)('${adapter}');
    assert.deepEqual({ ...imported }, { ...required });
    assert.throws(() => required.truecastRouter().get('/{', () => {}), imported.PatternError);
    console.log(imported.truecastRouter().use('/a', required.truecastRouter().get('/b', () => {})).routes()[0].pattern);`,
  );
  expect(await succeed(project, process.execPath, 'both.mjs')).toBe('/a/b\n');
  if (tools) await expectToolsToWork(project, { adapter, host, app, handler });

  write('routes.mjs', `${esm}\n${routes}\nexport default router;`);
  const table = await succeed(project, join(project, 'node_modules/.bin/truecast'), 'routes', 'routes.mjs');
  expect(await succeed(project, join(project, 'node_modules/.bin/truecast'), '--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(table).toMatch(/GET +\/users\/\{id:\\d\+\} .*routes\.mjs:4/);
}
