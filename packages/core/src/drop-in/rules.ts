import type { Mask } from '../matcher/matching/mask.js';
import type { PatternIndex } from '../matcher/matching/pattern-index.js';
import { isPlain } from '../matcher/path/plain.js';
import type { DropInRules } from '../router/table/drop-in-rules.js';
import type { EntryMatch, EntryPattern } from '../router/table/entry.js';

/** The rules that both hosts' routers share. Each adapter overrides those in which its host differs. */
export const BASE_RULES: DropInRules = {
  triesPathFirst: false,
  listsAllMatches: false,
  isForSomeHosts: () => false,
  pickOne: null,
  matchAll: null,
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
