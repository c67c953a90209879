// Finds what `JSON.stringify` would make of a value. An ORM's record often has a `toJSON` that hides a password.

import type { Container } from '../containers.js';
import { isObject } from '../plain-object.js';
import { type AcceptedType, wants } from '../shape.js';

const DECIMAL = /^-?(\d+)(?:\.(\d+))?(?:e[+-]?\d+)?$/i;

export function hasToJson(value: unknown): value is { toJSON(key: string): unknown } {
  return (isObject(value) || typeof value === 'bigint') && typeof (value as { toJSON?: unknown }).toJSON === 'function';
}

/** Returns the result of the value's `toJSON`, or the value itself if it has none. */
export function jsonOf(value: unknown, key: string | number = ''): unknown {
  return hasToJson(value) ? value.toJSON(String(key)) : value;
}

/** Most values are plain arrays and objects with one type to describe them. Those need no other test. */
export function isUsual(value: object, accepted: readonly AcceptedType[]): accepted is readonly Container[] {
  const only = accepted.length === 1 && !hasToJson(value) ? accepted[0] : undefined;
  if (only?.kind === 'list') return Array.isArray(value);
  return only?.kind === 'object' && !only.isAny && Object.getPrototypeOf(value) === Object.prototype;
}

/**
 * A decimal's JSON is a string, or `{ $numberDecimal }` for Mongoose's. Returns that string if the schema wants one, or
 * the number if it wants that and no digit is lost.
 */
export function decimalFor(json: unknown, accepted: readonly AcceptedType[]): string | number | undefined {
  const text = isObject(json) ? json.$numberDecimal : json;
  if (typeof text !== 'string') return undefined;
  if (wants(accepted, 'string')) return text;
  const digits = digitsOf(text);
  return wants(accepted, 'number') && digits && digits === digitsOf(`${Number(text)}`) ? Number(text) : undefined;
}

/** The digits from the first to the last that is not 0. */
function digitsOf(text: string): string | undefined {
  const [, whole, fraction = ''] = DECIMAL.exec(text) ?? [];
  return whole && (/[1-9](?:\d*[1-9])?/.exec(whole + fraction)?.[0] ?? '0');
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
