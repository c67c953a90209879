// The one question that the planner puts to each router: what of yours covers this? `lookup.ts` answers it for a path,
// and `outline.ts` for all the paths of a pattern.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { Entry, EntryPattern } from '../table/entry.js';
import type { Group } from '../table/group.js';
import { isEmpty, type MountMatch, withMounts } from './plan.js';

/** How much of what was asked about is covered. `Exactly` adds that the captures stand at fixed places of the path. */
export enum Covers {
  Sometimes,
  Always,
  Exactly,
}

export interface Query extends MountMatch {
  readonly parent: Query | null;
  readonly method: string;
  /** How its mount covers what is asked about. */
  readonly covers: Covers;
  /** Why the router refuses the path, if it does. */
  readonly error: unknown;
  /** What was given to `use`, and the routes for other methods that count, between two places among the entries. */
  entries(from: number, to: number): CoveringEntry[];
  groups(): CoveringGroup[];
  /** Whether the path is spelt so that every group that covers it has to run. Known once `groups()` has been called. */
  isAmbiguous(): boolean;
  /** Whether a route here, or in a router that is mounted here, takes the request. */
  hasRoute(): boolean;
  /** False for an entry that matches, where the router runs some other one alone. */
  picks(entry: Entry): boolean;
  /** The methods for a 405, if the router has routes for the path and none of the tree takes the request. */
  otherMethods(): readonly string[] | null;
}

export interface CoveringEntry {
  /** Its place among the entries and the groups together. */
  readonly order: number;
  readonly covers: Covers;
  readonly pattern: EntryPattern;
  readonly captures: CaptureValues;
  /** The start of the path that its prefix takes, or null if that has matched some other part. */
  readonly matchedPrefix: string | null;
  /** For a mount, the same question for its router. */
  readonly child: Query | null;
  /** Why its captures cannot be decoded. */
  readonly error: unknown;
}

export interface CoveringGroup {
  readonly order: number;
  readonly covers: Covers;
  readonly group: Group;
  /** What its prefix captures by each reading of the path, the narrowest first. */
  readonly readings: readonly CaptureValues[];
  readonly isExcepted: boolean;
}

/** The answer of the mount that leads to a router. */
export function mountAnswer(child: Query): CoveringEntry {
  const { router, covers, ownCaptures: captures, matchedPrefix } = child;
  const pattern = router.mount as EntryPattern;
  return { order: pattern.entry.order, covers, pattern, captures, matchedPrefix, child, error: undefined };
}

export function capturesInside(parent: MountMatch | null, own: CaptureValues): CaptureValues | null {
  return parent === null ? null : isEmpty(own) ? parent.captures : withMounts(parent, own);
}
