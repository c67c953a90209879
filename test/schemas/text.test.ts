// Text in a path, a query, a header, a cookie or a form becomes the number, boolean or Date that the schema wants.

import Joi from 'joi';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { hosts } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';
import { convertingTo, describeRoute } from './documents.ts';
import { kits } from './kits.ts';
import { formParsers, jsonParser, uploadParsers } from './parsers.ts';

/** These convert text by their own rules, so truecast does so only for their strict schemas. */
const STRICT = {
  Yup: (schema) => schema.strict(),
  Joi: (schema) => schema.strict(),
  'Joi 18.0': (schema) => schema.strict(),
  'Joi 17': (schema) => schema.strict(),
};

/** A builder, a text, and what the schema is to give for it. Undefined stands for a 400. */
const SCALARS = [
  ['number', '5', 5],
  ['number', '-1.5', -1.5],
  ['number', '007', 7],
  ['number', '9007199254740991', 2 ** 53 - 1],
  ...['0x10', '1e999', '1e3', '9007199254740993', '9007199254740993.5', '9'.repeat(400), 'NaN', '1,5', 'true'].map(
    (text) => ['number', text],
  ),
  ['boolean', 'true', true],
  ['boolean', 'false', false],
  ...['1', 'TRUE', 'yes'].map((text) => ['boolean', text]),
  ['instant', '2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['instant', '2024-01-02T03:04:05.678-02:00', '2024-01-02T05:04:05.678Z'],
  ['instant', '2024-01-02T03:04', '2024-01-02T03:04:00.000Z'],
  ...['2023-02-29', '2024-13-01', '2024', '1/2/2024', '2024-01-02T25:00Z'].map((text) => ['instant', text]),
  ['text', '5', '5'],
  ['any', 'true', 'true'],
];

describe.each(hosts)('text on $name', (host) => {
  const show = (part) => host.reply(({ valid }) => ({ given: valid[part] }));
  const serve = (options, ...before) =>
    host.serve(host.router().post('/:a?', options, ...before, show(Object.keys(options)[0])));
  const [formParser] = Object.values(formParsers(host));
  const SEND = {
    params: (request, text) => request(`/${encodeURIComponent(text)}`),
    query: (request, a) => request('').query({ a }),
    headers: (request, text) => request('').set('a', text),
    cookies: (request, text) => request('').set('cookie', `a=${encodeURIComponent(text)}`),
    body: (request, a) => request('').type('form').send({ a }),
  };

  describe.each(kits)('with $library', (kit) => {
    const { object, list, tuple, record, union, literal, nullable, number, boolean, text } = kit;
    const finish = (schema) => kit.finish(STRICT[kit.library]?.(schema) ?? schema);

    test.each(Object.entries(SEND))('a value in the %s', async (part, send) => {
      const router = host.router();
      for (const name of new Set(SCALARS.map(([name]) => name)))
        router.post(`/${name}/:a?`, { [part]: finish(object({ a: kit[name] })) }, formParser, show(part));
      const app = await host.serve(router);
      for (const [name, sent, given] of SCALARS) {
        const { status, body } = await send((path) => app.post(`/${name}${path}`), sent);
        expect(body.given?.a ?? status, `${name} ${sent}`).toEqual(given ?? 400);
      }
    });

    test('values inside lists, objects and unions', async () => {
      const cases = [
        [list(number), 'a=1', [1]],
        [list(number), 'a=1&a=2', [1, 2]],
        [tuple(text, boolean), 'a[0]=true&a[1]=true', ['true', true]],
        [object({ min: number }), 'a[min]=1', { min: 1 }],
        [record(number), 'a[x]=1', { x: 1 }],
        [nullable(number), 'a=1', 1],
        [number, 'a=%205', 400],
        [number, 'a=', 400],
        [boolean, 'a=on', 400],
        // Yup has no unions, and one that is written with `lazy` chooses by the text.
        ...(kit.library === 'Yup'
          ? []
          : [
              [union(literal('all'), number), 'a=5', 5],
              [union(number, text), 'a=5', '5'],
              [union(literal(1), literal(2)), 'a=2', 2],
              [
                union(object({ kind: literal(1), id: text }), object({ kind: literal(2), id: number })),
                'a[kind]=2&a[id]=5',
                { kind: 2, id: 5 },
              ],
            ]),
      ];
      for (const [a, sent, given] of cases) {
        const { status, body } = await (await serve({ query: finish(object({ a })) })).post(`/?${sent}`);
        expect(body.given?.a ?? status, sent).toEqual(given);
      }
      const app = await serve({ headers: finish(object({ a: list(number) })) });
      expect((await app.post('/').set('a', '1, 2')).body.given.a).toEqual([1, 2]);
    });

    test('in a form, `on` is true, and an empty field is absent unless the schema takes text', async () => {
      const body = finish(object({ agrees: boolean, name: text }, { age: number, ids: list(number) }));
      const fields = { agrees: 'on', name: '', age: '', ids: ['1', ''] };
      const given = { agrees: true, name: '', ids: [1] };
      for (const parser of Object.values(formParsers(host)))
        await (await serve({ body }, parser)).post('/').type('form').send(fields).expect({ given });
      for (const parser of Object.values(uploadParsers(host, scratch({}))))
        await (await serve({ body }, parser)).post('/').field(fields).expect({ given });
    });

    test('JSON is never converted', async () => {
      const app = await serve({ body: finish(object({ a: number })) }, jsonParser(host));
      await app.post('/').send({ a: '5' }).expect(400);
    });
  });

  test.each([
    [z.coerce.number(), '0x10', 16],
    [z.coerce.number(), '', 0],
    [z.coerce.boolean(), 'false', true],
    [z.preprocess((value) => (typeof value === 'string' ? 1 : 2), z.number()), '5', 1],
    [z.custom((value) => typeof value === 'string'), '5', '5'],
  ])('a schema that coerces, or may take text, gets the text (%#)', async (a, sent, given) => {
    const app = await serve({ body: z.object({ a }) }, formParser);
    await app
      .post('/')
      .type('form')
      .send({ a: sent })
      .expect({ given: { a: given } });
  });

  test.each([Joi.object({ a: Joi.number() }), yup.object({ a: yup.number() })])(
    'Joi and Yup convert by their own rules (%#)',
    async (query) => {
      await (await serve({ query })).post('/?a=1e3').expect({ given: { a: 1000 } });
    },
  );

  test('another library is read from its JSON Schema', async () => {
    const query = convertingTo({ type: 'object', properties: { a: { type: 'integer' }, b: { type: 'string' } } });
    await (await serve({ query })).post('/?a=1&b=2').expect({ given: { a: 1, b: '2' } });
  });
});

test('a Date is a problem for the document only in a JSON body', async () => {
  const schema = z.object({ at: z.date() });
  const inText = { query: schema, headers: schema, cookies: schema, body: schema, bodyType: 'multipart/form-data' };
  expect((await describeRoute(inText)).problems).toEqual([]);
  expect((await describeRoute({ body: schema })).problems).toEqual([
    expect.stringMatching(/of at, except that it is a Date/),
  ]);
});
