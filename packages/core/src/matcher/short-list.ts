/**
 * Returns an empty array with room for one item. The first `push` to `[]` reserves room for 17, and many of a small
 * router's lists stay at one. This saves about a tenth of what a `Router` with one route holds.
 */
export function shortList<Item>(): Item[] {
  const list = [undefined as Item];
  list.pop();
  return list;
}
