// Finds guards, `except` entries and calls of `needs()` that apply to no route, which usually means a mistake.

import { METHODS } from 'node:http';
import { getOrInsert, memoize } from '../matcher/cache.js';
import { ANY_METHOD, Mask } from '../matcher/matching/mask.js';
import { type IndexedVariant, PatternIndex } from '../matcher/matching/pattern-index.js';
import { type Segment, WILDCARD } from '../matcher/pattern/syntax.js';
import type { Variant } from '../matcher/pattern/variants.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import type { Route } from '../router/table/entry.js';
import type { IndexedException } from '../router/table/exceptions.js';
import type { Group } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { takesMethod } from '../router/table/methods.js';
import { formatSource } from '../router/table/source.js';
import { type PrecedingStep, stepsBefore } from './describe.js';
import { type Finding, onProblemOf } from './finding.js';
import { groupWithSource, joinNames, listRouters, type MountedRoute, routeWithSource } from './listing.js';

const MAX_MISSING_SEGMENTS = 3;

/** By a guard's prefix, which many guards may share. */
const causesIn = memoize((_router: MountedRouter) => new Map<string, Cause>());

/** The likely reason why no route is under a guard, as a sentence. Undefined if one is, or if no mistake shows. */
type Cause = (() => string) | undefined;

export function findUnused(router: MountedRouter, group: Group): Finding[] {
  const { spec, exceptions } = group;
  if (!spec.isGuard) return [];
  const finding = (kind: Finding['kind'], level: Finding['level'], key: string, message: () => string): Finding => {
    const pattern = wholePattern(router.basePattern, key);
    return { kind, level, pattern, message, onProblem: onProblemOf(router, spec.copiedFrom), subject: spec, key };
  };
  const checkException = ({ text, method, pattern, variants }: IndexedException): Finding | [] => {
    const label = (): string => `The exception ${text} of ${groupWithSource(router, group)}`;
    const notAMethod = (): string => `${label()} names ${method}, which is not an HTTP method.`;
    if (![...METHODS, 'QUERY', ANY_METHOD].includes(method))
      return finding('unused-exception', 'warning', pattern.text, notAMethod);
    // An OPTIONS exception is for CORS preflights, which middleware answers, so a route of any method counts.
    const routeMethod = method === 'OPTIONS' ? ANY_METHOD : method;
    if (matchesSomeRoute(router, variants, routeMethod)) return [];
    const similar = findSimilarRoute(router, variants, routeMethod);
    const repeatsMountPath = router.basePattern !== '' && pattern.text.startsWith(`${router.basePattern}/`);
    const message = (): string =>
      `${label()} matches no route.` +
      (similar ? ` It is one letter away from ${routeWithSource(similar)}.` : '') +
      (repeatsMountPath ? ` Write it without the mount path ${router.basePattern}.` : '');
    return finding('unused-exception', similar ? 'warning' : 'notice', pattern.text, message);
  };

  const cause = getOrInsert(causesIn(router), spec.text, () => causeOf(router, group));
  const message = (): string => `No route is under ${groupWithSource(router, group)}. ${cause?.()}`;
  return [
    cause ? finding('unused-guard', 'warning', spec.text, message) : [],
    ...(exceptions?.all.map(checkException) ?? []),
  ].flat();
}

export function findUnusedNeeds(router: MountedRouter): Finding[] {
  const unused = router.node.needs?.calls.filter(({ isUsed }) => !isUsed) ?? [];
  return unused.map((call) => {
    const message = (): string =>
      `Nothing is declared after needs(${joinNames(call.steps)}) (${formatSource(call.source)}), so it protects nothing. ` +
      'Move it up, above the routes that it is for.';
    const [pattern, onProblem] = [router.basePattern || '/', onProblemOf(router)];
    return { kind: 'unused-needs', level: 'warning', pattern, message, onProblem, subject: call, key: '' };
  });
}

function causeOf(router: MountedRouter, group: Group): Cause {
  const repeated = repeatedMountPath(router, group);
  if (repeated || matchesSomeRoute(router, group.variants, ANY_METHOD)) return repeated;
  return typoIn(router, group) ?? missingMountPath(router, group);
}

function typoIn(router: MountedRouter, { variants }: Group): Cause {
  const route = findSimilarRoute(router, variants, ANY_METHOD);
  return route && (() => `It is one letter away from the start of ${routeWithSource(route)}, which it does not guard.`);
}

/** Finds `guard('/api/admin/*')` in a router at `/api`, where it stands for `/api/api/admin/*`. */
function repeatedMountPath(router: MountedRouter, { spec, variants }: Group): Cause {
  const { root } = router;
  const [whole] = router.seenFrom(root, variants);
  const own = spec.prefix.segments;
  if (!whole || own.length === 0 || hasRouteSpelling(root, whole)) return undefined;
  const mount = whole.segments.slice(0, -own.length);
  const without = (count: number): Variant => ({ ...whole, segments: [...mount, ...own.slice(count)] });

  const repeatsEnd = own.some((_, at) => at < mount.length && beginsWith(own, mount.slice(-at - 1)));
  const repeatsPart = own[0]?.kind === 'literal' && mount.some((_, at) => beginsWith(mount.slice(at), own));
  if (repeatsEnd || repeatsPart) return () => "Its prefix repeats the router's mount path. Write it without that.";
  // The top router cannot see its mount path on the app. A route under the rest of the prefix shows that it has one.
  const rests = router.parent || matchesSomeRoute(router, variants, ANY_METHOD) ? [] : own.slice(1);
  const hasMount = rests.some(({ kind }, at) => kind === 'literal' && hasRouteSpelling(root, without(at + 1)));
  return hasMount
    ? () =>
        "Routes are under the end of its prefix, so its start may be the router's mount path. Write it without that."
    : undefined;
}

/** Finds `guard('/admin/*')` beside a router at `/api` whose route `/admin/users` has no middleware of the guard's. */
function missingMountPath(router: MountedRouter, { spec, variants }: Group): Cause {
  const [whole] = router.seenFrom(router.root, variants);
  const own = spec.prefix.segments;
  if (!whole || own[0]?.kind !== 'literal') return undefined;
  for (let depth = 1; depth <= MAX_MISSING_SEGMENTS; depth++) {
    const segments = whole.segments.toSpliced(-own.length, 0, ...Array<Segment>(depth).fill(WILDCARD));
    const found = overlappingRoutes(router.root, { ...whole, segments }, ANY_METHOD).find(
      ({ value, variant }) =>
        value.router !== router && beginsWith(variant.segments.slice(segments.length - own.length), own),
    )?.value;
    const isChecked = ({ step }: PrecedingStep): boolean =>
      step.role === 'group' || spec.steps.some(({ call }) => call === step.call);
    if (found && !found.route.isPublic && !stepsBefore(found, found.route.methods[0] as string).some(isChecked))
      return () =>
        `It does not guard ${routeWithSource(found)}. If it is meant to, begin its prefix with the mount path.`;
  }
  return undefined;
}

/** Whether the pattern of some route begins as a prefix does. A capture that merely could match does not count. */
function hasRouteSpelling(root: MountedRouter, prefix: Variant): boolean {
  return overlappingRoutes(root, prefix, ANY_METHOD).some(({ variant }) =>
    beginsWith(variant.segments, prefix.segments),
  );
}

function beginsWith(segments: readonly Segment[], start: readonly Segment[]): boolean {
  const textOf = (segment: Segment): string => (segment.kind === 'literal' ? segment.text.toLowerCase() : '');
  return start.length <= segments.length && start.every((one, at) => textOf(one) === textOf(segments[at] as Segment));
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

function overlappingRoutes(root: MountedRouter, wanted: Variant, method: string): IndexedVariant<MountedRoute>[] {
  return indexOfTree(root)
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

/** An index of all routes and prefixed `use()` entries in a tree, by full pattern. */
const indexOfTree = memoize((root: MountedRouter): PatternIndex<MountedRoute> => {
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
});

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
