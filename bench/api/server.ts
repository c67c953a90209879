import type { RequestListener } from 'node:http';
import { serve } from '../load.ts';
import { expressByHand, koaByHand } from './by-hand.ts';
import { withFastify, withHono } from './frameworks.ts';
import type { LibraryName } from './libraries.ts';
import { apiRoutes, featureRoutes, type Route } from './routes.ts';
import { expressWithTruecast, koaWithTruecast } from './with-truecast.ts';

const APPS: Record<string, (routes: Route[]) => RequestListener | Promise<RequestListener>> = {
  'Express by hand': expressByHand,
  'Express truecastRouter()': (routes) => expressWithTruecast(routes, false),
  'Express Router': (routes) => expressWithTruecast(routes, true),
  'Koa by hand': koaByHand,
  'Koa truecastRouter()': (routes) => koaWithTruecast(routes, false),
  'Koa Router': (routes) => koaWithTruecast(routes, true),
  Fastify: withFastify,
  Hono: withHono,
};

const [app = '', library, routes] = JSON.parse(process.argv[2] ?? '') as [string, LibraryName, 'api' | 'features'];
serve(await APPS[app]?.((routes === 'api' ? apiRoutes : featureRoutes)(library)));
