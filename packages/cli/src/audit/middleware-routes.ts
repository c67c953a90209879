// Tells middleware that is declared as a route, as in `all('/admin/*', requireLogin)`, from a route with a handler.

import { ANY_METHOD, type Callable, End, lastHandler, type MountedRoute } from '@truecast/core/internal';

/** `middleware` holds the functions that the app uses as middleware in other places. Nothing else is a safe sign. */
export function isMiddlewareRoute({ pattern, route }: MountedRoute, middleware: ReadonlySet<Callable>): boolean {
  const last = lastHandler(route.steps);
  const isForAnyMethod = route.methods[0] === ANY_METHOD;
  // In `route('/a').all(load).get(show)`, `load` is the middleware of `show`.
  if (isForAnyMethod && pattern.entry.routes.at(-1) !== route) return true;
  const [first, second] = pattern.listedVariants ?? pattern.variants;
  const isWide = isForAnyMethod || second !== undefined || ((first?.ends ?? 0) & End.More) !== 0;
  return isWide && last !== undefined && middleware.has(last.original);
}
