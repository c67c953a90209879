// Tells middleware that answers requests by itself, for `check()`.

import { type Host, nodeOf } from '@truecast/core/host';

interface HostRouter {
  readonly stack?: readonly { readonly route?: unknown; readonly handle?: object }[];
}

export function serverKind(middleware: object, seen = new Set<object>()): ReturnType<Host['serverKind']> {
  const { name, handle, set, lazyrouter } = Object(middleware);
  if (name === 'serveStatic') return 'file server';
  // Express hides a sub-app that is given to an app's own `use` behind this function.
  if (name === 'mounted_app') return 'sub-app';
  const isApp = typeof handle === 'function' && typeof set === 'function';
  // On an app of Express 4, which alone has `lazyrouter`, reading `router` throws.
  const router: HostRouter | undefined = isApp ? Object(middleware)[lazyrouter ? '_router' : 'router'] : middleware;
  if (!Array.isArray(router?.stack) || seen.has(router)) return undefined;
  seen.add(router);
  const answers = router.stack.some(
    ({ route, handle }) => route || (handle && (nodeOf(handle) || serverKind(handle, seen))),
  );
  return answers ? (isApp ? 'sub-app' : 'router') : undefined;
}
