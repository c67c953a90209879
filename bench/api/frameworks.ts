// The API's thirty routes in two whole frameworks, for scale.

import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { z } from 'zod';
import { handlerFor } from './by-hand.ts';
import { type Route, USERS } from './routes.ts';

/** Fastify checks and writes by JSON Schema, which Zod's schemas are converted to. */
export async function withFastify(routes: readonly Route[]): Promise<RequestListener> {
  const app = Fastify().decorateRequest('user');
  app.addHook('onRequest', (request, reply, done) => {
    const user = USERS.get(request.headers.authorization ?? '');
    Object.assign(request, { user });
    return user ? done() : void reply.code(401).send();
  });
  const convert = (schema: object, io: 'input' | 'output'): object =>
    z.toJSONSchema(schema as z.ZodType, { target: 'draft-7', io });
  for (const { method = 'get', pattern, input = {}, output = {}, result } of routes) {
    const schema = Object.fromEntries(Object.entries(input).map(([part, one]) => [part, convert(one, 'input')]));
    app[method](pattern, { schema: { ...schema, response: { 200: convert(output, 'output') } } }, (request) =>
      result(request as never),
    );
  }
  await app.ready();
  return app.routing;
}

export function withHono(routes: readonly Route[]): RequestListener {
  const app = new Hono<{ Variables: { user: object } }>();
  app.use('/api/*', async (c, next) => {
    const user = USERS.get(c.req.header('authorization') ?? '');
    if (!user) return c.text('Unauthorized', 401);
    c.set('user', user);
    return next();
  });
  for (const route of routes) {
    const handle = handlerFor(route);
    app[route.method ?? 'get'](route.pattern, async (c) => {
      const body: unknown = route.method === 'post' ? await c.req.json() : undefined;
      const read = (part: string): unknown =>
        part === 'body' ? body : part === 'query' ? c.req.query() : c.req.param();
      return handle(read, (status, value) => c.json(value, status as 200)) as Response;
    });
  }
  return getRequestListener(app.fetch);
}
