// A route that has the same stops for every path keeps them, so that a request for it needs a search and no more.

import type { MatchedRoute } from '../../api/options.js';
import { Mask } from '../../matcher/matching/mask.js';
import { type Segment, segmentNames } from '../../matcher/pattern/syntax.js';
import type { EntryPattern } from '../table/entry.js';
import type { Step } from '../table/step.js';
import type { FoundRoute } from './find-route.js';
import { hasParams, withParams } from './make-stops.js';
import type { MountedRouter } from './mounted-router.js';
import { orderStops } from './order.js';
import type { PathQuery } from './path-query.js';
import { collectForPattern } from './pattern-plan.js';
import type { EntryStop, Plan, Stop } from './plan.js';
import { Covers } from './query.js';
import { SharedStops, type StopsBeforeRoute } from './shared-stops.js';
import { isBareLiteral } from './sibling-mounts.js';

interface Kept {
  readonly before: SharedStops;
  readonly steps: readonly Step[];
  readonly label: MatchedRoute | null;
  /** The least `maxPathLength` of the routers on the way. */
  readonly maxLength: number;
  /** Whether a router on the route's way ignores case, and some other heeds it. */
  readonly mixesCase: boolean;
  /** Whether no escape in a capture can lead under a prefix that the plan lacks. */
  readonly takesEscapes: boolean;
}

/** The methods whose bits come before `Mask.Options`. Middleware may set any other, and OPTIONS depends on other routes. */
const METHOD_COUNT = Math.log2(Mask.Options);
const UPPER_CASE = /^[^?]*[A-Z]/;

/** The plans that one tree keeps, until it changes. */
export class KeptPlans {
  /** By the branch, and then by the route's form and the method. Null stands for a route that keeps no plan. */
  private readonly kept: (Kept | null | undefined)[][] = [];
  private readonly shared = new Map<string, SharedStops>();

  constructor(readonly revision: number) {}

  /** Null if the route keeps no plan, or that may not hold for the way that the path is spelt. */
  planFor(hit: FoundRoute, { target, parsed }: PathQuery): Plan | null {
    const kept = this.keptFor(hit);
    if (kept === null || target.length > kept.maxLength) return null;
    if (parsed !== null && !(kept.takesEscapes && parsed.isOnlyEscaped)) return null;
    if (kept.mixesCase && UPPER_CASE.test(target)) return null;

    const { stops, mountMatch } = kept.before.fittedTo(target);
    const { steps, label } = kept;
    const { value: pattern, captures } = hit.found;
    // Spreading the list would go through an iterator.
    const plan = new Array<Stop>(stops.length + 1);
    for (let at = 0; at < stops.length; at++) plan[at] = stops[at] as Stop;
    plan[stops.length] = {
      kind: 'route',
      mountMatch,
      steps,
      pattern,
      captures,
      matchedPrefix: '',
      isEarly: false,
      child: null,
      matchedRoute: label,
    };
    return plan;
  }

  private keptFor({ query: { router, mask, method }, found: { value: pattern }, isEarly }: FoundRoute): Kept | null {
    if (mask >= Mask.Options || isEarly) return null;
    this.kept[router.id] ??= new Array(router.table.patternCount * METHOD_COUNT);
    const kept = this.kept[router.id] as (Kept | null | undefined)[];
    const at = pattern.id * METHOD_COUNT + (31 - Math.clz32(mask));
    if (kept[at] === undefined) kept[at] = this.make(router, pattern, method);
    return kept[at];
  }

  private make(router: MountedRouter, pattern: EntryPattern, method: string): Kept | null {
    const { candidates, isAmbiguous } = collectForPattern(router, pattern, { method }, pattern.variants);
    // What stands below the route and below every group plays no part.
    const counting = candidates.slice(
      0,
      candidates.findLastIndex(({ status }) => status === 'group' || status === 'end') + 1,
    );
    const tables = counting.map(
      (candidate) => (candidate.status === 'group' ? candidate : candidate.stop).mountMatch.router.table,
    );
    if (isAmbiguous || counting.some(({ covers }) => covers !== Covers.Exactly)) return null;
    if (tables.some(({ routerKind }) => routerKind.pickOne)) return null;
    // The `param` callbacks are those of the captures that a path has.
    if (hasParams(router) && !hasFixedNames(pattern)) return null;

    const segments = router.seenFrom(router.root, pattern.variants).flatMap((variant) => variant.segments);
    const ignoresCase = router.ancestry.some(({ table }) => table.index.reader.ignoreCase);
    const mixesCase = ignoresCase && tables.some(({ reader }) => !reader.ignoreCase);
    if (mixesCase && !segments.every(isInLowerCase)) return null;

    const stops = withParams(orderStops(candidates, false));
    const { mountMatch, steps, matchedRoute: label } = stops.pop() as EntryStop;
    return {
      before: this.share({ stops, mountMatch }),
      steps,
      label,
      maxLength: tables.reduce((least, { settings }) => Math.min(least, settings.maxPathLength), Infinity),
      mixesCase,
      takesEscapes: segments.every((segment) => isBareLiteral(segment) || isFreeCapture(segment)),
    };
  }

  private share(approach: StopsBeforeRoute): SharedStops {
    const key = SharedStops.keyOf(approach);
    const shared = this.shared.get(key) ?? new SharedStops(approach);
    this.shared.set(key, shared);
    return shared;
  }
}

function hasFixedNames({ variants }: EntryPattern): boolean {
  const names = variants.map(({ segments, rest }) => `${segmentNames(segments)} ${rest?.name}`);
  return variants.every(({ matchPath }, at) => !matchPath && names[at] === names[0]);
}

function isFreeCapture(segment: Segment): boolean {
  return segment.kind === 'capture' && !segment.constraint;
}

function isInLowerCase(segment: Segment): boolean {
  return segment.kind === 'literal' ? segment.text === segment.text.toLowerCase() : isFreeCapture(segment);
}
