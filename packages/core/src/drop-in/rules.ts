import type { Mask } from '../matcher/matching/mask.js';
import type { PatternIndex } from '../matcher/matching/pattern-index.js';
import { isPlain } from '../matcher/path/plain.js';
import { captureNames, type Pattern, type Segment, segmentNames, WILDCARD } from '../matcher/pattern/syntax.js';
import type { EntryMatch, EntryPattern } from '../router/table/entry.js';
import { type MatchingRules, TRUECAST_RULES } from '../router/table/matching-rules.js';

/** The rules that both hosts' routers share. Each adapter overrides those in which its host differs. */
export const BASE_RULES: MatchingRules = {
  ...TRUECAST_RULES,
  prefersHeadRoute: false,
  hasCasePerPattern: true,
  baseOfGroup: withoutRepeatedNames,
  matchAsSent,
};

/**
 * Finds the first pattern that matches an undecoded path. For a path like `/a%20b`, the index only narrows down the
 * patterns to try, and the host's own pattern library tests each of them.
 */
function matchAsSent(index: PatternIndex<EntryPattern>, path: string, mask: Mask, after: number): EntryMatch | null {
  const isQuick = isPlain(path) && !path.includes('?');
  const quick = isQuick ? index.firstPlain(mask, path, path.toLowerCase(), after) : undefined;
  if (quick !== undefined) return quick;

  const segments = path[0] === '/' ? path.split('/').slice(1) : [];
  for (const pattern of new Set(index.matchingStartOf(mask, segments, after).map(({ value }) => value))) {
    try {
      const captures = pattern.entry.matchesEverything ? {} : pattern.matchPath?.(path)?.captures;
      if (captures) return { value: pattern, pattern: pattern.text, captures };
    } catch (error) {
      return { value: pattern, pattern: pattern.text, captures: {}, error };
    }
  }
  return null;
}

/**
 * Replaces a capture in `mount` with a wildcard if its name is used again later in the path. In @koa/router the last
 * `:id` of `/:id/:id` wins, whereas truecast's matcher would require the two values to be equal.
 */
function withoutRepeatedNames(mount: readonly Segment[], prefix: Pattern): Segment[] {
  const isRepeated = (name: string, at: number): boolean =>
    [...segmentNames(mount.slice(at + 1)), ...captureNames(prefix)].includes(name);
  return mount.map((segment, at) => (segment.kind === 'capture' && isRepeated(segment.name, at) ? WILDCARD : segment));
}
