import { extendBase, type Host } from '@truecast/core/host';
import type { Context } from 'koa';
import { invoke } from './calls.js';
import { KoaGateWatch } from './gate-watch.js';
import { REPLYING } from './reply.js';
import type { Saved } from './saved.js';

export const KOA: Host<Context, Saved> = {
  ...REPLYING,
  name: 'Koa',
  parameters: ['ctx', 'next'],
  hasErrorHandlers: false,
  usesNeedRoute: true,
  movesPrefix: false,
  sharesParams: true,
  parsedMethods: ['POST', 'PUT', 'PATCH'],
  // That is koa-static. One of @koa/router's routers is mounted, so its routes wait for a guard as ours do.
  serverKind: (middleware) =>
    Object(middleware).name === 'serve' && /\bsend\b/.test(`${middleware}`) ? 'file server' : undefined,
  invoke,
  watchGate: ({ context }) => new KoaGateWatch(context),
  localsOf: (ctx) => ctx.state,
  urlOf: (ctx) => ctx.url,
  read: (ctx, part) =>
    part === 'body' || part === 'file' || part === 'files' ? Reflect.get(ctx.request, part) : ctx[part],

  // koa-mount strips only the text that it was given, and leaves that on the context.
  base({ mountPath, originalUrl, url }) {
    if (typeof mountPath !== 'string' || originalUrl === url) return '';
    const base = extendBase('', mountPath);
    return originalUrl.includes(base) ? base : '';
  },

  answer({ context: ctx }, status, problem) {
    ctx.status = status;
    // A body that earlier middleware prepared is not for a request that is turned away.
    if (problem === undefined && (ctx.body === undefined || ctx.body === null)) return;
    ctx.type = 'text';
    ctx.body = problem ?? ctx.message;
    if (problem !== undefined) ctx.set('Content-Type', 'application/problem+json');
  },

  noteMisuse({ context: ctx, root: { saved } }, error, outcome) {
    saved.misuse ??= error;
    if (outcome instanceof Promise) outcome.catch(() => {});
    if (saved.isSettled) ctx.onerror(error as Error);
  },
};

export function hostPath(ctx: Context): string {
  return ctx.request.path;
}
