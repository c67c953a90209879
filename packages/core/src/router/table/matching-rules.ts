import type { Mask } from '../../matcher/matching/mask.js';
import type { PatternIndex } from '../../matcher/matching/pattern-index.js';
import type { Pattern, Segment } from '../../matcher/pattern/syntax.js';
import type { EntryMatch, EntryPattern } from './entry.js';

/** What tables and the planner need to know of a kind of router. `running/router-kind.ts` has the rest. */
export interface RouterKindTraits {
  readonly rules: MatchingRules;
}

/** How a kind of router matches requests. The drop-in `Router` has those of Express's router or of @koa/router. */
export interface MatchingRules {
  /** Whether a HEAD route is chosen over an earlier GET route with the same pattern. */
  readonly prefersHeadRoute: boolean;
  /** Whether each pattern has a rule of its own for letter case, so that the index has to ignore case. */
  readonly hasCasePerPattern: boolean;
  /**
   * True on Express, which tests a route's path before its method. So a POST route is listed in the answer to OPTIONS,
   * runs its `param` callbacks for a HEAD request, and fails a GET request whose capture cannot be decoded.
   */
  readonly triesPathFirst: boolean;
  /** True on Koa. @koa/router puts every match in `ctx.matched`, so the search cannot stop at the first. */
  readonly listsAllMatches: boolean;
  /** Whether the router answers only some host names, by @koa/router's option `host`. */
  isForSomeHosts(): boolean;
  /** Returns the segments to put before a group's prefix, given those of the router's own. */
  baseOfGroup(base: readonly Segment[], prefix: Pattern): readonly Segment[];
  /** For @koa/router's option `exclusive`: returns the only one of the matching patterns that is to run. */
  readonly pickOne: ((patterns: readonly EntryPattern[]) => EntryPattern) | null;
  /** Replaces the search of the index where the app has overridden a Koa router's `match()`. */
  readonly matchAll: ((path: string, method: string, hasGroups: boolean) => readonly EntryMatch[]) | null;
  /** Searches the index for a path as it was sent. Without this, a path is decoded first, and refused if it is unsafe. */
  readonly matchAsSent:
    | ((index: PatternIndex<EntryPattern>, path: string, mask: Mask, after: number) => EntryMatch | null)
    | null;
}

export const TRUECAST_RULES: MatchingRules = {
  prefersHeadRoute: true,
  hasCasePerPattern: false,
  triesPathFirst: false,
  listsAllMatches: false,
  isForSomeHosts: () => false,
  baseOfGroup: (base) => base,
  pickOne: null,
  matchAll: null,
  matchAsSent: null,
};
