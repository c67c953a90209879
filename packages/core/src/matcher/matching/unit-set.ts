import { getOrInsert, once } from '../cache.js';

/** A set of characters, as sorted inclusive ranges of UTF-16 code units: `\d` is `[[0x30, 0x39]]`. */
export type UnitSet = readonly (readonly [first: number, last: number])[];

const UNIT_COUNT = 0x10000;
const known = new Map<string, UnitSet>();
const everyUnit = once(() => Array.from({ length: UNIT_COUNT }, (_, unit) => String.fromCharCode(unit)).join(''));

/**
 * Returns the characters that a class or an escape such as `[a-z]` or `\s` matches. A native RegExp works this out, so
 * that `\s`, `.` and ignoring case mean the same in RE2 and in our automaton as in JavaScript.
 */
export function unitSetOf(source: string, ignoreCase: boolean): UnitSet {
  const flags = ignoreCase ? 'gi' : 'g';
  return getOrInsert(known, `${flags}/${source}`, () => {
    const runs = everyUnit().matchAll(new RegExp(`${source}+`, flags));
    return Array.from(runs, (run) => [run.index, run.index + run[0].length - 1] as const);
  });
}

export function hasUnit(set: UnitSet, unit: number): boolean {
  for (const range of set) if (unit <= range[1]) return unit >= range[0];
  return false;
}
