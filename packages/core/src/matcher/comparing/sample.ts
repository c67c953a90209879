import type { SegmentReader } from '../matching/segment-reader.js';
import { hasUnit, unitSetOf } from '../matching/unit-set.js';
import { readPath } from '../path/read.js';
import { encodeLiteral } from '../path/wide.js';
import type { Segment, Term } from '../pattern/syntax.js';
import { End } from '../pattern/variants.js';

const READABLE = [...'x1aA'].map((character) => character.charCodeAt(0));
const ALTERNATIVES = [0, 1, 2, Infinity];

/** Guesses a value that the segment matches, such as `1` for `:id(\d+)`. Returns null if the guess does not match. */
export function sampleOf(segment: Segment, reader: SegmentReader): string | null {
  const value = guessValue(segment, 0);
  return reader.read(segment, value, {}) ? value : null;
}

/** Like `sampleOf`, with one value for each of the first few alternatives: `en` and `de` for `(en|de)`. */
export function samplesOf(segment: Segment, reader: SegmentReader): string[] {
  const values = new Set(ALTERNATIVES.map((alternative) => guessValue(segment, alternative)));
  return [...values].filter((value) => reader.read(segment, value, {}));
}

/** Returns an example path for the segments, such as `/users/x` for `/users/:id`, or null if the guess is invalid. */
export function examplePath(pathSet: { segments: readonly Segment[]; end: End }, reader: SegmentReader): string | null {
  const values = pathSet.segments.map((segment) => sampleOf(segment, reader) ?? '');
  if (pathSet.end !== End.NoSlash) values.push(pathSet.end === End.More ? 'x' : '');
  try {
    return readPath(`/${values.map(encodeLiteral).join('/')}`, Infinity)?.raw ?? null;
  } catch {
    // `readPath` rejected the example, for instance because a segment is `.`.
    return null;
  }
}

function guessValue(segment: Segment, alternative: number): string {
  if (segment.kind === 'literal') return segment.text;
  if (segment.kind === 'mixed') return segment.parts.map((part) => guessValue(part, alternative)).join('');
  return segment.kind === 'wildcard' || !segment.constraint ? 'x' : textMatching(segment.constraint.term, alternative);
}

function textMatching(term: Term, alternative: number): string {
  const textOf = (inner: Term): string => textMatching(inner, alternative);
  switch (term.kind) {
    case 'unit': {
      const set = unitSetOf(term.source, false);
      return String.fromCharCode(READABLE.find((unit) => hasUnit(set, unit)) ?? set[0]?.[1] ?? 0);
    }
    case 'assertion':
      return '';
    case 'repeat':
      return textOf(term.term).repeat(Math.min(term.max, Math.max(term.min, 1)));
    case 'sequence':
      return term.terms.map(textOf).join('');
    case 'alternation': {
      const texts = term.terms.map(textOf).filter(Boolean);
      return texts[alternative] ?? texts.at(-1) ?? '';
    }
  }
}
