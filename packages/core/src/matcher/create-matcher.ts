import { checkOptionNames } from './argument-error.js';
import { ANY_METHOD, Mask, maskOfMethod, maskOfMethods } from './matching/mask.js';
import { MATCHER_OPTIONS, matcherSettings, readMethod } from './matching/options.js';
import { PatternIndex } from './matching/pattern-index.js';
import { SegmentReader } from './matching/segment-reader.js';
import { readPath } from './path/read.js';
import { parsePattern } from './pattern/parse.js';
import { routeVariants } from './pattern/variants.js';
import type { Match, Matcher, MatcherOptions } from './types.js';

interface Owner {
  readonly method: string;
}

/** Creates a standalone route matcher, with no Express or Koa, no groups and no handlers. */
export function createMatcher<T = unknown>(options: MatcherOptions = {}): Matcher<T> {
  checkOptionNames("The matcher's options", options, MATCHER_OPTIONS);
  const settings = { ...matcherSettings(options), mount: [] };
  const index = new PatternIndex<T>(new SegmentReader(!settings.caseSensitive), settings.maxPathLength);
  const search = (method: string, target: string, limit: number): Match<T>[] => {
    const path = readPath(target, settings.maxPathLength);
    const hasMethod = (owner: unknown): boolean => [method, ANY_METHOD].includes((owner as Owner).method);
    return path ? index.all(maskOfMethod(method), path, 0, limit, hasMethod) : [];
  };
  return {
    add(method, pattern, value) {
      const owner: Owner = { method: readMethod(method) };
      index.add(maskOfMethods([owner.method]), pattern, routeVariants(parsePattern(pattern), settings), value, owner);
    },
    match(method, target) {
      const mask = maskOfMethod(method);
      return mask === Mask.OtherMethod ? (search(method, target, 1)[0] ?? null) : index.first(mask, target, 0);
    },
    matchAll: (method, target) => search(method, target, Infinity),
  };
}
