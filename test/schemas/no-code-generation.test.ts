import { expect, test } from 'vitest';
import { node } from '../support/run.ts';
import { scratch } from '../support/scratch.ts';

test('a response is stripped where code generation is switched off', async () => {
  const cwd = scratch({
    'main.js': `
      import assert from 'node:assert/strict';
      import { IncomingMessage, ServerResponse } from 'node:http';
      import { truecastRouter } from '@truecast/express';
      import { z } from 'zod';

      assert.throws(() => new Function(''), EvalError);
      const options = { responses: { 200: z.object({ name: z.string() }) } };
      const router = truecastRouter().get('/:name', options, (req, res) => res.json({ ...req.route, hash: 'sesame' }));
      // Express and Koa themselves need code generation.
      const req = Object.assign(new IncomingMessage(null), { method: 'GET', url: '/Ann' });
      router(req, Object.assign(new ServerResponse(req), { json: (body) => console.log(JSON.stringify(body)) }), console.error);`,
  });
  const { stdout, stderr } = await node(['--disallow-code-generation-from-strings', 'main.js'], { cwd });
  expect(stdout, stderr).toBe('{"name":"Ann"}\n');
});
