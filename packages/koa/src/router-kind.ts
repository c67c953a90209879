import {
  type EntryPattern,
  type MatchedRoute,
  mergedParams,
  type Outcome,
  queryIn,
  type RequestFields,
  type RouterKind,
  requestLineOf,
  TRUECAST_RULES,
} from '@truecast/core/host';
import type { Context } from 'koa';
import { callStep, promiseOf, rejectWithError, whenSettled } from './calls.js';
import { type RoutedRequest, restoreSnapshot, type Snapshot, takeSnapshot, writeMatchedRoute } from './fields.js';
import { hostPath } from './host.js';
import { type KoaRun, type KoaVisit, Saved } from './saved.js';

type Visit = KoaVisit<Saved<Snapshot>>;

/** `truecastRouter()` on Koa, which puts its captures in `ctx.route`. */
export const TRUECAST: RouterKind<Visit> = {
  rules: TRUECAST_RULES,
  paramsFor: mergedParams,
  read: (ctx) => requestLineOf(ctx.req.method as string, ctx.req.url as string, hostPath, ctx),
  save: (ctx) => new Saved(takeSnapshot(ctx)),
  onRoute: ({ run }, { pattern, matchedRoute }) => addToMatched(run.context, pattern, matchedRoute?.pattern),
  write: ({ run }, fields) => writeRoute(run.context, fields),
  restore: ({ run, saved }) => restoreSnapshot(run.context, saved.fields),
  call: callStep,

  /** After `await next()`, a step sees its own captures again. Middleware with no captures keeps seeing the route's. */
  resultOfNext({ run }, outcome, fields) {
    return fields?.captures ? whenSettled(outcome, () => rewriteAfterNext(run, fields)) : promiseOf(outcome);
  },

  leave(visit) {
    const { run, parent, next } = visit;
    if (run.error !== undefined) return rejectWithError(run);
    if (parent?.routerKind !== TRUECAST)
      for (const pattern of queryIn(visit).routesForPath()) addToMatched(run.context, pattern, pattern.text);
    const matchedRoute = run.routeFields?.matchedRoute;
    return matchedRoute ? leaveAfterRoute(visit, matchedRoute) : next();
  },
};

function writeRoute(ctx: Context, fields: RequestFields): void {
  writeCaptures(ctx, fields);
  if (fields.matchedRoute !== null && fields.captures !== null) writeMatchedRoute(ctx, fields.matchedRoute);
}

function writeCaptures(ctx: Context, { captures, params }: RequestFields): void {
  const request: RoutedRequest = ctx.request;
  if (captures !== null) {
    ctx.route = captures;
    request.route = captures;
  }
  ctx.params = params;
  request.params = params;
}

function rewriteAfterNext(run: KoaRun, fields: RequestFields): void {
  if (run.fields === fields) return;
  const {
    context: ctx,
    root: { saved },
  } = run;
  saved.deepest ??= takeSnapshot(ctx);
  run.fields = fields;
  // First restore what the innermost step left on `ctx`, so that a logger sees the pattern of the route that answered.
  restoreSnapshot(ctx, saved.deepest);
  if (fields.entry?.kind === 'route' && !fields.groupCaptures) writeRoute(ctx, fields);
  else writeCaptures(ctx, fields);
}

/** Adds a route to `ctx.matched`, from which @koa/router's `allowedMethods()` builds its 405. */
function addToMatched(ctx: Context, { entry }: EntryPattern, path: string | undefined): void {
  const { methods } = entry;
  const matched = { methods: methods ? [...methods] : [ctx.req.method], path };
  if (Array.isArray(ctx.matched)) ctx.matched.push(matched);
  else ctx.matched ??= [matched];
}

/** After a route's `next()`, a logger outside still sees that route, unless a later router matches. */
function leaveAfterRoute({ run, saved, next }: Visit, matchedRoute: MatchedRoute): Outcome {
  const ctx = run.context;
  const original = saved.fields;
  const { routerPath } = ctx;
  if (original._matchedRoute === undefined && original.routePattern === undefined) writeMatchedRoute(ctx, matchedRoute);
  // Leave `ctx.routerPath` as it was until later routers have finished, as older versions of @koa/router route by it.
  ctx.routerPath = routerPath;
  const { _matchedRoute } = ctx;
  return whenSettled(next(), () => {
    const isLast = ctx._matchedRoute === _matchedRoute && ctx.routerPath === routerPath;
    if (isLast) writeMatchedRoute(ctx, matchedRoute);
    else if (ctx.routePattern === matchedRoute.pattern && ctx._matchedRoute !== matchedRoute.pattern)
      ctx.routePattern = original.routePattern;
  });
}
