// Finds the numbers that a list's items were sent under. A record needs the 4 of `seats[4]=ann` as a key.

import { getOrInsert } from '../../matcher/cache.js';
import { isPlainObject } from '../plain-object.js';

/** Returns the keys that a parsed list's items were sent under, or undefined if they were not sent with numbers. */
export type IndexesOf = (list: readonly unknown[]) => readonly string[] | undefined;

export type FormFields = { readonly texts: Record<string, unknown>; readonly indexesOf: IndexesOf | null };

/**
 * multer and express-fileupload put each item at its index, so the key `a[500000000]` makes a list of that length.
 * Returns a copy of their fields without the holes.
 */
export function withoutHoles(parsed: Record<string, unknown>): FormFields {
  const found = new Map<unknown, readonly string[]>();
  const copy = (value: unknown): unknown => {
    if (isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copy(one)]));
    if (!Array.isArray(value)) return value;
    const items = Object.values(value).map(copy);
    found.set(items, Object.keys(value));
    return items;
  };
  return { texts: copy(parsed) as Record<string, unknown>, indexesOf: (list) => found.get(list) };
}

/**
 * qs drops the numbers, so they are read from the query string or the form `text` when they are needed. The values still
 * come from `parsed`, as middleware may have cleaned them.
 */
export function indexesFromText(parsed: unknown, text: string): IndexesOf {
  let found: Map<unknown, readonly string[]> | undefined;
  return (list) => {
    if (!found) {
      const keys = [...new URLSearchParams(text).keys()].map((key) => key.replaceAll(']', '').split('['));
      found = new Map();
      collect(parsed, keys, found);
    }
    return found.get(list);
  };
}

/** `keys` lead into `value`, and are split at their brackets: `['4']` for `seats[4]`, if `value` is the seats. */
function collect(value: unknown, keys: readonly string[][], found: Map<unknown, readonly string[]>): void {
  if (keys.length === 0 || !(Array.isArray(value) || isPlainObject(value))) return;
  const byStep = new Map<string, string[][]>();
  for (const [step, ...rest] of keys) if (step !== undefined) getOrInsert(byStep, step, () => []).push(rest);
  const names = Array.isArray(value) ? [...byStep.keys()].sort((a, b) => Number(a) - Number(b)) : Object.keys(value);
  if (Array.isArray(value)) {
    if (names.length !== value.length || !names.every((name) => /^\d+$/.test(name))) return;
    found.set(value, names);
  }
  for (const [at, item] of Object.values(value).entries()) collect(item, byStep.get(names[at] ?? '') ?? [], found);
}
