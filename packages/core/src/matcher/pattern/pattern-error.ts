const MAX_SHOWN = 200;

/**
 * Thrown for a malformed route pattern. Also thrown for Express syntax that truecast does not share, such as
 * `/:path(.*)`, because accepting it would change which paths the route matches.
 */
export class PatternError extends Error {
  override readonly name = 'PatternError';
  readonly pattern: string;
  /** The offset of the error in `pattern`. */
  readonly position: number;
  /** A corrected pattern, if one can be suggested. */
  readonly suggestion: string | undefined;

  constructor(pattern: string, position: number, reason: string, suggestion?: string) {
    const fix = suggestion === undefined ? '' : `\nWrite this instead: ${suggestion}`;
    super(`Invalid pattern: ${reason}\n${pointAt(pattern, position)}${fix}`);
    this.pattern = pattern;
    this.position = position;
    this.suggestion = suggestion;
  }
}

function pointAt(pattern: string, position: number): string {
  const from = pattern.length > MAX_SHOWN ? Math.max(0, position - MAX_SHOWN / 2) : 0;
  const lead = from > 0 ? '…' : '';
  const tail = pattern.length > from + MAX_SHOWN ? '…' : '';
  // Replace control characters, because a line break or a tab would misalign the `^` under the pattern.
  const shown = pattern.slice(from, from + MAX_SHOWN).replace(/\p{Cc}/gu, '\ufffd');
  return `  ${lead}${shown}${tail}\n  ${' '.repeat(lead.length + position - from)}^`;
}
