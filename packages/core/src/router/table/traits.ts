// What declaring and planning need to know of a host and of a kind of router. `running/host.ts` adds their functions.

import type { EntryPattern } from './entry.js';

/** What differs between Express and Koa. */
export interface HostTraits {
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
  /** The methods whose bodies its usual parsers read, if that is not all. */
  readonly parsedMethods?: readonly string[];
  /** The media type that some middleware reads by default, if it is known to be a body parser. */
  parsedType?(middleware: object): string | undefined;
  /** What some middleware is, if it is known to answer requests by itself. */
  serverKind(middleware: object): 'router' | 'sub-app' | 'file server' | undefined;
  /** Turns one of the host's own routers into one that can be mounted, where calling it would not do. */
  adopt?(entry: unknown): unknown;
}

/** What differs between `truecastRouter()` and a `Router`. */
export interface RouterKindTraits {
  /** Whether patterns are tried on the path as sent, with none refused for its spelling. */
  readonly readsAsSent: boolean;
  /** Whether a GET route gives way, for HEAD, to a later HEAD route with the same pattern. */
  readonly headYields: boolean;
  /**
   * Whether a route's pattern is tried before its method, as in Express. A route for another method then counts for
   * OPTIONS, is entered for HEAD, and fails a request whose captures cannot be decoded.
   */
  readonly triesPathFirst: boolean;
  /** Whether a request's entries are picked as it arrives, as in @koa/router, so that no rewrite changes them. */
  readonly picksOnArrival: boolean;
  /** Gives the forms that match a request, in place of the index, where the app has overridden a Koa router's `match`. */
  readonly matchAll?: ((path: string, method: string) => readonly EntryPattern[]) | undefined;
  /** Whether it is only for the requests to some host names. */
  readonly isForSomeHosts?: boolean;
  /** For a router that runs just one of the entries that match, says which. */
  readonly pickOne: ((patterns: readonly EntryPattern[]) => EntryPattern) | null;
}
