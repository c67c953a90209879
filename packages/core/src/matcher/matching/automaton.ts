import type { Anchor, Term } from '../pattern/syntax.js';
import { hasUnit, type UnitSet, unitSetOf } from './unit-set.js';

/** Used in place of a character code before the start of the text and after its end. */
export const EDGE = -1;

const WORD: UnitSet = [
  [0x30, 0x39],
  [0x41, 0x5a],
  [0x5f, 0x5f],
  [0x61, 0x7a],
];
const MIRRORED: Partial<Record<Anchor, Anchor>> = { start: 'end', end: 'start' };

export interface State {
  readonly id: number;
  /** The characters that this state consumes one of, or null if it consumes none. */
  readonly units: UnitSet | null;
  /** The assertion (`^`, `$`, `\b` or `\B`) that must hold to pass this state, or null. */
  readonly place: Anchor | null;
  readonly next: State[];
  visit: number;
}

/**
 * A regular expression as a nondeterministic finite automaton (NFA). Unlike a RegExp, it can report every offset where
 * a match could end, and can be compared with another expression.
 */
export class Automaton {
  readonly states: State[] = [];
  readonly start: State;
  readonly hasAssertions: boolean;
  private readonly accept: State;
  private readonly pending: State[] = [];
  private visit = 0;

  constructor(
    term: Term,
    private readonly ignoreCase: boolean,
    private readonly direction: 'forward' | 'backward' = 'forward',
  ) {
    this.accept = this.add([]);
    this.start = this.build(term, this.accept);
    this.hasAssertions = this.states.some((state) => state.place !== null);
  }

  /**
   * Consumes the character `ahead` from the states in `from`, and pushes the next states to `into`. `behind` is the
   * previous character. Returns whether the expression had already matched before `ahead`.
   */
  step(from: readonly State[], behind: number, ahead: number, into: State[]): boolean {
    const { pending } = this;
    const visit = ++this.visit;
    for (const state of from) pending.push(state);
    while (pending.length > 0) {
      const state = pending.pop()!;
      if (state.visit === visit) continue;
      state.visit = visit;
      if (state.units) {
        if (hasUnit(state.units, ahead)) into.push(state.next[0]!);
      } else if (!state.place || isAt(state.place, behind, ahead)) {
        for (const next of state.next) pending.push(next);
      }
    }
    return this.accept.visit === visit;
  }

  /**
   * Returns an array with a 1 at each offset of `text` where a non-empty match can end. A match may start at any offset
   * that has a 1 in `origins`.
   */
  matchEnds(text: string, origins: Uint8Array): Uint8Array {
    const reached = new Uint8Array(text.length + 1);
    const forward = this.direction === 'forward';
    const start = [this.start];
    let live: State[] = [];
    let behind = EDGE;
    for (let read = 0; read <= text.length; read++) {
      const at = forward ? read : text.length - read;
      const ahead = read < text.length ? text.charCodeAt(forward ? at : at - 1) : EDGE;
      if (live.length > 0 || origins[at]) {
        const next: State[] = [];
        const matched = this.step(live, behind, ahead, next);
        // A constraint's `$` or `\b` must see the end of the capture as the end of the text, so pass `EDGE` for it.
        if (this.hasAssertions ? this.step(live, behind, EDGE, next) : matched) reached[at] = 1;
        if (origins[at]) this.step(start, EDGE, ahead, next);
        live = next;
      }
      behind = ahead;
    }
    return reached;
  }

  private add(next: State[], units: UnitSet | null = null, place: Anchor | null = null): State {
    const state = { id: this.states.length, units, place, next, visit: 0 };
    this.states.push(state);
    return state;
  }

  /** Adds the states that match `term` and then continue to `next`. Returns the first of them. */
  private build(term: Term, next: State): State {
    const backward = this.direction === 'backward';
    switch (term.kind) {
      case 'unit':
        return this.add([next], unitSetOf(term.source, this.ignoreCase));
      case 'assertion':
        return this.add([next], null, (backward && MIRRORED[term.place]) || term.place);
      case 'alternation':
        return this.add(term.terms.map((branch) => this.build(branch, next)));
      case 'sequence':
        return (backward ? term.terms : term.terms.toReversed()).reduce((after, item) => this.build(item, after), next);
      case 'repeat':
        return this.buildRepeat(term.term, term.min, term.max, next);
    }
  }

  private buildRepeat(term: Term, min: number, max: number, next: State): State {
    let entry = next;
    let required = min;
    if (max === Infinity) {
      // Build `a{3,}` as `aaa+`, not `aaaa*`, so that `a+` needs one copy of `a`. With two copies, the number of states
      // would double at each level of `((a+)+)+`.
      const again = this.add([next]);
      const body = this.build(term, again);
      again.next.push(body);
      entry = min > 0 ? body : again;
      required--;
    } else {
      for (let extra = min; extra < max; extra++) entry = this.add([this.build(term, entry), next]);
    }
    for (; required > 0; required--) entry = this.build(term, entry);
    return entry;
  }
}

function isAt(place: Anchor, behind: number, ahead: number): boolean {
  if (place === 'start') return behind === EDGE;
  if (place === 'end') return ahead === EDGE;
  return (hasUnit(WORD, behind) !== hasUnit(WORD, ahead)) === (place === 'boundary');
}
