export type { Captures } from './matcher/captures.js';
export { createMatcher } from './matcher/create-matcher.js';
export { PathError } from './matcher/path/path-error.js';
export { PatternError } from './matcher/pattern/pattern-error.js';
export type { Match, Matcher, MatcherOptions } from './matcher/types.js';
