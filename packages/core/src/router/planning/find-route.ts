import { Mask } from '../../matcher/matching/mask.js';
import { declaresMethod, type EntryMatch, yieldsHeadTo } from '../table/entry.js';
import type { PathQuery } from './path-query.js';
import type { Progress } from './progress.js';

export interface FoundRoute {
  /** The query for the router that the route is in. */
  readonly query: PathQuery;
  readonly match: EntryMatch;
  /** Whether this is a HEAD route that runs in place of an earlier GET route. */
  readonly isEarly: boolean;
}

/** Finds the next matching route for a request that is under way: in its current router, and then in each parent. */
export function findNextRoute(start: PathQuery, progress: Progress): FoundRoute | null {
  for (let query: PathQuery | null = start; query; query = query.parent) {
    const route = findRouteIn(query, progress.of(query.router));
    if (route) return route;
  }
  return null;
}

/** Finds the first matching route in a router or below it, leaving out what `progress` says the request has passed. */
export function findRouteIn(query: PathQuery, progress: Progress | undefined): FoundRoute | null {
  if (progress?.isClosed) return null;
  const { rules } = query.router.table;
  const isHead = query.mask === Mask.Head;
  const takesAnyMethod = isHead && rules.triesPathFirst;
  const mask = (takesAnyMethod ? Mask.Routes : query.mask) | Mask.Mount;
  let match = query.nextMatch(mask, progress?.position ?? 0);
  for (; match !== null; match = query.nextMatch(mask, match.value.entry.index + 1)) {
    const { entry } = match.value;
    if (match.error !== undefined || progress?.isPast(entry) || !query.mayRun(entry)) continue;
    if (entry.kind === 'mount') {
      const child = query.queryInMount(match);
      const route = child === null ? null : findRouteIn(child, progress?.inside(entry));
      if (route !== null) return route;
    } else if (takesAnyMethod || query.takesMethod(entry)) {
      const headRoute = isHead && rules.prefersHeadRoute ? laterHeadRoute(query, match, progress) : undefined;
      return { query, match: headRoute ?? match, isEarly: headRoute !== undefined };
    }
  }
  return null;
}

/** For HEAD, a later `head('/a')` wins over `get('/a')`, unless a matching `use` stands between the two. */
function laterHeadRoute(query: PathQuery, { value: get }: EntryMatch, progress?: Progress): EntryMatch | undefined {
  if (declaresMethod(get.entry, 'HEAD')) return undefined;
  const from = get.entry.index + 1;
  const later = query.matches(Mask.Head, from, query.nextMatch(Mask.Uses, from)?.value.entry.index);
  return later.find(({ value }) => yieldsHeadTo(get, value) && !progress?.isPast(value.entry));
}
