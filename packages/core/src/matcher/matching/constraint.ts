import type { Anchor, Expression, Term } from '../pattern/syntax.js';
import { type UnitSet, unitSetOf } from './unit-set.js';

export type ValueTest = (value: string) => boolean;

const RE2_ASSERTIONS: Record<Anchor, string> = { start: '\\A', end: '\\z', boundary: '\\b', 'no-boundary': '\\B' };

// JavaScript matches UTF-16 code units, but RE2 matches code points. To make them agree, each half of a surrogate pair
// is shifted to a code point of its own before RE2 sees it.
const SURROGATE = /[\ud800-\udfff]/g;
const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;
const SURROGATE_SHIFT = 0x10000;

/** Compiles a constraint such as `\d+` into a test of a whole value. The test takes linear time, to rule out ReDoS. */
export function compileConstraint({ source, term }: Expression, ignoreCase: boolean): ValueTest {
  if (isSafeForNativeRegExp(term)) {
    const native = new RegExp(`^(?:${source})$`, ignoreCase ? 'i' : '');
    return (value) => native.test(value);
  }
  // re2js is loaded lazily, because most apps never need it. Bundlers still see the `require`.
  const { RE2JS }: typeof import('re2js') = require('re2js');
  const linear = RE2JS.compile(toRe2(term, ignoreCase));
  return (value) =>
    linear.testExact(value.replace(SURROGATE, (unit) => String.fromCodePoint(unit.charCodeAt(0) + SURROGATE_SHIFT)));
}

/**
 * Whether a native RegExp matches the expression in linear time. It does if each alternative is a sequence of
 * characters or classes, of which at most one has a variable count: `v\d+` qualifies, `\d+\w+` does not.
 */
export function isSafeForNativeRegExp(term: Term): boolean {
  if (term.kind === 'alternation') return term.terms.every(isSafeForNativeRegExp);
  const sequence = term.kind === 'sequence' ? term.terms : [term];
  return (
    sequence.every((item) => (item.kind === 'repeat' ? item.term : item).kind === 'unit') &&
    sequence.filter((item) => item.kind === 'repeat' && item.min !== item.max).length <= 1
  );
}

function toRe2(term: Term, ignoreCase: boolean): string {
  switch (term.kind) {
    case 'unit':
      return toRe2Class(unitSetOf(term.source, ignoreCase));
    case 'assertion':
      return RE2_ASSERTIONS[term.place];
    case 'repeat':
      return `(?:${toRe2(term.term, ignoreCase)}){${term.min},${term.max === Infinity ? '' : term.max}}`;
    default:
      return `(?:${term.terms.map((inner) => toRe2(inner, ignoreCase)).join(term.kind === 'alternation' ? '|' : '')})`;
  }
}

function toRe2Class(set: UnitSet): string {
  const range = (first: number, last: number): string =>
    first > last ? '' : `\\x{${first.toString(16)}}-\\x{${last.toString(16)}}`;
  const ranges = set.map(
    ([first, last]) =>
      range(first, last) +
      range(Math.max(first, FIRST_SURROGATE) + SURROGATE_SHIFT, Math.min(last, LAST_SURROGATE) + SURROGATE_SHIFT),
  );
  // JavaScript's `[]` matches nothing, and RE2 has no such syntax. Use U+10FFFF, which its input never contains.
  return `[${ranges.join('') || '\\x{10ffff}'}]`;
}
