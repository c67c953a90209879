import type { Callable } from '../table/step.js';

/** A class that was compiled to an ES5 function is recognized too, by the `invoke` method on its prototype. */
export function isClass(value: unknown): value is new () => unknown {
  if (typeof value !== 'function' || !value.prototype) return false;
  return invokeMethodOf(value.prototype) !== undefined || /^class\b/.test(Function.prototype.toString.call(value));
}

/**
 * Finds the `invoke` or `__invoke` method of an object or class. A plain function's is ignored, since a sinon spy has
 * one.
 */
export function invokeMethodOf(value: unknown): Callable | undefined {
  if (typeof value === 'function' && !('invoke' in value || '__invoke' in value)) return undefined;
  if (typeof value === 'function' && !isClass(value)) return undefined;
  const { invoke, __invoke } = Object(value) as Record<string, unknown>;
  const method = typeof invoke === 'function' ? invoke : __invoke;
  return typeof method === 'function' ? (method as Callable) : undefined;
}

export function invokableName(invokable: { name?: unknown }): string {
  if (typeof invokable.name === 'string') return invokable.name;
  return invokable.constructor === Object ? '' : invokable.constructor?.name;
}
