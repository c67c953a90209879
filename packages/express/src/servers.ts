// Recognizes middleware that answers requests by itself: `express.static()`, a sub-app, or a router that has routes.

import { type Host, nodeOf } from '@truecast/core/host';

interface HostRouter {
  readonly stack?: readonly { readonly route?: unknown; readonly handle?: object }[];
}

export function serverKind(middleware: object, seen = new Set<object>()): ReturnType<Host['serverKind']> {
  const { name, handle, set, lazyrouter } = Object(middleware);
  if (name === 'serveStatic') return 'file server';
  // `app.use(subApp)` wraps the sub-app in a function of this name.
  if (name === 'mounted_app') return 'sub-app';
  const isApp = typeof handle === 'function' && typeof set === 'function';
  // Reading `app.router` throws on Express 4. Only that version has `lazyrouter`.
  const router: HostRouter | undefined = isApp ? Object(middleware)[lazyrouter ? '_router' : 'router'] : middleware;
  if (!Array.isArray(router?.stack) || seen.has(router)) return undefined;
  seen.add(router);
  const answers = router.stack.some(
    ({ route, handle }) => route || (handle && (nodeOf(handle) || serverKind(handle, seen))),
  );
  return answers ? (isApp ? 'sub-app' : 'router') : undefined;
}
