import type { RequestListener } from 'node:http';
import KoaRouter from '@koa/router';
import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import express, { type Request, type RequestHandler } from 'express';
import Koa, { type Context } from 'koa';
import { serve } from '../load.ts';
import { TABLES } from '../tables.ts';

const routes = TABLES.github();
const isAllowed = ({ headers }: Request | Context): boolean => headers['x-key'] === 'bench';
const expressReply: RequestHandler = (_req, res) => void res.send('ok');
const koaReply = (ctx: Context): void => {
  ctx.body = 'ok';
};

/** Koa would log each answer that is cut off as the client hangs up. */
const quietKoa = (): Koa => Object.assign(new Koa(), { silent: true });

// With no router there is no gate either: the host alone.
const APPS: Record<string, () => RequestListener> = {
  'Express, no router': () => express().use(expressReply),
  'Express, truecast'() {
    const router = forExpress.truecastRouter();
    router.group('/*', () => routes.map(({ method, pattern }) => router.map(method, pattern, expressReply)), [
      isAllowed,
    ]);
    return express().use(router);
  },
  'Express, its own router'() {
    const router = express.Router().use((req, res, next) => (isAllowed(req) ? next() : res.sendStatus(403)));
    for (const { method, pattern } of routes) router[method.toLowerCase() as 'get'](pattern, expressReply);
    return express().use(router);
  },
  'Koa, no router': () => quietKoa().use(koaReply).callback(),
  'Koa, truecast'() {
    const router = forKoa.truecastRouter();
    router.group('/*', () => routes.map(({ method, pattern }) => router.map(method, pattern, koaReply)), [isAllowed]);
    return quietKoa().use(router).callback();
  },
  'Koa, its own router'() {
    const router = new KoaRouter().use((ctx, next) => (isAllowed(ctx) ? next() : ctx.throw(403)));
    for (const { method, pattern } of routes) router.register(pattern, [method], koaReply);
    return quietKoa().use(router.routes()).callback();
  },
};

serve(APPS[process.argv[2] ?? '']?.());
