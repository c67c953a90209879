import type { Mask } from '../../matcher/matching/mask.js';
import type { PatternIndex } from '../../matcher/matching/pattern-index.js';
import type { EntryMatch, EntryPattern } from './entry.js';

/** What tables and the planner need to know of a router: whether it is a drop-in `Router`, and if so its rules. */
export interface RouterKindTraits {
  /** Null for `truecastRouter()`. */
  readonly dropIn: DropInRules | null;
}

/** How the drop-in `Router` matches requests, so as to behave like Express's router or @koa/router. */
export interface DropInRules {
  /**
   * True on Express, which tests a route's path before its method. So a POST route is listed in the answer to OPTIONS,
   * runs its `param` callbacks for a HEAD request, and fails a GET request whose capture cannot be decoded.
   */
  readonly triesPathFirst: boolean;
  /** True on Koa. @koa/router puts every match in `ctx.matched`, so the search cannot stop at the first. */
  readonly listsAllMatches: boolean;
  /** Whether the router answers only some host names, by @koa/router's option `host`. */
  isForSomeHosts(): boolean;
  /** For @koa/router's option `exclusive`: returns the only one of the matching patterns that is to run. */
  readonly pickOne: ((patterns: readonly EntryPattern[]) => EntryPattern) | null;
  /** Replaces the search of the index where the app has overridden a Koa router's `match()`. */
  readonly matchAll: ((path: string, method: string, hasGroups: boolean) => readonly EntryMatch[]) | null;
  /** Searches the index for a path as it was sent: not decoded first, and never refused as unsafe. */
  matchAsSent(index: PatternIndex<EntryPattern>, path: string, mask: Mask, after: number): EntryMatch | null;
}
