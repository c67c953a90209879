import { argumentError, checkOption } from '../argument-error.js';
import type { MatcherOptions } from '../types.js';

export interface MatcherSettings {
  readonly caseSensitive: boolean;
  readonly strict: boolean;
  readonly index: string | false;
  readonly maxPathLength: number;
}

export const MATCHER_OPTIONS: readonly string[] = ['caseSensitive', 'strict', 'index', 'maxPathLength'];

const FILE_NAME = /^(?!\.\.?$)[^/\\\0]{1,255}$/;
const METHOD = /^[\w!#$%&'*+.^`|~-]+$/;

export function matcherSettings(options: MatcherOptions): MatcherSettings {
  const { caseSensitive = true, strict = false, index = 'index.html', maxPathLength = 8192 } = options;
  checkOption('caseSensitive', caseSensitive, typeof caseSensitive === 'boolean', 'true or false');
  checkOption('strict', strict, typeof strict === 'boolean', 'true or false');
  checkOption(
    'index',
    index,
    index === false || (typeof index === 'string' && FILE_NAME.test(index)),
    'a file name or false',
  );
  checkOption(
    'maxPathLength',
    maxPathLength,
    typeof maxPathLength === 'number' && maxPathLength >= 1,
    'a number from 1 up',
  );
  return { caseSensitive, strict, index, maxPathLength };
}

/** Validates an HTTP method name, and returns it in upper case. */
export function readMethod(method: unknown): string {
  if (typeof method !== 'string' || !METHOD.test(method)) {
    throw argumentError('A method', "a name such as 'GET', or '*' for any", method);
  }
  return method.toUpperCase();
}
