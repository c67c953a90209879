import {
  groupNames,
  hostPattern,
  isRegExp,
  listedVariantsOf,
  once,
  type PathMatcher,
  type PatternSpec,
  type Token,
} from '@truecast/core/drop-in';
import { oldTokens } from './old-syntax.js';
import type { Version } from './versions.js';

export interface PatternOptions {
  readonly sensitive: boolean;
  readonly strict: boolean;
  /** False for the prefix of a `use`. */
  readonly end: boolean;
}

export type Key = { name: string | number };
type Params = Record<string, string>;
type MarkedMatcher = PathMatcher & { hasNullPrototype?: boolean | undefined };

const UNKNOWN: readonly Token[] = [{ type: 'unknown' }];

// Both versions of path-to-regexp are loaded on first use, so an app with no `Router` does not pay for them.
const version8 = once((): typeof import('path-to-regexp') => require('path-to-regexp'));
export const pathToRegexpV0 = once((): ((path: unknown, keys: Key[], options: PatternOptions) => RegExp) =>
  require('path-to-regexp-v0'),
);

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
  const pattern = (
    text: unknown,
    tokens: readonly Token[],
    matchPath: MarkedMatcher,
    isUsual: boolean,
  ): PatternSpec => {
    const checked: MarkedMatcher = options.end ? matchPath : atBoundary(matchPath, boundaries);
    checked.hasNullPrototype = matchPath.hasNullPrototype;
    const isPrefix = !options.end;
    return hostPattern({
      text: String(text),
      tokens,
      matchPath: checked,
      isPrefix,
      isStrict: options.strict,
      // `use('')` consumes a trailing slash, which only the library's matcher gets right.
      isUsual: isUsual && !options.sensitive && (options.end || tokens.length > 0),
    });
  };
  if (path === '/' && !options.end) {
    return [
      hostPattern({
        text: path,
        tokens: [],
        matchPath: () => ({ captures: {}, length: 0 }),
        isPrefix: true,
        isStrict: false,
        isUsual: true,
      }),
    ];
  }

  const readAsExpress4 = (given: unknown): PatternSpec[] => {
    const whole = express4Matcher(given, options);
    const isArray = Array.isArray(given);
    return [given].flat(Infinity).map((one) => {
      const own = isArray ? express4Matcher(one, options) : whole;
      // Express 4 joins an array of paths into one RegExp, and numbers the groups across all of them. So `own` decides
      // whether this path matches, and the joined `whole` gives the captures.
      const matchPath: PathMatcher = isArray && !isRegExp(one) ? (text) => own(text) && whole(text) : whole;
      if (typeof one !== 'string') return pattern(one, UNKNOWN, matchPath, false);
      const tokens = oldTokens(one, options.strict);
      const isWhole = !isArray && tokens.every(({ type }) => type === 'text' || type === 'param');
      const read = pattern(one, tokens, matchPath, isWhole);
      return read.listedVariants && !one.includes('*')
        ? read
        : { ...read, listedVariants: options.end ? listedVariantsOf(one, options.strict) : null };
    });
  };
  const readAsExpress5 = (one: unknown): PatternSpec[] => {
    if (isRegExp(one)) return [pattern(one, UNKNOWN, regExpMatcher(one, groupNames(one), false), false)];
    const text = options.strict || one === '/' ? (one as string) : String(one).replace(/\/+$/, '');
    const match = version8().match(text, {
      sensitive: options.sensitive,
      end: options.end,
      trailing: !options.strict,
      decode,
    });
    const matchPath: MarkedMatcher = (requestPath) => {
      const found = match(requestPath);
      return found ? { captures: found.params as Params, length: found.path.length } : null;
    };
    matchPath.hasNullPrototype = true;
    return [pattern(one, version8().parse(text).tokens, matchPath, true)];
  };

  if (syntax === 'express4')
    return firstThatParses(
      () => readAsExpress4(path),
      () => [path].flat(Infinity).flatMap(readAsExpress5),
    );
  return [path].flat(Infinity).flatMap((one) =>
    firstThatParses(
      () => readAsExpress5(one),
      () => readAsExpress4(one),
    ),
  );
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

function express4Matcher(path: unknown, options: PatternOptions): PathMatcher {
  const keys: Key[] = [];
  const regexp = pathToRegexpV0()(path, keys, options);
  return regExpMatcher(
    regexp,
    keys.map(({ name }) => `${name}`),
    true,
  );
}

/** With `keepsAbsent`, as in Express 4, an optional group that did not match still gets a key, set to undefined. */
function regExpMatcher(regexp: RegExp, names: readonly string[], keepsAbsent: boolean): PathMatcher {
  return (path) => {
    regexp.lastIndex = 0;
    const match = regexp.exec(path);
    if (!match) return null;
    const captures: Record<string, string | undefined> = {};
    for (let at = 1; at < match.length; at++) {
      const name = names[at - 1] as string;
      const value = match[at];
      if (value !== undefined) captures[name] = decode(value);
      else if (keepsAbsent && !Object.hasOwn(captures, name)) captures[name] = undefined;
    }
    return { captures: captures as Params, length: path.startsWith(match[0]) ? match[0].length : -1 };
  };
}

/**
 * Makes a `use` prefix report the length -1 if it ends inside a segment, as `/^\/api/` does in `/apiary`. Express then
 * runs the layer's `param` callbacks, but not its middleware.
 */
function atBoundary(matchPath: PathMatcher, boundaries: string): PathMatcher {
  return (path) => {
    const found = matchPath(path);
    if (!found || found.length <= 0 || found.length === path.length) return found;
    return boundaries.includes(path.charAt(found.length)) ? found : { ...found, length: -1 };
  };
}

function decode(value: string): string {
  try {
    return value.includes('%') ? decodeURIComponent(value) : value;
  } catch (error) {
    throw Object.assign(error as Error, { message: `Failed to decode param '${value}'`, status: 400, statusCode: 400 });
  }
}
