import { parseExpression } from './expression.js';
import { foreignSpellingAt } from './foreign-spellings.js';
import { PatternError } from './pattern-error.js';
import {
  BARE_REST,
  type Capture,
  type Expression,
  type Part,
  type Pattern,
  type Rest,
  type Segment,
  WILDCARD,
} from './syntax.js';

export const MAX_PATTERN_LENGTH = 2048;

const NAME = /[A-Za-z_]\w*/y;
const ORDINARY_TEXT = /[^/\\:*{}()[\]?#%\0]+/y;
const ESCAPES = /(?:%[0-9a-f]{2})+/iy;
const SPECIAL = /[/\\:*{}()[\]?#%]/g;
const NAMED_REST = /^\*:[A-Za-z_]\w*$/;
/**
 * Finds the constraints `*`, `.*` and `.+`, as in `/:path(.*)`, so that they can be rejected. In Express 4 they match
 * across slashes, but a truecast capture never does.
 */
const ANYTHING = /^(?:\.?\*|\.\+)$/;
const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\]\\])*\]/gs;

/** Parses a pattern such as `/users/:id` into its syntax tree, or throws a PatternError. */
export function parsePattern(text: string): Pattern {
  if (typeof text !== 'string') {
    const reason = 'a pattern is a string here. Put a regular expression in a capture, as in {id:\\d+}';
    throw new PatternError(String(text), 0, reason);
  }
  if (text === '') throw new PatternError(text, 0, 'the pattern is empty', '/');
  if (text.length > MAX_PATTERN_LENGTH) {
    throw new PatternError(text, MAX_PATTERN_LENGTH, `a pattern can have at most ${MAX_PATTERN_LENGTH} characters`);
  }
  try {
    return new Parser(text).pattern();
  } catch (error) {
    // A stack trace has a limited length. Drop the parser's frames, to leave room for the app's line with the pattern.
    Error.captureStackTrace?.(error as Error, parsePattern);
    throw error;
  }
}

class Parser {
  private at = 0;
  /** True once `{id?}` has been parsed, which makes the later whole-segment captures optional too. */
  private optionalOnward = false;
  /**
   * Maps each capture name parsed so far to whether its capture fills a whole segment. A name may be repeated only if
   * it fills a whole segment each time, as in `/:a/:a`.
   */
  private readonly names = new Map<string, boolean>();

  constructor(private readonly text: string) {}

  pattern(): Pattern {
    const { text } = this;
    const segments: Segment[] = [];
    this.consume('/');
    while (this.at < text.length) {
      const rest = this.rest();
      if (rest) return { text, segments, rest, directory: false };
      segments.push(this.segment());
      // `slice()` saves memory: it drops the spare capacity that `push()` leaves in an array.
      if (!this.consume('/')) return { text, segments: segments.slice(), rest: null, directory: false };
    }
    return { text, segments, rest: null, directory: true };
  }

  private rest(): Rest | null {
    if (this.text[this.at] !== '*') return null;
    const spelling = this.text.slice(this.at);
    if (spelling !== '*' && !NAMED_REST.test(spelling)) return null;
    const rest = spelling === '*' ? BARE_REST : { name: spelling.slice(2), decoded: true };
    this.addCaptureName(rest.name, this.at, false);
    return rest;
  }

  private segment(): Segment {
    const start = this.at;
    if (this.atSegmentEnd()) this.fail(start, 'the pattern has an empty segment', this.replace(start, start + 1, ''));
    if (this.text[start] === '(') return this.choice();

    const parts: Part[] = [];
    const starts: number[] = [];
    while (!this.atSegmentEnd()) {
      starts.push(this.at);
      parts.push(this.part(parts.at(-1)));
    }
    const [only] = parts;
    if (only && parts.length === 1) return this.wholeSegment(only, start);
    for (const [index, part] of parts.entries()) this.checkPart(part, parts[index - 1], starts[index] ?? start);
    return { kind: 'mixed', parts };
  }

  private wholeSegment(part: Part, start: number): Segment {
    if (part.kind === 'literal' && /(?:^|[/\\])\.\.?(?:$|[/\\])/.test(part.text)) {
      this.fail(start, 'a path with a . or .. segment is refused, so this could never match');
    }
    if (part.kind !== 'capture') return part;
    if (this.text[start] === ':' && part.constraint && ANYTHING.test(part.constraint.source)) {
      this.failAsForeignSyntax(
        start,
        'a capture cannot match across a slash. Write *:name as the last segment for that',
      );
    }
    this.addCaptureName(part.name, start, true);
    this.optionalOnward ||= part.optional === 'onward';
    return this.optionalOnward && part.optional === 'no' ? { ...part, optional: 'onward' } : part;
  }

  private checkPart(part: Part, previous: Part | undefined, start: number): void {
    if (part.kind !== 'capture') return;
    if (part.optional !== 'no') {
      this.fail(start, 'only a whole segment can be optional. Add a route with this capture and one without');
    }
    if (previous?.kind === 'capture' && !previous.constraint && !part.constraint) {
      const reason =
        'nothing says where one capture ends and the next begins. Put text between them, or add a constraint';
      if (this.text[start] !== ':') this.fail(start, reason);
      this.fail(start, `${reason}. A plain colon is written \\:`, this.replace(start, start, '\\'));
    }
    this.addCaptureName(part.name, start, false);
  }

  private choice(): Segment {
    const start = this.at++;
    const constraint = this.expression(start, '(', ')');
    if (ANYTHING.test(constraint.source)) {
      this.failAsForeignSyntax(
        start,
        'an expression cannot match across a slash. Write * as the last segment for that',
      );
    }
    if (constraint.source.replace(ESCAPE_OR_CLASS, '').includes('/')) {
      this.fail(
        start,
        'an (expression) matches one segment, so it never matches across a /. Pass an array of patterns, as in ' +
          "['/staff', '/staff/*'], or protect a prefix with guard('/staff/*', [middleware])",
      );
    }
    if (!this.atSegmentEnd()) {
      this.fail(this.at, 'an (expression) is a whole segment. Within a segment, write {name:expression}');
    }
    return { kind: 'choice', constraint, takesExtension: this.at === this.text.length };
  }

  private part(previous: Part | undefined): Part {
    switch (this.text[this.at]) {
      case ':':
        return this.colonCapture();
      case '{':
        return this.braceCapture();
      case '*':
        return this.wildcard(previous);
      default:
        return { kind: 'literal', text: this.literal() };
    }
  }

  private colonCapture(): Capture {
    const start = this.at++;
    const name = this.read(NAME);
    if (!name) {
      const reason = 'a name has to follow the colon, beginning with a letter or _. A plain colon is written \\:';
      this.fail(start, reason, this.atSegmentEnd() ? undefined : this.replace(start, start, '\\'));
    }
    if (/^[$\p{ID_Continue}]/u.test(this.text.slice(this.at, this.at + 2))) {
      const reason = 'a name can have only ASCII letters, digits and _. Braces show where it ends';
      this.fail(this.at, reason, this.replace(start, this.at, `{${name}}`));
    }
    const constraint = this.consume('(') ? this.expression(start, '(', ')') : null;
    const optional = this.consume('?') ? 'alone' : 'no';
    if (this.nextIsOneOf('*+('))
      this.failAsForeignSyntax(
        start,
        'a capture matches one segment and cannot repeat. Write *:name as the last segment',
      );
    return { kind: 'capture', name, constraint, optional };
  }

  private braceCapture(): Capture {
    const start = this.at++;
    const name = this.read(NAME);
    if (!name)
      this.failAsForeignSyntax(start, 'a name has to follow the brace, as in {id}. A plain brace is written \\{');
    const optional = this.consume('?') ? 'onward' : 'no';
    const constraint = this.consume(':') ? this.expression(start, '{', '}') : null;
    if (!constraint && !this.consume('}')) {
      if (this.atSegmentEnd()) this.fail(start, 'this { is never closed', this.replace(this.at, this.at, '}'));
      throw (
        foreignSpellingAt(this.text, start) ??
        new PatternError(this.text, this.at, 'a name can have only ASCII letters, digits and _')
      );
    }
    if (this.nextIsOneOf('?')) this.failAsForeignSyntax(start, 'the ? goes right after the name, as in {id?:\\d+}');
    return { kind: 'capture', name, constraint, optional };
  }

  private wildcard(previous: Part | undefined): Part {
    const start = this.at++;
    const opens = !previous || (previous.kind === 'literal' && previous.text.endsWith('.'));
    if (!opens || !(this.atSegmentEnd() || this.nextIsOneOf('.'))) {
      this.failAsForeignSyntax(
        start,
        'a * stands for a whole segment, a base name or an extension. For other text, write {name}',
      );
    }
    return WILDCARD;
  }

  private literal(): string {
    let text = '';
    for (;;) {
      text += this.read(ORDINARY_TEXT);
      if (this.atSegmentEnd() || this.nextIsOneOf(':{*')) return text;
      text += this.specialCharacter();
    }
  }

  private specialCharacter(): string {
    const start = this.at;
    const escapes = this.read(ESCAPES);
    if (escapes)
      this.fail(start, 'patterns are written decoded. A plain % is written \\%', this.decoded(start, escapes));
    const escaped = this.consume('\\');
    const character = this.text[this.at++];
    if (character === undefined) this.fail(start, 'nothing follows the \\. A plain backslash is written \\\\');
    if (character === '\0') this.fail(start, 'a path with a NUL is refused, so this could never match');
    if (escaped || character === '%') return character;
    if (character === '?' || character === '#') {
      const what = character === '?' ? 'query (read it from req.query or ctx.query)' : 'fragment';
      this.fail(
        start,
        `a pattern matches the path alone, not the ${what}, and only a capture can be optional. A plain ${character} is written \\${character}`,
      );
    }
    return this.failAsForeignSyntax(
      start,
      `a regular expression goes in a capture, as in {name:[a-z]+}. A plain ${character} is written \\${character}`,
    );
  }

  private decoded(start: number, escapes: string): string | undefined {
    try {
      return this.replace(start, this.at, decodeURIComponent(escapes).replace(SPECIAL, '\\$&'));
    } catch {
      return undefined;
    }
  }

  /**
   * Parses a constraint, such as the `\d+` of `:id(\d+)`, and its closing bracket. `owner` is the offset where the
   * enclosing capture or segment starts, which error messages point at.
   */
  private expression(owner: number, open: string, close: string): Expression {
    const start = this.at;
    let depth = 1;
    let classStart = -1;
    while (this.at < this.text.length) {
      const character = this.text[this.at++];
      if (character === '\\') this.at++;
      else if (classStart >= 0) classStart = character === ']' ? -1 : classStart;
      else if (character === '[') classStart = this.at - 1;
      else if (character === open) depth++;
      else if (character === close && --depth === 0) {
        // Express 4's `(*)` is not a valid regular expression, so suggest our syntax instead of reporting a RegExp
        // error.
        if (this.text.slice(start, this.at) === '*)') this.failAsForeignSyntax(owner, 'a * has nothing to repeat here');
        return parseExpression(this.text, start, this.at - 1);
      }
    }
    if (classStart >= 0) this.fail(classStart, 'this [ is never closed');
    return this.fail(this.text.indexOf(open, owner), `this ${open} is never closed`);
  }

  private addCaptureName(name: string, position: number, wholeSegment: boolean): void {
    if (name === '__proto__') this.fail(position, '__proto__ cannot be the name of a capture');
    const earlier = this.names.get(name);
    if (earlier !== undefined && !(earlier && wholeSegment)) {
      this.fail(
        position,
        `the name ${name} is taken. A name can be repeated only where it is a whole segment each time`,
      );
    }
    this.names.set(name, wholeSegment);
  }

  private atSegmentEnd(): boolean {
    return this.at >= this.text.length || this.text[this.at] === '/';
  }

  private nextIsOneOf(characters: string): boolean {
    return this.at < this.text.length && characters.includes(this.text.charAt(this.at));
  }

  private consume(character: string): boolean {
    const found = this.nextIsOneOf(character);
    if (found) this.at++;
    return found;
  }

  private read(token: RegExp): string {
    const start = this.at;
    token.lastIndex = start;
    if (token.test(this.text)) this.at = token.lastIndex;
    return this.text.slice(start, this.at);
  }

  private replace(start: number, end: number, replacement: string): string {
    return this.text.slice(0, start) + replacement + this.text.slice(end);
  }

  private fail(position: number, reason: string, suggestion?: string): never {
    throw new PatternError(this.text, position, reason, suggestion);
  }

  private failAsForeignSyntax(position: number, otherwise: string): never {
    throw foreignSpellingAt(this.text, position) ?? new PatternError(this.text, position, otherwise);
  }
}
