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
import { describeRoutePlace, groupPlace, type Listed, listRouters } from './listing.js';
import type { Finding } from './problem.js';

/** The routes of a tree, and what is given to `use` under a prefix, by their whole patterns. */
const indexes = new WeakMap<MountedRouter, PatternIndex<Listed>>();

export function findUnused(router: MountedRouter, group: Group): Finding[] {
  const { spec, variants, exceptions } = group;
  if (!spec.isGuard) return [];
  const finding = (kind: Finding['kind'], level: Finding['level'], key: string, message: () => string): Finding => {
    const pattern = wholePattern(router.basePattern, key);
    return { kind, level, isFatal: false, table: router.table, subject: spec, key, pattern, message };
  };
  const ofException = ({ text, method, pattern, variants }: IndexedException): Finding[] => {
    const place = (): string => `The exception ${text} of ${groupPlace(router, group)}`;
    if (![...METHODS, 'QUERY', ANY_METHOD].includes(method))
      return [
        finding('unused-exception', 'warning', pattern.text, () => `${place()} names ${method}, which is no method.`),
      ];
    // A preflight is answered by middleware, for the routes of other methods.
    const asked = method === 'OPTIONS' ? ANY_METHOD : method;
    if (isMet(router, variants, asked)) return [];
    const near = nearlyMet(router, variants, asked);
    const message = (): string =>
      `${place()} meets no route.${near ? ` It nearly spells ${describeRoutePlace(near)}.` : ''}`;
    return [finding('unused-exception', near ? 'warning' : 'notice', pattern.text, message)];
  };

  const near = isMet(router, variants, ANY_METHOD) ? undefined : nearlyMet(router, variants, ANY_METHOD);
  const message = (): string =>
    `No route lies under ${groupPlace(router, group)}. It nearly spells the start of ${describeRoutePlace(near as Listed)}, which it does not guard.`;
  return [
    near ? finding('unused-guard', 'warning', spec.text, message) : [],
    ...(exceptions?.all.map(ofException) ?? []),
  ].flat();
}

function isMet(router: MountedRouter, variants: readonly Variant[], method: string): boolean {
  const { index, comparer } = router.table;
  // Asking its own router first mostly spares listing the whole tree.
  const isOwn = (one: Variant): boolean =>
    index
      .meeting(Mask.Routes, one)
      .some(
        ({ value, variant }) =>
          reaches(variant, one) &&
          comparer.mayMeet([variant], [one]) &&
          value.entry.routes.some((route) => isFor(route, method)),
      );
  return (
    variants.some(isOwn) ||
    router.seenFrom(router.root, variants).some((one) => meeting(router.root, one, method).length > 0)
  );
}

/** A route that would be met if one literal were spelt a little otherwise. */
function nearlyMet(router: MountedRouter, variants: readonly Variant[], method: string): Listed | undefined {
  for (const whole of router.seenFrom(router.root, variants)) {
    for (const [at, segment] of whole.segments.entries()) {
      if (segment.kind !== 'literal') continue;
      const others = meeting(router.root, { ...whole, segments: whole.segments.with(at, WILDCARD) }, method);
      const near = others.find(
        ({ variant, value }) => value.pattern.entry.kind === 'route' && isNear(segment.text, variant.segments[at]),
      );
      if (near) return near.value;
    }
  }
  return undefined;
}

function meeting(top: MountedRouter, asked: Variant, method: string): { value: Listed; variant: Variant }[] {
  const index = indexes.get(top) ?? indexOf(top);
  indexes.set(top, index);
  return index
    .meeting(Mask.Routes, asked)
    .filter(
      ({ value, variant }) =>
        isFor(value.route, method) && reaches(variant, asked) && top.table.wideComparer.mayMeet([variant], [asked]),
    );
}

/** A catch-all, such as a 404 page, meets every prefix, and says nothing of whether that is spelt right. */
function reaches({ segments, isLoose }: Variant, asked: Variant): boolean {
  return Boolean(isLoose) || segments.length > 0 || asked.segments.length === 0;
}

function indexOf(top: MountedRouter): PatternIndex<Listed> {
  const index = new PatternIndex<Listed>(top.table.wideComparer.reader);
  for (const router of listRouters(top)) {
    for (const { kind, patterns, routes } of router.table.entries) {
      for (const pattern of kind === 'mount' ? [] : patterns) {
        if (kind === 'middleware' && pattern.entry.matchesEverything) continue;
        for (const route of routes)
          index.add(Mask.Routes, pattern.text, router.seenFrom(top, pattern.variants), { router, pattern, route });
      }
    }
  }
  return index;
}

function isFor(route: Listed['route'], method: string): boolean {
  return method === ANY_METHOD || takesMethod(route, method);
}

/** One letter added, dropped, changed or swapped with the next. Short words, and `v1` beside `v2`, differ on purpose. */
function isNear(text: string, other: Segment | undefined): boolean {
  if (other?.kind !== 'literal') return false;
  const [one, two] = [text.toLowerCase(), other.text.toLowerCase()];
  if (Math.max(one.length, two.length) < 4 || one.replace(/\d/g, '') === two.replace(/\d/g, '')) return false;
  const at = [...one].findIndex((letter, at) => letter !== two[at]);
  const [left, right] = [one, two].map((word) => word.slice(at < 0 ? one.length : at)) as [string, string];
  const isSwapped = `${left[1]}${left[0]}${left.slice(2)}` === right;
  return isSwapped || left.slice(1) === right.slice(1) || left.slice(1) === right || left === right.slice(1);
}
