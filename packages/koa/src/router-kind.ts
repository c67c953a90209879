import {
  type EntryPattern,
  type MatchedRoute,
  type Outcome,
  type RequestFields,
  type RouterKind,
  requestLineOf,
  TRUECAST_TRAITS,
} from '@truecast/core/host';
import type { Context } from 'koa';
import { callStep, fail, promiseOf, whenSettled } from './calls.js';
import { type RoutedRequest, restoreSnapshot, type Snapshot, takeSnapshot, writeLabel } from './fields.js';
import { hostPath } from './host.js';
import { type KoaRun, type KoaVisit, Saved } from './saved.js';

/** `truecastRouter()`, which puts its captures in `ctx.route`. */
export const TRUECAST: RouterKind<Context, Saved> = {
  ...TRUECAST_TRAITS,
  read: (ctx) => requestLineOf(ctx.req.method as string, ctx.req.url as string, hostPath, ctx),
  save: (ctx) => new Saved(takeSnapshot(ctx)),
  noteRoute: ({ run }, { pattern, matchedRoute: label }) => noteMethods(run.context, pattern, label?.pattern),
  write: ({ run }, fields) => showRoute(run.context, fields),
  restore: ({ run, saved }) => restoreSnapshot(run.context, saved.fields as Snapshot),
  call: callStep,

  /** Code after `await next()` sees its own captures again. Middleware that has none goes on seeing the route's. */
  handBack({ run }, outcome, fields) {
    return fields?.captures ? whenSettled(outcome, () => comeBack(run, fields)) : promiseOf(outcome);
  },

  leave(visit) {
    const { run, parent: outer, next } = visit;
    if (run.error !== undefined) return fail(run);
    if (outer?.routerKind !== TRUECAST)
      for (const pattern of run.claimsIn(visit)) noteMethods(run.context, pattern, pattern.text);
    const label = run.routeFields?.matchedRoute;
    return label ? leaveLabelled(visit, label) : next();
  },
};

function showRoute(ctx: Context, fields: RequestFields): void {
  showCaptures(ctx, fields);
  if (fields.matchedRoute !== null && fields.captures !== null) writeLabel(ctx, fields.matchedRoute);
}

function showCaptures(ctx: Context, { captures, params }: RequestFields): void {
  const request: RoutedRequest = ctx.request;
  if (captures !== null) {
    ctx.route = captures;
    request.route = captures;
  }
  ctx.params = params;
  request.params = params;
}

function comeBack(run: KoaRun, fields: RequestFields): void {
  if (run.fields === fields) return;
  const {
    context: ctx,
    root: { saved },
  } = run;
  saved.deepest ??= takeSnapshot(ctx);
  run.fields = fields;
  // A group's logger wants the pattern that answered.
  restoreSnapshot(ctx, saved.deepest);
  if (fields.entry?.kind === 'route' && !fields.added) showRoute(ctx, fields);
  else showCaptures(ctx, fields);
}

/** This is where @koa/router's `allowedMethods()` looks. */
function noteMethods(ctx: Context, { entry }: EntryPattern, path: string | undefined): void {
  const matched = { methods: entry.methods?.slice() ?? [ctx.req.method], path };
  if (Array.isArray(ctx.matched)) ctx.matched.push(matched);
  else ctx.matched ??= [matched];
}

/** Code further out is to find the last route that ran, unless a later router sets its own. */
function leaveLabelled({ run, saved, next }: KoaVisit, label: MatchedRoute): Outcome {
  const ctx = run.context;
  const original = saved.fields as Snapshot;
  const { routerPath } = ctx;
  if (original._matchedRoute === undefined && original.routePattern === undefined) writeLabel(ctx, label);
  // Older versions of @koa/router would route by this one, so it waits until they are done.
  ctx.routerPath = routerPath;
  const { _matchedRoute } = ctx;
  return whenSettled(next(), () => {
    const isLast = ctx._matchedRoute === _matchedRoute && ctx.routerPath === routerPath;
    if (isLast) writeLabel(ctx, label);
    else if (ctx.routePattern === label.pattern && ctx._matchedRoute !== label.pattern)
      ctx.routePattern = original.routePattern;
  });
}
