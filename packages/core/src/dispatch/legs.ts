// Which groups run before an entry, or before a request leaves the router.

import type { CaptureValues } from '../matching/segment-reader.js';
import { PathError } from '../path/path-error.js';
import { End } from '../pattern/variants.js';
import { type Entry, type Found, stepsFor } from '../table/entry.js';
import { type Cover, type Group, inDeclaredOrder, isForAll, type Reading } from '../table/groups.js';
import { mayCallNext } from '../table/signature.js';
import { lastHandler } from '../table/step.js';
import { type Lookup, lookUp } from './lookup.js';

/** Something that a request passes through on its way to an entry. */
export interface Leg {
  /** A group, or the stand-in for those of a mounted router. */
  readonly group: Group | null;
  /** Or else middleware that was given to `use` before such a group, and so has to run before it. */
  readonly use: Found | null;
  /** What the group's prefix captured, unless the entry captured all the same. */
  readonly captures: CaptureValues | null;
  readonly visit: Visit | null;
  /** For a target with several readings, which of them this is. */
  readonly reading: { readonly target: string; readonly values: string } | null;
}

/** A call on a mounted router that runs its groups, and none of its routes. */
export interface Visit {
  readonly rest: string;
  /** Whether every covering group runs, and not only the guards and the empty groups. */
  readonly isWhole: boolean;
  readonly isRespelt: boolean;
}

/** How a request has come to a router. */
export interface Arrival {
  readonly progress: Progress;
  readonly mountCaptures: CaptureValues | null;
  readonly visit: Visit | null;
  readonly isRespelt: boolean;
  /** The target that the outermost router has, unless that is plain. */
  readonly oddTarget: string | null;
  /** Whether middleware has been passed over for want of a route. */
  readonly hasSkippedUses?: boolean;
}

/** More than any target has readings. Only middleware that keeps rewriting could get this far. */
const MOST_READINGS = 32;
export const NO_LEGS: readonly Leg[] = [];

/** What a request has passed in one router, at one mount. */
export class Progress {
  readonly passed: Leg[] = [];
  private mounts: Map<Entry, Progress> | null = null;

  inside(mount: Entry): Progress {
    this.mounts ??= new Map();
    const progress = this.mounts.get(mount) ?? new Progress();
    this.mounts.set(mount, progress);
    return progress;
  }

  hasUsed(entry: Entry): boolean {
    return this.passed.some(({ use }) => use?.value.entry === entry);
  }

  /** A group runs once for a request, unless two readings of one target give it different captures. */
  hasPassed(group: Group, reading: Leg['reading'] = null): boolean {
    let count = 0;
    for (const leg of this.passed) {
      if (leg.group !== group) continue;
      if (!reading || leg.reading?.target !== reading.target || leg.reading.values === reading.values) return true;
      count++;
    }
    if (count < MOST_READINGS) return false;
    throw new PathError(400, 'The path can be read in too many ways');
  }
}

/** The groups that have yet to run before an entry or, with none, before the request leaves. */
export function groupLegs(lookup: Lookup, found: Found | null, arrival: Arrival): readonly Leg[] {
  const coverage = lookup.coverage();
  const entry = found?.value.entry;
  if (coverage.covers.length === 0 && !entry?.groups.length) return NO_LEGS;
  const { progress, oddTarget, mountCaptures } = arrival;
  const isRespelt = coverage.respelt || arrival.isRespelt;
  const legs: Leg[] = [];
  const isRunning = (group: Group): boolean => progress.hasPassed(group) || legs.some((leg) => leg.group === group);

  for (const cover of entry ? withOwnGroups(coverage.covers, entry) : coverage.covers) {
    const { group } = cover;
    // `use` stands where the host would, so what is declared after it has yet to come.
    const isEarlier = entry !== undefined && entry.kind !== 'route' && group.serial < entry.serial;
    if (entry?.kind === 'middleware' && !isEarlier) continue;
    const isUnrouted = arrival.hasSkippedUses === true && group.mount === found?.value;
    const isWhole = isRespelt || isEarlier || isUnrouted || (!entry && arrival.visit?.isWhole !== false);
    if (group.mount) {
      legs.push(...visitsOf(cover, lookup, found, { isWhole, isRespelt }, arrival));
      continue;
    }
    if (!isWhole && !isForAll(group) && !entry?.groups.includes(group)) continue;
    if (group.chain.length > 1 && !isRunning(group.chain.at(-2) as Group)) continue;
    if (!isRespelt && group.exceptions?.has(lookup.method, lookup.target)) continue;

    // The narrow reading goes last, so that what the middleware leaves on the request is for the route's values.
    const readings =
      found && readsAlike(found, lookup.method, cover.readings) ? cover.readings.slice(0, 1) : cover.readings;
    for (let at = readings.length - 1; at >= 0; at--) {
      const { captures } = readings[at] as Reading;
      const reading =
        oddTarget === null ? null : { target: oddTarget, values: JSON.stringify([mountCaptures, captures]) };
      if (progress.hasPassed(group, reading)) continue;
      legs.push({
        group,
        use: null,
        captures: addsTo(found?.captures, captures) ? captures : null,
        visit: null,
        reading,
      });
    }
  }
  return legs;
}

export function isSameLeg(one: Leg, other: Leg): boolean {
  const keyOf = ({ reading, visit }: Leg): string => JSON.stringify([reading, visit]);
  return one.group === other.group && keyOf(one) === keyOf(other);
}

/** A mounted router's groups also run where a request under the mount is answered outside it. */
function visitsOf(
  { group, readings }: Cover,
  lookup: Lookup,
  found: Found | null,
  how: Omit<Visit, 'rest'>,
  { progress, mountCaptures, oddTarget, hasSkippedUses }: Arrival,
): Leg[] {
  const { entry } = group.mount as NonNullable<Group['mount']>;
  const { table } = entry.mounted as NonNullable<Entry['mounted']>;
  // The request is about to go in by the first reading anyway, though without the middleware that a visit brings along.
  const others = found?.value === group.mount && !hasSkippedUses ? readings.slice(1) : readings;
  return others.flatMap(({ captures, rest }) => {
    const visit = { ...how, rest };
    const inner = {
      ...how,
      progress: progress.inside(entry),
      mountCaptures: { ...mountCaptures, ...captures },
      visit,
      oddTarget,
    };
    const hasWork = groupLegs(lookUp(table, lookup.method, rest, null), null, inner).length > 0;
    return hasWork ? { group, use: null, captures, visit, reading: null } : [];
  });
}

/**
 * Whether a route is going to use the values that a prefix captured by the narrow reading, so that the others do not
 * matter. `/pkg/@scope%2Fname` then meets its gate once, with the name whole. A route that may be a file server
 * splits the path for itself, which is worse if that moves a value into another capture.
 */
function readsAlike(
  { value: { entry, variants }, captures }: Found,
  method: string,
  readings: readonly Reading[],
): boolean {
  if (readings.length === 1 || entry.kind !== 'route') return false;
  const narrow = (readings[0] as Reading).captures;
  const values = Object.values(captures);
  if (!Object.values(narrow).every((value) => values.includes(value))) return false;

  const last = lastHandler(stepsFor(entry, method));
  const takesRest = variants.some(({ ends }) => ends & End.More);
  const takesNext = !last || mayCallNext(last);
  const isMoved = readings.some((other) =>
    Object.entries(other.captures).some(([name, value]) => !narrow[name]?.startsWith(value)),
  );
  return isMoved ? !takesRest && !takesNext : !takesRest || !takesNext;
}

/** An entry's own groups mostly cover its paths. This makes sure that it never runs without them where they do not. */
function withOwnGroups(covers: readonly Cover[], { groups }: Entry): readonly Cover[] {
  const missing = groups.filter((group) => !covers.some((cover) => cover.group === group));
  if (missing.length === 0) return covers;
  return inDeclaredOrder([...covers, ...missing.map((group) => ({ group, readings: [{ captures: {}, rest: '' }] }))]);
}

function addsTo(base: CaptureValues | undefined, captures: CaptureValues): boolean {
  for (const name in captures) if (captures[name] !== base?.[name]) return true;
  return false;
}
