/**
 * Whether a value is an object literal or has a null prototype. Objects from another realm, such as jest's sandbox,
 * have a different `Object.prototype`.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Sets a property of a copy. An assignment to `__proto__` would set the copy's prototype instead. */
export function setField(copy: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true, writable: true });
  else copy[key] = value;
}

const NO_FIELDS = Object.freeze(Object.create(null));

/** Reads a value from outside, such as a thrown one. A primitive has no fields, and each other field is `unknown`. */
export function fieldsOf(value: unknown): Readonly<Record<PropertyKey, unknown>> {
  return isObject(value) || typeof value === 'function' ? (value as Record<PropertyKey, unknown>) : NO_FIELDS;
}

export function messageOf(thrown: unknown): string {
  return String(fieldsOf(thrown).message ?? thrown);
}
