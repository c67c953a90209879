import { PatternError } from './pattern-error.js';

/** A spelling from Express or @koa/router that we refuse, because here it would match other paths. */
interface ForeignSpelling {
  /** Tried on the pattern from the place of the fault to its end. */
  readonly spelling: RegExp;
  readonly reason: string;
  /** What replaces the spelling. It begins with a slash if it has to be a segment of its own. */
  readonly replacement?: string;
}

const CLOSING_REST = 'the rest of a path is spelt *:name, or * if it may be empty';
const ONLY_LAST = 'only the last segment can take in several segments. Elsewhere, * or :name takes one';

const SPELLINGS: readonly ForeignSpelling[] = [
  { spelling: /^\{\/?\*([A-Za-z_]\w*)\}$/, reason: CLOSING_REST, replacement: '/*:$1' },
  { spelling: /^\*([A-Za-z_]\w*)$/, reason: CLOSING_REST, replacement: '/*:$1' },
  { spelling: /^:([A-Za-z_]\w*)(?:[*+]|\((?:\.?\*|\.\+)\)[*+?]?)$/, reason: CLOSING_REST, replacement: '/*:$1' },
  { spelling: /^\{([A-Za-z_]\w*)[*+]\}$/, reason: CLOSING_REST, replacement: '/*:$1' },
  { spelling: /^\*:([A-Za-z_]\w*)\/?$/, reason: '*:name is the whole of the last segment', replacement: '/*:$1' },
  {
    spelling: /^(?:\*\*?\??|\((?:\.?\*|\.\+)\)\??)$/,
    reason: 'a closing * is a segment of its own',
    replacement: '/*',
  },
  { spelling: /^(?:\*:?[A-Za-z_]\w*|:\w+(?:[*+]|\(\.?[*+]\))|\*\*|\(\.?[*+]\))\//, reason: ONLY_LAST },
  { spelling: /^\{\/?:([A-Za-z_]\w*)\}$/, reason: 'an optional capture is spelt {name?}', replacement: '/{$1?}' },
  { spelling: /^\{\/:([A-Za-z_]\w*)\}/, reason: 'an optional capture is spelt :name?', replacement: '/:$1?' },
  { spelling: /^\{([A-Za-z_]\w*)\}\?/, reason: 'the ? goes inside the braces', replacement: '{$1?}' },
  { spelling: /^:([A-Za-z_]\w*)\?\(([^()]*)\)/, reason: 'the ? goes after the constraint', replacement: ':$1($2)?' },
  { spelling: /^\{\/\}$/, reason: 'one trailing slash is ignored already, unless strict is on', replacement: '' },
  { spelling: /^\{[/.:*-]/, reason: 'braces hold one capture, not an optional part. Add a route for each form' },
];

/** The error for a foreign spelling that begins at `position`, if one does. */
export function foreignSpellingAt(pattern: string, position: number): PatternError | undefined {
  const before = pattern.slice(0, position);
  const after = pattern.slice(position);
  const found = SPELLINGS.find(({ spelling }) => spelling.test(after));
  if (!found) return undefined;
  const { spelling, reason, replacement } = found;
  if (replacement === undefined) return new PatternError(pattern, position, reason);
  const kept = replacement.startsWith('/') ? before.replace(/\/$/, '') : before;
  return new PatternError(pattern, position, reason, kept + after.replace(spelling, replacement) || '/');
}
