import type { Mask } from '../../matcher/matching/mask.js';
import type { PatternIndex } from '../../matcher/matching/pattern-index.js';
import type { EntryMatch, EntryPattern } from './entry.js';

/** The part of a `RouterKind` that a table and the planner read. */
export interface RouterKindTraits {
  /** Null for `truecastRouter()`. */
  readonly dropIn: DropInRules | null;
}

/** How the drop-in `Router` matches requests, so as to behave like Express's router or @koa/router. */
export interface DropInRules {
  /**
   * Express tries a route's path before its method. So a POST route is listed in the answer to OPTIONS, is entered for
   * HEAD, and fails a GET request whose capture cannot be decoded.
   */
  readonly triesPathFirst: boolean;
  /** @koa/router lists every layer that matches the path in `ctx.matched`, so the search cannot stop at the first. */
  readonly listsAllMatches: boolean;
  /** Whether the router answers only some host names, by @koa/router's option `host`. */
  readonly isForSomeHosts: boolean;
  /** For @koa/router's option `exclusive`: returns the only one of the matching patterns that is to run. */
  readonly pickOne: ((patterns: readonly EntryPattern[]) => EntryPattern) | null;
  /** Replaces the search of the index where the app has overridden a Koa router's `match()`. */
  readonly matchAll: ((path: string, method: string, hasGroups: boolean) => readonly EntryMatch[]) | null;
  /** Searches the index for a path as it was sent: not decoded first, and never refused as unsafe. */
  matchAsSent(index: PatternIndex<EntryPattern>, path: string, mask: Mask, after: number): EntryMatch | null;
}
