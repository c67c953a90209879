// The library chooses the member of a union or the branch of a condition, and real records fit their schemas.

import * as Effect4 from 'effect/Schema';
import Joi from 'joi';
import Joi17 from 'joi17';
import mongoose from 'mongoose';
import pg from 'pg';
import { DataTypes, literal, Sequelize } from 'sequelize';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { hosts } from '../support/hosts.ts';
import { ask } from '../support/in-process.ts';
import { startPostgres } from '../support/postgres.ts';
import { custom, kits } from './kits.ts';
import { ID, mongooseAccount, SECRET } from './records.ts';

const ROW = Object.freeze({ name: 'Ann', email: SECRET, badge: null, isPrivate: true });
const ANN = { name: 'Ann' };
const notSure = expect.stringMatching(/fits several members of a union/);

class Private {
  name = 'Ann';
  email = SECRET;
}

class WithGetter extends Private {
  get isPrivate() {
    return true;
  }
}

/** Returns what is sent, or the message of the error. */
async function sent(schema, body, host = hosts[0]) {
  const failures = [];
  const router = host.router().get('/', { responses: { 200: schema } }, host.reply(body));
  const response = await ask(host.listener([router], failures), 'GET', '/');
  expect(response.body).not.toContain(SECRET);
  return failures[0]?.error.message ?? JSON.parse(response.body);
}

describe.each(kits)('with $library', (kit) => {
  const { object, text, union, nullable, literal, list, number, instant, finish } = kit;

  test('a nullable literal does not rule a member out', async () => {
    const Hidden = object({ name: text, badge: nullable(literal('gold')) });
    const expected = { ...ANN, badge: null };
    expect(await sent(finish(union(Hidden, object({ error: text }))), ROW)).toEqual(expected);
    expect(await sent(finish(union(Hidden, object({ name: text, email: text }))), ROW)).toEqual(
      kit.type ? notSure : expected,
    );
  });

  test.skipIf(kit.library === 'Yup')(
    'each member of a tagged union gets a Date in the form that it asks for',
    async () => {
      const schema = list(union(object({ kind: literal('a'), at: text }), object({ kind: literal('b'), at: instant })));
      const events = ['a', 'b'].map((kind) => ({ kind, at: new Date(0) }));
      expect(await sent(finish(schema), events)).toEqual(JSON.parse(JSON.stringify(events)));
    },
  );

  test('a bigint is its digits where a string is wanted', async () => {
    expect(await sent(finish(object({ ids: list(text) })), { ids: [2n ** 64n] })).toEqual({
      ids: ['18446744073709551616'],
    });
  });

  test("Mongoose's Decimal128 is a decimal", async () => {
    const product = new Product({ price: '19.90', rates: ['1E+3', '0.00000015'] });
    const asText = object({ price: text });
    for (const body of [product, product.toObject()]) {
      expect(await sent(finish(asText), body)).toEqual({ price: '19.90' });
      expect(await sent(finish(object({ price: number, rates: list(number) })), body)).toEqual({
        price: 19.9,
        rates: [1000, 1.5e-7],
      });
    }
  });

  test('a nested Mongoose path may be absent or null', async () => {
    const schema = finish(object({ name: text }, { size: nullable(object({ width: number })) }));
    const absent = await sent(schema, new Product(ANN));
    if (kit.library !== 'Yup') expect(absent).toEqual(ANN);
    expect(await sent(schema, Product.hydrate({ ...ANN, size: null }))).toEqual({ ...ANN, size: null });
  });

  test("the handler's own objects are not changed", async () => {
    const body = { name: 'Ann', it: { a: 1, b: [{ c: 1 }] }, more: { a: 1 } };
    const before = structuredClone(body);
    const changing = kit.check(kit.any, (it) => it.b.push(2) && delete it.a);
    await sent(finish(object({ name: text, it: changing })), body);
    expect(body).toEqual(before);
  });

  test('a field that is not named may be circular, or have no JSON', async () => {
    const user = { ...ANN, posts: [], broken: { toJSON: () => JSON.parse('{') } };
    user.posts.push(...Array.from({ length: 30 }, () => ({ author: user, others: user.posts })));
    expect(await sent(finish(object({ name: text })), user)).toEqual(ANN);
  });
});

const Decimal = mongoose.Schema.Types.Decimal128;
const Product = mongoose.model(
  'Product',
  new mongoose.Schema({ name: String, price: Decimal, rates: [Decimal], size: { width: Number } }),
);

test('a decimal that a number cannot hold is an error', async () => {
  expect(await sent(z.object({ price: z.number() }), new Product({ price: '0.12345678901234567890123' }))).toMatch(
    /does not fit.*price/,
  );
});

test("a Sequelize record's computed column is sent", async ({ skip }) => {
  const { env } = await startPostgres(skip);
  const sequelize = new Sequelize(`postgres://test@127.0.0.1:${env.PGPORT}/postgres`, {
    dialectModule: pg,
    logging: false,
  });
  onTestFinished(() => sequelize.close());
  const Trail = sequelize.define('Trail', { name: DataTypes.TEXT });
  await Trail.sync();
  await Trail.create(ANN);
  const trails = await Trail.findAll({ attributes: ['name', [literal('12'), 'hikes']] });
  const schemas = [z.number(), z.number().optional(), z.number().default(0)].map((hikes) =>
    z.array(z.object({ hikes })),
  );
  for (const schema of [...schemas, ...kits.map((kit) => kit.finish(kit.list(kit.object({}, { hikes: kit.number }))))])
    expect(await sent(schema, trails)).toEqual([{ hikes: 12 }]);
});

const hide = { is: true, then: (own) => own.strip() };
const [YupShort, YupFull] = [{}, { email: yup.string() }].map((more) =>
  yup.object({ name: yup.string().trim(), ...more }),
);
const byClass = yup.lazy((value) => (value instanceof Private ? YupShort : YupFull));
const ofYup = [
  [byClass, new Private(), ANN],
  [yup.array(byClass), [Object.assign(new Private(), { name: ' Ann ' })], [ANN]],
  [YupFull.shape({ email: yup.string().strip() }).strict(), ROW, ANN],
  [YupFull.shape({ email: yup.string().when('isPrivate', hide) }).strict(), ROW, ANN],
  [YupFull.shape({ email: yup.string().when('isPrivate', hide) }), ROW, ANN],
  [yup.lazy(({ isPrivate }) => (isPrivate ? YupShort : YupFull)), new WithGetter(), ANN],
];

function ofJoi(Joi) {
  const Short = Joi.object({ name: Joi.string() });
  const Full = Short.keys({ email: Joi.string() });
  const hiddenIf = (path) => Short.keys({ email: Joi.string().when(path, { is: true, then: Joi.strip() }) });
  const more = { ...ANN, more: { a: 1 } };
  return [
    [hiddenIf('isPrivate'), ROW, ANN],
    [hiddenIf('isPrivate'), new WithGetter(), ANN],
    [
      hiddenIf('user.privacy.isOn').keys({ user: Short }),
      { ...ROW, user: { ...ANN, privacy: { isOn: true } } },
      { ...ANN, user: ANN },
    ],
    [Joi.alternatives().conditional('.isPrivate', { is: true, then: Short, otherwise: Full }), ROW, ANN],
    [Joi.alternatives(Full.unknown(false), Short), ROW, ANN],
    [Joi.object({ it: Joi.alternatives(Short, Full) }).raw(), { it: ROW }, notSure],
    [Short.prefs({ allowUnknown: true }), more, more],
    [
      Joi.object({ a: Joi.array().items(Short).prefs({ allowUnknown: true }), b: Short }),
      { a: [more], b: ROW },
      { a: [more], b: ANN },
    ],
    [Short.prefs({ allowUnknown: true, stripUnknown: true }), ROW, ANN],
    [Joi.object({ id: Joi.string().default(Joi.ref('_id')) }), mongooseAccount(), { id: ID }],
    [Joi.object({ it: Joi.any().default(Joi.ref('user.hash')) }), { user: mongooseAccount() }, {}],
    [
      Joi.object({
        name: Joi.when('isPrivate', { switch: [{ is: true, then: Joi.string().external(async () => 'A.') }] }),
      }),
      ROW,
      { name: 'A.' },
    ],
  ];
}

const [Short, Full] = [{}, { email: z.string() }].map((more) => z.object({ name: z.string(), ...more }));
const passing = (anyOf) => ({
  '~standard': {
    ...custom((value) => ({ value }))['~standard'],
    jsonSchema: { input: () => ({ anyOf }), output: () => ({ anyOf }) },
  },
});
const json = (...names) => ({
  type: 'object',
  properties: Object.fromEntries(names.map((name) => [name, {}])),
  required: names,
});
const ofOthers = [
  ...[z, z3].map((z) => [
    z.union([z.object({ name: z.string(), badge: z.literal('gold').catch('gold') }), z.object({ email: z.string() })]),
    { ...ROW, badge: 'tin' },
    { ...ANN, badge: 'gold' },
  ]),
  [z.preprocess((row) => (row instanceof Private ? ANN : row), Full.partial()), new Private(), ANN],
  [
    z.union([Full.extend({ id: z.number() }), Short.extend({ id: z.number() })]).catch(({ value }) => value),
    ROW,
    notSure,
  ],
  [z.record(z.string(), z.string()), Object.assign(new Private(), { email: 'a' }), { ...ANN, email: 'a' }],
  [
    mini.union([
      mini.object({ name: mini.pipe(mini.string(), mini.transform(String)) }),
      mini.object({ email: mini.string() }),
    ]),
    ROW,
    ANN,
  ],
  [v.lazy(({ isPrivate }) => v.object(isPrivate ? {} : { email: v.string() })), ROW, {}],
  [
    Effect4.toStandardSchemaV1(Effect4.Union([Effect4.Struct({ email: Effect4.Finite }), Effect4.Struct({})])),
    ROW,
    notSure,
  ],
  [passing([json('name', 'badge'), json('name', 'email')]), ROW, notSure],
  [passing([{ allOf: [json('email'), json('id')] }, json('name')]), ROW, ANN],
];

describe.each([
  ['Yup', ofYup],
  ['Joi 18', ofJoi(Joi)],
  ['Joi 17', ofJoi(Joi17)],
  ['other libraries', ofOthers],
])('a choice in %s', (_, cases) => {
  test.each(cases)('case %#', async (schema, body, expected) => {
    for (const host of [hosts[0], hosts[2]]) expect(await sent(schema, body, host)).toEqual(expected);
  });
});
