// What apps and plugins do to Express's router beyond its documented methods.

import { gate, Router } from '@truecast/express';
import { Router as KoaRouter } from '@truecast/koa';
import { describe, expect, test } from 'vitest';
import { expressHosts, listen } from '../support/hosts.ts';
import { fixture } from '../support/paths.ts';
import { node } from '../support/run.ts';

const params = (req, res) => res.json({ ...req.params, ...res.locals });

describe.each(expressHosts)('on $name', (host) => {
  const { express } = host;

  test('req._parsedUrl is what it is in the same place of its own router', async () => {
    const seenIn = async (make) => {
      const seen = [];
      const look = (req, _res, next) => seen.push(req._parsedUrl?.path) && next();
      const rewrite = (req, _res, next) => Object.assign(req, { url: '/c?new' }) && next();
      const inner = make().use(look).use('/b', look).get('/b', look, rewrite).get('/c', look);
      const router = make()
        .use(look)
        .use('/a', look, inner)
        .get('/a/c', look, (_req, res) => res.end());
      await (await listen(express().use('/api', router))).get('/api/a/b?x=1').expect(200);
      await (await listen((req, res) => make().use(look).get('/', look)(req, res, () => res.end()))).get('/?y');
      return seen;
    };
    const expected = await seenIn(express.Router);
    expect(await seenIn(host.Router)).toEqual(expected);
    expect(await seenIn(host.router)).toEqual(expected);
  });

  test('its router runs the layers that are pushed from ours, with its own param callbacks', async () => {
    const answersOf = async (make) => {
      const from = make()
        .use('/u/:id', (req, res, next) => Object.assign(res.locals, { rest: req.url }) && next())
        .get('/u/:id/x', params)
        .post('/fail', () => JSON.parse('{'))
        .use((_error, _req, res, _next) => res.status(418).end());
      const router = express
        .Router()
        .param('id', (_req, res, next, id) => Object.assign(res.locals, { loaded: id }) && next());
      router.stack.push(...from.stack);
      const app = await host.serve(router);
      const asked = [
        app.get('/u/7/x'),
        app.head('/u/7/x'),
        app.options('/u/7/x'),
        app.put('/u/7/x'),
        app.post('/fail'),
        app.get('/u/%'),
      ];
      return (await Promise.all(asked)).map(({ status, body, headers }) => [status, body, headers.allow]);
    };
    expect(await answersOf(host.Router)).toEqual(await answersOf(express.Router));
  });

  test('such a layer keeps its needs, and does not run without its guards', async () => {
    const router = express.Router();
    router.stack.push(
      ...host
        .Router()
        .guard('/a', [() => false])
        .get('/a', params).stack,
    );
    router.stack.push(...host.Router().get('/b', { needs: [gate(() => false)] }, params).stack);
    const app = await host.serve(router);
    await app.get('/a').expect(500);
    await app.get('/b').expect(403);
    expect(app.messages()).toEqual([expect.stringMatching(/without that router's guards/)]);
  });

  test("a route's methods can be cloned, and a write to them takes effect", async () => {
    const router = host.Router().get('/', (req, res) => res.json(structuredClone(req.route.methods)));
    const app = await host.serve(router);
    await app.get('/').expect({ get: true });
    delete router.stack[0].route.methods.get;
    await app.get('/').expect(404);
    router.stack[0].route.methods.get = true;
    await app.get('/').expect(200);
  });
});

test("a Koa layer's methods can be cloned, and a write to them takes effect", () => {
  const router = new KoaRouter().get('/', () => {});
  expect(structuredClone(router.stack[0].methods)).toEqual(['HEAD', 'GET']);
  router.stack[0].methods.push('PUT');
  expect(router.explain('PUT', '/').route.pattern).toBe('/');
});

test('on Express 4, handle() needs no callback', async () => {
  const [five, four] = expressHosts;
  const declare = (router) =>
    router
      .get('/new', params)
      .get('/old/:to', (req, res) => router.handle(Object.assign(req, { url: `/${req.params.to}` }), res));
  const app = await four.serve(declare(Router()));
  await app.get('/old/new').expect(200);
  await app.get('/old/missing').expect(404);
  await (await five.serve(declare(Router()))).get('/old/new').expect(500, /callback is required/);

  const ended = new Promise((end) =>
    Router({ syntax: 'express4' })
      .get('/', (_req, res) => res.end('mock'))
      .handle({ url: '/', method: 'GET' }, { end }),
  );
  expect(await ended).toBe('mock');
});

test.each(['express', 'express4'])('what a plugin adds to the router of %s reaches ours', async (host) => {
  const { stdout, stderr } = await node([fixture('plugins.cjs'), host]);
  expect(stdout, stderr).toBe(host === 'express4' ? 'added route room 7\n' : 'added route\n');
});
