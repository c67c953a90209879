import { isSafeWithoutDecoding } from '../path/plain.js';
import { decodeSegment, type Path, readPath } from '../path/read.js';
import type { Segment } from '../pattern/syntax.js';
import { End, type Variant } from '../pattern/variants.js';
import { shortList } from '../short-list.js';
import type { Match } from '../types.js';
import { leadingText, pathKey, patternKey } from './keys.js';
import type { Mask } from './mask.js';
import { matchVariant } from './match-variant.js';
import { isUnconstrained } from './quick-captures.js';
import { type QuickItem, quickSearch } from './quick-search.js';
import type { SegmentReader } from './segment-reader.js';
import { Char, Trie } from './trie.js';
import { findMatching, findOverlapping } from './trie-walks.js';

/**
 * Matches pattern text that a URL must spell without percent-escapes: `%61` does not match a literal `a`. Any other
 * character may be sent encoded (`@` as `%40`), so a URL must be decoded before it is compared with such text.
 */
const NEVER_ESCAPED = /^[\w./-]*$/;

/** An entry of the index: one variant of a pattern. `/users/:id?` has two, `/users/:id` and `/users`. */
export interface IndexedVariant<T> extends QuickItem<T> {
  readonly leaf: number;
  /** Identifies the route. All variants of one pattern have the same owner, so the route is reported once. */
  readonly owner: unknown;
}

/**
 * Finds the patterns that match a path, in the order added. A trie picks candidates, which are then matched in full.
 * Searches take a `mask`, and return only entries that share a bit with it, such as the bit for GET. Some also take
 * `after`, a value saved earlier from the field `end`, and return only entries added since then.
 */
export class PatternIndex<T> {
  /** The position of the entry added last. Positions only grow. */
  end = 0;
  private readonly trie = new Trie();
  private readonly items = shortList<IndexedVariant<T>>();
  /**
   * Whether a URL with percent-escapes can be looked up without decoding it first. It turns false once a pattern has
   * fixed text that a client may send encoded, such as the `@` of `/@me`.
   */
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
      const needsDecoding = key.some((text) => text.includes('%'));
      const { reader } = this;
      this.items.push({
        value,
        pattern,
        variant,
        leaf,
        owner,
        reader,
        needsDecoding,
        isUnconstrained: isUnconstrained(variant),
      });
      this.end = leaf;
    }
  }

  /** Changes the mask of the entries added between two moments. `after` and `end` are `this.end` at those moments. */
  setMask(after: number, end: number, mask: Mask): void {
    for (let at = this.items.length - 1; at >= 0 && this.items[at]!.leaf > after; at--) {
      const { leaf } = this.items[at]!;
      if (leaf <= end) this.trie.setMask(leaf, mask);
    }
  }

  /** Returns the first match for a request URL, or null. Throws PathError for a malformed or unsafe path. */
  first(mask: Mask, target: string, after: number): Match<T> | null {
    // This length includes the query. A URL that is too long only because of its query takes the slower search below.
    if (target.length <= this.maxPathLength && target.length > 0 && target.charCodeAt(0) === Char.Slash) {
      const text = this.reader.fold(target);
      const match = quickSearch(this.trie, this.items, mask, after, target, text);
      if (match || (match === null && isSafeWithoutDecoding(target))) return match;
      const escaped = this.firstEscaped(mask, target, text, after);
      if (escaped) return escaped;
    }
    const path = readPath(target, this.maxPathLength);
    return (path && this.all(mask, path, after, 1)[0]) ?? null;
  }

  /**
   * Returns the first match, or null, for a URL that needs no decoding (see `isPlain`). `text` is the URL, case-folded
   * if case is ignored. Returns undefined if this fast search cannot tell, and the caller must parse the path instead.
   */
  firstPlain(mask: Mask, target: string, text: string, after: number): Match<T> | null | undefined {
    return quickSearch(this.trie, this.items, mask, after, target, text);
  }

  /** The matches for a parsed path, in the order added. Each route has its first matching variant. */
  all(mask: Mask, path: Path, after = 0, limit: number = Infinity, filter?: (owner: unknown) => boolean): Match<T>[] {
    const matches: Match<T>[] = [];
    let last: unknown;
    for (const { value, pattern, variant, owner } of this.itemsFor(mask, path, after)) {
      if ((matches.length > 0 && owner === last) || filter?.(owner) === false) continue;
      const captures = matchVariant(variant, path, this.reader);
      if (!captures) continue;
      last = owner;
      if (matches.push({ value, pattern, captures }) === limit) break;
    }
    return matches;
  }

  /** Returns the entries that may match a path, in the order added. Their constraints have not been checked yet. */
  itemsFor(mask: Mask, { segments, trailingSlash }: Path, after = 0): IndexedVariant<T>[] {
    return this.itemsOf(findMatching(this.trie, pathKey(segments, trailingSlash, this.reader), { mask, after }));
  }

  /** Returns the entries that may match the start of a path: `/api` and `/api/:id` for `/api/7/edit`. */
  matchingStartOf(mask: Mask, segments: readonly string[], after: number): IndexedVariant<T>[] {
    return this.itemsOf(
      findMatching(this.trie, pathKey(segments, false, this.reader), { mask, after, isAnyEnd: true }),
    );
  }

  /**
   * Given a pattern's segments and ending, returns the entries that might match all its paths: for `/users/me`, the
   * entry `/users/:id`. Of entries that differ only in their captures, at most the first `mostAlike` are returned.
   */
  candidates(mask: Mask, segments: readonly Segment[], end: End, mostAlike?: number): IndexedVariant<T>[] {
    const key = this.keyWithPlaceholders(segments) + (end === End.NoSlash ? '' : end === End.Slash ? '/' : '//');
    return this.itemsOf(findMatching(this.trie, key, { mask, after: 0, mostAlike }));
  }

  /** The entries that might match a variant's path or its start: `/users/me` and `/users` for `/users/:id`. */
  overlapping(mask: Mask, { segments, ends }: Variant): IndexedVariant<T>[] {
    return this.itemsOf(findOverlapping(this.trie, this.keyWithPlaceholders(segments), (ends & End.More) !== 0, mask));
  }

  /**
   * Turns a pattern into a string to look up in the trie, with a NUL for each capture: `/users/:id` gives `/users/\0`.
   * No pattern's literal text has a NUL, so only another pattern's capture can match at that place.
   */
  keyWithPlaceholders(segments: readonly Segment[]): string {
    return patternKey(segments, this.reader).join('\0');
  }

  private itemsOf(indexes: readonly number[]): IndexedVariant<T>[] {
    return indexes.map((index) => this.items[index]!);
  }

  private firstEscaped(mask: Mask, target: string, text: string, after: number): Match<T> | null | undefined {
    if (!this.canSearchBeforeDecoding) return undefined;
    const match = quickSearch(this.trie, this.items, mask, after, target, text, true);
    if (match)
      for (const name of Object.keys(match.captures)) match.captures[name] = decodeSegment(match.captures[name]!);
    return match;
  }
}

/** The `v` of `v:major` also matches `%76`, which a literal segment would not. */
function hasLeadingText(segment: Segment): boolean {
  return segment.kind !== 'literal' && leadingText(segment) !== '';
}
