// Converts the path of a koa-router or @koa/router layer (version 7 or later) to a pattern. Its regexp decides matches.

import {
  hostPattern,
  listedVariantsOf,
  type PathMatcher,
  type PatternSpec,
  type Token,
  UNKNOWN,
} from '@truecast/core/internal';
import { type Layer, paramsFromCaptures } from '@truecast/koa/drop-in/layer';
import { compilePath } from '@truecast/koa/drop-in/patterns';

/** The suffix that each router version appends to the prefix for `router.use(fn)` with no path, such as `(.*)`. */
const MATCH_ALL_SUFFIX = /(?:\(\.\*\)|\(\[\^\\?\/\]\*\)|\(\?:\\\/\|\$\)|\{\/\*rest\})$/;

export function patternOfHostLayer({ path, regexp, paramNames, opts, methods }: Layer): PatternSpec {
  const matchPath: PathMatcher = (rawPath) => {
    const match = rawPath.match(regexp);
    return match && { captures: paramsFromCaptures(paramNames, opts, match.slice(1), undefined), length: 0 };
  };
  const isPrefix = methods.length === 0 && opts.end === false;
  const isStrict = opts.strict === true;
  const tokens = typeof path === 'string' ? tokensOf(normalizePath(path, regexp, isPrefix), isPrefix) : UNKNOWN;
  const pattern = hostPattern({ text: String(path), tokens, matchPath, isPrefix, isStrict, isUsual: false });
  return pattern.listedVariants || isPrefix || typeof path !== 'string'
    ? pattern
    : { ...pattern, listedVariants: listedVariantsOf(path, isStrict) };
}

/**
 * Rewrites a layer's path to say what its regexp really matches, since versions differ on trailing slashes and
 * prefixes. Returns null for a prefix whose regexp does not match the paths under it.
 */
function normalizePath(path: string, regexp: RegExp, isPrefix: boolean): string | null {
  // Up to version 8 of the router, a bare `*` matches any text.
  const text = isPrefix ? path.replace(MATCH_ALL_SUFFIX, '') : path.replace(/^(?:\*|\(\.\*\))$|\/\*$/, '/(.*)');
  const stem = text.replace(/\/$/, '');
  const sample = stem.replace(/:\w+/g, 'x');
  if (/[(*?{+]/.test(sample)) return text;
  if (isPrefix && !`${sample}/x`.match(regexp)) return null;
  // `use('/api/', auth)` runs for paths under `/api`, but not for `/api` itself.
  if (isPrefix) return (sample || '/').match(regexp) ? stem : `${stem}/:segment`;
  return sample.match(regexp) && stem !== '' ? stem : text;
}

function tokensOf(text: string | null, isPrefix: boolean): readonly Token[] {
  try {
    return text === null ? UNKNOWN : compilePath(text, { end: !isPrefix }).tokens;
  } catch {
    return UNKNOWN;
  }
}
