import type { Segment, Term } from '../pattern/syntax.js';
import type { SegmentReader } from './segment-reader.js';

/**
 * Characters that the trie stores as `%` plus four hex digits. A URL cannot have them unencoded in a segment, or (for a
 * backslash) the fast search does not handle them.
 */
const NEEDS_ESCAPE = /[^ -~]|[%?#\\/]/;
const NEEDS_ESCAPE_GLOBAL = new RegExp(NEEDS_ESCAPE, 'g');
const ONE_CHARACTER = /^\\u([\da-f]{4})$/;

function keyText(text: string, reader: SegmentReader): string {
  const folded = reader.fold(text);
  if (!NEEDS_ESCAPE.test(folded)) return folded;
  return folded.replace(NEEDS_ESCAPE_GLOBAL, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Returns a pattern's trie key: the literal texts around its captures. `/users/:id/edit` is `['/users/', '/edit']`. */
export function patternKey(segments: readonly Segment[], reader: SegmentReader): string[] {
  const texts: string[] = [];
  let text = '';
  for (const segment of segments) {
    text += `/${keyText(leadingText(segment), reader)}`;
    if (segment.kind !== 'literal') {
      texts.push(text);
      text = '';
    }
  }
  texts.push(text);
  return texts;
}

/** Returns the string to look up in the trie for a decoded path: its segments, case-folded if needed and escaped. */
export function pathKey(segments: readonly string[], trailingSlash: boolean, reader: SegmentReader): string {
  let key = '';
  for (const segment of segments) key += `/${keyText(segment, reader)}`;
  return trailingSlash ? `${key}/` : key;
}

/**
 * Returns text that every value of the segment starts with: `v` for `v:major`. For a non-literal segment it is never a
 * whole value, so `(abc)` gives `ab`.
 */
export function leadingText(segment: Segment): string {
  if (segment.kind === 'literal') return segment.text;
  if (segment.kind === 'mixed') return leadingText(segment.parts[0]!);
  if (segment.kind === 'wildcard' || !segment.constraint) return '';
  const { term } = segment.constraint;
  return fixedStart(term).slice(0, Math.max(0, minLength(term) - 1));
}

function fixedStart(term: Term): string {
  if (term.kind === 'alternation') return term.terms.map(fixedStart).reduce(sharedStart);
  let start = '';
  for (const item of term.kind === 'sequence' ? term.terms : [term]) {
    const code = item.kind === 'unit' ? ONE_CHARACTER.exec(item.source)?.[1] : undefined;
    const character = code ? String.fromCharCode(Number.parseInt(code, 16)) : '';
    if (!/[\w-]/.test(character)) break;
    start += character;
  }
  return start;
}

function sharedStart(one: string, other: string): string {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return one.slice(0, length);
}

function minLength(term: Term): number {
  if (term.kind === 'repeat') return term.min * minLength(term.term);
  if (!('terms' in term)) return term.kind === 'unit' ? 1 : 0;
  const lengths = term.terms.map(minLength);
  return term.kind === 'alternation' ? Math.min(...lengths) : lengths.reduce((sum, length) => sum + length, 0);
}
