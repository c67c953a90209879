// Lists the entries of a router that may match the same paths as a route. Routes that are alike get the same list, so
// what is learned about an entry is learned once in a check, and not once for each route after it.

import { getOrInsert, memoize } from '../matcher/cache.js';
import type { PathSet } from '../matcher/comparing/compare.js';

import { ANY_METHOD, Mask, maskOfMethod } from '../matcher/matching/mask.js';
import { End, type Variant } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { mountsForPathSet } from '../router/planning/sibling-mounts.js';
import { type Entry, type EntryPattern, routesFor } from '../router/table/entry.js';
import type { MountedRoute } from './listing.js';

/** The most earlier routes to compare a route with, where the index cannot rule them out. All would be quadratic. */
const MAX_SIMILAR_ROUTES = 100;

export interface SimilarEntry {
  readonly pattern: EntryPattern;
  readonly variant: Variant;
  /** Null for a mount, and for an entry that has no route for the method. */
  readonly route: MountedRoute | null;
  /** The results of `endsRequest` so far: for a route of the same router, and for one behind this router's mount. */
  readonly endings: { sameRouter?: boolean; earlierMount?: boolean };
}

/** Each check makes its own `MountedRouter`s, so nothing here outlives it. */
const listsOf = memoize((_router: MountedRouter) => new Map<string, SimilarEntry[]>());

/** Returns the entries in the order declared. */
export function similarEntries(router: MountedRouter, method: string, pathSet: PathSet): SimilarEntry[] {
  const key = `${method} ${pathSet.end} ${router.table.index.keyWithPlaceholders(pathSet.segments)}`;
  return getOrInsert(listsOf(router), key, () => findSimilar(router, method, pathSet));
}

function findSimilar(router: MountedRouter, method: string, pathSet: PathSet): SimilarEntry[] {
  const { index } = router.table;
  const { segments, end } = pathSet;
  const mask = (method === ANY_METHOD ? Mask.OtherMethod : maskOfMethod(method)) | Mask.Mount;
  const found = index.candidates(mask, segments, end, MAX_SIMILAR_ROUTES).flatMap(({ value, variant }) => {
    const { entry } = value;
    const last = entry.kind === 'route' ? routesFor(entry, method).at(-1) : undefined;
    const route = last ? { router, pattern: value, route: last } : null;
    const patterns = entry.siblings
      ? mountsForPathSet(router, value, pathSetBelow(entry, variant, pathSet), MAX_SIMILAR_ROUTES)
      : [value];
    return patterns.map((pattern) => ({ pattern, variant, route, endings: {} }));
  });
  // Several mounts are listed again for each variant of their prefix.
  return found.sort((one, other) => one.pattern.id - other.pattern.id);
}

/** The paths of a set as a mounted router sees them, without the `prefix` of its mount. */
export function pathSetBelow({ stripsPrefix }: Entry, prefix: Variant, { segments: all, end }: PathSet): PathSet {
  const segments = all.slice(stripsPrefix ? prefix.segments.length : 0);
  return { segments, end: segments.length === 0 && end === End.NoSlash ? End.Slash : end };
}
