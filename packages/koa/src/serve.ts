import { createRun, enterRouter, isThenable, type Planner, runFromParent, toError } from '@truecast/core/host';
import type { Context, Next } from 'koa';
import { DONE, promiseOf } from './calls.js';
import { restoreSnapshot } from './fields.js';
import { KOA } from './host.js';
import type { KoaRun } from './saved.js';

/** Runs a request through a router. A parent truecast router passes its run as `parentRun`. */
export function serve(planner: Planner, ctx: Context, next: Next, parentRun: unknown): Promise<unknown> {
  const inherited = runFromParent<KoaRun>(parentRun, planner, ctx);
  const run = inherited ?? createRun(KOA, planner, ctx, ctx.req, ctx.res);
  const outcome = enterRouter(run, next);
  const { saved } = run.root;
  if (outcome === DONE || !isThenable(outcome)) {
    settle(run, !inherited);
    return saved.nextError ? Promise.reject(saved.nextError) : promiseOf(outcome);
  }
  return Promise.resolve(outcome).then(
    (value) => {
      settle(run, !inherited);
      if (saved.nextError) throw saved.nextError;
      return value;
    },
    (reason: unknown) => {
      settle(run, !inherited);
      throw toError(reason);
    },
  );
}

/** Called when everything that a router started has finished. */
function settle({ context: ctx, root: { saved }, tracer, routeFields }: KoaRun, isRoot: boolean): void {
  saved.isSettled ||= isRoot;
  if (saved.deepest) restoreSnapshot(ctx, saved.deepest);
  // Name the request's span after our route again. OpenTelemetry renames it at each middleware, and loses the prefix of
  // a koa-mount when it does.
  if (tracer && ctx._matchedRoute === routeFields?.matchedRoute?.pattern) tracer.restoreSpanName();
}
