// What people write before they have read the reference.

import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { formParsers, jsonParser } from '../schemas/parsers.ts';
import { hosts, koaHosts, routerKinds, watchWarnings } from '../support/hosts.ts';

const Name = z.object({ name: z.string() });
const bodyOf = (subject) => (subject.res?.req === subject ? subject.body : subject.request.body);

describe.each(routerKinds)('$name', ({ host, make, served }) => {
  const deny = host.gate(function deny() {
    return false;
  });

  test.each([[{ message: 'Forbidden' }], [true]])('a gate that sets 403 and returns %o refuses', async (result) => {
    const setting = (status) => host.gate((subject) => host.setStatus(subject, status) ?? result);
    const router = make().get('/no', { needs: setting(403) }, host.reply('secret'));
    const client = await host.serve(served(router.get('/yes', { needs: setting(202) }, host.reply('fine'))));
    await client.get('/no').expect(403, 'Forbidden');
    await client.get('/yes').expect(200, 'fine');
  });

  test('a gate after a handler throws, and one after middleware does not', async () => {
    expect(() => make().get('/a', host.reply('secret'), deny)).toThrow('GET /a ends with a gate');
    const router = make().get('/a', host.pass([], 'pass'), deny).get('/a', host.reply('secret'));
    await (await host.serve(served(router))).get('/a').expect(403);
  });

  test.runIf(host.express)("a sub-app's routing can still be set after it is mounted", async () => {
    const app = host.express();
    const router = make().use('/app', app);
    app.enable('case sensitive routing').get('/a', host.reply('a'));
    const client = await host.serve(router);
    await client.get('/app/a').expect(200);
    await client.get('/app/A').expect(404);
  });

  test('a group throws for middleware that is undefined, and a guard for a method in its prefix', () => {
    expect(() => make().group('/a/*', () => {}, undefined)).toThrow('Check the name that it is imported by');
    expect(() => make().guard('DELETE /a/*', [deny])).toThrow('must be a path, but is "DELETE /a/*"');
    expect(
      make()
        .group('/a/*', () => {})
        .check(),
    ).toEqual([]);
  });

  test('a PATCH gets no default for a field that partial() has made optional, and a POST does', async () => {
    const body = Name.extend({ state: z.string().default('draft'), tags: z.array(z.string()).default([]) })
      .partial()
      .extend({ notify: z.boolean().default(true) });
    const router = make().all('/', { body }, host.reply(bodyOf));
    const client = await host.serve(Object.values(formParsers(host))[0], jsonParser(host), served(router));
    await client.patch('/').send({ name: 'a' }).expect(200, { name: 'a', notify: true });
    await client.patch('/').send({ state: 'draft' }).expect(200, { state: 'draft', notify: true });
    await client
      .patch('/')
      .send('tags[]=a')
      .expect(200, { tags: ['a'], notify: true });
    await client.post('/').send({}).expect(200, { state: 'draft', tags: [], notify: true });
  });
});

describe.each(hosts)('truecastRouter() on $name', (host) => {
  const deny = host.gate(function deny() {
    return false;
  });
  const show = host.reply('shown');
  const pass = host.pass([], 'pass');

  test('an array of gates after a router throws, and a gate between two routers does not', () => {
    expect(() => host.router().use('/a', host.router(), [deny])).toThrow('use(/a) ends with a gate');
    const router = host.router().use('/b', host.router(), deny, host.router().get('/', show));
    expect(router.use([pass, deny]).routes()).toMatchObject([{ middleware: ['deny'] }]);
  });

  test.each([
    [(router) => router.get('/', pass, { body: Name }, show), 'go right after its pattern'],
    [(router) => router.use(host.router().get('/', show).routes()), 'Pass the router itself'],
    [() => host.router({ mergeParams: true }), 'always merges'],
  ])('an error says what to write (%#)', (declare, advice) => {
    expect(() => declare(host.router())).toThrow(advice);
  });

  test('check() finds a guard that repeats a part of the mount path, or lacks it', () => {
    const messagesOf = (router) => router.check().map(({ kind, message }) => `${kind} ${message}`);
    const projects = host.router().guard('/orgs/:org/*', [deny]).get('/', show);
    expect(messagesOf(host.router().use('/orgs/:org/projects', projects))).toEqual([
      expect.stringMatching(/^unused-guard .*repeats the router's mount path/),
    ]);
    const beside = (api) => host.router().guard('/admin/*', [deny]).use('/api/v1', api.get('/admin/x', show));
    expect(messagesOf(beside(host.router()))).toEqual([
      expect.stringMatching(/^unused-guard .*does not guard GET \/api\/v1\/admin\/x/),
    ]);
    expect(messagesOf(beside(host.router().guard('/admin/*', [() => false])))).toEqual([]);
  });

  test("the body schema of route().all() holds for the methods after it, until the route's end", async () => {
    const router = host.router();
    const Role = z.object({ role: z.string() });
    const chain = router.route('/').all({ body: Name }, pass);
    chain.patch(pass, host.reply(bodyOf)).put({ body: Role }, host.reply(bodyOf)).post(pass);
    chain.delete({ query: z.object({}) }, host.reply(bodyOf));
    const client = await host.serve(jsonParser(host), router, host.reply(bodyOf));
    const sent = { name: 'Ann', role: 'admin' };
    await client.patch('/').send(sent).expect(200, { name: 'Ann' });
    await client.put('/').send(sent).expect(200, { role: 'admin' });
    await client.post('/').send(sent).expect(200, sent);
    if (host.express) await client.delete('/').send(sent).expect(200, { name: 'Ann' });
  });

  test.runIf(host.express)('a handler that responds before validation gets one warning', async () => {
    const warnings = watchWarnings();
    const save = (_req, res, next) => void [res.send('saved'), next()];
    const client = await host.serve(
      jsonParser(host),
      host.router().put('/', { body: Name }, save, () => {}),
    );
    for (const name of ['Ann', 'Bob']) await client.put('/').send({ name }).expect(200, 'saved');
    expect(await warnings()).toEqual([{ code: 'early-answer', message: expect.stringContaining('habits.test.ts') }]);
  });
});

describe.each(koaHosts.flatMap((host) => [false, true].map((isReply) => ({ host, isReply }))))(
  'on $host.name, with reply: $isReply',
  ({ host, isReply }) => {
    test("a field that the route's middleware adds to the valid body is validated too", async () => {
      const Page = z.object({ count: z.number().transform((count) => count + 1), user: Name.optional() });
      const Open = z.object({ list: z.array(z.object({ user: Name.optional() })) });
      const send = (body) => (ctx) => (isReply ? ctx.reply(200, body) : host.answer(ctx, 200, body));
      const later = (change) => (ctx, next) => next().then(() => change(ctx.body));
      const add = later(({ list }) => Object.assign(list[0], { user: { name: 'Ann', hash: 'f00d' } }));
      const router = host.router().get('/changed', { responses: { 200: Open } }, add, send({ list: [{}] }));
      router.get('/read', { responses: { 200: Page } }, later(String), later(String), send({ count: 1 }));
      const client = await host.serve(router);
      await client.get('/changed').expect(200, { list: [{ user: { name: 'Ann' } }] });
      await client.get('/read').expect(200, { count: 2 });
    });
  },
);
