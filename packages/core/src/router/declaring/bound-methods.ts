// Gives an object methods that are bound, so that `const { get } = router` works. Binding and assigning all fifty would
// take 4 KB more for each router, which is a third of a small one.

import { getOrInsert } from '../../matcher/cache.js';

type Method<Scope> = (this: Scope, ...args: unknown[]) => unknown;

const SCOPE = Symbol('scope');

/** What a method is bound to. `bound` keeps the methods that were bound on first use. */
export interface BindingScope {
  bound?: Map<string, unknown> | undefined;
}

/** Returns a function that adds the methods to an object. Those in `rare` are bound only if they are ever read. */
export function methodBinder<Scope extends BindingScope>(
  methods: readonly (readonly [string, Method<Scope>])[],
  rare: ReadonlySet<string>,
): (target: object, scope: Scope) => object {
  // All objects share these accessors, so V8 stores them once.
  const accessors = new Map(methods.map(([name, method]) => [name, rare.has(name) && lazilyBound(name, method)]));
  return (target, scope) => {
    Object.defineProperty(target, SCOPE, { value: scope });
    // V8 moves an object's properties to a large hash table once many are assigned, but not when they are defined.
    for (const [name, method] of methods)
      Object.defineProperty(target, name, accessors.get(name) || ordinary(method.bind(scope)));
    return target;
  };
}

function lazilyBound<Scope extends BindingScope>(name: string, method: Method<Scope>): PropertyDescriptor {
  return {
    get(this: { [SCOPE]: Scope }): unknown {
      const scope = this[SCOPE];
      scope.bound ??= new Map();
      return getOrInsert(scope.bound, name, () => method.bind(scope));
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, name, ordinary(value));
    },
    enumerable: true,
    configurable: true,
  };
}

function ordinary(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}
