// A query or a form is flat text, and each client and each parser spells lists and objects in its own way. This gives a
// schema what the client meant. It changes nothing of what it is given.

import { File } from 'node:buffer';
import { isPlainObject } from './plain-object.js';
import { ANY, itemOf, joined, type ObjectWant, objectsIn, type Shape, takes, takesLone, type Want } from './shape.js';

export type Field = readonly [key: string, value: unknown];

/** As many brackets as Express 4 reads in a key, and as many keys as Node reads in a query. */
const MOST_BRACKETS = 5;
const MOST_KEYS = 1000;
/** A name, what stands in its first brackets, and the brackets after those. */
const BRACKETS = /^([^[\]]+)\[([^[\]]*)\]((?:\[[^[\]]*\])*)$/;
const INDEX = /^\d+(?:\[|$)/;

const ANYTHING: Shape = () => ANY;
const ANY_OBJECT: ObjectWant = { kind: 'object', fields: new Map(), rest: ANYTHING };

/** Thrown for fields that go beyond a limit. */
export class Excess extends Error {}

/** All that was sent under one name. */
interface Gathered {
  readonly values: unknown[];
  /** The keys with something in brackets, as `state` for `filter[state]`. */
  readonly inner: Field[];
  isList: boolean;
}

/** The object for a schema. Throws Excess. */
export function fitFields(fields: readonly Field[], shape: Shape | null): Record<string, unknown> {
  const objects = objectsIn(shape?.() ?? []);
  if (objects.length > 0) return fitObject(fields, objects, 0);
  const fitted = fitObject(fields, [ANY_OBJECT], 0);
  // With no shape to tell, the schema may be one that spells its keys with brackets.
  return { ...Object.fromEntries(fields.filter(([key]) => BRACKETS.test(key))), ...fitted };
}

/** What a schema wants under a key as a form spells it. Null if it has no such field. */
export function wantsUnder(key: string, shape: Shape): readonly Want[] | null {
  const [objects, item] = [objectsIn(shape()), itemOf(shape())];
  const { fields, rest } = joined(objects);
  const [, name = key, step, more = ''] = (!fields.has(key) && BRACKETS.exec(key)) || [];
  const own = fields.get(name) ?? (INDEX.test(name) ? item : null) ?? rest;
  if (!own || step === undefined || more.split('[').length > MOST_BRACKETS) return own?.() ?? null;
  return step === '' && more === '' ? own() : wantsUnder(`${step || 0}${more}`, own);
}

function fitObject(sent: readonly Field[], objects: readonly ObjectWant[], depth: number): Record<string, unknown> {
  const object = closest(objects, sent);
  const fitted: Record<string, unknown> = {};
  for (const [name, { values, inner, isList }] of gather(isAmbiguous(sent, object), object)) {
    if (name === '__proto__') continue;
    // A parser may have made an object of some keys under this name, and left the others.
    const whole = inner.length > 0 && values.length === 1 && isPlainObject(values[0]) ? values.pop() : undefined;
    if (inner.length > 0) values.push(new Nested([...Object.entries(whole ?? {}), ...inner]));
    const value = isList || values.length > 1 ? values.flatMap(itemsOf) : values[0];
    const shape = object.fields.get(name) ?? object.rest;
    fitted[name] = shape ? fit(value, shape(), depth + 1) : value;
  }
  return fitted;
}

/** Fields that brackets have put under one name. Their keys may come more than once. */
class Nested {
  constructor(readonly fields: readonly Field[]) {}
}

function fit(value: unknown, wants: readonly Want[], depth: number): unknown {
  const item = itemOf(wants);
  if (typeof value === 'string' || value instanceof File) return item && !takesLone(wants, value) ? [value] : value;
  // What a parser has nested deeper than we would is left as it is.
  if (depth > MOST_BRACKETS + 1 && !(value instanceof Nested)) return value;
  if (Array.isArray(value)) return itemsOf(value).map((one) => fit(one, item?.() ?? ANY, depth + 1));
  const fields = value instanceof Nested ? value.fields : isPlainObject(value) ? Object.entries(value) : null;
  if (!fields) return value;

  const objects = objectsIn(wants);
  // Some clients number the items of a list, and qs does so itself once there are more than 20.
  if (item && objects.length === 0 && fields.length > 0 && fields.every(([key]) => INDEX.test(key)))
    return Object.values(fitObject(fields, [{ ...ANY_OBJECT, rest: item }], depth));
  return objects.length > 0 || value instanceof Nested ? fitObject(fields, objects, depth) : value;
}

function gather(fields: readonly Field[], object: ObjectWant): Map<string, Gathered> {
  const all = new Map<string, Gathered>();
  let count = 0;
  for (const [key, value] of fields) {
    const split = key.endsWith(']') && !object.fields.has(key) ? splitFor(key, object) : null;
    const name = split?.name ?? key;
    const gathered = all.get(name) ?? { values: [], inner: [], isList: false };
    all.set(name, gathered);
    if (split && ++count > MOST_KEYS) throw new Excess(`It has more than ${MOST_KEYS} keys with brackets`);
    if (split?.inner) gathered.inner.push([split.inner, value]);
    else gathered.values.push(value);
    gathered.isList ||= split?.inner === '';
  }
  return all;
}

/** `a[b][c]` is `b[c]` within `a`, and `a[]` has no inner key. Null if the key is to stay whole. */
function splitFor(key: string, { fields, rest }: ObjectWant): { name: string; inner: string } | null {
  const [, name, step = '', more = ''] = BRACKETS.exec(key) ?? [];
  if (name === undefined) return null;
  const wants = (fields.get(name) ?? rest)?.();
  const isItem = step === '' && more === '';
  const takesItem = wants && (takes(wants, 'list') || takes(wants, 'any'));
  // A record of texts takes `a[]` as one more key.
  if (isItem) return takesItem || !wants || fields.has(name) ? { name, inner: '' } : null;
  if (!wants) return null;
  const takesObject = takes(wants, 'object') || (takes(wants, 'any') && fields.has(name));
  if (!takesObject && !(takes(wants, 'list') && /^\d*$/.test(step))) return null;
  if (more.split('[').length > MOST_BRACKETS)
    throw new Excess(`A key has more than ${MOST_BRACKETS} pairs of brackets`);
  return { name, inner: `${step || 0}${more}` };
}

/** Undoes a parser's nesting where the schema itself spells a key with brackets. */
function isAmbiguous(sent: readonly Field[], object: ObjectWant): readonly Field[] {
  const spelt = [...object.fields.keys()].filter((name) => name.endsWith(']'));
  const flatten = ([key, value]: Field): Field[] => {
    if (object.fields.has(key) || !spelt.some((name) => name.startsWith(`${key}[`))) return [[key, value]];
    if (Array.isArray(value) && spelt.includes(`${key}[]`))
      return [[`${key}[]`, value.length === 1 ? value[0] : value]];
    if (!Array.isArray(value) && !isPlainObject(value)) return [[key, value]];
    return Object.entries(value).flatMap(([inner, one]) => flatten([`${key}[${inner}]`, one]));
  };
  return spelt.length > 0 ? sent.flatMap(flatten) : sent;
}

/** Of the objects of a union, those that know the most of what was sent, as one. */
function closest(objects: readonly ObjectWant[], sent: readonly Field[]): ObjectWant {
  if (objects.length < 2) return objects[0] ?? ANY_OBJECT;
  const scores = objects.map(({ fields }) =>
    sent.reduce((score, [key, value]) => {
      const wants = (fields.get(key) ?? fields.get(key.split('[')[0] as string))?.();
      // A literal that does not fit, such as a union's tag, rules the object out.
      const isOther = wants?.every((want) => want.kind === 'value') && !takesLone(wants, value);
      return isOther ? -Infinity : score + (wants ? 1 : 0);
    }, 0),
  );
  const best = Math.max(...scores);
  return joined(objects.filter((_, at) => scores[at] === best));
}

/** multer makes `a[999999999]` an array of that length, so holes are not to be walked. */
function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? Object.values(value) : [value];
}
