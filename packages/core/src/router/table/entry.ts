import { ANY_METHOD, type Mask } from '../../matcher/matching/mask.js';
import { isSamePattern, type Pattern, segmentNames } from '../../matcher/pattern/syntax.js';
import type { PathMatcher, Variant } from '../../matcher/pattern/variants.js';
import type { Match } from '../../matcher/types.js';
import type { Contract } from '../../schemas/contract.js';
import type { Group } from './group.js';
import { takesMethod } from './methods.js';
import type { Source } from './source.js';
import type { Step } from './step.js';

/** One place in the order of a table: a route, or one thing given to `use`. */
export interface Entry {
  readonly kind: 'route' | 'middleware' | 'mount';
  /** Its place among the entries. */
  readonly index: number;
  /** Its place among the entries and the groups together. */
  readonly order: number;
  /** Several if it was given an array of patterns. */
  readonly patterns: readonly EntryPattern[];
  /** Several if `route()` was given several verbs. What is given to `use` has one, for any method. */
  readonly routes: Route[];
  /** The groups that it is inside, from the outermost. */
  readonly groups: readonly Group[];
  /** For a mount, it and its neighbours that have the same prefix. The index finds them all by the first. */
  readonly siblings: Entry[] | null;
  /** Whether it takes every request, and captures nothing. */
  readonly matchesEverything: boolean;
  /** Whether its prefix is taken off the path for what it runs. */
  readonly stripsPrefix: boolean;
  /** What a `Router` made it from. */
  readonly origin: unknown;
  mask: Mask;
  /** The methods that its routes answer, or null for any. */
  methods: readonly string[] | null;
  /** The `end` of the index before and after it was added. */
  readonly start: number;
  end: number;
  /** The steps for each method, where there are several routes. */
  stepsByMethod: Map<string, readonly Step[]> | null;
}

/** A pattern, ready for the index. */
export interface PatternSpec {
  /** As written. */
  readonly text: string;
  /** Null for a RegExp, and for a pattern in the host's syntax. */
  readonly parsed: Pattern | null;
  readonly variants: readonly Variant[];
  /** Its forms as a reader would list them, or null if they cannot be told. */
  readonly listedVariants: readonly Variant[] | null;
  /** Says whether a path matches, for a RegExp or a host's pattern, which the variants only narrow down. */
  readonly matchPath: PathMatcher | null;
}

/** One pattern of an entry. */
export interface EntryPattern extends PatternSpec {
  readonly entry: Entry;
  /** Its number among the forms of the table. */
  readonly id: number;
  /** Whether a capture is called `path`, which is also where tools for Express look for the pattern. */
  readonly capturesPath: boolean;
}

/** What one call of a verb declared. */
export interface Route {
  readonly methods: readonly string[];
  readonly name: string | undefined;
  readonly isPublic: boolean;
  readonly contract: Contract | null;
  /** The gates of the option and of the router's method. For a mount, they are for the routes in it. */
  readonly needs: readonly Step[];
  readonly steps: readonly Step[];
  readonly source: Source;
}

/** An entry's pattern that matches a request. With `error`, the host's library could not decode its captures. */
export interface EntryMatch extends Match<EntryPattern> {
  readonly error?: unknown;
}

export function declares({ routes }: Entry, method: string): boolean {
  return routes.some(({ methods }) => methods.includes(method));
}

/** The entry's routes that run for a method, in order. */
export function routesFor(entry: Entry, method: string): Route[] {
  const hasOwn = declares(entry, method);
  return entry.routes.filter(
    (route) =>
      takesMethod(route, method) && (!hasOwn || route.methods.includes(method) || route.methods[0] === ANY_METHOD),
  );
}

export function stepsFor(entry: Entry, method: string): readonly Step[] {
  const only = entry.routes.length === 1 ? entry.routes[0] : undefined;
  if (only && takesMethod(only, method)) return only.steps;
  entry.stepsByMethod ??= new Map();
  const steps = entry.stepsByMethod.get(method) ?? routesFor(entry, method).flatMap((route) => route.steps);
  // Node's parser knows only so many methods, but middleware may set any.
  if (entry.stepsByMethod.size < 64) entry.stepsByMethod.set(method, steps);
  return steps;
}

/** Whether `form` answers HEAD only as a GET route, and so gives way to `other`. */
export function yieldsHeadTo(pattern: EntryPattern, other: EntryPattern): boolean {
  if (!declares(pattern.entry, 'GET') || declares(pattern.entry, 'HEAD') || !declares(other.entry, 'HEAD'))
    return false;
  return pattern.parsed && other.parsed ? isSamePattern(pattern.parsed, other.parsed) : pattern.text === other.text;
}

/** Whether it is an error handler that was given to `use`. */
export function handlesErrors({ kind, routes }: Entry): boolean {
  return kind === 'middleware' && routes[0]?.steps[0]?.kind === 'error-handler';
}

/** The names that a form is known to capture. */
export function namesOf({ listedVariants, variants }: PatternSpec): string[] {
  const names = (listedVariants ?? variants).flatMap(({ segments, rest }) => [
    ...segmentNames(segments),
    rest?.name ?? [],
  ]);
  return [...new Set(names.flat())];
}
