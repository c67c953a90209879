// Finds what `JSON.stringify` would make of a value. An ORM's record often has a `toJSON` that hides a password.

import { isObject } from '../plain-object.js';

export function hasToJson(value: unknown): value is { toJSON(key: string): unknown } {
  return (isObject(value) || typeof value === 'bigint') && typeof Object(value).toJSON === 'function';
}

/** Returns the result of the value's `toJSON`, or the value itself if it has none. */
export function jsonOf(value: unknown, key: string | number = ''): unknown {
  return hasToJson(value) ? value.toJSON(String(key)) : value;
}

/** Whether a body has a field that its JSON lacks, as a getter is. */
export function isOnlyOnRecord(body: unknown, path: readonly (string | number)[]): boolean {
  let [own, json] = [body, body];
  for (const key of path) {
    const parent = jsonOf(json);
    own = isObject(own) ? own[key] : undefined;
    json = isObject(parent) && Object.prototype.propertyIsEnumerable.call(parent, key) ? parent[key] : undefined;
  }
  return own !== undefined && json === undefined;
}
