import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { Entry, EntryPattern } from '../table/entry.js';
import type { Group } from '../table/group.js';
import type { MountMatch } from './plan.js';

/** How a prefix covers the paths of a pattern. The examples are for the route `/users/:id`. */
export enum Covers {
  /** Only some paths lie under the prefix, as with `/users/me`. */
  Sometimes,
  /** Every path does, but the prefix may take more or fewer segments of it, as with `/users/:id?`. */
  Always,
  /** Every path does, and the prefix takes a fixed number of segments, as with `/users`. Kept plans need this. */
  Exactly,
}

/** Asks one router which of its entries and groups cover one path (`PathQuery`) or a whole pattern (`PatternQuery`). */
export interface Query extends MountMatch {
  readonly parent: Query | null;
  readonly method: string;
  /** Whether all the queried paths lie under the prefix at which this router is mounted, or only some. */
  readonly covers: Covers;
  /** The PathError, if the router refuses the path. */
  readonly error: unknown;
  /**
   * The middleware and mounts that cover the path. Those before the index `from`, or after the entry `last`, may be
   * left out if no group depends on them. Between the two, Express's drop-in `Router` adds routes that match the path,
   * for OPTIONS or if a capture cannot be decoded.
   */
  entries(from: number, last: Entry | undefined): CoveringEntry[];
  groups(): CoveringGroup[];
  /** Whether the path can be read in several ways, like `//admin`. Call `groups()` first, as it may find that out. */
  isAmbiguous(): boolean;
  /** Whether a route in this router, or in one mounted below it, matches the request. */
  hasRoute(): boolean;
  /** False for a matching entry that @koa/router's option `exclusive` leaves out. */
  mayRun(entry: Entry): boolean;
  /** The methods to allow in a 405. Null unless this router has routes for the path and none matches the method. */
  otherMethods(): readonly string[] | null;
}

export interface CoveringEntry {
  /** The entry's `order`, by which entries and groups are merged into one list. */
  readonly order: number;
  readonly covers: Covers;
  readonly pattern: EntryPattern;
  readonly captures: CaptureValues;
  /** The start of the path that the prefix matched. Null for a RegExp that matched in the middle of the path. */
  readonly matchedPrefix: string | null;
  /** For a mount, the query for the mounted router. */
  readonly child: Query | null;
  /** Set if a capture could not be decoded. */
  readonly error: unknown;
}

export interface CoveringGroup {
  readonly order: number;
  readonly covers: Covers;
  readonly group: Group;
  /** What the prefix captures. An ambiguous path, such as `/a%2Fb`, can give several sets. Other paths give one. */
  readonly readings: readonly CaptureValues[];
  /** Whether the guard's option `except` matches the request. */
  readonly isExcepted: boolean;
}

/** Describes the mount that leads to a query's router. */
export function coveringMount(child: Query): CoveringEntry {
  const { router, covers, ownCaptures: captures, matchedPrefix } = child;
  const pattern = router.mount as EntryPattern;
  return { order: pattern.entry.order, covers, pattern, captures, matchedPrefix, child, error: undefined };
}
