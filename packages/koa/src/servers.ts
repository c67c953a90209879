// Recognizes middleware that answers requests by itself. A router of @koa/router is not listed, as `wrapHostRouter`
// turns it into a mount.

import { type Host, memoize } from '@truecast/core/host';

/** koa-static and koa-mount return bare functions, so only their source tells them from other middleware. */
export const serverKind = memoize((middleware: { readonly name?: string }): ReturnType<Host['serverKind']> => {
  const { name } = middleware;
  if (name === 'serve') return /\bsend\b/.test(String(middleware)) ? 'file server' : undefined;
  return name === '' && /\.mountPath ?= ?\w/.test(String(middleware)) ? 'koa-mount' : undefined;
});
