import { expect, test } from 'vitest';
import { fixture } from '../support/paths.ts';
import { node } from '../support/run.ts';

test.each(['express', 'express4', 'koa', 'koa2'])('the onMatch recipe sets http.route on %s', async (host) => {
  const { stdout, stderr } = await node([fixture('tracing.js'), host]);
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout)).toEqual([
    ['GET /files/*:path', '/files/*:path'],
    ['GET /users/:id', '/users/:id'],
  ]);
});
