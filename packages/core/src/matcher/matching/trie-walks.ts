// Searches of the trie that list the entries that may match a `key`. The key is a path, or a pattern with a NUL
// character in place of each capture: `/users/\0` for `/users/:id`.

import { End } from '../pattern/variants.js';
import type { Mask } from './mask.js';
import { Address, Char, Node, type Trie } from './trie.js';

interface LeafFilter {
  readonly mask: Mask;
  readonly after: number;
  /** Also finds entries that match only the start of the key, or that differ in the trailing slash. */
  readonly isAnyEnd?: boolean;
  /** The most entries to return from any one trie node. */
  readonly mostAlike?: number | undefined;
}

/** Returns the indexes of the entries whose trie key matches `key`, in the order added. */
export function findMatching(trie: Trie, key: string, wanted: LeafFilter): number[] {
  const { cells } = trie;
  const found: number[] = [];
  const visit = (from: number, start: number): void => {
    for (let node = from, at = start; node !== 0; node = trie.child(node, key.charCodeAt(at++))) {
      const shared = trie.sharedLength(node, key, at);
      if (shared < cells[node + Node.LabelLength]!) return;
      at += shared;

      const atSlash = at < key.length && key.charCodeAt(at) === Char.Slash;
      const end = at === key.length ? End.NoSlash : !atSlash ? 0 : at + 1 === key.length ? End.Slash : End.More;
      if (end !== 0) addLeaves(trie, node, wanted.isAnyEnd ? End.Any : end, wanted, found);
      if (end === End.NoSlash) return;
      if (end === 0 && cells[node + Node.Dynamic] !== 0) visit(cells[node + Node.Dynamic]!, segmentEnd(key, at));
    }
  };
  visit(Address.Root, 0);
  return sortAscending(found);
}

/**
 * Returns the indexes of the entries that might match some path of `key`, or the start of one. With
 * `allowsMoreSegments`, the key is treated as if it ended in `/*`.
 */
export function findOverlapping(trie: Trie, key: string, allowsMoreSegments: boolean, mask: Mask): number[] {
  const { cells } = trie;
  const found: number[] = [];
  // In `whole`, `\n` is a placeholder that matches the rest of the path.
  const whole = allowsMoreSegments ? `${key}/\n` : key;
  const visit = (node: number, read: number, at: number): void => {
    const wanted = whole[at];
    const matchesAnything = wanted === '\n';
    const step = (character: number, to: number, toRead: number): void => {
      if (matchesAnything || (wanted === '\0' && character !== Char.Slash)) visit(to, toRead, at);
      else if (whole.charCodeAt(wanted === '\0' ? at + 1 : at) === character)
        visit(to, toRead, at + (wanted === '\0' ? 2 : 1));
    };
    if (read < cells[node + Node.LabelLength]!) {
      step(cells[cells[node + Node.Label]! + read]!, node, read + 1);
      return;
    }
    addLeaves(trie, node, End.Any, { mask, after: 0 }, found);
    for (let slot = 0; slot < cells[node + Node.TableLength]!; slot++) {
      const child = cells[cells[node + Node.Table]! + slot]!;
      if (child !== 0) step(cells[node + Node.Lowest]! + slot, child, 0);
    }
    const dynamic = cells[node + Node.Dynamic]!;
    if (dynamic !== 0 && wanted !== undefined && wanted !== '/')
      visit(dynamic, 0, matchesAnything ? at : segmentEnd(whole, at));
  };
  visit(Address.Root, 0, 0);
  return sortAscending(found);
}

function addLeaves(trie: Trie, node: number, end: End, wanted: LeafFilter, found: number[]): void {
  if (!(trie.cells[node + Node.Ends]! & end)) return;
  for (const item of trie.itemsAt(node, wanted.mask, end, wanted.after, wanted.mostAlike ?? Infinity)) found.push(item);
}

function segmentEnd(key: string, at: number): number {
  const slash = key.indexOf('/', at);
  return slash < 0 ? key.length : slash;
}

function sortAscending(found: number[]): number[] {
  return found.length > 1 ? found.sort((one, other) => one - other) : found;
}
