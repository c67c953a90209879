// Whatever the document lists, the server can read: a random value is written as the document says to.

import koaMulter from '@koa/multer';
import cookieParser from 'cookie-parser';
import fc from 'fast-check';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expressHosts, hosts } from '../support/hosts.ts';
import { settings } from '../support/property.ts';
import { scratch } from '../support/scratch.ts';
import { describeRoute, info, problemsIn } from './documents.ts';
import { kits, mapped } from './kits.ts';
import { formParsers, uploadParsers } from './parsers.ts';

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';
const zodKit = kits[0];

const scalars = (texts) =>
  fc.constantFrom(
    { build: ({ text }) => text, values: fc.constantFrom(...texts) },
    { build: ({ number }) => number, values: fc.constantFrom(0, 7, -1.5) },
    { build: ({ boolean }) => boolean, values: fc.boolean() },
    { build: ({ literal }) => literal('open'), values: fc.constant('open') },
  );

/** Each sample builds its schema with a kit, and has valid values for it. */
const samplesOf = (texts) =>
  fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 3 }, scalars(texts), tie('list'), tie('object'), tie('list'), tie('object')),
    list: tie('any').map(({ build, values }) => ({
      build: (kit) => kit.list(build(kit)),
      values: fc.array(values, { minLength: 1, maxLength: 3 }),
    })),
    object: fc
      .dictionary(fc.constantFrom('a', 'b'), tie('any'), { minKeys: 1, noNullPrototype: true })
      .map((fields) => ({
        build: (kit) => kit.object(mapped(fields, ({ build }) => build(kit))),
        values: fc.record(
          mapped(fields, ({ values }) => values),
          { noNullPrototype: true },
        ),
      })),
  })).any;

/** The pairs of name and text for a value, by the rules of OpenAPI 3.1. */
function pairsFor(value, { content, contentType, style, explode }, place) {
  if (content?.['application/json'] || contentType === 'application/json') return [['it', JSON.stringify(value)]];
  const isSimple = place === 'params' || place === 'headers';
  if (style === 'deepObject') return withBrackets('it', value);
  if (place.includes('/') && !style && typeof value === 'object')
    return [value].flat().map((item) => ['it', JSON.stringify(item)]);
  if (!Array.isArray(value)) return [['it', typeof value === 'object' ? Object.entries(value).flat().join() : value]];
  return (explode ?? !isSimple) ? value.map((item) => ['it', item]) : [['it', value.join()]];
}

function withBrackets(name, value) {
  if (typeof value !== 'object') return [[name, value]];
  return Object.entries(value).flatMap(([key, field]) => withBrackets(`${name}[${key}]`, field));
}

const SEND = {
  params: (app, [[, text]]) => app.post(`/${encodeURIComponent(text)}`),
  query: (app, pairs) => app.post(`/x?${new URLSearchParams(pairs)}`),
  headers: (app, [[, text]]) => app.post('/x').set('it', text),
  cookies: (app, pairs) =>
    app.post('/x').set('cookie', pairs.map(([, text]) => `it=${encodeURIComponent(text)}`).join('; ')),
  [FORM]: (app, pairs) => app.post('/x').send(`${new URLSearchParams(pairs)}`),
  [MULTIPART]: (app, pairs) => pairs.reduce((request, [key, text]) => request.field(key, `${text}`), app.post('/x')),
};

function routerFor(host, place, schema, parsers = []) {
  const options = place.includes('/') ? { body: schema, bodyType: place } : { [place]: schema };
  const show = host.reply(({ valid }) =>
    JSON.stringify(Object.values(valid)[0], (_, one) => (typeof one === 'bigint' ? `${one}n` : one)),
  );
  return host.router().post('/:it', options, ...parsers, show);
}

test.each(kits)(
  'with $library, a value that is written as the document says reaches the handler',
  { timeout: 120_000 },
  async (kit) => {
    const apps = [];
    let router;
    for (const host of hosts) {
      const parsers = [Object.values(formParsers(host))[0], (host.express ? multer : koaMulter)().any()];
      apps.push(
        await host.serve(
          ...parsers,
          host.express ? (req, res, next) => router(req, res, next) : (ctx, next) => router(ctx, next),
        ),
      );
    }
    // An item of a list in a header cannot have a comma, as HTTP itself splits there.
    const cases = fc
      .constantFrom(...Object.keys(SEND))
      .chain((place) =>
        samplesOf([
          'a',
          '5',
          'true',
          '{"a":1}',
          '[1]',
          'null',
          'j:{}',
          ...(place === 'headers' ? [] : ['a,b', 'é &=;']),
        ]).chain(({ build, values }) => fc.tuple(fc.constant(place), fc.constant(build), values, fc.nat(3))),
      );
    const property = fc.asyncProperty(cases, async ([place, build, value, at]) => {
      const schemaIn = (own) => own.finish(own.object({ it: build(own) }));
      router = routerFor(hosts[at], place, schemaIn(kit));
      let document = router.openapi({ info });
      // A library with no converter is sent what Zod's document says.
      if (/no converter/.test(problemsIn(document)))
        document = routerFor(hosts[at], place, schemaIn(zodKit)).openapi({ info });
      expect(problemsIn(document)).toEqual([]);
      const { parameters, requestBody } = document.paths['/{it}'].post;
      const way = requestBody ? requestBody.content[place].encoding?.it : parameters.at(-1);
      const pairs = pairsFor(value, way ?? {}, place);
      expect(JSON.parse((await SEND[place](apps[at], pairs)).text), `${place} ${pairs}`).toEqual({ it: value });
    });
    await fc.assert(property, { ...settings(120), endOnFailure: true });
  },
);

describe.each([hosts[0], hosts[2]])('on $name', (host) => {
  const read = async (place, schema, pairs, parsers) => {
    const { status, text } = await SEND[place](await host.serve(routerFor(host, place, schema, parsers)), pairs);
    return status === 200 ? JSON.parse(text).it : status;
  };

  describe.each(kits)('with $library', ({ object, list, number, text, bigint, file, finish }) => {
    test.each(['params', 'query', 'cookies'])(
      '1,2 is a list of numbers in the %s, but not one of strings',
      async (place) => {
        expect(await read(place, finish(object({ it: list(number) })), [['it', '1,2']])).toEqual([1, 2]);
        expect(await read(place, finish(object({ it: list(text) })), [['it', '1,2']])).toEqual(['1,2']);
      },
    );

    test('an empty value in a query is absent, unless the schema takes it', async () => {
      expect(await read('query', finish(object({}, { it: number })), [['it', '']])).toBe(undefined);
      expect(await read('query', finish(object({}, { it: text })), [['it', '']])).toBe('');
    });

    test('JSON beside a file is read, as a text or as a part', async () => {
      const body = finish(object({ it: object({ pages: number }), scan: file(9) }));
      for (const [name, parser] of Object.entries(uploadParsers(host, scratch({})))) {
        if (name.startsWith('fields')) continue;
        const app = await host.serve(routerFor(host, MULTIPART, body, [parser]));
        const post = () =>
          app.post('/x').attach('scan', Buffer.from('{}'), { filename: 'a.json', contentType: 'application/json' });
        await post()
          .field('it', '{"pages":2}')
          .expect(200, /"it":\{"pages":2\}/);
        await post()
          .attach('it', Buffer.from('{"pages":2}'), { filename: 'blob', contentType: 'application/json' })
          .expect(200, /"it":\{"pages":2\}/);
      }
    });

    // Yup's bigint is a check that truecast cannot read.
    test.runIf(bigint && !bigint.__isYupSchema__)('digits are a bigint', async () => {
      expect(await read('query', finish(object({ it: bigint })), [['it', '-9007199254740993']])).toBe(
        '-9007199254740993n',
      );
      expect(await read('query', finish(object({ it: bigint })), [['it', '1.5']])).toBe(400);
    });
  });

  const Size = z.object({ size: z.number() });
  test.each([
    ['query', Size, '{"size":"2"}', 400],
    ['query', Size, '{"size":', 400],
    ['query', Size.nullable(), 'null', null],
    ['query', z.record(z.string(), z.json()), `{"a":${'['.repeat(200)}${']'.repeat(200)}}`, 400],
    ['query', z.array(z.string()), '["a","b"]', ['a', 'b']],
    ['query', z.array(Size), '{"size":2}', [{ size: 2 }]],
    ['query', z.union([z.string(), Size]), '{"size":2}', '{"size":2}'],
    ['query', z.number().default(1), '', 1],
    ['query', z.enum(['new', 'old']).default('new'), '', 'new'],
    ['query', z.array(z.enum(['new', 'old'])), 'new,old', ['new', 'old']],
    ['query', z.array(z.coerce.date()), 'Jan 1, 2024 UTC', ['2024-01-01T00:00:00.000Z']],
    [FORM, z.array(z.number()), '1,5', 400],
  ])('the text in a %s is read as its schema wants (%#)', async (place, it, sent, given) => {
    expect(await read(place, z.object({ it }), [['it', sent]], Object.values(formParsers(host)).slice(0, 1))).toEqual(
      given,
    );
  });

  test('a part of JSON may have 1 MB', async () => {
    const parser = (host.express ? multer : koaMulter)().any();
    const app = await host.serve(routerFor(host, MULTIPART, z.object({ it: Size }), [parser]));
    await app
      .post('/x')
      .attach('it', Buffer.alloc(2 ** 20 + 1, ' '), 'a.json')
      .expect(400, /more than 1 MB/);
  });
});

test.each(expressHosts)(
  'on $name, a cookie from res.cookie() is read, and no message quotes what is in it',
  async (host) => {
    const theme = z.enum(['dark'], { error: ({ input }) => `${input} is no theme` });
    const router = routerFor(host, 'cookies', z.object({ it: z.object({ theme, size: z.number() }) }));
    router.get('/:theme', (req, res) => res.cookie('it', { theme: req.params.theme, size: 2 }).end());
    for (const before of [[], [cookieParser()]]) {
      const app = await host.serve(...before, router);
      const visit = async (path) =>
        app.post('/x').set('cookie', (await app.get(path)).headers['set-cookie'][0].split(';')[0]);
      expect((await visit('/dark')).text).toBe('{"it":{"theme":"dark","size":2}}');
      expect((await visit('/sesame')).body.errors).toMatchObject([{ message: 'It is not valid' }]);
    }
  },
);

test.each([
  ['cookies', z.object({ at: z.date() }), /it in the cookie, and it holds a Date/],
  ['query', z.array(z.array(z.bigint())), /it in the query, and it holds a bigint/],
  ['headers', z.union([z.string(), z.object({ a: z.string() })]), /may also be a string/],
])('what no client could write in the %s is a problem', async (part, it, message) => {
  expect((await describeRoute({ [part]: z.object({ it }) })).problems).toEqual([expect.stringMatching(message)]);
});

test('a bigint is an integer, and a problem only in JSON', async () => {
  for (const { object, bigint, finish } of kits.filter(({ library }) =>
    /Zod 4|converter|ArkType|Effect 4/.test(library),
  )) {
    const schema = finish(object({ id: bigint }));
    const { parameters, problems } = await describeRoute({ query: schema });
    expect([parameters[0].schema.pattern ?? parameters[0].schema.type, problems]).toEqual([
      expect.stringMatching(/integer|\\d/),
      [],
    ]);
    expect((await describeRoute({ body: schema })).problems).toEqual([
      expect.stringMatching(/it is a bigint, which JSON cannot hold/),
    ]);
  }
});
