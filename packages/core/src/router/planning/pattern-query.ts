import { Mask } from '../../matcher/matching/mask.js';
import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type Segment, signatureOf, WILDCARD } from '../../matcher/pattern/syntax.js';
import { ANY_PATH, End, type Variant } from '../../matcher/pattern/variants.js';
import { captureNamesOf, type EntryPattern } from '../table/entry.js';
import type { Group } from '../table/group.js';
import { Has, mountedAt } from '../table/router-node.js';
import type { MountedRouter } from './mounted-router.js';
import { NO_CAPTURES } from './plan.js';
import { type CoveringEntry, type CoveringGroup, Covers, coveringMount, type Query } from './query.js';
import { mountsForVariants } from './sibling-mounts.js';

export interface PatternQueryOptions {
  readonly method: string;
  /** For `check()`: chooses which of the groups that share a prefix to list. */
  readonly pickGroups?: (groups: readonly Group[]) => readonly Group[];
  /** For `check()`: list no middleware, and only the mounts that lead to a router with this flag. */
  readonly onlyMountsWith?: Has;
}

/** Asks one router about all the paths of a pattern at once. There is no request, so every capture's value is `''`. */
export class PatternQuery implements Query {
  readonly matchedPrefix = '';
  readonly captures = null;
  readonly error = undefined;

  private constructor(
    readonly router: MountedRouter,
    readonly parent: PatternQuery | null,
    private readonly options: PatternQueryOptions,
    /** The pattern's variants, without the prefixes of the mounts above this router. */
    readonly variants: readonly Variant[],
    readonly covers: Covers,
    readonly widePath: string | null = null,
  ) {}

  /** Builds the query for some variants in one router, and the queries for all its parents. */
  static of(router: MountedRouter, options: PatternQueryOptions, given: readonly Variant[]): PatternQuery {
    const { parent, mount } = router;
    const variants = given.map(withOwnNames);
    if (!parent || !mount) return new PatternQuery(router, null, options, variants, Covers.Exactly);
    const around = PatternQuery.of(parent, options, router.seenFrom(parent, variants));
    return new PatternQuery(
      router,
      around,
      options,
      variants,
      isFixed(mount.variants) ? Covers.Exactly : Covers.Always,
    );
  }

  get method(): string {
    return this.options.method;
  }

  get ownCaptures(): CaptureValues {
    return emptyCaptures(this.router.mount);
  }

  entries(): CoveringEntry[] {
    const { table, node } = this.router;
    const { onlyMountsWith } = this.options;
    if (onlyMountsWith && !node.hasInMounted(onlyMountsWith)) return [];
    const mask = onlyMountsWith ? Mask.Mount : Mask.Uses;
    const comparer = table.index.reader.ignoreCase ? table.wideComparer : table.comparer;
    const near = new Set(this.variants.flatMap((one) => table.index.overlapping(mask, one).map(({ value }) => value)));
    const meeting = [...near].filter((pattern) => comparer.mayOverlap(this.variants, pattern.variants));
    // `use(['/a', '/a/b'], …)` runs once, for the first of its prefixes that matches.
    const narrow = meeting.filter(
      (pattern) => !pattern.entry.patterns.some((other) => other.id < pattern.id && meeting.includes(other)),
    );
    const mounts = (node.hasInMounted(Has.Groups) && table.mounts?.meeting(this.variants.map(withAnyCase))) || [];
    const wide = mounts.flatMap(({ groups }) => groups).filter(({ pattern }) => !narrow.includes(pattern));
    return [
      ...wide.flatMap(({ pattern, variants }) => this.siblingMounts(pattern, this.wideCover(variants), '')),
      ...narrow.flatMap((pattern) => {
        const covers = this.narrowCover(pattern);
        return pattern.entry.kind === 'mount'
          ? this.siblingMounts(pattern, covers, null)
          : this.coveringEntry(pattern, covers);
      }),
    ];
  }

  coveringEntry(pattern: EntryPattern, covers: Covers): CoveringEntry {
    const captures = emptyCaptures(pattern);
    return { order: pattern.entry.order, covers, pattern, captures, matchedPrefix: '', child: null, error: undefined };
  }

  groups(): CoveringGroup[] {
    const { variants, method } = this;
    const { groups: index, comparer } = this.router.table;
    return (index?.meeting(variants.map(withAnyCase)) ?? []).flatMap((prefix) => {
      const isExact = isFixed(prefix.variants) && comparer.isUnder(variants, prefix.variants);
      const covers = isExact ? Covers.Exactly : this.wideCover(prefix.variants);
      return (this.options.pickGroups?.(prefix.groups) ?? prefix.groups).map((group) => {
        const isExcepted = group.exceptions?.takesAll(variants, method) === true;
        const isUnsure = !isExcepted && group.exceptions?.mayMeet(variants, method);
        const least = isUnsure ? Covers.Sometimes : covers;
        return { order: group.order, covers: least, group, readings: ONE_READING, isExcepted };
      });
    });
  }

  /** True if the router's mount does not match the pattern as written, but only another spelling, such as `/API`. */
  isAmbiguous(): boolean {
    return this.widePath !== null;
  }

  /** Assumes that the request reaches the pattern's route: the top router has a match, and earlier mounts do not. */
  hasRoute(): boolean {
    return this.parent === null;
  }

  mayRun(): boolean {
    return !this.router.table.rules.pickOne;
  }

  otherMethods(): null {
    return null;
  }

  private narrowCover({ entry, variants }: EntryPattern): Covers {
    const { comparer } = this.router.table;
    if (entry.matchesEverything) return Covers.Exactly;
    if (comparer.isUnder(this.variants, variants)) return isFixed(variants) ? Covers.Exactly : Covers.Always;
    const all = entry.patterns.flatMap((pattern) => pattern.variants);
    return entry.kind !== 'mount' && comparer.isUnder(this.variants, all) ? Covers.Always : Covers.Sometimes;
  }

  private wideCover(prefix: readonly Variant[]): Covers {
    const { comparer, wideComparer } = this.router.table;
    const isCovered = comparer.isUnder(this.variants, prefix) || wideComparer.isUnder(this.variants, prefix);
    return isCovered ? Covers.Always : Covers.Sometimes;
  }

  private siblingMounts(first: EntryPattern, covers: Covers, widePath: string | null): CoveringEntry[] {
    const below = first.entry.stripsPrefix
      ? first.variants.flatMap((prefix) => variantsBelow(prefix, this.variants))
      : this.variants;
    const { onlyMountsWith } = this.options;
    const mounts = mountsForVariants(this.router, first, below).filter(
      ({ entry }) => !onlyMountsWith || mountedAt(entry).has(onlyMountsWith),
    );
    return mounts.map((pattern) =>
      coveringMount(new PatternQuery(this.router.childAt(pattern), this, this.options, below, covers, widePath)),
    );
  }
}

const ONE_READING = [NO_CAPTURES];

/** Whether a prefix always takes the same number of segments: it has no optional part, no `*:rest` and no RegExp. */
function isFixed([only, another]: readonly Variant[]): boolean {
  return only !== undefined && !another && !only.matchPath && !only.rest;
}

function emptyCaptures(pattern: EntryPattern | null): CaptureValues {
  return Object.fromEntries((pattern ? captureNamesOf(pattern) : []).map((name) => [name, '']));
}

/** Removes a prefix from the front of some variants, as a mount does with a path. */
function variantsBelow(prefix: Variant, variants: readonly Variant[]): Variant[] {
  if (prefix.isApproximate) return [ANY_PATH];
  return variants.map(({ segments: all, ends, rest, isApproximate }) => {
    const segments = all.slice(prefix.segments.length);
    // If nothing is left, the mounted router sees `/`. If the variant is shorter than the prefix, it may see any path.
    const below = all.length < prefix.segments.length ? End.Any : segments.length === 0 ? ends | End.Slash : ends;
    return { segments, ends: below, rest: all.length < prefix.segments.length ? null : rest, isApproximate };
  });
}

/**
 * Renames each capture to its position. A mount and a route may both have an `:id`, with different values, but the
 * matcher takes a repeated name to mean equal values.
 */
function withOwnNames(variant: Variant): Variant {
  const segments = variant.segments.map((one, at) => (one.kind === 'capture' ? { ...one, name: `${at}` } : one));
  return { ...variant, segments };
}

/**
 * Replaces each segment that has a negated class with a wildcard. `[^a-z]+` matches `ADMIN`, so it overlaps a guard on
 * `/admin`, which ignores case. Comparing the two patterns as they are would miss that.
 */
function withAnyCase(variant: Variant): Variant {
  const free = (segment: Segment): Segment => (signatureOf(segment).includes('[^') ? WILDCARD : segment);
  return { ...variant, segments: variant.segments.map(free) };
}
