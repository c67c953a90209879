import Joi from 'joi';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { hosts } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';
import { custom, kits } from './kits.ts';
import { formParsers, jsonParser, uploadParsers } from './parsers.ts';

const many = Array.from({ length: 30 }, (_, at) => `${at}`);

/** A schema, what is sent, and what the schema is to give. Null stands for a 400. */
function casesFor({
  text,
  number,
  literal,
  list,
  tuple,
  lazy,
  union,
  both,
  record,
  object,
  commaList,
  listOrNone,
  date,
}) {
  const tags = object({}, { tag: list(text) });
  const filter = object({}, { filter: object({ state: text }, { tag: list(text), by: object({ name: text }) }) });
  const modes = union(object({ mode: literal('one'), id: text }), object({ mode: literal('many'), id: list(text) }));
  return [
    [tags, 'tag=a', { tag: ['a'] }],
    [tags, 'tag=a,b', { tag: ['a,b'] }],
    [tags, 'tag=a&tag=b', { tag: ['a', 'b'] }],
    [tags, 'tag[]=a', { tag: ['a'] }],
    [tags, 'tag%5B%5D=a&tag%5B%5D=b', { tag: ['a', 'b'] }],
    [tags, 'tag=a&tag[]=b', { tag: ['a', 'b'] }],
    [tags, 'tag[1]=b&tag[0]=a', { tag: ['a', 'b'] }],
    [tags, many.map((one) => `tag[]=${one}`).join('&'), { tag: many }],
    [tags, many.map((one) => `tag[${one}]=${one}`).join('&'), { tag: many }],
    [tags, '', {}],
    [object({ ids: commaList }), 'ids=a,b', { ids: ['a', 'b'] }],
    [object({ tag: listOrNone }, { since: date }), 'tag=a', { tag: ['a'] }],
    [object({}, { name: text }), 'name[]=a', null],
    [filter, 'filter[state]=open', { filter: { state: 'open' } }],
    [filter, 'filter[state]=a&filter[tag]=b', { filter: { state: 'a', tag: ['b'] } }],
    [
      filter,
      'filter[state]=a&filter[tag][]=b&filter[by][name]=c',
      { filter: { state: 'a', tag: ['b'], by: { name: 'c' } } },
    ],
    [filter, 'filter=x&filter[state]=open', null],
    [object({ rows: list(object({ id: text })) }), 'rows[0][id]=a&rows[1][id]=b', { rows: [{ id: 'a' }, { id: 'b' }] }],
    [object({ by: record(list(text)) }), 'by[a]=1&by[b][]=2', { by: { a: ['1'], b: ['2'] } }],
    [object({ 'page[size]': text, 'id[]': list(text) }), 'page[size]=5&id[]=a', { 'page[size]': '5', 'id[]': ['a'] }],
    [modes, 'mode=many&id=a', { mode: 'many', id: ['a'] }],
    [modes, 'mode=one&id=a', { mode: 'one', id: 'a' }],
    [object({ tag: union(literal('all'), list(text)) }), 'tag=all', { tag: 'all' }],
    [object({ tag: union(literal('all'), list(text)) }), 'tag=a', { tag: ['a'] }],
    [object({ tag: union(text, list(text)) }), 'tag=a', { tag: 'a' }],
    [object({ a: list(text), b: list(text) }), 'a=1&b=2', { a: ['1'], b: ['2'] }],
    [object({ a: union(number, list(text)), b: union(number, list(text)) }), 'a=x&b=y', { a: ['x'], b: ['y'] }],
    [object({ a: lazy(() => list(text)) }), 'a=1', { a: ['1'] }],
    [lazy(() => object({ a: list(text) })), 'a=1', { a: ['1'] }],
    [object({ pair: tuple(text, list(text)) }), 'pair[0]=a&pair[1]=b', { pair: ['a', ['b']] }],
    [both(object({ a: list(text) }), object({ b: list(text) })), 'a=1&b=2', { a: ['1'], b: ['2'] }],
  ];
}

describe.each(hosts)('fields on $name', (host) => {
  const show = (part) => host.reply(({ valid }) => ({ given: valid[part] }));
  const serve = (options, ...before) =>
    host.serve(host.router().any('/', options, ...before, show(Object.keys(options)[0])));

  describe.each(kits)('with $library', (kit) => {
    const cases = casesFor(kit);
    const expectCases = async (part, before, send) => {
      const router = host.router();
      for (const [at, [schema]] of cases.entries())
        router.post(`/${at}`, { [part]: kit.finish(schema) }, ...before, show(part));
      const app = await host.serve(router);
      for (const [at, [, sent, given]] of cases.entries()) {
        const { status, body } = await send(app.post(`/${at}${part === 'query' ? `?${sent}` : ''}`), sent);
        expect(given ? body : status, sent).toEqual(given ? { given } : 400);
      }
    };

    test('a query is read as it was meant', () => expectCases('query', [], (request) => request));

    test.each(Object.entries(formParsers(host)))('so is a form, by the parser %s', (_, parser) =>
      expectCases('body', [parser], (request, sent) => request.type('form').send(sent)),
    );

    test('a header is found under any spelling of its name', async () => {
      const app = await serve({
        headers: kit.finish(kit.object({}, { 'X-Dry-Run': kit.text, 'X-Tags': kit.list(kit.text) })),
      });
      const { given } = (await app.get('/').set({ 'x-dry-run': 'true', 'X-TAGS': 'a, b' })).body;
      // ArkType and Yup also keep the headers that the schema does not name.
      const named = Object.entries(given).filter(([name]) => /^x-/i.test(name));
      expect(Object.fromEntries(named)).toEqual({ 'X-Dry-Run': 'true', 'X-Tags': ['a', 'b'] });
    });

    test('a list in a header is not split between quotes', async () => {
      const names = { 'if-match': kit.list(kit.text), prefer: kit.list(kit.text), link: kit.list(kit.text) };
      const app = await serve({ headers: kit.finish(kit.object(names)) });
      const sent = { 'if-match': '"a,b", W/"c\\", "d"', prefer: 'a="\\",", b', link: '</a,b>; rel="x,y", </c>' };
      expect((await app.get('/').set(sent)).body.given).toMatchObject({
        'if-match': ['"a,b"', 'W/"c\\"', '"d"'],
        prefer: ['a="\\","', 'b'],
        link: ['</a,b>; rel="x,y"', '</c>'],
      });
    });

    test("a number in brackets is a record's key, or else the message says that the parser has lost it", async () => {
      const { object, record, list, text, finish } = kit;
      const schema = finish(object({ qty: record(text), rows: list(object({ by: record(list(text)) })) }));
      const sent = 'qty[10]=b&qty[3]=a&rows[5][by][7]=c';
      const given = { qty: { 3: 'a', 10: 'b' }, rows: [{ by: { 7: ['c'] } }] };
      await (await serve({ query: schema })).get(`/?${sent}`).expect({ given });

      for (const [name, parser] of Object.entries(formParsers(host))) {
        const request = (await serve({ body: schema }, parser)).post('/').type('form').send(sent);
        if (name === 'flat' || name === '@koa/bodyparser') await request.expect({ given });
        else await request.expect(400, /"path":\["qty"\].*the parser has dropped them. Use express.urlencoded/);
      }
      for (const parser of Object.values(uploadParsers(host, scratch({})))) {
        const app = await serve({ body: schema }, parser);
        await app
          .post('/')
          .field(Object.fromEntries(new URLSearchParams(sent)))
          .expect({ given });
      }
    });

    test('JSON is never reshaped', async () => {
      const app = await serve({ body: kit.finish(kit.object({ tag: kit.list(kit.text) })) }, jsonParser(host));
      await app.post('/').send({ tag: 'a' }).expect(400);
      await app
        .post('/')
        .send({ 'tag[]': ['a'] })
        .expect(400);
    });
  });

  test('a schema that chooses by the value gets keys with brackets', async () => {
    const by = yup.lazy((value) => (typeof value === 'object' ? yup.object({ name: yup.string() }) : yup.string()));
    await (await serve({ query: yup.object({ by }) })).get('/?by[name]=a').expect({ given: { by: { name: 'a' } } });
  });

  test('a field that a condition makes a list is given one', async () => {
    const list = { is: 'many', then: Joi.array().items(Joi.string()) };
    const ofYup = yup
      .object({ mode: yup.string() })
      .when('.mode', ([mode], own) => (mode ? own.shape({ id: yup.array() }) : own));
    for (const query of [Joi.object({ mode: Joi.string(), id: Joi.when('mode', list) }), ofYup])
      await (await serve({ query })).get('/?mode=many&id=a').expect({ given: { mode: 'many', id: ['a'] } });
  });

  test.each([
    ['Joi', Joi.object({ tag: Joi.array().items(Joi.string()), by: Joi.object({ name: Joi.string() }) })],
    ['Yup', yup.object({ tag: yup.array(yup.string()), by: yup.object({ name: yup.string() }) })],
  ])('%s gets lists and objects too', async (_, query) => {
    await (await serve({ query })).get('/?tag=a&by[name]=b').expect({ given: { tag: ['a'], by: { name: 'b' } } });
  });

  test('a schema of an unknown library shows by its refusal that it wants a list', async () => {
    const issues = [{ message: 'Give a list', path: ['tag'] }];
    const app = await serve({ query: custom(({ tag }) => (Array.isArray(tag) ? { value: tag } : { issues })) });
    await app.get('/?tag=a').expect({ given: ['a'] });
    await app.get('/?tag[]=a&tag[]=b').expect({ given: ['a', 'b'] });
  });

  test.each([z, z3])(
    'a preprocess sees the text once, and one that makes no list is then given one (%#)',
    async (z) => {
      const seen = [];
      const split = (text) => seen.push(text) && text.split(',');
      const ids = z.preprocess(split, z.array(z.string()).max(2));
      const app = await serve({
        query: z.object({ ids: ids.optional(), tag: z.preprocess((one) => one ?? [], z.array(z.string())) }),
      });
      await app.get('/?ids=a,b').expect({ given: { ids: ['a', 'b'], tag: [] } });
      await app.get('/?ids=a,b,c').expect(400);
      expect(seen).toEqual(['a,b', 'a,b,c']);
      await app.get('/?tag=a').expect({ given: { tag: ['a'] } });
    },
  );

  test.each([z, z3])(
    'a choice that refuses the text leaves it to the list, and any takes an object (%#)',
    async (z) => {
      const orList = (one) => z.union([one, z.array(z.string())]);
      const app = await serve({
        query: z.object({ a: orList(z.boolean()), b: orList(z.coerce.number()), c: z.any() }),
      });
      await app.get('/?a=x&b=y&c[d]=z').expect({ given: { a: ['x'], b: ['y'], c: { d: 'z' } } });
      await app.get('/?a=x&b=1&c=z').expect({ given: { a: ['x'], b: 1, c: 'z' } });
    },
  );

  test("after next(), the host's own fields are as they were", async () => {
    const schema = z.object({ tag: z.array(z.string()), by: z.object({ id: z.array(z.string()) }) });
    const read = (subject) => JSON.stringify([subject.query, subject.request?.body ?? subject.body, subject.headers]);
    const note = host.middleware((subject, next) => Object.assign(subject, { before: read(subject) }) && next());
    const options = { query: schema, body: schema, headers: z.object({ Host: z.string() }) };
    const same = host.reply((subject) => [subject.before === read(subject)]);
    const router = host.router().post('/', options, Object.values(formParsers(host))[1], note, host.pass([], ''));
    const app = await host.serve(router, same);
    await app.post('/?tag=a&by[id]=b').send('tag=a&by[id]=b').expect([true]);
  });

  test('a repeated key is not taken for a record', async () => {
    await (await serve({ query: z.object({ qty: z.record(z.string(), z.string()) }) }))
      .get('/?qty=a&qty=b')
      .expect(400);
  });

  test('no key reaches a prototype', async () => {
    const app = await serve({ query: z.object({ by: z.record(z.string(), z.record(z.string(), z.any())) }) });
    const { body } = await app.get(
      '/?by[__proto__][x]=1&by[a][__proto__]=1&by[a][b]=2&__proto__[x]=1&by[constructor][x]=1',
    );
    expect([body.given.by.a, {}.x, Object.x]).toEqual([{ b: '2' }, undefined, undefined]);
  });
});

describe('limits', () => {
  const [host] = hosts;
  const Tree = z.object({
    get a() {
      return z.union([z.string(), Tree]);
    },
  });

  test('a key may have five pairs of brackets', async () => {
    const app = await host.serve(host.router().get('/', { query: Tree }, host.reply('through')));
    await app.get(`/?a${'[a]'.repeat(5)}=x`).expect(200);
    await app.get(`/?a${'[a]'.repeat(6)}=x`).expect(400, /more than 5 pairs of brackets/);
    await app.get(`/?a=x&other${'[a]'.repeat(2000)}=x`).expect(200);
  });

  test('a form may have 1,000 keys with brackets', async () => {
    const parser = host.express.urlencoded({ extended: false, parameterLimit: 5000 });
    const body = z.object({ by: z.record(z.string(), z.string()) });
    const app = await host.serve(host.router().post('/', { body }, parser, host.reply('through')));
    const send = (length) => app.post('/').send(Array.from({ length }, (_, at) => `by[k${at}]=x`).join('&'));
    await send(1000).expect(200);
    await send(1001).expect(400, /more than 1000 keys/);
  });
});
