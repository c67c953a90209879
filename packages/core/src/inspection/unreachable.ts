import { type Shape, shapesOf } from '../matcher/comparing/compare.js';
import { examplePath } from '../matcher/comparing/sample.js';
import { bind } from '../matcher/matching/bind.js';
import { ANY_METHOD, Mask, maskOf } from '../matcher/matching/mask.js';
import { readPath } from '../matcher/path/read.js';
import { End, type Variant } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { type Entry, type EntryPattern, routesFor, yieldsHeadTo } from '../router/table/entry.js';
import type { Table } from '../router/table/table.js';
import { describeRoutePlace, type Listed, patternOf, trailOf } from './listing.js';
import { isMiddleware, isWrongMethodAnswer, stopsAt } from './passing-on.js';
import type { Finding } from './problem.js';

/** Of routes that the trie cannot tell apart, only the earliest are tried as hiders, or checking would be quadratic. */
const MOST_ALIKE = 100;

/** An earlier route that takes all of some paths, and how sure a request is to stop there. */
export interface Hider extends Listed {
  readonly isCertain: boolean;
  /** Whether that is plain without reading what its steps do with `next`. Only then does `onProblem: 'throw'` throw. */
  readonly isPlain: boolean;
}

/** Finds that earlier routes take every request that a route could. Where it cannot tell, it finds nothing. */
export function findUnreachable(listed: Listed): Finding | null {
  const {
    pattern,
    route,
    router: { table },
  } = listed;
  // Nothing is claimed of a RegExp.
  if (
    !pattern.listedVariants &&
    !pattern.variants.some(({ segments }) => segments.length > table.settings.mount.length)
  )
    return null;
  const hiders: Hider[] = [];
  for (const shape of shapesOf(pattern.variants)) {
    for (const method of route.methods) {
      const hider = hiderOf(listed, method, shape, (other) => !isMiddleware(other, listed));
      if (!hider || isWrongMethodAnswer(listed, hider)) return null;
      if (!hiders.some((known) => known.route === hider.route)) hiders.push(hider);
    }
  }
  const level = hiders.every(({ isCertain }) => isCertain) ? 'warning' : 'notice';
  const whole = patternOf(listed);
  const message = (): string => messageFor(listed, hiders);
  return {
    kind: 'unreachable',
    level,
    isFatal: hiders.every(({ isPlain }) => isPlain),
    table,
    subject: route,
    key: whole,
    pattern: whole,
    message,
  };
}

/** An earlier route that takes all of a shape: one at which requests stop, if there is one. */
export function hiderOf(
  listed: Listed,
  method: string,
  { segments, end }: Shape,
  counts: Search['counts'] = () => true,
): Hider | undefined {
  const trail = trailOf(listed);
  let passing: Hider | undefined;
  for (const [at, { router, pattern }] of trail.entries()) {
    const ignoresCase = trail.slice(at).some((inner) => inner.router.table.reader.ignoreCase);
    const search = { method, ignoresCase, counts, hidden: pattern === listed.pattern ? pattern : null };
    const shapes = shapesOf(listed.router.seenFrom(router, [{ segments, ends: end, rest: null }]));
    const found = shapes.map((shape) => hiderIn(router, pattern.entry, shape, search));
    const hider = found.includes(undefined) ? undefined : (found.find((one) => !one?.isCertain) ?? found[0]);
    if (hider?.isCertain) return hider;
    passing ??= hider;
  }
  return passing;
}

interface Search {
  readonly method: string;
  /** Whether the hidden route takes its paths in any case, so that a hider has to as well. */
  readonly ignoresCase: boolean;
  readonly hidden: EntryPattern | null;
  counts(earlier: Listed): boolean;
}

/** Searches a router before some entry of it or, with none, all of a router that is mounted earlier. */
function hiderIn(router: MountedRouter, before: Entry | null, shape: Shape, search: Search): Hider | undefined {
  const { table } = router;
  const { method, hidden } = search;
  if (
    table.dropIn?.pickOne ||
    (!before && table.dropIn?.isForSomeHosts) ||
    (search.ignoresCase && !table.reader.ignoreCase)
  )
    return undefined;
  const mask = (method === ANY_METHOD ? Mask.Rare : maskOf(method)) | Mask.Mount | Mask.NextMount;
  const candidates = table.index.candidates(mask, shape.segments, shape.end, MOST_ALIKE);
  const yields = hidden && method === 'HEAD' && !table.dropIn;
  const twin = yields ? candidates.find(({ value }) => yieldsHeadTo(value, hidden)) : undefined;
  const place = Math.min(before?.index ?? Infinity, twin?.value.entry.index ?? Infinity);

  let passing: Hider | undefined;
  for (const { value: pattern, variant } of candidates) {
    const { entry } = pattern;
    if (entry.index >= place) break;
    let hider: Hider | undefined;
    if (entry.kind === 'mount') {
      const segments = shape.segments.slice(entry.stripsPrefix ? variant.segments.length : 0);
      const below = { segments, end: segments.length === 0 && shape.end === End.Bare ? End.Slash : shape.end };
      const isWhole = pattern.variants.length === 1 && table.comparer.takes(variant, shape);
      hider = isWhole ? hiderIn(router.childAt(pattern), null, below, { ...search, hidden: null }) : undefined;
    } else {
      const route = routesFor(entry, method).at(-1);
      const stops = route && stopsAt(router, pattern, method, before === null);
      const isCertain = stops === 'plainly' || stops === 'by its text';
      if (!route || (passing && !isCertain) || !takes(table, variant, shape)) continue;
      if (search.counts({ router, pattern, route }))
        hider = { router, pattern, route, isCertain, isPlain: stops === 'plainly' };
    }
    if (hider?.isCertain) return hider;
    passing ??= hider;
  }
  return passing;
}

function takes({ comparer, dropIn }: Table, variant: Variant, shape: Shape): boolean {
  if (!variant.isLoose) return comparer.takes(variant, shape);
  // A host's expression can be asked about one path. Nothing is claimed of a RegExp.
  const isOnePath = shape.end !== End.More && shape.segments.every(({ kind }) => kind === 'literal');
  const path = dropIn && isOnePath && variant.segments.length > 0 ? examplePath(shape, comparer.reader) : null;
  return path !== null && !path.includes('%') && variant.matchPath?.(path) != null;
}

function messageFor(listed: Listed, hiders: readonly Hider[]): string {
  const example = exampleOf(listed);
  const isOne = hiders.length === 1;
  const cause =
    `${hiders.map(describeRoutePlace).join(' and ')} ${isOne ? 'comes first and takes' : 'come first and together take'} ` +
    `every request that it could${example ? `, such as ${example}` : ''}`;
  const fix = `Move it above ${isOne ? 'that route' : 'them'}, or remove it.`;
  if (hiders.every(({ isCertain }) => isCertain))
    return `${describeRoutePlace(listed)} is never reached: ${cause}. ${fix}`;
  return `${describeRoutePlace(listed)} is hidden: ${cause}. It is reached only if an earlier handler calls next(). ${fix}`;
}

function exampleOf({ router, pattern }: Listed): string | undefined {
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
