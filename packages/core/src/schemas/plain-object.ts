/**
 * Whether a value is an object literal or has a null prototype. It does not compare with `Object.prototype`, because
 * objects from another realm, such as jest's sandbox, have a different one.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Sets a property of a copy. An assignment to `__proto__` would set the copy's prototype instead. */
export function setField(copy: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true, writable: true });
  else copy[key] = value;
}
