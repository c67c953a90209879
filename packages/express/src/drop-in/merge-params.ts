type Params = Record<string, string>;

/** The option `mergeParams`. Numbers go on after the parent's: `{ 0: a }` and `{ 0: b }` give `{ 0: a, 1: b }`. */
export function mergeParams(own: Params, parent: unknown): Params {
  if (typeof parent !== 'object' || parent === null) return own;
  if (!(0 in own && 0 in parent)) return { ...parent, ...own };
  const [count, offset] = [countOf(own), countOf(parent)];
  const isCounted = (name: string): boolean => /^\d+$/.test(name) && Number(name) < count;
  const entries = Object.entries(own);
  const moved = entries.filter(([name]) => isCounted(name)).map(([name, value]) => [Number(name) + offset, value]);
  return { ...parent, ...Object.fromEntries([...entries.filter(([name]) => !isCounted(name)), ...moved]) };
}

function countOf(params: object): number {
  let count = 0;
  while (count in params) count++;
  return count;
}
