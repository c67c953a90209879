// Finds what `JSON.stringify` would make of a value. An ORM's record often has a `toJSON` that hides a password.

import { isDate } from 'node:util/types';

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function hasToJson(value: unknown): value is { toJSON(key: string): unknown } {
  return (isObject(value) || typeof value === 'bigint') && typeof Object(value).toJSON === 'function';
}

/** Returns the result of the value's `toJSON`, or the value itself if it has none. */
export function jsonOf(value: unknown, key: string | number = ''): unknown {
  return hasToJson(value) ? value.toJSON(String(key)) : value;
}

/** Sets a property of a copy. An assignment to `__proto__` would set the copy's prototype instead. */
export function setField(copy: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true, writable: true });
  else copy[key] = value;
}

/**
 * Removes from `value` the keys that are missing from `sent`, which is what its parent's `toJSON` made of it, as with
 * `delete json.settings.apiKey`. Returns `value` itself if none is missing.
 */
export function withoutHiddenKeys(value: unknown, sent: unknown, depth = 0): unknown {
  if (value === sent || !isObject(value) || !isObject(sent) || isDate(value) || depth > 50) return value;
  const [own, kept] = [jsonOf(value), jsonOf(sent)];
  if (!isObject(own) || !isObject(kept) || Array.isArray(own) !== Array.isArray(kept)) return value;
  // If the parent has removed items, the positions no longer correspond, so take its list.
  if (Array.isArray(own) && own.length !== kept.length) return kept;
  const entries = Object.keys(own)
    .filter((key) => key in kept)
    .map((key) => [key, withoutHiddenKeys(own[key], kept[key], depth + 1)] as const);
  if (entries.length === Object.keys(own).length && entries.every(([key, item]) => item === own[key])) return value;
  return Array.isArray(own) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
