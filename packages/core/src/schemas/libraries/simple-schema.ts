// A schema of plain objects, lists and scalars, with no union, default or function of the app's. It leaves its library no
// choice to make, so truecast can generate the code that reads a value for it.

/** Has the library validate a value. Returns its output, or `REFUSED`. */
export type Check = (value: unknown) => unknown;
export const REFUSED = Symbol('refused');

/** `check` is there if the schema has a rule beyond its bare type. An `other` is a date, an enum or a literal. */
export type SimpleSchema = { readonly check?: Check | undefined } & (
  | { readonly type: 'string' | 'number' | 'integer' | 'boolean' }
  | { readonly type: 'other'; readonly check: Check }
  | { readonly type: 'array' | 'optional' | 'nullable'; readonly inner: SimpleSchema }
  | SimpleObject
);

export interface SimpleObject {
  readonly type: 'object';
  readonly fields: readonly { readonly name: string; readonly schema: SimpleSchema; readonly isOptional: boolean }[];
  /** Whether the output has its keys in the value's order, and not in the schema's. */
  readonly keepsOrder?: true;
}

/** A response is read as `JSON.stringify` would read it. Of a request, only plain objects are taken. */
export type Side = 'request' | 'response';

const MAX_DEPTH = 10;

/** Returns undefined if a node is not simple. `inside` reads a node within it, and `object` an object's fields. */
type ReadNode<Node> = (
  node: Node,
  inside: (node: Node) => SimpleSchema,
  object: (fields: Readonly<Record<string, Node>>, optionalKeys?: readonly PropertyKey[]) => SimpleObject,
) => SimpleSchema | undefined;

export function readSimpleSchema<Node>(root: Node, read: ReadNode<Node>): SimpleSchema | undefined {
  const visit = (node: Node, depth: number): SimpleSchema => {
    const inside = (inner: Node): SimpleSchema => visit(inner, depth + 1);
    const simple =
      depth <= MAX_DEPTH &&
      read(node, inside, (nodes, optionalKeys = []) => {
        const fields = Object.entries(nodes).map(([name, field]) => {
          const schema = inside(field);
          return { name, schema, isOptional: schema.type === 'optional' || optionalKeys.includes(name) };
        });
        const hasOddKeys = Reflect.ownKeys(nodes).some((key) => typeof key === 'symbol' || key in Object.prototype);
        if (hasOddKeys || fields.length === 0) throw REFUSED;
        return { type: 'object', fields };
      });
    if (!simple) throw REFUSED;
    return simple;
  };
  try {
    return visit(root, 0);
  } catch {
    return undefined;
  }
}
