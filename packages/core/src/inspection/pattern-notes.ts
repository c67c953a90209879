// Finds patterns that are valid, but probably do not do what their author intended.

import type { Problem } from '../api/inspection.js';
import { Automaton, EDGE, type State } from '../matcher/matching/automaton.js';
import { isSafeForNativeRegExp } from '../matcher/matching/constraint.js';
import { unitSetOf } from '../matcher/matching/unit-set.js';
import { expandedSize } from '../matcher/pattern/expression.js';
import type { Pattern, Term } from '../matcher/pattern/syntax.js';

interface PatternNote {
  readonly kind: Problem['kind'];
  readonly level: Problem['level'];
  /** The rest of the message, after the label of the route or prefix: `matches a plain +, which…`. */
  readonly text: string;
}

const SLASH = 0x2f;
const OPERATOR = /[+|^$]/;
/** The limit for a constraint's automaton. Each active state costs one step for every character of the path. */
const MAX_ACTIVE_STATES = 100;

export function notesOnPattern(pattern: Pattern | null): PatternNote[] {
  const notes: PatternNote[] = [];
  for (const part of pattern?.segments.flatMap((one) => (one.kind === 'mixed' ? one.parts : one)) ?? []) {
    const operator = part.kind === 'literal' ? OPERATOR.exec(part.text)?.[0] : undefined;
    if (operator && !pattern?.text.includes(`\\${operator}`)) {
      const advice = `For an expression, write {name:expression}. For the plain character, write \\${operator}.`;
      const text = `matches a plain ${operator}, which Express 4 would read as part of an expression. ${advice}`;
      notes.push({ kind: 'literal-text', level: 'notice', text });
    }
    if (!('constraint' in part) || !part.constraint) continue;
    const { source, term } = part.constraint;
    if (needsSlash(term)) {
      const advice = 'For several segments, write them out or end the pattern with *:name.';
      const text = `needs a / within one segment for ${source}, so only a path with %2F reaches it. ${advice}`;
      notes.push({ kind: 'escaped-slash', level: 'notice', text });
    }
    if (isCostly(term)) {
      const advice = 'Lower its repeat count, or check the length in the handler.';
      const text = `has the constraint ${source}, on which a long path costs over ${MAX_ACTIVE_STATES} steps for each character. ${advice}`;
      notes.push({ kind: 'costly-constraint', level: 'warning', text });
    }
  }
  return notes;
}

function needsSlash(term: Term): boolean {
  switch (term.kind) {
    case 'unit': {
      if (!/\/|2f/i.test(term.source)) return false;
      const [range, other] = unitSetOf(term.source, false);
      return !other && range?.[0] === SLASH && range[1] === SLASH;
    }
    case 'repeat':
      return term.min > 0 && needsSlash(term.term);
    case 'sequence':
      return term.terms.some(needsSlash);
    case 'alternation':
      return term.terms.every(needsSlash);
    default:
      return false;
  }
}

/** Whether a constraint is slow on hostile input. Tries it with the characters that keep the most states active. */
function isCostly(term: Term): boolean {
  if (expandedSize(term) <= MAX_ACTIVE_STATES || isSafeForNativeRegExp(term)) return false;
  const automaton = new Automaton(term, false);
  const firstUnits = automaton.states.flatMap((state) => state.units?.map(([first]) => first) ?? []);
  const units = [...new Set(firstUnits)].slice(0, 32);
  let active = [automaton.start];
  for (let read = 0; read < 4 * MAX_ACTIVE_STATES && active.length > 0; read++) {
    const choices = units.map((unit) => {
      const next: State[] = [];
      automaton.step(active, read === 0 ? EDGE : unit, unit, next);
      return next;
    });
    active = choices.reduce((most, next) => (next.length > most.length ? next : most), []);
    if (read >= MAX_ACTIVE_STATES && active.length > MAX_ACTIVE_STATES) return true;
  }
  return false;
}
