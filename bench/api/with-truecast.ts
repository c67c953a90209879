// The same routes with truecast: a gate in a guard, and the schemas in each route's options.

import type { RequestListener } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import express from 'express';
import Koa from 'koa';
import multer from 'multer';
import { isAllowed } from './by-hand.ts';
import { type Route, USERS } from './routes.ts';

/** The routes are data here, so the routers' types have nothing to go by. */
type AnyRouter = Record<'use' | 'guard' | 'get' | 'post', (...args: unknown[]) => unknown>;
type Added = { valid: object; reply(status: number, body: unknown): void };

function optionsFor({ input, output, feature }: Route, mayRead: unknown): object[] {
  const response = feature === 'events' ? { schema: output, type: 'text/event-stream' } : output;
  const options = {
    ...input,
    ...(output && { responses: { 200: response } }),
    ...(feature === 'needs' && { needs: mayRead }),
  };
  return Object.keys(options).length > 0 ? [options] : [];
}

function bodyFor({ feature, result }: Route, valid: object): unknown {
  if (feature !== 'events') return result(valid);
  return async function* () {
    let id = 0;
    for (const item of result(valid) as unknown[]) yield forExpress.event(item, { id: ++id });
  };
}

export function expressWithTruecast(routes: readonly Route[], isDropIn: boolean): RequestListener {
  const router = isDropIn ? forExpress.Router() : forExpress.truecastRouter();
  const own = router as object as AnyRouter;
  const signedIn = forExpress.gate((req) => ({ user: USERS.get(req.get('authorization') ?? '') }), { status: 401 });
  const mayRead = forExpress.gate((_req, res) => isAllowed(res.locals.user), { needs: [signedIn] });
  own.use(express.json());
  own.guard('/api/*', [signedIn]);
  for (const route of routes) {
    const { method = 'get', pattern, feature } = route;
    const before = feature === 'upload' ? [multer().single('file')] : [];
    own[method](pattern, ...optionsFor(route, mayRead), ...before, (req: Added, res: express.Response & Added) => {
      if (feature === 'reply' || feature === 'events') res.reply(200, bodyFor(route, req.valid));
      else res.json(route.result(req.valid));
    });
  }
  return express().use(router);
}

export function koaWithTruecast(routes: readonly Route[], isDropIn: boolean): RequestListener {
  const router = isDropIn ? new forKoa.Router() : forKoa.truecastRouter();
  const own = router as object as AnyRouter;
  const signedIn = forKoa.gate((ctx) => ({ user: USERS.get(ctx.get('authorization')) }), { status: 401 });
  const mayRead = forKoa.gate((ctx) => isAllowed(ctx.state.user), { needs: [signedIn] });
  own.use(bodyParser());
  own.guard('/api/*', [signedIn]);
  for (const route of routes) {
    const { method = 'get', pattern, feature } = route;
    const before = feature === 'upload' ? [koaMulter().single('file')] : [];
    own[method](pattern, ...optionsFor(route, mayRead), ...before, (ctx: Koa.Context & Added) => {
      if (feature === 'reply' || feature === 'events') ctx.reply(200, bodyFor(route, ctx.valid));
      else ctx.body = route.result(ctx.valid);
    });
  }
  const middleware = typeof router === 'function' ? router : router.routes();
  return Object.assign(new Koa(), { silent: true })
    .use(middleware as Koa.Middleware)
    .callback();
}
