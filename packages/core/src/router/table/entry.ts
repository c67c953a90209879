import { ANY_METHOD, type Mask } from '../../matcher/matching/mask.js';
import { isSamePattern, type Pattern, segmentNames } from '../../matcher/pattern/syntax.js';
import type { PathMatcher, Variant } from '../../matcher/pattern/variants.js';
import type { Match } from '../../matcher/types.js';
import type { Contract } from '../../schemas/contract.js';
import type { Group } from './group.js';
import { ALL_METHODS, takesMethod } from './methods.js';
import type { CopiedFrom } from './settings.js';
import type { Source } from './source.js';
import { NO_STEPS, type Step } from './step.js';

/** One item of a router's table: a route, or one middleware or router that was passed to `use`. */
export interface Entry {
  readonly kind: 'route' | 'middleware' | 'mount';
  /** The position of this entry in `table.entries`. */
  readonly index: number;
  /** The position among all declarations of the router, counting groups and guards too. */
  readonly order: number;
  /** More than one for an array, as in `get(['/a', '/b'], …)`. */
  readonly patterns: readonly EntryPattern[];
  /** More than one for `route('/a').get(…).post(…)`. A `use` entry has one, which takes every method. */
  readonly routes: Route[];
  /** The groups that the entry was declared inside, outermost first. */
  readonly groups: readonly Group[];
  /**
   * For a mount: all the mounts declared in a row at the same prefix, itself included. A search of the table's index
   * returns only the first of them, and the others are reached through this list. Null for any other entry.
   */
  readonly siblings: Entry[] | null;
  /** True for a `use` that matches every path and captures nothing, such as `use(logger)`. */
  readonly matchesEverything: boolean;
  /** Whether the entry's middleware or router sees the path without the prefix. False for a route. */
  readonly stripsPrefix: boolean;
  /** The layer that the drop-in `Router` made this entry from. Only the adapter knows its type. */
  readonly origin: unknown;
  /** One bit for each method of a route, or the bit for middleware or a mount. A search filters by it. */
  mask: Mask;
  /** The methods that the entry's routes answer, or null for every method. */
  methods: readonly string[] | null;
  /** Where the entry's patterns start and end in the table's index. A search can resume from either. */
  readonly start: number;
  end: number;
}

/** A pattern that has been parsed, but not yet added to a table. */
export interface PatternSpec {
  /** The pattern as the app wrote it. */
  readonly text: string;
  /** The syntax tree. Null for a RegExp, and for a pattern of the drop-in `Router`, which the host's library parses. */
  readonly parsed: Pattern | null;
  /** The pattern with its optional parts spelled out: `/a/:b?` has the variants `/a` and `/a/:b`. */
  readonly variants: readonly Variant[];
  /** The variants to show in `routes()` and the OpenAPI document. Null if they are unknown, as for a RegExp. */
  readonly listedVariants: readonly Variant[] | null;
  /** Tests a path against a RegExp or a drop-in `Router`'s pattern, which `variants` may only approximate. */
  readonly matchPath: PathMatcher | null;
}

export interface EntryPattern extends PatternSpec {
  readonly entry: Entry;
  /** A number that is unique in the table, and grows in the order declared. */
  readonly id: number;
  /** Whether a capture is named `path`. `req.route.path` normally holds the pattern, but then holds that capture. */
  readonly capturesPath: boolean;
}

/** What one call of `get()`, `post()` or the like has declared. */
export interface Route {
  readonly methods: readonly string[];
  readonly name: string | undefined;
  readonly isPublic: boolean;
  readonly contract: Contract | null;
  /** The gates from the option `needs` and from `router.needs()`. A mount passes them on to all that is in it. */
  readonly needs: readonly Step[];
  readonly steps: readonly Step[];
  readonly source: Source;
  readonly copiedFrom?: CopiedFrom | undefined;
  readonly skippedUses?: readonly SkippedUse[] | undefined;
}

/** A `use` under `/tag`, which @koa/router 7 to 14 ran for another router's route under `/tags`. It does not run. */
export interface SkippedUse {
  readonly prefix: string;
  readonly steps: readonly Step[];
  readonly source: Source;
}

/** A pattern that matches a request. `error` is set if the host's library could not decode a capture. */
export interface EntryMatch extends Match<EntryPattern> {
  readonly error?: unknown;
}

/** Makes a `Route` with no name or schemas. A `use` entry keeps its middleware in such a `Route` too. */
export function plainRoute(steps: readonly Step[], source: Source, methods = ALL_METHODS, needs = NO_STEPS): Route {
  return { methods, name: undefined, isPublic: false, contract: null, needs, steps, source };
}

export function declaresMethod({ routes }: Entry, method: string): boolean {
  return routes.some(({ methods }) => methods.includes(method));
}

/** The entry's routes that run for a method, in order. */
export function routesFor(entry: Entry, method: string): Route[] {
  const hasOwn = declaresMethod(entry, method);
  return entry.routes.filter(
    (route) =>
      takesMethod(route, method) && (!hasOwn || route.methods.includes(method) || route.methods[0] === ANY_METHOD),
  );
}

export function stepsFor(entry: Entry, method: string): readonly Step[] {
  const only = entry.routes.length === 1 ? entry.routes[0] : undefined;
  if (only && takesMethod(only, method)) return only.steps;
  return routesFor(entry, method).flatMap((route) => route.steps);
}

/** Whether a HEAD request skips the GET route `pattern` because `other` is a HEAD route for the same paths. */
export function yieldsHeadTo(pattern: EntryPattern, other: EntryPattern): boolean {
  if (
    !declaresMethod(pattern.entry, 'GET') ||
    declaresMethod(pattern.entry, 'HEAD') ||
    !declaresMethod(other.entry, 'HEAD')
  )
    return false;
  return pattern.parsed && other.parsed ? isSamePattern(pattern.parsed, other.parsed) : pattern.text === other.text;
}

/** Whether the entry is an error handler that was passed to `use`. */
export function handlesErrors({ kind, routes }: Entry): boolean {
  return kind === 'middleware' && routes[0]?.steps[0]?.kind === 'error-handler';
}

/** The names of a pattern's captures, as far as they are known. */
export function captureNamesOf({
  listedVariants,
  variants,
}: Pick<PatternSpec, 'variants'> & Partial<PatternSpec>): string[] {
  const names = (listedVariants ?? variants).flatMap(({ segments, rest }) => [
    ...segmentNames(segments),
    rest?.name ?? [],
  ]);
  return [...new Set(names.flat())];
}

/** In a list that is in the table's order, counts the items whose entry comes before `index`, by a binary search. */
export function countBefore<Item>(items: readonly Item[], index: number, entryOf: (item: Item) => Entry): number {
  let low = 0;
  for (let high = index === 0 ? 0 : items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (entryOf(items[middle] as Item).index < index) low = middle + 1;
    else high = middle;
  }
  return low;
}
