// Makes up paths for a pattern. They are guesses, which `requests.ts` checks against the table.

import {
  End,
  encodeLiteral,
  type MountedPattern,
  mountChainOf,
  type Segment,
  sampleOf,
  type Variant,
} from '@truecast/core/internal';
import { combine, samplesOfRegExp } from './regexp-samples.js';

/** The values to try for a capture. A number comes first, as it is the likeliest to pass the app's own checks. */
const VALUES = ['1', 'x', 'x-2'];

/** The values that `--param` gives to captures, by name. */
export type Params = ReadonlyMap<string, string>;

/**
 * Returns a list for each form of a pattern, such as `/users/:id` and `/users` for `/users/:id?`, since a guard may
 * cover only one of them. Each list has alternatives, in case an earlier route takes the first.
 */
export function examplePaths(mounted: MountedPattern, params: Params): string[][] {
  const pathsWith = (value: string, given: Params): string[] =>
    combine(mountChainOf(mounted).map((link) => ownPaths(link, value, given))).flatMap(spellings);
  const byValue = VALUES.map((value) => pathsWith(value, new Map()));
  if (params.size > 0) byValue.unshift(pathsWith('1', params));
  return (byValue[0] ?? []).map((_, form) => [...new Set(byValue.flatMap((paths) => paths[form] ?? []))]);
}

/** A router's `/` under `/api` is mostly requested as `/api`, and an exception to a guard may name only that. */
function spellings(path: string): string[] {
  const text = path.replace(/[^!-~]+/g, (text) => encodeURIComponent(Buffer.from(text).toString()));
  return /.\/$/.test(text) ? [text.slice(0, -1), text] : [text || '/'];
}

/** The text for one link of a chain of mounts: the prefix of a mount, or else what follows the last prefix. */
function ownPaths({ router, pattern }: MountedPattern, value: string, params: Params): string[] {
  const { entry, listedVariants, text } = pattern;
  const isMount = entry.kind === 'mount';
  if (isMount && !entry.stripsPrefix) return [''];
  const { reader } = router.table;
  const fill = (segment: Segment): string => {
    if (segment.kind === 'mixed') return segment.parts.map(fill).join('');
    const tried = segment.kind === 'capture' ? [params.get(segment.name), value] : [];
    return tried.find((one) => one && reader.read(segment, one, {})) ?? sampleOf(segment, reader) ?? '';
  };
  const pathsOf = (variant: Variant): string[] => {
    const stem = variant.segments.map((segment) => `/${encodeLiteral(fill(segment))}`).join('');
    return endsOf(variant, params.get(variant.rest?.name ?? '') ?? value).map((end) => stem + end);
  };
  const paths = listedVariants?.flatMap(pathsOf) ?? guessFromText(text, value, params);
  return isMount
    ? paths.slice(0, listedVariants?.length === 1 ? 1 : undefined).map((path) => path.replace(/\/$/, ''))
    : paths;
}

function endsOf({ ends }: Variant, value: string): string[] {
  const short = ends & End.NoSlash ? [''] : ends & End.Slash ? ['/'] : [];
  return ends & End.More ? [...short, `/${value}`] : short;
}

/** For a RegExp, and for a pattern such as Express 4's `/ab?c` or `/admin*`, which is nearly one. */
function guessFromText(text: string, value: string, params: Params): string[] {
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/s.exec(text) ?? [];
  const asRegExp = text
    .replace(/[:*](\w+)(?:\([^()]*\))?/g, (whole, name) =>
      params.has(name) ? `(${escaped(params.get(name))})` : whole,
    )
    .replace(/\{(?!\d)([^{}]*)\}/g, '($1)?')
    .replace(/:\w+(?=\()/g, '')
    .replace(/:\w+[*+]?|(?<![.)\]]|\\\w)\*\w*/g, `(${value})`)
    .replace(/(?<!\\)\.(?![*+])/g, '\\.');
  const samples = [...(source ? samplesOfRegExp(source, flags) : []), ...samplesOfRegExp(asRegExp)];
  return samples.map((sample) => (sample.startsWith('/') ? sample : `/${sample}`));
}

/** A value as it is in a URL, written so that a RegExp takes it literally. */
function escaped(value = ''): string {
  return encodeURIComponent(value).replace(/\W/g, (character) => `\\x${character.charCodeAt(0).toString(16)}`);
}
