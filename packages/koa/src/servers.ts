// Recognizes middleware that answers requests by itself. A router of @koa/router is not listed, as `wrapHostRouter`
// turns it into a mount.

import type { Host } from '@truecast/core/host';

const sources = new WeakMap<object, string>();

/** koa-static and koa-mount return bare functions, so only their source tells them from other middleware. */
export function serverKind(middleware: { readonly name?: string }): ReturnType<Host['serverKind']> {
  const { name } = middleware;
  if (name !== 'serve' && name !== '') return undefined;
  const source = sources.get(middleware) ?? String(middleware);
  sources.set(middleware, source);
  if (name === 'serve') return /\bsend\b/.test(source) ? 'file server' : undefined;
  return /\.mountPath ?= ?\w/.test(source) ? 'koa-mount' : undefined;
}
