// A library-independent outline of the types that a schema accepts. It has just enough detail to prepare a request,
// as in knowing that `?tag=a` should become `['a']`, and to know which fields of a response the schema names.

import { memoize } from '../matcher/cache.js';

/** One type that a schema accepts. A union has several. */
export type AcceptedType = AcceptedValue | AcceptedList | AcceptedObject | AcceptedCollection | AcceptedOther;

interface MayTest {
  /** Whether this member of a union accepts the value. It is given where the library itself removes no fields. */
  readonly accepts?: ((value: unknown) => boolean) | undefined;
}

/** A scalar. `only` lists its allowed literals, and `convertsText` is true for one such as `z.coerce.number()`. */
export interface AcceptedValue {
  readonly kind: 'value';
  readonly type: 'string' | 'number' | 'boolean' | 'date' | 'bigint' | 'other';
  readonly only?: readonly unknown[];
  readonly convertsText?: boolean;
  /** Joi and Yup convert text, but make no number, boolean or date of an empty one. */
  readonly refusesEmptyText?: true;
}

/** An array or a tuple. `rest` is the shape of any items between the `first` and the `last` ones. */
export interface AcceptedList extends MayTest {
  readonly kind: 'list';
  readonly first: readonly Shape[];
  readonly rest: Shape | null;
  readonly last: readonly Shape[];
}

export interface AcceptedObject extends MayTest {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<string, Shape>;
  /** What the schema allows besides `fields`, as a record does. `matches` limits that to some keys, such as `x-…`. */
  readonly others: readonly { readonly shape: Shape; readonly matches?: (key: string) => boolean }[];
  /** True for a library's own "any object", such as a bare `Joi.object()`, which does not look inside the value. */
  readonly isAny?: boolean;
}

/** A `Set` and the shape of its items, or a `Map` and the shape of its values. */
export interface AcceptedCollection {
  readonly kind: 'set' | 'map';
  readonly item: Shape;
}

/** `nothing` is `undefined`. `unreadable` is a check that truecast cannot look into, such as `z.custom()`. */
export interface AcceptedOther extends MayTest {
  readonly kind: 'any' | 'file' | 'nothing' | 'unreadable';
}

/**
 * Returns the types that a schema accepts. It is a function so that schemas can be recursive. A schema such as Yup's
 * `lazy` or `when` depends on the value, or on the object that holds it, so pass those where they are known.
 */
export type Shape = (value?: unknown, parent?: unknown) => readonly AcceptedType[];

/** A lazy schema that makes a new union at every level is followed no further than this. Its library still is. */
const MAX_MEMBERS = 1000;

export const ANY_TYPE: readonly AcceptedType[] = [{ kind: 'any' }];
export const FILE: readonly AcceptedType[] = [{ kind: 'file' }];
export const NOTHING: readonly AcceptedType[] = [{ kind: 'nothing' }];
export const UNREADABLE: readonly AcceptedType[] = [{ kind: 'unreadable' }];
/** Listed beside the types of a schema that chooses by the value. It stands for what that takes for other values. */
export const VARIES: AcceptedType = { kind: 'nothing' };

export const ANY_SHAPE: Shape = () => ANY_TYPE;
export const UNREADABLE_SHAPE: Shape = () => UNREADABLE;
export const ANY_OBJECT: AcceptedObject = {
  kind: 'object',
  fields: new Map(),
  others: [{ shape: ANY_SHAPE }],
  isAny: true,
};

/**
 * Makes a function from a library's schema to its `Shape`. `read` is called when the shape is first needed, and only
 * once. It returns the accepted types, or a `Shape` if they depend on the value.
 */
export function shapeReader<Node extends object>(
  read: (node: Node) => readonly AcceptedType[] | Shape,
): (node: Node) => Shape {
  return memoize((node: Node): Shape => {
    let known: readonly AcceptedType[] | Shape | undefined;
    return (value, parent) => {
      try {
        known ??= read(node);
        return typeof known === 'function' ? known(value, parent) : known;
      } catch {
        // The function of a lazy schema may throw.
        return UNREADABLE;
      }
    };
  });
}

/** The scalar that `typeof` calls `name`, or a Date for `'date'`. */
export function scalarOf(name: string, convertsText = false): AcceptedValue[] {
  const isKnown = name === 'string' || name === 'number' || name === 'boolean' || name === 'date' || name === 'bigint';
  return [{ kind: 'value', type: isKnown ? name : 'other', convertsText }];
}

/** A scalar of Joi or Yup. */
export function convertedScalarOf(name: string): AcceptedValue[] {
  return scalarOf(name, true).map((type) => (name === 'string' ? type : { ...type, refusesEmptyText: true }));
}

export function oneOf(values: readonly unknown[]): AcceptedValue[] {
  const names = new Set(values.map((value) => typeof value));
  return [...names].flatMap((name) =>
    scalarOf(name).map((type) => ({ ...type, only: values.filter((value) => typeof value === name) })),
  );
}

export function arrayOf(rest: Shape | null, first: readonly Shape[] = [], last: readonly Shape[] = []): AcceptedList[] {
  return [{ kind: 'list', first, rest, last }];
}

export function objectOf(
  fields: Iterable<readonly [string, Shape]>,
  rest: Shape | null = null,
  more: Partial<AcceptedObject> = {},
): AcceptedObject[] {
  return [{ kind: 'object', fields: new Map(fields), others: rest ? [{ shape: rest }] : [], ...more }];
}

/** Pairs each name of an object schema's fields with its shape, for `objectOf`. */
export function fieldShapes<Node>(
  fields: Readonly<Record<string, Node>>,
  shapeOf: (node: Node) => Shape,
): [string, Shape][] {
  return Object.entries(fields).map(([name, node]) => [name, shapeOf(node)]);
}

/**
 * The types of a schema with a default, a fallback or the like around it. That may take more than the literals inside,
 * so they no longer rule out a member of a union.
 */
export function wrapped(accepted: readonly AcceptedType[]): readonly AcceptedType[] {
  return accepted.some((type) => type.kind === 'value' && type.only) ? [...accepted, ...NOTHING] : accepted;
}

/** The union of the shapes. Each type is listed once, or a recursive union would multiply them at every level. */
export function anyOf(shapes: readonly Shape[]): Shape {
  const distinct = [...new Set(shapes)];
  if (distinct.length === 1) return distinct[0] as Shape;
  return (value, parent) => {
    const types = [...new Set(distinct.flatMap((shape) => shape(value, parent)))];
    return types.length > MAX_MEMBERS && types.filter(({ kind }) => kind !== 'value').length > MAX_MEMBERS
      ? ANY_TYPE
      : types;
  };
}

const strictTypes = new WeakMap<AcceptedType, AcceptedType>();

/** The shape of a schema in strict mode, where Joi and Yup convert no text, at any depth. */
export function withoutConversion(shape: Shape): Shape {
  return (value, parent) =>
    shape(value, parent).map((type) => {
      const strict = strictTypes.get(type) ?? strictTypeOf(type);
      strictTypes.set(type, strict).set(strict, strict);
      return strict;
    });
}

function strictTypeOf(type: AcceptedType): AcceptedType {
  if (type.kind === 'value') return { ...type, convertsText: false };
  if (type.kind === 'list') {
    const [first = [], last = []] = [type.first, type.last].map((items) => items.map(withoutConversion));
    return { ...type, first, rest: type.rest && withoutConversion(type.rest), last };
  }
  if (type.kind !== 'object') return type;
  const fields = new Map([...type.fields].map(([name, field]) => [name, withoutConversion(field)]));
  return { ...type, fields, others: type.others.map((one) => ({ ...one, shape: withoutConversion(one.shape) })) };
}

export function acceptsKind(accepted: readonly AcceptedType[], kind: AcceptedType['kind']): boolean {
  return accepted.some((type) => type.kind === kind);
}

/** Whether the schema takes the scalar that `typeof` calls `name`, or a Date for `'date'`. */
export function wants(accepted: readonly AcceptedType[], name: string): boolean {
  return accepted.some((type) => type.kind === 'value' && type.type === name);
}

/** Whether the schema may accept a value of any type, as `z.any()` does and `z.custom()` might. */
export function mayAcceptAny(accepted: readonly AcceptedType[]): boolean {
  return accepted.some(({ kind }) => kind === 'any' || kind === 'unreadable');
}

export function objectsIn(accepted: readonly AcceptedType[]): AcceptedObject[] {
  return accepted.filter((type) => type.kind === 'object');
}

export function listsIn(accepted: readonly AcceptedType[]): AcceptedList[] {
  return accepted.filter((type) => type.kind === 'list');
}

/** Returns the shape of an object's value under `key`, or null if the schema allows no such key. */
export function shapeAtKey({ fields, others }: AcceptedObject, key: string): Shape | null {
  const field = fields.get(key);
  if (field || others.length === 0) return field ?? null;
  const shapes = others.filter(({ matches }) => matches?.(key) ?? true).map(({ shape }) => shape);
  return shapes.length > 0 ? anyOf(shapes) : null;
}

/** Returns the shape of the item at `index` in a list of `length` items, or null if the schema allows none there. */
export function shapeAtIndex({ first, rest, last }: AcceptedList, index: number, length: number): Shape | null {
  if (index < first.length) return first[index] ?? null;
  const fromLast = index - (length - last.length);
  return fromLast >= 0 ? (last[fromLast] ?? null) : rest;
}

/** Returns the shape of any item of an array, or null if no array is accepted. */
export function itemShapeOf(accepted: readonly AcceptedType[]): Shape | null {
  const lists = listsIn(accepted);
  if (lists.length === 0) return null;
  return anyOf(lists.flatMap(({ first, rest, last }) => [...first, ...(rest ? [rest] : []), ...last]));
}

/** Whether a single string or file is accepted as it is, without being wrapped in an array. */
export function acceptsSingle(accepted: readonly AcceptedType[], value: unknown): boolean {
  if (mayAcceptAny(accepted)) return true;
  if (typeof value !== 'string') return acceptsKind(accepted, 'file');
  return accepted.some(
    (type) => type.kind === 'value' && (type.only?.includes(value) ?? (type.type === 'string' || type.convertsText)),
  );
}
