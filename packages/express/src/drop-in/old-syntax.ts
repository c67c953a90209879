import { SLASH, type Token, UNKNOWN } from '@truecast/core/drop-in';

// Express 4 builds a RegExp by replacing bits of a pattern's text, so many patterns have no tokens. This reads the
// plain segments at the start and the most common endings, and marks the rest as `unknown`.

const WHOLE_SEGMENT = /^\/(?:([\w.~@,;=!&'%-]+)|:(\w+))(?=\/|$)/;
const OPTIONAL_CAPTURES = /^(?:\/:\w+\?)+$/;
const ANY_OPTIONALS = /^(?:\/:\w+(?:\([^()]*\))?\?(?=\/|$))*/;
/** Matches a pattern whose first slash is required. In `/:id?`, Express 4 makes the slash optional with the capture. */
const FIRM_SLASH = /^\/(?:[\w(*]|:\w+(?:\([^()]*\))?(?![\w(*?]))/;

export function oldTokens(text: string, isStrict: boolean): Token[] {
  if (hasLooseAlternative(text)) return [...UNKNOWN];
  const tokens: Token[] = [];
  let rest = text === '*' ? '/*' : isStrict || !text.endsWith('/') ? text : text.slice(0, -1);
  for (let match = WHOLE_SEGMENT.exec(rest); match; match = WHOLE_SEGMENT.exec(rest)) {
    tokens.push(SLASH, match[2] ? { type: 'param', name: match[2] } : { type: 'text', value: match[1] as string });
    rest = rest.slice(match[0].length);
  }

  if (rest === '') return tokens;
  if (rest === '/' && isStrict) return [...tokens, SLASH];
  if (rest === '/*' && !text.endsWith('/'))
    return [...tokens, SLASH, { type: 'group', tokens: [{ type: 'wildcard', name: '0' }] }];
  if (OPTIONAL_CAPTURES.test(rest)) {
    return [...tokens, ...optionals(rest.slice(2, -1).split('?/:'))];
  }
  const after = rest.replace(ANY_OPTIONALS, '');
  return after === '' || FIRM_SLASH.test(after) ? [...tokens, SLASH, ...UNKNOWN] : [...tokens, ...UNKNOWN];
}

/** Nests optional captures, so that `/:a?/:b?` can have `b` only if it has `a`. */
function optionals([name, ...later]: readonly string[]): Token[] {
  return name ? [{ type: 'group', tokens: [SLASH, { type: 'param', name }, ...optionals(later)] }] : [];
}

/** A `|` outside all brackets, as in `/a|/b`, lets the pattern match paths that do not start with its first segment. */
function hasLooseAlternative(text: string): boolean {
  let depth = 0;
  for (const character of text.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, '')) {
    if (character === '|' && depth <= 0) return true;
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
  }
  return false;
}
