import { getOrInsert } from '../cache.js';
import type { SegmentReader } from '../matching/segment-reader.js';
import { type Capture, type Segment, signatureOf } from '../pattern/syntax.js';
import { End, type Variant } from '../pattern/variants.js';
import { includesSegment } from './inclusion.js';
import { samplesOf } from './sample.js';

/** All the paths that match these segments and then end in one way. */
export interface PathSet {
  readonly segments: readonly Segment[];
  readonly end: End;
}

const ENDS = [End.NoSlash, End.Slash, End.More];
/** The rule for the first segment that `*:name` captures: it must not start with a slash or a backslash. */
const REST_START: Capture = {
  kind: 'capture',
  name: '',
  constraint: {
    source: '[^/\\\\][^]*',
    term: {
      kind: 'sequence',
      terms: [
        { kind: 'unit', source: '[^/\\\\]' },
        { kind: 'repeat', term: { kind: 'unit', source: '[^]' }, min: 0, max: Infinity },
      ],
    },
  },
  optional: 'no',
};

/**
 * Splits the paths that a pattern's variants match into sets, by how they end: `/users` gives `/users` and `/users/`.
 * Callers check each set alone, because one route may match the first set and another route the second.
 */
export function pathSetsOf(variants: readonly Variant[]): PathSet[] {
  const pathSets: PathSet[] = [];
  for (const { segments, ends, rest } of variants) {
    for (const end of ENDS) {
      if (!(ends & end)) continue;
      if (end !== End.More || !rest?.decoded) pathSets.push({ segments, end });
      else for (const later of ENDS) pathSets.push({ segments: [...segments, REST_START], end: later });
    }
  }
  return pathSets;
}

/** Compares patterns by the paths that they match. */
export class Comparer {
  // These caches are created on first use, because most routers need neither.
  private inclusions: Map<string, boolean> | null = null;
  private samples: WeakMap<Segment, string[]> | null = null;

  constructor(readonly reader: SegmentReader) {}

  /** Whether the variant certainly matches every path in the set, as `/users/:id` does for `/users/7`. */
  matchesAll({ segments, ends, rest, isApproximate }: Variant, pathSet: PathSet): boolean {
    if (isApproximate || segments.length > pathSet.segments.length) return false;
    const following = pathSet.segments[segments.length];
    const end = following ? End.More : pathSet.end;
    if (!(ends & end)) return false;
    if (end === End.More && rest?.decoded && !(following && this.includes(REST_START, following))) return false;
    return segments.every(
      (segment, at) =>
        this.includes(segment, pathSet.segments[at]!) && this.satisfiesRepeatedName(segments, pathSet.segments, at),
    );
  }

  /** Whether every path that the variants match is certainly under the prefix, as `/api/:id` is under `/api/*`. */
  isUnder(variants: readonly Variant[], prefix: readonly Variant[]): boolean {
    return pathSetsOf(variants).every((pathSet) =>
      prefix.some((variant) => this.matchesAll({ ...variant, rest: null }, pathSet)),
    );
  }

  /** Whether some path may match both patterns, as with `/users/:id` and `/users/me`. True may be a false alarm. */
  mayOverlap(one: readonly Variant[], other: readonly Variant[]): boolean {
    const rejects = (segment: Segment, value: Segment): boolean =>
      value.kind === 'literal' && !this.includes(segment, value);
    const segmentsOverlap = (left: Segment, right: Segment | undefined): boolean =>
      !right || !(rejects(left, right) || rejects(right, left));
    const isLongEnough = (short: Variant, long: Variant): boolean =>
      short.segments.length >= long.segments.length || (short.ends & End.More) !== 0;
    return one.some((left) =>
      other.some(
        (right) =>
          isLongEnough(left, right) &&
          isLongEnough(right, left) &&
          left.segments.every((item, at) => segmentsOverlap(item, right.segments[at])),
      ),
    );
  }

  /** Whether the segment `wide` certainly matches every value that `narrow` does, as `:id` does for `:id(\d+)`. */
  includes(wide: Segment, narrow: Segment): boolean {
    if (wide === narrow || wide.kind === 'wildcard' || (wide.kind === 'capture' && !wide.constraint)) return true;
    if (narrow.kind === 'literal') return this.reader.read(wide, narrow.text, {});
    // Even the literal `a` does not cover the expression `(a)`, because only the expression matches the encoded `%61`.
    if (wide.kind === 'literal') return false;

    // If `wide` rejects a sample value of `narrow`, the answer is no. That is much faster than comparing automata.
    this.samples ??= new WeakMap();
    const samples = getOrInsert(this.samples, narrow, () => samplesOf(narrow, this.reader));
    if (!samples.every((sample) => this.reader.read(wide, sample, {}))) return false;

    const [outer, inner] = [signatureOf(wide), signatureOf(narrow)];
    if (outer === inner) return true;
    this.inclusions ??= new Map();
    return getOrInsert(this.inclusions, `${outer}\0${inner}`, () =>
      includesSegment(wide, narrow, this.reader.ignoreCase),
    );
  }

  /**
   * A repeated name, as in `/:a/:a`, requires equal values. If `wide` repeats a name at index `at`, returns whether
   * `narrow` is certain to have equal values in those two segments.
   */
  private satisfiesRepeatedName(wide: readonly Segment[], narrow: readonly Segment[], at: number): boolean {
    const segment = wide[at]!;
    if (segment.kind !== 'capture') return true;
    const first = wide.findIndex((other) => other.kind === 'capture' && other.name === segment.name);
    const [one, other] = [narrow[first]!, narrow[at]!];
    if (one.kind === 'capture' && other.kind === 'capture') return one.name === other.name;
    if (one.kind === 'literal' && other.kind === 'literal' && !this.reader.ignoreCase) return one.text === other.text;
    return first === at;
  }
}
