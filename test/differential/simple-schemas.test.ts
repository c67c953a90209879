// For a simple schema, generated code checks a value and writes a response. The library is still the judge.

import { inspect } from 'node:util';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type as type3 } from 'arktype';
import { type as type2 } from 'arktype2';
import fc from 'fast-check';
import Joi18 from 'joi';
import Joi17 from 'joi17';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod3';
import { expressHosts, koaHosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { assertProperty, SHARE } from '../support/property.ts';

const WRONG = fc.constantFrom(undefined, null, Number.NaN, Infinity, 2 ** 53, 1.5, -1, '', ' a ', true, [], {});
const KEYS = ['a', 'b', '0', 'two words', '"];throw 1//', '\u2028', 'ключ', 'a,'];
const TEXTS = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'a,"\\\n\x1f\x7f\x80é\u07ff\u0800\ud7ff\ue000😀', '\ud800') }),
  fc.string({ unit: 'grapheme', minLength: 90, maxLength: 110 }),
);

/** A schema, and values that mostly fit it. */
const pair = (schema, values) => ({
  schema,
  values: fc.oneof({ arbitrary: values, weight: 12 }, WRONG),
});

const zod = (z) => ({
  scalars: [
    pair(z.string(), TEXTS),
    pair(z.string().trim().min(1), TEXTS),
    pair(z.string().email(), fc.constant('ann@example.com')),
    pair(z.number(), fc.double()),
    pair(z.int?.() ?? z.number().finite(), fc.integer()),
    pair(z.int32?.() ?? z.number().safe(), fc.maxSafeInteger()),
    pair(z.number().int(), fc.integer()),
    pair(z.number().int().min(0), fc.integer()),
    pair(z.boolean(), fc.boolean()),
    pair(z.enum(['x', 'y']), fc.constantFrom('x', 'z')),
    pair(z.null(), fc.constant(null)),
    pair(z.literal(7), fc.constant(7)),
    pair(z.date(), fc.date({ noInvalidDate: true })),
  ],
  optionals: (schema) => [schema.optional(), z.exactOptional?.(schema) ?? schema.nullish()],
  nullable: (schema) => schema.nullable(),
  lists: (item) => [z.array(item), z.array(item).length(1), z.array(item).max(1)],
  id: z.number().int(),
  object: z.object,
  finish: (schema) => schema,
});

const valibot = (finish) => ({
  scalars: [
    pair(v.string(), TEXTS),
    pair(v.pipe(v.pipe(v.string(), v.minLength(2)), v.description('A name')), TEXTS),
    pair(v.pipe(v.string(), v.trim()), TEXTS),
    pair(v.fallback(v.string(), 'none'), TEXTS),
    pair(v.number(), fc.double()),
    pair(v.pipe(v.number(), v.integer()), fc.integer()),
    pair(v.pipe(v.number(), v.safeInteger(), v.minValue(0)), fc.integer()),
    pair(v.boolean(), fc.boolean()),
    pair(v.picklist(['x', 'y']), fc.constantFrom('x', 'z')),
    pair(v.literal(7), fc.constant(7)),
    pair(v.date(), fc.date({ noInvalidDate: true })),
    pair(v.optional(v.string(), 'none'), TEXTS),
  ],
  optionals: (schema) => [v.optional(schema), v.nullish(schema), v.exactOptional(schema)],
  nullable: v.nullable,
  lists: (item) => [v.array(item), v.pipe(v.array(item), v.length(1))],
  id: v.pipe(v.number(), v.integer()),
  object: v.object,
  finish,
});

const arktype = (type) => ({
  scalars: [
    pair(type('string'), TEXTS),
    pair(type('string > 1'), TEXTS),
    pair(type('string.email'), fc.constant('ann@example.com')),
    pair(type('number'), fc.double()),
    pair(type('number.integer >= 0'), fc.integer()),
    pair(type('boolean'), fc.boolean()),
    pair(type('"x" | "y"'), fc.constantFrom('x', 'z')),
    pair(type('Date'), fc.date({ noInvalidDate: true })),
    pair(
      type('number').narrow((value) => value > 0),
      fc.integer(),
    ),
    pair(type(['string', 'number']), fc.tuple(TEXTS, fc.integer())),
  ],
  optionals: () => [],
  nullable: (schema) => schema.or('null'),
  lists: (item) => [item.array(), item.array().atMostLength(1)],
  id: type('number.integer'),
  object: ({ a, ...fields }) => type({ ...fields, ...(a && { 'a?': a }) }),
  finish: (schema) => schema,
  // ArkType itself keeps unknown keys.
  named: withoutSecrets,
});

const joi = (Joi) => ({
  scalars: [
    pair(Joi.string(), TEXTS),
    pair(Joi.string().trim().lowercase().allow(''), TEXTS),
    pair(Joi.string().email(), fc.constant('ann@example.com')),
    pair(Joi.number(), fc.oneof(fc.double(), fc.constant('12'))),
    pair(Joi.number().integer().min(0).required(), fc.integer()),
    pair(Joi.boolean(), fc.constantFrom(true, false, 'true')),
    pair(Joi.string().valid('x', 'y'), fc.constantFrom('x', 'z')),
    pair(Joi.date(), fc.oneof(fc.date({ noInvalidDate: true }), fc.nat())),
    pair(Joi.string().default('none'), TEXTS),
    // Each of these reads a key that the schema does not name.
    pair(Joi.string().allow(Joi.ref('secret')), fc.constant('')),
    pair(Joi.number().max(Joi.ref('secret.length')), fc.nat(10)),
  ],
  optionals: (schema) => [schema.optional(), schema.required()],
  nullable: (schema) => schema.allow(null),
  lists: (item) => [Joi.array().items(item), Joi.array().items(item).max(1)],
  id: Joi.number().integer().required(),
  object: (fields) => Joi.object(fields),
  finish: (schema) => schema,
  // Joi's output keeps a null prototype, and the copy that Koa's middleware sees does not.
  noNullPrototype: true,
  validate(schema, body) {
    const { value, error } = schema.validate(body, { stripUnknown: true });
    return { value, issues: error };
  },
});

function withoutSecrets(value) {
  if (Array.isArray(value)) return value.map(withoutSecrets);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const named = Object.entries(value).filter(([key]) => key !== 'secret');
  return Object.fromEntries(named.map(([key, field]) => [key, withoutSecrets(field)]));
}

const LIBRARIES = Object.entries({
  'Zod 4': zod(z4),
  'Zod 3': zod(z3),
  Valibot: valibot((schema) => schema),
  'Valibot for OpenAPI': valibot(toStandardJsonSchema),
  'ArkType 3': arktype(type3),
  'ArkType 2': arktype(type2),
});

const samplesFor = ({ scalars, optionals, nullable, lists, object, noNullPrototype = false }) =>
  fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...scalars), tie('wrapped'), tie('object')),
    wrapped: tie('any').chain(({ schema, values }) =>
      fc.constantFrom(
        ...optionals(schema).map((one) => pair(one, fc.option(values, { nil: undefined }))),
        pair(nullable(schema), fc.option(values)),
        ...lists(schema).map((one) => pair(one, fc.array(values, { maxLength: 3 }))),
      ),
    ),
    object: fc.dictionary(fc.constantFrom(...KEYS), tie('any'), { minKeys: 1, maxKeys: 3 }).map((fields) => {
      const each = (part) => Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field[part]]));
      const values = { ...each('values'), secret: fc.string() };
      return pair(object(each('schema')), fc.record(values, { requiredKeys: ['secret'], noNullPrototype }));
    }),
  })).any;

/** Returns a function that has both hosts send a body, and gives their responses, with what Koa's middleware has seen. */
async function serveBoth() {
  const [onExpress, onKoa] = [expressHosts.at(-1), koaHosts[0]];
  let routers;
  let seen;
  const clients = [
    await onExpress.serve((req, res, next) => routers[0](req, res, next)),
    await onKoa.serve(async (ctx, next) => {
      await routers[1](ctx, next);
      seen = ctx.body;
    }),
  ];
  return async (schema, body) => {
    routers = [onExpress, onKoa].map((host) =>
      host.router().get('/', { responses: { 200: schema } }, host.reply(body)),
    );
    const responses = await Promise.all(clients.map((client) => client.get('/')));
    return { seen, statuses: responses.map(({ status }) => status), texts: responses.map(({ text }) => text) };
  };
}

function verdictOf({ named = (value) => value, validate }, schema, body) {
  const { value, issues } = validate?.(schema, body) ?? schema['~standard'].validate(body);
  return { data: named(value), issues };
}

const casesFor = (library) => samplesFor(library).chain(({ schema, values }) => fc.tuple(fc.constant(schema), values));

test.each(LIBRARIES)('a handler gets what %s makes of a body', async (_name, library) => {
  const [host] = koaHosts;
  const counts = { valid: 0, invalid: 0 };
  await assertProperty(
    300,
    fc.asyncProperty(casesFor(library), async ([field, value]) => {
      const [schema, body] = [
        library.finish(library.object({ field, id: library.id })),
        { id: 1, field: value, secret: 'x' },
      ];
      const { data, issues } = verdictOf(library, schema, body);
      let valid;
      const parse = (ctx, next) => Object.assign(ctx.request, { body }) && next();
      const router = host.router().post('/', { body: schema }, parse, (ctx) => {
        valid = ctx.body = ctx.request.body;
      });
      const { status } = await ask(host.listener([router], []), 'POST', '/');
      counts[issues ? 'invalid' : 'valid']++;
      expect([status, valid]).toEqual(issues ? [400, undefined] : [200, data]);
    }),
  );
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(30 * SHARE);
});

const JOIS = Object.entries({ 'Joi 18': joi(Joi18), 'Joi 17': joi(Joi17) });

test.each([...LIBRARIES, ...JOIS])(
  'reply takes what %s takes, and sends what that makes of it',
  async (_name, library) => {
    const counts = { sent: 0, refused: 0 };
    const send = await serveBoth();
    await assertProperty(
      300,
      fc.asyncProperty(casesFor(library), async ([field, value]) => {
        const [schema, body] = [library.finish(library.object({ field, id: library.id })), { id: 1, field: value }];
        const { data, issues } = verdictOf(library, schema, body);
        // Zod 3 and Valibot take Infinity for a number, but JSON does not.
        const success = !issues && !inspect(data, { depth: null }).includes('Infinity');
        const { seen, statuses, texts } = await send(schema, body);
        counts[success ? 'sent' : 'refused']++;
        expect(statuses).toEqual(success ? [200, 200] : [500, 500]);
        if (success) expect([seen, ...texts]).toStrictEqual([data, JSON.stringify(data), JSON.stringify(data)]);
      }),
    );
    expect(Math.min(counts.sent, counts.refused)).toBeGreaterThan(30 * SHARE);
  },
);

test('JSON is whole on either side of a megabyte, whatever stands at that point', async () => {
  const send = await serveBoth();
  const schema = z4.array(z4.object({ text: z4.string(), list: z4.array(z4.number()) }));
  const filler = Array.from({ length: 10_484 }, () => ({ text: 'x'.repeat(78), list: [] }));
  const ends = [100, 140, 148, 149, 150, 151, 152, 153, 154, 155, 160, 180].map((size) => 'x'.repeat(size - 80));
  for (const text of [...ends, 'é'.repeat(40), '"'.repeat(300)]) {
    const body = [...filler, { text: 'x'.repeat(58), list: [] }, { text, list: [1] }];
    expect((await send(schema, body)).texts[0] === JSON.stringify(body)).toBe(true);
  }
});

test("an extension of Joi's string has its say, and so has a rule that reads a key which is not named", async () => {
  const Joi = Joi18.extend({
    type: 'string',
    base: Joi18.string(),
    coerce: (value) => ({ value: value.replaceAll('<', '') }),
    rules: { masked: { validate: (value, { state }) => (state.ancestors[0].isPrivate ? '****' : value) } },
  });
  const send = await serveBoth();
  const sent = async (card) => (await send(Joi.object({ card }), { card: '<44', isPrivate: true })).texts;
  expect(await sent(Joi.string().required())).toEqual(Array(2).fill('{"card":"44"}'));
  expect(await sent(Joi.string().required().masked())).toEqual(Array(2).fill('{"card":"****"}'));
  expect(await sent(Joi.string().required().invalid(Joi.x('{if(isPrivate, "44", "")}')))).not.toContain(
    '{"card":"44"}',
  );
});

test('what toStandardJsonSchema() hides of a pipe still runs', async () => {
  const User = v.object({ card: v.string() });
  const mask = v.transform(() => ({ card: '****' }));
  const send = await serveBoth();
  for (const schema of [v.pipe(User, mask), v.pipe(User, mask, User)])
    expect((await send(toStandardJsonSchema(schema), { card: '4444' })).texts).toEqual(
      Array(2).fill('{"card":"****"}'),
    );
  const refusing = v.pipe(User, v.minEntries(2));
  expect((await send(toStandardJsonSchema(refusing), { card: '4444' })).statuses).toEqual([500, 500]);
});
