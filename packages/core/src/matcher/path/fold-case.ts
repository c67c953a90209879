export const NOT_ASCII = /[^\0-\x7f]/;

/**
 * Gives the same text, of the same length, for strings that a RegExp with the `i` flag takes as equal. Unlike
 * `toLowerCase`, it never turns the Kelvin sign into a `k`, which would take a request past a host's guard.
 */
export function foldCase(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(/[A-Z\u0080-\uffff]/g, foldUnit) : text.toLowerCase();
}

function foldUnit(unit: string): string {
  if (unit <= 'Z') return unit.toLowerCase();
  const upper = unit.toUpperCase();
  return upper.length === 1 && NOT_ASCII.test(upper) ? upper : unit;
}
