// A guard on `/admin/*` has to cover every path that later code, such as a file server, could take for one under
// `/admin`. So a path is tried in several readings: the narrow one, which routes match, and wide ones, in which
// `//admin`, `/admin%2F` and `/ADMIN` all count as `/admin`.

import type { Comparer } from '../../matcher/comparing/compare.js';
import { Mask } from '../../matcher/matching/mask.js';
import { matchVariant } from '../../matcher/matching/match-variant.js';
import { PatternIndex } from '../../matcher/matching/pattern-index.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { isPlain, withoutQuery } from '../../matcher/path/plain.js';
import type { Path } from '../../matcher/path/read.js';
import { foldedReadings, isAmbiguous, normalizedPath, wideReadings } from '../../matcher/path/wide.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import type { Variant } from '../../matcher/pattern/variants.js';

/** An item of a `GroupIndex`: a group or guard, or the prefix of a mounted router, which may have guards in it. */
export interface GroupOrMount {
  readonly order: number;
  readonly variants: readonly Variant[];
}

/** All the groups that share one prefix, so that the prefix is matched only once. */
export interface Prefix<Group> {
  readonly variants: readonly Variant[];
  readonly groups: Group[];
  /** For a mount: returns the part of a path that lies below the prefix. */
  readonly restOf: ((variant: Variant, path: string) => string) | undefined;
  end: number;
}

/** What a prefix has matched in one reading of a path. `//admin` can be read as it is, or as `/admin`. */
export interface Reading {
  readonly captures: CaptureValues;
  /** For a mount, the path below its prefix. */
  readonly rest: string;
}

export interface Cover<Group> {
  readonly group: Group;
  /** What the prefix matched in each way of reading the path, without duplicates. The way that routes use is first. */
  readonly readings: readonly Reading[];
}

export interface Coverage<Group> {
  /** The groups that cover the path, in the order declared. */
  readonly covers: readonly Cover<Group>[];
  /** True for a path such as `//admin`, which can be read in several ways. Then every covering group has to run. */
  readonly isAmbiguous: boolean;
}

/** Finds the groups whose prefix covers a path, however it is spelled: `/admin` also covers `//admin` and `/ADMIN`. */
export class GroupIndex<Group extends GroupOrMount> {
  readonly all: Group[] = [];
  private readonly index: PatternIndex<Prefix<Group>>;
  private readonly prefixes = new Map<unknown, Prefix<Group>>();
  /** True while no prefix has a capital letter, a constraint or an optional part. `plainCoverage` relies on that. */
  private isSimple = true;

  /**
   * `narrow` follows the option `caseSensitive`, and `wide` always ignores case. The index is built with `wide`, since
   * that also finds the prefixes that `narrow` would.
   */
  constructor(
    private readonly narrow: Comparer,
    private readonly wide: Comparer,
  ) {
    this.index = new PatternIndex(wide.reader);
  }

  /** `key` identifies the prefix: groups with the same key must have the same variants. */
  add(key: unknown, group: Group, restOf?: Prefix<Group>['restOf']): void {
    const { variants } = group;
    const known = this.prefixes.get(key);
    if (known) known.groups.push(group);
    else {
      const prefix = { variants, groups: [group], restOf, end: 0 };
      this.index.add(Mask.All, '', variants, prefix);
      prefix.end = this.index.end;
      this.prefixes.set(key, prefix);
    }

    this.all.push(group);
    this.isSimple &&= variants.length === 1 && variants.every(isSimple);
  }

  /**
   * Finds the groups that cover one request. `paths[0]` is the path that routes are matched against. Any others are the
   * same URL as another parser, such as Express's or Koa's, has read it.
   */
  coverage(paths: readonly Path[]): Coverage<Group> {
    const found = new Map<Prefix<Group>, Map<string, Reading>>();
    let isSpeltAmbiguously = paths.some(isAmbiguous);
    const split = paths.flatMap((path) => (isPlain(path.raw) ? path : [path, ...wideReadings(path)]));
    for (const path of [...split, ...paths.flatMap(foldedReadings)]) {
      const items = this.index.itemsFor(Mask.All, path);
      // A path that is not in `split` is a lower-cased copy, which would capture `bob` for `Bob`. So it skips the
      // prefixes that have matched already.
      const done = new Set<Prefix<Group>>(split.includes(path) ? [] : found.keys());
      // Try with and without regard to case, since ignoring case can match less: `[^a]` then no longer matches `A`.
      for (const reader of [this.narrow.reader, this.wide.reader]) {
        for (const { value: prefix, variant } of items) {
          const captures = done.has(prefix) ? null : matchVariant(variant, path, reader);
          if (!captures) continue;
          done.add(prefix);
          isSpeltAmbiguously ||= !found.has(prefix) && (path !== paths[0] || reader !== this.narrow.reader);
          const reading = { captures, rest: prefix.restOf?.(variant, path.raw) ?? '' };
          const readings = found.get(prefix) ?? new Map<string, Reading>();
          if (!readings.has(keyOf(reading))) found.set(prefix, readings.set(keyOf(reading), reading));
        }
      }
    }
    const covers = [...found].flatMap(([{ groups }, readings]) =>
      groups.map((group) => ({ group, readings: [...readings.values()] })),
    );
    return { covers: inDeclaredOrder(covers), isAmbiguous: isSpeltAmbiguously };
  }

  /** A faster `coverage` for a plain target. Undefined if it cannot tell. */
  plainCoverage(target: string): Coverage<Group> | undefined {
    const text = target.toLowerCase();
    if (!this.isSimple || !(this.narrow.reader.ignoreCase || text === target || text.startsWith(withoutQuery(target))))
      return undefined;
    const covers: Cover<Group>[] = [];
    for (let after = 0; after < this.index.end; ) {
      const match = this.index.firstPlain(Mask.All, target, text, after);
      if (match === undefined) return undefined;
      if (match === null) break;
      const { value: prefix, captures } = match;
      const readings = [{ captures, rest: prefix.restOf?.(prefix.variants[0] as Variant, withoutQuery(target)) ?? '' }];
      for (const group of prefix.groups) covers.push({ group, readings });
      after = prefix.end;
    }
    return { covers: inDeclaredOrder(covers), isAmbiguous: false };
  }

  /** Returns the prefixes that may cover at least one path of a pattern, which is given as its `variants`. */
  meeting(variants: readonly Variant[]): Prefix<Group>[] {
    const near = variants.flatMap((variant) => this.index.overlapping(Mask.All, variant).map(({ value }) => value));
    return [...new Set(near)].filter(
      (prefix) => this.narrow.mayOverlap(variants, prefix.variants) || this.wide.mayOverlap(variants, prefix.variants),
    );
  }
}

function isSimple({ segments, matchPath }: Variant): boolean {
  const isBare = (segment: Segment): boolean =>
    segment.kind === 'literal'
      ? /^[^A-Z]*$/.test(segment.text)
      : segment.kind === 'wildcard' || (segment.kind === 'capture' && !segment.constraint);
  return !matchPath && segments.every(isBare);
}

/**
 * A key for dropping duplicate readings. `rest` is normalized, so `/a//b` and `/a/b` get one key. Nothing is lost,
 * since the mounted router tries the other spellings of its path itself.
 */
function keyOf({ captures, rest }: Reading): string {
  const place = normalizedPath({ segments: [decodeURIComponent(rest)] }).replace(/\/+/g, '/');
  return JSON.stringify([captures, place]);
}

function inDeclaredOrder<Group extends GroupOrMount>(covers: Cover<Group>[]): Cover<Group>[] {
  return covers.length > 1 ? covers.sort((one, other) => one.group.order - other.group.order) : covers;
}
