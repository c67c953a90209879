/**
 * Visible ASCII with no escape, backslash, dot step or doubled slash, up to the query. A host parses the whole target
 * another way once it has a `#` or white space, so the query has none either.
 */
const PLAIN = /^(?=\/)(?:\/(?!\.\.?(?:[/?]|$))[!"$&-.0->@-[\]-~]+)*\/?(?:\?[!"$-~]*)?$/;
const SAFE_WITHOUT_DECODING = /^(?:\/(?!\.\.?(?:[/?#]|$))[ !"$&-.0->@-[\]-~]*)+(?:[?#]|$)/;
const MAY_NEED_CHECKING = /[^ -$&-[\]-~]|\/\./;

/** Whether every reader, the host included, splits the target's path alike. Only its case can then be read widely. */
export function isPlain(target: string): boolean {
  return PLAIN.test(target);
}

/** Whether `readPath` would neither decode nor refuse any of the target's path. */
export function isSafeWithoutDecoding(target: string): boolean {
  // Most misses have none of these even in their query, which is quicker to rule out than the path is to parse.
  return !MAY_NEED_CHECKING.test(target) || SAFE_WITHOUT_DECODING.test(target);
}

/** A target that begins with a slash, without its query and fragment. */
export function pathOf(target: string): string {
  const end = target.search(/[?#]/);
  return end < 0 ? target : target.slice(0, end);
}

/** What a lenient reader takes for the scheme and host of a target, whether or not they are valid. */
export function originOf(target: string): string {
  return /^[^/?]*:\/\/[^/?]*/.exec(target)?.[0] ?? '';
}

/** The offset in a path at which its first few segments end. */
export function lengthOfSegments(path: string, count: number): number {
  let at = 0;
  for (let left = count; left > 0; left--) {
    at = path.indexOf('/', at + 1);
    if (at < 0) return path.length;
  }
  return at;
}

/** What is left of a path below a mount that takes `length` characters of it. */
export function restOf(path: string, length: number): string {
  return path[length] === '/' ? path.slice(length) : `/${path.slice(length)}`;
}

/** The first few segments of a target. As in Express, a slash that ends the path goes with them. */
export function firstSegments(target: string, count: number): string {
  if (count === 0) return '';
  const query = target.indexOf('?');
  const end = query < 0 ? target.length : query;
  const length = lengthOfSegments(target, count);
  return target.slice(0, length + 1 < end ? length : end);
}

/** The target that a router sees, where one that is mounted in it sees `target` with `taken` cut off the path. */
export function underPrefix(mountPath: string, target: string): string {
  const origin = originOf(target);
  const rest = target.slice(origin.length);
  const isRoot = mountPath !== '' && (rest === '/' || rest.startsWith('/?'));
  return origin + (isRoot ? mountPath + rest.slice(1) : mountPath.replace(/\/$/, '') + rest);
}
