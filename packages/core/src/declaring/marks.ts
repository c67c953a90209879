// What `native()` and `secured()` say about middleware. Each gives a copy, so the original keeps its meaning elsewhere.

import type { SecuritySchemes } from '../api/inspection.js';
import { argumentError } from '../argument-error.js';
import type { Callable } from '../table/step.js';
import type { HostTraits } from '../table/traits.js';
import { invokableName, invokeMethodOf, isClass } from './invokable.js';

const SCHEME_NAME = /^[\w.-]+$/;
const schemesOf = new WeakMap<object, SecuritySchemes>();
const originals = new WeakMap<Callable, Callable>();

/** The function that a copy was made of, or else the one that is given. */
export function unmarked(middleware: Callable): Callable {
  return originals.get(middleware) ?? middleware;
}

export function securityOf(middleware: unknown): SecuritySchemes | undefined {
  return schemesOf.get(middleware as object);
}

/** Gives middleware the arity by which the host's own is told from a gate. */
export function markNative<Middleware>(middleware: Middleware, host: HostTraits): Middleware {
  if (typeof middleware !== 'function' || isClass(middleware)) {
    throw argumentError('The argument of native()', 'a middleware function', middleware);
  }
  return copyOf(middleware as Callable, host.parameters.length, securityOf(middleware)) as Middleware;
}

export function markSecured<Middleware>(middleware: Middleware, schemes: SecuritySchemes): Middleware {
  const method = invokeMethodOf(middleware);
  if (!method && (typeof middleware !== 'function' || isClass(middleware))) {
    throw argumentError('The first argument of secured()', 'a gate or a middleware', middleware);
  }
  const named = typeof schemes === 'object' && schemes !== null ? Object.entries(schemes) : [];
  if (
    named.length === 0 ||
    named.some(([name, scheme]) => !SCHEME_NAME.test(name) || typeof scheme?.type !== 'string')
  ) {
    const expected = "security schemes by name, such as { token: { type: 'http', scheme: 'bearer' } }";
    throw argumentError('The second argument of secured()', expected, schemes);
  }
  const all = { ...securityOf(middleware), ...schemes };
  if (!method) return copyOf(middleware as Callable, (middleware as Callable).length, all) as Middleware;
  const invokable = { name: invokableName(middleware as object), invoke: method.bind(middleware) };
  schemesOf.set(invokable, all);
  originals.set(invokable.invoke, unmarked(method));
  return invokable as Middleware;
}

function copyOf(middleware: Callable, length: number, schemes: SecuritySchemes | undefined): Callable {
  function marked(this: unknown, ...args: unknown[]): unknown {
    return middleware.apply(this, args);
  }
  if (schemes) schemesOf.set(marked, schemes);
  originals.set(marked, unmarked(middleware));
  return Object.defineProperties(marked, { length: { value: length }, name: { value: middleware.name } });
}
