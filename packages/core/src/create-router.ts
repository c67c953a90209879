import { METHODS } from 'node:http';
import { inspect } from 'node:util';
import type { RouteInspection, RouterOptions } from './api/index.js';
import { Inspector } from './inspector.js';
import { argumentError } from './matcher/argument-error.js';
import { ANY_METHOD } from './matcher/matching/mask.js';
import { readMethod } from './matcher/matching/options.js';
import { Declarations } from './router/declaring/declarations.js';
import { routerSettings } from './router/declaring/options.js';
import { Planner } from './router/planning/planner.js';
import { WARNING_NAME } from './router/running/step-errors.js';
import type { GroupSpec } from './router/table/group.js';
import { visible } from './router/table/labels.js';
import { ANY } from './router/table/methods.js';
import { callerOf, type Source } from './router/table/source.js';
import type { HostTraits, RouterKindTraits } from './router/table/traits.js';

/** The router, the scope of a group, or what `route()` gives, with what its methods declare into. */
interface Scope {
  readonly target: object;
  readonly declarations: Declarations;
  readonly home: GroupSpec | null;
  /** For what `route()` gives, adds a verb to that route. */
  readonly chain: ReturnType<Declarations['chain']> | null;
}

type Method = (this: Scope, ...args: unknown[]) => object;

/** The methods of each verb. A list that many routes share costs no memory, and stays in the processor's cache. */
const VERBS = new Map<string, readonly string[]>([
  ...[...METHODS, 'QUERY'].map((method): [string, string[]] => [method.toLowerCase(), [method]]),
  ['any', ANY],
  ['all', ANY],
]);

const VERB_METHODS = [...VERBS].map(([name, methods]): [string, Method] => [
  name,
  chained(({ declarations, home, chain }, args, source) => {
    // What `all` is given stands before the handlers of the verbs that follow it.
    if (chain) chain(methods, args, source, methods === ANY);
    else declarations.route(home, methods, args[0], args.slice(1), source);
  }),
]);

const SCOPE_METHODS = [
  ...VERB_METHODS,
  ...Object.entries<Method>({
    map: chained(({ declarations, home }, [list, pattern, ...args], source) =>
      declarations.route(home, readMethods(list), pattern, args, source),
    ),
    use: chained(({ declarations, home }, args, source) => declarations.use(home, args, source)),
    param: chained(({ declarations }, [name, callback]) => declarations.param(name, callback)),
    needs: chained(({ declarations, home }, args) => declarations.needs(home, args)),
    guard: chained(({ declarations, home }, args, source) => declarations.grouping.guard(home, args, source)),
    group: chained(({ declarations, home }, args, source) =>
      declarations.grouping.group(home, args, source, (group) =>
        attach({ target: {}, declarations, home: group, chain: null }),
      ),
    ),
    route(pattern, ...handlers) {
      const chain = this.declarations.chain(this.home, pattern);
      if (handlers.length > 0 && this.declarations.table.settings.onProblem !== 'ignore') warnOfHandlers(pattern);
      return attach({ ...this, target: {}, chain });
    },
  }),
];

/** Makes a table, has the adapter make the host's middleware function for it, and gives that the router's methods. */
export function createRouter<Middleware extends object>(
  host: HostTraits,
  routerKind: RouterKindTraits,
  options: RouterOptions<never>,
  serve: (planner: Planner) => Middleware,
  source: Source,
): Middleware & RouteInspection {
  const declarations = new Declarations(host, routerKind, routerSettings(options));
  const router = declarations.serveBy(serve(new Planner(declarations)));
  const inspector = new Inspector(declarations, router, source);
  declarations.admit = (entry, route) => inspector.checker.admit(entry, route);
  return attach({ target: Object.assign(router, inspector.methods()), declarations, home: null, chain: null }) as never;
}

/** The methods are bound, so that they work when taken off the router. That costs far less memory than closures do. */
function attach(scope: Scope): object {
  const methods = scope.chain ? VERB_METHODS : SCOPE_METHODS;
  return Object.assign(scope.target, Object.fromEntries(methods.map(([name, method]) => [name, method.bind(scope)])));
}

function chained(action: (scope: Scope, args: unknown[], source: Source) => void): Method {
  return function method(this: Scope, ...args: unknown[]): object {
    action(this, args, callerOf(method));
    return this.target;
  };
}

/** Tannus declares a route so. A warning and no error, as such a program has always started. */
function warnOfHandlers(pattern: unknown): void {
  const text = inspect(pattern, { breakLength: Infinity });
  const message = `route(${text}, handler) adds no route, since route() takes only a pattern. Write this instead: any(${text}, handler), or get(${text}, handler) for one method`;
  process.emitWarning(visible(message), { type: WARNING_NAME, code: 'dropped-handler' });
}

function readMethods(given: unknown): readonly string[] {
  const methods = [...new Set([given].flat().map(readMethod))];
  if (methods.length === 0) throw argumentError('The methods of map()', "a list such as ['GET', 'POST']", given);
  if (methods.includes(ANY_METHOD)) return ANY;
  const shared = methods.length === 1 ? VERBS.get(methods[0]?.toLowerCase() ?? '') : undefined;
  return shared && shared !== ANY ? shared : methods;
}
