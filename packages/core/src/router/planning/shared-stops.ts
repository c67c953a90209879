// Most routes of a router have the same stops before them. One list for all of those stays in the processor's cache.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { firstSegments, restOf } from '../../matcher/path/plain.js';
import { decodeSegment } from '../../matcher/path/read.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import type { EntryPattern } from '../table/entry.js';
import type { MountedRouter } from './mounted-router.js';
import { type MountMatch, NO_CAPTURES, type Stop } from './plan.js';
import { capturesInside } from './query.js';

/** Some stops, and the level of the route that they lead to. */
export interface StopsBeforeRoute {
  readonly stops: readonly Stop[];
  readonly mountMatch: MountMatch;
}

/** A level, and the target as its router sees it. */
type Placed = MountMatch & { readonly target: string };

/** Stops whose prefixes all take a fixed number of segments, so that they can be fitted to a path without a search. */
export class SharedStops {
  /** The most segments that a prefix takes. */
  private readonly depth: number;
  /** The last fit, and as much of its path as the prefixes took. */
  private last: StopsBeforeRoute;
  private stem: string | null = null;

  constructor(private readonly outline: StopsBeforeRoute) {
    this.depth = outline.stops.reduce(
      (most, stop) => Math.max(most, depthOf(stop.mountMatch) + prefixOf(stop).length),
      0,
    );
    this.last = outline;
  }

  /** A text that two approaches have in common if they are the same. */
  static keyOf({ stops, mountMatch }: StopsBeforeRoute): string {
    const keyOf = (stop: Stop): string =>
      `${stop.kind} ${stop.mountMatch.router.id} ${'pattern' in stop ? [stop.pattern.id, stop.isEarly] : 'group' in stop && stop.group.order}`;
    return [mountMatch.router.id, ...stops.map(keyOf)].join();
  }

  fittedTo(target: string): StopsBeforeRoute {
    const stem = firstSegments(target, this.depth);
    if (stem !== this.stem) {
      this.last = fitted(this.outline, target);
      this.stem = stem;
    }
    return this.last;
  }
}

/** Fills in the text and the captures that the prefixes take from a path. */
function fitted(outline: StopsBeforeRoute, target: string): StopsBeforeRoute {
  const levels = new Map<MountMatch, Placed>();
  const fit = (mountMatch: MountMatch): Placed => {
    const placed =
      levels.get(mountMatch) ?? place(mountMatch.router, mountMatch.parent && fit(mountMatch.parent), target);
    levels.set(mountMatch, placed);
    return placed;
  };
  const stops = outline.stops.map((stop): Stop => {
    const mountMatch = fit(stop.mountMatch);
    if (stop.kind === 'group') return { ...stop, mountMatch, captures: capturesOf(prefixOf(stop), mountMatch) };
    if (!('pattern' in stop)) return { ...stop, mountMatch };
    const { kind, steps, pattern, isEarly, matchedRoute: label } = stop;
    const child = stop.child && fit(stop.child);
    const { matchedPrefix, ownCaptures } = child ?? cut(mountMatch, label ? null : pattern);
    return {
      kind,
      mountMatch,
      steps,
      pattern,
      captures: ownCaptures,
      matchedPrefix,
      isEarly,
      child,
      matchedRoute: label,
    };
  });
  return { stops, mountMatch: fit(outline.mountMatch) };
}

function place(router: MountedRouter, parent: Placed | null, whole: string): Placed {
  const { matchedPrefix, ownCaptures } = parent
    ? cut(parent, router.mount)
    : { matchedPrefix: '', ownCaptures: NO_CAPTURES };
  const target = parent ? restOf(parent.target, matchedPrefix.length) : whole;
  return {
    router,
    parent,
    matchedPrefix,
    ownCaptures,
    captures: capturesInside(parent, ownCaptures),
    widePath: null,
    target,
  };
}

function cut(mountMatch: Placed, pattern: EntryPattern | null): Pick<MountMatch, 'matchedPrefix' | 'ownCaptures'> {
  const segments = pattern?.variants[0]?.segments ?? [];
  const matchedPrefix = pattern?.entry.stripsPrefix ? firstSegments(mountMatch.target, segments.length) : '';
  return { matchedPrefix, ownCaptures: capturesOf(segments, mountMatch) };
}

function capturesOf(segments: readonly Segment[], { router, target }: Placed): CaptureValues {
  if (segments.every(({ kind }) => kind === 'literal')) return NO_CAPTURES;
  const captures: CaptureValues = {};
  const values = firstSegments(target, segments.length).split('/');
  for (const [at, segment] of segments.entries())
    if (segment.kind !== 'literal') router.table.reader.read(segment, decodeSegment(values[at + 1] ?? ''), captures);
  return captures;
}

/** The segments that a stop's prefix reads. */
function prefixOf(stop: Stop): readonly Segment[] {
  if (stop.kind === 'group') return stop.group.variants[0]?.segments ?? [];
  return ('pattern' in stop && !stop.matchedRoute && stop.pattern.variants[0]?.segments) || [];
}

/** The segments that the mounts around a router take. */
function depthOf({ router: { mount }, parent }: MountMatch): number {
  return parent && mount ? depthOf(parent) + (mount.variants[0]?.segments.length ?? 0) : 0;
}
