import { isRegExp } from 'node:util/types';
import { matchVariant } from '../../matcher/matching/match-variant.js';
import type { SegmentReader } from '../../matcher/matching/segment-reader.js';
import { lengthOfSegments, stripMountPath } from '../../matcher/path/plain.js';
import { decodeSegment, readPath } from '../../matcher/path/read.js';
import { parsePattern } from '../../matcher/pattern/parse.js';
import { PatternError } from '../../matcher/pattern/pattern-error.js';
import { regExpMatcher } from '../../matcher/pattern/regexp.js';
import { captureNames, type Pattern, segmentNames } from '../../matcher/pattern/syntax.js';
import {
  End,
  type PathMatcher,
  routeVariants,
  useVariants,
  type Variant,
  type VariantOptions,
} from '../../matcher/pattern/variants.js';
import type { PatternSpec } from '../table/entry.js';
import type { Table } from '../table/table.js';

/** Parses the first argument of a route or a `use`: a string, a RegExp, or an array of those. */
export function readPatterns(given: unknown, isPrefix: boolean, table: Table): PatternSpec[] {
  if (!Array.isArray(given)) return [readPattern(given, isPrefix, table)];
  const patterns = given.flat(Infinity);
  if (patterns.length === 0) throw new PatternError('[]', 0, 'the array holds no pattern');
  return patterns.map((pattern) => readPattern(pattern, isPrefix, table));
}

/** Parses a pattern, and throws if it reuses the name of a capture in the router's `prefix` option. */
export function parseAfterPrefix(text: string, { mount }: VariantOptions): Pattern {
  const pattern = parsePattern(text);
  const taken = segmentNames(mount).find((name) => captureNames(pattern).includes(name));
  if (taken) throw new PatternError(text, text.lastIndexOf(taken), `the name ${taken} is taken by the prefix option`);
  return pattern;
}

function readPattern(given: unknown, isPrefix: boolean, { settings, reader }: Table): PatternSpec {
  if (isRegExp(given)) {
    const under = { segments: settings.mount, ends: End.Any, rest: null };
    const matchPath = matcherUnder(under, reader, regExpMatcher(given, isPrefix, decodeSegment));
    return {
      text: String(given),
      parsed: null,
      variants: [{ ...under, matchPath, isApproximate: true }],
      listedVariants: null,
      matchPath,
    };
  }
  const pattern = parseAfterPrefix(given as string, settings);
  const variants = (isPrefix ? useVariants : routeVariants)(pattern, settings);
  const listedVariants =
    pattern.directory && !isPrefix ? routeVariants(pattern, { ...settings, index: false }) : variants;
  return { text: pattern.text, parsed: pattern, variants, listedVariants, matchPath: null };
}

/** Makes a RegExp match only the part of the path after the router's `prefix` option, as a string pattern does. */
function matcherUnder(mount: Variant, reader: SegmentReader, matchPath: PathMatcher): PathMatcher {
  if (mount.segments.length === 0) return matchPath;
  return (raw) => {
    const path = readPath(raw, Infinity);
    const captures = path && matchVariant(mount, path, reader);
    const length = lengthOfSegments(raw, mount.segments.length);
    const own = captures && matchPath(stripMountPath(raw, length));
    return own && { captures: { ...captures, ...own.captures }, length: length + own.length };
  };
}
