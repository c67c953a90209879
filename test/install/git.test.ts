import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { fromRoot } from '../support/paths.ts';
import { succeed } from '../support/run.ts';
import { expectCleanPackage, expectWorkingInstall, outside } from './consumer.ts';

let repository;
const url = () => `git+${pathToFileURL(repository)}`;

// A repository made of the working tree, so that changes are tested before they are committed.
beforeAll(async () => {
  repository = outside();
  const listed = await succeed(fromRoot(''), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const files = listed.split('\0').filter((file) => file && existsSync(fromRoot(file)));
  for (const file of files) cpSync(fromRoot(file), join(repository, file));
  const git = (...args) => succeed(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@invalid', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--no-verify', '-m', 'Copy the working tree');
  return () => rmSync(repository, { recursive: true });
});

test.for([
  ['express', 5],
  ['koa', 3],
])('truecast-router works with %s %i', ([host, version]) =>
  expectWorkingInstall({
    host,
    version,
    sources: [url()],
    adapter: `truecast-router/${host}`,
    core: 'truecast-router',
    tools: host === 'koa',
  }),
);

test('publint and attw find no fault in truecast-router', async () => {
  const printed = await succeed(repository, 'npm', 'pack', url());
  await expectCleanPackage(join(repository, printed.trim().split('\n').at(-1)));
});

test('the root package asks for what the four packages do', () => {
  const folders = ['.', ...['core', 'express', 'koa', 'cli'].map((name) => `packages/${name}`)];
  const [root, core, express, koa, cli] = folders.map((folder) =>
    JSON.parse(readFileSync(fromRoot(`${folder}/package.json`), 'utf8')),
  );
  const { '@truecast/core': _, ...needed } = { ...core.dependencies, ...express.dependencies, ...koa.dependencies };
  expect(root.dependencies).toEqual(needed);
  expect(root.peerDependencies).toEqual({ ...express.peerDependencies, ...koa.peerDependencies });
  expect({ ...root.dependencies, ...root.devDependencies }).toMatchObject(cli.devDependencies);
  for (const { version, engines } of [core, express, koa, cli]) expect(root).toMatchObject({ version, engines });
});
