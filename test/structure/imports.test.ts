import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/paths.ts';

/** Each may import from itself and from those before it. The other files at the top join them, and come last. */
const ORDER = [
  'api',
  'argument-error',
  'pattern',
  'path',
  'matching',
  'comparing',
  'schemas',
  'table',
  'declaring',
  'dispatch',
  'inspection',
  'cli',
];

const rankOf = (file) => ORDER.indexOf(file.split(/[/.]/)[0]);

const imports = readdirSync(fromRoot('packages/core/src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    [
      ...readFileSync(fromRoot(`packages/core/src/${file}`), 'utf8').matchAll(/(?:from |require\(|import\()'([^']+)'/g),
    ].map(([, name]) => ({ file, name, to: name.startsWith('.') ? posix.join(posix.dirname(file), name) : null })),
  );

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
  const isInMatcher = (file) => rankOf(file) > 0 && rankOf(file) <= ORDER.indexOf('matching');
  expect(imports.filter(({ file, name }) => isInMatcher(file) && name.startsWith('node:'))).toEqual([]);
});
