import type { AST } from '@eslint-community/regexpp';
import { PatternError } from './pattern-error.js';
import type { Expression, Term } from './syntax.js';

/** The highest repeat count that RE2 accepts. Nested counts multiply, so `(a{100}){11}` is over it. */
const MAX_REPEAT = 1000;
/** The most syntax tree nodes that a constraint may have. Matching may visit each node for each character of a path. */
const MAX_SIZE = 4096;
const MAX_NESTING = 50;

type Fail = (offset: number, reason: string) => never;

/**
 * Parses a constraint, such as the `\d+` of `/:id(\d+)`. It is the text of `pattern` from `start` to `end`, and is read
 * as a JavaScript regular expression without flags.
 */
export function parseExpression(pattern: string, start: number, end: number): Expression {
  const source = pattern.slice(start, end);
  const fail: Fail = (offset, reason) => {
    throw new PatternError(pattern, start + offset, reason);
  };
  if (source === '') fail(0, 'the expression is empty, so it matches no segment');

  // regexpp is loaded lazily, so that an app with no constraints starts faster.
  const {
    RegExpParser,
    RegExpSyntaxError,
  }: typeof import('@eslint-community/regexpp') = require('@eslint-community/regexpp');
  let tree: AST.Pattern;
  try {
    tree = new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: false });
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) return fail(0, 'the expression is nested too deeply');
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase();
    return fail(Math.min(error.index, source.length), `the expression is not valid JavaScript (${cause})`);
  }

  const branches = tree.alternatives.map(({ elements }) => toSequence(withoutAnchors(elements), 0, fail));
  const term = join('alternation', branches);
  if (nestedRepeatCount(term) > MAX_REPEAT) fail(0, `the expression repeats something more than ${MAX_REPEAT} times`);
  if (expandedSize(term) > MAX_SIZE) fail(0, `the expression has over ${MAX_SIZE} parts with its repeats written out`);
  return { source, term };
}

/** Returns the syntax tree node that matches exactly one character, given as a UTF-16 code unit. */
export function unitTerm(unit: number): Term {
  return { kind: 'unit', source: `\\u${unit.toString(16).padStart(4, '0')}` };
}

/** A constraint always matches the whole value, so a leading `^` and a trailing `$` add nothing. */
function withoutAnchors(elements: readonly AST.Element[]): readonly AST.Element[] {
  return elements.slice(elements[0]?.raw === '^' ? 1 : 0, elements.at(-1)?.raw === '$' ? -1 : undefined);
}

function join(kind: 'sequence' | 'alternation', terms: Term[]): Term {
  const flat = terms.flatMap((term) => (term.kind === kind ? term.terms : term));
  return flat.length === 1 && flat[0] ? flat[0] : { kind, terms: flat };
}

function toSequence(elements: readonly AST.Element[], depth: number, fail: Fail): Term {
  const terms = elements.map((element) => toTerm(element, depth, fail));
  return join('sequence', terms);
}

function toTerm(node: AST.Element, depth: number, fail: Fail): Term {
  switch (node.type) {
    case 'Character':
      rejectUnicodeEscape(node, fail);
      return unitTerm(node.value);
    case 'CharacterClass':
      for (const member of node.elements) if (member.type === 'Character') rejectUnicodeEscape(member, fail);
      return { kind: 'unit', source: node.raw };
    case 'CharacterSet':
    case 'ExpressionCharacterClass':
      return { kind: 'unit', source: node.raw };
    case 'Quantifier':
      return { kind: 'repeat', term: toTerm(node.element, depth, fail), min: node.min, max: node.max };
    case 'Group':
    case 'CapturingGroup': {
      if (depth === MAX_NESTING) fail(node.start, `the expression nests more than ${MAX_NESTING} groups`);
      const branches = node.alternatives.map(({ elements }) => toSequence(elements, depth + 1, fail));
      return join('alternation', branches);
    }
    case 'Backreference':
      return fail(
        node.start,
        'a back-reference cannot be matched in linear time. To ask for equal segments, repeat a name: /:a/:a',
      );
    case 'Assertion':
      if (node.kind === 'word') return { kind: 'assertion', place: node.negate ? 'no-boundary' : 'boundary' };
      if (node.kind === 'start' || node.kind === 'end') return { kind: 'assertion', place: node.kind };
      return fail(
        node.start,
        `lookaround (here a ${node.kind}) cannot be matched in linear time. To leave a value out, give it an earlier route`,
      );
  }
}

/** Throws for `\p{L}` and `\u{…}`. Without the `u` flag, JavaScript would silently read `\p{L}` as the text `p{L}`. */
function rejectUnicodeEscape(node: AST.Character, fail: Fail): void {
  if (/^\\[pPu]$/.test(node.raw) && rootOf(node).raw[node.end] === '{') {
    fail(
      node.start,
      `${node.raw}{…} needs the u flag, which expressions lack. List the characters: [a-z\\u00e0-\\u00ff]`,
    );
  }
}

function rootOf(node: AST.Node): AST.Node {
  return node.parent ? rootOf(node.parent) : node;
}

function repeatCount({ min, max }: { min: number; max: number }): number {
  return Math.max(1, max === Infinity ? min : max);
}

function nestedRepeatCount(term: Term): number {
  if (term.kind === 'repeat') return repeatCount(term) * nestedRepeatCount(term.term);
  return 'terms' in term ? Math.max(1, ...term.terms.map(nestedRepeatCount)) : 1;
}

/** Counts the nodes of an expression with its repeats written out, so `a{3}` counts `a` three times. */
export function expandedSize(term: Term): number {
  if (term.kind === 'repeat') return 1 + repeatCount(term) * expandedSize(term.term);
  return 'terms' in term ? term.terms.reduce((sum, inner) => sum + expandedSize(inner), 1) : 1;
}
