import { PatternError } from './pattern-error.js';
import { type Pattern, type Rest, type Segment, withExtensions } from './syntax.js';

const MAX_COMBINATIONS = 256;

/** How a path goes on after some of its segments. These are bits, so that a variant can accept several. */
// biome-ignore lint/suspicious/noConstEnum: the matcher's inner loop needs these as plain numbers
export const enum End {
  Bare = 1,
  Slash = 2,
  More = 4,
  Ended = Bare | Slash,
  Any = Ended | More,
}

/** One form of a pattern, with its optionals decided and its index file spelt out. */
export interface Variant {
  readonly segments: readonly Segment[];
  readonly ends: End;
  /** Where what follows the segments is captured, if anywhere. */
  readonly rest: Rest | null;
  /** Has the last word on a path that the segments take, for a pattern that they cannot express. */
  readonly matchPath?: PathMatcher;
  /** Whether `decide` also refuses ordinary paths that the segments take. */
  readonly isLoose?: boolean;
}

/** The variant that takes every path. */
export const ANY_PATH: Variant = { segments: [], ends: End.Any, rest: null };

/** Tries a path as it was sent. `length` is how much of it a prefix took, or -1 if that is not its start. */
export type PathMatcher = (path: string) => { captures: Record<string, string>; length: number } | null;

export interface VariantOptions {
  readonly strict: boolean;
  readonly index: string | false;
  /** The segments of the router's `prefix` option, which stand before every pattern. */
  readonly mount: readonly Segment[];
}

/** The forms of a route's pattern, the preferred one first. */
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
      const ends = isRoot ? End.Ended : needsSlash ? End.Slash : strict ? End.Bare : End.Ended;
      variants.push({ segments, rest, ends });
    }
    if (directory && index !== false) {
      variants.push({
        segments: [...segments, { kind: 'literal', text: index }],
        rest,
        ends: strict ? End.Bare : End.Ended,
      });
    }
  }
  return variants.slice();
}

/** The forms of a group's prefix, which covers all below it however it ends. */
export function prefixVariants(prefix: Pattern, { mount }: VariantOptions): Variant[] {
  const rest = prefix.rest?.decoded ? prefix.rest : null;
  return combinations(prefix).map((own) => ({
    segments: withExtensions([...mount, ...own], true),
    rest,
    ends: rest ? End.Any : endsBeforeRest(prefix, own),
  }));
}

/** The forms of a prefix given to `use`, which are read as narrowly as a route's. */
export function useVariants(prefix: Pattern, { mount }: VariantOptions): Variant[] {
  const rest = prefix.rest?.decoded ? prefix.rest : null;
  return combinations(prefix).flatMap((own) => {
    const segments = [...mount, ...own];
    const under = { segments: withExtensions(segments, false), rest, ends: End.Any };
    // The route `/(a|b)` takes `/a.html`, which must then have passed the same prefix.
    const last = own.at(-1);
    return last?.kind === 'choice' && last.takesExtension ? [under, { segments, rest, ends: End.Ended }] : [under];
  });
}

/** Just before a closing `*`, an optional is absent only when the path has ended. */
function endsBeforeRest(pattern: Pattern, present: readonly Segment[]): End {
  const lastRequired = pattern.segments.findLastIndex((segment) => !isOptional(segment));
  return pattern.segments.slice(lastRequired + 1).every((segment) => present.includes(segment)) ? End.Any : End.Ended;
}

export function isOptional(segment: Segment | undefined): boolean {
  return segment?.kind === 'capture' && segment.optional !== 'no';
}

/** Every choice of which optionals are present, those that fill from the left first. */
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
    // As in Express 4, a value that `:id(\d+)?` refuses may go to the next optional. Otherwise a gap ends the run.
    let next = at + 1;
    if (optional.optional === 'onward' || !optional.constraint) while (isOptional(segments[next])) next++;
    extend([...present, ...segments.slice(from, at)], next);
  };
  extend([], 0);
  return found;
}
