import { truecastRouter } from '@truecast/express';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { Schema } from 'effect';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { expressHosts } from '../support/hosts.ts';
import { assertProperty } from '../support/property.ts';
import { describeRoute, final, fromEffect, info, validatorOf } from './documents.ts';

const text = z.string();
const [a, b, c] = ['a', 'b', 'c'].map((name) => z.object({ [name]: text }));
const [A, B, C] = Object.entries({ A: a, B: b, C: c }).map(([id, schema]) => schema.meta({ id }));
const [AB, ABC] = [
  { a: '', b: '' },
  { a: '', b: '', c: '' },
];
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const Pet = z.discriminatedUnion('kind', [b.extend({ kind: z.literal('cat') }), c.extend({ kind: z.literal('dog') })]);
const chain = (name) => {
  const Link = z.object({ [name]: text, next: z.lazy(() => Link).optional() }).meta({ id: `Chain_${name}` });
  return Link;
};
const Kids = z.object({ kids: z.array(z.lazy(() => A.and(Kids))) }).meta({ id: 'Kids' });

async function replyOf(schema, value) {
  const [host] = expressHosts;
  const router = host.router().get('/', { responses: { 200: schema } }, (_req, res) => res.reply(200, value));
  return (await (await host.serve(router)).get('/').expect(200)).body;
}

test.each([
  ['named sides', A.and(B), AB, [{ a: '' }, { a: '', b: 1 }, ABC]],
  ['one named side', A.and(b), AB, [{ b: '' }, ABC]],
  ['a side with a description', a.describe('First').and(b), AB, [{ b: '' }, ABC]],
  ['a named side with a description', A.describe('First').and(B), AB, [{ b: '' }, ABC]],
  ['three sides', A.and(B).and(C), ABC, [AB, { ...ABC, d: '' }]],
  ['a named intersection as a side', A.and(B).meta({ id: 'Both' }).and(C), ABC, [AB, { ...ABC, d: '' }]],
  ['one in a list', z.object({ all: z.array(A.and(B)) }), { all: [AB] }, [{ all: [ABC] }]],
  ['a union', A.and(z.union([B, C])), AB, [{ a: '' }, { ...AB, d: '' }]],
  ['a tagged union', A.and(Pet), { ...AB, kind: 'cat' }, [{ ...AB, kind: 'dog' }]],
  ['a nullable side', A.nullable().and(B), AB, [null, ABC]],
  ['a record', A.and(z.record(text, text)), AB, [{ b: '' }, { a: '', b: 1 }]],
  ['a record of listed keys', A.and(z.record(z.enum(['n']), z.number())), { a: '', n: 1 }, [{ a: '', n: '' }]],
  ['a record with a pattern', A.and(z.record(text.regex(/^n/), z.number())), { a: '', n: 1 }, [{ a: '', n: '' }]],
  ['a loose side', A.and(z.looseObject({ b: text })), ABC, [{ a: '' }]],
  ['a field on both sides', z.object({ n: A }).and(z.object({ n: B })), { n: AB }, [{ n: { a: '' } }]],
  [
    'a list on both named sides',
    z.intersection(...[a, b].map((one, at) => z.object({ n: z.array(one) }).meta({ id: `List${at}` }))),
    { n: [AB] },
    [{ n: [{ a: '' }] }],
  ],
  ['two records', z.record(text, A).and(z.record(text, B)), { n: AB }, [{ n: { a: '' } }]],
  ['two tuples', z.tuple([A]).and(z.tuple([B])), [AB], [[{ a: '' }]]],
  ['recursive sides', chain('a').and(chain('b')), { ...AB, next: { ...AB, next: AB } }, [{ ...AB, next: { a: '' } }]],
  ['one within its own side', A.and(Kids), { a: '', kids: [{ a: '', kids: [] }] }, [{ a: '', kids: [{ kids: [] }] }]],
  ['Valibot', toStandardJsonSchema(v.intersect([v.object({ a: v.string() }), v.object({ b: v.string() })])), AB, [{}]],
  ['ArkType', type({ a: 'string' }).and({ b: 'string' }), AB, [{ a: '' }]],
  [
    'Effect',
    fromEffect(
      Schema.StructWithRest(Schema.Struct({ a: Schema.String }), [Schema.Record(Schema.String, Schema.String)]),
    ),
    AB,
    [{ a: '', b: 1 }],
  ],
])('what reply sends for an intersection is valid by the document: %s', async (_name, schema, value, wrong) => {
  const sent = await replyOf(schema, value);
  const { gives, problems } = await describeRoute({ responses: { 200: schema } });
  expect([sent, gives(sent), wrong.filter(gives), problems]).toEqual([value, true, [], []]);
  for (const body of [schema, A]) {
    const shared = await describeRoute({ body, responses: { 200: schema } });
    expect([shared.takes(body === A ? AB : value), shared.gives(sent)]).toEqual([true, true]);
  }
});

test('the output of a random Zod intersection is valid by the document', () => {
  let count = 0;
  const key = fc.constantFrom('a', 'b', 'c');
  const schemaOf = (depth) => {
    if (depth === 0) return fc.constantFrom(a, b, c, A, B, C);
    const inner = schemaOf(depth - 1);
    const named = fc.oneof(
      fc.tuple(key, inner).map(([name, n]) => z.object({ [name]: text, n: n.optional() })),
      fc.tuple(inner, inner).map((members) => z.union(members)),
      fc.tuple(inner, inner).map(([one, other]) => one.and(other)),
    );
    return fc.oneof(
      inner,
      named,
      named.map((schema) => schema.meta({ id: `Named${count++}` })),
    );
  };
  const value = { ...ABC, n: { ...ABC, n: { ...ABC, n: ABC } } };
  assertProperty(
    100,
    fc.property(schemaOf(2), schemaOf(2), fc.option(schemaOf(1), { freq: 2 }), (one, other, body) => {
      const schema = one.and(other);
      const options = { ...(body && { body }), responses: { 200: schema } };
      const document = truecastRouter().post('/', options, final).openapi({ info });
      const gives = validatorOf(document, document.paths['/'].post.responses[200].content['application/json'].schema);
      expect([gives(schema.parse(value)), gives({})]).toEqual([true, false]);
    }),
  );
});

test('a side stays closed where it is used alone', async () => {
  const { gives } = await describeRoute({ responses: { 200: z.object({ both: A.and(B), one: A }) } });
  expect([gives({ both: AB, one: { a: '' } }), gives({ both: AB, one: AB })]).toEqual([true, false]);
});

test('an intersection whose sides refuse nothing of each other keeps its references', async () => {
  const { body, response } = await describeRoute({ body: A.and(B), responses: { 200: A.and(B) } });
  expect([body, response]).toEqual(Array(2).fill({ allOf: [ref('A'), ref('B')] }));
  const Short = z.object({ a: text.max(3) }).meta({ id: 'Short' });
  expect((await describeRoute({ responses: { 200: A.and(Short) } })).response).toEqual({
    allOf: [ref('A'), ref('Short')],
  });
});

test.each([
  [
    'Zod',
    a
      .strict()
      .meta({ id: 'A' })
      .and(b.strict().meta({ id: 'B' })),
    [AB],
  ],
  [
    'Valibot',
    toStandardJsonSchema(v.intersect([v.object({ a: v.string() }), v.strictObject({ a: v.string(), b: v.string() })])),
    [AB],
  ],
])('with strict sides, the document takes what %s takes', async (_name, body, valid) => {
  const { takes } = await describeRoute({ body });
  const values = [{ a: '' }, AB, ABC];
  expect(values.filter((value) => !body['~standard'].validate(value).issues)).toEqual(valid);
  expect(values.filter(takes)).toEqual(valid);
});

test('an open output does not share the component of a strict input', async () => {
  const [body, response] = [a.strict(), a.loose()].map((schema) => schema.meta({ id: 'User' }));
  const { takes, gives } = await describeRoute({ body, responses: { 200: response } });
  expect([takes(AB), gives(await replyOf(response, AB))]).toEqual([false, true]);
});

test('an allOf that is written by hand stays as it is', async () => {
  const schema = { allOf: ['a', 'b'].map((name) => ({ properties: { [name]: true }, additionalProperties: false })) };
  const openapi = { responses: { 200: { content: { 'application/json': { schema } } } } };
  expect((await describeRoute({ openapi })).response).toEqual(schema);
});

test.each([
  [A.and(z.union([B, C])), { a: true, b: false, c: false }, [expect.stringContaining('is a union')]],
  [A.and(z.record(text, text)), { a: true }, []],
])('an intersection in a query gives the parameters of all its sides (%#)', async (query, required, expected) => {
  const { parameters, problems } = await describeRoute({ query });
  expect([Object.fromEntries(parameters.map((one) => [one.name, one.required])), problems]).toEqual([
    required,
    expected,
  ]);
});

test('a parameter that two sides name has the limits of both', async () => {
  const [long, short] = [text.min(2), text.max(3)].map((q, at) => z.object({ q }).meta({ id: `Side${at}` }));
  const route = await describeRoute({ query: long.and(short) });
  expect(['a', 'ab', 'abcd'].filter(validatorOf(route, route.parameters[0].schema))).toEqual(['ab']);
});
