// In the last handler, the request's own body and query are the validated ones.

import { bodyParser } from '@koa/bodyparser';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hosts, routerKinds } from '../support/hosts.ts';
import { kits } from './kits.ts';

const parserOf = (host) => host.express?.json() ?? bodyParser();
const inputOf = (subject) => ({ body: (subject.request ?? subject).body, query: { ...subject.query } });

describe.each(routerKinds)('the body and the query in $name', ({ host, make, served }) => {
  const options = { body: z.object({ title: z.string() }), query: z.object({ page: z.number() }) };
  const SENT = { body: { title: 'a', org: 'other' }, query: { page: '2', admin: '1' } };
  const VALID = { body: { title: 'a' }, query: { page: 2 } };
  const post = async (...stack) =>
    (await host.serve(parserOf(host), ...stack)).post('/').query(SENT.query).send(SENT.body);

  test('are validated in the last handler, and are the originals before it and after next()', async () => {
    const seen = [];
    const note = host.middleware((subject, next) => seen.push(inputOf(subject)) && next());
    await post(served(make().post('/', options, note, note).post('/', note)), note, host.reply('end'));
    expect(seen).toEqual([SENT, VALID, SENT, SENT]);
  });

  test('are those on valid', async () => {
    const same = host.reply((subject) => {
      const { body, query } = subject.request ?? subject;
      return [body === subject.valid.body, query === subject.valid.query, subject.query === query];
    });
    expect((await post(served(make().post('/', options, same)))).body).toEqual([true, true, true]);
  });

  test('are validated from the originals for a later route', async () => {
    const later = { body: z.object({ org: z.string() }), query: z.object({ page: z.string() }) };
    const router = make().post('/', options, host.pass([], '')).post('/', later, host.reply(inputOf));
    expect((await post(served(router))).body).toEqual({ body: { org: 'other' }, query: { page: '2' } });
  });

  test('stay validated for work that the handler has left under way', async () => {
    let later;
    const handler = (subject) => {
      later = new Promise((resolve) => setTimeout(() => resolve(inputOf(subject)), 5));
      host.answer(subject, 202, 'Accepted');
    };
    await post(served(make().post('/', options, handler)));
    expect(await later).toEqual(VALID);
  });

  test.runIf(host.express)('are the originals for an error handler', async () => {
    const rescue = (_error, req, res, _next) => res.json(inputOf(req));
    expect(
      (
        await post(
          make().post('/', options, () => JSON.parse('{')),
          rescue,
        )
      ).body,
    ).toEqual(SENT);
  });

  test.runIf(host.Koa)('are validated again after await next()', async () => {
    const handler = async (ctx, next) => {
      await next();
      ctx.body = inputOf(ctx);
    };
    expect((await post(served(make().post('/', options, handler)))).body).toEqual(VALID);
  });
});

describe.each([hosts[0], hosts[2]])('on $name', (host) => {
  test.each(kits)('with $library, a field that the schema does not name never reaches the handler', async (kit) => {
    const Item = kit.object({ title: kit.text });
    const body = kit.finish(kit.object({ one: Item, all: kit.list(Item), any: kit.any }));
    const router = host.router().post('/', { body, query: kit.finish(Item) }, host.reply(inputOf));
    const app = await host.serve(parserOf(host), router);
    const item = { title: 'a', org: 'other' };
    const response = await app
      .post('/')
      .query(item)
      .send({ one: item, all: [item], any: item, org: 'other' });
    const clean = { title: 'a' };
    if (kit.library.startsWith('Joi')) expect(response.status).toBe(400);
    else expect(response.body).toEqual({ body: { one: clean, all: [clean], any: item }, query: clean });
  });
});
