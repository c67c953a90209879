import { ANY_METHOD } from '../../matcher/matching/mask.js';

/** How messages name a route: `GET /users/:id`. */
export function routeLabel(methods: readonly string[], pattern: string): string {
  return `${methodsLabel(methods)} ${pattern}`;
}

export function methodsLabel(methods: readonly string[]): string {
  return methods.includes(ANY_METHOD) ? 'ANY' : methods.join('|');
}

/** A pattern under the prefixes of its mounts, which `extendBase` has joined. */
export function wholePattern(base: string, text: string): string {
  if (base === '') return text;
  return text === '/' || text === '' ? base : text[0] === '/' ? base + text : `${base}/${text}`;
}

export function extendBase(base: string, prefix: string): string {
  const last = prefix[prefix.length - 1];
  const stem = last === '/' || prefix.includes('*') ? prefix.replace(/(?:(?:^|\/)\*(?::\w+)?|\/)$/, '') : prefix;
  return stem === '' ? base : stem[0] === '/' ? base + stem : `${base}/${stem}`;
}

/** Control characters, and those that change the direction of text. Either can make a terminal show what is not there. */
export const UNPRINTABLE = /[^ -~\u00a0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

export function visible(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`;
  });
}
