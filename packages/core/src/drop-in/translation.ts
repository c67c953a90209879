// Says in our terms what it can of a pattern that a host's library has read. That library keeps the last word.

import type { Part, Segment } from '../matcher/pattern/syntax.js';
import { End, type PathMatcher, type Variant } from '../matcher/pattern/variants.js';

/** As path-to-regexp 8 has them. `unknown` stands for a stretch that they cannot express, and for all after it. */
export type Token =
  | { readonly type: 'text'; readonly value: string }
  | { readonly type: 'param' | 'wildcard'; readonly name: string }
  | { readonly type: 'group'; readonly tokens: readonly Token[] }
  | { readonly type: 'unknown' };

export interface ForeignPattern {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly matchPath: PathMatcher;
  /** Whether the path may go on after the pattern. */
  readonly isPrefix: boolean;
  /** Whether a trailing slash that the pattern lacks stops a match. */
  readonly isStrict: boolean;
  /** Whether `decide` ignores case, and gives a capture for each `param` token that is present and no other. */
  readonly isUsual: boolean;
}

export interface Translation {
  /** Between them they take every path of the pattern. */
  readonly variants: readonly Variant[];
  /** The pattern's forms with all their segments, or null if the tokens do not tell. */
  readonly listedVariants: readonly Variant[] | null;
}

type Flat = Exclude<Token, { type: 'group' }>;

const ORDINARY_NAME = /^(?!__proto__$)[A-Za-z_$][\w$]*$/;

export function translate(pattern: ForeignPattern): Translation {
  const patterns = flatten(pattern.tokens).map((tokens) => formOf(tokens, pattern));
  const isExact = pattern.isUsual && patterns.every(({ variant, isWhole }) => isWhole && hasOrdinaryNames(variant));
  const listedVariants = patterns.map((pattern) => pattern.listedVariants);
  return {
    variants: patterns.map(({ variant }) => (isExact ? variant : { ...variant, matchPath: pattern.matchPath })),
    listedVariants: listedVariants.every((variant) => variant !== null) ? listedVariants : null,
  };
}

/** Every choice of the optional groups, those that have a group before those that lack it. */
function flatten(tokens: readonly Token[]): Flat[][] {
  let rows: Flat[][] = [[]];
  for (const token of tokens) {
    const choices = token.type === 'group' ? [...flatten(token.tokens), []] : [[token]];
    rows = rows.flatMap((row) => choices.map((choice) => [...row, ...choice]));
  }
  return rows;
}

function formOf(
  tokens: readonly Flat[],
  { isPrefix, isStrict }: ForeignPattern,
): { variant: Variant; listedVariants: Variant | null; isWhole: boolean } {
  const [before = [], ...pieces] = splitAtSlashes(tokens);
  const last = pieces.at(-1);
  const endsInSlash = last?.length === 0 && !isPrefix;
  const rest = last?.length === 1 && last[0]?.type === 'wildcard' ? { name: last[0].name, decoded: true } : null;
  const read = before.length > 0 ? [null] : (endsInSlash || rest ? pieces.slice(0, -1) : pieces).map(segmentOf);
  const ends = rest ? End.More : isPrefix ? End.Any : endsInSlash ? End.Slash : isStrict ? End.Bare : End.Ended;

  const unsure = read.findIndex((segment) => !segment || segment.kind === 'mixed');
  const segments = read.slice(0, unsure < 0 ? undefined : unsure) as Segment[];
  return {
    variant: unsure < 0 ? { segments, ends, rest: null } : { segments, ends: End.Any, rest: null, isLoose: true },
    listedVariants: read.includes(null) ? null : { segments: read as Segment[], ends, rest },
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
