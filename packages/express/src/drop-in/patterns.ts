import {
  groupNames,
  hostPattern,
  isRegExp,
  listedVariantsOf,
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
type MarkedDecide = PathMatcher & { isBare?: boolean | undefined };

const UNKNOWN: readonly Token[] = [{ type: 'unknown' }];

// Both are loaded on first use, so that an app with no `Router` does not wait for them.
const version8 = (): typeof import('path-to-regexp') => require('path-to-regexp');
export const version0 = (): ((path: unknown, keys: Key[], options: PatternOptions) => RegExp) =>
  require('path-to-regexp-v0');

/** Whether Express would give the form's captures in an object with no prototype. */
export function hasBareParams({ matchPath }: PatternSpec): boolean {
  return (matchPath as MarkedDecide | null)?.isBare === true;
}

/** Reads a layer's path in one syntax or, if that refuses it, in the other. Throws what the first did if both refuse. */
export function readPath(
  path: unknown,
  options: PatternOptions,
  syntax: Version['syntax'],
  boundaries: string,
): PatternSpec[] {
  const pattern = (text: unknown, tokens: readonly Token[], matchPath: MarkedDecide, isUsual: boolean): PatternSpec => {
    const checked: MarkedDecide = options.end ? matchPath : atBoundary(matchPath, boundaries);
    checked.isBare = matchPath.isBare;
    const isPrefix = !options.end;
    return hostPattern({
      text: String(text),
      tokens,
      matchPath: checked,
      isPrefix,
      isStrict: options.strict,
      // An empty prefix still takes a slash at the end of the path.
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

  const readOld = (given: unknown): PatternSpec[] => {
    const whole = oldDecide(given, options);
    const isArray = Array.isArray(given);
    return [given].flat(Infinity).map((one) => {
      const own = isArray ? oldDecide(one, options) : whole;
      // Express 4 joins an array into one expression, which numbers the groups through, and sets its own flags.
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
  const readNew = (one: unknown): PatternSpec[] => {
    if (isRegExp(one)) return [pattern(one, UNKNOWN, regExpDecide(one, groupNames(one), false), false)];
    const text = options.strict || one === '/' ? (one as string) : String(one).replace(/\/+$/, '');
    const match = version8().match(text, {
      sensitive: options.sensitive,
      end: options.end,
      trailing: !options.strict,
      decode,
    });
    const matchPath: MarkedDecide = (sent) => {
      const found = match(sent);
      return found ? { captures: found.params as Params, length: found.path.length } : null;
    };
    matchPath.isBare = true;
    return [pattern(one, version8().parse(text).tokens, matchPath, true)];
  };

  if (syntax === 'express4')
    return firstThatParses(
      () => readOld(path),
      () => [path].flat(Infinity).flatMap(readNew),
    );
  return [path].flat(Infinity).flatMap((one) =>
    firstThatParses(
      () => readNew(one),
      () => readOld(one),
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

function oldDecide(path: unknown, options: PatternOptions): PathMatcher {
  const keys: Key[] = [];
  const regexp = version0()(path, keys, options);
  return regExpDecide(
    regexp,
    keys.map(({ name }) => `${name}`),
    true,
  );
}

/** Express 4 also gives a key to a group that took no part. */
function regExpDecide(regexp: RegExp, names: readonly string[], keepsAbsent: boolean): PathMatcher {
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

/** A prefix has to match from the start, up to where a segment ends. Express finds that out after the `param` callbacks. */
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
