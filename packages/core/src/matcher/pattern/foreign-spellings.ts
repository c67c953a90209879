import { PatternError } from './pattern-error.js';

/** A spelling from Express or @koa/router that we refuse, because here it would match other paths. */
interface ForeignSpelling {
  /** Tried on the pattern from the place of the fault to its end. */
  readonly spelling: RegExp;
  readonly reason: string;
  /** What replaces the spelling. It begins with a slash if it has to be a segment of its own. */
  readonly replacement?: string;
  /** How the replacement's paths differ, given the text before the fault and whether a slash leads the spelling. */
  readonly difference?: (stem: string, isOwnSegment: boolean) => string | undefined;
}

const CLOSING_REST = 'the rest of a path is spelt *:name, or * if it may be empty';
const ONLY_LAST = 'only the last segment can take in several segments. Elsewhere, * or :name takes one';
const NAME = '([A-Za-z_]\\w*)';

const glued = (stem: string, isOwnSegment: boolean): string | undefined =>
  isOwnSegment ? undefined : `does not match ${stem}x, where the text goes on within the segment`;

/** `*:name` needs a segment, except at the root. */
const needsMore = (stem: string, isOwnSegment: boolean): string | undefined =>
  glued(stem, isOwnSegment) ?? (stem === '' ? 'also matches /' : undefined);

const losesEmpty = (stem: string, isOwnSegment: boolean): string | undefined =>
  glued(stem, isOwnSegment) ?? (stem === '' ? undefined : `does not match ${stem}/ itself, as ${stem}/* would`);

const gainsStem = (stem: string, isOwnSegment: boolean): string | undefined =>
  glued(stem, isOwnSegment) ?? (stem === '' ? undefined : `also matches ${stem}, with no slash after it`);

const row = (
  spelling: string,
  reason: string,
  replacement?: string,
  difference?: ForeignSpelling['difference'],
): ForeignSpelling => ({ spelling: new RegExp(`^(?:${spelling})`), reason, replacement, difference });

const SPELLINGS: readonly ForeignSpelling[] = [
  row(`\\{/\\*${NAME}\\}$`, `${CLOSING_REST}. The text is then in remainingSegments`, '/*'),
  row(`\\{\\*${NAME}\\}$`, CLOSING_REST, '/*:$1', losesEmpty),
  row(`\\*${NAME}$`, CLOSING_REST, '/*:$1', needsMore),
  row(`:${NAME}(?:\\+|\\(\\.\\+\\)\\+?)$`, CLOSING_REST, '/*:$1', needsMore),
  row(`:${NAME}(?:\\*|\\((?:\\.?\\*|\\.\\+)\\)[*+?]?)$`, CLOSING_REST, '/*:$1', losesEmpty),
  row(`\\{${NAME}\\+\\}$`, CLOSING_REST, '/*:$1', needsMore),
  row(`\\{${NAME}\\*\\}$`, CLOSING_REST, '/*:$1', losesEmpty),
  row(`\\*:${NAME}/?$`, '*:name is the whole of the last segment', '/*:$1', glued),
  row('\\(\\.\\+\\)$', CLOSING_REST, '/*:rest', needsMore),
  row('(?:\\*\\*?\\??|\\((?:\\.?\\*|\\.\\+)\\)\\??)$', 'a closing * is a segment of its own', '/*', gainsStem),
  row('(?:\\*:?[A-Za-z_]\\w*|:\\w+(?:[*+]|\\(\\.?[*+]\\))|\\*\\*|\\(\\.?[*+]\\))/', ONLY_LAST),
  row(`\\{/:${NAME}\\}$`, 'an optional capture is spelt {name?}', '/{$1?}'),
  row(`\\{:${NAME}\\}$`, 'an optional capture is spelt {name?}', '/{$1?}', gainsStem),
  row(`\\{/:${NAME}\\}(?=/|\\{/)`, 'an optional capture is spelt :name?', '/:$1?'),
  row(`\\{${NAME}\\}\\?`, 'the ? goes inside the braces', '{$1?}'),
  row(`:${NAME}\\?\\(([^()]*)\\)`, 'the ? goes after the constraint', ':$1($2)?'),
  row('\\{/\\}$', 'one trailing slash is ignored already, unless strict is on', ''),
  row('\\{[/.:*-]', 'braces hold one capture, not an optional part. Add a route for each form'),
];

/** The error for a foreign spelling that begins at `position`, if one does. */
export function foreignSpellingAt(pattern: string, position: number): PatternError | undefined {
  const before = pattern.slice(0, position);
  const after = pattern.slice(position);
  const found = SPELLINGS.find(({ spelling }) => spelling.test(after));
  if (!found) return undefined;
  const { spelling, reason, replacement } = found;
  if (replacement === undefined) return new PatternError(pattern, position, reason);

  const stem = before.replace(/\/$/, '');
  const suggestion = (replacement.startsWith('/') ? stem : before) + after.replace(spelling, replacement) || '/';
  const difference = found.difference?.(stem, stem !== before || before === '');
  const note = difference ? `. The pattern below differs from yours: it ${difference}` : '';
  return new PatternError(pattern, position, reason + note, suggestion);
}
