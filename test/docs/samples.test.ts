import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { createMatcher } from '@truecast/core';
import { describe, expect, test } from 'vitest';
import { BIN } from '../support/command.ts';
import { COMPILERS, compile } from '../support/compile.ts';
import { fromRoot } from '../support/paths.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';
import {
  asJavaScript,
  commandsOf,
  filesOf,
  LOADERS,
  PAGES,
  readPage,
  samplesOf,
  scriptOf,
  startSample,
} from './samples.ts';

test.each(COMPILERS)('the samples compile with TypeScript $version', async (compiler) => {
  const files = Object.assign({}, ...PAGES.map((page) => filesOf(page, `${page}/`)));
  expect(await compile(compiler, files, { types: ['node'] })).toBe('');
});

describe.each(PAGES.filter((page) => samplesOf(page).length > 0))('%s', (page) => {
  const samples = samplesOf(page);
  const serves = ({ code }) => code.includes('.listen(');
  const isTest = ({ file }) => file.endsWith('.test.ts');

  test.each(samples.filter(serves))('$file answers as it says', async ({ file, requests }) => {
    const { port } = new URL(await startSample(page, file));
    expect(requests).not.toEqual([]);
    for (const { answer, body, ...options } of requests) {
      const [response] = await once(request({ host: '127.0.0.1', port, ...options }).end(body), 'response');
      expect(`${response.statusCode} ${await text(response)}`.trim(), options.path).toBe(answer);
    }
  });

  const tests = samples.filter(isTest).map(({ file }) => file);
  test.each(tests.length > 0 ? [[tests]] : [])('%s pass', async (files) => {
    const cwd = scratch({ ...filesOf(page), 'vitest.config.js': 'export default {};' });
    const { code, stdout } = await node(
      [fromRoot('test/node_modules/vitest/vitest.mjs'), 'run', '--no-isolate', '--maxWorkers=1'],
      { cwd, env: { NO_COLOR: '1' } },
    );
    expect([code, stdout], stdout).toEqual([0, expect.stringContaining(`Test Files  ${files.length} passed`)]);
  });

  test.each(samples.filter((sample) => !serves(sample) && !isTest(sample)))(
    '$file prints what it says',
    async ({ file, output }) => {
      const result = await node([...LOADERS, scriptOf(file)], {
        cwd: scratch(asJavaScript(filesOf(page))),
        env: { FORCE_COLOR: '0' },
      });
      expect(result).toMatchObject({ code: 0, stdout: output });
    },
  );

  test.each(commandsOf(page))('truecast $args.0 prints what the page shows', async ({ args, output }) => {
    const { stdout, stderr } = await node(['--import', 'tsx', BIN, ...args], { cwd: scratch(filesOf(page)) });
    expect(stdout, stderr).toBe(output);
  });
});

test.each([
  ['docs/patterns.md', 10],
  ['docs/reference/matching.md', 7],
])('the example patterns in %s are right', (page, fewerRows) => {
  const rows = [...readPage(page).matchAll(/^\| `(.+)` \| `(\/.*)` \| `(\{.*\}|null)` \|$/gm)];
  expect(rows.length).toBeGreaterThan(fewerRows);
  for (const [row, pattern, path, captures] of rows) {
    const matcher = createMatcher();
    matcher.add('GET', pattern, 1);
    expect(matcher.match('GET', path)?.captures ?? null, row).toEqual(JSON.parse(captures));
  }
});
