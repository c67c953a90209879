import { expect, test } from 'vitest';
import { fromRoot } from '../support/paths.ts';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

test('every case holds where code generation is switched off', async () => {
  const cwd = scratch({
    'main.js': `
      import assert from 'node:assert/strict';
      import { readFileSync } from 'node:fs';
      import { createMatcher } from '@truecast/core';
      import { truecastRouter } from '@truecast/koa';

      assert.throws(() => new Function(''), EvalError);
      const cases = JSON.parse(readFileSync(process.argv[2], 'utf8')).filter(({ status }) => !status);
      for (const { pattern, options, target, captures } of cases) {
        const matcher = createMatcher(options);
        matcher.add('GET', pattern, 1);
        assert.deepEqual(matcher.match('GET', target)?.captures ?? null, captures);
        assert.deepEqual(truecastRouter(options).get(pattern, () => {}).explain('GET', target).captures, captures ?? {});
      }
      console.log(cases.length);`,
  });
  const flags = ['--disallow-code-generation-from-strings'];
  const { stdout, stderr } = await node([...flags, 'main.js', fromRoot('test/cases/patterns.json')], { cwd });
  expect(Number(stdout), stderr).toBeGreaterThan(150);
});
