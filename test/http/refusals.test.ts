import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { bearer, expectValid, final, info } from '../schemas/documents.ts';
import { expressHosts, hosts, koaHosts } from '../support/hosts.ts';

const Note = z.object({ text: z.string() });

describe.each(hosts)("refusals: 'error' on $name", (host) => {
  const { gate } = host.express ? forExpress : forKoa;
  const secret = host.reply('secret');
  const declare = (router) =>
    router
      .guard('/in', [host.secured(gate(final, { status: 401 }), { bearer })])
      .guard('/admin', [() => false])
      .guard('/hidden', [(subject) => host.setStatus(subject, 404) ?? false])
      .guard('/own', [(subject) => host.answer(subject, 418, 'own')])
      .post('/notes', { body: Note }, secret);

  test.each([
    ['a router', () => declare(host.router({ refusals: 'error' }))],
    ['a mount', () => host.router({ refusals: 'error' }).use(declare(host.router()))],
    ['a Router', () => host.served(declare(host.Router({ refusals: 'error' })))],
  ])("gives the refusals of %s to the app's error handling", async (_, make) => {
    const app = await host.serve(make());
    await app.get('/in').expect(401).expect('www-authenticate', 'Bearer');
    await app.get('/admin').expect(403);
    await app.post('/notes').expect(400);
    await app.post('/notes').send({}).expect(415);
    await app.get('/own').expect(418, 'own');
    expect(app.failures.map(({ error }) => [error.status, error.expose, error.headers])).toEqual([
      [401, true, { 'WWW-Authenticate': 'Bearer' }],
      ...[403, 400, 415].map((status) => [status, true, {}]),
    ]);
    expect(app.failures[2].error.errors).toMatchObject([{ in: 'body' }]);
    await app.get('/hidden').expect(404);
  });

  test('gives it the 405 with Allow, and answers OPTIONS itself', async () => {
    const app = await host.serve(declare(host.router({ refusals: 'error', allowedMethods: true })));
    await app.get('/notes').expect(405).expect('allow', 'POST');
    await app.options('/notes').expect(204);
    expect(app.failures.map(({ error }) => error)).toMatchObject([{ status: 405, headers: { Allow: 'POST' } }]);
  });

  test("gives way to a mount's own setting, and to onInvalid", async () => {
    const onInvalid = (_error, subject) => void (subject.query.own && host.answer(subject, 422, 'own'));
    const inner = host.router({ refusals: 'answer' }).guard('/admin', [() => false]);
    const app = await host.serve(declare(host.router({ refusals: 'error', onInvalid }).use('/inner', inner)));
    await app.get('/inner/admin').expect(403);
    await app.post('/notes?own=1').expect(422);
    expect(app.failures).toEqual([]);
    await app.post('/notes').expect(400);
    expect(app.failures).toHaveLength(1);
  });

  test("has the document claim no body of ours, and say a router's responses and tags of each route", async () => {
    const Problem = z.object({ why: z.string() }).meta({ id: 'Problem' });
    const inner = host.router({ responses: { 404: null }, openapi: { tags: ['notes'] } });
    inner.post('/', { body: Note, responses: { 201: Note }, openapi: { tags: ['writing'] } }, final);
    const router = host.router({ refusals: 'error', responses: { '4XX': Problem }, openapi: { tags: ['api'] } });
    const document = router.use(inner).openapi({ info });
    await expectValid(document);
    const { tags, responses } = document.paths['/'].post;
    expect(tags).toEqual(['api', 'notes', 'writing']);
    expect(Object.entries(responses).map(([status, { content = {} }]) => [status, ...Object.keys(content)])).toEqual([
      ['201', 'application/json'],
      ['400', 'application/json'],
      ['404'],
      ['415', 'application/json'],
      ['4XX', 'application/json'],
    ]);
  });
});

test.each(expressHosts)('on $name, no error handler of ours resumes a refused request', async (host) => {
  const seen = [];
  const resume = (error, _req, _res, next) => seen.push(error.status) && next();
  const secret = host.reply('secret');
  for (const make of [host.router, host.Router]) {
    const router = make({ refusals: 'error' }).get('/a', { needs: () => false }, resume, secret);
    const app = await host.serve(router.get('/b', { query: Note }, secret, resume).use(resume, secret));
    await app.get('/a').expect(403);
    await app.get('/b').expect(400);
    expect(seen.splice(0)).toEqual([403, 400]);
  }
});

test.each(koaHosts)("on $name, a Router's allowedMethods() heeds the option", async (host) => {
  const router = host.Router({ refusals: 'error' }).get('/', final);
  const app = await host.serve(router.routes(), router.allowedMethods());
  await app.put('/').expect(405).expect('allow', 'HEAD, GET');
  expect(app.failures).toHaveLength(1);
});
