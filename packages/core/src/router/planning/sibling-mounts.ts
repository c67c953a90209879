// One router for each feature, all mounted at one prefix, is an ordinary layout. So that a request need not go through
// each of them, a long row of mounts has an index of what its routers hold.

import { layerRevision } from '../../drop-in/watch.js';
import { Mask } from '../../matcher/matching/mask.js';
import { type Indexed, PatternIndex } from '../../matcher/matching/pattern-index.js';
import { isPlain } from '../../matcher/path/plain.js';
import { type Path, readPath } from '../../matcher/path/read.js';
import { foldedReadings } from '../../matcher/path/wide.js';
import type { Segment } from '../../matcher/pattern/syntax.js';
import { ANY_PATH, End, type Variant } from '../../matcher/pattern/variants.js';
import type { Entry, EntryPattern } from '../table/entry.js';
import { mountedAt, type RouterNode } from '../table/router-node.js';
import type { MountedRouter } from './mounted-router.js';

/** In a row of up to this many mounts, looking into each router costs less than a search of an index. */
const SHORT_ROW = 3;

interface RowIndex {
  readonly revision: number;
  /** A row's index is coarser than its routers' own, so it may name a router that turns out to have nothing. */
  readonly index: PatternIndex<EntryPattern>;
}

const indexes = new WeakMap<readonly Entry[], RowIndex>();

/** The prefixes of the row that a mount leads. */
export function siblingPatterns(first: EntryPattern): EntryPattern[] {
  const { siblings } = first.entry;
  return siblings && siblings.length > 1 ? siblings.flatMap(({ patterns }) => patterns) : [first];
}

/** The mounts whose routers may have something for a path below the prefix, which is plain but for escapes that it needs. */
export function mountsForPath(router: MountedRouter, first: EntryPattern, rest: string): EntryPattern[] {
  const index = indexOf(router, first);
  if (!index) return siblingPatterns(first);
  const quick = isPlain(rest) ? index.allPlain(Mask.All, rest, rest.toLowerCase()) : undefined;
  if (quick) return quick.map(({ value }) => value);
  const path = readPath(rest, Infinity) as Path;
  return inMountOrder([path, ...foldedReadings(path)].flatMap((reading) => index.itemsFor(Mask.All, reading)));
}

/** The mounts of a row whose routers may have something for any path of some variants. */
export function mountsForVariants(
  router: MountedRouter,
  first: EntryPattern,
  variants: readonly Variant[],
): EntryPattern[] {
  const index = indexOf(router, first);
  return index ? inMountOrder(variants.flatMap((variant) => index.meeting(Mask.All, variant))) : siblingPatterns(first);
}

function indexOf(router: MountedRouter, first: EntryPattern): PatternIndex<EntryPattern> | null {
  const { siblings } = first.entry;
  if (!siblings || siblings.length <= SHORT_ROW) return null;
  const { node, table } = router;
  const revision = node.innerRevision + layerRevision() + siblings.length;
  const known = indexes.get(siblings);
  if (known?.revision === revision) return known.index;

  const index = new PatternIndex<EntryPattern>(table.wideComparer.reader);
  for (const pattern of siblingPatterns(first)) {
    // The last mount is always entered, so that the groups above the row run, and the whole row then counts as passed.
    const isNeeded = pattern.entry === siblings.at(-1);
    index.add(Mask.All, '', isNeeded ? [ANY_PATH] : reachOf(mountedAt(pattern.entry)), pattern);
  }
  indexes.set(siblings, { revision, index });
  return index;
}

/** Variants that between them take every path for which a router has anything to do. */
function reachOf(node: RouterNode): Variant[] {
  const { table } = node;
  if (!node.mayBeSkipped) return [ANY_PATH];
  const own = [...table.allGroups, ...table.entries.flatMap((entry) => (isOpenMount(entry) ? [] : entry.patterns))];
  return [
    ...own.flatMap(({ variants }) => variants.map(coarsened)),
    ...table.uses.filter(isOpenMount).flatMap((entry) => reachOf(mountedAt(entry))),
  ];
}

function isOpenMount({ kind, matchesEverything }: Entry): boolean {
  return kind === 'mount' && matchesEverything;
}

/** With a free capture for each segment but a literal that has one spelling, and with or without a slash at the end. */
function coarsened({ segments, ends }: Variant): Variant {
  const coarse = (segment: Segment, at: number): Segment =>
    isBareLiteral(segment) ? segment : { kind: 'capture', name: `_${at}`, constraint: null, optional: 'no' };
  return { segments: segments.map(coarse), ends: ends | End.Ended, rest: null };
}

export function isBareLiteral(segment: Segment): boolean {
  return segment.kind === 'literal' && /^[\w.-]+$/.test(segment.text);
}

function inMountOrder(items: readonly Indexed<EntryPattern>[]): EntryPattern[] {
  return [...new Set(items.map(({ value }) => value))].sort((one, other) => one.id - other.id);
}
