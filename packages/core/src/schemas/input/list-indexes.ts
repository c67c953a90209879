// The qs parser reads `seats[4]=ann` as the list `['ann']`, and drops the 4. A record needs it as a key, so this finds
// it again in the text that was sent. The values still come from the parser, as middleware may have cleaned them.

import { isPlainObject } from '../plain-object.js';

/** Returns the keys that a parsed list's items were sent under, or undefined if they were not sent with numbers. */
export type IndexesOf = (list: readonly unknown[]) => readonly string[] | undefined;

/** `parsed` is what a parser made of the query string or the form `text`. Nothing is read until it is needed. */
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
  for (const [step, ...rest] of keys) {
    if (step === undefined) continue;
    if (!byStep.has(step)) byStep.set(step, []);
    byStep.get(step)?.push(rest);
  }
  const names = Array.isArray(value) ? [...byStep.keys()].sort((a, b) => Number(a) - Number(b)) : Object.keys(value);
  if (Array.isArray(value)) {
    if (names.length !== value.length || !names.every((name) => /^\d+$/.test(name))) return;
    found.set(value, names);
  }
  for (const [at, item] of Object.values(value).entries()) collect(item, byStep.get(names[at] ?? '') ?? [], found);
}
