// Apps often mount one router for each feature at the same prefix: `use('/api', users)`, `use('/api', notes)`. So that
// a request need not enter each of these siblings, they get an index of their routers' paths.

import type { PathSet } from '../../matcher/comparing/compare.js';
import { Mask } from '../../matcher/matching/mask.js';
import { type IndexedVariant, PatternIndex } from '../../matcher/matching/pattern-index.js';
import { isPlain } from '../../matcher/path/plain.js';
import { type Path, readPath } from '../../matcher/path/read.js';
import { foldedReadings } from '../../matcher/path/wide.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import { ANY_PATH, End, type Variant } from '../../matcher/pattern/variants.js';
import type { Entry, EntryPattern } from '../table/entry.js';
import { mountedAt, type RouterNode } from '../table/router-node.js';
import type { MountedRouter } from './mounted-router.js';

interface SiblingIndex {
  readonly revision: number;
  /** This index ignores methods and constraints, so it may name a router that turns out to have no match. */
  readonly index: PatternIndex<EntryPattern>;
  /** Where each of the mounts starts in `index`. */
  readonly starts: readonly number[];
}

const indexes = new WeakMap<readonly Entry[], SiblingIndex>();

/** The patterns of `first` and of the other mounts that were declared in a row with it at the same prefix. */
export function siblingPatterns(first: EntryPattern): EntryPattern[] {
  const { siblings } = first.entry;
  return siblings && siblings.length > 1 ? siblings.flatMap(({ patterns }) => patterns) : [first];
}

/** Of the mounts at one prefix, those that may handle `rest`, the path below it. `rest` must not be ambiguous. */
export function mountsForPath(router: MountedRouter, first: EntryPattern, rest: string): EntryPattern[] {
  const index = indexOf(router, first)?.index;
  if (!index) return siblingPatterns(first);
  const path = readPath(rest, Infinity) as Path;
  return inMountOrder([path, ...foldedReadings(path)].flatMap((reading) => index.itemsFor(Mask.All, reading)));
}

/** The first of `mountsForPath` that is at or after the index `from` of the table. Null for `rest` means any path. */
export function nextMountForPath(
  router: MountedRouter,
  first: EntryPattern,
  rest: string | null,
  from: number,
): EntryPattern | undefined {
  const skipped = Math.max(0, from - first.entry.index);
  const known = indexOf(router, first);
  if (!known || rest === null) return first.entry.siblings?.[skipped]?.patterns[0];
  const after = known.starts[skipped] ?? known.index.end;
  const quick = isPlain(rest) ? known.index.firstPlain(Mask.All, rest, rest.toLowerCase(), after) : undefined;
  if (quick !== undefined) return quick?.value;
  return mountsForPath(router, first, rest).find(({ entry }) => entry.index >= from);
}

/** Of the mounts at one prefix, those that may handle some path of a pattern, which is given as its `variants`. */
export function mountsForVariants(
  router: MountedRouter,
  first: EntryPattern,
  variants: readonly Variant[],
): EntryPattern[] {
  const index = indexOf(router, first)?.index;
  return index
    ? inMountOrder(variants.flatMap((variant) => index.overlapping(Mask.All, variant)))
    : siblingPatterns(first);
}

/** Of the mounts at one prefix, those that may handle every path of a set. Of those alike, at most `mostAlike`. */
export function mountsForPathSet(
  router: MountedRouter,
  first: EntryPattern,
  { segments, end }: PathSet,
  mostAlike: number,
): EntryPattern[] {
  const index = indexOf(router, first)?.index;
  return index ? inMountOrder(index.candidates(Mask.All, segments, end, mostAlike)) : siblingPatterns(first);
}

function indexOf(router: MountedRouter, first: EntryPattern): SiblingIndex | null {
  const { siblings } = first.entry;
  if (!siblings || siblings.length === 1) return null;
  const { node, table } = router;
  node.runPendingChecks();
  const revision = node.childRevision + siblings.length;
  const known = indexes.get(siblings);
  if (known?.revision === revision) return known;

  const index = new PatternIndex<EntryPattern>(table.wideComparer.reader);
  const starts: number[] = [];
  for (const pattern of siblingPatterns(first)) {
    starts.push(index.end);
    // The last of the mounts is indexed under every path, so that a request always enters it. That makes the groups
    // declared above the mounts run, and moves the request's position past all of them.
    const isLast = pattern.entry === siblings.at(-1);
    index.add(Mask.All, '', isLast ? [ANY_PATH] : pathsHandledBy(mountedAt(pattern.entry)), pattern);
  }
  const built = { revision, index, starts };
  indexes.set(siblings, built);
  return built;
}

/** Variants that cover every path for which a router has a route, middleware or a group. */
function pathsHandledBy(node: RouterNode): Variant[] {
  const { table } = node;
  if (!node.mayBeSkipped) return [ANY_PATH];
  const own = [...table.allGroups, ...table.entries.flatMap((entry) => (isMountedAtRoot(entry) ? [] : entry.patterns))];
  return [
    ...own.flatMap(({ variants }) => variants.map(coarsened)),
    ...table.uses.filter(isMountedAtRoot).flatMap((entry) => pathsHandledBy(mountedAt(entry))),
  ];
}

function isMountedAtRoot({ kind, matchesEverything }: Entry): boolean {
  return kind === 'mount' && matchesEverything;
}

/** Widens a variant: every segment but simple text matches anything, and a trailing slash is optional. */
function coarsened({ segments, ends }: Variant): Variant {
  const coarse = (segment: Segment, at: number): Segment =>
    isBareLiteral(segment) ? segment : { kind: 'capture', name: `_${at}`, constraint: null, optional: 'no' };
  return { segments: segments.map(coarse), ends: ends | End.OptionalSlash, rest: null };
}

export function isBareLiteral(segment: Segment): boolean {
  return segment.kind === 'literal' && /^[\w.-]+$/.test(segment.text);
}

function inMountOrder(items: readonly IndexedVariant<EntryPattern>[]): EntryPattern[] {
  return [...new Set(items.map(({ value }) => value))].sort((one, other) => one.id - other.id);
}
