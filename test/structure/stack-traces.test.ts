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
  const lines = [...stdout.matchAll(/\((\S+\/packages\/\S+):(\d+):\d+\)/g)].map(
    ([, file, line]) => `${file.split('/packages/').at(-1)} ${readFileSync(file, 'utf8').split('\n')[line - 1].trim()}`,
  );
  expect(lines.filter((line) => !line.includes('/src/'))).toEqual([]);
  expect(lines).toContainEqual(expect.stringMatching(new RegExp(`^${name}/src/calls\\.ts .*\\bcall\\(`)));
  expect(lines).toContainEqual('core/src/running/runner.ts return this.proceed();');
});
