// Reshapes query and form fields to suit their schema. Clients and parsers write arrays and objects in different ways
// (`tag=a`, `tag[]=a`, `tag[0]=a`), and an array schema should get `['a']` for each. The input is never mutated.

import { File } from 'node:buffer';
import { mergeLists, mergeObjects } from '../merge-shapes.js';
import { isPlainObject } from '../plain-object.js';
import {
  type AcceptedObject,
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  acceptsKind,
  acceptsSingle,
  itemShapeOf,
  listsIn,
  mayAcceptAny,
  objectOf,
  objectsIn,
  type Shape,
  shapeAtIndex,
  shapeAtKey,
} from '../shape.js';
import {
  BRACKETS,
  type Field,
  FieldError,
  groupByName,
  INDEX,
  MAX_BRACKETS,
  NestedFields,
  type Path,
  restoreBracketKeys,
} from './bracket-keys.js';
import { convertText, parseJson, splitAtCommas, takesEmptyText } from './convert-text.js';
import { withinLimits } from './limits.js';
import type { IndexesOf } from './list-indexes.js';

const LOST_KEYS =
  'It is a list, but must be an object. If it was sent with keys such as [3], the parser has dropped them. Use ' +
  'express.urlencoded({ extended: false }), or @koa/bodyparser';

/** Where the fields come from. */
export interface Origin {
  readonly place: 'form' | 'query' | 'path' | 'header' | 'cookie';
  /** Null if the numbers in keys such as `a[3]` are lost. */
  readonly indexesOf: IndexesOf | null;
}

/** Stands for an empty field of a form or a query where the schema takes no text. */
const ABSENT = Symbol('absent');

/**
 * Builds the object to validate from query or form fields: `a[b]=1` becomes `{ a: { b: '1' } }` if the schema has an
 * object at `a`.  Throws FieldError.
 */
export function reshapeFields(fields: readonly Field[], shape: Shape, origin: Origin): Record<string, unknown> {
  const byKey = Object.fromEntries(fields);
  if (isFlat(byKey) && Object.keys(byKey).length === fields.length) return convertFields(byKey, shape, origin.place);
  const objects = objectsIn(shape(byOuterName(fields)));
  const result = withinLimits(reshapeObject(fields, objects, [], origin));
  if (objects.length > 0) return result;
  // The schema's fields are unknown, and it may have one that is literally named `a[]`. So keep the original keys too.
  return {
    ...Object.fromEntries(fields.filter(([key, value]) => BRACKETS.test(key) && !(value instanceof File))),
    ...result,
  };
}

function reshapeObject(
  sent: readonly Field[],
  objects: readonly AcceptedObject[],
  path: Path,
  origin: Origin,
): Record<string, unknown> {
  const object = closestUnionMember(objects, sent);
  const result: Record<string, unknown> = {};
  for (const [name, value] of groupByName(restoreBracketKeys(sent, object), object, origin.indexesOf))
    if (name !== '__proto__') result[name] = value;
  // Fill in all the fields first, since a schema's condition may read any of them.
  for (const [name, value] of Object.entries(result)) {
    const shape = shapeAtKey(object, name);
    if (shape) result[name] = reshapeValue(value, (own) => shape(own, result), [...path, name], origin);
    if (result[name] === ABSENT) delete result[name];
  }
  return result;
}

function reshapeValue(value: unknown, shape: Shape, path: Path, origin: Origin): unknown {
  const accepted = shape(value instanceof NestedFields ? byOuterName(value.fields) : value);
  const [takesList, objects] = [acceptsKind(accepted, 'list'), objectsIn(accepted)];
  if (typeof value === 'string') return reshapeText(value, accepted, path, origin);
  if (value instanceof File) return takesList && !acceptsSingle(accepted, value) ? [value] : value;
  // Stop at our depth limit. Anything that a parser has nested deeper is passed on unchanged.
  if (path.length > MAX_BRACKETS + 1 && !(value instanceof NestedFields)) return value;

  if (Array.isArray(value)) {
    const wantsRecord = !takesList && !mayAcceptAny(accepted) && objects.some(takesNumberKeys);
    const record = wantsRecord ? recordFromList(value, path, origin) : undefined;
    return record ? reshapeValue(record, shape, path, origin) : reshapeItems(value, accepted, path, origin);
  }
  const fields = value instanceof NestedFields ? value.fields : isPlainObject(value) ? Object.entries(value) : null;
  if (!fields) return value;

  // Turn `a[0]=x&a[1]=y` into an array. Some clients send that, and qs returns numbered keys for over 20 items.
  const wantsList = (takesList || (value instanceof NestedFields && value.isList)) && !objects.some(takesNumberKeys);
  if (wantsList && fields.length > 0 && fields.every(([key]) => INDEX.test(key))) {
    const [byIndex = ANY_OBJECT] = objectOf([], itemShapeOf(accepted) ?? ANY_SHAPE);
    const items = groupByName(fields, byIndex, origin.indexesOf).sort(([a], [b]) => parseInt(a, 10) - parseInt(b, 10));
    return reshapeItems(
      items.map(([, item]) => item),
      accepted,
      path,
      origin,
    );
  }
  return objects.length > 0 || value instanceof NestedFields ? reshapeObject(fields, objects, path, origin) : value;
}

function reshapeText(text: string, accepted: readonly AcceptedType[], path: Path, origin: Origin): unknown {
  const { place } = origin;
  if (text === '' && (place === 'form' || place === 'query') && !takesEmptyText(accepted)) return ABSENT;
  if (acceptsSingle(accepted, text)) return text;
  // Express's `res.cookie()` writes an object as `j:{…}`.
  const json = parseJson(place === 'cookie' ? text.replace(/^j:/, '') : text, accepted);
  if (json !== undefined) return json;
  const item = itemShapeOf(accepted)?.(text);
  const value = item && acceptsSingle(item, text) ? text : convertText(text, accepted, place === 'form');
  // A recursive list of lists would be wrapped for ever, were it not for the limit on the depth.
  return item && value === text && path.length <= MAX_BRACKETS ? reshapeItems([text], accepted, path, origin) : value;
}

function reshapeItems(
  sent: readonly unknown[],
  accepted: readonly AcceptedType[],
  path: Path,
  origin: Origin,
): unknown[] {
  // In a form, `1,5` may be one number as a person writes it.
  const anyItem = origin.place === 'form' ? null : itemShapeOf(accepted);
  const items = sent.flatMap((one) => (anyItem && typeof one === 'string' ? splitAtCommas(one, anyItem(one)) : [one]));
  const list = mergeLists(listsIn(accepted));
  const values = items.map((item, at) => {
    const shape = shapeAtIndex(list, at, items.length) ?? ANY_SHAPE;
    return reshapeValue(item, (own) => shape(own, items), [...path, at], origin);
  });
  // In a tuple, the later items have to keep their places.
  return values.flatMap((value, at) => (value !== ABSENT ? [value] : at < list.first.length ? [undefined] : []));
}

/** Turns a parser's list for `seats[4]=ann` back into `{ 4: 'ann' }`. Undefined if it was sent as a list. */
function recordFromList(list: readonly unknown[], path: Path, { indexesOf }: Origin): object | undefined {
  if (!indexesOf) throw new FieldError(LOST_KEYS, path);
  const keys = indexesOf(list);
  return keys && Object.fromEntries(keys.map((key, at) => [key, list[at]]));
}

/** The fields as an object, with `a[b]` under `a`, for a schema such as Yup's `lazy` that chooses by the keys. */
function byOuterName(fields: readonly Field[]): Record<string, unknown> {
  return Object.fromEntries(fields.map(([key, value]) => [key.split('[', 1)[0], value]));
}

function takesNumberKeys({ fields, others }: AcceptedObject): boolean {
  return others.length > 0 || [...fields.keys()].some((name) => INDEX.test(name));
}

/** From a union of object schemas, picks the one that declares most of the request's fields. Ties are merged. */
function closestUnionMember(objects: readonly AcceptedObject[], sent: readonly Field[]): AcceptedObject {
  if (objects.length < 2) return objects[0] ?? ANY_OBJECT;
  const scores = objects.map(({ fields }) =>
    sent.reduce((score, [key, value]) => {
      const accepted = (fields.get(key) ?? fields.get(key.split('[')[0] ?? key))?.();
      // Rule this object out if the field's value is not one that it allows, as with `type=cat` for `{ type: 'dog' }`.
      const given = accepted && typeof value === 'string' ? convertText(value, accepted, true) : value;
      const isOther = accepted?.every(
        (type) => type.kind === 'nothing' || (type.kind === 'value' && type.only && !type.only.includes(given)),
      );
      return isOther ? -Infinity : score + (accepted ? 1 : 0);
    }, 0),
  );
  const best = Math.max(...scores);
  return mergeObjects(objects.filter((_, at) => scores[at] === best));
}

/** Whether a query or a form has only texts and files, under keys without brackets. `convertFields` can read that. */
export function isFlat(sent: Readonly<Record<string, unknown>>): boolean {
  for (const key in sent)
    if ((typeof sent[key] !== 'string' && !(sent[key] instanceof File)) || key.includes('[')) return false;
  return true;
}

/** Converts the texts of a flat object, such as a path's captures or the cookies. A wildcard's capture may be a list. */
export function convertFields(
  sent: Readonly<Record<string, unknown>>,
  shape: Shape,
  place: Origin['place'],
): Record<string, unknown> {
  const objects = objectsIn(shape(sent));
  const object = closestUnionMember(objects, objects.length > 1 ? Object.entries(sent) : []);
  const origin = { place, indexesOf: null };
  const result: Record<string, unknown> = {};
  let isNested = false;
  for (const name of Object.keys(sent)) {
    let value = sent[name];
    const accepted = shapeAtKey(object, name)?.(value, sent);
    if (accepted && typeof value === 'string') value = reshapeText(value, accepted, [name], origin);
    else if (accepted && Array.isArray(value)) value = reshapeItems(value, accepted, [name], origin);
    else if (accepted && value instanceof File) value = reshapeValue(value, () => accepted, [name], origin);
    if (value !== ABSENT && name !== '__proto__') result[name] = value;
    isNested ||= typeof value === 'object';
  }
  return isNested ? withinLimits(result) : result;
}
