import { ANY_METHOD } from '../../matcher/matching/mask.js';

/** The `name` of the router's process warnings, and of the errors that `onProblem: 'throw'` throws instead. */
export const WARNING_NAME = 'TruecastWarning';

/** How messages name a route: `GET /users/:id`. */
export function routeLabel(methods: readonly string[], pattern: string): string {
  return `${methodsLabel(methods)} ${pattern}`;
}

export function methodsLabel(methods: readonly string[]): string {
  return methods.includes(ANY_METHOD) ? 'ANY' : methods.join('|');
}

/** Puts the prefixes of a route's mounts before its pattern: `/api` and `/notes/:id` make `/api/notes/:id`. */
export function wholePattern(base: string, text: string): string {
  if (base === '') return text;
  return text === '/' || text === '' ? base : text[0] === '/' ? base + text : `${base}/${text}`;
}

/** Appends a mount's prefix, without its trailing `/` or `/*`: `/api` and `/v1/*` make `/api/v1`. */
export function extendBase(base: string, prefix: string): string {
  const last = prefix[prefix.length - 1];
  const stem = last === '/' || prefix.includes('*') ? prefix.replace(/(?:(?:^|\/)\*(?::\w+)?|\/)$/, '') : prefix;
  return stem === '' ? base : stem[0] === '/' ? base + stem : `${base}/${stem}`;
}

/** Control characters, and those that change the direction of text, can make a terminal lie. */
export const UNPRINTABLE = /[^ -~\u00a0-\uffff]|[\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

export function escapeUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`;
  });
}
