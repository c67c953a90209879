// A guard on `/admin/*` has to cover every path that later code, such as a file server, could take for one under
// `/admin`. So a path is tried in several readings: the narrow one, which routes match, and wide ones, in which
// `//admin`, `/x/../admin` and `/ADMIN` all count as `/admin`.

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

/** What the index holds: a group, or a mount, which stands for the groups of the mounted router. */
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

/** The result of matching a prefix against one reading of a path. */
export interface Reading {
  readonly captures: CaptureValues;
  /** For a mount, the path below its prefix. */
  readonly rest: string;
}

export interface Cover<Group> {
  readonly group: Group;
  /** One for each reading of the path that captures different values, the narrow reading first. */
  readonly readings: readonly Reading[];
}

export interface Coverage<Group> {
  /** The groups that cover the path, in the order declared. */
  readonly covers: readonly Cover<Group>[];
  /** True for a path such as `//admin`, which can be read in several ways. Then every covering group has to run. */
  readonly isAmbiguous: boolean;
}

/** Finds the groups that cover a path, by any reading of it. */
export class GroupIndex<Group extends GroupOrMount> {
  readonly all: Group[] = [];
  private readonly index: PatternIndex<Prefix<Group>>;
  private readonly prefixes = new Map<unknown, Prefix<Group>>();
  /** True while no prefix has a capital letter, a constraint or an optional part. `plainCoverage` relies on that. */
  private isSimple = true;

  /**
   * `narrow` treats case as the router's options say. `wide` ignores case, so its index finds the candidates for both.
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
    let prefix = this.prefixes.get(key);
    if (!prefix) {
      prefix = { variants, groups: [], restOf, end: 0 };
      this.index.add(Mask.All, '', variants, prefix);
      prefix.end = this.index.end;
      this.prefixes.set(key, prefix);
    }
    prefix.groups.push(group);
    this.all.push(group);
    this.isSimple &&= variants.length === 1 && variants.every(isSimple);
  }

  /**
   * Finds the groups for one request. `paths` has our reading of its path first, and then the host's if that differs.
   */
  coverage(paths: readonly Path[]): Coverage<Group> {
    const found = new Map<Prefix<Group>, Map<string, Reading>>();
    let isSpeltAmbiguously = paths.some(isAmbiguous);
    const split = paths.flatMap((path) => (isPlain(path.raw) ? path : [path, ...wideReadings(path)]));
    for (const path of [...split, ...paths.flatMap(foldedReadings)]) {
      const items = this.index.itemsFor(Mask.All, path);
      // A case-folded path would capture `bob` for `Bob`, so it is tried only on prefixes that have not matched yet.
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

  /**
   * A faster `coverage` for a plain target, one with no escapes or dot segments. Returns undefined if it cannot tell.
   */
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

  /** The prefixes that may cover some path of the variants. */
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

/** Two spellings of the path below a mount get one key, as the mounted router tries the wide readings itself. */
function keyOf({ captures, rest }: Reading): string {
  const place = normalizedPath({ segments: [decodeURIComponent(rest)] }).replace(/\/+/g, '/');
  return JSON.stringify([captures, place]);
}

function inDeclaredOrder<Group extends GroupOrMount>(covers: Cover<Group>[]): Cover<Group>[] {
  return covers.length > 1 ? covers.sort((one, other) => one.group.order - other.group.order) : covers;
}
