// A library-independent outline of the types that a schema accepts. It has just enough detail to prepare a query, a
// form or an upload: for example, to know that `?tag=a` should become `['a']`.

/**
 * One type that a schema accepts. `value` is a scalar such as a string or a number, and `only` lists its allowed
 * literals. `list` is an array, and `nothing` is `undefined`.
 */
export type AcceptedType =
  | { readonly kind: 'any' | 'file' | 'nothing' }
  | { readonly kind: 'value'; readonly only?: readonly unknown[] | undefined }
  | { readonly kind: 'list'; readonly item: Shape }
  | AcceptedObject;

export interface AcceptedObject {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<string, Shape>;
  /** The shape of the values under undeclared keys, as in a record. Null if the schema describes none. */
  readonly rest: Shape | null;
}

/** Returns the types that a schema accepts: several for a union. It is a function so that schemas can be recursive. */
export type Shape = () => readonly AcceptedType[];

export const ANY_TYPE: readonly AcceptedType[] = [{ kind: 'any' }];
export const FILE: readonly AcceptedType[] = [{ kind: 'file' }];
export const NOTHING: readonly AcceptedType[] = [{ kind: 'nothing' }];
export const VALUE: readonly AcceptedType[] = [{ kind: 'value' }];
/** A scalar that no string satisfies, such as `z.number()` without coercion. */
export const NOT_A_STRING: readonly AcceptedType[] = [{ kind: 'value', only: [] }];

/**
 * Makes a function from a library's schema to its `Shape`, the types that it accepts. `read` lists those types for one
 * schema. It runs only when the shape is first called, and the result is cached.
 */
export function shapeReader<Node extends object>(read: (node: Node) => readonly AcceptedType[]): (node: Node) => Shape {
  const shapes = new WeakMap<Node, Shape>();
  return (node) => {
    let accepted: readonly AcceptedType[] | undefined;
    const shape = shapes.get(node) ?? (() => (accepted ??= read(node)));
    shapes.set(node, shape);
    return shape;
  };
}

export function oneOf(values: readonly unknown[]): AcceptedType[] {
  return [{ kind: 'value', only: values }];
}

export function arrayOf(...items: Shape[]): AcceptedType[] {
  return [{ kind: 'list', item: anyOf(items) }];
}

export function objectOf<Node>(
  shapeOf: (node: Node) => Shape,
  fields: Readonly<Record<string, Node>>,
  rest?: Node,
): AcceptedObject[] {
  const shapes = Object.entries(fields).map(([name, node]) => [name, shapeOf(node)] as const);
  return [{ kind: 'object', fields: new Map(shapes), rest: rest ? shapeOf(rest) : null }];
}

function anyOf(shapes: readonly Shape[]): Shape {
  return shapes.length === 1 && shapes[0] ? shapes[0] : () => shapes.flatMap((shape) => shape());
}

/**
 * Returns the types that an intersection accepts. For objects, that is one object with the fields of all its members.
 */
export function allOf(shapes: readonly Shape[]): readonly AcceptedType[] {
  const sides = shapes.map((shape) => shape()).filter((accepted) => !acceptsKind(accepted, 'any'));
  if (sides.length === 0) return ANY_TYPE;
  return sides.reduce((left, right) => {
    const pairs = objectsIn(left).flatMap((one) => objectsIn(right).map((other) => mergeObjects([one, other])));
    return pairs.length > 0 ? pairs : left;
  });
}

/**
 * Merges object types into one with all their fields. A field that several of them declare accepts any of its types.
 */
export function mergeObjects(objects: readonly AcceptedObject[]): AcceptedObject {
  if (objects.length === 1 && objects[0]) return objects[0];
  const names = new Set(objects.flatMap(({ fields }) => [...fields.keys()]));
  const shapeOf = (name: string): Shape => anyOf(objects.flatMap(({ fields }) => fields.get(name) ?? []));
  const rests = objects.flatMap(({ rest }) => rest ?? []);
  return {
    kind: 'object',
    fields: new Map([...names].map((name) => [name, shapeOf(name)])),
    rest: rests.length > 0 ? anyOf(rests) : null,
  };
}

export function acceptsKind(accepted: readonly AcceptedType[], kind: AcceptedType['kind']): boolean {
  return accepted.some((type) => type.kind === kind);
}

export function objectsIn(accepted: readonly AcceptedType[]): AcceptedObject[] {
  return accepted.filter((type) => type.kind === 'object');
}

/** Returns the shape of an array's items, or null if no array is accepted. */
export function itemShapeOf(accepted: readonly AcceptedType[]): Shape | null {
  const items = accepted.flatMap((type) => (type.kind === 'list' ? type.item : []));
  return items.length > 0 ? anyOf(items) : null;
}

/** Whether a single string or file is accepted as it is, without being wrapped in an array. */
export function acceptsSingle(accepted: readonly AcceptedType[], value: unknown): boolean {
  if (typeof value !== 'string') return acceptsKind(accepted, 'any') || acceptsKind(accepted, 'file');
  return accepted.some(
    (type) => type.kind === 'any' || (type.kind === 'value' && (type.only?.includes(value) ?? true)),
  );
}
