import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/paths.ts';

/** Each part of core may import from itself and from those before it. The other files at the top come last. */
const ORDER = [
  'matcher/types',
  'matcher/captures',
  'matcher/argument-error',
  'matcher/cache',
  'matcher/short-list',
  'matcher/pattern/',
  'matcher/path/',
  'matcher/matching/',
  'matcher/comparing/',
  'matcher/create-matcher',
  'api/',
  'schemas/',
  'router/table/',
  'router/declaring/',
  'router/planning/',
  'router/running/',
  'router/gate',
  'router/replace-gate',
  'tracing/',
  'inspection/',
  'openapi/',
  'inspector',
  'drop-in/',
];

const rankOf = (file) => ORDER.findIndex((part) => file.startsWith(part));

const importsOf = (name) =>
  readdirSync(fromRoot(`packages/${name}/src`), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [
        ...readFileSync(fromRoot(`packages/${name}/src/${file}`), 'utf8').matchAll(
          /(?:from |require\(|import\()'([^']+)'/g,
        ),
      ].map(([, name]) => ({ file, name, to: name.startsWith('.') ? posix.join(posix.dirname(file), name) : null })),
    );

const imports = importsOf('core');

test('every folder of core has a place in the order', () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file }) => file.includes('/') && rankOf(file) < 0)).toEqual([]);
});

test('imports point one way', () => {
  const isBackward = ({ file, to }) => to && rankOf(file) >= 0 && (rankOf(to) < 0 || rankOf(to) > rankOf(file));
  expect(imports.filter(isBackward)).toEqual([]);
});

test('core imports no host, and the matcher nothing of Node', () => {
  expect(imports.filter(({ name }) => /^(express|koa|@koa\/)/.test(name))).toEqual([]);
  const isInMatcher = (file) => file.startsWith('matcher/');
  expect(imports.filter(({ file, name }) => isInMatcher(file) && name.startsWith('node:'))).toEqual([]);
});

test.each(['express', 'koa'])('in %s, only `Router` needs more of core than host.ts lists', (name) => {
  const needing = importsOf(name).filter((one) => one.name === '@truecast/core/drop-in');
  expect(new Set(needing.map(({ file }) => posix.dirname(file)))).toEqual(new Set(['drop-in']));
});

/** The files that are left once each that imports none of those left has been taken away, again and again. */
function inCircles(all) {
  let left = all.flatMap(({ file, to }) => (to ? { file, to: to.replace(/\.js$/, '.ts') } : []));
  for (let count; count !== left.length; ) {
    count = left.length;
    left = left.filter((one) => left.some(({ file }) => file === one.to) && left.some(({ to }) => to === one.file));
  }
  return left.map(({ file, to }) => `${file} imports ${to}`);
}

test.each(['core', 'express', 'koa', 'cli'])('no files of %s import each other in a circle, types included', (name) => {
  const all = importsOf(name);
  expect(inCircles(all)).toEqual([]);
  const { file, to } = all.find(({ to }) => to);
  expect(inCircles([...all, { file: to.replace(/\.js$/, '.ts'), to: file }])).not.toEqual([]);
});

test('the command takes all that it needs of core from one entry point', () => {
  const names = importsOf('cli').flatMap(({ name }) => (/core\b/.test(name) ? name : []));
  expect(new Set(names)).toEqual(new Set(['@truecast/core/internal']));
});

const filesWith = (pattern, ...folders) =>
  folders.flatMap((folder) =>
    readdirSync(fromRoot(`packages/${folder}`), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .filter((file) => pattern.test(readFileSync(fromRoot(`packages/${folder}/${file}`), 'utf8'))),
  );

test('no value is read through Object(), which is typed as any', () => {
  expect(filesWith(/(?<![\w.])Object\(/, 'core/src', 'express/src', 'koa/src', 'cli/src')).toEqual([]);
});

test("one file of core reads a function's source", () => {
  expect(filesWith(/Function\.prototype\.toString/, 'core/src')).toEqual(['router/table/function-source.ts']);
});
