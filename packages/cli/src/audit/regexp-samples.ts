// Makes up text that a regular expression matches. Assertions are ignored, so the caller has to check each guess.

import { type AST, RegExpParser } from '@eslint-community/regexpp';

export const MAX_SAMPLES = 8;
/** The characters to try for `\d`, `[a-f]` or `.`, with those that are usual in a path first. */
const CHARACTERS = ['1', 'x', 'a', ...Array.from({ length: 94 }, (_, at) => String.fromCharCode(33 + at))];

/** Returns a sample for each alternative, and for each optional part with it and without. Empty if it does not parse. */
export function samplesOfRegExp(source: string, flags = ''): string[] {
  const options = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  try {
    return samplesOf(new RegExpParser().parsePattern(source, 0, source.length, options), flags.replace(/[gy]/g, ''));
  } catch {
    return [];
  }
}

/** Joins one text from each list, in every way, up to `MAX_SAMPLES`. */
export function combine(lists: readonly (readonly string[])[]): string[] {
  const join = (starts: string[], ends: readonly string[]): string[] =>
    starts.flatMap((start) => ends.map((end) => start + end)).slice(0, MAX_SAMPLES);
  return lists.reduce(join, ['']);
}

function samplesOf(node: AST.Pattern | AST.Element, flags: string): string[] {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return node.alternatives.flatMap(({ elements }) => combine(elements.map((one) => samplesOf(one, flags))));
    case 'Quantifier': {
      const repeated = samplesOf(node.element, flags).map((text) => text.repeat(Math.min(node.max, node.min || 1)));
      return node.min === 0 ? [...repeated, ''] : repeated;
    }
    case 'Character':
      return [String.fromCodePoint(node.value)];
    case 'Assertion':
    case 'Backreference':
      return [''];
    default: {
      const set = new RegExp(node.raw, flags);
      return [CHARACTERS.find((character) => set.test(character)) ?? ''];
    }
  }
}
