import { type Shape, shapesOf } from '../matcher/comparing/compare.js';
import { examplePath } from '../matcher/comparing/sample.js';
import { bind } from '../matcher/matching/bind.js';
import { ANY_METHOD, Mask, maskOf } from '../matcher/matching/mask.js';
import { readPath } from '../matcher/path/read.js';
import { End, type Variant } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { type Entry, type EntryPattern, routesFor, yieldsHeadTo } from '../router/table/entry.js';
import type { Table } from '../router/table/table.js';
import { actsAsMiddleware, endsRequest, is405Fallback } from './calls-next.js';
import type { Finding } from './finding.js';
import { type MountedRoute, mountChainOf, routeWithSource, wholePatternOf } from './listing.js';

/** Of routes that the trie cannot tell apart, only the earliest are tried as hiders, or checking would be quadratic. */
const MAX_SIMILAR_ROUTES = 100;

/** An earlier route that takes all of some paths, and how sure a request is to stop there. */
export interface HidingRoute extends MountedRoute {
  readonly isCertain: boolean;
  /** Whether that is plain without reading what its steps do with `next`. Only then does `onProblem: 'throw'` throw. */
  readonly isCertainWithoutSource: boolean;
}

/** Finds that earlier routes take every request that a route could. Where it cannot tell, it finds nothing. */
export function findUnreachable(mounted: MountedRoute): Finding | null {
  const {
    pattern,
    route,
    router: { table },
  } = mounted;
  // Nothing is claimed of a RegExp.
  if (
    !pattern.listedVariants &&
    !pattern.variants.some(({ segments }) => segments.length > table.settings.mount.length)
  )
    return null;
  const hidingRoutes: HidingRoute[] = [];
  for (const shape of shapesOf(pattern.variants)) {
    for (const method of route.methods) {
      const hiding = findHidingRoute(mounted, method, shape, (other) => !actsAsMiddleware(other, mounted));
      if (!hiding || is405Fallback(mounted, hiding)) return null;
      if (!hidingRoutes.some((known) => known.route === hiding.route)) hidingRoutes.push(hiding);
    }
  }
  const level = hidingRoutes.every(({ isCertain }) => isCertain) ? 'warning' : 'notice';
  const whole = wholePatternOf(mounted);
  const message = (): string => messageFor(mounted, hidingRoutes);
  return {
    kind: 'unreachable',
    level,
    isFatal: hidingRoutes.every(({ isCertainWithoutSource }) => isCertainWithoutSource),
    table,
    subject: route,
    key: whole,
    pattern: whole,
    message,
  };
}

/** An earlier route that takes all of a shape: one at which requests stop, if there is one. */
export function findHidingRoute(
  mounted: MountedRoute,
  method: string,
  { segments, end }: Shape,
  mayHide: Search['mayHide'] = () => true,
): HidingRoute | undefined {
  const mountChain = mountChainOf(mounted);
  let uncertain: HidingRoute | undefined;
  for (const [at, { router, pattern }] of mountChain.entries()) {
    const ignoresCase = mountChain.slice(at).some((link) => link.router.table.reader.ignoreCase);
    const search = { method, ignoresCase, mayHide, hidden: pattern === mounted.pattern ? pattern : null };
    const shapes = shapesOf(mounted.router.seenFrom(router, [{ segments, ends: end, rest: null }]));
    const found = shapes.map((shape) => findHidingRouteIn(router, pattern.entry, shape, search));
    const hiding = found.includes(undefined) ? undefined : (found.find((one) => !one?.isCertain) ?? found[0]);
    if (hiding?.isCertain) return hiding;
    uncertain ??= hiding;
  }
  return uncertain;
}

interface Search {
  readonly method: string;
  /** Whether the hidden route takes its paths in any case, so that a hider has to as well. */
  readonly ignoresCase: boolean;
  readonly hidden: EntryPattern | null;
  mayHide(earlier: MountedRoute): boolean;
}

/** Searches a router before some entry of it or, with none, all of a router that is mounted earlier. */
function findHidingRouteIn(
  router: MountedRouter,
  before: Entry | null,
  shape: Shape,
  search: Search,
): HidingRoute | undefined {
  const { table } = router;
  const { method, hidden } = search;
  if (
    table.dropIn?.pickOne ||
    (!before && table.dropIn?.isForSomeHosts) ||
    (search.ignoresCase && !table.reader.ignoreCase)
  )
    return undefined;
  const mask = (method === ANY_METHOD ? Mask.Rare : maskOf(method)) | Mask.Mount | Mask.NextMount;
  const candidates = table.index.candidates(mask, shape.segments, shape.end, MAX_SIMILAR_ROUTES);
  const yields = hidden && method === 'HEAD' && !table.dropIn;
  const getRoute = yields ? candidates.find(({ value }) => yieldsHeadTo(value, hidden)) : undefined;
  const place = Math.min(before?.index ?? Infinity, getRoute?.value.entry.index ?? Infinity);

  let uncertain: HidingRoute | undefined;
  for (const { value: pattern, variant } of candidates) {
    const { entry } = pattern;
    if (entry.index >= place) break;
    let hiding: HidingRoute | undefined;
    if (entry.kind === 'mount') {
      const segments = shape.segments.slice(entry.stripsPrefix ? variant.segments.length : 0);
      const below = { segments, end: segments.length === 0 && shape.end === End.Bare ? End.Slash : shape.end };
      const isWhole = pattern.variants.length === 1 && table.comparer.takes(variant, shape);
      hiding = isWhole
        ? findHidingRouteIn(router.childAt(pattern), null, below, { ...search, hidden: null })
        : undefined;
    } else {
      const route = routesFor(entry, method).at(-1);
      const ending = route && endsRequest(router, pattern, method, before === null);
      const isCertain = ending === 'plainly' || ending === 'by its text';
      if (!route || (uncertain && !isCertain) || !takes(table, variant, shape)) continue;
      if (search.mayHide({ router, pattern, route }))
        hiding = { router, pattern, route, isCertain, isCertainWithoutSource: ending === 'plainly' };
    }
    if (hiding?.isCertain) return hiding;
    uncertain ??= hiding;
  }
  return uncertain;
}

function takes({ comparer, dropIn }: Table, variant: Variant, shape: Shape): boolean {
  if (!variant.isLoose) return comparer.takes(variant, shape);
  // A host's expression can be asked about one path. Nothing is claimed of a RegExp.
  const isOnePath = shape.end !== End.More && shape.segments.every(({ kind }) => kind === 'literal');
  const path = dropIn && isOnePath && variant.segments.length > 0 ? examplePath(shape, comparer.reader) : null;
  return path !== null && !path.includes('%') && variant.matchPath?.(path) != null;
}

function messageFor(mounted: MountedRoute, hidingRoutes: readonly HidingRoute[]): string {
  const example = examplePathOf(mounted);
  const isOne = hidingRoutes.length === 1;
  const cause =
    `${hidingRoutes.map(routeWithSource).join(' and ')} ${isOne ? 'comes first and takes' : 'come first and together take'} ` +
    `every request that it could${example ? `, such as ${example}` : ''}`;
  const fix = `Move it above ${isOne ? 'that route' : 'them'}, or remove it.`;
  if (hidingRoutes.every(({ isCertain }) => isCertain))
    return `${routeWithSource(mounted)} is never reached: ${cause}. ${fix}`;
  return `${routeWithSource(mounted)} is hidden: ${cause}. It is reached only if an earlier handler calls next(). ${fix}`;
}

function examplePathOf({ router, pattern }: MountedRoute): string | undefined {
  const { reader } = router.table;
  const isExample = (shape: Shape): boolean => {
    const path = readPath(examplePath(shape, reader) ?? '', Infinity);
    return path !== null && pattern.variants.some((variant) => bind(variant, path, reader));
  };
  const own = shapesOf(pattern.listedVariants ?? pattern.variants).find(isExample);
  const [whole] = own ? router.seenFrom(router.root, [{ segments: own.segments, ends: own.end, rest: null }]) : [];
  if (!own || !whole || whole.isLoose) return undefined;
  return examplePath({ segments: whole.segments, end: own.end }, reader) ?? undefined;
}
