/** The syntax tree of a pattern. Matching, URL building and diagnostics all read this one tree. */
export interface Pattern {
  /** The pattern as the app wrote it, such as `/users/:id`. */
  readonly text: string;
  readonly segments: readonly Segment[];
  /** The final `*` or `*:name` that matches the rest of the path, or null. It is not included in `segments`. */
  readonly rest: Rest | null;
  /** Whether the pattern ends in a slash. */
  readonly directory: boolean;
}

export type Segment = Literal | Capture | Wildcard | Choice | Mixed;

interface Literal {
  readonly kind: 'literal';
  readonly text: string;
}

export interface Capture {
  readonly kind: 'capture';
  readonly name: string;
  readonly constraint: Expression | null;
  /**
   * Whether the capture is optional. `alone` is `:id?`, which leaves later captures required. `onward` is `{id?}`,
   * which makes later whole-segment captures optional too, so `:tab` in `/{id?}/:tab` is also `onward`.
   */
  readonly optional: 'no' | 'alone' | 'onward';
}

/** A `*` that captures nothing. It matches a whole inner segment, a base name (`*.html`) or an extension (`a.*`). */
interface Wildcard {
  readonly kind: 'wildcard';
}

/** A segment that is a regular expression and captures nothing, such as `(index|home\.html)`. */
interface Choice {
  readonly kind: 'choice';
  readonly constraint: Expression;
  /** True at the end of a pattern, so that `/(index|home)` also matches `/home.html`. */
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
  /** True for `*:name`, which captures percent-decoded text. A bare `*` captures the text as the client sent it. */
  readonly decoded: boolean;
}

export interface Expression {
  readonly source: string;
  readonly term: Term;
}

/**
 * A simplified syntax tree of a regular expression, without capturing groups or greediness. A `unit` matches one
 * character, as `a`, `\d` and `[a-z]` do.
 */
export type Term =
  | { readonly kind: 'unit'; readonly source: string }
  | { readonly kind: 'sequence' | 'alternation'; readonly terms: readonly Term[] }
  | { readonly kind: 'repeat'; readonly term: Term; readonly min: number; readonly max: number }
  | { readonly kind: 'assertion'; readonly place: Anchor };

/** The regular expression assertions `^`, `$`, `\b` and `\B`. */
export type Anchor = 'start' | 'end' | 'boundary' | 'no-boundary';

export const WILDCARD: Wildcard = { kind: 'wildcard' };
export const BARE_REST: Rest = { name: 'remainingSegments', decoded: false };

/** Returns the capture names in the segments, from left to right, including repeats. */
export function segmentNames(segments: readonly Segment[]): string[] {
  const names: string[] = [];
  for (const segment of segments) {
    if (segment.kind === 'capture') names.push(segment.name);
    else if (segment.kind === 'mixed') names.push(...segmentNames(segment.parts));
  }
  return names;
}

/** Returns every name that the pattern may capture, including that of a final `*`. */
export function captureNames(pattern: Pattern): string[] {
  const names = segmentNames(pattern.segments);
  return pattern.rest ? [...names, pattern.rest.name] : names;
}

/** Returns a key for comparing segments that ignores names and syntax: `:id(\d+)` and `{n:\d+}` have the same key. */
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

/** Whether two patterns differ only in syntax and capture names, as `/users/:id` and `/users/{name}` do. */
export function isSamePattern(one: Pattern, other: Pattern): boolean {
  const normalize = ({ segments, rest, directory }: Pattern): string =>
    JSON.stringify([
      segments.map((segment) => [signatureOf(segment), segment.kind === 'capture' && segment.optional !== 'no']),
      rest?.decoded,
      directory,
    ]);
  return one.text === other.text || normalize(one) === normalize(other);
}

/** Copies the segments, setting whether each like `(a|b)` also matches `a.html`. */
export function withExtensions(segments: readonly Segment[], takesExtension: boolean): Segment[] {
  return segments.map((segment) => (segment.kind === 'choice' ? { ...segment, takesExtension } : segment));
}
