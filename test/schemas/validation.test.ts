import { setTimeout as sleep } from 'node:timers/promises';
import { bodyParser } from '@koa/bodyparser';
import multer from 'multer';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expressHosts, hosts } from '../support/hosts.ts';
import { custom } from './kits.ts';
import { bareValibot, libraries } from './libraries.ts';

const [{ login }] = libraries;

describe.each(hosts)('validation on $name', (host) => {
  const json = host.express?.json({ limit: '1mb' }) ?? bodyParser({ enableTypes: ['json'] });
  const valid = host.reply((subject) => subject.valid);
  const serve = (options, ...more) =>
    host.serve(
      host
        .router(...more)
        .use(json)
        .post('/:id', options, valid),
    );

  describe.each([...libraries, bareValibot])('with $library', ({ id, filter, key, login, numbers }) => {
    const all = { params: id, query: filter, headers: key, body: login };

    test('the outputs land on valid and in the query, and the params stay strings', async () => {
      const show = host.reply(({ valid, params, query }) => ({ valid, params, query }));
      const app = await host.serve(host.router().post('/:id', all, json, show));
      const body = { name: 'a', password: 'b' };
      await app
        .post('/7?tag=x&sort=new')
        .set('x-key', 'k')
        .send(body)
        .expect({
          valid: { params: { id: 7 }, query: { tag: ['x'], sort: 'new' }, headers: { 'x-key': 'k' }, body },
          params: { id: '7' },
          query: { tag: ['x'], sort: 'new' },
        });
    });

    test('a failure lists the faults of all four parts, and none of the other input', async () => {
      const app = await serve(all);
      const { body, text } = await app
        .post('/x?tag=a&sort=up')
        .send({ name: 7, password: 'hunter2' })
        .expect(400)
        .expect('content-type', 'application/problem+json');
      expect(body).toMatchObject({ status: 400, title: 'Bad Request' });
      const fault = (part, key) => ({ in: part, path: [key], message: expect.any(String) });
      expect(body.errors).toEqual([
        fault('params', 'id'),
        fault('query', 'sort'),
        fault('headers', 'x-key'),
        fault('body', 'name'),
      ]);
      expect(text).not.toContain('hunter2');
    });

    test('a body with 20,000 faults gets a small answer', async () => {
      const { text } = await (await serve({ body: numbers }))
        .post('/7')
        .send(Array(20_000).fill('x'.repeat(20)))
        .expect(400);
      expect(text.length).toBeLessThan(3000);
    });
  });

  test.each([
    ['a group', (router) => router.group('/*', () => router.post('/', { body: login }, valid), [json])],
    ['use', (router) => router.use(json).post('/', { body: login }, valid)],
    ['the route', (router) => router.post('/', { body: login }, json, valid)],
    ['a Router', () => host.served(host.Router().use(json).post('/', { body: login }, valid))],
  ])('with the parser in %s, it is never skipped', async (_, declare) => {
    const app = await host.serve(declare(host.router()));
    await app.post('/').send({ name: 'a', password: 'b' }).expect(200);
    await app
      .post('/')
      .send({})
      .expect(400, /password/);
    await app.post('/').expect(400, /received undefined/);
    await app
      .post('/')
      .type('text/plain; charset=utf-8')
      .send('{}')
      .expect(415, /content type text\/plain\. .*parser/);
    await app
      .post('/')
      .send(Buffer.from('{}'))
      .unset('content-type')
      .expect(415, /no valid content type/);
  });

  test('with no parser at all it is 415, even where the body may be left out', async () => {
    const app = await host.serve(host.router().post('/', { body: login.optional() }, valid));
    await app
      .post('/')
      .send({ name: 7 })
      .expect(415, /application\/json/);
    await app.post('/').expect(200);
  });

  test('gates go first', async () => {
    await (await host.serve(host.router().post('/', { body: login }, () => false, valid))).post('/').expect(403);
  });

  test.each([
    z.object({ id: z.string().refine((id) => sleep(5, id === '7')) }),
    v.objectAsync({
      id: v.pipeAsync(
        v.string(),
        v.checkAsync((id) => sleep(5, id === '7')),
      ),
    }),
  ])('an async schema is awaited (%#)', async (params) => {
    const app = await serve({ params });
    await app.post('/7').expect(200, { params: { id: '7' } });
    await app.post('/8').expect(400);
  });

  test.each([() => JSON.parse('{'), () => Promise.reject(), () => undefined, () => ({})])(
    'a schema that breaks (%#) is an error',
    async (validate) => {
      await (
        await serve({
          params: custom(() => sleep(2).then(() => Promise.reject(new Error('also')))),
          query: custom(validate),
        })
      )
        .post('/7')
        .expect(500);
      await (await serve({ query: custom(validate) })).post('/7').expect(500);
    },
  );

  test.each([
    [
      'answers',
      (error, subject) => host.answer(subject, 422, `${error.status} ${error.errors[0].in}`),
      422,
      '400 body',
    ],
    ['answers later', (_error, subject) => sleep(5).then(() => host.answer(subject, 422, 'later')), 422, 'later'],
    ['only looks', () => {}, 400, /Bad Request/],
    ['goes on', (...args) => args.at(-1)(), 200, 'host'],
    ['throws', (error) => Promise.reject(error), 400, /not valid/],
  ])('with an onInvalid that %s, the handler does not run', async (_, onInvalid, status, text) => {
    const router = host.router({ onInvalid }).use(host.router().post('/', { body: login }, host.reply('through')));
    await (await host.serve(router, host.reply('host'))).post('/').expect(status, text);
  });

  test.each([
    [{ body: { name: z.string() } }, /body must be a Standard Schema/],
    [{ query: undefined }, /query must be a Standard Schema.*imported by/],
    [{ responses: { ok: login } }, /schemas by status/],
    [{ responses: { 200: {} } }, /responses\.200 must be a Standard Schema/],
    [{ openapi: true }, /an object or false/],
    [login, /Write \{ body: schema \}/],
    [{ params: z.object({ userId: z.string() }) }, /requires "userId", which the pattern does not capture/],
    [{ params: z.object({ id: z.string(), 'a-b': z.string() }) }, /requires "a-b"/],
  ])('bad options (%#) throw at the declaration', (options, message) => {
    expect(() => host.router().post('/:id', options, valid)).toThrow(message);
  });

  test("a params schema may ask for a mount's capture, and check() says when there is none", async () => {
    const inner = host.router().get('/:id', { params: z.object({ org: z.string(), id: z.string() }) }, valid);
    const router = host.router().use('/:org', inner);
    await (await host.serve(router)).get('/a/7').expect({ params: { org: 'a', id: '7' } });
    expect([router.check(), inner.check()]).toMatchObject([[], [{ kind: 'unknown-param' }]]);
  });
});

describe.each(expressHosts)('validation on $name alone', (host) => {
  const upload = multer().single('file');
  const options = { body: z.object({ title: z.string() }) };
  const show = (req, res) => res.json([req.valid.body, req.file.size]);

  test.each([
    (router) => router.group('/*', () => router.post('/', options, show), [upload]),
    (router) => router.use(upload).post('/', options, show),
    (router) => router.post('/', options, upload, show),
  ])("multer's fields are the body (%#)", async (declare) => {
    const app = await host.serve(declare(host.router()));
    const send = () => app.post('/').attach('file', Buffer.from('abc'), 'a.txt');
    await send()
      .field('title', 'A')
      .expect([{ title: 'A' }, 3]);
    await send().expect(400, /title/);
  });

  test('an error handler cannot resume to the handler', async () => {
    const resume = (_error, _req, _res, next) => next();
    const router = host.router({ onInvalid: (error, _req, _res, next) => next(error) });
    router
      .post('/a', options, resume, host.reply('through'), resume)
      .post('/b', { body: custom(() => JSON.parse('{')) }, host.reply('through'), resume);
    const app = await host.serve(router, host.reply('host'));
    await app.post('/a').expect('host');
    await app.post('/b').expect(500);
  });
});
