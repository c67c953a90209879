// Reshapes query and form fields to suit their schema. Clients and parsers write arrays and objects in different ways
// (`tag=a`, `tag[]=a`, `tag[0]=a`), and an array schema should get `['a']` for each. The input is never mutated.

import { File } from 'node:buffer';
import { isPlainObject } from './plain-object.js';
import {
  type AcceptedObject,
  type AcceptedType,
  ANY_TYPE,
  acceptsKind,
  acceptsSingle,
  itemShapeOf,
  mergeObjects,
  objectsIn,
  type Shape,
} from './shape.js';

export type Field = readonly [key: string, value: unknown];

/** The same limits as the usual parsers: Express 4 reads 5 levels of brackets, and Node reads 1000 query keys. */
const MAX_BRACKETS = 5;
const MAX_KEYS = 1000;
/** Splits the key `a[b][c][d]` into `a`, `b` and `[c][d]`. */
const BRACKETS = /^([^[\]]+)\[([^[\]]*)\]((?:\[[^[\]]*\])*)$/;
const INDEX = /^\d+(?:\[|$)/;

const ANY_SHAPE: Shape = () => ANY_TYPE;
const ANY_OBJECT: AcceptedObject = { kind: 'object', fields: new Map(), rest: ANY_SHAPE };

/** Thrown when a query or a form has too many keys with brackets, or nests them too deeply. It becomes a 400. */
export class FieldLimitError extends Error {}

/** All the fields that share a name, such as `filter`, `filter[]` and `filter[state]`. */
interface FieldGroup {
  readonly values: unknown[];
  /** The nested fields, with the outer name removed: `filter[state]` is stored as `state`. */
  readonly inner: Field[];
  isList: boolean;
}

/**
 * Builds the object to validate from query or form fields: `a[b]=1` becomes `{ a: { b: '1' } }` if the schema has an
 * object at `a`. Throws FieldLimitError.
 */
export function reshapeFields(fields: readonly Field[], shape: Shape | null): Record<string, unknown> {
  const objects = objectsIn(shape?.() ?? []);
  if (objects.length > 0) return reshapeObject(fields, objects, 0);
  const result = reshapeObject(fields, [ANY_OBJECT], 0);
  // The schema's fields are unknown, and it may have one that is literally named `a[]`. So keep the original keys too.
  return { ...Object.fromEntries(fields.filter(([key]) => BRACKETS.test(key))), ...result };
}

/** Returns the types that a schema accepts for a form key such as `user[avatar]`, or null if it has no such field. */
export function acceptedAtKey(key: string, shape: Shape): readonly AcceptedType[] | null {
  const [objects, item] = [objectsIn(shape()), itemShapeOf(shape())];
  const { fields, rest } = mergeObjects(objects);
  const [, name = key, step, more = ''] = (!fields.has(key) && BRACKETS.exec(key)) || [];
  const own = fields.get(name) ?? (INDEX.test(name) ? item : null) ?? rest;
  if (!own || step === undefined || more.split('[').length > MAX_BRACKETS) return own?.() ?? null;
  return step === '' && more === '' ? own() : acceptedAtKey(`${step || 0}${more}`, own);
}

function reshapeObject(
  sent: readonly Field[],
  objects: readonly AcceptedObject[],
  depth: number,
): Record<string, unknown> {
  const object = closestUnionMember(objects, sent);
  const result: Record<string, unknown> = {};
  for (const [name, { values, inner, isList }] of groupByName(restoreBracketKeys(sent, object), object)) {
    if (name === '__proto__') continue;
    // A parser may have nested `a[b]` as `{ a: { b } }` but left `a[c]` as a flat key. Merge the two.
    const whole = inner.length > 0 && values.length === 1 && isPlainObject(values[0]) ? values.pop() : undefined;
    if (inner.length > 0) values.push(new NestedFields([...Object.entries(whole ?? {}), ...inner]));
    const value = isList || values.length > 1 ? values.flatMap(itemsOf) : values[0];
    const shape = object.fields.get(name) ?? object.rest;
    result[name] = shape ? reshapeValue(value, shape(), depth + 1) : value;
  }
  return result;
}

/** The fields nested under one name, as `b` and `c` are in `a[b]=1&a[c]=2`. An array, because a key may repeat. */
class NestedFields {
  constructor(readonly fields: readonly Field[]) {}
}

function reshapeValue(value: unknown, accepted: readonly AcceptedType[], depth: number): unknown {
  const item = itemShapeOf(accepted);
  if (typeof value === 'string' || value instanceof File)
    return item && !acceptsSingle(accepted, value) ? [value] : value;
  // Stop at our depth limit. Anything that a parser has nested deeper is passed on unchanged.
  if (depth > MAX_BRACKETS + 1 && !(value instanceof NestedFields)) return value;
  if (Array.isArray(value)) return itemsOf(value).map((one) => reshapeValue(one, item?.() ?? ANY_TYPE, depth + 1));
  const fields = value instanceof NestedFields ? value.fields : isPlainObject(value) ? Object.entries(value) : null;
  if (!fields) return value;

  const objects = objectsIn(accepted);
  // Turn `a[0]=x&a[1]=y` into an array. Some clients send that, and qs returns numbered keys for over 20 items.
  if (item && objects.length === 0 && fields.length > 0 && fields.every(([key]) => INDEX.test(key)))
    return Object.values(reshapeObject(fields, [{ ...ANY_OBJECT, rest: item }], depth));
  return objects.length > 0 || value instanceof NestedFields ? reshapeObject(fields, objects, depth) : value;
}

function groupByName(fields: readonly Field[], object: AcceptedObject): Map<string, FieldGroup> {
  const all = new Map<string, FieldGroup>();
  let count = 0;
  for (const [key, value] of fields) {
    const split = key.endsWith(']') && !object.fields.has(key) ? splitBracketKey(key, object) : null;
    const name = split?.name ?? key;
    const group = all.get(name) ?? { values: [], inner: [], isList: false };
    all.set(name, group);
    if (split && ++count > MAX_KEYS) throw new FieldLimitError(`It has more than ${MAX_KEYS} keys with brackets`);
    if (split?.inner) group.inner.push([split.inner, value]);
    else group.values.push(value);
    group.isList ||= split?.inner === '';
  }
  return all;
}

/**
 * Splits `a[b][c]` into the name `a` and the inner key `b[c]`. For `a[]` the inner key is empty. Returns null if the
 * schema expects no nesting there, so the key stays whole.
 */
function splitBracketKey(key: string, { fields, rest }: AcceptedObject): { name: string; inner: string } | null {
  const [, name, step = '', more = ''] = BRACKETS.exec(key) ?? [];
  if (name === undefined) return null;
  const accepted = (fields.get(name) ?? rest)?.();
  const isItem = step === '' && more === '';
  const takesItem = accepted && (acceptsKind(accepted, 'list') || acceptsKind(accepted, 'any'));
  // Treat `a[]` as an item of the array `a`, unless the schema is a record whose values cannot be arrays.
  if (isItem) return takesItem || !accepted || fields.has(name) ? { name, inner: '' } : null;
  if (!accepted) return null;
  const takesObject = acceptsKind(accepted, 'object') || (acceptsKind(accepted, 'any') && fields.has(name));
  if (!takesObject && !(acceptsKind(accepted, 'list') && /^\d*$/.test(step))) return null;
  if (more.split('[').length > MAX_BRACKETS)
    throw new FieldLimitError(`A key has more than ${MAX_BRACKETS} pairs of brackets`);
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
      const isOther = accepted?.every((type) => type.kind === 'value') && !acceptsSingle(accepted, value);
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
