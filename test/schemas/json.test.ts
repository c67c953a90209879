// `res.json()` and `ctx.body` go through the route's `responses`, as `reply()` does.

import { setTimeout as sleep } from 'node:timers/promises';
import compression from 'compression';
import timeout from 'connect-timeout';
import compress from 'koa-compress';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { routerKinds } from '../support/hosts.ts';
import { SECRET } from './records.ts';

const User = z.object({ name: z.string() });
const Slow = User.refine(({ name }) => sleep(2, name !== 'bad'));
/** Its output does not fit its input, so it shows a second validation. */
const Renamed = User.transform(({ name }) => ({ called: name }));
const ROW = { name: 'Ann', hash: SECRET };
const ANN = { name: 'Ann' };

const onExpress = routerKinds.filter(({ host }) => host.express);
const onKoa = routerKinds.filter(({ host }) => host.Koa);

describe.each(routerKinds)('JSON in $name', ({ host, make, served }) => {
  const send = (subject, status, body) => {
    if (host.express) subject.res.status(status).json(body);
    else Object.assign(subject, { body, status });
  };
  const sending = (status, body) => (subject) => send(subject, status, body);
  const routeOf = (responses, ...handlers) => served(make().get('/', { responses }, ...handlers));
  const serve = (responses, ...handlers) => host.serve(routeOf(responses, ...handlers));

  /** Middleware that gets the JSON of later middleware, and sends what `change` makes of it. */
  const wrapping = (change) =>
    host.express
      ? (_req, res, next) => {
          const json = res.json.bind(res);
          res.json = (body) => {
            const changed = change(body);
            return changed instanceof Promise ? changed.then(json) && res : json(changed);
          };
          next();
        }
      : async (ctx, next) => {
          await next();
          ctx.body = await change(ctx.body);
        };

  /** An error handler that sends JSON with a status. On Koa it comes first, and on Express last. */
  const rescued = (status, middleware) =>
    host.express
      ? [middleware, (_error, req, _res, _next) => send(req, status, { failed: true })]
      : [(ctx, next) => next().catch(() => send(ctx, status, { failed: true })), middleware];

  describe.each([
    ['a schema', User],
    ['an async schema', Slow],
  ])('with %s', (_, schema) => {
    test.each([
      ['at once', sending(201, ROW)],
      ['later', (subject) => sleep(1).then(() => send(subject, 201, ROW))],
    ])('is stripped when it is sent %s', async (_, handler) => {
      await (await serve({ 201: schema }, handler))
        .get('/')
        .expect(201, ANN)
        .expect('content-type', /^application\/json/);
    });

    test("is stripped from the route's earlier middleware too", async () => {
      for (const early of [host.middleware(sending(200, ROW)), host.native((...args) => send(args[0], 200, ROW))])
        await (await serve({ 200: schema }, early, expect.unreachable)).get('/').expect(200, ANN);
    });

    test('is stripped though the handler then calls next()', async () => {
      const seen = [];
      const later = host.middleware((subject) => void seen.push(host.express ? subject.res.headersSent : subject.body));
      const handler = host.middleware((subject, next) => send(subject, 200, ROW) ?? next());
      await (await host.serve(routeOf({ 200: schema }, handler), later)).get('/').expect(200, ANN);
      await expect.poll(() => seen).toEqual([host.express ? true : ANN]);
    });

    test('that does not fit is not sent, and what the error handler sends is', async () => {
      const route = () => routeOf({ 200: schema, default: User }, sending(200, { hash: SECRET }));
      for (const status of [200, 500])
        await (await host.serve(...rescued(status, route()))).get('/').expect(status, { failed: true });
      const app = await host.serve(route());
      expect((await app.get('/').expect(500)).text).not.toContain(SECRET);
      expect(app.messages()).toEqual([expect.stringMatching(/^The 200 reply of GET \/ does not fit its schema. name/)]);
    });
  });

  test.each([
    [{ 200: User }, 404, ROW, 404, ROW],
    [{ 404: User }, 200, ROW, 200, ROW],
    [{ 200: z.any(), '4XX': User }, 409, ROW, 409, ANN],
    [{ default: User }, 201, ROW, 201, ANN],
    [{ 200: z.array(User) }, 200, [ROW], 200, [ANN]],
    [{ 200: User.transform(({ name }) => name) }, 200, ROW, 200, 'Ann'],
    [{ 200: User }, 201, ROW, 500, {}],
    [{ '2XX': User, 404: null }, 404, ROW, 500, {}],
    [{ 200: { type: 'text/csv' } }, 200, ROW, 500, {}],
  ])('goes by the entry for its status (%#)', async (responses, status, body, ...expected) => {
    const response = await (await serve(responses, sending(status, body))).get('/');
    expect([response.status, response.body]).toEqual(expected);
  });

  test('text, bytes and redirects are sent as they are', async () => {
    const redirect = (subject) => (host.express ? subject.res : subject).redirect('/away');
    await (await serve({ 200: User }, host.reply('text'))).get('/').expect(200, 'text');
    await (await serve({ 200: User }, (subject) => host.answer(subject, 200, Buffer.from('ab'))))
      .get('/')
      .expect(200)
      .expect('content-length', '2');
    await (await serve({ 200: User, default: User }, redirect)).get('/').expect(302);
  });

  test("keeps the handler's type of JSON, or takes the route's", async () => {
    const typed = (subject) => {
      send(subject, 200, ROW);
      subject.type = 'application/vnd.api+json';
    };
    const own = host.express ? (_req, res) => res.type('application/vnd.api+json').json(ROW) : typed;
    await (await serve({ 200: User }, own))
      .get('/')
      .expect(JSON.stringify(ANN))
      .expect('content-type', /vnd.api/);
    const problem = { 400: { schema: User, type: 'application/problem+json' } };
    await (await serve(problem, sending(400, ROW)))
      .get('/')
      .expect(400, ANN)
      .expect('content-type', /problem/);
  });

  test('from what runs after next() is sent as it is', async () => {
    const pass = host.pass([], '');
    const routers = [
      routeOf({ 200: User }, pass),
      served(
        make()
          .get('/', { responses: { 200: User } }, pass)
          .get('/', sending(200, ROW)),
      ),
      served(
        make()
          .get('/', { responses: { 200: User } }, pass, pass)
          .use(host.middleware(sending(200, ROW))),
      ),
    ];
    for (const router of routers) await (await host.serve(router, sending(200, ROW))).get('/').expect(200, ROW);
  });

  test('from an error handler or onInvalid is sent as it is', async () => {
    const responses = { 200: User, 400: User };
    const failing = host.middleware(() => JSON.parse('{'));
    for (const route of [
      routeOf(responses, failing),
      routeOf(responses, failing, sending(200, ROW)),
      routeOf(
        responses,
        host.gate(() => JSON.parse('{')),
        sending(200, ROW),
      ),
      routeOf(responses, ...rescued(200, failing)),
      served(make({ refusals: 'error' }).get('/', { responses, query: User }, sending(200, ROW))),
    ])
      await (await host.serve(...rescued(200, route))).get('/').expect(200, { failed: true });
    const router = make({ onInvalid: (_error, subject) => send(subject, 400, { invalid: true }) });
    router.get('/', { responses, query: User }, sending(200, ROW));
    await (await host.serve(served(router))).get('/').expect(400, { invalid: true });
  });

  describe.each([
    ['on the app', (wrapper, handler) => [wrapper, routeOf({ 200: Renamed }, handler)]],
    ['in the route', (wrapper, handler) => [routeOf({ 200: Renamed }, wrapper, handler)]],
  ])('behind middleware %s', (_, stackOf) => {
    const reply = (subject) => (host.express ? subject.res : subject).reply(200, ROW);

    test.each([sending(200, ROW), reply])('a cache stores the stripped value (%#)', async (handler) => {
      const stored = [];
      const cache = wrapping((body) => sleep(1, stored.push(body) && body));
      await (await host.serve(...stackOf(cache, handler))).get('/').expect(200, { called: 'Ann' });
      expect(stored).toEqual([{ called: 'Ann' }]);
    });

    test.each([(data) => ({ data }), (data) => sleep(1, { data })])('an envelope goes round it (%#)', async (wrap) => {
      for (const handler of [sending(200, ROW), reply])
        await (await host.serve(...stackOf(wrapping(wrap), handler))).get('/').expect(200, { data: { called: 'Ann' } });
    });

    test('it is compressed', async () => {
      const gzip = host.express ? compression({ threshold: 0 }) : compress({ threshold: 0, br: false });
      const app = await host.serve(...stackOf(gzip, sending(200, ROW)));
      await app.get('/').set('accept-encoding', 'gzip').expect('content-encoding', 'gzip').expect({ called: 'Ann' });
    });
  });
});

describe.each(onExpress)('the methods of res in $name', ({ host, make }) => {
  const serve = (responses, ...handlers) => host.serve(make().get('/', { responses }, ...handlers));

  test('send and jsonp are stripped too, and a query schema leaves jsonp its callback', async () => {
    await (await serve({ 200: Renamed }, (_req, res) => res.send(ROW))).get('/').expect({ called: 'Ann' });
    const router = make().get('/', { query: z.object({}), responses: { 200: User } }, (_req, res) => res.jsonp(ROW));
    await (await host.serve(router)).get('/?callback=show').expect(/show\(\{"name":"Ann"\}\)/);
  });

  test.runIf(host.name === 'Express 4')('a status may be among the arguments', async () => {
    for (const handler of [(_req, res) => res.json(201, ROW), (_req, res) => res.send(ROW, 201)])
      await (await serve({ 201: User }, handler)).get('/').expect(201, ANN);
  });

  test('a cache that wraps send, or only the handler, stores the stripped value', async () => {
    const stored = [];
    const cached = (handler) => (req, res) => {
      const { send } = res;
      res.send = (body) => stored.push(body) && Object.assign(res, { send }).send(body);
      handler(req, res);
    };
    await (
      await serve(
        { 200: Renamed },
        cached((_req, res) => res.send(ROW)),
      )
    )
      .get('/')
      .expect({ called: 'Ann' });
    expect(stored).toEqual([{ called: 'Ann' }]);
  });

  test.each([User, Slow])('end() after json() cuts nothing short (%#)', async (schema) => {
    await (await serve({ 200: schema }, (_req, res) => res.json(ROW).end())).get('/').expect(200, ANN);
    await (await serve({ 200: schema }, (_req, res) => res.json({}).end())).get('/').expect(500);
  });

  test('a body from a callback that does not fit ends no process', async () => {
    await (await serve({ 200: User }, (_req, res) => void setTimeout(() => res.json({})))).get('/').expect(500);
  });

  test('a handler that outlives a timeout still has its schemas', async () => {
    const router = make().use(timeout(1), host.express.json());
    router.post('/', { body: User, responses: { 200: User.extend({ keys: z.any() }) } }, async (req, res) => {
      await sleep(20);
      res.json({ ...ROW, keys: Object.keys(req.body) });
    });
    const app = await host.serve(router.use((_error, _req, _res, _next) => {}));
    await app
      .post('/')
      .send(ROW)
      .expect({ ...ANN, keys: ['name'] });
  });

  test('a handler after an error handler that resumes is validated', async () => {
    const fail = (_req, _res, next) => next(new Error('minor'));
    const app = await serve(
      { 200: User },
      fail,
      (_error, _req, _res, next) => next(),
      (_req, res) => res.json(ROW),
    );
    await app.get('/').expect(ANN);
  });
});

describe.each(onKoa)('ctx.body in $name', ({ host, make, served }) => {
  const routeOf = (...handlers) => served(make().get('/', { responses: { 201: User } }, ...handlers));

  test('may be built in steps, by several handlers, and get its status last', async () => {
    const begin = (ctx, next) => Object.assign(ctx, { body: { hash: SECRET } }) && next();
    const finish = async (ctx) => {
      ctx.body.name = await sleep(1, 'Ann');
      ctx.status = 201;
    };
    await (await host.serve(routeOf(begin, finish))).get('/').expect(201, ANN);
  });

  test('is stripped when it is set after await next()', async () => {
    const late = async (ctx, next) => next().then(() => Object.assign(ctx, { status: 201, body: ROW }));
    for (const handlers of [[late], [late, (ctx) => Object.assign(ctx, { status: 201, body: { name: 'Bob' } })]])
      await (await host.serve(routeOf(...handlers))).get('/').expect(201, ANN);
  });

  test('is not sent by error middleware that sets only a status', async () => {
    const rescue = (ctx, next) => next().catch(() => Object.assign(ctx, { status: 500 }));
    const wrong = (ctx) => Object.assign(ctx, { status: 201, body: { hash: SECRET } });
    const failing = (ctx) => Object.assign(ctx, { status: 201, body: ROW }).throw(500);
    for (const handler of [wrong, failing])
      expect((await (await host.serve(rescue, routeOf(handler))).get('/').expect(500)).text).not.toContain(SECRET);
  });
});
