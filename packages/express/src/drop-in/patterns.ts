import { isRegExp } from 'node:util/types';
import {
  groupNames,
  hostPattern,
  listedVariantsOf,
  type PathMatcher,
  type PatternSpec,
  type Token,
  UNKNOWN,
} from '@truecast/core/drop-in';
import { oldTokens } from './old-syntax.js';
import {
  atBoundary,
  compiledOnUse,
  express4Matcher,
  express5Matcher,
  type PatternOptions,
  regExpMatcher,
  version8,
} from './path-matchers.js';
import type { Version } from './versions.js';

type MarkedMatcher = PathMatcher & { hasNullPrototype?: boolean | undefined };

/** The pattern of a `use` that has no prefix. */
const EVERY_PATH = hostPattern({
  text: '/',
  tokens: [],
  matchPath: () => ({ captures: {}, length: 0 }),
  isPrefix: true,
  isStrict: false,
  isUsual: true,
});

/** Whether `req.params` has no prototype for this pattern, as is so in Express 5 for string patterns. */
export function hasNullPrototypeParams({ matchPath }: PatternSpec): boolean {
  return (matchPath as MarkedMatcher | null)?.hasNullPrototype === true;
}

/** Parses a path in the Express `syntax` given, or else in the other one. If both fail, throws the first error. */
export function parseLayerPath(
  path: unknown,
  options: PatternOptions,
  syntax: Version['syntax'],
  boundaries: string,
): PatternSpec[] {
  if (path === '/' && !options.end) return [EVERY_PATH];
  const asExpress4 = (given: unknown): PatternSpec[] => readAsExpress4(given, options, boundaries);
  const asExpress5 = (one: unknown): PatternSpec[] => [readAsExpress5(one, options, boundaries)];
  const paths = Array.isArray(path) ? path.flat(Infinity) : [path];
  if (syntax === 'express4')
    return firstThatParses(
      () => asExpress4(path),
      () => paths.flatMap(asExpress5),
    );
  return paths.flatMap((one) =>
    firstThatParses(
      () => asExpress5(one),
      () => asExpress4(one),
    ),
  );
}

function readAsExpress4(path: unknown, options: PatternOptions, boundaries: string): PatternSpec[] {
  const whole = compiledOnUse(path, options, express4Matcher);
  const isArray = Array.isArray(path);
  return [path].flat(Infinity).map((one) => {
    const own = isArray ? express4Matcher(one, options) : whole;
    // Express 4 joins an array of paths into one RegExp, and numbers the groups across all of them. So `own` decides
    // whether this path matches, and the joined `whole` gives the captures.
    const joined: PathMatcher = isArray && !isRegExp(one) ? (text) => own(text) && whole(text) : whole;
    const matchPath = atBoundary(joined, options, boundaries);
    if (typeof one !== 'string') return patternSpec(one, UNKNOWN, matchPath, options, false);
    const tokens = oldTokens(one, options.strict);
    const isWhole = !isArray && tokens.every(({ type }) => type === 'text' || type === 'param');
    const read = patternSpec(one, tokens, matchPath, options, isWhole);
    return read.listedVariants && !one.includes('*')
      ? read
      : { ...read, listedVariants: options.end ? listedVariantsOf(one, options.strict) : null };
  });
}

function readAsExpress5(path: unknown, options: PatternOptions, boundaries: string): PatternSpec {
  if (isRegExp(path)) {
    const matchPath = atBoundary(regExpMatcher(path, groupNames(path), false), options, boundaries);
    return patternSpec(path, UNKNOWN, matchPath, options, false);
  }
  const text = options.strict || path === '/' ? (path as string) : String(path).replace(/\/+$/, '');
  // The library's own RegExp ends a prefix only at a slash, so this needs no `atBoundary`.
  const matchPath: MarkedMatcher = compiledOnUse(text, options, express5Matcher);
  matchPath.hasNullPrototype = true;
  return patternSpec(path, version8().parse(text).tokens, matchPath, options, true);
}

function patternSpec(
  path: unknown,
  tokens: readonly Token[],
  matchPath: PathMatcher,
  { sensitive, strict, end }: PatternOptions,
  isUsual: boolean,
): PatternSpec {
  return hostPattern({
    text: String(path),
    tokens,
    matchPath,
    isPrefix: !end,
    isStrict: strict,
    // `use('')` consumes a trailing slash, which only the library's matcher gets right.
    isUsual: isUsual && !sensitive && (end || tokens.length > 0),
  });
}

function firstThatParses(first: () => PatternSpec[], second: () => PatternSpec[]): PatternSpec[] {
  try {
    return first();
  } catch (error) {
    try {
      return second();
    } catch {
      throw error;
    }
  }
}
