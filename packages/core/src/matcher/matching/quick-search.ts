import { MAX_PATTERN_LENGTH } from '../pattern/parse.js';
import { End, type Variant } from '../pattern/variants.js';
import type { Match } from '../types.js';
import type { Mask } from './mask.js';
import { capturesAt } from './quick-captures.js';
import type { SegmentReader } from './segment-reader.js';
import { Address, Char, Leaf, Node, type Trie } from './trie.js';

/** The fields of an index entry that `quickSearch` reads. */
export interface QuickItem<T> {
  readonly value: T;
  readonly pattern: string;
  readonly variant: Variant;
  readonly reader: SegmentReader;
  /** Whether the pattern has text that a URL must percent-encode, as `/café` does. `quickSearch` then gives up. */
  readonly needsDecoding: boolean;
  /** Whether the captures accept any value. If so, they can be matched first and percent-decoded afterwards. */
  readonly isUnconstrained: boolean;
}

/** Classes of URL character. The order matters: `segmentEnd` accepts its `allowed` class and those listed before it. */
const enum CharClass {
  Plain,
  Escape,
  Separator,
  /** A backslash, a control character or non-ASCII. The slower search has to validate a path that has one. */
  Unusual,
}

/** The fields of an entry in the backtracking stack `branches`: a trie branch that is still to be tried. */
const enum Branch {
  /**
   * The trie node to resume at, once a capture has consumed the segment. A negative value `-n` means: try the routes at
   * node `n` that match the rest of the path, such as `/files/*`.
   */
  Node,
  At,
  Span,
  Size,
}

const enum Result {
  NoLeaf = 0x3fffffff,
  UnusualText = -1,
}

/** The class of each ASCII character. One array lookup replaces seven comparisons. */
const CHAR_CLASSES = Uint8Array.from({ length: Char.Count }, (_, code) => {
  const character = String.fromCharCode(code);
  if ('/?#'.includes(character)) return CharClass.Separator;
  if (character === '%') return CharClass.Escape;
  return /[ -~]/.test(character) && character !== '\\' ? CharClass.Plain : CharClass.Unusual;
});

// All searches share these buffers, so a search allocates only its result. That is safe as no app code runs during one.
// They are sized for the longest route: a router's prefix, a pattern and a file name such as `index.html`, joined. Each
// of its characters adds at most one entry to `branches`.
const MAX_KEY_LENGTH = 3 * MAX_PATTERN_LENGTH;
const spans = new Int32Array(MAX_KEY_LENGTH);
const branches = new Int32Array(MAX_KEY_LENGTH * Branch.Size);

/**
 * Finds the first route that matches the URL `target`, without splitting or decoding it. `text` is `target`,
 * case-folded if case is ignored. A match proves the path valid, but null (no match) does not. Undefined means that the
 * caller must parse the path instead. With `allowsEscapes`, captures may contain `%`, and are left undecoded.
 */
export function quickSearch<T>(
  trie: Trie,
  items: readonly QuickItem<T>[],
  mask: Mask,
  after: number,
  target: string,
  text: string,
  allowsEscapes = false,
): Match<T> | null | undefined {
  const { cells } = trie;
  const { length } = text;
  const allowed = allowsEscapes ? CharClass.Escape : CharClass.Plain;
  let match: Match<T> | null = null;
  let best: number = Result.NoLeaf;
  let node: number = Address.Root;
  let at = 0;
  let span = 0;
  let top = 0;

  for (;;) {
    // Descend from `node`, preferring literal text to a capture, until the path ends or nothing matches.
    let end = 0;
    descent: while (node > 0) {
      const stop = at + cells[node + Node.LabelLength]!;
      if (stop > length) break;
      for (let label = cells[node + Node.Label]!; at < stop; at++, label++) {
        if (text.charCodeAt(at) !== cells[label]) break descent;
      }

      // Reading past the end would return NaN and make V8 deoptimise this function. Use `?`, which also ends a path.
      const character = at < length ? text.charCodeAt(at) : Char.Query;
      if (character === Char.Query || character === Char.Hash) {
        end = End.NoSlash;
        break;
      }
      const ends = cells[node + Node.Ends]!;
      if (ends !== 0 && character === Char.Slash) {
        const next = at + 1 < length ? text.charCodeAt(at + 1) : Char.Query;
        if (next === Char.Query || next === Char.Hash) {
          end = End.Slash;
          break;
        }
        // Put off this node's `*` routes. They are usually fallbacks, and if a route added before them matches, the
        // rest of the path need not be scanned for them.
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

    let leaf = end === 0 ? 0 : cells[node + Node.FirstLeaf]!;
    if (leaf !== 0 && leaf <= after) leaf = trie.firstLeafAfter(node, after);
    for (; leaf !== 0 && leaf < best; leaf = cells[leaf + Leaf.Next]!) {
      if (!(cells[leaf + Leaf.Mask]! & mask) || !(cells[leaf + Leaf.Ends]! & end)) continue;
      const { value, pattern, variant, reader, needsDecoding, isUnconstrained } = items[cells[leaf + Leaf.Item]!]!;
      if (allowsEscapes && !isUnconstrained) return undefined;
      const restEnd = end === End.More ? pathEnd(text, at) : at;
      if (needsDecoding || restEnd === Result.UnusualText) return undefined;
      spans[span] = at;
      spans[span + 1] = restEnd;
      const captures = capturesAt(variant, reader, target, spans);
      if (captures !== null) {
        match = { value, pattern, captures };
        if (top === 0) return match;
        best = leaf;
      }
    }

    // Backtrack to the most recent branch that could hold a route added before the best match so far.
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

/** Where the segment at `start` ends. `UnusualText` if a character is not `allowed`, or it may be `.` or `..`. */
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

/**
 * Scans from the slash at `start`, and returns the offset where the path ends. Returns `UnusualText` if it meets
 * something that needs decoding or validating, such as `%20` or `..`.
 */
function pathEnd(text: string, start: number): number {
  let at = start;
  while (at !== Result.UnusualText && at < text.length && text.charCodeAt(at) === Char.Slash)
    at = segmentEnd(text, at + 1, CharClass.Plain);
  return at;
}
