import {
  type Dialect,
  type Form,
  type MatchedRoute,
  type Outcome,
  sentAs,
  TRUECAST_TRAITS,
  type View,
} from '@truecast/core/host';
import type { Context } from 'koa';
import { callStep, fail, promiseOf, whenSettled } from './calls.js';
import { type Fields, type RoutedRequest, readFields, writeFields, writeLabel } from './fields.js';
import { hostPath } from './host.js';
import { type KoaFrame, type KoaRun, Saved } from './saved.js';

/** `truecastRouter()`, which puts its captures in `ctx.route`. */
export const TRUECAST: Dialect<Context, Saved> = {
  ...TRUECAST_TRAITS,
  read: (ctx) => sentAs(ctx.req.method as string, ctx.req.url as string, hostPath, ctx),
  save: (ctx) => new Saved(readFields(ctx)),
  noteRoute: ({ run }, { form, label }) => noteMethods(run.subject, form, label?.pattern),
  show: ({ run }, view) => showRoute(run.subject, view),
  restore: ({ run, saved }) => writeFields(run.subject, saved.fields as Fields),
  call: callStep,

  /** Code after `await next()` sees its own captures again. Middleware that has none goes on seeing the route's. */
  handBack({ run }, outcome, view) {
    return view?.captures ? whenSettled(outcome, () => comeBack(run, view)) : promiseOf(outcome);
  },

  leave(frame) {
    const { run, outer, next } = frame;
    if (run.error !== undefined) return fail(run);
    if (outer?.dialect !== TRUECAST) for (const form of run.claimsIn(frame)) noteMethods(run.subject, form, form.text);
    const label = run.routeView?.label;
    return label ? leaveLabelled(frame, label) : next();
  },
};

function showRoute(ctx: Context, view: View): void {
  showCaptures(ctx, view);
  if (view.label !== null && view.captures !== null) writeLabel(ctx, view.label);
}

function showCaptures(ctx: Context, { captures, params }: View): void {
  const request: RoutedRequest = ctx.request;
  if (captures !== null) {
    ctx.route = captures;
    request.route = captures;
  }
  ctx.params = params;
  request.params = params;
}

function comeBack(run: KoaRun, view: View): void {
  if (run.view === view) return;
  const {
    subject: ctx,
    top: { saved },
  } = run;
  saved.deepest ??= readFields(ctx);
  run.view = view;
  // A group's logger wants the pattern that answered.
  writeFields(ctx, saved.deepest);
  if (view.entry?.kind === 'route' && !view.added) showRoute(ctx, view);
  else showCaptures(ctx, view);
}

/** This is where @koa/router's `allowedMethods()` looks. */
function noteMethods(ctx: Context, { entry }: Form, path: string | undefined): void {
  const matched = { methods: entry.methods?.slice() ?? [ctx.req.method], path };
  if (Array.isArray(ctx.matched)) ctx.matched.push(matched);
  else ctx.matched ??= [matched];
}

/** Code further out is to find the last route that ran, unless a later router sets its own. */
function leaveLabelled({ run, saved, next }: KoaFrame, label: MatchedRoute): Outcome {
  const ctx = run.subject;
  const original = saved.fields as Fields;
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
