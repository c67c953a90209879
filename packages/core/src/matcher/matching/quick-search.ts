import { MAX_PATTERN_LENGTH } from '../pattern/parse.js';
import { End } from '../pattern/variants.js';
import type { Match } from '../types.js';
import { type CapturesFactory, plainCaptures } from './captures-factory.js';
import type { Mask } from './mask.js';
import { Fixed, Leaf, Node, type Trie } from './trie.js';

/** What the search needs to know of a leaf. */
export interface QuickItem<T> {
  readonly value: T;
  readonly pattern: string;
  /** Null where only the general search can decide. */
  readonly makeCaptures: CapturesFactory | null;
  /** Whether it takes any value in its open segments, so that they can be decoded afterwards. */
  readonly isUnconstrained: boolean;
}

/** Where a search puts each match that it comes to, if it is to find them all. */
export type Gathered<T> = { readonly leaf: number; readonly match: Match<T> }[];

const enum Char {
  Hash = 0x23,
  Dot = 0x2e,
  Query = 0x3f,
  Count = 0x80,
}

/** The kinds of character, in the order in which a search stops passing over them. */
export const enum Kind {
  Plain,
  Escape,
  Separator,
  /** Needs checking, which is left to the general search. */
  Odd,
}

/** The fields of a branch put off for later. */
const enum MountedRouter {
  /** A node that follows an open segment, or, negated, a node whose leaves take the rest of the path. */
  Node,
  At,
  Span,
  Size,
}

const enum Result {
  NoLeaf = 0x3fffffff,
  OddText = -1,
}

/** One load tells what would take seven comparisons. */
const KINDS = Uint8Array.from({ length: Char.Count }, (_, code) => {
  const character = String.fromCharCode(code);
  if ('/?#'.includes(character)) return Kind.Separator;
  if (character === '%') return Kind.Escape;
  return /[ -~]/.test(character) && character !== '\\' ? Kind.Plain : Kind.Odd;
});

// Reused by every search, so that one allocates nothing but its result. No user code runs in between. A key is at most
// a mount, a pattern and an index file long, and each of its characters puts off at most one branch.
const MAX_KEY_LENGTH = 3 * MAX_PATTERN_LENGTH;
const spans = new Int32Array(MAX_KEY_LENGTH);
const branches = new Int32Array(MAX_KEY_LENGTH * MountedRouter.Size);

/**
 * Finds the first match in one pass over the target, without splitting or decoding it. `text` is the target with its
 * case folded, if case is ignored. Gives undefined for a target that needs the general search.
 *
 * A match has had every character of its path either compared with a literal or scanned, so it needs no other check.
 * A miss has not. If escapes are `allowed`, they are passed over in captures, which the caller must then decode.
 */
export function quickSearch<T>(
  { cells, labels }: Trie,
  items: readonly QuickItem<T>[],
  mask: Mask,
  after: number,
  target: string,
  text: string,
  allowed: Kind.Plain | Kind.Escape,
  every: Gathered<T> | null = null,
): Match<T> | null | undefined {
  const { length } = text;
  let match: Match<T> | null = null;
  let best: number = Result.NoLeaf;
  let node: number = Fixed.Root;
  let at = 0;
  let span = 0;
  let top = 0;

  for (;;) {
    // Go down from `node`, by literal text where there is a choice, until the path ends or nothing fits.
    let end = 0;
    descent: while (node > 0) {
      const stop = at + cells[node + Node.LabelLength]!;
      if (stop > length) break;
      for (let label = cells[node + Node.Label]!; at < stop; at++, label++) {
        if (text.charCodeAt(at) !== labels[label]) break descent;
      }

      // Reading past the end would give NaN, and cost the function its optimised code.
      const character = at < length ? text.charCodeAt(at) : Char.Query;
      if (character === Char.Query || character === Char.Hash) {
        end = End.Bare;
        break;
      }
      const ends = cells[node + Node.Ends]!;
      if (ends !== 0 && character === Fixed.Slash) {
        const next = at + 1 < length ? text.charCodeAt(at + 1) : Char.Query;
        if (next === Char.Query || next === Char.Hash) {
          end = End.Slash;
          break;
        }
        // A closing `*` is mostly a fallback. Put off, it is pruned without its rest ever being read.
        if (ends & End.More) top = putOff(top, -node, at, span);
      }

      const slot = character - cells[node + Node.Lowest]!;
      const child = slot >= 0 && slot < cells[node + Node.TableLength]! ? cells[cells[node + Node.Table]! + slot]! : 0;
      const open = cells[node + Node.Open]!;
      if (child !== 0) {
        if (open !== 0) top = putOff(top, open, at, span);
        node = child;
        at++;
      } else {
        if (open === 0) break;
        const start = at;
        at = segmentEnd(text, at, allowed);
        if (at === Result.OddText) return undefined;
        if (at === start) break;
        spans[span++] = start;
        spans[span++] = at;
        node = open;
      }
    }
    if (node < 0) {
      node = -node;
      end = End.More;
    }

    for (
      let leaf = end === 0 ? 0 : cells[node + Node.FirstLeaf]!;
      leaf !== 0 && leaf < best;
      leaf = cells[leaf + Leaf.Next]!
    ) {
      if (leaf <= after || !(cells[leaf + Leaf.Mask]! & mask) || !(cells[leaf + Leaf.Ends]! & end)) continue;
      const { value, pattern, makeCaptures, isUnconstrained } = items[cells[leaf + Leaf.Item]!]!;
      if (allowed === Kind.Escape && !isUnconstrained) return undefined;
      const restEnd = end === End.More ? pathEnd(text, at) : at;
      if (makeCaptures === null || restEnd === Result.OddText) return undefined;
      spans[span] = at;
      spans[span + 1] = restEnd;
      const captures = isUnconstrained ? plainCaptures(makeCaptures, target, spans, span) : makeCaptures(target, spans);
      if (captures !== null) {
        match = { value, pattern, captures };
        if (every !== null) every.push({ leaf, match });
        else if (top === 0) return match;
        else best = leaf;
      }
    }

    // Take up the latest branch that could still hold an earlier route.
    for (;;) {
      if (top === 0) return match;
      top -= MountedRouter.Size;
      node = branches[top + MountedRouter.Node]!;
      if (cells[node < 0 ? Node.FirstLeaf - node : node + Node.Earliest]! >= best) continue;
      const start = branches[top + MountedRouter.At]!;
      span = branches[top + MountedRouter.Span]!;
      at = node < 0 ? start : segmentEnd(text, start, allowed);
      if (node < 0) break;
      if (at === Result.OddText) return undefined;
      if (at === start) continue;
      spans[span++] = start;
      spans[span++] = at;
      break;
    }
  }
}

function putOff(top: number, node: number, at: number, span: number): number {
  branches[top + MountedRouter.Node] = node;
  branches[top + MountedRouter.At] = at;
  branches[top + MountedRouter.Span] = span;
  return top + MountedRouter.Size;
}

/** Where the segment that goes on at `start` ends, or OddText if it has an odd character or may be a dot step. */
function segmentEnd(text: string, start: number, allowed: Kind): number {
  let at = start;
  for (; at < text.length; at++) {
    const character = text.charCodeAt(at);
    const kind = character < Char.Count ? KINDS[character]! : Kind.Odd;
    if (kind <= allowed) continue;
    if (kind === Kind.Separator) break;
    return Result.OddText;
  }
  return at - start <= 2 && at > start && text.charCodeAt(start) === Char.Dot ? Result.OddText : at;
}

/** Where the path that goes on at the slash at `start` ends, or OddText. */
function pathEnd(text: string, start: number): number {
  let at = start;
  while (at !== Result.OddText && at < text.length && text.charCodeAt(at) === Fixed.Slash)
    at = segmentEnd(text, at + 1, Kind.Plain);
  return at;
}
