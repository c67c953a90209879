import { Automaton, EDGE, type State } from '../matching/automaton.js';
import { unitTerm } from '../pattern/expression.js';
import type { Segment, Term } from '../pattern/syntax.js';

/** `includesSegment` gives up after this many steps, as comparing expressions can take exponential time. */
const MAX_PAIRS = 500;

const oneOrMore = (source: string): Term => ({ kind: 'repeat', term: { kind: 'unit', source }, min: 1, max: Infinity });
const ANY_TEXT = oneOrMore('[^]');
const EXTENSION: Term = { kind: 'sequence', terms: [{ kind: 'unit', source: '\\.' }, oneOrMore('[^.]')] };

/**
 * Whether the segment `wide` certainly matches every value that `narrow` does, as `:a(\w+)` does for `:b(\d+)`. Runs
 * both automata side by side, looking for an input that only `narrow` accepts.
 */
export function includesSegment(wide: Segment, narrow: Segment, ignoreCase: boolean): boolean {
  const outer = new Automaton(termOf(wide), ignoreCase);
  const inner = new Automaton(termOf(narrow), ignoreCase);
  if (outer.hasAssertions || inner.hasAssertions || hasEmptyPart(wide)) return false;

  const units = representativeUnits([...outer.states, ...inner.states]);
  const seen = new Set<string>();
  const pairs: [State[], State[]][] = [[[outer.start], [inner.start]]];
  for (const [outerStates, innerStates] of pairs) {
    for (const unit of units) {
      const innerNext = statesAfter(inner, innerStates, unit);
      if (innerNext.length === 0) continue;
      const outerNext = statesAfter(outer, outerStates, unit);
      const key = `${idsOf(outerNext)}/${idsOf(innerNext)}`;
      if (seen.has(key)) continue;
      if (seen.add(key).size > MAX_PAIRS || (accepts(inner, innerNext) && !accepts(outer, outerNext))) return false;
      pairs.push([outerNext, innerNext]);
    }
  }
  return true;
}

function termOf(segment: Segment): Term {
  switch (segment.kind) {
    case 'literal':
      return { kind: 'sequence', terms: segment.text.split('').map((unit) => unitTerm(unit.charCodeAt(0))) };
    case 'wildcard':
      return ANY_TEXT;
    case 'capture':
      return segment.constraint?.term ?? ANY_TEXT;
    case 'choice':
      if (!segment.takesExtension) return segment.constraint.term;
      return {
        kind: 'sequence',
        terms: [segment.constraint.term, { kind: 'repeat', term: EXTENSION, min: 0, max: 1 }],
      };
    case 'mixed':
      return { kind: 'sequence', terms: segment.parts.map(termOf) };
  }
}

/**
 * Whether a constraint in the segment accepts the empty string, as `\d*` does in `:a(\d*)-x`. A capture is never empty,
 * so that segment rejects `-x`. An automaton built from it would accept `-x`, and so cannot stand in for it.
 */
function hasEmptyPart(segment: Segment): boolean {
  const parts = segment.kind === 'mixed' ? segment.parts : segment.kind === 'choice' ? [segment] : [];
  return parts.some((part) => {
    if (!('constraint' in part) || !part.constraint) return false;
    const automaton = new Automaton(part.constraint.term, false);
    return accepts(automaton, [automaton.start]);
  });
}

/**
 * Returns the character codes worth trying on these automaton states, out of all 65,536. Characters in one range, such
 * as `a-z`, behave alike, so it takes the first of each range and the first one after it.
 */
function representativeUnits(states: readonly State[]): number[] {
  return [...new Set(states.flatMap(({ units }) => units?.flatMap(([first, last]) => [first, last + 1]) ?? []))];
}

function statesAfter(automaton: Automaton, states: readonly State[], unit: number): State[] {
  const next: State[] = [];
  automaton.step(states, EDGE, unit, next);
  return next;
}

function accepts(automaton: Automaton, states: readonly State[]): boolean {
  return automaton.step(states, EDGE, EDGE, []);
}

function idsOf(states: readonly State[]): string {
  return [...new Set(states.map(({ id }) => id))].sort().join();
}
