// Reshapes query and form fields to suit their schema. Clients and parsers write arrays and objects in different ways
// (`tag=a`, `tag[]=a`, `tag[0]=a`), and an array schema should get `['a']` for each. The input is never mutated.

import { File } from 'node:buffer';
import type { IndexesOf } from './list-indexes.js';
import { mergeLists, mergeObjects } from './merge-shapes.js';
import { isPlainObject } from './plain-object.js';
import {
  type AcceptedObject,
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  acceptsKind,
  acceptsSingle,
  itemShapeOf,
  mayAcceptAny,
  objectsIn,
  type Shape,
  shapeAtIndex,
  shapeAtKey,
} from './shape.js';

export type Field = readonly [key: string, value: unknown];

/** The same limits as the usual parsers: Express 4 reads 5 levels of brackets, and Node reads 1000 query keys. */
const MAX_BRACKETS = 5;
const MAX_KEYS = 1000;
/** Splits the key `a[b][c][d]` into `a`, `b` and `[c][d]`. */
const BRACKETS = /^([^[\]]+)\[([^[\]]*)\]((?:\[[^[\]]*\])*)$/;
const INDEX = /^\d+(?:\[|$)/;

const LOST_KEYS =
  'It is a list, but must be an object. If it was sent with keys such as [3], the parser has dropped them. Use ' +
  'express.urlencoded({ extended: false }), or @koa/bodyparser';

type Path = readonly (string | number)[];

/** Thrown for a query or a form that cannot be reshaped, as when it has too many keys with brackets. It becomes a 400. */
export class FieldError extends Error {
  constructor(
    message: string,
    readonly path: Path = [],
  ) {
    super(message);
  }
}

/** All the fields that share a name, such as `filter`, `filter[]` and `filter[state]`. */
interface FieldGroup {
  readonly values: unknown[];
  /** The nested fields, with the outer name removed: `filter[state]` is stored as `state`. */
  readonly inner: Field[];
  isList: boolean;
}

/** The fields nested under one name, as `b` and `c` are in `a[b]=1&a[c]=2`. An array, because a key may repeat. */
class NestedFields {
  constructor(
    readonly fields: readonly Field[],
    /** Whether the parser has made a list of some of them. */
    readonly isList: boolean,
  ) {}
}

/**
 * Builds the object to validate from query or form fields: `a[b]=1` becomes `{ a: { b: '1' } }` if the schema has an
 * object at `a`. `indexesOf` is null if the numbers in keys such as `a[3]` are lost. Throws FieldError.
 */
export function reshapeFields(
  fields: readonly Field[],
  shape: Shape,
  indexesOf: IndexesOf | null,
): Record<string, unknown> {
  const objects = objectsIn(shape(byOuterName(fields)));
  const result = reshapeObject(fields, objects, [], indexesOf);
  if (objects.length > 0) return result;
  // The schema's fields are unknown, and it may have one that is literally named `a[]`. So keep the original keys too.
  return {
    ...Object.fromEntries(fields.filter(([key, value]) => BRACKETS.test(key) && !(value instanceof File))),
    ...result,
  };
}

/**
 * Returns the types that a schema accepts for a form key such as `user[avatar]`, or null if it has no such field.
 * `parent` is the object that the key is in, as far as it is known.
 */
export function acceptedAtKey(key: string, shape: Shape, parent?: unknown): readonly AcceptedType[] | null {
  const accepted = shape(parent);
  const [objects, item] = [objectsIn(accepted), itemShapeOf(accepted)];
  if (objects.length === 0 && !item) return mayAcceptAny(accepted) ? accepted : null;
  const object = mergeObjects(objects);
  const [, name = key, step, more = ''] = (!object.fields.has(key) && BRACKETS.exec(key)) || [];
  const own = object.fields.get(name) ?? (INDEX.test(name) ? item : null) ?? shapeAtKey(object, name);
  if (!own) return null;
  const value: unknown = Object(parent)[name];
  const isLast = step === undefined || (step === '' && more === '') || more.split('[').length > MAX_BRACKETS;
  return isLast ? own(value, parent) : acceptedAtKey(`${step || 0}${more}`, (inner) => own(inner, parent), value);
}

function reshapeObject(
  sent: readonly Field[],
  objects: readonly AcceptedObject[],
  path: Path,
  indexesOf: IndexesOf | null,
): Record<string, unknown> {
  const object = closestUnionMember(objects, sent);
  const result: Record<string, unknown> = {};
  for (const [name, group] of groupByName(restoreBracketKeys(sent, object), object))
    if (name !== '__proto__') result[name] = valueOfGroup(group);
  // Fill in all the fields first, since a schema's condition may read any of them.
  for (const [name, value] of Object.entries(result)) {
    const accepted = shapeAtKey(object, name)?.(
      value instanceof NestedFields ? byOuterName(value.fields) : value,
      result,
    );
    if (accepted) result[name] = reshapeValue(value, accepted, [...path, name], indexesOf);
  }
  return result;
}

function valueOfGroup({ values, inner, isList }: FieldGroup): unknown {
  const [only] = values;
  // A parser may have nested `a[b]` as `{ a: { b } }` but left `a[c]` flat, as multer does for a file. Merge the two.
  if (inner.length > 0 && values.length === 1 && !isList && isNested(only))
    return new NestedFields([...Object.entries(only), ...inner], Array.isArray(only));
  const all = inner.length > 0 ? [...values, new NestedFields(inner, false)] : values;
  return isList || all.length > 1 ? all.flatMap(itemsOf) : all[0];
}

function reshapeValue(
  value: unknown,
  accepted: readonly AcceptedType[],
  path: Path,
  indexesOf: IndexesOf | null,
): unknown {
  const lists = accepted.filter((type) => type.kind === 'list');
  if (typeof value === 'string' || value instanceof File)
    return lists.length > 0 && !acceptsSingle(accepted, value) ? [value] : value;
  // Stop at our depth limit. Anything that a parser has nested deeper is passed on unchanged.
  if (path.length > MAX_BRACKETS + 1 && !(value instanceof NestedFields)) return value;
  const objects = objectsIn(accepted);
  const reshapeItems = (items: readonly unknown[]): unknown[] => {
    const list = lists.length > 0 ? mergeLists(lists) : null;
    return items.map((item, at) => {
      const shape = (list && shapeAtIndex(list, at, items.length)) ?? ANY_SHAPE;
      return reshapeValue(item, shape(item, items), [...path, at], indexesOf);
    });
  };

  if (Array.isArray(value)) {
    // The parser has made a list of `seats[4]=ann`, but the schema wants a record.
    const wantsRecord = lists.length === 0 && !mayAcceptAny(accepted) && objects.some(takesNumberKeys);
    if (wantsRecord && !indexesOf) throw new FieldError(LOST_KEYS, path);
    const [items, keys] = [itemsOf(value), wantsRecord ? indexesOf?.(value) : undefined];
    return keys
      ? reshapeObject(
          keys.map((key, at) => [key, items[at]]),
          objects,
          path,
          indexesOf,
        )
      : reshapeItems(items);
  }
  const fields = value instanceof NestedFields ? value.fields : isPlainObject(value) ? Object.entries(value) : null;
  if (!fields) return value;

  // Turn `a[0]=x&a[1]=y` into an array. Some clients send that, and qs returns numbered keys for over 20 items.
  const isList =
    lists.length > 0
      ? !objects.some(takesNumberKeys)
      : objects.length === 0 && value instanceof NestedFields && value.isList;
  if (isList && fields.length > 0 && fields.every(([key]) => INDEX.test(key))) {
    const anyItem = { ...ANY_OBJECT, others: [{ shape: itemShapeOf(accepted) ?? ANY_SHAPE }] };
    const groups = [...groupByName(fields, anyItem)].sort(([a], [b]) => parseInt(a, 10) - parseInt(b, 10));
    return reshapeItems(groups.map(([, group]) => valueOfGroup(group)));
  }
  return objects.length > 0 || value instanceof NestedFields ? reshapeObject(fields, objects, path, indexesOf) : value;
}

/** The fields as an object, with `a[b]` under `a`, for a schema such as Yup's `lazy` that chooses by the keys. */
function byOuterName(fields: readonly Field[]): Record<string, unknown> {
  return Object.fromEntries(fields.map(([key, value]) => [key.split('[', 1)[0], value]));
}

function takesNumberKeys({ fields, others }: AcceptedObject): boolean {
  return others.length > 0 || [...fields.keys()].some((name) => INDEX.test(name));
}

function isNested(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value);
}

function groupByName(fields: readonly Field[], object: AcceptedObject): Map<string, FieldGroup> {
  const all = new Map<string, FieldGroup>();
  const nested = new Set(fields.filter(([, value]) => isNested(value)).map(([key]) => key));
  let count = 0;
  for (const [key, value] of fields) {
    const split = key.endsWith(']') && !object.fields.has(key) ? splitBracketKey(key, object, nested) : null;
    const name = split?.name ?? key;
    const group = all.get(name) ?? { values: [], inner: [], isList: false };
    all.set(name, group);
    if (split && ++count > MAX_KEYS) throw new FieldError(`It has more than ${MAX_KEYS} keys with brackets`);
    if (split?.inner) group.inner.push([split.inner, value]);
    else group.values.push(value);
    group.isList ||= split?.inner === '';
  }
  return all;
}

/**
 * Splits `a[b][c]` into the name `a` and the inner key `b[c]`. For `a[]` the inner key is empty. Returns null if the
 * schema expects no nesting there, so the key stays whole. `nested` has the names that the parser has itself nested.
 */
function splitBracketKey(
  key: string,
  object: AcceptedObject,
  nested: ReadonlySet<string>,
): { name: string; inner: string } | null {
  const [, name, step = '', more = ''] = BRACKETS.exec(key) ?? [];
  if (name === undefined) return null;
  const { fields } = object;
  const accepted = shapeAtKey(object, name)?.();
  const isItem = step === '' && more === '';
  const takesItem = accepted && (acceptsKind(accepted, 'list') || mayAcceptAny(accepted));
  // Treat `a[]` as an item of the array `a`, unless the schema is a record whose values cannot be arrays.
  if (isItem) return takesItem || !accepted || fields.has(name) ? { name, inner: '' } : null;
  if (!accepted) return null;
  const takesObject =
    acceptsKind(accepted, 'object') || (mayAcceptAny(accepted) && (fields.has(name) || nested.has(name)));
  if (!takesObject && !(acceptsKind(accepted, 'list') && /^\d*$/.test(step))) return null;
  if (more.split('[').length > MAX_BRACKETS)
    throw new FieldError(`A key has more than ${MAX_BRACKETS} pairs of brackets`);
  return { name, inner: `${step || 0}${more}` };
}

/** Turns a parser's `{ page: { size } }` back into `page[size]`, if the schema has a field literally named so. */
function restoreBracketKeys(sent: readonly Field[], object: AcceptedObject): readonly Field[] {
  const bracketKeys = [...object.fields.keys()].filter((name) => name.endsWith(']'));
  const flatten = ([key, value]: Field): Field[] => {
    if (object.fields.has(key) || !bracketKeys.some((name) => name.startsWith(`${key}[`))) return [[key, value]];
    if (Array.isArray(value) && bracketKeys.includes(`${key}[]`))
      return [[`${key}[]`, value.length === 1 ? value[0] : value]];
    if (!Array.isArray(value) && !isPlainObject(value)) return [[key, value]];
    return Object.entries(value).flatMap(([inner, one]) => flatten([`${key}[${inner}]`, one]));
  };
  return bracketKeys.length > 0 ? sent.flatMap(flatten) : sent;
}

/** From a union of object schemas, picks the one that declares most of the request's fields. Ties are merged. */
function closestUnionMember(objects: readonly AcceptedObject[], sent: readonly Field[]): AcceptedObject {
  if (objects.length < 2) return objects[0] ?? ANY_OBJECT;
  const scores = objects.map(({ fields }) =>
    sent.reduce((score, [key, value]) => {
      const accepted = (fields.get(key) ?? fields.get(key.split('[')[0] ?? key))?.();
      // Rule this object out if the field's value is not one that it allows, as with `type=cat` for `{ type: 'dog' }`.
      const isOther = accepted?.every((type) => type.kind === 'value' && type.only) && !acceptsSingle(accepted, value);
      return isOther ? -Infinity : score + (accepted ? 1 : 0);
    }, 0),
  );
  const best = Math.max(...scores);
  return mergeObjects(objects.filter((_, at) => scores[at] === best));
}

/**
 * Returns an array's items, or wraps any other value in an array. `Object.values` skips holes, which matters because
 * multer turns the key `a[999999999]` into a sparse array of that length.
 */
function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? Object.values(value) : [value];
}
