import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/paths.ts';
import { PAGES, readPage } from './samples.ts';

const anchorsOf = (page) =>
  [...readPage(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link between pages leads somewhere', () => {
  const links = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!https:)([^#)]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
      page,
      file: file ? posix.join(posix.dirname(page), file) : page,
      anchor,
    })),
  );
  const isBroken = ({ file, anchor }) => !existsSync(fromRoot(file)) || (anchor && !anchorsOf(file).includes(anchor));
  expect(links).not.toEqual([]);
  expect(links.filter(isBroken)).toEqual([]);
});

test('the README lists every page', () => {
  const listed = readPage('README.md').match(/^\|.*/gm).join('\n');
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(`](${page})`))).toEqual([]);
});

test.each(['docs/architecture.md', 'CONTRIBUTING.md'])('every source file that %s names exists', (page) => {
  const files = [...readPage(page).matchAll(/`([\w/-]+\.ts)`/g)].map(([, file]) => file);
  const placesOf = (file) => [
    file,
    `packages/core/src/${file}`,
    `packages/express/src/${file}`,
    `packages/${file.replace('/', '/src/')}`,
  ];
  expect(files).not.toEqual([]);
  expect(files.filter((file) => !placesOf(file).some((place) => existsSync(fromRoot(place))))).toEqual([]);
});
