import { PatternError } from './pattern-error.js';
import { type Pattern, type Rest, type Segment, withExtensions } from './syntax.js';

const MAX_COMBINATIONS = 256;

/**
 * Bit flags for what follows a pattern's segments in a path. For `/users`: nothing (`/users`), a trailing slash
 * (`/users/`) or more segments (`/users/7`). A variant can accept several.
 */
// biome-ignore lint/suspicious/noConstEnum: the matcher's inner loop needs these as plain numbers
export const enum End {
  NoSlash = 1,
  Slash = 2,
  More = 4,
  OptionalSlash = NoSlash | Slash,
  Any = OptionalSlash | More,
}

/**
 * One form of a pattern, with nothing optional left. `/users/:id?` has the variants `/users/:id` and `/users`, and
 * `/docs/` has `/docs/` and `/docs/index.html`.
 */
export interface Variant {
  readonly segments: readonly Segment[];
  /** What may follow the segments in a path: nothing, a trailing slash, more segments, or several of these. */
  readonly ends: End;
  /** The final `*` or `*:name` that captures the rest of the path, or null. */
  readonly rest: Rest | null;
  /**
   * A function that matches the path, for a pattern that a list of segments cannot express, such as a RegExp. If it is
   * set, `segments` serves only to narrow down which paths it is called for.
   */
  readonly matchPath?: PathMatcher;
  /**
   * True if `segments` describes more paths than the pattern really matches. A RegExp route, for example, has no
   * segments and so seems to match every path. Only calling `matchPath` gives the real answer.
   */
  readonly isApproximate?: boolean;
}

/** The variant that matches every path. */
export const ANY_PATH: Variant = { segments: [], ends: End.Any, rest: null };

/**
 * Matches an undecoded path, or returns null. For a prefix, `length` is how many characters a mount strips from the
 * path. It is -1 if the prefix matched but cannot be stripped, for example because it matched mid-path.
 */
export type PathMatcher = (path: string) => { captures: Record<string, string>; length: number } | null;

export interface VariantOptions {
  readonly strict: boolean;
  readonly index: string | false;
  /** The segments of the router's `prefix` option, which are put before every pattern. */
  readonly mount: readonly Segment[];
}

/** Expands a route's pattern into variants, in the order to try them: `/users/:id?` into `/users/:id` and `/users`. */
export function routeVariants(pattern: Pattern, { strict, index, mount }: VariantOptions): Variant[] {
  const { rest, directory } = pattern;
  const variants: Variant[] = [];
  for (const own of combinations(pattern)) {
    const segments = mount.length > 0 ? [...mount, ...own] : own;
    const isRoot = own.length === 0;
    if (rest?.decoded) {
      variants.push({ segments, rest, ends: isRoot ? End.Any : End.More });
    } else if (rest) {
      variants.push({ segments, rest, ends: endsBeforeRest(pattern, own) });
    } else {
      const needsSlash = directory && (strict || own.at(-1)?.kind === 'wildcard');
      const ends = isRoot ? End.OptionalSlash : needsSlash ? End.Slash : strict ? End.NoSlash : End.OptionalSlash;
      variants.push({ segments, rest, ends });
    }
    if (directory && index !== false) {
      variants.push({
        segments: [...segments, { kind: 'literal', text: index }],
        rest,
        ends: strict ? End.NoSlash : End.OptionalSlash,
      });
    }
  }
  return variants.slice();
}

/** Expands the prefix of a group or a guard into variants. Each matches the prefix and every path below it. */
export function prefixVariants(prefix: Pattern, { mount }: VariantOptions): Variant[] {
  const rest = prefix.rest?.decoded ? prefix.rest : null;
  return combinations(prefix).map((own) => ({
    segments: withExtensions([...mount, ...own], true),
    rest,
    ends: rest ? End.Any : endsBeforeRest(prefix, own),
  }));
}

/**
 * Expands a `use()` prefix into variants, each matching the prefix and the paths below it. A final `(a|b)` segment also
 * accepts a file extension, but only where the path ends: `use('/(a|b)')` runs for `/a.html`, not `/a.html/x`.
 */
export function useVariants(prefix: Pattern, { mount }: VariantOptions): Variant[] {
  const rest = prefix.rest?.decoded ? prefix.rest : null;
  const variants = combinations(prefix).flatMap((own) => {
    const segments = [...mount, ...own];
    const under = { segments: withExtensions(segments, false), rest, ends: End.Any };
    // The route `/(a|b)` also matches `/a.html`, so `use('/(a|b)')` must run for that path too.
    const last = own.at(-1);
    return last?.kind === 'choice' && last.takesExtension
      ? [under, { segments, rest, ends: End.OptionalSlash }]
      : [under];
  });
  // The copy has no spare room.
  return variants.slice();
}

/**
 * For a pattern that ends in `*`, returns whether more segments may follow those in `present`. They may not if an
 * optional capture right before the `*` is left out: in `/:lang?/*`, the `en` of `/en` must go to `lang`, not to `*`.
 */
function endsBeforeRest(pattern: Pattern, present: readonly Segment[]): End {
  const lastRequired = pattern.segments.findLastIndex((segment) => !isOptional(segment));
  return pattern.segments.slice(lastRequired + 1).every((segment) => present.includes(segment))
    ? End.Any
    : End.OptionalSlash;
}

export function isOptional(segment: Segment | undefined): boolean {
  return segment?.kind === 'capture' && segment.optional !== 'no';
}

/** Lists the segments for each combination of optional captures. `/:a?/:b?` returns `/:a/:b`, then `/:a`, then `/`. */
function combinations({ text, segments }: Pattern): (readonly Segment[])[] {
  if (!segments.some(isOptional)) return [segments];
  const found: Segment[][] = [];
  const extend = (present: Segment[], from: number): void => {
    const at = segments.findIndex((segment, index) => index >= from && isOptional(segment));
    const optional = segments[at];
    if (optional?.kind !== 'capture') {
      if (found.push([...present, ...segments.slice(from)]) <= MAX_COMBINATIONS) return;
      throw new PatternError(
        text,
        text.lastIndexOf('?'),
        `the optionals make over ${MAX_COMBINATIONS} combinations. Split the route in two`,
      );
    }
    extend([...present, ...segments.slice(from, at + 1)], at + 1);
    // Now leave this capture out. The optional captures right after it are left out too, so `/:a?/:b?` never fills only
    // `b`. The exception, as in Express 4, is `:a(\d+)?`: a value that its constraint rejects may go to `b`.
    let next = at + 1;
    if (optional.optional === 'onward' || !optional.constraint) while (isOptional(segments[next])) next++;
    extend([...present, ...segments.slice(from, at)], next);
  };
  extend([], 0);
  return found;
}
