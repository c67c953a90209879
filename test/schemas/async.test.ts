// vitest fails the run for an unhandled rejection, which would end a real process.

import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { hosts } from '../support/hosts.ts';

const withZod = (z) =>
  [
    (check) => z.string().refine(check),
    (check) => z.string().superRefine(check),
    (check) => z.string().transform(check),
    (check) => z.preprocess(check, z.any()),
    (check) => z.lazy(() => z.union([z.number(), z.string().refine(check)])).optional(),
    (check) => z.array(z.string().refine(check)),
    (check) => z.string().pipe(z.custom(check)),
  ].map((field) => (check) => z.object({ email: field(check), tag: z.array(z.string()) }));

const schemas = [
  ...withZod(z),
  ...withZod(z3),
  (check) => z.object({ email: z.codec(z.string(), z.any(), { decode: check, encode: String }) }),
  (check) => z.object({}).check(check),
  (check) => mini.object({ email: mini.string().check(mini.refine(check)) }),
  (check) => v.objectAsync({ email: v.pipeAsync(v.string(), v.checkAsync(check)), tag: v.array(v.string()) }),
];

describe.each([hosts[0], hosts[2]])('an async check on $name', (host) => {
  const serve = (query) => host.serve(host.router().get('/', { query }, host.reply('through')));

  test.each(schemas)('runs once, and its failure reaches error handling (%#)', async (schemaWith) => {
    const check = vi.fn(() => sleep(1, true));
    const app = await serve(schemaWith((value) => check(value)));
    await app.get('/?email=a&tag=b').expect('through');
    expect(check).toHaveBeenCalledTimes(1);
    check.mockImplementation(() => Promise.reject(new Error('db is down')));
    await app.get('/?email=a&tag=b').expect(500);
    expect([check.mock.calls.length, app.messages()]).toEqual([2, ['db is down']]);
  });

  test.each([z, z3])('may fail together with others (%#)', async (z) => {
    const failsAfter = (delay) => () => sleep(delay).then(() => Promise.reject(new Error('db is down')));
    const app = await serve(
      z.object({ a: z.string().refine(failsAfter(10)).refine(failsAfter(1)), b: z.string().refine(failsAfter(1)) }),
    );
    await app.get('/?a=1&b=2').expect(500);
    await sleep(20);
    expect(app.messages()).toEqual(['db is down']);
  });
});

test('openapi() runs no async check, and still tells whether a body is required', () => {
  const check = vi.fn(async () => true);
  const Note = z.object({ text: z.string() });
  const router = hosts[0].router().post('/a', { body: Note.optional().refine(check) }, () => {});
  const { paths } = router
    .post('/b', { body: Note.refine(check) }, () => {})
    .openapi({ info: { title: '', version: '' } });
  expect([paths['/a'].post.requestBody.required, paths['/b'].post.requestBody.required, check.mock.calls]).toEqual([
    false,
    true,
    [],
  ]);
});

test.each([z, z3])('a schema with no async part makes no promise (%#)', (z) => {
  const handler = vi.fn();
  const router = hosts[0]
    .router()
    .get('/', { query: z.object({ limit: z.coerce.number().min(1).default(5) }) }, handler);
  router({ method: 'GET', url: '/', query: {} }, {}, () => {});
  expect(handler).toHaveBeenCalledOnce();
});

test.each([z, mini])('each function runs once, also when one first returns a promise (%#)', async (z) => {
  const [host] = hosts;
  const calls = [];
  const noted = (name, result) => (value) => calls.push(`${name} ${value}`) && result(value);
  const double = z.transform(noted('double', (text) => text + text));
  const isFree = z.refine(noted('isFree', (name) => name === 'aa' || sleep(1, name !== 'bb')));
  const name = z.pipe(z.string(), double).check(isFree);
  const query = z.object({ names: z.array(name), last: z.string().check(z.refine(noted('last', () => true))) });
  for (const [second, status] of [
    ['b', 400],
    ['c', 200],
  ]) {
    const app = await host.serve(
      host.router().get(
        '/',
        { query: z.optional(query) },
        host.reply((req) => req.query),
      ),
    );
    await app.get('/?names=a&last=x').expect({ names: ['aa'], last: 'x' });
    for (const _ of [1, 2]) {
      calls.length = 0;
      await app.get(`/?names=a&names=${second}&last=x`).expect(status);
      expect(calls.sort()).toEqual([
        'double a',
        `double ${second}`,
        'isFree aa',
        `isFree ${second}${second}`,
        'last x',
      ]);
    }
  }
});
