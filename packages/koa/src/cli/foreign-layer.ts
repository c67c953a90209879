// Says a layer of koa-router or @koa/router, of any version from 7, in core's terms. Its own expression has the last word.

import { hostPattern, listedVariantsOf, type PathMatcher, type PatternSpec, type Token } from '@truecast/core/drop-in';
import { type Layer, paramsOf } from '../drop-in/layer.js';
import { compilePath, UNKNOWN } from '../drop-in/patterns.js';

/** What the versions put after the prefix of middleware that has no path of its own. */
const MATCH_ALL_SUFFIX = /(?:\(\.\*\)|\(\[\^\\?\/\]\*\)|\(\?:\\\/\|\$\)|\{\/\*rest\})$/;

export function patternOfHostLayer({ path, regexp, paramNames, opts, methods }: Layer): PatternSpec {
  const matchPath: PathMatcher = (rawPath) => {
    const match = rawPath.match(regexp);
    return match && { captures: paramsOf(paramNames, opts, match.slice(1), undefined), length: 0 };
  };
  const isPrefix = methods.length === 0 && opts.end === false;
  const isStrict = opts.strict === true;
  const tokens = typeof path === 'string' ? tokensOf(normalizePath(path, regexp, isPrefix), isPrefix) : UNKNOWN;
  const pattern = hostPattern({ text: String(path), tokens, matchPath, isPrefix, isStrict, isUsual: false });
  return pattern.listedVariants || isPrefix || typeof path !== 'string'
    ? pattern
    : { ...pattern, listedVariants: listedVariantsOf(path, isStrict) };
}

/** The versions differ in what a last slash and a prefix take, so the expression is asked. Null if it takes less than it says. */
function normalizePath(path: string, regexp: RegExp, isPrefix: boolean): string | null {
  // Up to version 8, a bare star is any text.
  const text = isPrefix ? path.replace(MATCH_ALL_SUFFIX, '') : path.replace(/^(?:\*|\(\.\*\))$|\/\*$/, '/(.*)');
  const stem = text.replace(/\/$/, '');
  const sample = stem.replace(/:\w+/g, 'x');
  if (/[(*?{+]/.test(sample)) return text;
  if (isPrefix && !`${sample}/x`.match(regexp)) return null;
  // `use('/api/', auth)` runs for what is under `/api`, but not for that itself.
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
