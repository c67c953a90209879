// A schema of plain objects, lists and scalars, with no union, default or function of the app's. It leaves its library no
// choice to make, so truecast can generate the code that reads a response for it.

/** Has the library validate a value. Returns its output, or `REFUSED`. */
export type Check = (value: unknown) => unknown;
export const REFUSED = Symbol('refused');

/** `check` is there if the schema has a rule beyond its bare type. An `other` is a date, an enum or a literal. */
export type SimpleSchema = { readonly check?: Check | undefined } & (
  | { readonly type: 'string' | 'number' | 'integer' | 'boolean' }
  | { readonly type: 'other'; readonly check: Check }
  | { readonly type: 'array' | 'optional' | 'nullable'; readonly inner: SimpleSchema }
  | { readonly type: 'object'; readonly fields: readonly (readonly [string, SimpleSchema])[] }
);

const MAX_DEPTH = 10;

/** Returns undefined if a node is not simple. `inside` reads a node within it, and `fieldsOf` an object's. */
type ReadNode<Node> = (
  node: Node,
  inside: (node: Node) => SimpleSchema,
  fieldsOf: (fields: Readonly<Record<string, Node>>) => [string, SimpleSchema][],
) => SimpleSchema | undefined;

export function readSimpleSchema<Node>(root: Node, read: ReadNode<Node>): SimpleSchema | undefined {
  const visit = (node: Node, depth: number): SimpleSchema => {
    const inside = (inner: Node): SimpleSchema => visit(inner, depth + 1);
    const fieldsOf = (fields: Readonly<Record<string, Node>>): [string, SimpleSchema][] => {
      const all = Object.entries(fields).map(([name, field]): [string, SimpleSchema] => [name, inside(field)]);
      const hasOddKeys =
        Object.getOwnPropertySymbols(fields).length > 0 || all.some(([name]) => name in Object.prototype);
      // An object with no required field would accept a Map or a stream, and make `{}` of it.
      if (hasOddKeys || all.every(([, { type }]) => type === 'optional')) throw REFUSED;
      return all;
    };
    const simple = depth > MAX_DEPTH ? undefined : read(node, inside, fieldsOf);
    if (!simple) throw REFUSED;
    return simple;
  };
  try {
    return visit(root, 0);
  } catch {
    return undefined;
  }
}
