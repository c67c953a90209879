// The plain data that planning gives to running and to inspection.

import type { MatchedRoute } from '../../api/options.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { Entry, EntryPattern } from '../table/entry.js';
import type { Group } from '../table/group.js';
import type { Step } from '../table/step.js';
import type { MountedRouter } from './mounted-router.js';

/** What a request is to go through, up to the first route that takes it or else to the way out. */
export type Plan = readonly Stop[];

export type Stop = GroupStop | EntryStop | ExitStop;

/** One router, and how the request's path leads into it. */
export interface MountMatch {
  readonly router: MountedRouter;
  readonly parent: MountMatch | null;
  /** The start of the path that its mount has taken, and what that has captured. */
  readonly matchedPrefix: string;
  readonly ownCaptures: CaptureValues;
  /** What all the mounts around it have captured, or null if that is nothing. */
  readonly captures: CaptureValues | null;
  /** The path that it is to see, if a mount covers the request only by a wide reading. */
  readonly widePath: string | null;
}

/** A guard or a group, under one reading of its prefix. */
export interface GroupStop {
  readonly kind: 'group';
  readonly mountMatch: MountMatch;
  readonly steps: readonly Step[];
  readonly group: Group;
  readonly captures: CaptureValues;
}

export interface EntryStop {
  /** A `param` has the callbacks for the entry that follows. An `option` is a route that the answer to OPTIONS lists. */
  readonly kind: 'use' | 'mount' | 'route' | 'param' | 'option';
  readonly mountMatch: MountMatch;
  readonly steps: readonly Step[];
  readonly pattern: EntryPattern;
  /** A route's are the request's own object. Any other entry has `NO_CAPTURES` if it captures nothing. */
  readonly captures: CaptureValues;
  /** The start of the path that the prefix of a `use` or a mount takes. */
  readonly matchedPrefix: string;
  /** Whether it runs out of its turn: middleware on the way to a guard, or a HEAD route in the place of a GET route. */
  readonly isEarly: boolean;
  /** For a mount, its router. */
  readonly child: MountMatch | null;
  /** For a route, its whole pattern and its name. */
  readonly matchedRoute: MatchedRoute | null;
}

/** The end of a router, a 405 there, or a path that cannot be read. */
export interface ExitStop {
  readonly kind: 'leave' | 'wrong-method' | 'error';
  readonly mountMatch: MountMatch;
  readonly steps: readonly Step[];
  /** The methods that the path has routes for. */
  readonly allowed: readonly string[];
  readonly error: unknown;
  /** The entry whose captures could not be decoded, if that is the error. */
  readonly entry: Entry | null;
}

export const NO_CAPTURES: CaptureValues = Object.freeze({});

/** Whether a stop may keep the request from its route. No call of `next` from elsewhere, and no error, leads past it. */
export function isGuardStop(stop: Stop): boolean {
  return stop.kind === 'group' || (stop.kind === 'use' && stop.isEarly);
}

/** Whether a stop is an entry that was chosen for the request, and that groups and `param` callbacks lead up to. */
function isChosen(stop: Stop): stop is EntryStop & { kind: 'route' | 'mount' | 'use' } {
  return stop.kind === 'route' || stop.kind === 'mount' || (stop.kind === 'use' && !stop.isEarly);
}

/** The entry that the stops from some place on lead up to. Null if the request leaves its router first. */
export function entryAhead(stops: readonly Stop[], from: number): EntryStop | null {
  for (let at = from; at < stops.length; at++) {
    const stop = stops[at] as Stop;
    if (isChosen(stop)) return stop;
    if (stop.kind === 'leave') break;
  }
  return null;
}

/** Whether two stops of one plan do the same, though their levels may come from different readings of the path. */
export function isSameStop(one: Stop, other: Stop): boolean {
  if (one.mountMatch.router !== other.mountMatch.router) return false;
  if (one.kind !== 'group') return one.kind === other.kind && entryAt(one) === entryAt(other);
  return other.kind === 'group' && one.group === other.group && valuesAt(one) === valuesAt(other);
}

export function entryAt(stop: Stop): Entry | null {
  return stop.kind === 'group' ? null : 'pattern' in stop ? stop.pattern.entry : stop.entry;
}

/** All that a guard's middleware is to judge, as a text. */
export function valuesAt({ mountMatch, captures }: GroupStop): string {
  return mountMatch.captures === null && isEmpty(captures) ? '' : JSON.stringify([mountMatch.captures, captures]);
}

/** Some captures, over those of the mounts around a router. */
export function withMounts({ captures: parent }: MountMatch, own: CaptureValues): CaptureValues {
  return parent === null ? own : { ...parent, ...own };
}

export function isEmpty(values: object): boolean {
  for (const _ in values) return false;
  return true;
}
