// An app declares `/` and `/:id` in router after router, and one path for several methods. Parsing each of them once
// saves about 15% of the time to declare such a route, and 6% of what a `Router` with one route holds.

import type { PatternSpec } from '@truecast/core/drop-in';
import type { PatternOptions } from './path-matchers.js';
import { parseLayerPath } from './patterns.js';
import type { Version } from './versions.js';

/** The cache is emptied at this size, so that an app which keeps making new routers does not fill it for ever. */
const MAX_SIZE = 200;

const cache = new Map<string, readonly PatternSpec[]>();

export function cachedLayerPath(
  path: unknown,
  options: PatternOptions,
  syntax: Version['syntax'],
  boundaries: string,
): readonly PatternSpec[] {
  if (typeof path !== 'string') return parseLayerPath(path, options, syntax, boundaries);
  const key = `${syntax} ${boundaries} ${options.sensitive} ${options.strict} ${options.end} ${path}`;
  const known = cache.get(key);
  if (known) return known;
  const patterns = parseLayerPath(path, options, syntax, boundaries);
  if (cache.size === MAX_SIZE) cache.clear();
  cache.set(key, patterns);
  return patterns;
}
