import { Mask } from '../../matcher/matching/mask.js';
import { declares, type Found, yieldsHeadTo } from '../table/entry.js';
import type { Lookup } from './path-query.js';
import type { Progress } from './progress.js';

/** A route that takes a request, and the lookup in its router. */
export interface Hit {
  readonly lookup: Lookup;
  readonly found: Found;
  /** Whether it is a HEAD route that runs in the place of an earlier GET route. */
  readonly isEarly: boolean;
}

/** The next route of the tree, for a request that is in the router of the lookup. */
export function findRoute(start: Lookup, progress: Progress): Hit | null {
  for (let lookup: Lookup | null = start; lookup; lookup = lookup.outer) {
    const hit = findIn(lookup, progress.of(lookup.branch));
    if (hit) return hit;
  }
  return null;
}

/** The next route in one router and in those mounted in it. With no progress, the first. */
export function findIn(lookup: Lookup, progress: Progress | undefined): Hit | null {
  if (progress?.isClosed) return null;
  const { headYields, triesPathFirst } = lookup.branch.table.dialect;
  const isHead = lookup.mask === Mask.Head;
  const takesAny = isHead && triesPathFirst;
  const mask = (takesAny ? Mask.Routes : lookup.mask) | Mask.Mount;
  let found = lookup.next(mask, progress?.position ?? 0);
  for (; found !== null; found = lookup.next(mask, found.value.entry.index + 1)) {
    const { entry } = found.value;
    if (found.error !== undefined || progress?.isPast(entry) || !lookup.picks(entry)) continue;
    if (entry.kind === 'mount') {
      const inner = lookup.inside(found);
      const hit = inner === null ? null : findIn(inner, progress?.inside(entry));
      if (hit !== null) return hit;
    } else if (takesAny || lookup.takes(entry)) {
      const twin = isHead && headYields ? headTwinOf(lookup, found, progress) : undefined;
      return { lookup, found: twin ?? found, isEarly: twin !== undefined };
    }
  }
  return null;
}

/** A GET route gives way to a later HEAD route with its pattern, unless that would jump something given to `use`. */
function headTwinOf(lookup: Lookup, { value: form }: Found, progress: Progress | undefined): Found | undefined {
  if (declares(form.entry, 'HEAD')) return undefined;
  const { index } = form.entry;
  const later = lookup.each(Mask.Head, index + 1, lookup.next(Mask.Uses, index + 1)?.value.entry.index);
  return later.find(({ value }) => yieldsHeadTo(form, value) && !progress?.isPast(value.entry));
}
