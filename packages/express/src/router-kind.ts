import { mergedParams, type RequestFields, type RouterKind, requestLineOf, TRUECAST_RULES } from '@truecast/core/host';
import type { Request } from 'express';
import { callStep, failStep } from './calls.js';
import { onFinish } from './on-finish.js';
import { refreshParsedUrl } from './parsed-url.js';
import { movePrefix, restorePrefix } from './prefix.js';
import { type ExpressVisit, Saved } from './saved.js';
import { markErrorAsPublished } from './tracing/request-channel.js';

/** `truecastRouter()` on Express, which puts its captures in `req.route`. */
export const TRUECAST: RouterKind<ExpressVisit> = {
  rules: TRUECAST_RULES,
  read: (req) => requestLineOf(req.method, hasLostSlash(req) ? `/${req.path}` : req.url, hostPath, req),
  save: (req) => new Saved(req),
  paramsFor: mergedParams,
  movePrefix,
  restorePrefix: (visit) => restorePrefix(visit, true),

  write({ run: { context: req }, saved }, fields) {
    const { captures } = fields;
    req.params = fields.params;
    refreshParsedUrl(req);
    if (captures === null) return;
    const { path } = fields;
    // Metrics middleware reads the pattern from `req.route.path`. It is not enumerable, so it is not taken for a
    // capture.
    if (path !== undefined)
      Object.defineProperty(captures, 'path', { value: path, writable: true, configurable: true });
    req.route = captures;
    req.routePattern = fields.matchedRoute?.pattern ?? saved.routePattern;
  },

  restore({ run, saved, params }) {
    const req = run.context;
    const routePattern = saved.routePattern ?? run.routeFields?.matchedRoute?.pattern;
    req.params = params as Request['params'];
    // Adding a property to `req` is slow, and a request that has matched no route needs neither of these.
    if (req.route !== saved.route) req.route = saved.route;
    if (req.routePattern !== routePattern) req.routePattern = routePattern;
  },

  call({ run }, step, next) {
    // `res.sendFile()`, `res.render()` and `res.format()` pass their errors to `req.next`.
    run.context.next = next;
    callStep(run, step, next, failStep);
  },

  beforeNext({ run: { context: req, fields } }) {
    // An `express.Router()` that was used as middleware leaves its own Route in `req.route`. Put our captures back.
    if (fields?.captures && req.route !== fields.captures && typeof req.route?.dispatch === 'function')
      req.route = fields.captures;
  },

  leave(visit) {
    const { run, parent, saved, next } = visit;
    const { error, routeFields } = run;
    run.context.next = saved.next;
    markErrorAsPublished(run);
    if (error !== undefined) return void next(error);
    if (routeFields && parent?.routerKind !== TRUECAST) writeRouteOnFinish(visit, routeFields);
    next();
  },
};

/**
 * For a request that leaves the router after one of its routes called `next()`. When the response finishes, this puts
 * that route back in `req.route` for metrics middleware, unless a later route has run.
 */
function writeRouteOnFinish({ run, saved }: ExpressVisit, { captures, matchedRoute }: RequestFields): void {
  const { context: req, response, tracer } = run;
  const { routePattern } = req;
  onFinish(response, () => {
    if (req.routePattern !== routePattern) return;
    const isLast = req.route === saved.route;
    req.routePattern = isLast ? matchedRoute?.pattern : saved.routePattern;
    if (!isLast) return;
    req.route = captures;
    tracer?.restoreSpanName();
  });
}

function hostPath(req: Request): string {
  return hasLostSlash(req) ? `/${req.path}` : req.path;
}

/**
 * Whether Express 4 has dropped a slash, as it does in turning `/base//admin` into `/admin` at a mount on `/base`.
 * Middleware on `/base/admin` has not run, so callers restore the slash, and no route matches. Only Express 4 has
 * `req.param`.
 */
function hasLostSlash(req: Request): boolean {
  if (!req.baseUrl || !('param' in req) || !req.originalUrl.includes('//')) return false;
  const sent = req.originalUrl.replace(/^[^/?#]*:\/\/[^/]*|[?#].*/g, '');
  return sent.slice(0, req.baseUrl.length + 2).includes('//') && !req.path.startsWith('//');
}
