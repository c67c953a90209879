// Recognizes middleware that answers requests by itself: `express.static()`, a sub-app, or a router that has more than middleware.

import { type Host, nodeOf } from '@truecast/core/host';

interface HostLayer {
  readonly route?: unknown;
  readonly handle?: HostRouter & { readonly length: number };
  /** True for a `use` with no path. Express 4 has that in `regexp`. */
  readonly slash?: boolean;
  readonly regexp?: { readonly fast_slash?: boolean };
}

/** Any middleware, with the fields that it has if it is a router or an app of Express 4 or 5. */
interface HostRouter extends Partial<Record<'name' | 'handle' | 'set' | 'lazyrouter', unknown>> {
  readonly stack?: readonly HostLayer[];
  readonly router?: HostRouter;
  readonly _router?: HostRouter;
}

export function serverKind(middleware: HostRouter, seen = new Set<object>()): ReturnType<Host['serverKind']> {
  const { name, handle, set, lazyrouter } = middleware;
  if (name === 'serveStatic') return 'file server';
  // `app.use(subApp)` wraps the sub-app in a function of this name.
  if (name === 'mounted_app') return 'sub-app';
  const isApp = typeof handle === 'function' && typeof set === 'function';
  // Reading `app.router` throws on Express 4. Only that version has `lazyrouter`.
  const router = isApp ? middleware[lazyrouter ? '_router' : 'router'] : middleware;
  if (!Array.isArray(router?.stack) || seen.has(router)) return undefined;
  seen.add(router);
  return router.stack.some((layer) => mayAnswer(layer, seen)) ? (isApp ? 'sub-app' : 'router') : undefined;
}

/** False only for middleware that has no path and takes `next`, as in a router that bundles a session and a parser. */
function mayAnswer(layer: HostLayer, seen: Set<object>): boolean {
  const { route, handle } = layer;
  if (route || !handle || !(layer.slash ?? layer.regexp?.fast_slash)) return true;
  return handle.length === 2 || nodeOf(handle) !== undefined || serverKind(handle, seen) !== undefined;
}
