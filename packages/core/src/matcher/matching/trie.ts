import type { End } from '../pattern/variants.js';
import type { Mask } from './mask.js';

/** The fields of a trie node, as offsets from its index ("address") in the array `cells`. Address 0 means none. */
export const enum Node {
  /** Where this node's label starts in `cells`: the literal text that a path must have to reach the node. */
  Label,
  LabelLength,
  /** The path endings (no slash, trailing slash, more segments) that any route at this node accepts, as `End` bits. */
  Ends,
  /**
   * Where this node's table of children starts in `cells`. The table is indexed by the path's next character: its code
   * minus the node's `Lowest` field.
   */
  Table,
  Lowest,
  TableLength,
  /** The child to go to after a capture or a `*` has consumed the rest of the current segment. */
  Dynamic,
  /**
   * The address of the first route (leaf) added at or below this node. The first route added wins, so a search that has
   * already matched an earlier one skips the node.
   */
  Earliest,
  FirstLeaf,
  LastLeaf,
  /** The leaf at which `firstLeafAfter` stopped last. */
  LastSkipped,
  Size,
}

/**
 * The fields of a leaf, as offsets from its index in the array `cells`. A leaf records one pattern that ends at a trie
 * node. A leaf with a lower index was added earlier.
 */
export const enum Leaf {
  Mask,
  Ends,
  Next,
  Item,
  Size,
}

export const enum Address {
  Root = 1,
}

export const enum Char {
  Hash = 0x23,
  Dot = 0x2e,
  Slash = 0x2f,
  Query = 0x3f,
  Count = 0x80,
}

const MANY_LEAVES = 100;

/**
 * A radix trie of ASCII keys, stored in one typed array. Reading adjacent integers instead of following object
 * pointers keeps large route tables fast. Keys are inserted in place, so adding a route never rebuilds the trie.
 */
export class Trie {
  cells = new Int32Array(32);
  private usedCells: number = Address.Root + Node.Size;
  /**
   * The results of `itemsAt` that took long to find, until the trie changes. Without them, checking each of many routes
   * on one path would pass over all the others.
   */
  private slowResults: Map<string, readonly number[]> | null = null;

  /** Adds a leaf and returns its address. `texts` is the literal text around the captures: `['/users/', '/edit']`. */
  add(texts: readonly string[], ends: End, mask: Mask, item: number): number {
    this.slowResults = null;
    const leaf = this.allocate(Leaf.Size);

    let node: number = Address.Root;
    if (item === 0) this.setLabel(node, texts[0]!, 0);
    for (const [index, text] of texts.entries()) {
      if (index > 0) {
        const dynamic = this.cells[node + Node.Dynamic] || this.addNode(text, 0, leaf);
        this.cells[node + Node.Dynamic] = dynamic;
        node = dynamic;
      }
      node = this.descend(node, text, leaf);
    }

    const { cells } = this;
    cells[leaf + Leaf.Mask] = mask;
    cells[leaf + Leaf.Ends] = ends;
    cells[leaf + Leaf.Item] = item;
    const last = cells[node + Node.LastLeaf]!;
    cells[last ? last + Leaf.Next : node + Node.FirstLeaf] = leaf;
    cells[node + Node.LastLeaf] = leaf;
    cells[node + Node.Ends]! |= ends;
    return leaf;
  }

  setMask(leaf: number, mask: Mask): void {
    this.slowResults = null;
    this.cells[leaf + Leaf.Mask] = mask;
  }

  /** Returns the items of a node's first `most` leaves that come after the leaf `after`, and fit `mask` and `end`. */
  itemsAt(node: number, mask: Mask, end: End, after: number, most: number): readonly number[] {
    const key = (): string => `${node} ${mask} ${end} ${most}`;
    const known = after === 0 ? this.slowResults?.get(key()) : undefined;
    if (known) return known;

    const { cells } = this;
    const items: number[] = [];
    let skipped = 0;
    for (let leaf = this.firstLeafAfter(node, after); leaf && items.length < most; leaf = cells[leaf + Leaf.Next]!) {
      const fits = cells[leaf + Leaf.Mask]! & mask && cells[leaf + Leaf.Ends]! & end;
      if (fits) items.push(cells[leaf + Leaf.Item]!);
      else skipped++;
    }
    if (after === 0 && skipped > MANY_LEAVES) this.slowResults = (this.slowResults ?? new Map()).set(key(), items);
    return items;
  }

  /**
   * Returns a node's first leaf that was added after the leaf `after`, or 0. It goes on from where it last stopped, so
   * a request that many routes on one path pass on with `next()` does not pay again for those that it has left behind.
   */
  firstLeafAfter(node: number, after: number): number {
    const { cells } = this;
    let leaf = cells[node + Node.LastSkipped]!;
    if (leaf === 0 || leaf > after) leaf = cells[node + Node.FirstLeaf]!;
    for (; leaf !== 0 && leaf <= after; leaf = cells[leaf + Leaf.Next]!) cells[node + Node.LastSkipped] = leaf;
    return leaf;
  }

  child(node: number, character: number): number {
    const { cells } = this;
    const slot = character - cells[node + Node.Lowest]!;
    return slot >= 0 && slot < cells[node + Node.TableLength]! ? cells[cells[node + Node.Table]! + slot]! : 0;
  }

  /** Returns how many characters at the start of the node's label match `text` from offset `at`. */
  sharedLength(node: number, text: string, at: number): number {
    const label = this.cells[node + Node.Label]!;
    const most = Math.min(this.cells[node + Node.LabelLength]!, text.length - at);
    let shared = 0;
    while (shared < most && this.cells[label + shared] === text.charCodeAt(at + shared)) shared++;
    return shared;
  }

  /** Follows `text` down from the label of the node `from`. Returns the node where it ends, which may be new. */
  private descend(from: number, text: string, leaf: number): number {
    for (let node = from, at = 0; ; ) {
      const shared = this.sharedLength(node, text, at);
      if (shared < this.cells[node + Node.LabelLength]!) this.split(node, shared);
      at += shared;
      if (at === text.length) return node;
      const character = text.charCodeAt(at++);
      node = this.child(node, character) || this.setChild(node, character, this.addNode(text, at, leaf));
    }
  }

  /** Splits a label after `length` characters. The node's contents move to a child, so its parent can stay. */
  private split(node: number, length: number): void {
    const lower = this.allocate(Node.Size);
    const { cells } = this;
    const label = cells[node + Node.Label]!;
    cells.copyWithin(lower, node, node + Node.Size).fill(0, node, node + Node.Size);
    cells[lower + Node.Label]! += length + 1;
    cells[lower + Node.LabelLength]! -= length + 1;
    cells[node + Node.Label] = label;
    cells[node + Node.LabelLength] = length;
    cells[node + Node.Earliest] = cells[lower + Node.Earliest]!;
    this.setChild(node, cells[label + length]!, lower);
  }

  private setChild(node: number, character: number, child: number): number {
    const length = this.cells[node + Node.TableLength]!;
    const lowest = length > 0 ? this.cells[node + Node.Lowest]! : character;
    const newLowest = Math.min(lowest, character);
    const newLength = Math.max(lowest + length, character + 1) - newLowest;
    if (newLength > length) {
      const table = this.allocate(newLength);
      const old = this.cells[node + Node.Table]!;
      this.cells.copyWithin(table + lowest - newLowest, old, old + length);
      this.cells[node + Node.Table] = table;
      this.cells[node + Node.Lowest] = newLowest;
      this.cells[node + Node.TableLength] = newLength;
    }
    this.cells[this.cells[node + Node.Table]! + character - newLowest] = child;
    return child;
  }

  private addNode(text: string, from: number, leaf: number): number {
    const node = this.allocate(Node.Size);
    this.cells[node + Node.Earliest] = leaf;
    this.setLabel(node, text, from);
    return node;
  }

  private setLabel(node: number, text: string, from: number): void {
    const label = this.allocate(text.length - from);
    const { cells } = this;
    cells[node + Node.Label] = label;
    cells[node + Node.LabelLength] = text.length - from;
    for (let at = from; at < text.length; at++) cells[label + at - from] = text.charCodeAt(at);
  }

  private allocate(size: number): number {
    const address = this.usedCells;
    this.usedCells += size;
    if (this.usedCells > this.cells.length) {
      const grown = new Int32Array(Math.ceil(this.usedCells * 1.5));
      grown.set(this.cells);
      this.cells = grown;
    }
    return address;
  }
}
