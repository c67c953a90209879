import type { RouteInspection, RouterOptions } from './api/index.js';
import { Inspector } from './inspector.js';
import { Declarations } from './router/declaring/declarations.js';
import { routerSettings } from './router/declaring/options.js';
import { addRouterMethods } from './router/declaring/router-methods.js';
import { makeGate } from './router/gate.js';
import { Planner } from './router/planning/planner.js';
import type { Host } from './router/running/host.js';
import type { RouterKindTraits } from './router/table/matching-rules.js';
import { callerOf, type Source } from './router/table/source.js';
import type { Callable } from './router/table/step.js';

/** What an adapter tells core about its `truecastRouter()`. */
export interface Adapter {
  readonly host: Host;
  readonly routerKind: RouterKindTraits;
  /** Makes the function that Express or Koa calls for a router. */
  middlewareFor(planner: Planner): object;
}

/** Makes a `truecastRouter()`: the adapter's middleware function, with methods such as `get()` and `routes()` on it. */
export function createRouter(adapter: Adapter, options: RouterOptions<never>, source: Source): RouteInspection {
  const declarations = new Declarations(adapter.host, adapter.routerKind, routerSettings(options));
  const middleware = declarations.registerMiddleware(adapter.middlewareFor(new Planner(declarations)));
  const inspector = new Inspector(declarations, middleware, source);
  if (options.onProblem === 'throw')
    declarations.checkRoute = (entry, route) => inspector.checker.checkNewRoute(entry, route);
  const router = Object.assign(middleware, inspector.methods());
  addRouterMethods(router, declarations);
  return router;
}

/** Makes `gate()`. A gate that is used as ordinary middleware is run by a router that has it as its only guard. */
export function gateMaker(adapter: Adapter): unknown {
  const guardBy = (gate: Callable): Callable => {
    const router = createRouter(adapter, { onProblem: 'ignore' }, callerOf(guardBy));
    return (router as unknown as { guard(prefix: string, gates: Callable[]): Callable }).guard('/*', [gate]);
  };
  return (...args: unknown[]) => makeGate(args, adapter.host, guardBy);
}
