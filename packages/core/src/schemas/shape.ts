// What a schema wants, as far as that decides how a query, a form or an upload is handed to it.

/** One kind of value that a schema takes. A `value` is a lone one, and `nothing` is `undefined`. */
export type Want =
  | { readonly kind: 'any' | 'file' | 'nothing' }
  | { readonly kind: 'value'; readonly only?: readonly unknown[] | undefined }
  | { readonly kind: 'list'; readonly item: Shape }
  | ObjectWant;

export interface ObjectWant {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<string, Shape>;
  /** For the keys that are not among the fields, as in a record. */
  readonly rest: Shape | null;
}

/** Gives several wants for a union. It is a function so that a schema can hold itself. */
export type Shape = () => readonly Want[];

export const ANY: readonly Want[] = [{ kind: 'any' }];
export const FILE: readonly Want[] = [{ kind: 'file' }];
export const NOTHING: readonly Want[] = [{ kind: 'nothing' }];
export const VALUE: readonly Want[] = [{ kind: 'value' }];
/** A lone value that no text is, such as a number that is not coerced. */
export const NO_TEXT: readonly Want[] = [{ kind: 'value', only: [] }];

/** Makes a function that gives the shape of a library's schema, from one that reads a single level of it. */
export function shapeReader<Node extends object>(read: (node: Node) => readonly Want[]): (node: Node) => Shape {
  const shapes = new WeakMap<Node, Shape>();
  return (node) => {
    let wants: readonly Want[] | undefined;
    const shape = shapes.get(node) ?? (() => (wants ??= read(node)));
    shapes.set(node, shape);
    return shape;
  };
}

export function oneOf(values: readonly unknown[]): Want[] {
  return [{ kind: 'value', only: values }];
}

export function listOf(...items: Shape[]): Want[] {
  return [{ kind: 'list', item: anyOf(items) }];
}

export function objectOf<Node>(
  shapeOf: (node: Node) => Shape,
  fields: Readonly<Record<string, Node>>,
  rest?: Node,
): ObjectWant[] {
  const shapes = Object.entries(fields).map(([name, node]) => [name, shapeOf(node)] as const);
  return [{ kind: 'object', fields: new Map(shapes), rest: rest ? shapeOf(rest) : null }];
}

export function anyOf(shapes: readonly Shape[]): Shape {
  return shapes.length === 1 ? (shapes[0] as Shape) : () => shapes.flatMap((shape) => shape());
}

/** What an intersection wants: for objects, the fields of all its sides. */
export function allOf(shapes: readonly Shape[]): readonly Want[] {
  const sides = shapes.map((shape) => shape()).filter((wants) => !takes(wants, 'any'));
  if (sides.length === 0) return ANY;
  return sides.reduce((left, right) => {
    const pairs = objectsIn(left).flatMap((one) => objectsIn(right).map((other) => joined([one, other])));
    return pairs.length > 0 ? pairs : left;
  });
}

/** One object that has the fields of several. */
export function joined(objects: readonly ObjectWant[]): ObjectWant {
  if (objects.length === 1) return objects[0] as ObjectWant;
  const names = new Set(objects.flatMap(({ fields }) => [...fields.keys()]));
  const shapeOf = (name: string): Shape => anyOf(objects.flatMap(({ fields }) => fields.get(name) ?? []));
  const rests = objects.flatMap(({ rest }) => rest ?? []);
  return {
    kind: 'object',
    fields: new Map([...names].map((name) => [name, shapeOf(name)])),
    rest: rests.length > 0 ? anyOf(rests) : null,
  };
}

export function takes(wants: readonly Want[], kind: Want['kind']): boolean {
  return wants.some((want) => want.kind === kind);
}

export function objectsIn(wants: readonly Want[]): ObjectWant[] {
  return wants.filter((want) => want.kind === 'object');
}

/** The shape of the items, if a list is wanted. */
export function itemOf(wants: readonly Want[]): Shape | null {
  const items = wants.flatMap((want) => (want.kind === 'list' ? want.item : []));
  return items.length > 0 ? anyOf(items) : null;
}

/** Whether a text or a file is of a kind that is wanted as it stands. */
export function takesLone(wants: readonly Want[], lone: unknown): boolean {
  if (typeof lone !== 'string') return takes(wants, 'any') || takes(wants, 'file');
  return wants.some((want) => want.kind === 'any' || (want.kind === 'value' && (want.only?.includes(lone) ?? true)));
}
