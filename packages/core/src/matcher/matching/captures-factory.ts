import { pathOf } from '../path/plain.js';
import { segmentNames } from '../pattern/syntax.js';
import type { Variant } from '../pattern/variants.js';
import { leadingText } from './keys.js';
import type { CaptureValues, SegmentReader } from './segment-reader.js';

/**
 * Makes the captures for a path that needs no decoding, or gives null if a constraint refuses it. `spans` holds the
 * start and end of each segment that the trie left open, and then those of the rest, from its slash on. An
 * unconstrained variant is also given its first values ready cut.
 */
export type CapturesFactory = (target: string, spans: Int32Array, ...firstValues: FirstValues) => CaptureValues | null;
type FirstValues = [string?, string?, string?];

const FIRST_VALUE_NAMES = ['first', 'second', 'third'];
const generated = new Map<string, CapturesFactory>();
let canGenerate = true;

export function capturesFactory(variant: Variant, reader: SegmentReader): CapturesFactory {
  const dynamic = variant.segments.filter((segment) => segment.kind !== 'literal');
  const { rest, matchPath } = variant;
  if (matchPath) return (target) => matchPath(pathOf(target))?.captures ?? null;
  const leadingLengths = dynamic.map((segment) => leadingText(segment).length);

  return (
    (isUnconstrained(variant) ? generate(segmentNames(dynamic)) : undefined) ??
    ((target, spans) => {
      const captures: CaptureValues = {};
      let span = 0;
      for (const segment of dynamic) {
        // The trie has read the segment's leading text already.
        const start = spans[span]! - leadingLengths[span >> 1]!;
        if (!reader.read(segment, target.slice(start, spans[span + 1]), captures)) return null;
        span += 2;
      }
      if (!rest) return captures;
      const value = target.slice(spans[span]! + (rest.decoded ? 1 : 0), spans[span + 1]);
      if (rest.decoded && value.startsWith('/')) return null;
      captures[rest.name] = rest.decoded ? value : value || '/';
      return captures;
    })
  );
}

/**
 * Calls the factory of an unconstrained variant, which has filled `used` cells of `spans`. Most factories of a large
 * table run too seldom to be optimised, so the cutting is done here, in code that always is.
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

/** Whether all that is not literal is a whole-segment capture with no constraint and a name of its own. */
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
 * An object literal gets its shape at once, where `captures[name] = value` looks up a transition for each name. The
 * names are identifiers, and are quoted all the same. Routes with the same names share one function, so it gets hot.
 */
function generate(names: readonly string[]): CapturesFactory | undefined {
  const value = (at: number): string => FIRST_VALUE_NAMES[at] ?? `target.slice(spans[${at * 2}], spans[${at * 2 + 1}])`;
  const fields = names.map((name, at) => `${JSON.stringify(name)}: ${value(at)}`);
  const body = `return { ${fields.join(', ')} };`;
  if (canGenerate && !generated.has(body)) {
    try {
      generated.set(body, new Function('target', 'spans', ...FIRST_VALUE_NAMES, body) as CapturesFactory);
    } catch {
      // Code generation is switched off in this process.
      canGenerate = false;
    }
  }
  return generated.get(body);
}
