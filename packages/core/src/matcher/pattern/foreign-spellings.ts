import { PatternError } from './pattern-error.js';

/**
 * A rule that rejects one piece of Express or @koa/router pattern syntax, such as `/*splat`, and explains why. In a
 * truecast pattern, that syntax would not mean what it does there.
 */
interface ForeignSpelling {
  /** Matches the rejected syntax. It is tested on the pattern from the position of the error onwards. */
  readonly spelling: RegExp;
  readonly reason: string;
  /** The syntax to suggest instead. It starts with a slash if it must be a whole segment. */
  readonly replacement?: string;
  /**
   * Returns a note for the error message on how the suggested pattern differs from the app's, such as "also matches /".
   * `base` is the pattern up to the rejected syntax, and `isOwnSegment` is whether that syntax starts a segment.
   */
  readonly difference?: (base: string, isOwnSegment: boolean) => string | undefined;
}

const CLOSING_REST = 'the rest of a path is written *:name, or * if it may be empty';
const ONLY_LAST = 'only the last segment can match several segments. Elsewhere, * or :name matches one';
const NAME = '([A-Za-z_]\\w*)';

const noteMidSegment = (base: string, isOwnSegment: boolean): string | undefined =>
  isOwnSegment ? undefined : `does not match ${base}x, where the text goes on within the segment`;

/**
 * The note for an error that suggests `*:name`. That syntax normally needs at least one segment, but as the whole
 * pattern (`/*:name`) it also matches `/`, which the app's original pattern did not.
 */
const noteMatchesRoot = (base: string, isOwnSegment: boolean): string | undefined =>
  noteMidSegment(base, isOwnSegment) ?? (base === '' ? 'also matches /' : undefined);

const noteMissesEmptyRest = (base: string, isOwnSegment: boolean): string | undefined =>
  noteMidSegment(base, isOwnSegment) ??
  (base === '' ? undefined : `does not match ${base}/ itself, as ${base}/* would`);

const noteMatchesBase = (base: string, isOwnSegment: boolean): string | undefined =>
  noteMidSegment(base, isOwnSegment) ?? (base === '' ? undefined : `also matches ${base}, with no slash after it`);

const rule = (
  spelling: string,
  reason: string,
  replacement?: string,
  difference?: ForeignSpelling['difference'],
): ForeignSpelling => ({ spelling: new RegExp(`^(?:${spelling})`), reason, replacement, difference });

const SPELLINGS: readonly ForeignSpelling[] = [
  rule(`\\{/\\*${NAME}\\}$`, `${CLOSING_REST}. The text is then in remainingSegments`, '/*'),
  rule(`\\{\\*${NAME}\\}$`, CLOSING_REST, '/*:$1', noteMissesEmptyRest),
  rule(`\\*${NAME}$`, CLOSING_REST, '/*:$1', noteMatchesRoot),
  rule(`:${NAME}(?:\\+|\\(\\.\\+\\)\\+?)$`, CLOSING_REST, '/*:$1', noteMatchesRoot),
  rule(`:${NAME}(?:\\*|\\((?:\\.?\\*|\\.\\+)\\)[*+?]?)$`, CLOSING_REST, '/*:$1', noteMissesEmptyRest),
  rule(`\\{${NAME}\\+\\}$`, CLOSING_REST, '/*:$1', noteMatchesRoot),
  rule(`\\{${NAME}\\*\\}$`, CLOSING_REST, '/*:$1', noteMissesEmptyRest),
  rule(`\\*:${NAME}/?$`, '*:name must be the whole last segment', '/*:$1', noteMidSegment),
  rule('\\(\\.\\+\\)$', CLOSING_REST, '/*:rest', noteMatchesRoot),
  rule(
    '(?:\\*\\*?\\??|\\((?:\\.?\\*|\\.\\+)\\)\\??)$',
    'a * at the end must be a segment of its own',
    '/*',
    noteMatchesBase,
  ),
  rule('(?:\\*:?[A-Za-z_]\\w*|:\\w+(?:[*+]|\\(\\.?[*+]\\))|\\*\\*|\\(\\.?[*+]\\))/', ONLY_LAST),
  rule(`\\{/:${NAME}\\}$`, 'an optional capture is written {name?}', '/{$1?}'),
  rule(`\\{:${NAME}\\}$`, 'an optional capture is written {name?}', '/{$1?}', noteMatchesBase),
  rule(`\\{/:${NAME}\\}(?=/|\\{/)`, 'an optional capture is written :name?', '/:$1?'),
  rule(`\\{${NAME}\\}\\?`, 'the ? goes inside the braces', '{$1?}'),
  rule(`:${NAME}\\?\\(([^()]*)\\)`, 'the ? goes after the constraint', ':$1($2)?'),
  rule('\\{/\\}$', 'one trailing slash is ignored already, unless strict is on', ''),
  rule('\\{[/.:*-]', 'braces hold one capture, not an optional part. Add a route for each form'),
];

/** The error that explains the Express or @koa/router syntax at `position`, if there is any. */
export function foreignSpellingAt(pattern: string, position: number): PatternError | undefined {
  const before = pattern.slice(0, position);
  const after = pattern.slice(position);
  const found = SPELLINGS.find(({ spelling }) => spelling.test(after));
  if (!found) return undefined;
  const { spelling, reason, replacement } = found;
  if (replacement === undefined) return new PatternError(pattern, position, reason);

  const base = before.replace(/\/$/, '');
  const suggestion = (replacement.startsWith('/') ? base : before) + after.replace(spelling, replacement) || '/';
  const difference = found.difference?.(base, base !== before || before === '');
  const note = difference ? `. The pattern below differs from yours: it ${difference}` : '';
  return new PatternError(pattern, position, reason + note, suggestion);
}
