// The document says what the server does, and says the same on every run.

import { randomUUID } from 'node:crypto';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { describeRoute } from './documents.ts';
import { kits } from './kits.ts';

const WEEK = 7 * 24 * 3600;

test.each([
  z.object({ it: z.uuid().default(() => randomUUID()), size: z.number().default(20) }),
  z.object({ it: z.string().catch(() => randomUUID()), size: z.number().default(20) }),
  z.object({ it: z.iso.date().default(() => new Date().toJSON().slice(0, 10)), size: z.number().default(20) }),
  z.object({ it: z.coerce.date().default(() => new Date()), size: z.number().default(20) }),
  z.object({ it: z.number().default(Date.now), size: z.number().default(() => 20) }),
  z.object({ it: z.number().default(() => Math.floor(Date.now() / 1000) + WEEK), size: z.number().default(20) }),
  toStandardJsonSchema(v.object({ it: v.optional(v.string(), () => randomUUID()), size: v.optional(v.number(), 20) })),
  type({ it: type('string').default(() => randomUUID()), size: 'number = 20' }),
  Joi.object({ it: Joi.string().default(() => randomUUID()), size: Joi.number().default(20) }),
])('a default that changes is left out, and one that does not is listed (%#)', async (schema) => {
  const { body, response, parameters } = await describeRoute({
    query: schema,
    body: schema,
    responses: { 200: schema },
  });
  expect(
    JSON.stringify([body.properties.it, response.properties.it, parameters.find(({ name }) => name === 'it')]),
  ).not.toContain('default');
  expect(body.properties.size.default).toBe(20);
});

test('readonly() does not keep a client from sending a field, but the readOnly of meta() stays', async () => {
  const tags = z.array(z.string()).readonly();
  const schema = z
    .object({ tags, more: tags.optional(), id: z.string().meta({ readOnly: true }).readonly() })
    .readonly();
  const { body } = await describeRoute({ body: schema });
  expect([body, ...Object.values(body.properties)].map(({ readOnly }) => readOnly)).toEqual([
    undefined,
    undefined,
    undefined,
    true,
  ]);
});

test("Joi's enum has the null that it allows", async () => {
  const { takes } = await describeRoute({ body: Joi.object({ it: Joi.string().valid('a', 'b').allow(null) }) });
  expect(['a', null, 'c'].map((it) => takes({ it }))).toEqual([true, true, false]);
});

test.each(kits.filter(({ library }) => /Zod 4|converter|ArkType|^Joi$|Effect 4/.test(library)))(
  'with $library, a value that may be anything is no problem',
  async ({ object, list, any, finish }) => {
    const schema = finish(object({ one: any, all: list(any) }));
    expect((await describeRoute({ body: schema, responses: { 200: schema } })).problems).toEqual([]);
  },
);
