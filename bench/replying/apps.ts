import type { RequestListener } from 'node:http';
import KoaRouter from '@koa/router';
import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import express from 'express';
import Koa from 'koa';
import { z } from 'zod';
import { routesOf } from '../cost/apps.ts';

export interface Setup {
  host: 'Express' | 'Koa';
  /** Both have the same handler. `plain` is the host's own router, with no validation. */
  answer: 'plain' | 'schema';
  /** One record, or a list of this many. */
  records: number;
}

export const ROUTES = routesOf({ routes: 30 });

const Note = z.object({ id: z.int(), text: z.string(), isDone: z.boolean(), tags: z.array(z.string()) });

export function listenerFor({ host, answer, records }: Setup): RequestListener {
  const notes = Array.from({ length: records }, (_, id) => ({ id, text: `Note ${id}`, isDone: false, tags: ['home'] }));
  const [body, schema] = records === 1 ? [notes[0], Note] : [notes, z.array(Note)];
  const options = { responses: { 200: schema as z.ZodType } };
  const withRoutes = <Router>(router: Router, ...args: unknown[]): Router => {
    for (const { method, pattern } of ROUTES) Object(router)[method.toLowerCase()](pattern, ...args);
    return router;
  };

  if (host === 'Express') {
    const plain: express.Handler = (_req, res) => res.json(body);
    return express().use(
      answer === 'plain'
        ? withRoutes(express.Router(), plain)
        : withRoutes(forExpress.truecastRouter(), options, plain),
    );
  }
  const plain = (ctx: Koa.Context): void => {
    ctx.body = body;
  };
  // Koa would log each answer that is cut off as the client hangs up.
  const app = Object.assign(new Koa(), { silent: true });
  if (answer === 'plain') app.use(withRoutes(new KoaRouter(), plain).routes());
  else app.use(withRoutes(forKoa.truecastRouter(), options, plain));
  return app.callback();
}
