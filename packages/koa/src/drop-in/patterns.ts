import { SLASH, type Token, UNKNOWN } from '@truecast/core/drop-in';
import { once } from '@truecast/core/host';
import type { Token as OldToken } from 'path-to-regexp-v6';
import type { LayerOptions } from './types.js';

export interface Key {
  readonly name: string;
  readonly type?: string;
}

/** A layer's path, compiled as @koa/router 15 does it or, if that fails, as older versions do (`isOld`). */
export interface Compiled {
  readonly regexp: RegExp;
  readonly keys: Key[];
  readonly tokens: readonly Token[];
  readonly isOld: boolean;
}

const ANY_SEGMENT = '[^\\/#\\?]+?';

// Both versions of path-to-regexp are loaded on first use, so an app with no `Router` does not pay for them.
const version8 = once((): typeof import('path-to-regexp') => require('path-to-regexp'));
const version6 = once((): typeof import('path-to-regexp-v6') => require('path-to-regexp-v6'));

/** Compiles a path with path-to-regexp 8, or else with version 6. If both fail, throws the error of version 8. */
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

/** A capture that `url()` has to fill in. */
export interface UrlParam {
  readonly name: string;
  readonly takesList: boolean;
}

/** For `url()`: a path's captures, leaving out those in optional braces, and a function that fills them in. */
export function urlBuilderFor(
  path: string,
  options: object | undefined,
): { slots: UrlParam[]; isOld: boolean; fill(values: Record<string, string | string[]>): string } {
  const isOld = isOldSyntax(path);
  const text = isOld ? withoutBareStars(path).replaceAll('(.*)', '') : path;
  const tokens: (string | Partial<Record<'name' | 'type' | 'modifier', unknown>>)[] = isOld
    ? version6().parse(text)
    : version8().parse(text).tokens;
  const slots = tokens.flatMap((token) => {
    const { name, type, modifier } = typeof token === 'string' ? {} : token;
    return name ? { name: String(name), takesList: type === 'wildcard' || modifier === '+' || modifier === '*' } : [];
  });
  const all = { encode: encodeURIComponent, ...options };
  return { slots, isOld, fill: isOld ? version6().compile(text, all) : version8().compile(text, all) };
}

/** In @koa/router up to version 8, a lone `*` matches any text. Later parsers need `(.*)` for that. */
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
    // Tokens cannot express the pattern from here on. Keep its slash only if every path has it, or if nothing follows:
    // with an optional slash, the previous segment may continue.
    else
      return prefix === '/' && (isLast || modifier === '' || modifier === '+')
        ? [...tokens, SLASH, ...UNKNOWN]
        : [...tokens, ...UNKNOWN];
  }
  return tokens;
}
