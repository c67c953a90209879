import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from '../support/paths.ts';
import { node } from '../support/run.ts';

const CALLS = {
  express: "router({ method: 'GET', url: '/' }, {}, () => {})",
  koa: "router({ req: { method: 'GET', url: '/' }, res: {}, request: {} }, () => {})",
};

test.each(Object.entries(CALLS))('a stack trace leads from the bundles of %s to the source', async (name, call) => {
  const program = `
    Error.stackTraceLimit = 30;
    const router = require('@truecast/${name}').truecastRouter().get('/', () => console.log(new Error().stack));
    ${call};`;
  const { stdout } = await node(['--enable-source-maps', '--input-type=commonjs', '--eval', program], {
    cwd: fromRoot('test'),
  });
  const frames = [...stdout.matchAll(/\((\S+\/packages\/(\w+)\/(\S+)):(\d+):\d+\)/g)].map(
    ([, file, from, path, line]) => ({
      from,
      path,
      code: readFileSync(file, 'utf8').split('\n')[line - 1],
    }),
  );
  expect(frames.filter(({ path }) => !/^src\/.*\.ts$/.test(path))).toEqual([]);
  expect(new Set(frames.map(({ from }) => from))).toEqual(new Set([name, 'core']));
  // A map that is off by a line would point at comments and closing brackets.
  expect(frames.filter(({ code }) => !/^\s*[^\s/*].*\w\(/.test(code))).toEqual([]);
});
