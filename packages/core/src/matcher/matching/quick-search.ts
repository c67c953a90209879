import { MAX_PATTERN_LENGTH } from '../pattern/parse.js';
import { End } from '../pattern/variants.js';
import type { Match } from '../types.js';
import { type CapturesFactory, unconstrainedCaptures } from './captures-factory.js';
import type { Mask } from './mask.js';
import { Address, Char, Leaf, Node, type Trie } from './trie.js';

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
export type LeafMatches<T> = { readonly leaf: number; readonly match: Match<T> }[];

/** The kinds of character, in the order in which a search stops passing over them. */
export const enum CharClass {
  Plain,
  Escape,
  Separator,
  /** Needs checking, which is left to the general search. */
  Unusual,
}

/** The fields of a branch put off for later. */
const enum Branch {
  /** A node that follows an open segment, or, negated, a node whose leaves take the rest of the path. */
  Node,
  At,
  Span,
  Size,
}

const enum Result {
  NoLeaf = 0x3fffffff,
  UnusualText = -1,
}

/** One load tells what would take seven comparisons. */
const CHAR_CLASSES = Uint8Array.from({ length: Char.Count }, (_, code) => {
  const character = String.fromCharCode(code);
  if ('/?#'.includes(character)) return CharClass.Separator;
  if (character === '%') return CharClass.Escape;
  return /[ -~]/.test(character) && character !== '\\' ? CharClass.Plain : CharClass.Unusual;
});

// Reused by every search, so that one allocates nothing but its result. No user code runs in between. A key is at most
// a mount, a pattern and an index file long, and each of its characters puts off at most one branch.
const MAX_KEY_LENGTH = 3 * MAX_PATTERN_LENGTH;
const spans = new Int32Array(MAX_KEY_LENGTH);
const branches = new Int32Array(MAX_KEY_LENGTH * Branch.Size);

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
  allowed: CharClass.Plain | CharClass.Escape,
  allMatches: LeafMatches<T> | null = null,
): Match<T> | null | undefined {
  const { length } = text;
  let match: Match<T> | null = null;
  let best: number = Result.NoLeaf;
  let node: number = Address.Root;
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
      if (ends !== 0 && character === Char.Slash) {
        const next = at + 1 < length ? text.charCodeAt(at + 1) : Char.Query;
        if (next === Char.Query || next === Char.Hash) {
          end = End.Slash;
          break;
        }
        // A closing `*` is mostly a fallback. Put off, it is pruned without its rest ever being read.
        if (ends & End.More) top = pushBranch(top, -node, at, span);
      }

      const slot = character - cells[node + Node.Lowest]!;
      const child = slot >= 0 && slot < cells[node + Node.TableLength]! ? cells[cells[node + Node.Table]! + slot]! : 0;
      const dynamic = cells[node + Node.Dynamic]!;
      if (child !== 0) {
        if (dynamic !== 0) top = pushBranch(top, dynamic, at, span);
        node = child;
        at++;
      } else {
        if (dynamic === 0) break;
        const start = at;
        at = segmentEnd(text, at, allowed);
        if (at === Result.UnusualText) return undefined;
        if (at === start) break;
        spans[span++] = start;
        spans[span++] = at;
        node = dynamic;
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
      if (allowed === CharClass.Escape && !isUnconstrained) return undefined;
      const restEnd = end === End.More ? pathEnd(text, at) : at;
      if (makeCaptures === null || restEnd === Result.UnusualText) return undefined;
      spans[span] = at;
      spans[span + 1] = restEnd;
      const captures = isUnconstrained
        ? unconstrainedCaptures(makeCaptures, target, spans, span)
        : makeCaptures(target, spans);
      if (captures !== null) {
        match = { value, pattern, captures };
        if (allMatches !== null) allMatches.push({ leaf, match });
        else if (top === 0) return match;
        else best = leaf;
      }
    }

    // Take up the latest branch that could still hold an earlier route.
    for (;;) {
      if (top === 0) return match;
      top -= Branch.Size;
      node = branches[top + Branch.Node]!;
      if (cells[node < 0 ? Node.FirstLeaf - node : node + Node.Earliest]! >= best) continue;
      const start = branches[top + Branch.At]!;
      span = branches[top + Branch.Span]!;
      at = node < 0 ? start : segmentEnd(text, start, allowed);
      if (node < 0) break;
      if (at === Result.UnusualText) return undefined;
      if (at === start) continue;
      spans[span++] = start;
      spans[span++] = at;
      break;
    }
  }
}

function pushBranch(top: number, node: number, at: number, span: number): number {
  branches[top + Branch.Node] = node;
  branches[top + Branch.At] = at;
  branches[top + Branch.Span] = span;
  return top + Branch.Size;
}

/** Where the segment that goes on at `start` ends, or OddText if it has an odd character or may be a dot step. */
function segmentEnd(text: string, start: number, allowed: CharClass): number {
  let at = start;
  for (; at < text.length; at++) {
    const character = text.charCodeAt(at);
    const charClass = character < Char.Count ? CHAR_CLASSES[character]! : CharClass.Unusual;
    if (charClass <= allowed) continue;
    if (charClass === CharClass.Separator) break;
    return Result.UnusualText;
  }
  return at - start <= 2 && at > start && text.charCodeAt(start) === Char.Dot ? Result.UnusualText : at;
}

/** Where the path that goes on at the slash at `start` ends, or OddText. */
function pathEnd(text: string, start: number): number {
  let at = start;
  while (at !== Result.UnusualText && at < text.length && text.charCodeAt(at) === Char.Slash)
    at = segmentEnd(text, at + 1, CharClass.Plain);
  return at;
}
