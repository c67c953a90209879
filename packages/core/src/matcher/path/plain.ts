/**
 * Matches a URL whose path is visible ASCII and has none of these: `%`, a backslash, `//`, a `.` or `..` segment. The
 * query must have no `#` or white space, because Express and Koa switch to another URL parser when they see one.
 */
const PLAIN = /^(?=\/)(?:\/(?!\.\.?(?:[/?]|$))[!"$&-.0->@-[\]-~]+)*\/?(?:\?[!"$-~]*)?$/;
const SAFE_WITHOUT_DECODING = /^(?:\/(?!\.\.?(?:[/?#]|$))[ !"$&-.0->@-[\]-~]*)+(?:[?#]|$)/;

/**
 * Whether a request target (`req.url`) is "plain", as `/users/7?tab=a` is and `/users/%37` and `/a//b` are not.
 * Express, Koa and file servers all split a plain path into the same segments, and can disagree only about case.
 */
export function isPlain(target: string): boolean {
  return PLAIN.test(target);
}

/**
 * Whether what is left of a plain URL without a mount's prefix is sure to be plain too. On Express 4, a RegExp prefix
 * may end before a dot, so that `/a./admin` leaves `/./admin`.
 */
export function staysPlain(rest: string): boolean {
  return rest[0] === '/' && rest[1] !== '.';
}

/** Whether the URL's path has nothing that `readPath` would decode (`%20`) or reject (`/../`). */
export function isSafeWithoutDecoding(target: string): boolean {
  return SAFE_WITHOUT_DECODING.test(target);
}

/** Removes the query and the fragment: `/users?page=2` becomes `/users`. */
export function withoutQuery(target: string): string {
  const end = target.search(/[?#]/);
  return end < 0 ? target : target.slice(0, end);
}

/** Returns the `http://host` part of an absolute URL, without checking that it is valid. Returns `''` for `/users`. */
export function originOf(target: string): string {
  return /^[^/?]*:\/\/[^/?]*/.exec(target)?.[0] ?? '';
}

/** Returns the length of the first `count` segments: 4 for `/api/users` and a count of 1. */
export function lengthOfSegments(path: string, count: number): number {
  let at = 0;
  for (let left = count; left > 0; left--) {
    at = path.indexOf('/', at + 1);
    if (at < 0) return path.length;
  }
  return at;
}

/** Removes a mount path of `length` characters: `/api/users` and 4 return `/users`. The result starts with a slash. */
export function stripMountPath(path: string, length: number): string {
  return path[length] === '/' ? path.slice(length) : `/${path.slice(length)}`;
}

/**
 * Returns the first `count` segments of a URL: `/api` for `/api/users` and 1. As in Express, a slash that ends the path
 * is included, so `/api/` and 1 return `/api/`.
 */
export function firstSegments(target: string, count: number): string {
  if (count === 0) return '';
  const query = target.indexOf('?');
  const end = query < 0 ? target.length : query;
  const length = lengthOfSegments(target, count);
  return target.slice(0, length + 1 < end ? length : end);
}

/** Puts a mount path back on a URL, as the parent router sees it: `/api` and `/users?a=1` return `/api/users?a=1`. */
export function prependMountPath(mountPath: string, target: string): string {
  const origin = originOf(target);
  const rest = target.slice(origin.length);
  const isRoot = mountPath !== '' && (rest === '/' || rest.startsWith('/?'));
  return origin + (isRoot ? mountPath + rest.slice(1) : mountPath.replace(/\/$/, '') + rest);
}
