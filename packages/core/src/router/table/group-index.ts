import type { Comparer } from '../../matcher/comparing/compare.js';
import { bind } from '../../matcher/matching/bind.js';
import { Mask } from '../../matcher/matching/mask.js';
import { PatternIndex } from '../../matcher/matching/pattern-index.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { isPlain, pathOf } from '../../matcher/path/plain.js';
import type { Path } from '../../matcher/path/read.js';
import { foldedReadings, isAmbiguous, normalizedPath, wideReadings } from '../../matcher/path/wide.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import type { Variant } from '../../matcher/pattern/variants.js';

/** A group or, standing for those of its router, a mount. */
export interface Member {
  readonly order: number;
  readonly variants: readonly Variant[];
}

/** The groups that have one prefix. However many they are, it is tried once. */
export interface Prefix<Group> {
  readonly variants: readonly Variant[];
  readonly groups: Group[];
  /** What a mounted router is to see of a path that one of the variants covers. */
  readonly restOf: ((variant: Variant, path: string) => string) | undefined;
  end: number;
}

/** One way in which a prefix covers a path. */
export interface Reading {
  readonly captures: CaptureValues;
  /** For a mount, the path below it. */
  readonly rest: string;
}

export interface Cover<Group> {
  readonly group: Group;
  /** The readings of the path that give different captures, the narrowest first. */
  readonly readings: readonly Reading[];
}

export interface Coverage<Group> {
  /** In the order declared. */
  readonly covers: readonly Cover<Group>[];
  /** Whether the path is spelt so that all of them must run, whichever route matches. */
  readonly isAmbiguous: boolean;
}

/** Finds the groups that cover a path, by any reading of it. */
export class GroupIndex<Group extends Member> {
  readonly all: Group[] = [];
  private readonly index: PatternIndex<Prefix<Group>>;
  private readonly prefixes = new Map<unknown, Prefix<Group>>();
  /** While this holds, both readings agree on a path that is in lower case. */
  private isSimple = true;

  /** `wide` ignores case, so its index finds the candidates for both. */
  constructor(
    private readonly narrow: Comparer,
    private readonly wide: Comparer,
  ) {
    this.index = new PatternIndex(wide.reader);
  }

  /** Groups that are added under one key have the same prefix. */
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

  /** `paths` are readings of one target, the narrow one first. */
  coverage(paths: readonly Path[]): Coverage<Group> {
    const found = new Map<Prefix<Group>, Map<string, Reading>>();
    let isSpeltAmbiguously = paths.some(isAmbiguous);
    const split = paths.flatMap((path) => (isPlain(path.raw) ? path : [path, ...wideReadings(path)]));
    for (const path of [...split, ...paths.flatMap(foldedReadings)]) {
      const items = this.index.itemsFor(Mask.All, path);
      // Folding changes the case of captures, which would only refuse honest requests.
      const done = new Set<Prefix<Group>>(split.includes(path) ? [] : found.keys());
      // A prefix is tried heeding case and ignoring it, as the second can refuse more: `[^a]` then no longer takes A.
      for (const reader of [this.narrow.reader, this.wide.reader]) {
        for (const { value: prefix, variant } of items) {
          const captures = done.has(prefix) ? null : bind(variant, path, reader);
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

  /** The groups that cover a target that `isPlain`, found without splitting it. Undefined if only `coverage` can tell. */
  plainCoverage(target: string): Coverage<Group> | undefined {
    const text = target.toLowerCase();
    if (!this.isSimple || !(this.narrow.reader.ignoreCase || text === target || text.startsWith(pathOf(target))))
      return undefined;
    const covers: Cover<Group>[] = [];
    for (let after = 0; after < this.index.end; ) {
      const match = this.index.firstPlain(Mask.All, target, text, after);
      if (match === undefined) return undefined;
      if (match === null) break;
      const { value: prefix, captures } = match;
      const readings = [{ captures, rest: prefix.restOf?.(prefix.variants[0] as Variant, pathOf(target)) ?? '' }];
      for (const group of prefix.groups) covers.push({ group, readings });
      after = prefix.end;
    }
    return { covers: inDeclaredOrder(covers), isAmbiguous: false };
  }

  /** The prefixes that may cover some path of the variants. */
  meeting(variants: readonly Variant[]): Prefix<Group>[] {
    const near = variants.flatMap((variant) => this.index.meeting(Mask.All, variant).map(({ value }) => value));
    return [...new Set(near)].filter(
      (prefix) => this.narrow.mayMeet(variants, prefix.variants) || this.wide.mayMeet(variants, prefix.variants),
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

/** A mounted router reads its own part of the path widely, so two spellings of one place are one reading. */
function keyOf({ captures, rest }: Reading): string {
  const place = normalizedPath({ segments: [decodeURIComponent(rest)] }).replace(/\/+/g, '/');
  return JSON.stringify([captures, place]);
}

function inDeclaredOrder<Group extends Member>(covers: Cover<Group>[]): Cover<Group>[] {
  return covers.length > 1 ? covers.sort((one, other) => one.group.order - other.group.order) : covers;
}
