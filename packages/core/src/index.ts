export { createMatcher, type Matcher } from './matching/matcher.js';
export type { MatcherOptions } from './matching/options.js';
export type { Match } from './matching/quick-search.js';
export { PathError } from './path/path-error.js';
export type { Captures } from './pattern/captures-type.js';
export { PatternError } from './pattern/pattern-error.js';
