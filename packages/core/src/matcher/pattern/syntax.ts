/** The syntax tree of a pattern. Matching, URL building and diagnostics all read this one tree. */
export interface Pattern {
  /** The pattern as written. */
  readonly text: string;
  readonly segments: readonly Segment[];
  /** A closing `*` or `*:name`, which is not among `segments`. */
  readonly rest: Rest | null;
  /** Whether the pattern ends in a slash. */
  readonly directory: boolean;
}

export type Segment = Literal | Capture | Wildcard | Choice | Mixed;

export interface Literal {
  readonly kind: 'literal';
  readonly text: string;
}

export interface Capture {
  readonly kind: 'capture';
  readonly name: string;
  readonly constraint: Expression | null;
  /** `alone` is `:id?`; `onward` is `{id?}` and every whole-segment capture after it. */
  readonly optional: 'no' | 'alone' | 'onward';
}

/** A `*` that stands for one segment, or for a base name or an extension. */
export interface Wildcard {
  readonly kind: 'wildcard';
}

/** `(index|home\.html)`: an uncaptured segment. */
export interface Choice {
  readonly kind: 'choice';
  readonly constraint: Expression;
  /** Whether the segment may carry one more extension, as it may where it names a file: at the pattern's end. */
  readonly takesExtension: boolean;
}

/** A segment of several parts, such as `:from-:to` or `*.html`. */
export interface Mixed {
  readonly kind: 'mixed';
  readonly parts: readonly Part[];
}

export type Part = Literal | Capture | Wildcard;

export interface Rest {
  readonly name: string;
  /** `*:name` gives decoded text; a bare `*` gives the text as sent. */
  readonly decoded: boolean;
}

export interface Expression {
  readonly source: string;
  readonly term: Term;
}

/** What is left of a regular expression once only the set of strings that it matches is of interest. */
export type Term =
  | { readonly kind: 'unit'; readonly source: string }
  | { readonly kind: 'sequence' | 'alternation'; readonly terms: readonly Term[] }
  | { readonly kind: 'repeat'; readonly term: Term; readonly min: number; readonly max: number }
  | { readonly kind: 'assertion'; readonly place: Anchor };

export type Anchor = 'start' | 'end' | 'boundary' | 'no-boundary';

export const WILDCARD: Wildcard = { kind: 'wildcard' };
export const BARE_REST: Rest = { name: 'remainingSegments', decoded: false };

/** The names that the segments capture, from the left, repeats included. */
export function segmentNames(segments: readonly Segment[]): string[] {
  const names: string[] = [];
  for (const segment of segments) {
    if (segment.kind === 'capture') names.push(segment.name);
    else if (segment.kind === 'mixed') names.push(...segmentNames(segment.parts));
  }
  return names;
}

/** Every name that the pattern may capture. */
export function captureNames(pattern: Pattern): string[] {
  const names = segmentNames(pattern.segments);
  return pattern.rest ? [...names, pattern.rest.name] : names;
}

/** Equal for two segments that differ only in spelling and in the names of their captures. */
export function signatureOf(segment: Segment): string {
  switch (segment.kind) {
    case 'literal':
      return JSON.stringify(segment.text);
    case 'wildcard':
      return '*';
    case 'capture':
      return segment.constraint ? `{${JSON.stringify(segment.constraint.source)}}` : '*';
    case 'choice':
      return `(${JSON.stringify(segment.constraint.source)})${segment.takesExtension ? '.' : ''}`;
    case 'mixed':
      return segment.parts.map(signatureOf).join('+');
  }
}

/** Whether two patterns are the same but for spelling and the names of their captures. */
export function isSamePattern(one: Pattern, other: Pattern): boolean {
  const normalize = ({ segments, rest, directory }: Pattern): string =>
    JSON.stringify([
      segments.map((segment) => [signatureOf(segment), segment.kind === 'capture' && segment.optional !== 'no']),
      rest?.decoded,
      directory,
    ]);
  return one.text === other.text || normalize(one) === normalize(other);
}

/** The segments, with their `(expression)`s all taking an extension or all refusing one. */
export function withExtensions(segments: readonly Segment[], takesExtension: boolean): Segment[] {
  return segments.map((segment) => (segment.kind === 'choice' ? { ...segment, takesExtension } : segment));
}
