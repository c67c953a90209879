// What a user of celebrate expects of a request's Joi schemas.

import Joi18 from 'joi';
import Joi17 from 'joi17';
import { describe, expect, test } from 'vitest';
import { hosts } from '../support/hosts.ts';
import { info } from './documents.ts';
import { jsonParser } from './parsers.ts';

describe.each([hosts[0], hosts[2]].flatMap((host) => [Joi18, Joi17].map((Joi) => ({ host, Joi }))))(
  'Joi $Joi.version on $host.name',
  ({ host, Joi }) => {
    const signIn = host.middleware((subject, next) => Object.assign(subject, { user: { id: 3 } }) && next());
    const serve = (options) =>
      host.serve(signIn, jsonParser(host), host.router().post('/:id', options, host.reply('ok')));
    const faultsOf = ({ body }) => body.errors.map((fault) => [fault.in, ...fault.path].join('.'));

    test.each(['$params.id', '$query.id', '$headers.x-id', '$cookies.id'])(
      '%s is the value that was sent',
      async (path) => {
        const app = await serve({ body: Joi.object({ other: Joi.string().invalid(Joi.ref(path)) }) });
        const post = (other) => app.post('/7?id=7').set({ 'x-id': '7', cookie: 'id=7' }).send({ other });
        await post('7').expect(400);
        await post('8').expect(200);
      },
    );

    test("a later part reads an earlier one's validated value, and what middleware has set", async () => {
      const params = Joi.object({ id: Joi.number().external(async (id) => id) });
      const other = Joi.number().invalid(Joi.ref('$params.id'), Joi.ref('$user.id'));
      const app = await serve({ body: Joi.object({ other }), params });
      for (const [id, status] of [
        [7, 400],
        [3, 400],
        [8, 200],
      ])
        await app.post('/7').send({ other: id }).expect(status);
    });

    test('every fault is listed', async () => {
      const Pair = Joi.object({ a: Joi.number(), b: Joi.array().items(Joi.number()) });
      const app = await serve({ query: Pair, body: Pair });
      expect(faultsOf(await app.post('/7?a=x&b=y').send({ a: 'x', b: ['y', 'z'], c: 1 }))).toEqual([
        'query.a',
        'query.b.0',
        'body.a',
        'body.b.0',
        'body.b.1',
        'body.c',
      ]);
    });
  },
);

test('the document says how to get a Joi 17 schema into it', () => {
  const router = hosts[0].router().post('/', { body: Joi17.object({ a: Joi17.string() }) }, () => {});
  expect(JSON.stringify(router.openapi({ info })['x-truecast-problems'])).toContain('Use Joi 18.1 or later');
});
