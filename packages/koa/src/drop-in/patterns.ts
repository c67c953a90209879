import type { Token } from '@truecast/core/drop-in';
import type { Token as OldToken } from 'path-to-regexp-v6';
import type { LayerOptions } from './types.js';

export interface Key {
  readonly name: string;
  readonly type?: string;
}

/** A layer's path, as @koa/router 15 reads it or, if that refuses it, as the older versions do. */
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
      const old = withoutBareStars(path);
      const regexp = version6().pathToRegexp(old, keys as never, { sensitive, strict, end });
      return { regexp, keys, tokens: fromOld(version6().parse(old), end), isOld: true };
    } catch {
      throw error;
    }
  }
}

export function isOldSyntax(path: string): boolean {
  return compilePath(path, {}).isOld;
}

/** A capture, as `url()` has to fill it in. */
export interface Slot {
  readonly name: string;
  readonly takesList: boolean;
}

/** A path's captures, but for those in braces, and a function that fills it in. */
export function fillerOf(
  path: string,
  options: object | undefined,
): { slots: Slot[]; isOld: boolean; fill(values: Record<string, string | string[]>): string } {
  const isOld = isOldSyntax(path);
  const text = isOld ? withoutBareStars(path).replaceAll('(.*)', '') : path;
  const tokens: unknown[] = isOld ? version6().parse(text) : version8().parse(text).tokens;
  const slots = tokens.flatMap((token) => {
    const { name, type, modifier } = Object(token);
    return name ? { name: String(name), takesList: type === 'wildcard' || modifier === '+' || modifier === '*' } : [];
  });
  const all = { encode: encodeURIComponent, ...options };
  return { slots, isOld, fill: isOld ? version6().compile(text, all) : version8().compile(text, all) };
}

/** Up to version 8, a star that follows no capture is any text. */
function withoutBareStars(path: string): string {
  return path.replace(/\\.|(?::\w+|\((?:\\.|[^\\)])*\)|\})\*?|\*(?!\w)/g, (part) => (part === '*' ? '(.*)' : part));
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
