import { Mask } from '../../matcher/matching/mask.js';
import { declares, type EntryMatch, yieldsHeadTo } from '../table/entry.js';
import type { PathQuery } from './path-query.js';
import type { Progress } from './progress.js';

/** A route that takes a request, and the lookup in its router. */
export interface FoundRoute {
  readonly query: PathQuery;
  readonly found: EntryMatch;
  /** Whether it is a HEAD route that runs in the place of an earlier GET route. */
  readonly isEarly: boolean;
}

/** The next route of the tree, for a request that is in the router of the lookup. */
export function findRoute(start: PathQuery, progress: Progress): FoundRoute | null {
  for (let query: PathQuery | null = start; query; query = query.parent) {
    const hit = findRouteIn(query, progress.of(query.router));
    if (hit) return hit;
  }
  return null;
}

/** The next route in one router and in those mounted in it. With no progress, the first. */
export function findRouteIn(query: PathQuery, progress: Progress | undefined): FoundRoute | null {
  if (progress?.isClosed) return null;
  const { headYields, triesPathFirst } = query.router.table.routerKind;
  const isHead = query.mask === Mask.Head;
  const takesAny = isHead && triesPathFirst;
  const mask = (takesAny ? Mask.Routes : query.mask) | Mask.Mount;
  let found = query.next(mask, progress?.position ?? 0);
  for (; found !== null; found = query.next(mask, found.value.entry.index + 1)) {
    const { entry } = found.value;
    if (found.error !== undefined || progress?.isPast(entry) || !query.picks(entry)) continue;
    if (entry.kind === 'mount') {
      const child = query.inside(found);
      const hit = child === null ? null : findRouteIn(child, progress?.inside(entry));
      if (hit !== null) return hit;
    } else if (takesAny || query.takes(entry)) {
      const twin = isHead && headYields ? headTwinOf(query, found, progress) : undefined;
      return { query, found: twin ?? found, isEarly: twin !== undefined };
    }
  }
  return null;
}

/** A GET route gives way to a later HEAD route with its pattern, unless that would jump something given to `use`. */
function headTwinOf(
  query: PathQuery,
  { value: pattern }: EntryMatch,
  progress: Progress | undefined,
): EntryMatch | undefined {
  if (declares(pattern.entry, 'HEAD')) return undefined;
  const { index } = pattern.entry;
  const later = query.each(Mask.Head, index + 1, query.next(Mask.Uses, index + 1)?.value.entry.index);
  return later.find(({ value }) => yieldsHeadTo(pattern, value) && !progress?.isPast(value.entry));
}
