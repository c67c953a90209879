// Finds guards and `except` entries that match no route, which usually means a typo.

import { METHODS } from 'node:http';
import { ANY_METHOD, Mask } from '../matcher/matching/mask.js';
import { PatternIndex } from '../matcher/matching/pattern-index.js';
import { type Segment, WILDCARD } from '../matcher/pattern/syntax.js';
import type { Variant } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { Route } from '../router/table/entry.js';
import type { IndexedException } from '../router/table/exceptions.js';
import type { Group } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { takesMethod } from '../router/table/methods.js';
import type { Finding } from './finding.js';
import { groupWithSource, listRouters, type MountedRoute, routeWithSource } from './listing.js';

/** For each root router, an index of all routes and prefixed `use()` entries in its tree, by full pattern. */
const indexes = new WeakMap<MountedRouter, PatternIndex<MountedRoute>>();
/** The results of `routeMeantBy` by prefix, which many guards may share. */
const meantRoutes = new WeakMap<MountedRouter, Map<string, MountedRoute | undefined>>();

export function findUnused(router: MountedRouter, group: Group): Finding[] {
  const { spec, exceptions } = group;
  if (!spec.isGuard) return [];
  const finding = (kind: Finding['kind'], level: Finding['level'], key: string, message: () => string): Finding => {
    const pattern = wholePattern(router.basePattern, key);
    return { kind, level, isFatal: false, table: router.table, subject: spec, key, pattern, message };
  };
  const checkException = ({ text, method, pattern, variants }: IndexedException): Finding[] => {
    const label = (): string => `The exception ${text} of ${groupWithSource(router, group)}`;
    if (![...METHODS, 'QUERY', ANY_METHOD].includes(method))
      return [
        finding(
          'unused-exception',
          'warning',
          pattern.text,
          () => `${label()} names ${method}, which is not an HTTP method.`,
        ),
      ];
    // An OPTIONS exception is for CORS preflights, which middleware answers, so a route of any method counts.
    const routeMethod = method === 'OPTIONS' ? ANY_METHOD : method;
    if (matchesSomeRoute(router, variants, routeMethod)) return [];
    const similar = findSimilarRoute(router, variants, routeMethod);
    const repeatsMountPath = router.basePattern !== '' && pattern.text.startsWith(`${router.basePattern}/`);
    const message = (): string =>
      `${label()} matches no route.` +
      (similar ? ` It is one letter away from ${routeWithSource(similar)}.` : '') +
      (repeatsMountPath ? ` Write it without the mount path ${router.basePattern}.` : '');
    return [finding('unused-exception', similar ? 'warning' : 'notice', pattern.text, message)];
  };

  const similar = routeMeantBy(router, group);
  const messageFor = (route: MountedRoute): string =>
    `No route is under ${groupWithSource(router, group)}. It is one letter away from the start of ${routeWithSource(route)}, which it does not guard.`;
  return [
    similar ? finding('unused-guard', 'warning', spec.text, () => messageFor(similar)) : [],
    ...(exceptions?.all.map(checkException) ?? []),
  ].flat();
}

/** If no route lies under a guard, finds one that would but for a typo. */
function routeMeantBy(router: MountedRouter, { spec, variants }: Group): MountedRoute | undefined {
  const known = meantRoutes.get(router) ?? new Map<string, MountedRoute | undefined>();
  if (!known.has(spec.text)) {
    const isUsed = matchesSomeRoute(router, variants, ANY_METHOD);
    meantRoutes.set(router, known.set(spec.text, isUsed ? undefined : findSimilarRoute(router, variants, ANY_METHOD)));
  }
  return known.get(spec.text);
}

function matchesSomeRoute(router: MountedRouter, variants: readonly Variant[], method: string): boolean {
  const { index, comparer } = router.table;
  // Try the guard's own router first, which usually avoids indexing the whole tree.
  const matchesInThisRouter = (one: Variant): boolean =>
    index
      .overlapping(Mask.Routes, one)
      .some(
        ({ value, variant }) =>
          isSpecificMatch(variant, one) &&
          comparer.mayOverlap([variant], [one]) &&
          value.entry.routes.some((route) => handlesMethod(route, method)),
      );
  return (
    variants.some(matchesInThisRouter) ||
    router.seenFrom(router.root, variants).some((one) => overlappingRoutes(router.root, one, method).length > 0)
  );
}

/** Finds a route that would match if one literal segment had a typo fixed, as in `/admni` for `/admin`. */
function findSimilarRoute(
  router: MountedRouter,
  variants: readonly Variant[],
  method: string,
): MountedRoute | undefined {
  for (const whole of router.seenFrom(router.root, variants)) {
    for (const [at, segment] of whole.segments.entries()) {
      if (segment.kind !== 'literal') continue;
      const others = overlappingRoutes(router.root, { ...whole, segments: whole.segments.with(at, WILDCARD) }, method);
      const similar = others.find(
        ({ variant, value }) => value.pattern.entry.kind === 'route' && isTypoOf(segment.text, variant.segments[at]),
      );
      if (similar) return similar.value;
    }
  }
  return undefined;
}

function overlappingRoutes(
  root: MountedRouter,
  wanted: Variant,
  method: string,
): { value: MountedRoute; variant: Variant }[] {
  const index = indexes.get(root) ?? buildIndex(root);
  indexes.set(root, index);
  return index
    .overlapping(Mask.Routes, wanted)
    .filter(
      ({ value, variant }) =>
        handlesMethod(value.route, method) &&
        isSpecificMatch(variant, wanted) &&
        root.table.wideComparer.mayOverlap([variant], [wanted]),
    );
}

/** Whether a route's overlap with the prefix `wanted` counts. That of a `/*` page does not: it overlaps typos too. */
function isSpecificMatch({ segments, isApproximate }: Variant, wanted: Variant): boolean {
  return Boolean(isApproximate) || segments.length > 0 || wanted.segments.length === 0;
}

function buildIndex(root: MountedRouter): PatternIndex<MountedRoute> {
  const index = new PatternIndex<MountedRoute>(root.table.wideComparer.reader);
  for (const router of listRouters(root)) {
    for (const { kind, patterns, routes } of router.table.entries) {
      for (const pattern of kind === 'mount' ? [] : patterns) {
        if (kind === 'middleware' && pattern.entry.matchesEverything) continue;
        for (const route of routes)
          index.add(Mask.Routes, pattern.text, router.seenFrom(root, pattern.variants), { router, pattern, route });
      }
    }
  }
  return index;
}

function handlesMethod(route: Route, method: string): boolean {
  return method === ANY_METHOD || takesMethod(route, method);
}

/**
 * Whether two segments differ by one letter: added, dropped, changed or swapped with the next. Short words, and pairs
 * like `v1` and `v2`, are assumed to differ on purpose.
 */
function isTypoOf(text: string, other: Segment | undefined): boolean {
  if (other?.kind !== 'literal') return false;
  const [one, two] = [text.toLowerCase(), other.text.toLowerCase()];
  if (Math.max(one.length, two.length) < 4 || one.replace(/\d/g, '') === two.replace(/\d/g, '')) return false;
  const at = [...one].findIndex((letter, at) => letter !== two[at]);
  const start = at < 0 ? one.length : at;
  const [left, right] = [one.slice(start), two.slice(start)];
  const isSwapped = `${left[1]}${left[0]}${left.slice(2)}` === right;
  return isSwapped || left.slice(1) === right.slice(1) || left.slice(1) === right || left === right.slice(1);
}
