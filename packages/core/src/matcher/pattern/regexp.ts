import type { PathMatcher } from './variants.js';

/**
 * Finds the `(` or `(?<name>` that opens each capturing group in a RegExp's source. It also consumes escapes and
 * character classes, so that the `(` in `\(` or `[(]` is not mistaken for a group.
 */
const OPENING = /\\.|\[(?:\\.|[^\]\\])*\]|(\()(?:\?<([^=!][^>]*)>|(?!\?))/gs;

/** Returns the names of a RegExp's capturing groups, in order. Unnamed groups are numbered from 0, as in Express. */
export function groupNames({ source }: RegExp): string[] {
  let unnamed = 0;
  return [...source.matchAll(OPENING)].filter(([, opens]) => opens).map(([, , name]) => name ?? `${unnamed++}`);
}

/**
 * Creates the matcher for a path given as a RegExp. With `isPrefix`, the match must begin at the start of the path and
 * stop at the end of a segment: `/^\/api/` then matches `/api/users` but not `/apiary`.
 */
export function regExpMatcher(given: RegExp, isPrefix: boolean, decode: (text: string) => string): PathMatcher {
  // Drop the `g` and `y` flags. With them, `lastIndex` would carry over from one request to the next.
  const regexp = new RegExp(given.source, given.flags.replace(/[gy]/g, ''));
  const names = groupNames(regexp);
  return (path) => {
    const match = regexp.exec(path);
    if (!match) return null;
    const length = match[0].replace(/\/$/, '').length;
    if (isPrefix && (match.index > 0 || (length < path.length && path[length] !== '/'))) return null;
    const values = names.flatMap((name, at) =>
      match[at + 1] === undefined ? [] : [[name, decode(match[at + 1] ?? '')]],
    );
    return { captures: Object.fromEntries(values), length };
  };
}
