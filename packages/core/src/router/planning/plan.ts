// The plain data that planning hands to the runner, and to `routes()`, `explain()` and `check()`.

import type { MatchedRoute } from '../../api/options.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { Entry, EntryPattern } from '../table/entry.js';
import type { Group } from '../table/group.js';
import type { Step } from '../table/step.js';
import type { MountedRouter } from './mounted-router.js';

/** All that a request has to pass, in order, up to the first matching route or the end of the top router. */
export type Plan = readonly Stop[];

export type Stop = GroupStop | EntryStop | ExitStop;

/** How one request's path leads into one router. */
export interface MountMatch {
  readonly router: MountedRouter;
  readonly parent: MountMatch | null;
  /** The text that the mount's prefix matched, and its captures: `/users/7` and `{ id: '7' }` for `/users/:id`. */
  readonly matchedPrefix: string;
  readonly ownCaptures: CaptureValues;
  /** The captures of this mount and all the mounts above it. Null if there are none. */
  readonly captures: CaptureValues | null;
  /**
   * Usually null. `//api/x` does not match a mount at `/api`, but that router's guards still have to run for it. This
   * is then the path that they see: `/x`.
   */
  readonly widePath: string | null;
}

/** Runs the middleware of a guard or a group. */
export interface GroupStop {
  readonly kind: 'group';
  readonly mountMatch: MountMatch;
  readonly steps: readonly Step[];
  readonly group: Group;
  readonly captures: CaptureValues;
}

export interface EntryStop {
  /**
   * `param` runs the `param` callbacks of the next entry, or the gates of `needs()` that it waits for. `option` only
   * records a route for the answer to OPTIONS.
   */
  readonly kind: 'use' | 'mount' | 'route' | 'param' | 'option';
  readonly mountMatch: MountMatch;
  readonly steps: readonly Step[];
  readonly pattern: EntryPattern;
  /** A route's captures are a new object for each request. Other entries share `NO_CAPTURES` if they have none. */
  readonly captures: CaptureValues;
  /** For a `use` or a mount, the start of the path that its prefix matched. */
  readonly matchedPrefix: string;
  /**
   * Whether the entry runs before the request has reached it in the table. That is so for middleware that a guard
   * further down depends on, and for a HEAD route that replaces an earlier GET route.
   */
  readonly isEarly: boolean;
  /** For a mount, the router that it leads into. */
  readonly child: MountMatch | null;
  /** For a route, its name and its whole pattern, including the prefixes of its mounts. */
  readonly matchedRoute: MatchedRoute | null;
}

/** Passes the request on at the end of a router, answers 405, or fails on a path that cannot be decoded. */
export interface ExitStop {
  readonly kind: 'leave' | 'wrong-method' | 'error';
  readonly mountMatch: MountMatch;
  readonly steps: readonly Step[];
  /** The methods for the `Allow` header of a 405. */
  readonly allowed: readonly string[];
  readonly error: unknown;
  /** The entry whose captures could not be decoded, if that is the error. */
  readonly entry: Entry | null;
}

export const NO_CAPTURES: CaptureValues = Object.freeze({});

/** Whether a stop runs a group, a guard, or middleware that runs early for one. Nothing may skip such a stop. */
export function isGuardStop(stop: Stop): boolean {
  return stop.kind === 'group' || (stop.kind === 'use' && stop.isEarly);
}

export function isExitStop(stop: Stop): stop is ExitStop {
  return stop.kind === 'leave' || stop.kind === 'wrong-method' || stop.kind === 'error';
}

/** The next route, mount or `use` in a plan, past any guards and `param` callbacks. Null if the router ends first. */
export function entryAhead(stops: Plan, from: number): EntryStop | null {
  for (let at = from; at < stops.length; at++) {
    const stop = stops[at];
    if (stop === undefined || stop.kind === 'leave') break;
    if (stop.kind === 'route' || stop.kind === 'mount' || (stop.kind === 'use' && !stop.isEarly)) return stop;
  }
  return null;
}

/** Whether two stops run the same entry, or the same group with the same captures. */
export function isSameStop(one: Stop, other: Stop): boolean {
  if (one.mountMatch.router !== other.mountMatch.router) return false;
  if (one.kind !== 'group') return one.kind === other.kind && entryAt(one) === entryAt(other);
  return other.kind === 'group' && one.group === other.group && capturesKey(one) === capturesKey(other);
}

export function entryAt(stop: Stop): Entry | null {
  return stop.kind === 'group' ? null : isExitStop(stop) ? stop.entry : stop.pattern.entry;
}

/** All the captures that a guard's middleware will see, as a string that can be compared. */
export function capturesKey({ mountMatch, captures }: GroupStop): string {
  return mountMatch.captures === null && isEmpty(captures) ? '' : JSON.stringify([mountMatch.captures, captures]);
}

/** Merges an entry's captures with those of the mounts above it. The entry's own win. */
export function withMountCaptures({ captures }: MountMatch, own: CaptureValues): CaptureValues {
  return captures === null ? own : { ...captures, ...own };
}

/** Computes `MountMatch.captures` for a router whose own mount has captured `own`. */
export function capturesInside(parent: MountMatch | null, own: CaptureValues): CaptureValues | null {
  return parent === null ? null : isEmpty(own) ? parent.captures : withMountCaptures(parent, own);
}

export function isEmpty(values: object): boolean {
  for (const _ in values) return false;
  return true;
}
