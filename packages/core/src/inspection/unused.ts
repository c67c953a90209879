// Guards and exceptions that meet no route, which is mostly a slip of the pen.

import { METHODS } from 'node:http';
import { ANY_METHOD, Mask } from '../matcher/matching/mask.js';
import { PatternIndex } from '../matcher/matching/pattern-index.js';
import { type Segment, WILDCARD } from '../matcher/pattern/syntax.js';
import type { Variant } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { IndexedException } from '../router/table/exceptions.js';
import type { Group } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { takesMethod } from '../router/table/methods.js';
import type { Finding } from './finding.js';
import { groupWithSource, listRouters, type MountedRoute, routeWithSource } from './listing.js';

/** The routes of a tree, and what is given to `use` under a prefix, by their whole patterns. */
const indexes = new WeakMap<MountedRouter, PatternIndex<MountedRoute>>();

export function findUnused(router: MountedRouter, group: Group): Finding[] {
  const { spec, variants, exceptions } = group;
  if (!spec.isGuard) return [];
  const finding = (kind: Finding['kind'], level: Finding['level'], key: string, message: () => string): Finding => {
    const pattern = wholePattern(router.basePattern, key);
    return { kind, level, isFatal: false, table: router.table, subject: spec, key, pattern, message };
  };
  const checkException = ({ text, method, pattern, variants }: IndexedException): Finding[] => {
    const label = (): string => `The exception ${text} of ${groupWithSource(router, group)}`;
    if (![...METHODS, 'QUERY', ANY_METHOD].includes(method))
      return [
        finding('unused-exception', 'warning', pattern.text, () => `${label()} names ${method}, which is no method.`),
      ];
    // A preflight is answered by middleware, for the routes of other methods.
    const routeMethod = method === 'OPTIONS' ? ANY_METHOD : method;
    if (matchesSomeRoute(router, variants, routeMethod)) return [];
    const similar = findSimilarRoute(router, variants, routeMethod);
    const message = (): string =>
      `${label()} meets no route.${similar ? ` It nearly spells ${routeWithSource(similar)}.` : ''}`;
    return [finding('unused-exception', similar ? 'warning' : 'notice', pattern.text, message)];
  };

  const similar = matchesSomeRoute(router, variants, ANY_METHOD)
    ? undefined
    : findSimilarRoute(router, variants, ANY_METHOD);
  const message = (): string =>
    `No route lies under ${groupWithSource(router, group)}. It nearly spells the start of ${routeWithSource(similar as MountedRoute)}, which it does not guard.`;
  return [
    similar ? finding('unused-guard', 'warning', spec.text, message) : [],
    ...(exceptions?.all.map(checkException) ?? []),
  ].flat();
}

function matchesSomeRoute(router: MountedRouter, variants: readonly Variant[], method: string): boolean {
  const { index, comparer } = router.table;
  // Asking its own router first mostly spares listing the whole tree.
  const matchesInThisRouter = (one: Variant): boolean =>
    index
      .meeting(Mask.Routes, one)
      .some(
        ({ value, variant }) =>
          isSpecificMatch(variant, one) &&
          comparer.mayMeet([variant], [one]) &&
          value.entry.routes.some((route) => handlesMethod(route, method)),
      );
  return (
    variants.some(matchesInThisRouter) ||
    router.seenFrom(router.root, variants).some((one) => overlappingRoutes(router.root, one, method).length > 0)
  );
}

/** A route that would be met if one literal were spelt a little otherwise. */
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
    .meeting(Mask.Routes, wanted)
    .filter(
      ({ value, variant }) =>
        handlesMethod(value.route, method) &&
        isSpecificMatch(variant, wanted) &&
        root.table.wideComparer.mayMeet([variant], [wanted]),
    );
}

/** A catch-all, such as a 404 page, meets every prefix, and says nothing of whether that is spelt right. */
function isSpecificMatch({ segments, isLoose }: Variant, wanted: Variant): boolean {
  return Boolean(isLoose) || segments.length > 0 || wanted.segments.length === 0;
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

function handlesMethod(route: MountedRoute['route'], method: string): boolean {
  return method === ANY_METHOD || takesMethod(route, method);
}

/** One letter added, dropped, changed or swapped with the next. Short words, and `v1` beside `v2`, differ on purpose. */
function isTypoOf(text: string, other: Segment | undefined): boolean {
  if (other?.kind !== 'literal') return false;
  const [one, two] = [text.toLowerCase(), other.text.toLowerCase()];
  if (Math.max(one.length, two.length) < 4 || one.replace(/\d/g, '') === two.replace(/\d/g, '')) return false;
  const at = [...one].findIndex((letter, at) => letter !== two[at]);
  const [left, right] = [one, two].map((word) => word.slice(at < 0 ? one.length : at)) as [string, string];
  const isSwapped = `${left[1]}${left[0]}${left.slice(2)}` === right;
  return isSwapped || left.slice(1) === right.slice(1) || left.slice(1) === right || left === right.slice(1);
}
