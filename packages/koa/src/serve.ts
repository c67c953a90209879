import { isThenable, type Planner, Runner, toError } from '@truecast/core/host';
import type { Context, Next } from 'koa';
import { DONE, promiseOf } from './calls.js';
import { restoreSnapshot } from './fields.js';
import { KOA } from './host.js';
import type { KoaRun, Saved } from './saved.js';

/** Runs a request through a router of either kind. One that it is mounted in calls it with the run as `outer`. */
export function serve(planner: Planner, ctx: Context, next: Next, outer: unknown): Promise<unknown> {
  const entering = Runner.entering<Context, Saved>(outer, planner, ctx);
  const run = entering ?? Runner.start(KOA, planner, ctx, ctx.req, ctx.res);
  const outcome = run.enter(next);
  const { saved } = run.root;
  if (outcome === DONE || !isThenable(outcome)) {
    settle(run, !entering);
    return saved.misuse ? Promise.reject(saved.misuse) : promiseOf(outcome);
  }
  return Promise.resolve(outcome).then(
    (value) => {
      settle(run, !entering);
      if (saved.misuse) throw saved.misuse;
      return value;
    },
    (reason: unknown) => {
      settle(run, !entering);
      throw toError(reason);
    },
  );
}

/** Called once all that a router ran has finished. */
function settle({ context: ctx, root: { saved }, traced, routeFields }: KoaRun, isOutermost: boolean): void {
  saved.isSettled ||= isOutermost;
  if (saved.deepest) restoreSnapshot(ctx, saved.deepest);
  // The instrumentation names the span anew at each middleware, without the host's mount.
  if (traced && ctx._matchedRoute === routeFields?.matchedRoute?.pattern) traced.span.route = traced.route;
}
