// Most routes of a router have the same stops before them. One list for all of those stays in the processor's cache.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { firstSegments, restOf } from '../../matcher/path/plain.js';
import { decodeSegment } from '../../matcher/path/read.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import type { Form } from '../table/entry.js';
import type { Branch } from './mounted-router.js';
import { type Level, NO_CAPTURES, type Stop } from './plan.js';
import { capturesInside } from './query.js';

/** Some stops, and the level of the route that they lead to. */
export interface Approach {
  readonly stops: readonly Stop[];
  readonly level: Level;
}

/** A level, and the target as its router sees it. */
type Placed = Level & { readonly target: string };

/** Stops whose prefixes all take a fixed number of segments, so that they can be fitted to a path without a search. */
export class SharedStops {
  /** The most segments that a prefix takes. */
  private readonly depth: number;
  /** The last fit, and as much of its path as the prefixes took. */
  private last: Approach;
  private stem: string | null = null;

  constructor(private readonly outline: Approach) {
    this.depth = outline.stops.reduce((most, stop) => Math.max(most, depthOf(stop.level) + prefixOf(stop).length), 0);
    this.last = outline;
  }

  /** A text that two approaches have in common if they are the same. */
  static keyOf({ stops, level }: Approach): string {
    const keyOf = (stop: Stop): string =>
      `${stop.kind} ${stop.level.branch.id} ${'form' in stop ? [stop.form.id, stop.isEarly] : 'group' in stop && stop.group.serial}`;
    return [level.branch.id, ...stops.map(keyOf)].join();
  }

  fittedTo(target: string): Approach {
    const stem = firstSegments(target, this.depth);
    if (stem !== this.stem) {
      this.last = fitted(this.outline, target);
      this.stem = stem;
    }
    return this.last;
  }
}

/** Fills in the text and the captures that the prefixes take from a path. */
function fitted(outline: Approach, target: string): Approach {
  const levels = new Map<Level, Placed>();
  const fit = (level: Level): Placed => {
    const placed = levels.get(level) ?? place(level.branch, level.outer && fit(level.outer), target);
    levels.set(level, placed);
    return placed;
  };
  const stops = outline.stops.map((stop): Stop => {
    const level = fit(stop.level);
    if (stop.kind === 'group') return { ...stop, level, captures: capturesOf(prefixOf(stop), level) };
    if (!('form' in stop)) return { ...stop, level };
    const { kind, steps, form, isEarly, label } = stop;
    const inner = stop.inner && fit(stop.inner);
    const { taken, own } = inner ?? cut(level, label ? null : form);
    return { kind, level, steps, form, captures: own, taken, isEarly, inner, label };
  });
  return { stops, level: fit(outline.level) };
}

function place(branch: Branch, outer: Placed | null, whole: string): Placed {
  const { taken, own } = outer ? cut(outer, branch.mount) : { taken: '', own: NO_CAPTURES };
  const target = outer ? restOf(outer.target, taken.length) : whole;
  return { branch, outer, taken, own, captures: capturesInside(outer, own), rest: null, target };
}

function cut(level: Placed, form: Form | null): Pick<Level, 'taken' | 'own'> {
  const segments = form?.variants[0]?.segments ?? [];
  const taken = form?.entry.strips ? firstSegments(level.target, segments.length) : '';
  return { taken, own: capturesOf(segments, level) };
}

function capturesOf(segments: readonly Segment[], { branch, target }: Placed): CaptureValues {
  if (segments.every(({ kind }) => kind === 'literal')) return NO_CAPTURES;
  const captures: CaptureValues = {};
  const values = firstSegments(target, segments.length).split('/');
  for (const [at, segment] of segments.entries())
    if (segment.kind !== 'literal') branch.table.reader.read(segment, decodeSegment(values[at + 1] ?? ''), captures);
  return captures;
}

/** The segments that a stop's prefix reads. */
function prefixOf(stop: Stop): readonly Segment[] {
  if (stop.kind === 'group') return stop.group.variants[0]?.segments ?? [];
  return ('form' in stop && !stop.label && stop.form.variants[0]?.segments) || [];
}

/** The segments that the mounts around a router take. */
function depthOf({ branch: { mount }, outer }: Level): number {
  return outer && mount ? depthOf(outer) + (mount.variants[0]?.segments.length ?? 0) : 0;
}
