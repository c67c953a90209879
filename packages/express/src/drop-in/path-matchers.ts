// Tests a path against a layer's pattern with the host's own library, path-to-regexp.

import type { PathMatcher } from '@truecast/core/drop-in';
import { once } from '@truecast/core/host';

export interface PatternOptions {
  readonly sensitive: boolean;
  readonly strict: boolean;
  /** False for the prefix of a `use`. */
  readonly end: boolean;
}

export type Key = { name: string | number };
type Params = Record<string, string>;

/** A pattern of plain text and whole `:name` segments. Neither version of the library can fail to compile one. */
const SIMPLE_PATTERN = /^(?:\/(?:[\w.-]*|:[A-Za-z_]\w*))+$/;

// Both versions of path-to-regexp are loaded on first use, so an app with no `Router` does not pay for them.
export const version8 = once((): typeof import('path-to-regexp') => require('path-to-regexp'));
export const pathToRegexpV0 = once((): ((path: unknown, keys: Key[], options: PatternOptions) => RegExp) =>
  require('path-to-regexp-v0'),
);

/**
 * Puts off compiling a simple pattern, which the index matches by itself unless the path has an escape or the like.
 * That saves 6% of what a small `Router` holds. Any other pattern is compiled now, so that a mistake throws now.
 */
export function compiledOnUse<Path>(
  path: Path,
  options: PatternOptions,
  compile: (path: Path, options: PatternOptions) => PathMatcher,
): PathMatcher {
  if (typeof path !== 'string' || !SIMPLE_PATTERN.test(path)) return compile(path, options);
  let matchPath: PathMatcher | undefined;
  return (requestPath) => {
    matchPath ??= compile(path, options);
    return matchPath(requestPath);
  };
}

export function express5Matcher(path: string, { sensitive, strict, end }: PatternOptions): PathMatcher {
  const match = version8().match(path, { sensitive, end, trailing: !strict, decode });
  return (requestPath) => {
    const found = match(requestPath);
    return found ? { captures: found.params as Params, length: found.path.length } : null;
  };
}

export function express4Matcher(path: unknown, options: PatternOptions): PathMatcher {
  const keys: Key[] = [];
  const regexp = pathToRegexpV0()(path, keys, options);
  return regExpMatcher(
    regexp,
    keys.map(({ name }) => `${name}`),
    true,
  );
}

/** With `keepsAbsent`, as in Express 4, an optional group that did not match still gets a key, set to undefined. */
export function regExpMatcher(regexp: RegExp, names: readonly string[], keepsAbsent: boolean): PathMatcher {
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
export function atBoundary(matchPath: PathMatcher, { end }: PatternOptions, boundaries: string): PathMatcher {
  if (end) return matchPath;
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
