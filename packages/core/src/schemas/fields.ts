// A query or a form is flat text, and each client and each parser spells lists and objects in its own way. This gives a
// schema what the client meant. It changes nothing of what it is given.

import { File } from 'node:buffer';
import { isPlainObject } from './plain-object.js';
import {
  type AcceptedObject,
  type AcceptedType,
  ANY,
  acceptsSingle,
  itemOf,
  mergeObjects,
  objectsIn,
  type Shape,
  takes,
} from './shape.js';

export type Field = readonly [key: string, value: unknown];

/** As many brackets as Express 4 reads in a key, and as many keys as Node reads in a query. */
const MAX_BRACKETS = 5;
const MAX_KEYS = 1000;
/** A name, what stands in its first brackets, and the brackets after those. */
const BRACKETS = /^([^[\]]+)\[([^[\]]*)\]((?:\[[^[\]]*\])*)$/;
const INDEX = /^\d+(?:\[|$)/;

const ANYTHING: Shape = () => ANY;
const ANY_OBJECT: AcceptedObject = { kind: 'object', fields: new Map(), rest: ANYTHING };

/** Thrown for fields that go beyond a limit. */
export class FieldLimitError extends Error {}

/** All that was sent under one name. */
interface FieldGroup {
  readonly values: unknown[];
  /** The keys with something in brackets, as `state` for `filter[state]`. */
  readonly inner: Field[];
  isList: boolean;
}

/** The object for a schema. Throws Excess. */
export function reshapeFields(fields: readonly Field[], shape: Shape | null): Record<string, unknown> {
  const objects = objectsIn(shape?.() ?? []);
  if (objects.length > 0) return reshapeObject(fields, objects, 0);
  const result = reshapeObject(fields, [ANY_OBJECT], 0);
  // With no shape to tell, the schema may be one that spells its keys with brackets.
  return { ...Object.fromEntries(fields.filter(([key]) => BRACKETS.test(key))), ...result };
}

/** What a schema wants under a key as a form spells it. Null if it has no such field. */
export function acceptedAtKey(key: string, shape: Shape): readonly AcceptedType[] | null {
  const [objects, item] = [objectsIn(shape()), itemOf(shape())];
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
    // A parser may have made an object of some keys under this name, and left the others.
    const whole = inner.length > 0 && values.length === 1 && isPlainObject(values[0]) ? values.pop() : undefined;
    if (inner.length > 0) values.push(new NestedFields([...Object.entries(whole ?? {}), ...inner]));
    const value = isList || values.length > 1 ? values.flatMap(itemsOf) : values[0];
    const shape = object.fields.get(name) ?? object.rest;
    result[name] = shape ? reshapeValue(value, shape(), depth + 1) : value;
  }
  return result;
}

/** Fields that brackets have put under one name. Their keys may come more than once. */
class NestedFields {
  constructor(readonly fields: readonly Field[]) {}
}

function reshapeValue(value: unknown, accepted: readonly AcceptedType[], depth: number): unknown {
  const item = itemOf(accepted);
  if (typeof value === 'string' || value instanceof File)
    return item && !acceptsSingle(accepted, value) ? [value] : value;
  // What a parser has nested deeper than we would is left as it is.
  if (depth > MAX_BRACKETS + 1 && !(value instanceof NestedFields)) return value;
  if (Array.isArray(value)) return itemsOf(value).map((one) => reshapeValue(one, item?.() ?? ANY, depth + 1));
  const fields = value instanceof NestedFields ? value.fields : isPlainObject(value) ? Object.entries(value) : null;
  if (!fields) return value;

  const objects = objectsIn(accepted);
  // Some clients number the items of a list, and qs does so itself once there are more than 20.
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

/** `a[b][c]` is `b[c]` within `a`, and `a[]` has no inner key. Null if the key is to stay whole. */
function splitBracketKey(key: string, { fields, rest }: AcceptedObject): { name: string; inner: string } | null {
  const [, name, step = '', more = ''] = BRACKETS.exec(key) ?? [];
  if (name === undefined) return null;
  const accepted = (fields.get(name) ?? rest)?.();
  const isItem = step === '' && more === '';
  const takesItem = accepted && (takes(accepted, 'list') || takes(accepted, 'any'));
  // A record of texts takes `a[]` as one more key.
  if (isItem) return takesItem || !accepted || fields.has(name) ? { name, inner: '' } : null;
  if (!accepted) return null;
  const takesObject = takes(accepted, 'object') || (takes(accepted, 'any') && fields.has(name));
  if (!takesObject && !(takes(accepted, 'list') && /^\d*$/.test(step))) return null;
  if (more.split('[').length > MAX_BRACKETS)
    throw new FieldLimitError(`A key has more than ${MAX_BRACKETS} pairs of brackets`);
  return { name, inner: `${step || 0}${more}` };
}

/** Undoes a parser's nesting where the schema itself spells a key with brackets. */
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

/** Of the objects of a union, those that know the most of what was sent, as one. */
function closestUnionMember(objects: readonly AcceptedObject[], sent: readonly Field[]): AcceptedObject {
  if (objects.length < 2) return objects[0] ?? ANY_OBJECT;
  const scores = objects.map(({ fields }) =>
    sent.reduce((score, [key, value]) => {
      const accepted = (fields.get(key) ?? fields.get(key.split('[')[0] as string))?.();
      // A literal that does not fit, such as a union's tag, rules the object out.
      const isOther = accepted?.every((type) => type.kind === 'value') && !acceptsSingle(accepted, value);
      return isOther ? -Infinity : score + (accepted ? 1 : 0);
    }, 0),
  );
  const best = Math.max(...scores);
  return mergeObjects(objects.filter((_, at) => scores[at] === best));
}

/** multer makes `a[999999999]` an array of that length, so holes are not to be walked. */
function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? Object.values(value) : [value];
}
