import { type RequestFields, type RouterKind, requestLineOf, TRUECAST_TRAITS } from '@truecast/core/host';
import type { Request } from 'express';
import { callStep, failStep, noteError } from './calls.js';
import { refreshParsedUrl } from './parsed-url.js';
import { movePrefix, restorePrefix } from './prefix.js';
import { type ExpressVisit, type RoutedRequest, Saved } from './saved.js';

/** `truecastRouter()`, which puts its captures in `req.route`. */
export const TRUECAST: RouterKind<RoutedRequest, Saved> = {
  ...TRUECAST_TRAITS,
  read: (req) => requestLineOf(req.method, hasLostSlash(req) ? `/${req.path}` : req.url, hostPath, req),
  save: (req) => new Saved(req),
  movePrefix,
  restorePrefix: (visit) => restorePrefix(visit, true),

  write({ run: { context: req }, saved }, fields) {
    const { captures } = fields;
    req.params = fields.params;
    refreshParsedUrl(req);
    if (captures === null) return;
    const { path } = fields;
    // Metrics code labels by `req.route.path`.
    if (path !== undefined)
      Object.defineProperty(captures, 'path', { value: path, writable: true, configurable: true });
    req.route = captures;
    req.routePattern = fields.matchedRoute?.pattern ?? saved.routePattern;
  },

  restore({ run, saved, params }) {
    const req = run.context;
    req.route = saved.route;
    req.params = params as Request['params'];
    req.routePattern = saved.routePattern ?? run.routeFields?.matchedRoute?.pattern;
  },

  call({ run }, step, next) {
    // `sendFile`, `render` and `format` report to this.
    run.context.next = next;
    return callStep(run, step, next, failStep);
  },

  beforeNext({ run: { context: req, fields } }) {
    // A nested express.Router leaves its own Route behind.
    if (fields?.captures && req.route !== fields.captures && typeof req.route?.dispatch === 'function')
      req.route = fields.captures;
  },

  leave(visit) {
    const { run, parent: outer, saved, next } = visit;
    const { error, routeFields } = run;
    run.context.next = saved.next;
    noteError(run);
    if (error !== undefined) return void next(error);
    if (routeFields && outer?.routerKind !== TRUECAST) labelAtFinish(visit, routeFields);
    next();
  },
};

/** Metrics code reads the label once the answer is out. It is to find the last route that ran, in any router. */
function labelAtFinish({ run, saved }: ExpressVisit, { captures, matchedRoute: label }: RequestFields): void {
  const { context: req, response, traced } = run;
  const { routePattern } = req;
  response.prependListener?.('finish', () => {
    if (req.routePattern !== routePattern) return;
    const isLast = req.route === saved.route;
    req.routePattern = isLast ? label?.pattern : saved.routePattern;
    if (!isLast) return;
    req.route = captures;
    // The instrumentation names the span anew at each of the host's later layers.
    if (traced) traced.span.route = traced.route;
  });
}

function hostPath(req: Request): string {
  return hasLostSlash(req) ? `/${req.path}` : req.path;
}

/**
 * Express 4, which alone has `req.param`, cuts `/base/` off `/base//admin` at a mount. A guard on `/base/admin` has not
 * seen that request, so the doubled slash has to count.
 */
function hasLostSlash(req: Request): boolean {
  if (!req.baseUrl || !('param' in req) || !req.originalUrl.includes('//')) return false;
  const sent = req.originalUrl.replace(/^[^/?#]*:\/\/[^/]*|[?#].*/g, '');
  return sent.slice(0, req.baseUrl.length + 2).includes('//') && !req.path.startsWith('//');
}
