import type { IncomingMessage, ServerResponse } from 'node:http';
import KoaRouter from '@koa/router';
import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import express from 'express';
import Koa from 'koa';
import type { Route } from '../tables.ts';

export type Listener = (req: IncomingMessage, res: ServerResponse) => unknown;

/** What all the routers have in common, as far as the benchmark goes. */
interface Routing {
  use(...args: unknown[]): Routing;
  group(prefix: string, define: () => void, middleware: unknown[]): Routing;
  guard(prefix: string, middleware: unknown[]): Routing;
  routes(): unknown;
}

export const counts = { passed: 0, answered: 0 };

const HOSTS = {
  Express: {
    routers: {
      theirs: () => express.Router(),
      Router: () => forExpress.Router(),
      truecastRouter: () => forExpress.truecastRouter(),
    },
    middleware: () => (_req: unknown, _res: unknown, next: () => void) => {
      counts.passed++;
      next();
    },
    handler: (_req: unknown, _res: unknown) => void counts.answered++,
    served: (router: Routing): unknown => router,
    listener: (...stack: unknown[]): Listener => express().use(stack as express.Handler[]),
  },
  Koa: {
    routers: {
      theirs: () => new KoaRouter(),
      Router: () => new forKoa.Router(),
      truecastRouter: () => forKoa.truecastRouter(),
    },
    middleware: () => (_ctx: unknown, next: () => unknown) => {
      counts.passed++;
      return next();
    },
    handler: (ctx: Koa.Context) => {
      counts.answered++;
      ctx.respond = false;
    },
    served: (router: Routing): unknown => (typeof router === 'function' ? router : router.routes()),
    listener: (...stack: unknown[]): Listener =>
      stack.reduce<Koa>((app, one) => app.use(one as Koa.Middleware), new Koa()).callback(),
  },
};

export interface Setup {
  host: keyof typeof HOSTS;
  router: 'none' | 'theirs' | 'Router' | 'truecastRouter';
  routes: number;
  /** With a router for each resource, and not one table. */
  isNested: boolean;
  middleware: number;
  /** Whether the middleware stands in a group, and not in `use`. */
  isGrouped?: boolean;
  /** How many further entries are given to `use`, under prefixes that no request has. */
  strangers?: number;
  /** With this many features in place of the resources, each of which has ten routes and a guard. */
  features?: number;
  /** Whether the requests match no route, and go on to a handler behind the router, as those for static files do. */
  misses?: boolean;
}

const RESOURCE: Route[] = [
  { method: 'GET', pattern: '' },
  { method: 'POST', pattern: '' },
  { method: 'GET', pattern: '/:id' },
  { method: 'PUT', pattern: '/:id' },
  { method: 'DELETE', pattern: '/:id' },
  { method: 'GET', pattern: '/:id/comments' },
  { method: 'POST', pattern: '/:id/comments' },
  { method: 'GET', pattern: '/:id/comments/:comment' },
  { method: 'DELETE', pattern: '/:id/comments/:comment' },
  { method: 'GET', pattern: '/:id/history' },
];
const NAMES = `users posts orders teams files invoices events products tags reviews projects tickets messages accounts
  reports devices payments albums courses places`.split(/\s+/);

/** Ten routes for each resource of a REST API. */
export function routesOf({
  routes,
  features,
}: Pick<Setup, 'routes' | 'features'>): (Route & { prefix: string; own: string })[] {
  const names = features ? Array.from({ length: features }, (_, at) => `api/${NAMES[at % NAMES.length]}${at}`) : NAMES;
  const all = names.flatMap((name) =>
    RESOURCE.map(({ method, pattern }) => ({
      method,
      pattern: `/${name}${pattern}`,
      prefix: `/${name}`,
      own: pattern || '/',
    })),
  );
  return all.slice(0, routes);
}

export function listenerFor(setup: Setup): Listener {
  const { router: kind, isNested, middleware, isGrouped, strangers = 0 } = setup;
  const host = HOSTS[setup.host];
  if (kind === 'none') return host.listener(host.handler);
  const make = host.routers[kind] as () => unknown as () => Routing;
  if (setup.features) return host.listener(host.served(featuresOf(setup, make)));
  const top = make();
  const steps = Array.from({ length: middleware }, () => host.middleware());
  for (let at = 0; at < strangers; at++) top.use(`/other${at}`, host.middleware());

  const declare = (): void => {
    const inner = new Map<string, Routing>();
    for (const { method, pattern, prefix, own } of routesOf(setup)) {
      const router = isNested ? (inner.get(prefix) ?? make()) : top;
      if (isNested) inner.set(prefix, router);
      Reflect.get(router, method.toLowerCase()).call(router, isNested ? own : pattern, host.handler);
    }
    for (const [prefix, router] of inner) top.use(prefix, host.served(router));
  };
  if (isGrouped) top.group('/*', declare, steps);
  else {
    if (steps.length > 0) top.use(...steps);
    declare();
  }
  return host.listener(host.served(top), ...(setup.misses ? [host.handler] : []));
}

/** The features spell their whole paths, so a router of one is mounted with no prefix. */
function featuresOf(setup: Setup, make: () => Routing): Routing {
  const host = HOSTS[setup.host];
  const top = make();
  const routes = routesOf(setup);
  for (const prefix of new Set(routes.map((route) => route.prefix))) {
    const router = (setup.isNested ? make() : top).guard(`${prefix}/*`, [host.middleware()]);
    for (const { method, pattern } of routes.filter((route) => route.prefix === prefix))
      Reflect.get(router, method.toLowerCase()).call(router, pattern, host.handler);
    if (setup.isNested) top.use(host.served(router));
  }
  return top;
}
