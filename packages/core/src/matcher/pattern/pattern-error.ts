const MAX_SHOWN = 200;

/** A pattern that is malformed, or that would silently mean something else than it does in Express. */
export class PatternError extends Error {
  override readonly name = 'PatternError';
  readonly pattern: string;
  /** The offset in `pattern` at which the fault lies. */
  readonly position: number;
  /** The pattern to write instead, where there is one. */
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
  // A line break or a tab would move the caret away from its place.
  const shown = pattern.slice(from, from + MAX_SHOWN).replace(/\p{Cc}/gu, '\ufffd');
  return `  ${lead}${shown}${tail}\n  ${' '.repeat(lead.length + position - from)}^`;
}
