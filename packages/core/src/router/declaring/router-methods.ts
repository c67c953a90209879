// The methods of a `truecastRouter()` that declare things: `get`, `use`, `group`, `guard` and so on.

import { METHODS } from 'node:http';
import { inspect } from 'node:util';
import { argumentError } from '../../matcher/argument-error.js';
import { ANY_METHOD } from '../../matcher/matching/mask.js';
import { readMethod } from '../../matcher/matching/options.js';
import type { GroupSpec } from '../table/group.js';
import { ALL_METHODS, methodListOf } from '../table/methods.js';
import { callerOf, type Source } from '../table/source.js';
import { type BindingScope, methodBinder } from './bound-methods.js';
import type { Declarations } from './declarations.js';

/** An object with declaring methods: the router, the scope that a group's callback gets, or the result of `route()`. */
interface Scope extends BindingScope {
  readonly target: object;
  readonly declarations: Declarations;
  readonly scopeGroup: GroupSpec | null;
  /** Set only for the result of `route()`. It adds a verb to that route. */
  readonly chain: ReturnType<Declarations['chain']> | null;
}

type Method = (this: Scope, ...args: unknown[]) => object;

/** The method list for each declaring method, such as `['GET']` for `get`. */
const VERBS = new Map<string, readonly string[]>([
  ...[...METHODS, 'QUERY'].map((method): [string, readonly string[]] => [method.toLowerCase(), methodListOf(method)]),
  ['any', ALL_METHODS],
  ['all', ALL_METHODS],
]);

const VERB_METHODS = [...VERBS].map(([name, methods]): [string, Method] => [
  name,
  chained(({ declarations, scopeGroup, chain }, args, source) => {
    // `chain` is set on the result of `route('/a')`. Its last argument marks `.all(fn)`: if a `.get(show)` follows,
    // `fn` runs before the handler `show`, and so may be a gate.
    if (chain) chain(methods, args, source, methods === ALL_METHODS);
    else declarations.route(scopeGroup, methods, args[0], args.slice(1), source);
  }),
]);

const SCOPE_METHODS = [
  ...VERB_METHODS,
  ...Object.entries<Method>({
    map: chained(({ declarations, scopeGroup }, [list, pattern, ...args], source) =>
      declarations.route(scopeGroup, readMethods(list), pattern, args, source),
    ),
    use: chained(({ declarations, scopeGroup }, args, source) => declarations.use(scopeGroup, args, source)),
    param: chained(({ declarations }, [name, callback]) => declarations.param(name, callback)),
    needs: chained(({ declarations, scopeGroup }, args, source) => declarations.addNeeds(scopeGroup, args, source)),
    guard: chained(({ declarations, scopeGroup }, args, source) =>
      declarations.grouping.guard(scopeGroup, args, source),
    ),
    group: chained(({ declarations, scopeGroup }, args, source) =>
      declarations.grouping.group(scopeGroup, args, source, (group) =>
        attach({ target: {}, declarations, scopeGroup: group, chain: null }),
      ),
    ),
    route(pattern, ...handlers) {
      if (handlers.length > 0) {
        const text = inspect(pattern, { breakLength: Infinity });
        const cure = `Write this instead: any(${text}, handler), or get(${text}, handler) for one method`;
        throw new TypeError(`route(${text}, handler) would add no route, since route() takes only a pattern. ${cure}`);
      }
      const chain = this.declarations.chain(this.scopeGroup, pattern);
      return attach({ target: {}, declarations: this.declarations, scopeGroup: this.scopeGroup, chain });
    },
  }),
];

const COMMON_VERBS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options', 'any', 'all'];
const RARE_VERBS = new Set([...VERBS.keys()].filter((name) => !COMMON_VERBS.includes(name)));
const bindVerbMethods = methodBinder(VERB_METHODS, RARE_VERBS);
const bindScopeMethods = methodBinder(SCOPE_METHODS, RARE_VERBS);

export function addRouterMethods(router: object, declarations: Declarations): void {
  attach({ target: router, declarations, scopeGroup: null, chain: null });
}

function attach(scope: Scope): object {
  return (scope.chain ? bindVerbMethods : bindScopeMethods)(scope.target, scope);
}

function chained(action: (scope: Scope, args: unknown[], source: Source) => void): Method {
  return function method(this: Scope, ...args: unknown[]): object {
    action(this, args, callerOf(method));
    return this.target;
  };
}

function readMethods(given: unknown): readonly string[] {
  const methods = [...new Set([given].flat().map(readMethod))];
  if (methods.length === 0) throw argumentError('The methods of map()', "a list such as ['GET', 'POST']", given);
  if (methods.includes(ANY_METHOD)) return ALL_METHODS;
  const [only, another] = methods;
  return only && !another ? methodListOf(only) : methods;
}
