import type { Anchor, Term } from '../pattern/syntax.js';
import { hasUnit, type UnitSet, unitSetOf } from './unit-set.js';

/** Stands for a code unit where the value begins or ends. */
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
  /** What must be read to pass this state, if anything. */
  readonly units: UnitSet | null;
  /** Where the reader must be to pass this state, if that matters. */
  readonly place: Anchor | null;
  readonly next: State[];
  visit: number;
}

/**
 * An expression as a nondeterministic automaton. It answers what a regular expression engine cannot: every place
 * where a value could end, and whether one expression takes all that another does.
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
   * Reads the unit `ahead` from each of the states, and adds those that this leads to to `into`. Returns whether the
   * expression was already matched before that unit.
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

  /** Marks each offset in `text` at which a non-empty match that set out from a marked origin can stop. */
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
        // An assertion sees only the value, so stopping here puts an edge ahead of it, whatever the text has there.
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

  /** The state from which `term` is read, and which then leads to `next`. */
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
      // The loop doubles as the last required copy; one more would double the size at each level of `((a+)+)+`.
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
