import { foldCase } from '../path/fold-case.js';
import type { Part } from '../pattern/syntax.js';
import { Automaton } from './automaton.js';
import { hasUnit, type UnitSet, unitSetOf } from './unit-set.js';

/** Returns the captured values of a mixed segment (`['1', '9']` for `:from-:to` and `1-9`), or null for no match. */
export type Splitter = (segment: string) => string[] | null;

/**
 * Matches one part of a segment such as `:from-:to`. `ends` has a 1 at each offset where this part may end, because the
 * later parts match the text from there on.
 */
interface PartMatcher {
  /** Returns an array with a 1 at each offset where this part can start and still end at one of `ends`. */
  starts(text: string, ends: Uint8Array): Uint8Array;
  /** Returns the largest offset in `ends` where this part can end if it starts at `start`. */
  end(text: string, start: number, ends: Uint8Array): number;
}

/**
 * Compiles a segment such as `:from-:to`. Captures are greedy, so `a-b-c` splits into `a-b` and `c`. Backtracking would
 * take polynomial time, so one pass from the right finds where each part can start, and one from the left picks values.
 */
export function compileSplitter(parts: readonly Part[], ignoreCase: boolean): Splitter {
  const fold = (text: string): string => (ignoreCase ? foldCase(text) : text);
  const matchers = parts.map((part): PartMatcher => {
    if (part.kind === 'literal') return literalMatcher(fold(part.text));
    if (part.kind === 'wildcard' || !part.constraint) return ANY_TEXT_MATCHER;
    const { term } = part.constraint;
    if (term.kind === 'repeat' && term.term.kind === 'unit') {
      return repeatedClassMatcher(unitSetOf(term.term.source, ignoreCase), Math.max(1, term.min), term.max);
    }
    return automatonMatcher(new Automaton(term, ignoreCase), new Automaton(term, ignoreCase, 'backward'));
  });
  const last = parts.at(-1);
  const suffix = last?.kind === 'literal' ? fold(last.text) : '';

  return (segment) => {
    const text = fold(segment);
    if (!text.endsWith(suffix)) return null;
    const ends: Uint8Array[] = [];
    let marks = markOnly(text, text.length);
    for (let index = matchers.length - 1; index >= 0; index--) {
      ends.push(marks);
      marks = matchers[index]!.starts(text, marks);
    }
    if (!marks[0]) return null;

    const values: string[] = [];
    let start = 0;
    for (const [index, matcher] of matchers.entries()) {
      const end = matcher.end(text, start, ends.pop()!);
      if (parts[index]!.kind === 'capture') values.push(segment.slice(start, end));
      start = end;
    }
    return values;
  };
}

function markOnly(text: string, offset: number): Uint8Array {
  const marks = new Uint8Array(text.length + 1);
  marks[offset] = 1;
  return marks;
}

const ANY_TEXT_MATCHER: PartMatcher = {
  starts: (_text, ends) => new Uint8Array(ends.length).fill(1, 0, Math.max(0, ends.lastIndexOf(1))),
  end: (_text, _start, ends) => ends.lastIndexOf(1),
};

function literalMatcher(literal: string): PartMatcher {
  return {
    starts(text, ends) {
      const starts = new Uint8Array(ends.length);
      for (let at = text.indexOf(literal); at >= 0; at = text.indexOf(literal, at + 1)) {
        starts[at] = ends[at + literal.length]!;
      }
      return starts;
    },
    end: (_text, start) => start + literal.length,
  };
}

/** Matches a repeated class, such as `\d+`, by counting. That is several times faster than an `Automaton`. */
function repeatedClassMatcher(units: UnitSet, min: number, max: number): PartMatcher {
  return {
    starts(text, ends) {
      const starts = new Uint8Array(ends.length);
      let run = 0;
      let nearestEnd = Infinity;
      for (let at = text.length - 1; at >= 0; at--) {
        run = hasUnit(units, text.charCodeAt(at)) ? run + 1 : 0;
        if (at + min < ends.length && ends[at + min]) nearestEnd = at + min;
        if (nearestEnd - at <= Math.min(run, max)) starts[at] = 1;
      }
      return starts;
    },
    end(text, start, ends) {
      const limit = Math.min(text.length, start + max);
      let at = start;
      while (at < limit && hasUnit(units, text.charCodeAt(at))) at++;
      return ends.lastIndexOf(1, at);
    },
  };
}

function automatonMatcher(forward: Automaton, backward: Automaton): PartMatcher {
  return {
    starts: (text, ends) => backward.matchEnds(text, ends),
    end: (text, start, ends) =>
      forward.matchEnds(text, markOnly(text, start)).findLastIndex((reached, offset) => reached && ends[offset]),
  };
}
