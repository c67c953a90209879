import { statSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/paths.ts';
import { node } from '../support/run.ts';

async function printedBy(program) {
  const { stdout, stderr } = await node(['--input-type=commonjs', '--eval', program], { cwd: fromRoot('test') });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test("require('@truecast/core') loads less than 100 KB", async () => {
  const files = await printedBy(`
    const matcher = require('@truecast/core').createMatcher();
    matcher.add('GET', '/notes/:id', 'note');
    matcher.match('GET', '/notes/7');
    console.log(JSON.stringify(Object.keys(require.cache)));`);
  expect(files).not.toEqual([]);
  expect(files.reduce((bytes, file) => bytes + statSync(file).size, 0)).toBeLessThan(100_000);
});

test.each(['express', 'koa'])('a router on %s throws the error classes that the matcher exports', async (host) => {
  const results = await printedBy(`
    const core = require('@truecast/core');
    const router = require('@truecast/${host}').truecastRouter();
    const thrownBy = (action) => { try { action(); } catch (error) { return error; } };
    console.log(JSON.stringify([
      thrownBy(() => router.get('/:', () => {})) instanceof core.PatternError,
      thrownBy(() => router.explain('GET', '/%zz')) instanceof core.PathError,
    ]));`);
  expect(results).toEqual([true, true]);
});

test.each([
  "import { createMatcher, PathError } from '@truecast/core';",
  "const { createMatcher, PathError } = require('@truecast/core');",
])('the matcher runs in a bundle for a browser: %s', async (importing) => {
  const contents = `${importing}
    const matcher = createMatcher();
    matcher.add('GET', '/notes/:id(\\\\d+)', 'note');
    matcher.add('GET', '/tags/:tag((?:a+)+b)', 'tag');
    const results = ['/notes/7', '/tags/aab', '/notes/x'].map((path) => matcher.match('GET', path)?.captures ?? null);
    try { matcher.match('GET', '/notes/%zz'); } catch (error) { results.push(error instanceof PathError); }
    report(JSON.stringify(results));`;
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: fromRoot('test') },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  expect(warnings).toEqual([]);

  // A new context has the language's own globals, and none of Node's.
  const reports = [];
  runInNewContext(outputFiles[0].text, { report: (text) => reports.push(JSON.parse(text)) });
  expect(reports).toEqual([[{ id: '7' }, { tag: 'aab' }, null, true]]);
});
