// The one question that the planner puts to each router: what of yours covers this? `lookup.ts` answers it for a path,
// and `outline.ts` for all the paths of a pattern.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import type { Entry, Form } from '../table/entry.js';
import type { Group } from '../table/group.js';
import { isEmpty, type Level, withMounts } from './plan.js';

/** How much of what was asked about is covered. `Exactly` adds that the captures stand at fixed places of the path. */
export enum Covers {
  Sometimes,
  Always,
  Exactly,
}

export interface Question extends Level {
  readonly outer: Question | null;
  readonly method: string;
  /** How its mount covers what is asked about. */
  readonly covers: Covers;
  /** Why the router refuses the path, if it does. */
  readonly error: unknown;
  /** What was given to `use`, and the routes for other methods that count, between two places among the entries. */
  entries(from: number, to: number): EntryAnswer[];
  groups(): GroupAnswer[];
  /** Whether the path is spelt so that every group that covers it has to run. Known once `groups()` has been called. */
  isRespelt(): boolean;
  /** Whether a route here, or in a router that is mounted here, takes the request. */
  hasRoute(): boolean;
  /** False for an entry that matches, where the router runs some other one alone. */
  picks(entry: Entry): boolean;
  /** The methods for a 405, if the router has routes for the path and none of the tree takes the request. */
  otherMethods(): readonly string[] | null;
}

export interface EntryAnswer {
  /** Its place among the entries and the groups together. */
  readonly serial: number;
  readonly covers: Covers;
  readonly form: Form;
  readonly captures: CaptureValues;
  /** The start of the path that its prefix takes, or null if that has matched some other part. */
  readonly taken: string | null;
  /** For a mount, the same question for its router. */
  readonly inner: Question | null;
  /** Why its captures cannot be decoded. */
  readonly error: unknown;
}

export interface GroupAnswer {
  readonly serial: number;
  readonly covers: Covers;
  readonly group: Group;
  /** What its prefix captures by each reading of the path, the narrowest first. */
  readonly readings: readonly CaptureValues[];
  readonly isExcepted: boolean;
}

/** The answer of the mount that leads to a router. */
export function mountAnswer(inner: Question): EntryAnswer {
  const { branch, covers, own: captures, taken } = inner;
  const form = branch.mount as Form;
  return { serial: form.entry.serial, covers, form, captures, taken, inner, error: undefined };
}

export function capturesInside(outer: Level | null, own: CaptureValues): CaptureValues | null {
  return outer === null ? null : isEmpty(own) ? outer.captures : withMounts(outer, own);
}
