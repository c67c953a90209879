import type { Found } from './entry.js';

/** What differs between Express and Koa. */
export interface Host {
  readonly name: string;
  /** The parameters of its own middleware, of which `next` is the last. */
  readonly parameters: readonly string[];
  /** Whether `next` takes errors and skips, and a function with one more parameter handles those errors. */
  readonly hasErrorHandlers: boolean;
  /** Whether what is given to `use` runs only for a request that has a route. */
  readonly usesNeedRoute: boolean;
  /** Whether the prefix of a `use` is taken off the request's URL while its entry runs. */
  readonly movesPrefix: boolean;
  /** Whether a router's `param` callbacks also run for the routers mounted in it. */
  readonly sharesParams: boolean;
  /** Turns one of the host's own routers into one that can be mounted, where calling it would not do. */
  adopt?(entry: unknown): unknown;
}

/** What differs between `truecastRouter()` and a `Router`. */
export interface Dialect {
  /** Whether patterns are tried on the path as sent, with none refused for its spelling. */
  readonly readsAsSent: boolean;
  /** Whether a GET route gives way, for HEAD, to a later HEAD route with the same pattern. */
  readonly headYields: boolean;
  /** Whether, of two routes that match, the earlier gets the request first. */
  readonly isOrdered: boolean;
  /** If given, a request's entries are all found when it arrives, and this says which of them run. */
  readonly pick?: (found: Found[]) => Found[];
}

export const TRUECAST: Dialect = { readsAsSent: false, headYields: true, isOrdered: true };
