import type { AST } from '@eslint-community/regexpp';
import { PatternError } from './pattern-error.js';
import type { Expression, Term } from './syntax.js';

/** RE2's own limit on a repeat count, which nested repeats share. */
const MAX_REPEAT = 1000;
/** Matching costs up to this many steps for each character of the path. */
const MAX_SIZE = 4096;
const MAX_NESTING = 50;

type Refuse = (offset: number, reason: string) => never;

/** Parses the JavaScript regular expression, without flags, that stands in `pattern` from `start` to `end`. */
export function parseExpression(pattern: string, start: number, end: number): Expression {
  const source = pattern.slice(start, end);
  const refuse: Refuse = (offset, reason) => {
    throw new PatternError(pattern, start + offset, reason);
  };
  if (source === '') refuse(0, 'the expression is empty, so it matches no segment');

  // Loaded only now, so that a table with no constraint does not wait for it.
  const {
    RegExpParser,
    RegExpSyntaxError,
  }: typeof import('@eslint-community/regexpp') = require('@eslint-community/regexpp');
  let tree: AST.Pattern;
  try {
    tree = new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: false });
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) return refuse(0, 'the expression is nested too deeply');
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase();
    return refuse(Math.min(error.index, source.length), `the expression is not valid JavaScript (${cause})`);
  }

  const branches = tree.alternatives.map(({ elements }) => toSequence(withoutAnchors(elements), 0, refuse));
  const term = join('alternation', branches);
  if (repeatsOf(term) > MAX_REPEAT) refuse(0, `the expression repeats something more than ${MAX_REPEAT} times`);
  if (sizeOf(term) > MAX_SIZE) refuse(0, `the expression has over ${MAX_SIZE} parts with its repeats written out`);
  return { source, term };
}

/** The term for one UTF-16 code unit. */
export function unitTerm(unit: number): Term {
  return { kind: 'unit', source: `\\u${unit.toString(16).padStart(4, '0')}` };
}

/** An expression always matches a whole value, so `^` and `$` at its edges say nothing. */
function withoutAnchors(elements: readonly AST.Element[]): readonly AST.Element[] {
  return elements.slice(elements[0]?.raw === '^' ? 1 : 0, elements.at(-1)?.raw === '$' ? -1 : undefined);
}

function join(kind: 'sequence' | 'alternation', terms: Term[]): Term {
  const flat = terms.flatMap((term) => (term.kind === kind ? term.terms : term));
  return flat.length === 1 && flat[0] ? flat[0] : { kind, terms: flat };
}

function toSequence(elements: readonly AST.Element[], depth: number, refuse: Refuse): Term {
  const terms = elements.map((element) => toTerm(element, depth, refuse));
  return join('sequence', terms);
}

function toTerm(node: AST.Element, depth: number, refuse: Refuse): Term {
  switch (node.type) {
    case 'Character':
      refuseUnicodeEscape(node, refuse);
      return unitTerm(node.value);
    case 'CharacterClass':
      for (const member of node.elements) if (member.type === 'Character') refuseUnicodeEscape(member, refuse);
      return { kind: 'unit', source: node.raw };
    case 'CharacterSet':
    case 'ExpressionCharacterClass':
      return { kind: 'unit', source: node.raw };
    case 'Quantifier':
      return { kind: 'repeat', term: toTerm(node.element, depth, refuse), min: node.min, max: node.max };
    case 'Group':
    case 'CapturingGroup': {
      if (depth === MAX_NESTING) refuse(node.start, `the expression nests more than ${MAX_NESTING} groups`);
      const branches = node.alternatives.map(({ elements }) => toSequence(elements, depth + 1, refuse));
      return join('alternation', branches);
    }
    case 'Backreference':
      return refuse(
        node.start,
        'a back-reference cannot be matched in linear time. To ask for equal segments, repeat a name: /:a/:a',
      );
    case 'Assertion':
      if (node.kind === 'word') return { kind: 'assertion', place: node.negate ? 'no-boundary' : 'boundary' };
      if (node.kind === 'start' || node.kind === 'end') return { kind: 'assertion', place: node.kind };
      return refuse(
        node.start,
        `lookaround (here a ${node.kind}) cannot be matched in linear time. To leave a value out, give it an earlier route`,
      );
  }
}

/** Without the `u` flag, JavaScript quietly reads `\p{L}` as the four characters `p{L}`. */
function refuseUnicodeEscape(node: AST.Character, refuse: Refuse): void {
  if (/^\\[pPu]$/.test(node.raw) && rootOf(node).raw[node.end] === '{') {
    refuse(
      node.start,
      `${node.raw}{…} needs the u flag, which expressions lack. List the characters: [a-z\\u00e0-\\u00ff]`,
    );
  }
}

function rootOf(node: AST.Node): AST.Node {
  return node.parent ? rootOf(node.parent) : node;
}

function timesOf({ min, max }: { min: number; max: number }): number {
  return Math.max(1, max === Infinity ? min : max);
}

function repeatsOf(term: Term): number {
  if (term.kind === 'repeat') return timesOf(term) * repeatsOf(term.term);
  return 'terms' in term ? Math.max(1, ...term.terms.map(repeatsOf)) : 1;
}

export function sizeOf(term: Term): number {
  if (term.kind === 'repeat') return 1 + timesOf(term) * sizeOf(term.term);
  return 'terms' in term ? term.terms.reduce((sum, inner) => sum + sizeOf(inner), 1) : 1;
}
