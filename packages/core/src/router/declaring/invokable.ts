import type { Callable } from '../table/step.js';

/** Also knows a class that was compiled down to a function, by the method on its prototype. */
export function isClass(value: unknown): value is new () => unknown {
  if (typeof value !== 'function' || !value.prototype) return false;
  return invokeMethodOf(value.prototype) !== undefined || /^class\b/.test(Function.prototype.toString.call(value));
}

/** A function is called as a function, whatever methods it has: a spy has an `invoke` of its own. */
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
