// What a converter returns may be odd. The document stays valid, and lists what it has lost.

import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { type as type2 } from 'arktype2';
import { Schema } from 'effect';
import Joi from 'joi';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { convertingTo, describeRoute, fromEffect } from './documents.ts';

const TEXT = { type: 'string' };
const objectOf = (properties, more) => ({ type: 'object', properties, ...more });
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('a $ref', () => {
  const NAMES = ['User Profile', 'a/b~c', 'Größe', '100%', 'a%20b', 'a#b?', 'constructor'];
  const named = (id) => [
    ['Effect', id, fromEffect(Schema.Struct({ a: Schema.String }).annotate({ identifier: id }))],
    ['Zod', id, z.object({ a: z.string() }).meta({ id })],
  ];

  test.each(NAMES.flatMap(named))('of %s to %s is resolved', async (_library, _id, schema) => {
    const { takes, gives, parameters, problems } = await describeRoute({
      query: schema,
      body: schema,
      responses: { 200: schema },
    });
    for (const isValid of [takes, gives]) expect([{ a: '' }, { a: 1 }].map(isValid)).toEqual([true, false]);
    expect([parameters.map(({ name }) => name), problems]).toEqual([['a'], []]);
  });

  test.each([
    ['a field', Joi.object({ n: Joi.string(), a: Joi.link('n') })],
    ['a shared schema', Joi.object({ a: Joi.link('#word') }).shared(Joi.string().id('word'))],
    ['a field with a space', convertingTo(objectOf({ 'n n': TEXT, a: { $ref: '#/properties/n%20n' } }))],
    ['a nested definition', convertingTo(objectOf({ a: { $ref: '#/properties/a/$defs/T', $defs: { T: TEXT } } }))],
    ['an anchor', convertingTo(objectOf({ a: { $ref: '#word' } }, { $defs: { T: { ...TEXT, $anchor: 'word' } } }))],
    ['an $id', convertingTo(objectOf({ n: { ...TEXT, $id: 'Word' }, a: { $ref: 'Word' } }))],
    [
      'a member of a tagged union',
      convertingTo(
        objectOf({
          a: { $ref: '#/properties/pet/anyOf/0/properties/name' },
          pet: {
            anyOf: ['cat', 'dog'].map((one) => objectOf({ is: { const: one }, name: TEXT }, { required: ['is'] })),
          },
        }),
      ),
    ],
  ])('to %s is resolved', async (_name, body) => {
    const { takes, problems } = await describeRoute({ body });
    expect([takes({ a: 'x' }), takes({ a: 1 }), problems]).toEqual([true, false, []]);
  });

  test.each([
    Joi.object({ n: Joi.string(), a: Joi.array().items(Joi.link('#node')) }).id('node'),
    Joi.object({ n: Joi.string(), a: Joi.link('/') }),
    ...['#/$defs/Gone', '#/$defs/toString', '#/properties/gone', '#/type', '#gone', 'Gone', '#/properties/a'].map(
      ($ref) => convertingTo(objectOf({ n: TEXT, a: { $ref } })),
    ),
  ])('that leads nowhere is a problem, and costs that field alone (%#)', async (body) => {
    const { takes, problems } = await describeRoute({ body });
    expect([takes({ n: 'x', a: [] }), takes({ n: 1 })]).toEqual([true, false]);
    expect(problems).toEqual(matching(/body schema .* in a, the \$ref to \S+ cannot be resolved/));
  });

  test.each(['anyOf', 'allOf'])('that leads to itself through %s is a problem', async (keyword) => {
    const schema = convertingTo({ [keyword]: [objectOf({ n: TEXT }), { $ref: '#' }] });
    const { gives, problems } = await describeRoute({ query: schema, responses: { 200: schema } });
    expect(gives({ n: '' })).toBe(true);
    expect(problems).toEqual(
      expect.arrayContaining(matching(/query .* cannot be resolved/, /200 .* cannot be resolved/)),
    );
  });

  test("to one of the app's own components is kept", async () => {
    const body = z.any().meta({ $ref: '#/components/schemas/Word' });
    const { takes, problems } = await describeRoute({ body }, { components: { schemas: { Word: TEXT } } });
    expect([takes(''), takes(1), problems]).toEqual([true, false, []]);
  });
});

describe('a type that JSON Schema cannot express', () => {
  const inZod = (a) => z.object({ a, when: z.date() });
  const inValibot = (a) => toStandardJsonSchema(v.object({ a, when: v.date() }));

  test.each([
    inZod(z.tuple([z.string(), z.bigint()])),
    inZod(z.tuple([z.string()], z.bigint())),
    inZod(z.record(z.string(), z.bigint())),
    inZod(z.record(z.string(), z.custom().nullable())),
    inZod(z.record(z.string(), z.string().transform(Number))),
    inZod(z.record(z.string(), z.array(z.symbol()))),
    inZod(z.looseRecord(z.string().regex(/^n/), z.bigint())),
    inZod(z.object({}).catchall(z.bigint())),
    inZod(z.bigint().meta({ 'x-unit': 'cents', example: 1, writeOnly: false })),
    inValibot(v.tuple([v.bigint()])),
    inValibot(v.record(v.string(), v.bigint())),
    inValibot(v.record(v.string(), v.pipe(v.string(), v.transform(Number)))),
    ...[type, type2].flatMap((type) => [
      type({ a: ['string', 'bigint'], when: 'Date' }),
      type({ a: 'Record<string, bigint>', when: 'Date' }),
      type({ a: { '[string]': type('string').pipe(Number) }, when: 'Date' }),
    ]),
  ])('is a problem at any depth (%#)', async (schema) => {
    const { problems } = await describeRoute({ responses: { 200: schema } });
    expect(problems).toEqual(matching(/says nothing of (the values in )?a\.$/));
  });

  test.each([
    inZod(z.record(z.string(), z.unknown())),
    inZod(z.record(z.string(), z.any().optional())),
    inZod(z.looseObject({ n: z.string() })),
    inValibot(v.record(v.string(), v.unknown())),
    ...[type, type2].map((type) => type({ a: 'Record<string, unknown>', when: 'Date' })),
    Joi.object().pattern(/^n/, Joi.any()),
  ])('is not seen in an object that is meant to be open (%#)', async (schema) => {
    expect((await describeRoute({ responses: { 200: schema } })).problems).toEqual([]);
  });
});

describe("a converter's odd result", () => {
  test.each([
    ['type', 'bigint'],
    ['required', true],
    ['properties', null],
    ['properties', { n: 5 }],
    ['anyOf', [null]],
    ['oneOf', {}],
    ['items', [TEXT]],
    ['enum', 'a'],
    ['maximum', Number.POSITIVE_INFINITY],
    ['exclusiveMinimum', true],
    ['minLength', -1],
    ['pattern', '('],
    ['$ref', 5],
    ['description', 5],
    ['examples', 'a'],
    ['discriminator', 'kind'],
    ['discriminator', { propertyName: 'kind', mapping: { cat: '#/$defs/Gone' } }],
  ])('loses only a %s of %j, which is a problem', async (keyword, value) => {
    const schema = convertingTo(objectOf({ n: TEXT, a: { [keyword]: value } }));
    const { takes, problems } = await describeRoute({ query: schema, body: schema, responses: { 200: schema } });
    expect([takes({ a: 1 }), takes({ n: 1 })]).toEqual([true, false]);
    expect(problems).toEqual(Array(3).fill(expect.stringContaining(`in a, the ${keyword} `)));
  });

  test.each([[undefined], [null], ['text'], [[]], [true], [{ default: 1n }]])(
    'is a problem if it is %o',
    async (result) => {
      const { gives, problems } = await describeRoute({ responses: { 200: convertingTo(result) } });
      expect([gives(1), problems]).toEqual([true, matching(/200 response schema does not convert/)]);
    },
  );

  test.each([
    [z.tuple([]), [[]]],
    [z.union([]), []],
    [z.enum([]), []],
    [type2('never'), []],
    [convertingTo(false), []],
    [convertingTo({ type: ['string', 'string'], required: ['a', 'a'], allOf: [] }), ['']],
  ])('is respelt if its meaning is plain (%#)', async (body, valid) => {
    const { takes, problems } = await describeRoute({ body, bodyType: 'application/json' });
    expect([[[], [1], ''].filter(takes), problems]).toEqual([valid, []]);
  });
});

test('the value of an extension or an unknown keyword is data', async () => {
  const data = { id: 1, $schema: 'b', definitions: [], format: 'binary', list: [{ id: 2, type: 'odd' }] };
  const fields = { 'x-owner': data, owner: data, 'x-link': [{ $ref: '#/paths' }], dependentRequired: { id: ['a'] } };
  const Note = z.object({ a: z.string().meta(fields) }).meta({ id: 'Note', ...fields });
  const { components, body, problems } = await describeRoute({ body: Note });
  expect([body, problems]).toEqual([{ $ref: '#/components/schemas/Note' }, []]);
  expect(components.schemas.Note).toEqual(objectOf({ a: { ...TEXT, ...fields } }, { required: ['a'], ...fields }));
});

describe('a header that OpenAPI ignores', () => {
  test.each([
    ['authorization', 'secured()'],
    ['Authorization', 'secured()'],
    ['ACCEPT', 'a type'],
    ['Content-Type', 'bodyType'],
  ])('is a problem as the parameter %s', async (name, cure) => {
    const headers = z.object({ [name]: z.string(), 'accept-language': z.string() });
    for (const options of [{ headers, query: headers }, { openapi: { parameters: [{ name, in: 'header' }] } }]) {
      const { problems } = await describeRoute(options);
      expect(problems).toEqual(matching(`ignores the header parameter ${name}\\.`));
      expect(problems[0]).toContain(cure);
    }
  });

  test.each([
    { 'Content-Type': z.string(), Accept: z.string() },
    { 'content-type': { description: 'Which' } },
    z.object({ 'CONTENT-TYPE': z.string() }),
  ])('is a problem in a response (%#)', async (headers) => {
    const { problems } = await describeRoute({ responses: { 201: { headers } } });
    expect(problems).toEqual(matching(/ignores the header content-type of the 201 response\. .* a type/i));
  });
});

describe('a form', () => {
  const [text, list] = [z.string(), z.array(z.string())];
  const REPEATED = { style: 'form', explode: true };

  test.each(['multipart/form-data', 'application/x-www-form-urlencoded; charset=utf-8'])(
    'has an encoding for each list that is not of files, as %s',
    async (bodyType) => {
      const lists = { a: list.nullable(), b: z.union([text, list]), c: z.tuple([text]), d: list.meta({ id: 'Tags' }) };
      const body = z.object({ ...lists, text, files: z.array(z.file()) }).and(z.record(text, z.unknown()));
      const { requestBody, problems } = await describeRoute({ body, bodyType: [bodyType, 'application/json'] });
      expect(requestBody.content[bodyType].encoding).toEqual({ a: REPEATED, b: REPEATED, c: REPEATED, d: REPEATED });
      expect([requestBody.content['application/json'].encoding, problems]).toEqual([undefined, []]);
    },
  );

  test.each([z.array(list), z.object({ list }), z.record(text, z.object({ text }))])(
    'has a field that no style describes as JSON (%#)',
    async (rows) => {
      const { requestBody, problems } = await describeRoute({
        body: z.object({ rows }),
        bodyType: 'application/x-www-form-urlencoded',
      });
      expect([requestBody.content['application/x-www-form-urlencoded'].encoding, problems]).toEqual([
        { rows: { contentType: 'application/json' } },
        [],
      ]);
    },
  );

  test.each([z.object({ scan: z.file() }), z.union([text, z.object({ list })])])(
    'has a problem for a field that cannot be JSON either (%#)',
    async (rows) => {
      const { problems } = await describeRoute({ body: z.object({ rows }), bodyType: 'multipart/form-data' });
      expect(problems).toEqual(matching(/no style for rows in the form/));
    },
  );
});
