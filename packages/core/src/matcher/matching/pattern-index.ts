import { isSafeWithoutDecoding } from '../path/plain.js';
import { decodeSegment, type Path, readPath } from '../path/read.js';
import type { Segment } from '../pattern/syntax.js';
import { End, type Variant } from '../pattern/variants.js';
import type { Match } from '../types.js';
import { bind } from './bind.js';
import { type CapturesFactory, capturesFactory, isUnconstrained } from './captures-factory.js';
import { leadingText, pathKey, patternKey } from './keys.js';
import type { Mask } from './mask.js';
import { CharClass, type LeafMatches, quickSearch } from './quick-search.js';
import type { SegmentReader } from './segment-reader.js';
import { Char, Leaf, Trie } from './trie.js';
import { findMatching, findOverlapping } from './trie-walks.js';

/** A path may escape any other character in a literal, and the trie would then not find it. */
const NEVER_ESCAPED = /^[\w./-]*$/;

/** One variant of one pattern. */
export interface Indexed<T> {
  readonly value: T;
  readonly pattern: string;
  makeCaptures: CapturesFactory | null;
  readonly isUnconstrained: boolean;
  readonly variant: Variant;
  readonly leaf: number;
  /** What its sibling variants have too. */
  readonly owner: unknown;
}

/**
 * Patterns in the order added. The trie narrows them to a few candidates, and `bind` has the last word. A search finds
 * what has a bit of its `mask`, and was added after the moment at which `end` was its `after`.
 */
export class PatternIndex<T> {
  end = 0;
  private readonly trie = new Trie();
  private readonly items: Indexed<T>[] = [];
  /** While this holds, an escape can match only in a capture, so the trie can be walked before decoding. */
  private canSearchBeforeDecoding = true;

  constructor(
    readonly reader: SegmentReader,
    private readonly maxPathLength: number = Infinity,
  ) {}

  add(mask: Mask, pattern: string, variants: readonly Variant[], value: T, owner: unknown = value): void {
    for (const variant of variants) {
      const key = patternKey(variant.segments, this.reader);
      this.canSearchBeforeDecoding &&=
        key.every((text) => NEVER_ESCAPED.test(text)) && !variant.segments.some(hasLeadingText);
      const leaf = this.trie.add(key, variant.ends, mask, this.items.length);
      const isFree = isUnconstrained(variant);
      const item: Indexed<T> = { value, pattern, makeCaptures: null, isUnconstrained: isFree, variant, leaf, owner };
      // Made on first use, so that a route that is never asked for costs nothing more.
      if (!key.some((text) => text.includes('%'))) item.makeCaptures = this.lazyFactory(item);
      this.items.push(item);
      this.end = leaf;
    }
  }

  /** Gives a new mask to all that was added between two values of `end`. */
  setMask(after: number, end: number, mask: Mask): void {
    for (let at = this.items.length - 1; at >= 0 && this.items[at]!.leaf > after; at--) {
      const { leaf } = this.items[at]!;
      if (leaf <= end) this.trie.cells[leaf + Leaf.Mask] = mask;
    }
  }

  /** The first match for any target. Throws PathError. */
  first(mask: Mask, target: string, after: number): Match<T> | null {
    // The length is that of the whole target, so a long query only costs the slower search.
    if (target.length <= this.maxPathLength && target.length > 0 && target.charCodeAt(0) === Char.Slash) {
      const text = this.reader.fold(target);
      const match = quickSearch(this.trie, this.items, mask, after, target, text, CharClass.Plain);
      if (match || (match === null && isSafeWithoutDecoding(target))) return match;
      const escaped = this.firstEscaped(mask, target, text, after);
      if (escaped) return escaped;
    }
    const path = readPath(target, this.maxPathLength);
    return (path && this.all(mask, path, after, 1)[0]) ?? null;
  }

  /** The first match for a target that `isPlain`, of which `text` is the folded form. Undefined if it cannot tell. */
  firstPlain(mask: Mask, target: string, text: string, after: number): Match<T> | null | undefined {
    return quickSearch(this.trie, this.items, mask, after, target, text, CharClass.Plain);
  }

  /** All the matches for such a target, in the order added. */
  allPlain(mask: Mask, target: string, text: string): Match<T>[] | undefined {
    const found: LeafMatches<T> = [];
    if (quickSearch(this.trie, this.items, mask, 0, target, text, CharClass.Plain, found) === undefined)
      return undefined;
    // They are few and mostly in order, so sorting by insertion beats calling `sort`.
    for (let at = 1; at < found.length; at++) {
      const item = found[at]!;
      let to = at;
      for (; to > 0 && found[to - 1]!.leaf > item.leaf; to--) found[to] = found[to - 1]!;
      found[to] = item;
    }
    const matches: Match<T>[] = [];
    for (const { match } of found)
      if (matches.length === 0 || matches[matches.length - 1]!.value !== match.value) matches.push(match);
    return matches;
  }

  /** The matches for a path, in the order added. Of one owner's variants, only the first that matches counts. */
  all(mask: Mask, path: Path, after = 0, limit: number = Infinity, filter?: (owner: unknown) => boolean): Match<T>[] {
    const matches: Match<T>[] = [];
    let last: unknown;
    for (const { value, pattern, variant, owner } of this.itemsFor(mask, path, after)) {
      if ((matches.length > 0 && owner === last) || filter?.(owner) === false) continue;
      const captures = bind(variant, path, this.reader);
      if (!captures) continue;
      last = owner;
      if (matches.push({ value, pattern, captures }) === limit) break;
    }
    return matches;
  }

  /** What may match a path, in the order added. */
  itemsFor(mask: Mask, { segments, trailingSlash }: Path, after = 0): Indexed<T>[] {
    return this.itemsOf(findMatching(this.trie, pathKey(segments, trailingSlash, this.reader), { mask, after }));
  }

  /** All whose segments these begin with, whatever ending it asks for. */
  along(mask: Mask, segments: readonly string[], after: number): Indexed<T>[] {
    return this.itemsOf(
      findMatching(this.trie, pathKey(segments, false, this.reader), { mask, after, isAnyEnd: true }),
    );
  }

  /**
   * What could match every path that has these segments and then ends in this way. Of those that the trie cannot tell
   * apart, it gives the earliest `mostAlike`.
   */
  candidates(mask: Mask, segments: readonly Segment[], end: End, mostAlike?: number): Indexed<T>[] {
    const key = this.keyWithPlaceholders(segments) + (end === End.Bare ? '' : end === End.Slash ? '/' : '//');
    return this.itemsOf(findMatching(this.trie, key, { mask, after: 0, mostAlike }));
  }

  /** All that could match some path of a variant, or whose segments such a path begins with. */
  meeting(mask: Mask, { segments, ends }: Variant): Indexed<T>[] {
    return this.itemsOf(findOverlapping(this.trie, this.keyWithPlaceholders(segments), (ends & End.More) !== 0, mask));
  }

  /** No key holds a NUL, so it stands for text that only an open segment takes. */
  private keyWithPlaceholders(segments: readonly Segment[]): string {
    return patternKey(segments, this.reader).join('\0');
  }

  private itemsOf(indexes: readonly number[]): Indexed<T>[] {
    return indexes.map((index) => this.items[index]!);
  }

  private firstEscaped(mask: Mask, target: string, text: string, after: number): Match<T> | null | undefined {
    if (!this.canSearchBeforeDecoding) return undefined;
    const match = quickSearch(this.trie, this.items, mask, after, target, text, CharClass.Escape);
    if (match)
      for (const name of Object.keys(match.captures)) match.captures[name] = decodeSegment(match.captures[name]!);
    return match;
  }

  private lazyFactory(item: Indexed<T>): CapturesFactory {
    return (...given) => {
      item.makeCaptures = capturesFactory(item.variant, this.reader);
      return item.makeCaptures(...given);
    };
  }
}

/** Unlike a literal segment, such text also matches with its letters escaped. */
function hasLeadingText(segment: Segment): boolean {
  return segment.kind !== 'literal' && leadingText(segment) !== '';
}
