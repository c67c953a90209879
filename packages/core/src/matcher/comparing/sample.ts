import type { SegmentReader } from '../matching/segment-reader.js';
import { hasUnit, unitSetOf } from '../matching/unit-set.js';
import { readPath } from '../path/read.js';
import { encodeLiteral } from '../path/wide.js';
import type { Segment, Term } from '../pattern/syntax.js';
import { End } from '../pattern/variants.js';

const READABLE = [...'x1aA'].map((character) => character.charCodeAt(0));

/** Guesses a value that the segment matches, such as `1` for `:id(\d+)`. Returns null if the guess does not match. */
export function sampleOf(segment: Segment, reader: SegmentReader): string | null {
  const value = guessValue(segment);
  return reader.read(segment, value, {}) ? value : null;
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

function guessValue(segment: Segment): string {
  if (segment.kind === 'literal') return segment.text;
  if (segment.kind === 'mixed') return segment.parts.map(guessValue).join('');
  return segment.kind === 'wildcard' || !segment.constraint ? 'x' : textMatching(segment.constraint.term);
}

function textMatching(term: Term): string {
  switch (term.kind) {
    case 'unit': {
      const set = unitSetOf(term.source, false);
      return String.fromCharCode(READABLE.find((unit) => hasUnit(set, unit)) ?? set[0]?.[1] ?? 0);
    }
    case 'assertion':
      return '';
    case 'repeat':
      return textMatching(term.term).repeat(Math.min(term.max, Math.max(term.min, 1)));
    case 'sequence':
      return term.terms.map(textMatching).join('');
    case 'alternation':
      return term.terms.map(textMatching).find(Boolean) ?? '';
  }
}
