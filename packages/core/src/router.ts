import { METHODS } from 'node:http';
import type { HostTypes, RouteInspection, RouterOptions, RouteScope } from './api/index.js';
import { argumentError } from './argument-error.js';
import { Declarations } from './declaring/declarations.js';
import { routerSettings } from './declaring/options.js';
import { Inspector } from './inspection/inspector.js';
import { ANY_METHOD } from './matching/mask.js';
import { readMethod } from './matching/options.js';
import { ANY } from './table/entry.js';
import type { GroupSpec } from './table/groups.js';
import { callerOf, type Source } from './table/source.js';
import type { Table } from './table/table.js';
import type { Host } from './table/traits.js';

/** The methods of each verb. A list that many routes share costs no memory, and stays in the processor's cache. */
const VERBS = new Map<string, readonly string[]>([
  ...[...METHODS, 'QUERY'].map((method): [string, string[]] => [method.toLowerCase(), [method]]),
  ['any', ANY],
  ['all', ANY],
]);

/** Makes a table, has the adapter make the host's middleware function for it, and gives that the router's methods. */
export function createRouter<Types extends HostTypes, Middleware extends object>(
  host: Host,
  options: RouterOptions<never>,
  serve: (table: Table) => Middleware,
  source: Source,
): Middleware & RouteScope<Types> & RouteInspection {
  const declarations = new Declarations(host, routerSettings(options));
  const router = declarations.serveBy(serve(declarations.table));
  const inspector = new Inspector(declarations, router, source);
  declarations.admit = (entry, route) => inspector.checker.admit(entry, route);
  return attach(Object.assign(router, inspector.methods()), declarations, null) as never;
}

/** Gives the router, or the scope of a group, its chainable methods. */
function attach<Target extends object>(target: Target, declarations: Declarations, home: GroupSpec | null): Target {
  const { grouping } = declarations;
  const methods = verbs(
    (list, [pattern, ...args], source) => declarations.route(home, list, pattern, args, source),
    target,
  );
  const others = {
    map: ([list, pattern, ...args]: unknown[], source: Source) =>
      declarations.route(home, readMethods(list), pattern, args, source),
    use: (args: unknown[], source: Source) => declarations.use(home, args, source),
    param: ([name, callback]: unknown[]) => declarations.param(name, callback),
    guard: (args: unknown[], source: Source) => grouping.guard(home, args, source),
    group: (args: unknown[], source: Source) =>
      grouping.group(home, args, source, (group) => attach({}, declarations, group)),
  };
  for (const [name, action] of Object.entries(others)) methods[name] = chained(action, target);
  const route = (pattern: unknown): object => {
    const add = declarations.chain(home, pattern);
    const chain = {};
    // What `all` is given stands before the handlers of the verbs that follow it.
    return Object.assign(
      chain,
      verbs((list, args, source) => add(list, args, source, list === ANY), chain),
    );
  };
  return Object.assign(target, methods, { route });
}

function verbs(
  add: (methods: readonly string[], args: unknown[], source: Source) => void,
  target: object,
): Record<string, (...args: unknown[]) => object> {
  return Object.fromEntries(
    [...VERBS].map(([name, methods]) => [name, chained((args, source) => add(methods, args, source), target)]),
  );
}

function chained(action: (args: unknown[], source: Source) => void, target: object): (...args: unknown[]) => object {
  const method = (...args: unknown[]): object => {
    action(args, callerOf(method));
    return target;
  };
  return method;
}

function readMethods(given: unknown): readonly string[] {
  const methods = [...new Set([given].flat().map(readMethod))];
  if (methods.length === 0) throw argumentError('The methods of map()', "a list such as ['GET', 'POST']", given);
  if (methods.includes(ANY_METHOD)) return ANY;
  const shared = methods.length === 1 ? VERBS.get(methods[0]?.toLowerCase() ?? '') : undefined;
  return shared && shared !== ANY ? shared : methods;
}
