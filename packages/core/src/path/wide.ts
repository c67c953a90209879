import { NOT_ASCII } from './fold-case.js';
import type { Path } from './read.js';

const ODD_SEPARATOR = /%2f|%5c|\\|\/\//i;

/** Visible ASCII with no escape, backslash or doubled slash, up to the query. */
const PLAIN = /^(?=\/)(?:\/[!"$&-.0->@-[\]-~]+)*\/?(?:\?|$)/;

/** Whether every reader, the host included, splits the target's path alike. Only its case can then be read widely. */
export function isPlain(target: string): boolean {
  return PLAIN.test(target);
}

/** Whether the path is spelt in a way that another reader may take for a different path. */
export function isRespelt(path: Path): boolean {
  return path.overEscaped !== null || ODD_SEPARATOR.test(path.raw);
}

/**
 * What code behind the router may take the path for, case aside. Each reader splits it differently: a host's route at
 * real slashes only, a file server at `%2F` too, and one on Windows at backslashes as well.
 */
export function wideReadings(path: Path): Path[] {
  const text = path.segments.join('/');
  const splits: (readonly string[])[] = [path.segments];
  if (isRespelt(path)) splits.push(text.split('/'), text.split(/[/\\]/));
  // Some file systems also take the Kelvin sign for a k, and a letter followed by its accent for the accented letter.
  if (NOT_ASCII.test(text)) splits.push(text.toUpperCase().toLowerCase().normalize().split(/[/\\]/));
  return splits.map((segments) => ({ ...path, segments: segments.filter(Boolean), overEscaped: null }));
}

/** Whether two readings of a target name the same place, however each escapes it or writes its separators. */
export function isSamePlace(one: Path, other: Path): boolean {
  const place = (path: Path): string => path.segments.join('/').replaceAll('\\', '/').replace(/\/$/, '');
  return place(one) === place(other);
}
