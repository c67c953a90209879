// `reply` skips its own walks for a body that is plain JSON. Zod is still the judge of what is sent.

import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod3';
import { koaHosts } from '../support/hosts.ts';
import { assertProperty } from '../support/property.ts';

const [host] = koaHosts;
const WRONG = fc.constantFrom(undefined, null, Number.NaN, Infinity, 2 ** 53, 1.5, -1, '', ' a ', true, [], {});
const KEYS = ['a', 'b', '0', 'two words', '"];throw 1//', '\u2028'];

/** A schema, and values that mostly fit it. */
const pair = (schema, values) => ({
  schema,
  values: fc.oneof({ arbitrary: values, weight: 12 }, WRONG),
});

const samplesFor = (z) =>
  fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, tie('scalar'), tie('wrapped'), tie('object')),
    scalar: fc.constantFrom(
      pair(z.string(), fc.string()),
      pair(z.string().trim().min(1), fc.string()),
      pair(z.string().email(), fc.constant('ann@example.com')),
      pair(z.number(), fc.double()),
      pair(z.int?.() ?? z.number().finite(), fc.integer()),
      pair(z.int32?.() ?? z.number().safe(), fc.maxSafeInteger()),
      pair(z.number().int(), fc.integer()),
      pair(z.number().int().min(0), fc.integer()),
      pair(z.boolean(), fc.boolean()),
      pair(z.enum(['x', 'y']), fc.constantFrom('x', 'z')),
      pair(z.null(), fc.constant(null)),
    ),
    wrapped: tie('any').chain(({ schema, values }) =>
      fc.constantFrom(
        pair(schema.optional(), fc.option(values, { nil: undefined })),
        pair(z.exactOptional?.(schema) ?? schema.nullish(), fc.option(values, { nil: undefined })),
        pair(schema.nullable(), fc.option(values)),
        pair(z.array(schema), fc.array(values, { maxLength: 3 })),
        pair(z.array(schema).length(1), fc.array(values, { maxLength: 2 })),
        pair(z.array(schema).max(1), fc.array(values, { maxLength: 2 })),
      ),
    ),
    object: fc.dictionary(fc.constantFrom(...KEYS), tie('any'), { maxKeys: 3 }).map((fields) => {
      const each = (part) => Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field[part]]));
      const values = { ...each('values'), id: fc.integer(), secret: fc.string() };
      return pair(
        z.object({ ...each('schema'), id: z.number().int() }),
        fc.record(values, { requiredKeys: ['id', 'secret'] }),
      );
    }),
  })).any;

test.each([z4, z3])('reply takes what Zod takes, and gives Koa what Zod makes of it (%#)', async (z) => {
  const cases = samplesFor(z).chain(({ schema, values }) => fc.tuple(fc.constant(schema), values));
  const counts = { sent: 0, refused: 0 };
  let router;
  let sent;
  const client = await host.serve(async (ctx, next) => {
    await router(ctx, next);
    sent = ctx.body;
  });
  await assertProperty(
    400,
    fc.asyncProperty(cases, async ([field, value]) => {
      const [schema, body] = [z.object({ id: z.number().int(), field }), { id: 1, field: value }];
      router = host.router().get('/', { responses: { 200: schema } }, (ctx) => ctx.reply(200, body));
      const { data } = schema.safeParse(body);
      // Zod 3 takes Infinity for a number, but JSON does not.
      const success = data !== undefined && !inspect(data, { depth: null }).includes('Infinity');
      const { text } = await client.get('/').expect(success ? 200 : 500);
      counts[success ? 'sent' : 'refused']++;
      if (success) expect([sent, text]).toStrictEqual([data, JSON.stringify(data)]);
    }),
  );
  expect(Math.min(counts.sent, counts.refused)).toBeGreaterThan(50);
});
