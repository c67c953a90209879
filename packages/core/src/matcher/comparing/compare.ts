import type { SegmentReader } from '../matching/segment-reader.js';
import { type Capture, type Segment, signatureOf } from '../pattern/syntax.js';
import { End, type Variant } from '../pattern/variants.js';
import { includesSegment } from './inclusion.js';
import { sampleOf } from './sample.js';

/** The paths that have these segments and then end in one way. `More` stands for anything at all. */
export interface Shape {
  readonly segments: readonly Segment[];
  readonly end: End;
}

const ENDS = [End.Bare, End.Slash, End.More];
/** What `*:name` asks of the first segment that it takes. */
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

/** Splits all that some variants match into shapes, each of which another pattern may take whole. */
export function shapesOf(variants: readonly Variant[]): Shape[] {
  const shapes: Shape[] = [];
  for (const { segments, ends, rest } of variants) {
    for (const end of ENDS) {
      if (!(ends & end)) continue;
      if (end !== End.More || !rest?.decoded) shapes.push({ segments, end });
      else for (const later of ENDS) shapes.push({ segments: [...segments, REST_START], end: later });
    }
  }
  return shapes;
}

/** Compares patterns by the paths that they match. */
export class Comparer {
  // Made on first use, as most routers need neither.
  private inclusions: Map<string, boolean> | null = null;
  private samples: WeakMap<Segment, string | null> | null = null;

  constructor(readonly reader: SegmentReader) {}

  /** Whether the variant is sure to match every path of the shape. */
  takes({ segments, ends, rest, isLoose }: Variant, shape: Shape): boolean {
    if (isLoose || segments.length > shape.segments.length) return false;
    const following = shape.segments[segments.length];
    const end = following ? End.More : shape.end;
    if (!(ends & end)) return false;
    if (end === End.More && rest?.decoded && !(following && this.includes(REST_START, following))) return false;
    return segments.every(
      (segment, at) =>
        this.includes(segment, shape.segments[at]!) && this.satisfiesRepeatedName(segments, shape.segments, at),
    );
  }

  /** Whether every path of some variants is sure to lie under a prefix. */
  liesUnder(variants: readonly Variant[], prefix: readonly Variant[]): boolean {
    return shapesOf(variants).every((shape) => prefix.some((variant) => this.takes({ ...variant, rest: null }, shape)));
  }

  /** False only if no path can match both. */
  mayMeet(one: readonly Variant[], other: readonly Variant[]): boolean {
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

  includes(wide: Segment, narrow: Segment): boolean {
    if (wide === narrow || wide.kind === 'wildcard' || (wide.kind === 'capture' && !wide.constraint)) return true;
    if (narrow.kind === 'literal') return this.reader.read(wide, narrow.text, {});
    // Any other segment also takes `%61` for `a`, which a literal does not.
    if (wide.kind === 'literal') return false;

    // One value that tells them apart settles most pairs, far quicker than automata do.
    this.samples ??= new WeakMap();
    if (!this.samples.has(narrow)) this.samples.set(narrow, sampleOf(narrow, this.reader));
    const sample = this.samples.get(narrow);
    if (sample && !this.reader.read(wide, sample, {})) return false;

    const [outer, inner] = [signatureOf(wide), signatureOf(narrow)];
    if (outer === inner) return true;
    const key = `${outer}\0${inner}`;
    this.inclusions ??= new Map();
    if (!this.inclusions.has(key)) this.inclusions.set(key, includesSegment(wide, narrow, this.reader.ignoreCase));
    return this.inclusions.get(key)!;
  }

  /** Where `wide` repeats a name at `at`, whether `narrow` is sure to have equal values in both places. */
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
