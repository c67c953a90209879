import type { PathMatcher } from './variants.js';

/**
 * Finds the `(` or `(?<name>` of each capturing group. Escapes and classes match too, so that `\(` and `[(]` are
 * skipped.
 */
const OPENING = /\\.|\[(?:\\.|[^\]\\])*\]|(\()(?:\?<([^=!][^>]*)>|(?!\?))/gs;

/** Returns the names of a RegExp's capturing groups, in order. Unnamed groups are numbered from 0, as in Express. */
export function groupNames({ source }: RegExp): string[] {
  let unnamed = 0;
  return [...source.matchAll(OPENING)].filter(([, opens]) => opens).map(([, , name]) => name ?? `${unnamed++}`);
}

/**
 * Creates the matcher for a RegExp route. With `isPrefix`, the match must start the path and end where a segment does.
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

/** Unlike `instanceof RegExp`, this also recognises a RegExp from another realm, such as jest's sandbox. */
export function isRegExp(value: unknown): value is RegExp {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object RegExp]';
}
