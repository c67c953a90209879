import { withoutQuery } from '../path/plain.js';
import { segmentNames } from '../pattern/syntax.js';
import type { Variant } from '../pattern/variants.js';
import { leadingText } from './keys.js';
import { withOneSlash } from './match-variant.js';
import type { CaptureValues, SegmentReader } from './segment-reader.js';

/**
 * Builds the captures of a URL (`target`) that needs no decoding, or returns null if a constraint rejects a value.
 * `spans` has a start and an end offset for each non-literal segment, then for a final `*` and the slash before it. If
 * the pattern has only simple captures such as `:id`, `firstValues` has the first three, already sliced.
 */
export type CapturesFactory = (target: string, spans: Int32Array, ...firstValues: FirstValues) => CaptureValues | null;
type FirstValues = [string?, string?, string?];

const FIRST_VALUE_NAMES = ['first', 'second', 'third'];
const generated = new Map<string, CapturesFactory>();
let canGenerate = true;

export function capturesFactory(variant: Variant, reader: SegmentReader): CapturesFactory {
  const dynamic = variant.segments.filter((segment) => segment.kind !== 'literal');
  const { rest, matchPath } = variant;
  if (matchPath) return (target) => matchPath(withoutQuery(target))?.captures ?? null;
  const leadingLengths = dynamic.map((segment) => leadingText(segment).length);

  return (
    (isUnconstrained(variant) ? generate(segmentNames(dynamic)) : undefined) ??
    ((target, spans) => {
      const captures: CaptureValues = {};
      let span = 0;
      for (const segment of dynamic) {
        // The span starts after the segment's fixed start (the `v` of `v:major`), which the trie matched. Include it.
        const start = spans[span]! - leadingLengths[span >> 1]!;
        if (!reader.read(segment, target.slice(start, spans[span + 1]), captures)) return null;
        span += 2;
      }
      if (!rest) return captures;
      const value = target.slice(spans[span]! + (rest.decoded ? 1 : 0), spans[span + 1]);
      if (rest.decoded && value.startsWith('/')) return null;
      captures[rest.name] = rest.decoded ? value : withOneSlash(value);
      return captures;
    })
  );
}

/**
 * Slices the first three captured values out of the URL, and passes them to `factory`. Slicing here is faster: V8
 * optimises this one shared function, while most factories run too rarely. `used` counts the offsets in `spans`.
 */
export function unconstrainedCaptures(
  factory: CapturesFactory,
  target: string,
  spans: Int32Array,
  used: number,
): CaptureValues | null {
  if (used === 0) return {};
  const first = target.slice(spans[0], spans[1]);
  const second = used > 2 ? target.slice(spans[2], spans[3]) : '';
  const third = used > 4 ? target.slice(spans[4], spans[5]) : '';
  return factory(target, spans, first, second, third);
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

/**
 * Generates a function that returns an object literal, which V8 builds faster than `captures[name] = value` in a loop.
 * The names are identifiers, but are quoted anyway. Routes with the same names share a function, so it gets optimised.
 */
function generate(names: readonly string[]): CapturesFactory | undefined {
  const value = (at: number): string => FIRST_VALUE_NAMES[at] ?? `target.slice(spans[${at * 2}], spans[${at * 2 + 1}])`;
  const fields = names.map((name, at) => `${JSON.stringify(name)}: ${value(at)}`);
  const body = `return { ${fields.join(', ')} };`;
  if (canGenerate && !generated.has(body)) {
    try {
      generated.set(body, new Function('target', 'spans', ...FIRST_VALUE_NAMES, body) as CapturesFactory);
    } catch {
      // `new Function` is disabled, as by `--disallow-code-generation-from-strings`. The caller falls back to a loop.
      canGenerate = false;
    }
  }
  return generated.get(body);
}
