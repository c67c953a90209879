import { type Host, replaceField, tracerFor } from '@truecast/core/host';
import type { Context } from 'koa';
import { invoke } from './calls.js';
import { KoaGateWatch } from './gate-watch.js';
import { nextOfHandler } from './json-body.js';
import { REPLY_METHODS } from './reply.js';
import type { KoaRun } from './saved.js';
import { serverKind } from './servers.js';
import { hostMounts } from './tracing/mount-patterns.js';

export const KOA: Host<KoaRun> = {
  ...REPLY_METHODS,
  name: 'Koa',
  parameters: ['ctx', 'next'],
  passesErrorsToNext: false,
  usesNeedRoute: true,
  movesPrefix: false,
  sharesParams: true,
  parsedMethods: ['POST', 'PUT', 'PATCH'],
  serverKind,
  prepareMiddleware: serverKind,
  invoke,
  nextOfHandler,
  replaceInput: (ctx, part, value) => replaceField(ctx.request, part, value),
  watchGate: ({ context }) => new KoaGateWatch(context),
  localsOf: (ctx) => ctx.state,
  paramsOf: (ctx) => ctx.params,
  urlOf: (ctx) => ctx.url,
  createTracer: (run) => tracerFor(run, hostMounts),
  read: (ctx, part) =>
    part === 'params' || part === 'query' || part === 'headers' ? ctx[part] : Reflect.get(ctx.request, part),

  answer({ context: ctx }, status, problem) {
    ctx.status = status;
    // If earlier middleware has set a body, replace it, so that a refused request does not receive it.
    if (problem === undefined && ctx.body === undefined) return;
    ctx.set('Content-Type', problem === undefined ? 'text/plain; charset=utf-8' : 'application/problem+json');
    ctx.body = problem ?? ctx.message;
  },

  reportLateNext({ context: ctx, root: { saved } }, error, outcome) {
    saved.nextError ??= error;
    if (outcome instanceof Promise) outcome.catch(() => {});
    if (saved.isSettled) ctx.onerror(error as Error);
  },
};

export function hostPath(ctx: Context): string {
  return ctx.request.path;
}
