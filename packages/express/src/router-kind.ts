import { type Dialect, sentAs, TRUECAST_TRAITS, type View } from '@truecast/core/host';
import type { Request } from 'express';
import { callStep, failStep, noteError } from './calls.js';
import { refreshParsedUrl } from './parsed-url.js';
import { movePrefix, restorePrefix } from './prefix.js';
import { type ExpressFrame, type RoutedRequest, Saved } from './saved.js';

/** `truecastRouter()`, which puts its captures in `req.route`. */
export const TRUECAST: Dialect<RoutedRequest, Saved> = {
  ...TRUECAST_TRAITS,
  read: (req) => sentAs(req.method, hasLostSlash(req) ? `/${req.path}` : req.url, hostPath, req),
  save: (req) => new Saved(req),
  movePrefix,
  restorePrefix: (frame) => restorePrefix(frame, true),

  show({ run: { subject: req }, saved }, view) {
    const { captures } = view;
    req.params = view.params;
    refreshParsedUrl(req);
    if (captures === null) return;
    const { path } = view;
    // Metrics code labels by `req.route.path`.
    if (path !== undefined)
      Object.defineProperty(captures, 'path', { value: path, writable: true, configurable: true });
    req.route = captures;
    req.routePattern = view.label?.pattern ?? saved.routePattern;
  },

  restore({ run, saved, params }) {
    const req = run.subject;
    req.route = saved.route;
    req.params = params as Request['params'];
    req.routePattern = saved.routePattern ?? run.routeView?.label?.pattern;
  },

  call({ run }, step, next) {
    // `sendFile`, `render` and `format` report to this.
    run.subject.next = next;
    return callStep(run, step, next, failStep);
  },

  beforeNext({ run: { subject: req, view } }) {
    // A nested express.Router leaves its own Route behind.
    if (view?.captures && req.route !== view.captures && typeof req.route?.dispatch === 'function')
      req.route = view.captures;
  },

  leave(frame) {
    const { run, outer, saved, next } = frame;
    const { error, routeView } = run;
    run.subject.next = saved.next;
    noteError(run);
    if (error !== undefined) return void next(error);
    if (routeView && outer?.dialect !== TRUECAST) labelAtFinish(frame, routeView);
    next();
  },
};

/** Metrics code reads the label once the answer is out. It is to find the last route that ran, in any router. */
function labelAtFinish({ run, saved }: ExpressFrame, { captures, label }: View): void {
  const { subject: req, response, traced } = run;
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
