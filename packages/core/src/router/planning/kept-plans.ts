// Most routes have the same stops for every path that they match. Such a plan is made once and kept, so a request for
// the route costs only the search that finds it.

import type { MatchedRoute } from '../../api/options.js';
import { getOrInsert } from '../../matcher/cache.js';
import { Mask } from '../../matcher/matching/mask.js';
import { type Segment, segmentNames } from '../../matcher/pattern/syntax.js';
import type { EntryPattern } from '../table/entry.js';
import type { Step } from '../table/step.js';
import { mayGetServer } from './early.js';
import type { FoundRoute } from './find-route.js';
import { hasParams } from './make-stops.js';
import type { MountedRouter } from './mounted-router.js';
import { planFrom } from './order.js';
import type { PathQuery } from './path-query.js';
import { collectForPattern } from './pattern-plan.js';
import type { EntryStop, Plan } from './plan.js';
import { Covers } from './query.js';
import { SharedStops } from './shared-stops.js';
import { isBareLiteral } from './sibling-mounts.js';
import { modulesThatDecide } from './unloaded.js';

interface KeptPlan {
  readonly before: SharedStops;
  readonly steps: readonly Step[];
  readonly matchedRoute: MatchedRoute | null;
  /** The smallest `maxPathLength` of the routers that the plan passes through. */
  readonly maxLength: number;
  /** Whether only some of the plan's routers ignore case. It then holds only for lower-case paths. */
  readonly mixesCase: boolean;
  /** Whether the plan holds for a path like `/a%20b` too: true if the route has only simple text and plain `:name`s. */
  readonly allowsEscapes: boolean;
}

/** How many methods get cached plans: those with a bit below `Mask.Options`. OPTIONS depends on other routes too. */
const METHOD_COUNT = Math.log2(Mask.Options);
const UPPER_CASE = /^[^?]*[A-Z]/;

/** A cache of each route's plan, for one tree of routers. The planner replaces it when any of the routers changes. */
export class KeptPlans {
  /** Indexed by the router's id, and then by pattern and method. Null marks a route whose plan cannot be kept. */
  private readonly kept: (KeptPlan | null | undefined)[][] = [];
  private readonly shared = new Map<string, SharedStops>();

  /** The route's cached plan, filled in for this request. Null if it has none, or it may not hold for this path. */
  planFor(route: FoundRoute, { target, parsed }: PathQuery): Plan | null {
    const kept = this.keptFor(route);
    if (kept === null || target.length > kept.maxLength) return null;
    if (parsed !== null && !(kept.allowsEscapes && parsed.isOnlyEscaped)) return null;
    if (kept.mixesCase && UPPER_CASE.test(target)) return null;

    const { stops, mountMatch } = kept.before.forTarget(target);
    const { steps, matchedRoute } = kept;
    const { value: pattern, captures } = route.match;
    const own: EntryStop = {
      kind: 'route',
      mountMatch,
      steps,
      pattern,
      captures,
      matchedPrefix: '',
      isEarly: false,
      child: null,
      matchedRoute,
    };
    return [...stops, own];
  }

  private keptFor({ query, match: { value: pattern }, isEarly }: FoundRoute): KeptPlan | null {
    const { router, mask, method } = query;
    if (mask >= Mask.Options || isEarly) return null;
    let kept = this.kept[router.id];
    if (kept === undefined) this.kept[router.id] = kept = new Array(router.table.patternCount * METHOD_COUNT);
    const at = pattern.id * METHOD_COUNT + (31 - Math.clz32(mask));
    if (kept[at] === undefined) kept[at] = this.make(router, pattern, method);
    return kept[at] ?? null;
  }

  /** Returns null if the plan can never be kept, and undefined if it cannot be until a module has loaded. */
  private make(router: MountedRouter, pattern: EntryPattern, method: string): KeptPlan | null | undefined {
    const { candidates, isAmbiguous } = collectForPattern(router, pattern, { method }, pattern.variants);
    // Drop what comes after the route and after the last group, whichever is later. It cannot be in the plan.
    const last = candidates.findLastIndex(({ status }) => status === 'group' || status === 'end');
    const relevant = candidates.slice(0, last + 1);
    const tables = relevant.map((one) => (one.status === 'group' ? one : one.stop).mountMatch.router.table);
    if (isAmbiguous || relevant.some(({ covers }) => covers !== Covers.Exactly)) return null;
    if (tables.some(({ rules }) => rules.pickOne)) return null;
    // Do not cache if a capture is optional, since which `param` callbacks run then depends on the path.
    if (hasParams(router) && !hasFixedNames(pattern)) return null;

    const segments = router.seenFrom(router.root, pattern.variants).flatMap((variant) => variant.segments);
    const ignoresCase = router.ancestry.some(({ table }) => table.index.reader.ignoreCase);
    const mixesCase = ignoresCase && tables.some(({ reader }) => !reader.ignoreCase);
    if (mixesCase && !segments.every(isInLowerCase)) return null;

    const stops = planFrom(candidates, false);
    if (modulesThatDecide(stops).length > 0) return undefined;
    if (mayGetServer(stops)) return null;
    const { mountMatch, steps, matchedRoute } = stops.pop() as EntryStop;
    const before = { stops, mountMatch };
    return {
      before: getOrInsert(this.shared, SharedStops.keyOf(before), () => new SharedStops(before)),
      steps,
      matchedRoute,
      maxLength: tables.reduce((least, { settings }) => Math.min(least, settings.maxPathLength), Infinity),
      mixesCase,
      allowsEscapes: segments.every((segment) => isBareLiteral(segment) || isFreeCapture(segment)),
    };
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
