import { withoutQuery } from '../path/plain.js';
import type { Variant } from '../pattern/variants.js';
import { withOneSlash } from './match-variant.js';
import type { CaptureValues, SegmentReader } from './segment-reader.js';
import { Char } from './trie.js';

/**
 * Builds the captures of a URL (`target`) that needs no decoding, or returns null if a constraint rejects a value.
 * `spans` has a start and an end offset for each non-literal segment, then for a final `*` and the slash before it.
 */
export function capturesAt(
  { segments, rest, matchPath }: Variant,
  reader: SegmentReader,
  target: string,
  spans: Int32Array,
): CaptureValues | null {
  if (matchPath) return matchPath(withoutQuery(target))?.captures ?? null;
  const captures: CaptureValues = {};
  let span = 0;
  for (const segment of segments) {
    if (segment.kind === 'literal') continue;
    let start = spans[span]!;
    // The span starts after the segment's fixed start (the `v` of `v:major`), which the trie matched. Include it.
    while (start > 0 && target.charCodeAt(start - 1) !== Char.Slash) start--;
    if (!reader.read(segment, target.slice(start, spans[span + 1]), captures)) return null;
    span += 2;
  }
  if (!rest) return captures;
  const value = target.slice(spans[span]! + (rest.decoded ? 1 : 0), spans[span + 1]);
  if (rest.decoded && value.startsWith('/')) return null;
  captures[rest.name] = rest.decoded ? value : withOneSlash(value);
  return captures;
}

/** Whether the variant has only literals and simple captures with distinct names, as `/users/:id/posts/:post` does. */
export function isUnconstrained({ segments, rest, matchPath }: Variant): boolean {
  const names: string[] = [];
  for (const segment of segments) {
    if (segment.kind === 'literal') continue;
    if (segment.kind !== 'capture' || segment.constraint || names.includes(segment.name)) return false;
    names.push(segment.name);
  }
  return !rest && !matchPath;
}
