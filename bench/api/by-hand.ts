// The host's own router, with auth middleware, and the schemas called in each handler.

import { File } from 'node:buffer';
import { once } from 'node:events';
import type { RequestListener, ServerResponse } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import KoaRouter from '@koa/router';
import { parse } from 'cookie';
import express from 'express';
import Koa from 'koa';
import multer from 'multer';
import { LIBRARIES, type Library, type Result } from './libraries.ts';
import { type Part, type Route, USERS } from './routes.ts';

type Read = (part: Part) => unknown;
type Send = (status: number, body: unknown) => void;
type Upload = { buffer: Buffer; originalname: string; mimetype: string } | undefined;

export const isAllowed = async (user: { id: number }): Promise<boolean> => user.id === 1;

/** Validates the input, and then the result. It makes a promise only for a library that does. */
export function handlerFor({ library = 'Zod 4', input = {}, output, result, feature }: Route) {
  const { check } = LIBRARIES[library] as Library;
  const parts = Object.entries(input) as [Part, never][];
  const then = (outcome: Result | Promise<Result>, use: (checked: Result) => unknown): unknown =>
    outcome instanceof Promise ? outcome.then(use) : use(outcome);
  return function handle(read: Read, send: Send, valid: Record<string, unknown> = {}, at = 0): unknown {
    const [part, schema] = parts[at] ?? [];
    if (part)
      return then(check(schema as never, read(part), part !== 'body'), ({ value, issues }) => {
        if (issues) return send(400, { errors: Array.from(issues as Error[], (issue) => issue.message ?? issue) });
        valid[part] = value;
        return handle(read, send, valid, at + 1);
      });
    if (!output || feature === 'events') return send(200, result(valid));
    const body =
      feature === 'records'
        ? (result(valid) as { toJSON(): unknown }[]).map((record) => record.toJSON())
        : result(valid);
    return then(check(output as never, body, true), ({ value, issues }) => send(issues ? 500 : 200, value));
  };
}

function withFile(body: object, file: Upload): object {
  return file ? { ...body, file: new File([file.buffer], file.originalname, { type: file.mimetype }) } : body;
}

async function sendEvents(res: ServerResponse, { output }: Route, items: unknown): Promise<void> {
  res.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-cache, no-transform' });
  const generate = async function* () {
    for (const item of items as unknown[]) yield item;
  };
  let id = 0;
  for await (const item of generate()) {
    const { value } = LIBRARIES['Zod 4'].check(output as never, item, true) as Result;
    if (!res.write(`id: ${++id}\ndata: ${JSON.stringify(value)}\n\n`)) await once(res, 'drain');
  }
  res.end();
}

export function expressByHand(routes: readonly Route[]): RequestListener {
  const router = express.Router().use(express.json());
  router.use('/api', (req, res, next) => {
    res.locals.user = USERS.get(req.get('authorization') ?? '');
    return res.locals.user ? next() : void res.sendStatus(401);
  });
  const mayRead: express.Handler = async (_req, res, next) =>
    (await isAllowed(res.locals.user)) ? next() : void res.sendStatus(403);
  for (const route of routes) {
    const { method = 'get', pattern, feature } = route;
    const handle = handlerFor(route);
    const before = feature === 'needs' ? [mayRead] : feature === 'upload' ? [multer().single('file')] : [];
    router[method](pattern, ...before, (req, res) =>
      handle(
        (part) =>
          part === 'cookies'
            ? parse(req.headers.cookie ?? '')
            : part === 'body'
              ? withFile(req.body, req.file)
              : req[part],
        (status, body) => (feature === 'events' ? sendEvents(res, route, body) : res.status(status).json(body)),
      ),
    );
  }
  return express().use(router);
}

export function koaByHand(routes: readonly Route[]): RequestListener {
  const router = new KoaRouter().use(bodyParser());
  router.use('/api', (ctx, next) => {
    ctx.state.user = USERS.get(ctx.get('authorization'));
    return ctx.state.user ? next() : Object.assign(ctx, { status: 401 });
  });
  const mayRead: Koa.Middleware = async (ctx, next) => ((await isAllowed(ctx.state.user)) ? next() : ctx.throw(403));
  for (const route of routes) {
    const { method = 'get', pattern, feature } = route;
    const handle = handlerFor(route);
    const before = feature === 'needs' ? [mayRead] : feature === 'upload' ? [koaMulter().single('file')] : [];
    router[method](pattern, ...before, (ctx) =>
      handle(
        (part) =>
          part === 'cookies'
            ? parse(ctx.get('cookie'))
            : part === 'body'
              ? withFile(ctx.request.body as object, ctx.file)
              : ctx[part],
        (status, body) => {
          if (feature === 'events') {
            ctx.respond = false;
            return sendEvents(ctx.res, route, body);
          }
          ctx.status = status;
          ctx.body = body;
          return undefined;
        },
      ),
    );
  }
  // Koa would log each answer that is cut off as the client hangs up.
  return Object.assign(new Koa(), { silent: true }).use(router.routes()).callback();
}
