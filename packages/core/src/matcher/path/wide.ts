import { NOT_ASCII } from './fold-case.js';
import type { Path } from './read.js';

const UNUSUAL_SEPARATOR = /%2f|%5c|\\|\/\//i;

/** Whether the path is spelt in a way that another reader may take for a different path. */
export function isAmbiguous(path: Path): boolean {
  return path.overEscaped !== null || UNUSUAL_SEPARATOR.test(path.raw);
}

/**
 * What code behind the router may take the path for, case aside. Each reader splits it differently: a host's route at
 * real slashes only, a file server at `%2F` too, and one on Windows at backslashes as well.
 */
export function wideReadings(path: Path): Path[] {
  const text = path.segments.join('/');
  const splits = isAmbiguous(path) ? [path.segments, text.split('/'), text.split(/[/\\]/)] : [path.segments];
  return splits.map((segments) => pathFromSegments(segments, path.trailingSlash));
}

/** Some file systems also take the Kelvin sign for a k, and a letter followed by its accent for the accented letter. */
export function foldedReadings(path: Path): Path[] {
  const text = path.segments.join('/');
  if (!NOT_ASCII.test(text)) return [];
  return [pathFromSegments(text.toUpperCase().toLowerCase().normalize().split(/[/\\]/), path.trailingSlash)];
}

/**
 * What a forgiving reader may take a path for that `readPath` refuses: as it stands, and with its dot steps taken.
 * Null if those lead above the root, from where they may come down anywhere.
 */
export function forgivingReadings(raw: string): Path[] | null {
  const decoded = raw.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
  );
  // Some readers stop at a NUL.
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

/** The place that a reading names, however it is escaped and whatever its separators are. */
export function normalizedPath({ segments }: Pick<Path, 'segments'>): string {
  return segments.join('/').replaceAll('\\', '/').replace(/\/$/, '');
}

/** Escapes no more than it must, as a host's guards and routes compare the text as sent. */
export function encodeLiteral(text: string): string {
  return encodeURIComponent(text).replace(/%(?:24|26|2B|2C|3A|3B|3D|40)/g, decodeURIComponent);
}

function pathFromSegments(parts: readonly string[], trailingSlash: boolean): Path {
  const segments = parts.filter(Boolean);
  const raw = `/${segments.map(encodeLiteral).join('/')}${trailingSlash && segments.length > 0 ? '/' : ''}`;
  return { raw, segments, trailingSlash, overEscaped: null };
}
