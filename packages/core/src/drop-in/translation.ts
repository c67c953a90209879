// The drop-in `Router` has the host's own library, path-to-regexp, parse a pattern. This turns its tokens into variants
// for our index. Where they cannot be exact, the library's matcher makes the final decision.

import { parsePattern } from '../matcher/pattern/parse.js';
import type { Part, Segment } from '../matcher/pattern/syntax.js';
import { End, type PathMatcher, routeVariants, type Variant } from '../matcher/pattern/variants.js';
import type { PatternSpec } from '../router/table/entry.js';

/** The tokens of path-to-regexp 8. `unknown` is ours, for a rest that they cannot express, such as a RegExp. */
export type Token =
  | { readonly type: 'text'; readonly value: string }
  | { readonly type: 'param' | 'wildcard'; readonly name: string }
  | { readonly type: 'group'; readonly tokens: readonly Token[] }
  | { readonly type: 'unknown' };

export const SLASH: Token = { type: 'text', value: '/' };
export const UNKNOWN: readonly Token[] = [{ type: 'unknown' }];

export interface HostPattern {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly matchPath: PathMatcher;
  /** Whether the path may go on after the pattern. */
  readonly isPrefix: boolean;
  /** Whether `/a` fails to match `/a/`. */
  readonly isStrict: boolean;
  /**
   * True if `matchPath` does just what the index would do with `tokens`: it ignores case, and captures only the `param`
   * tokens. The index may then match without calling it.
   */
  readonly isUsual: boolean;
}

type Flat = Exclude<Token, { type: 'group' }>;

const ORDINARY_NAME = /^(?!__proto__$)[A-Za-z_$][\w$]*$/;

export function hostPattern(pattern: HostPattern): PatternSpec {
  const { text, matchPath } = pattern;
  const choices = flatten(pattern.tokens).map((tokens) => toVariant(tokens, pattern));
  const isExact = pattern.isUsual && choices.every(({ variant, isWhole }) => isWhole && hasOrdinaryNames(variant));
  const variants = choices.map(({ variant }) => (isExact ? variant : { ...variant, matchPath }));
  const listed = choices.map((choice) => choice.listed);
  const listedVariants = isExact ? variants : listed.every((variant) => variant !== null) ? listed : null;
  return { text, parsed: null, matchPath, variants, listedVariants };
}

/**
 * Parses a pattern in an older syntax, such as Express 4's, as a truecast pattern, to show it in `routes()` and the
 * OpenAPI document. Null if it does not parse, or has a `+` or `{`, which mean something else in truecast.
 */
export function listedVariantsOf(text: string, strict: boolean): Variant[] | null {
  if (/[+{]/.test(text.replace(/\(.*?\)/g, ''))) return null;
  try {
    return routeVariants(parsePattern(text), { strict, index: false, mount: [] });
  } catch {
    return null;
  }
}

/** Spells out optional groups: `/a{/b}` becomes `/a/b` and `/a`, in that order. */
function flatten(tokens: readonly Token[]): Flat[][] {
  let lists: Flat[][] = [[]];
  for (const token of tokens) {
    const choices = token.type === 'group' ? [...flatten(token.tokens), []] : [[token]];
    lists = lists.flatMap((list) => choices.map((choice) => [...list, ...choice]));
  }
  return lists;
}

function toVariant(
  tokens: readonly Flat[],
  { isPrefix, isStrict }: HostPattern,
): { variant: Variant; listed: Variant | null; isWhole: boolean } {
  const [before = [], ...pieces] = splitAtSlashes(tokens);
  const last = pieces.at(-1);
  const endsInSlash = last?.length === 0 && !isPrefix;
  const rest = last?.length === 1 && last[0]?.type === 'wildcard' ? { name: last[0].name, decoded: true } : null;
  const read = before.length > 0 ? [null] : (endsInSlash || rest ? pieces.slice(0, -1) : pieces).map(segmentOf);
  const ends = rest
    ? End.More
    : isPrefix
      ? End.Any
      : endsInSlash
        ? End.Slash
        : isStrict
          ? End.NoSlash
          : End.OptionalSlash;

  const unsure = read.findIndex((segment) => !segment || segment.kind === 'mixed');
  const known = read.filter((segment) => segment !== null);
  const segments = known.slice(0, unsure < 0 ? undefined : unsure);
  return {
    variant: unsure < 0 ? { segments, ends, rest: null } : { segments, ends: End.Any, rest: null, isApproximate: true },
    listed: read.includes(null) ? null : { segments: known, ends, rest },
    isWhole: unsure < 0 && !rest,
  };
}

function splitAtSlashes(tokens: readonly Flat[]): Flat[][] {
  const pieces: Flat[][] = [[]];
  for (const token of tokens) {
    if (token.type !== 'text') pieces.at(-1)?.push(token);
    for (const [at, value] of token.type === 'text' ? token.value.split('/').entries() : []) {
      if (at > 0) pieces.push([]);
      const piece = pieces.at(-1) ?? [];
      const previous = piece.at(-1);
      if (previous?.type === 'text') piece[piece.length - 1] = { type: 'text', value: previous.value + value };
      else if (value !== '') piece.push({ type: 'text', value });
    }
  }
  return pieces;
}

function segmentOf(piece: readonly Flat[]): Segment | null {
  const parts: Part[] = [];
  for (const token of piece) {
    if (token.type === 'text') parts.push({ kind: 'literal', text: token.value });
    else if (token.type === 'param')
      parts.push({ kind: 'capture', name: token.name, constraint: null, optional: 'no' });
    else return null;
  }
  return parts.length > 1 ? { kind: 'mixed', parts } : (parts[0] ?? null);
}

function hasOrdinaryNames({ segments }: Variant): boolean {
  const names = segments.flatMap((segment) => (segment.kind === 'capture' ? segment.name : []));
  return new Set(names).size === names.length && names.every((name) => ORDINARY_NAME.test(name));
}
