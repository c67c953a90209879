import * as forExpress from '@truecast/express';
import * as forKoa from '@truecast/koa';
import { jsonOnly, requireBearerToken } from './models/api-gates.ts';
import { limitRate } from './models/rate-limit.ts';
import type { Visit } from './visit.ts';

/** The part of a router that both hosts type alike. An app on one host needs neither this nor the function below. */
interface Router {
  get(pattern: string, controller: string): unknown;
  any(pattern: string, controller: string): unknown;
  post(pattern: string, options: { public?: boolean }, controller: string): unknown;
  group(prefix: string, define: () => void, middleware: (string | ((visit: Visit) => unknown))[]): unknown;
}

function withRoutes<Host extends Router>(router: Host): Host {
  router.group('/*', () => {}, ['NewsletterMiddleware']);

  router.get('/', 'home');
  router.get('/thanks', 'thanks');
  router.get('/blog/{year:\\d{4}}/:slug', 'post');
  router.get('/files/*:path', 'file');

  router.post('/api/login', { public: true }, 'api/login');
  router.group('/api/*', () => {
    router.get('/api/episodes', 'api/episodes');
    router.post('/api/episodes', {}, 'api/add-episode');
    router.any('/api/*', 'api/not-found');
  }, [requireBearerToken, jsonOnly, limitRate]);

  router.group('/module/api/podcaster/*', () => router.any('/module/api/podcaster/:action', 'podcaster'), [
    'SessionTokenMiddleware',
  ]);

  router.any('/*', 'not-found');
  return router;
}

const options = {
  controllers: new URL('controllers', import.meta.url),
  models: new URL('models', import.meta.url),
};

export const expressRouter = withRoutes(forExpress.truecastRouter(options));
export const koaRouter = withRoutes(forKoa.truecastRouter(options));

// The one that the truecast command looks at.
export default expressRouter;
