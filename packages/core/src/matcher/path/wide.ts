import { NOT_ASCII } from './fold-case.js';
import type { Path } from './read.js';

const UNUSUAL_SEPARATOR = /%2f|%5c|\\|\/\//i;

/** Whether other code may read the path differently: it has `%2F`, a backslash, `//` or a needless escape. */
export function isAmbiguous(path: Path): boolean {
  return path.overEscaped !== null || UNUSUAL_SEPARATOR.test(path.raw);
}

/**
 * Returns the "wide readings" of a path: every way that later code may split it, so that a guard can check them all. An
 * Express route splits `/a%2Fb` only at real slashes, a file server at `%2F` too, and on Windows at backslashes.
 */
export function wideReadings(path: Path): Path[] {
  const text = path.segments.join('/');
  const splits = isAmbiguous(path) ? [path.segments, text.split('/'), text.split(/[/\\]/)] : [path.segments];
  return splits.map((segments) => pathFromSegments(segments, path.trailingSlash));
}

/**
 * Some file systems treat different Unicode spellings as one name: the Kelvin sign (U+212A) as `k`, and `e` plus a
 * combining accent as `é`. Returns the path respelt that way, in an array that is empty if the path is all ASCII.
 */
export function foldedReadings(path: Path): Path[] {
  const text = path.segments.join('/');
  if (!NOT_ASCII.test(text)) return [];
  return [pathFromSegments(text.toUpperCase().toLowerCase().normalize().split(/[/\\]/), path.trailingSlash)];
}

/**
 * For a path that the router rejects, such as `/a/../b`, returns what more lenient code may take it to mean: here
 * `/a/../b` itself and `/b`. Returns null if `..` climbs above the root, because the path could then lead anywhere.
 */
export function forgivingReadings(raw: string): Path[] | null {
  const decoded = raw.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
  );
  // Some code treats a NUL character as the end of the path, so try the path cut off there too.
  const splits = [decoded, decoded.split('\0')[0] ?? ''].flatMap((text) => [text.split('/'), text.split(/[/\\]/)]);
  const readings = [pathFromSegments(raw.split('/'), false)];
  for (const segments of splits) {
    const reached: string[] = [];
    for (const segment of segments) {
      if (segment === '..' && reached.pop() === undefined) return null;
      if (segment !== '..' && segment !== '.' && segment !== '') reached.push(segment);
    }
    readings.push(pathFromSegments(segments, false), pathFromSegments(reached, false));
  }
  return readings;
}

/** The decoded path in a form in which `/a%5Cb/` and `/a/b` are equal. */
export function normalizedPath({ segments }: Pick<Path, 'segments'>): string {
  return segments.join('/').replaceAll('\\', '/').replace(/\/$/, '');
}

/** Percent-encodes a segment, except for `$&+,:;=@`, since a host's route `/@me` would not match `/%40me`. */
export function encodeLiteral(text: string): string {
  return encodeURIComponent(text).replace(/%(?:24|26|2B|2C|3A|3B|3D|40)/g, decodeURIComponent);
}

function pathFromSegments(parts: readonly string[], trailingSlash: boolean): Path {
  const segments = parts.filter(Boolean);
  const raw = `/${segments.map(encodeLiteral).join('/')}${trailingSlash && segments.length > 0 ? '/' : ''}`;
  return { raw, segments, trailingSlash, overEscaped: null };
}
