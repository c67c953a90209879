import { fieldsOf } from '../../schemas/plain-object.js';
import type { Callable } from '../table/step.js';

/** Whether a value is a class. One compiled to an ES5 function counts if its prototype has `invoke` or `__invoke`. */
export function isClass(value: unknown): value is new () => unknown {
  if (typeof value !== 'function' || !value.prototype) return false;
  // A function's `prototype` can be replaced, and a class's cannot.
  const isFixed = !Object.getOwnPropertyDescriptor(value, 'prototype')?.writable && !Object.isFrozen(value);
  return invokeMethodOf(value.prototype) !== undefined || (isFixed && Object.hasOwn(value, 'prototype'));
}

/**
 * Returns the `invoke` or `__invoke` method of an object or class. An ordinary function is to be called itself, even if
 * it has such a method, as a sinon spy does, so it gets undefined.
 */
export function invokeMethodOf(value: unknown): Callable | undefined {
  if (typeof value === 'function' && !('invoke' in value || '__invoke' in value)) return undefined;
  if (typeof value === 'function' && !isClass(value)) return undefined;
  const { invoke, __invoke } = fieldsOf(value);
  const method = typeof invoke === 'function' ? invoke : __invoke;
  return typeof method === 'function' ? (method as Callable) : undefined;
}

export function invokableName(invokable: { name?: unknown }): string {
  if (typeof invokable.name === 'string') return invokable.name;
  return invokable.constructor === Object ? '' : invokable.constructor?.name;
}
