// What input can cost: the limits, and work that grows with the size of a value and not with the ways through its schema.

import koaMulter from '@koa/multer';
import fc from 'fast-check';
import Joi from 'joi';
import multer from 'multer';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { hosts } from '../support/hosts.ts';
import { assertProperty } from '../support/property.ts';
import { countCalls } from '../support/steps.ts';
import { custom, kits } from './kits.ts';
import { formParsers, jsonParser } from './parsers.ts';

const echo = (host) => host.reply((subject) => ({ valid: subject.valid }));
const nested = (depth, open = '[', close = ']') => `${open.repeat(depth)}1${close.repeat(depth)}`;

/** A union whose members each hold the union again. `fieldsOf` gets a member's name and the union. */
function recursive(kit, names, fieldsOf) {
  if (kit.type) {
    const holder = {
      ...kit,
      text: 'string',
      number: 'number',
      literal: (name) => `'${name}'`,
      list: (item) => `${item}[]`,
    };
    const member = (name) => {
      const [required, optional = {}] = fieldsOf(holder, name, 'node');
      return { ...required, ...Object.fromEntries(Object.entries(optional).map(([key, one]) => [`${key}?`, one])) };
    };
    return kit.type.module({ ...Object.fromEntries(names.map((name) => [name, member(name)])), node: names.join('|') })
      .node;
  }
  const self = () => kit.Joi?.link('#node') ?? kit.lazy(() => union);
  const members = kit.union(...names.map((name) => kit.object(...fieldsOf(kit, name, self()))));
  const union = kit.Joi ? members.id('node') : members;
  return union;
}

describe.each([hosts[0], hosts[2]])('on $name', (host) => {
  const serve = (options, parser = jsonParser(host)) =>
    host.serve(host.router().post('/', options, parser, echo(host)));
  const post = (app, text) => app.post('/').type('json').send(text);

  test('input that is nested more than 128 deep gets 400, and no schema sees it', async () => {
    let runs = 0;
    const app = await serve({ body: custom(() => ({ value: ++runs })) });
    for (const brackets of [[], ['{"a":', '}']]) {
      await post(app, nested(128, ...brackets)).expect(200);
      await post(app, nested(129, ...brackets)).expect(400, /It is nested more than 128 deep/);
    }
    expect(runs).toBe(2);
  });

  test('JSON that is 3,000 deep does not overflow the stack of an async schema', async () => {
    const app = await serve({ body: z.object({ email: z.string().refine(async () => true), meta: z.json() }) });
    await post(app, `{"email":"a","meta":${nested(3000)}}`).expect(400);
    await post(app, `{"email":"a","meta":${nested(127)}}`).expect(200);
  });

  test('many values under a very long key get 400', async () => {
    const app = await serve({ body: Joi.object().pattern(/^/, Joi.array().items(Joi.string())) });
    await post(app, { ['k'.repeat(40_000)]: Array(20_000).fill(1) }).expect(400, /more than 100 values under keys/);
    await post(app, { ['k'.repeat(40_000)]: ['a'] }).expect(200);
  });

  test.each([
    ['avatar[4000000000]', z.object({ avatar: z.file() }), 400],
    ['avatar[4000000000]', z.object({ avatar: z.array(z.union([z.file(), z.string()])) }), 200],
    ['other[4000000000]', z.looseObject({ avatar: z.file() }), 200],
    ['other[a][b][c][d][e][f][g][4000000000]', z.object({ avatar: z.file(), other: z.json() }), 200],
    [`other${'[a]'.repeat(200)}`, z.looseObject({}), 400],
  ])('an upload with the text %s costs no more than its size', async (key, body, status) => {
    const app = await serve({ body }, (host.express ? multer : koaMulter)().any());
    await app.post('/').field(key, 'x').attach('avatar', Buffer.from('a'), 'a.png').expect(status);
  });
});

const [host] = hosts;

test.each(kits)(
  'with $library, a message is cleaned in time that grows with its length',
  { timeout: 5000 },
  async (kit) => {
    const app = await host.serve(
      host.express.json({ limit: '2mb' }),
      host.router().post('/', { body: kit.finish(kit.record(kit.boolean)) }, echo(host)),
    );
    // A pattern that backtracks takes minutes for each of these.
    for (const piece of [' with value "', ' (SyntaxError: ', '1', ", received '"])
      await app
        .post('/')
        .send({ [piece.repeat(1e6 / piece.length)]: 'a' })
        .expect(400);
  },
);

// Yup has no unions, and Effect tries each member of one that has no tags.
const withUnions = kits.filter(({ library }) => library !== 'Yup');
const menu = (depth, more) => ({
  icon: 'a',
  items: depth > 0 ? [menu(depth - 1, more), { href: 'b', items: [] }] : [],
  ...more,
});

test.each(withUnions.filter(({ library }) => !library.startsWith('Effect')))(
  'with $library, a recursive union with no tags takes a value that is 40 deep',
  async (kit) => {
    const Menu = kit.finish(
      recursive(kit, ['href', 'title', 'icon'], ({ text, list }, name, self) => [{ [name]: text, items: list(self) }]),
    );
    const router = host.router().get('/', { responses: { 200: Menu } }, host.reply(menu(40, { hash: 'a' })));
    const app = await host.serve(jsonParser(host), router.post('/', { body: Menu }, echo(host)));
    await app.get('/').expect(200, menu(40));
    await app
      .post('/')
      .send(menu(40))
      .expect(200, { valid: { body: menu(40) } });
    await app
      .post('/')
      .type('json')
      .send(JSON.stringify(menu(40)).replace('[]', '1'))
      .expect(400);
  },
);

test.each([
  [
    'Zod 3',
    (check, names) => {
      const Menu = z3.lazy(() =>
        z3.union(names.map((name) => z3.object({ [name]: z3.string().refine(check), items: z3.array(Menu) }))),
      );
      return Menu;
    },
  ],
  [
    'Valibot',
    (check, names) => {
      const Menu = v.unionAsync(
        names.map((name) =>
          v.objectAsync({
            [name]: v.pipeAsync(v.string(), v.checkAsync(check)),
            items: v.arrayAsync(v.lazyAsync(() => Menu)),
          }),
        ),
      );
      return Menu;
    },
  ],
])('so does one of %s with async checks', async (_, make) => {
  let checks = 0;
  const body = make(async () => ++checks > 0, ['href', 'title', 'icon']);
  const app = await host.serve(jsonParser(host), host.router().post('/', { body }, echo(host)));
  await app
    .post('/')
    .send(menu(20))
    .expect(200, { valid: { body: menu(20) } });
  expect(checks).toBeLessThan(41 * 30);
});

const OPERATORS = ['add', 'sub', 'mul', 'div', 'neg', 'abs', 'min', 'max'];
const keys = fc
  .tuple(
    fc.constantFrom('args', 'arg', 'op'),
    fc.array(fc.constantFrom('[arg]', '[arg]', '[args]', '[0]', '[]', '[op]', '[99999999]', '['), {
      maxLength: 5,
      size: 'max',
    }),
  )
  .map(([name, steps]) => name + steps.join(''));
const values = fc.constantFrom('1', 'add', '', 'a,b,"c,', '[[[[1]]]]', '{"arg":{"arg":{}}}');
const deepKeys = fc
  .nat(60)
  .map((count) => Array.from({ length: count }, (_, at) => [`args[${at}][arg][arg][arg][arg]`, '1']));
const pairs = fc.oneof(fc.array(fc.tuple(keys, values), { maxLength: 60, size: 'max' }), deepKeys);

test.each(withUnions)(
  'with $library, the steps for a query, a form, cookies and headers grow with their size',
  { timeout: 120_000 },
  async (kit) => {
    const schema = kit.finish(
      recursive(kit, OPERATORS, ({ literal, list, number }, name, self) => [
        { op: literal(name) },
        { arg: self, args: list(self), size: number },
      ]),
    );
    const router = host.router();
    for (const part of ['query', 'cookies', 'headers']) router.post(`/${part}`, { [part]: schema }, echo(host));
    for (const [name, parser] of Object.entries(formParsers(host)))
      router.post(`/${name}`, { body: schema }, parser, echo(host));
    const app = await host.serve(router);
    const send = {
      query: (all) => app.post(`/query?${new URLSearchParams(all)}`),
      flat: (all) => app.post('/flat').send(`${new URLSearchParams(all)}`),
      nesting: (all) => app.post('/nesting').send(`${new URLSearchParams(all)}`),
      cookies: (all) => app.post('/cookies').set('cookie', all.map((pair) => pair.join('=')).join('; ')),
      headers: (all) => app.post('/headers').set({ op: 'add', args: all.join(), arg: all.join() }),
    };
    await send.query([['args[0][arg][arg]', '1']]);
    const calls = await countCalls(/packages\/core\/dist/);
    await assertProperty(
      25,
      fc.asyncProperty(fc.constantFrom(...Object.keys(send)), pairs, async (way, all) => {
        const { status } = await send[way](all);
        expect([200, 400]).toContain(status);
        const count = await calls();
        expect(count).toBeGreaterThan(10);
        expect(count).toBeLessThan(600 * (all.join().length + 50));
      }),
    );
  },
);
