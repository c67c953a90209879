// Most routes of a router have the same middleware and guards before them. Their kept plans share one list of those
// stops, which saves memory and stays in the processor's cache.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { firstSegments, stripMountPath } from '../../matcher/path/plain.js';
import { decodeSegment } from '../../matcher/path/read.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import type { EntryPattern } from '../table/entry.js';
import { capturesInside, isExitStop, type MountMatch, NO_CAPTURES, type Stop } from './plan.js';

export interface StopsBeforeRoute {
  readonly stops: readonly Stop[];
  /** How the path leads into the route's router. */
  readonly mountMatch: MountMatch;
}

/** The cached stops before a route. Each prefix has a fixed length in segments, so captures are read by position. */
export class SharedStops {
  /** How many segments of a path the longest prefix takes. */
  private readonly depth: number;
  /** The previous result, which is reused while requests begin with the same `depth` segments. */
  private last: StopsBeforeRoute;
  private lastSegments: string | null = null;

  constructor(private readonly template: StopsBeforeRoute) {
    const depths = template.stops.map((stop) => mountDepth(stop.mountMatch) + prefixOf(stop).length);
    this.depth = depths.reduce((most, depth) => Math.max(most, depth), 0);
    this.last = template;
  }

  /** A string that is equal for two routes if they can share their stops. */
  static keyOf({ stops, mountMatch }: StopsBeforeRoute): string {
    const idOf = (stop: Stop): unknown =>
      stop.kind === 'group' ? stop.group.order : isExitStop(stop) || [stop.pattern.id, stop.isEarly];
    return [
      mountMatch.router.id,
      // How many gates of `needs()` are among a stop's steps depends on the route's captures.
      ...stops.map((stop) => `${stop.kind} ${stop.mountMatch.router.id} ${idOf(stop)} ${stop.steps.length}`),
    ].join();
  }

  forTarget(target: string): StopsBeforeRoute {
    const segments = firstSegments(target, this.depth);
    if (segments !== this.lastSegments) {
      this.last = fillIn(this.template, target);
      this.lastSegments = segments;
    }
    return this.last;
  }
}

/** Copies the stops, with the text and the captures that each prefix takes from one request's path. */
function fillIn(template: StopsBeforeRoute, target: string): StopsBeforeRoute {
  const filled = new Map<MountMatch, MountMatch>();
  const fill = (empty: MountMatch): MountMatch => {
    const known = filled.get(empty);
    if (known) return known;
    const { router } = empty;
    const parent = empty.parent && fill(empty.parent);
    const { matchedPrefix, ownCaptures } = parent ? readPrefix(router.mount, parent, target) : NO_PREFIX;
    const captures = capturesInside(parent, ownCaptures);
    const mountMatch = { router, parent, matchedPrefix, ownCaptures, captures, widePath: null };
    filled.set(empty, mountMatch);
    return mountMatch;
  };
  const stops = template.stops.map((stop): Stop => {
    const mountMatch = fill(stop.mountMatch);
    if (stop.kind === 'group') return { ...stop, mountMatch, captures: capturesOf(prefixOf(stop), mountMatch, target) };
    if (isExitStop(stop)) return { ...stop, mountMatch };
    const { kind, steps, pattern, isEarly, matchedRoute } = stop;
    const child = stop.child && fill(stop.child);
    const { matchedPrefix, ownCaptures: captures } =
      child ?? readPrefix(matchedRoute ? null : pattern, mountMatch, target);
    return { kind, mountMatch, steps, pattern, captures, matchedPrefix, isEarly, child, matchedRoute };
  });
  return { stops, mountMatch: fill(template.mountMatch) };
}

const NO_PREFIX = { matchedPrefix: '', ownCaptures: NO_CAPTURES };

function readPrefix(prefix: EntryPattern | null, mountMatch: MountMatch, target: string): typeof NO_PREFIX {
  const segments = prefix?.variants[0]?.segments ?? [];
  const matchedPrefix = prefix?.entry.stripsPrefix ? firstSegments(targetIn(mountMatch, target), segments.length) : '';
  return { matchedPrefix, ownCaptures: capturesOf(segments, mountMatch, target) };
}

function capturesOf(segments: readonly Segment[], mountMatch: MountMatch, target: string): CaptureValues {
  if (segments.every(({ kind }) => kind === 'literal')) return NO_CAPTURES;
  const { reader } = mountMatch.router.table;
  const captures: CaptureValues = {};
  const values = firstSegments(targetIn(mountMatch, target), segments.length).split('/');
  for (const [at, segment] of segments.entries())
    if (segment.kind !== 'literal') reader.read(segment, decodeSegment(values[at + 1] ?? ''), captures);
  return captures;
}

/** The request's target without the prefixes of the mounts above a router. */
function targetIn({ parent, matchedPrefix }: MountMatch, target: string): string {
  return parent ? stripMountPath(targetIn(parent, target), matchedPrefix.length) : target;
}

function prefixOf(stop: Stop): readonly Segment[] {
  if (stop.kind === 'group') return stop.group.variants[0]?.segments ?? [];
  return isExitStop(stop) || stop.matchedRoute ? [] : (stop.pattern.variants[0]?.segments ?? []);
}

function mountDepth({ router: { mount }, parent }: MountMatch): number {
  return parent && mount ? mountDepth(parent) + (mount.variants[0]?.segments.length ?? 0) : 0;
}
