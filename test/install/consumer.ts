import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { COMPILERS } from '../support/compile.ts';
import { fromRoot } from '../support/paths.ts';
import { run } from '../support/run.ts';

const HOSTS = {
  express: { other: 'koa', app: 'host()', handler: '(req, res) => res.json({ id: req.route.id })' },
  koa: { other: 'express', app: 'new host()', handler: '(ctx) => { ctx.body = { id: ctx.route.id }; }' },
};

export async function succeed(cwd, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, { cwd, timeout: 500_000 });
  expect(code, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A directory from which nothing in the checkout resolves. The caller removes it. */
export const outside = () => mkdtempSync(join(tmpdir(), 'truecast-'));

export async function expectCleanPackage(tarball) {
  const bin = (name) => fromRoot(`test/node_modules/.bin/${name}`);
  await succeed(tmpdir(), bin('publint'), 'run', '--strict', tarball);
  await succeed(tmpdir(), bin('attw'), '--profile', 'esm-only', tarball);
}

/** Installs into an empty project, and uses the result in every way that the README promises. */
export async function expectWorkingInstall({ host, version, sources, adapter, core }) {
  const { other, app, handler } = HOSTS[host];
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
  for (const file of ['typed.mts', 'typed.cts']) write(file, `${esm}\n${routes}\n${misspelt}\n${app}.use(router);`);
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: ['node'] };
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  for (const { bin } of COMPILERS) await succeed(project, process.execPath, bin);

  write('routes.mjs', `${esm}\n${routes}\nexport default router;`);
  const table = await succeed(project, join(project, 'node_modules/.bin/truecast'), 'routes', 'routes.mjs');
  expect(table).toMatch(/GET +\/users\/\{id:\\d\+\} .*routes\.mjs:4/);
}
