import type { Path } from '../path/read.js';
import { End, type Variant } from '../pattern/variants.js';
import type { CaptureValues, SegmentReader } from './segment-reader.js';

/** What the variant captures from the path, or null if it does not match. Every faster route agrees with this. */
export function bind(variant: Variant, path: Path, reader: SegmentReader): CaptureValues | null {
  const { segments, ends, rest, matchPath } = variant;
  if (matchPath) return matchPath(path.raw)?.captures ?? null;
  const depth = segments.length;
  if (path.segments.length < depth) return null;
  const end = path.segments.length > depth ? End.More : path.trailingSlash ? End.Slash : End.Bare;
  if (!(ends & end)) return null;

  const captures: CaptureValues = {};
  for (let index = 0; index < depth; index++) {
    const segment = segments[index]!;
    if (segment.kind === 'literal' && path.overEscaped?.[index]) return null;
    if (!reader.read(segment, path.segments[index]!, captures)) return null;
  }

  if (rest?.decoded) {
    const value = end === End.More ? path.segments.slice(depth).join('/') + (path.trailingSlash ? '/' : '') : '';
    // Joined to a directory or put in a redirect, such a value would point outside it.
    if (value.startsWith('/') || value.startsWith('\\')) return null;
    captures[rest.name] = value;
  } else if (rest) {
    captures[rest.name] =
      end === End.More
        ? `/${path.raw
            .split('/')
            .slice(depth + 1)
            .join('/')}`
        : '/';
  }
  return captures;
}
