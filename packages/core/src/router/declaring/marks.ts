// Records what `native()`, `secured()` and `gate()` say about a function. They mark a copy, so the original function
// can still be used unmarked.

import type { SecuredOptions } from '../../api/inspection.js';
import { argumentError } from '../../matcher/argument-error.js';
import type { HostTraits } from '../table/host-traits.js';
import { type Security, withAnonymous } from '../table/security.js';
import type { Callable, GateStep } from '../table/step.js';
import { invokableName, invokeMethodOf, isClass } from './invokable.js';
import { readSecurity } from './security.js';

type Marks = Partial<Pick<GateStep, 'security' | 'gateDefinition'>>;

const NO_MARKS: Marks = {};
const marks = new WeakMap<object, Marks>();
const originals = new WeakMap<Callable, Callable>();
/** For a bound `invoke` method, or a marked copy of an object: the object that the app made. */
const owners = new WeakMap<object, object>();

/** The original of a marked copy. Any other function is returned as it is. */
export function unmarked(middleware: Callable): Callable {
  return originals.get(middleware) ?? middleware;
}

/** Binds an object's `invoke` method, and records whose it is, since all instances of a class share the method. */
export function bindInvoke(method: Callable, invokable: object): Callable {
  const bound = method.bind(invokable);
  owners.set(bound, identityOf(invokable));
  return bound;
}

/** Returns one object for a gate or middleware, for its marked copies, and for the `call` of its steps. */
export function identityOf(given: object): object {
  return marksOf(given).gateDefinition?.ask ?? owners.get(given) ?? unmarked(given as Callable);
}

export function marksOf(middleware: unknown): Marks {
  return marks.get(middleware as object) ?? NO_MARKS;
}

/**
 * Implements `native()`. A function that declares no `next` may be taken for a gate, so this returns a copy whose
 * `length` is that of ordinary middleware: 3 on Express, 2 on Koa.
 */
export function markNative<Middleware>(middleware: Middleware, host: HostTraits): Middleware {
  if (typeof middleware !== 'function' || isClass(middleware)) {
    throw argumentError('The argument of native()', 'a middleware function', middleware);
  }
  return markedCopy(middleware as Callable, host.parameters.length, marksOf(middleware)) as Middleware;
}

export function markSecured<Middleware>(
  middleware: Middleware,
  schemes: unknown,
  options: SecuredOptions = {},
): Middleware {
  const method = invokeMethodOf(middleware);
  if (!method && (typeof middleware !== 'function' || isClass(middleware))) {
    throw argumentError('The first argument of secured()', 'a gate or a middleware', middleware);
  }
  const earlier = marksOf(middleware);
  const all = { ...earlier, security: readSecurity(schemes, options, earlier.security) };
  if (!method) return markedCopy(middleware as Callable, (middleware as Callable).length, all) as Middleware;
  const invokable = Object.create(middleware as object, {
    name: { value: invokableName(middleware as object) },
    invoke: { value: method.bind(middleware) },
  });
  marks.set(invokable, all);
  owners.set(invokable, identityOf(middleware as object));
  originals.set(invokable.invoke, unmarked(method));
  return invokable as Middleware;
}

/** The copy inherits from the function, so that it has the function's own methods, such as a rate limiter's. */
export function markedCopy(middleware: Callable, length: number, own: Marks, name = middleware.name): Callable {
  function marked(this: unknown, ...args: unknown[]): unknown {
    return own.gateDefinition ? own.gateDefinition.callAlone(marked, args) : middleware.apply(this, args);
  }
  marks.set(marked, own);
  originals.set(marked, unmarked(middleware));
  Object.setPrototypeOf(marked, middleware);
  if (own.security) markUnless(marked, own.security);
  return Object.defineProperties(marked, { length: { value: length }, name: { value: name } });
}

/**
 * express-jwt and koa-jwt have a method `unless`, which returns middleware that skips them for some requests. The
 * router cannot tell which, so that middleware is marked as one that also lets strangers through.
 */
function markUnless(marked: Callable & { unless?: unknown }, security: Security): void {
  const { unless } = marked;
  if (typeof unless !== 'function') return;
  const value = (...args: unknown[]): unknown => {
    const skipping: Callable = unless.apply(marked, args);
    return markedCopy(skipping, skipping.length, { security: withAnonymous(security) });
  };
  Object.defineProperty(marked, 'unless', { value, writable: true, configurable: true });
}
