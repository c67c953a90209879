import type { Path } from '../path/read.js';
import { End, type Variant } from '../pattern/variants.js';
import type { CaptureValues, SegmentReader } from './segment-reader.js';

/**
 * Matches a path against one variant of a pattern, and returns the captures or null. This is the reference
 * implementation: the faster searches must return the same result.
 */
export function matchVariant(variant: Variant, path: Path, reader: SegmentReader): CaptureValues | null {
  const { segments, ends, rest, matchPath } = variant;
  if (matchPath) return matchPath(path.raw)?.captures ?? null;
  const depth = segments.length;
  if (path.segments.length < depth) return null;
  const end = path.segments.length > depth ? End.More : path.trailingSlash ? End.Slash : End.NoSlash;
  if (!(ends & end)) return null;

  const captures: CaptureValues = {};
  for (let index = 0; index < depth; index++) {
    const segment = segments[index]!;
    if (segment.kind === 'literal' && path.overEscaped?.[index]) return null;
    if (!reader.read(segment, path.segments[index]!, captures)) return null;
  }

  if (rest?.decoded) {
    const value = end === End.More ? path.segments.slice(depth).join('/') + (path.trailingSlash ? '/' : '') : '';
    // A `*:name` value must not start with a slash. `/files//etc` would give `/files/*:name` the value `/etc`, which is
    // an absolute path if the app uses it for a file or a redirect.
    if (value.startsWith('/') || value.startsWith('\\')) return null;
    captures[rest.name] = value;
  } else if (rest)
    captures[rest.name] = withOneSlash(
      path.raw
        .split('/')
        .slice(depth + 1)
        .join('/'),
    );
  return captures;
}

/** A browser takes `//host` and `/\host` for another site, so a redirect to `remainingSegments` would leave this one. */
export function withOneSlash(rest: string): string {
  return rest.replace(/^[/\\]*/, '/');
}
