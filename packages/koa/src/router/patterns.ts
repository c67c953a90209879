import type { Token } from '@truecast/core/mirror';
import type { Token as OldToken } from 'path-to-regexp-v6';
import type { LayerOptions } from './types.js';

export interface Key {
  readonly name: string;
  readonly type?: string;
}

/** A layer's path, as @koa/router 15 reads it or, if that refuses it, as version 13 does. */
export interface Compiled {
  readonly regexp: RegExp;
  readonly keys: Key[];
  readonly tokens: readonly Token[];
  readonly isOld: boolean;
}

export const UNKNOWN: readonly Token[] = [{ type: 'unknown' }];
const SLASH: Token = { type: 'text', value: '/' };
const ANY_SEGMENT = '[^\\/#\\?]+?';

// Both are loaded on first use, so that an app with no `Router` does not wait for them.
const version8 = (): typeof import('path-to-regexp') => require('path-to-regexp');
const version6 = (): typeof import('path-to-regexp-v6') => require('path-to-regexp-v6');

/** Throws what the newer version did, if both refuse the path. */
export function compilePath(
  path: string,
  { sensitive = false, strict = false, end = true, trailing }: LayerOptions,
): Compiled {
  try {
    const options = { sensitive, end, trailing: typeof trailing === 'boolean' ? trailing : strict !== true };
    return { ...version8().pathToRegexp(path, options), tokens: version8().parse(path).tokens, isOld: false };
  } catch (error) {
    try {
      const keys: Key[] = [];
      const regexp = version6().pathToRegexp(path, keys as never, { sensitive, strict, end });
      return { regexp, keys, tokens: fromOld(version6().parse(path), end), isOld: true };
    } catch {
      throw error;
    }
  }
}

/** The names of a path's captures outside its optional parts, and a function that fills it in. */
export function fillerOf(
  path: string,
  options: object | undefined,
): { names: string[]; fill(values: Record<string, string>): string } {
  const { isOld } = compilePath(path, {});
  const tokens: unknown[] = isOld ? version6().parse(path) : version8().parse(path).tokens;
  const all = { encode: encodeURIComponent, ...options };
  const fill = isOld ? version6().compile(path, all) : version8().compile(path, all);
  return { names: tokens.flatMap((token) => (Object(token).name ? String(Object(token).name) : [])), fill };
}

function fromOld(old: readonly OldToken[], end: boolean): Token[] {
  const tokens: Token[] = [];
  for (const [at, token] of old.entries()) {
    const isLast = at === old.length - 1;
    if (typeof token === 'string') {
      tokens.push({ type: 'text', value: token });
      continue;
    }
    const { prefix, suffix, pattern, modifier } = token;
    const name = `${token.name}`;
    const isWhole = prefix === '/' && suffix === '';
    const segment: Token[] = [SLASH, { type: 'param', name }];
    const rest: Token = { type: 'wildcard', name };
    if (isWhole && pattern === ANY_SEGMENT && modifier === '') tokens.push(...segment);
    else if (isWhole && pattern === ANY_SEGMENT && modifier === '?') tokens.push({ type: 'group', tokens: segment });
    else if (isWhole && pattern === '.*' && modifier === '' && isLast && end)
      tokens.push(SLASH, { type: 'group', tokens: [rest] });
    // Unless its slash is sure to be there, what follows may go on within the segment before.
    else
      return prefix === '/' && (isLast || modifier === '' || modifier === '+')
        ? [...tokens, SLASH, ...UNKNOWN]
        : [...tokens, ...UNKNOWN];
  }
  return tokens;
}
