import type { RouteInspection, RouterOptions } from './api/index.js';
import { Inspector } from './inspector.js';
import { Declarations } from './router/declaring/declarations.js';
import { routerSettings } from './router/declaring/options.js';
import { addRouterMethods } from './router/declaring/router-methods.js';
import { Planner } from './router/planning/planner.js';
import type { RouterKindTraits } from './router/table/drop-in-rules.js';
import type { HostTraits } from './router/table/host-traits.js';
import type { Source } from './router/table/source.js';

/** Makes a `truecastRouter()`: the adapter's middleware function, with methods such as `get()` and `routes()` on it. */
export function createRouter<Middleware extends object>(
  host: HostTraits,
  routerKind: RouterKindTraits,
  options: RouterOptions<never>,
  middlewareFor: (planner: Planner) => Middleware,
  source: Source,
): Middleware & RouteInspection {
  const declarations = new Declarations(host, routerKind, routerSettings(options));
  const middleware = declarations.registerMiddleware(middlewareFor(new Planner(declarations)));
  const inspector = new Inspector(declarations, middleware, source);
  if (options.onProblem === 'throw')
    declarations.checkRoute = (entry, route) => inspector.checker.checkNewRoute(entry, route);
  const router = Object.assign(middleware, inspector.methods());
  addRouterMethods(router, declarations);
  return router;
}
