/** Sorted, inclusive ranges of UTF-16 code units. */
export type UnitSet = readonly (readonly [first: number, last: number])[];

const UNIT_COUNT = 0x10000;
const known = new Map<string, UnitSet>();
let everyUnit: string | undefined;

/**
 * The code units that one character, class or escape matches. JavaScript's own engine is asked, so that `\s`, `.` and
 * ignoring case mean what they mean there, whichever engine then runs the expression.
 */
export function unitSetOf(source: string, ignoreCase: boolean): UnitSet {
  const flags = ignoreCase ? 'gi' : 'g';
  const key = `${flags}/${source}`;
  let set = known.get(key);
  if (!set) {
    everyUnit ??= Array.from({ length: UNIT_COUNT }, (_, unit) => String.fromCharCode(unit)).join('');
    const runs = everyUnit.matchAll(new RegExp(`${source}+`, flags));
    set = Array.from(runs, (run) => [run.index, run.index + run[0].length - 1] as const);
    known.set(key, set);
  }
  return set;
}

export function hasUnit(set: UnitSet, unit: number): boolean {
  for (const range of set) if (unit <= range[1]) return unit >= range[0];
  return false;
}
