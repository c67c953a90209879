import { createMatcher } from '@truecast/core';
import { millisecondsOf, steady } from './measure.ts';
import { printTable, times } from './print.ts';

/** Patterns on which a backtracking engine takes polynomial or exponential time, with the text that does it. */
const HARD = [
  { pattern: '/{a:(x+)+y}', unit: 'x', end: 'y' },
  { pattern: '/{a:\\d+\\d+\\d+y}', unit: '1', end: 'y' },
  { pattern: '/{a:.+}-{b:.+}-{c:.+}.y', unit: '-', end: '.y' },
  // The same, spelt so that it needs the automaton.
  { pattern: '/{a:..*}-{b:..*}-{c:..*}.y', unit: '-', end: '.y' },
  { pattern: '/:a-:b-:c-:d.y', unit: '-', end: '.y' },
];

export function linear(): void {
  const rows = HARD.map(({ pattern, unit, end }) => {
    const matcher = createMatcher();
    matcher.add('GET', pattern, 1);
    const cost = (length: number, tail: string, matches: boolean | null): number => {
      const target = `/${unit.repeat(length - tail.length - 1)}${tail}`;
      if (matches !== null && (matcher.match('GET', target) !== null) !== matches)
        throw new Error(`Wrong answer from ${pattern}`);
      return steady(150, () => millisecondsOf(() => matcher.match('GET', target)));
    };
    // A miss at the very end, a miss that has the right ending, and a match.
    const worst = (length: number): number =>
      Math.max(cost(length, '!', false), cost(length, `%0A${end}`, null), cost(length, end, true));
    const [short, long] = [worst(800), worst(8000)];
    return [`\`${pattern}\``, short.toFixed(3), long.toFixed(3), times(long / short)];
  });
  printTable(
    'Hard patterns: the slowest of three paths, in milliseconds',
    ['', '800 characters', '8,000 characters', 'ratio'],
    rows,
  );
}
