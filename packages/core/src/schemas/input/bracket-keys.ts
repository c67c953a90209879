// Reads the keys of a query or a form that have brackets, such as `tag[]` and `filter[state]`. Whether the brackets
// mean nesting depends on what the schema expects there.

import type { File } from 'node:buffer';
import { mergeObjects } from '../merge-shapes.js';
import { fieldsOf, isPlainObject } from '../plain-object.js';
import {
  type AcceptedObject,
  type AcceptedType,
  acceptsKind,
  itemShapeOf,
  mayAcceptAny,
  objectsIn,
  type Shape,
  shapeAtKey,
} from '../shape.js';
import type { IndexesOf } from './list-indexes.js';

export type Field = readonly [key: string, value: unknown];

/** The same limits as the usual parsers: Express 4 reads 5 levels of brackets, and Node reads 1000 query keys. */
export const MAX_BRACKETS = 5;
const MAX_KEYS = 1000;
/** Splits the key `a[b][c][d]` into `a`, `b` and `[c][d]`. */
export const BRACKETS = /^([^[\]]+)\[([^[\]]*)\]((?:\[[^[\]]*\])*)$/;
export const INDEX = /^\d+(?:\[|$)/;

export type Path = readonly (string | number)[];

/** Thrown for input that no schema is to see, as when it has too many brackets. It becomes a 400. */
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
export class NestedFields {
  constructor(
    readonly fields: readonly Field[],
    /** Whether the parser has made a list of some of them. */
    readonly isList: boolean,
  ) {}
}

/**
 * Returns the types that a schema accepts for a form key such as `user[avatar]`, or null if it has no such field.
 * `parent` is the object that the key is in, as far as it is known, and `file` is what is to go under the key.
 */
export function acceptedAtKey(
  key: string,
  shape: Shape,
  parent?: unknown,
  file?: File,
): readonly AcceptedType[] | null {
  const accepted = shape(parent);
  const [objects, item] = [objectsIn(accepted), itemShapeOf(accepted)];
  if (objects.length === 0 && !item) return mayAcceptAny(accepted) ? accepted : null;
  const object = mergeObjects(objects);
  const [, name = key, step, more = ''] = (!object.fields.has(key) && BRACKETS.exec(key)) || [];
  const own = object.fields.get(name) ?? (INDEX.test(name) ? item : null) ?? shapeAtKey(object, name);
  if (!own) return null;
  const value = fieldsOf(parent)[name];
  const isLast = step === undefined || (step === '' && more === '') || more.split('[').length > MAX_BRACKETS;
  return isLast
    ? own(file ?? value, parent)
    : acceptedAtKey(`${step || 0}${more}`, (inner) => own(inner, parent), value, file);
}

function isNested(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value);
}

/** Gives each name one value: what was sent, an array for a repeated key, or `NestedFields`. Throws FieldError. */
export function groupByName(fields: readonly Field[], object: AcceptedObject, indexesOf: IndexesOf | null): Field[] {
  const all = new Map<string, FieldGroup>();
  const nested = new Set(fields.filter(([, value]) => isNested(value)).map(([key]) => key));
  let count = 0;
  for (const [key, value] of fields) {
    const split = key.endsWith(']') && !object.fields.has(key) ? splitBracketKey([key, value], object, nested) : null;
    const name = split?.name ?? key;
    const group = all.get(name) ?? { values: [], inner: [], isList: false };
    all.set(name, group);
    if (split && ++count > MAX_KEYS) throw new FieldError(`It has more than ${MAX_KEYS} keys with brackets`);
    if (split?.inner) group.inner.push([split.inner, value]);
    else group.values.push(value);
    group.isList ||= split?.inner === '';
  }
  return [...all].map(([name, group]) => [name, valueOfGroup(group, indexesOf)]);
}

/**
 * Splits `a[b][c]` into the name `a` and the inner key `b[c]`. For `a[]` the inner key is empty. Returns null if the
 * schema expects no nesting there, so the key stays whole. `nested` has the names that the parser has itself nested.
 */
function splitBracketKey(
  [key, value]: Field,
  object: AcceptedObject,
  nested: ReadonlySet<string>,
): { name: string; inner: string } | null {
  const [, name, step = '', more = ''] = BRACKETS.exec(key) ?? [];
  if (name === undefined) return null;
  const { fields } = object;
  const shape = shapeAtKey(object, name);
  // A schema that chooses by the value is asked about both things that the key could stand for.
  const accepted = shape && [...shape([value]), ...shape({ [step]: value })];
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
export function restoreBracketKeys(sent: readonly Field[], object: AcceptedObject): readonly Field[] {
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

function valueOfGroup({ values, inner, isList }: FieldGroup, indexesOf: IndexesOf | null): unknown {
  const [only] = values;
  // A parser may have nested `a[b]` as `{ a: { b } }` but left `a[c]` flat, as multer does for a file. Merge the two.
  if (inner.length > 0 && values.length === 1 && !isList && isNested(only)) {
    const keys = Array.isArray(only) ? indexesOf?.(only) : undefined;
    const parsed = Object.entries(only).map(([key, value], at): Field => [keys?.[at] ?? key, value]);
    return new NestedFields([...parsed, ...inner], Array.isArray(only));
  }
  const all = inner.length > 0 ? [...values, new NestedFields(inner, false)] : values;
  return isList || all.length > 1 ? all.flat() : all[0];
}
