import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { type } from 'arktype';
import { type as type2 } from 'arktype2';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { expressHosts, hosts, koaHosts } from '../support/hosts.ts';

const User = z.object({ name: z.string() });
const Slow = User.refine(({ name }) => sleep(2, name !== 'bad'), 'It is bad');
const ROW = { name: 'Ann', hash: 'sesame' };
const JSON_TYPE = 'application/json; charset=utf-8';

describe.each(hosts)('reply on $name', (host) => {
  const replierOf = (subject) => (host.express ? subject.res : subject);
  const serve = (responses, handle, router = host.router()) => {
    router.get('/users/:id', { responses }, (subject) => handle(replierOf(subject), subject));
    return host.serve(typeof router === 'function' ? router : host.served(router));
  };
  const get = async (responses, ...args) => (await serve(responses, (own) => own.reply(...args))).get('/users/7');

  test.each([
    z.object({ all: z.array(User) }),
    z3.object({ all: z3.array(z3.object({ name: z3.string() })) }),
    v.object({ all: v.array(v.object({ name: v.string() })) }),
    ...[type, type2].map((type) => type({ all: type({ name: 'string' }).array() })),
    type({ all: type.or({ name: "'Ann'" }, { name: "'Bob'", hash: 'string' }).array() }),
    yup.object({ all: yup.array(yup.object({ name: yup.string() })) }),
  ])('leaves behind the fields that the schema does not know (%#)', async (schema) => {
    const body = { all: [ROW], other: 1 };
    const { status, text, headers } = await get({ 201: schema }, 201, body);
    expect([status, text, headers['content-type']]).toEqual([201, '{"all":[{"name":"Ann"}]}', JSON_TYPE]);
    expect(body).toEqual({ all: [{ name: 'Ann', hash: 'sesame' }], other: 1 });
  });

  test.each([
    [{ 200: z.string().transform((text) => text.length) }, [200, 'abc'], '3', JSON_TYPE],
    [{ 200: z.string() }, [200, '<b>'], '"<b>"', JSON_TYPE],
    [{ 200: z.null() }, [200, null], 'null', JSON_TYPE],
    [{ 200: type({ at: 'Date' }) }, [200, { at: new Date(0) }], '{"at":"1970-01-01T00:00:00.000Z"}', JSON_TYPE],
    [{ 404: null }, [404], '', undefined],
    [{ 200: z.void() }, [200], '', undefined],
    [{ 204: User }, [204, ROW], '', undefined],
    [{ '4XX': User, default: z.number() }, [409, ROW], '{"name":"Ann"}', JSON_TYPE],
    [{ '4XX': User, default: z.number() }, [503, 1], '1', JSON_TYPE],
    [
      { 400: { schema: User, type: 'application/problem+json' } },
      [400, ROW],
      '{"name":"Ann"}',
      /^application\/problem\+json/,
    ],
    [{ 200: { schema: z.string(), type: 'text/csv' } }, [200, 'a,b'], 'a,b', /^text\/csv/],
    [{ 200: { type: 'text/csv' } }, [200, new TextEncoder().encode('a,b')], 'a,b', /^text\/csv/],
    [{ 200: { type: 'text/csv' } }, () => [200, Readable.from(['a,', 'b'])], 'a,b', /^text\/csv/],
    [{ 200: z.file() }, [200, new File(['a,b'], 'a', { type: 'text/csv' })], 'a,b', /^text\/csv/],
    [{ 200: { type: 'text/*' } }, [200, new Blob(['a,b'], { type: 'text/csv' })], 'a,b', /^text\/csv/],
  ])('sends each kind of body as its responses say (%#)', async (responses, given, text, type) => {
    const args = typeof given === 'function' ? given() : given;
    const answer = await get(responses, ...args);
    expect([answer.status, answer.text, answer.headers['content-type']]).toEqual([
      args[0],
      text,
      type instanceof RegExp ? expect.stringMatching(type) : type,
    ]);
  });

  test('of several types, sends the one that the handler has set, or else the one that the client likes', async () => {
    const responses = { 200: { schema: z.string(), type: ['text/csv', 'text/plain'] } };
    const app = await serve(responses, (own, { query }) => {
      if (query.type) own.set('Content-Type', query.type);
      own.reply(200, 'a');
    });
    await app.get('/users/7').accept('text/plain').expect('content-type', /plain/).expect('vary', 'Accept');
    await app.get('/users/7').accept('image/png').expect('content-type', /csv/);
    await app.get('/users/7?type=text/plain').expect('content-type', /plain/);
    await app.get('/users/7?type=text/html').expect('content-type', /csv/);
    for (const accept of [
      'text/plain; charset=utf-8',
      'text/plain;charset=UTF-8, */*;q=0.1',
      'text/plain; format=flowed',
    ])
      await app.get('/users/7').accept(accept).expect('content-type', /plain/);
  });

  test.each([User, { schema: User, type: ['application/json', 'text/csv'] }])(
    'keeps a type of JSON that the handler has set (%#)',
    async (entry) => {
      const ways = [(own) => own.reply(200, ROW), (_, subject) => host.answer(subject, 200, ROW)];
      // Koa 2 itself sets the type anew for an object in `ctx.body`.
      for (const send of ways.slice(0, host.name === 'Koa 2' ? 1 : 2)) {
        const app = await serve({ 200: entry }, (own, subject) => {
          own.set('Content-Type', 'application/vnd.api+json');
          send(own, subject);
        });
        await app
          .get('/users/7')
          .expect('content-type', /^application\/vnd\.api\+json/)
          .expect(200, '{"name":"Ann"}');
      }
    },
  );

  test.each([
    [
      { 200: v.object({ name: v.number() }) },
      [200, { name: 'sesame' }],
      /^The 200 reply of GET \/users\/:id .*\. name: /,
    ],
    [{ 200: User }, [201, ROW], /^GET \/users\/:id replies with the status 201, but its responses are 200$/],
    [{ 200: User }, [ROW], /no status first/],
    [{ 404: null }, [404, ROW], /has a body, but its responses declare none/],
    [{ 200: { type: 'text/csv' } }, [200, ROW], /cannot be sent as text\/csv/],
    [{ 200: Slow }, [200, { ...ROW, name: 'bad' }], /It is bad/],
    [{ 200: User.refine(() => Promise.reject(new Error('down'))) }, [200, ROW], /^down$/],
  ])('sends nothing of a body that does not fit, awaited or not (%#)', async (responses, args, message) => {
    for (const handle of [
      (own) => own.reply(...args),
      (own) => void own.reply(...args),
      async (own) => void (await sleep(1, own)).reply(...args),
      (own) => new Promise((resolve) => setTimeout(() => resolve(void own.reply(...args)))),
      (own) => new Promise((resolve) => setTimeout(async () => resolve(await own.reply(...args)))),
    ]) {
      const app = await serve(responses, handle);
      expect((await app.get('/users/7').expect(500)).text).not.toContain('sesame');
      expect(app.messages()).toEqual([expect.stringMatching(message)]);
    }
  });

  test.each([host.router, host.Router])('waits for an async schema, though the handler does not (%#)', async (make) => {
    const app = await serve({ 200: Slow }, (own) => void own.reply(200, ROW), make());
    await app.get('/users/7').expect(200, { name: 'Ann' });
  });

  test("is only on a route with responses, and leaves an app's own alone", async () => {
    const own = host.middleware((subject, next) => Object.assign(replierOf(subject), { reply: 'own' }) && next());
    const show = host.reply((subject) => typeof replierOf(subject).reply);
    const router = host
      .router()
      .get('/plain', show)
      .use('/own', own)
      .get('/own', { responses: { 200: User } }, show);
    const app = await host.serve(router);
    await app.get('/plain').expect('undefined');
    await app.get('/own').expect('string');
  });

  test('goes by the route that has the request', async () => {
    const router = host.router().get('/*', { responses: { 200: z.any() } }, host.pass([], 'first'));
    await (await serve({ 200: User }, (own) => own.reply(200, ROW), router)).get('/users/7').expect({ name: 'Ann' });
  });
});

test.each(expressHosts)('on $name, a reply from a callback that does not fit ends no process', async (host) => {
  const late = (_req, res) => void setTimeout(() => res.reply(200, {}));
  for (const make of [host.router, host.Router])
    await (await host.serve(make().get('/', { responses: { 200: User } }, late))).get('/').expect(500);
});

test.each(koaHosts)('on $name, one that comes after the handler has finished goes to the error event', async (host) => {
  const late = (ctx) => void setTimeout(() => ctx.reply(200, {}), 5);
  const app = await host.serve(host.router().get('/', { responses: { 200: User } }, late));
  await app.get('/').expect(404);
  await expect.poll(app.messages).toEqual([expect.stringMatching(/does not fit its schema/)]);
});
