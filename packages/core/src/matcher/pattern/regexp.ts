import type { PathMatcher } from './variants.js';

/** An escape, a class, or the opening of a group that captures, with its name if it has one. */
const OPENING = /\\.|\[(?:\\.|[^\]\\])*\]|(\()(?:\?<([^=!][^>]*)>|(?!\?))/gs;

/** The names of a RegExp's groups, in order. Those that have none are numbered from 0, as in Express. */
export function groupNames({ source }: RegExp): string[] {
  let unnamed = 0;
  return [...source.matchAll(OPENING)].filter(([, opens]) => opens).map(([, , name]) => name ?? `${unnamed++}`);
}

/** Tries a RegExp on a path. As a prefix, it has to match from the start up to the end of a segment. */
export function regExpMatcher(given: RegExp, isPrefix: boolean, decode: (text: string) => string): PathMatcher {
  // With these flags, one request's match would move where the next one's begins.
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

/** Also knows one from another realm, such as jest's. */
export function isRegExp(value: unknown): value is RegExp {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object RegExp]';
}
