export const NOT_ASCII = /[^\0-\x7f]/;

/**
 * Normalises case as a RegExp's `i` flag does, and keeps the length. `toLowerCase` would turn the Kelvin sign (U+212A)
 * into `k`, so a request could match our route `/key` but skip Express's own `app.use('/key', auth)`.
 */
export function foldCase(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(/[A-Z\u0080-\uffff]/g, foldUnit) : text.toLowerCase();
}

function foldUnit(unit: string): string {
  if (unit <= 'Z') return unit.toLowerCase();
  const upper = unit.toUpperCase();
  return upper.length === 1 && NOT_ASCII.test(upper) ? upper : unit;
}
