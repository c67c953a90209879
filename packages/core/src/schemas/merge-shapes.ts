// Joins the types of several schemas into one, for an intersection, or for a union whose member is not known.

import { getOrInsert, memoize } from '../matcher/cache.js';
import {
  type AcceptedList,
  type AcceptedObject,
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  anyOf,
  arrayOf,
  listsIn,
  objectsIn,
  type Shape,
  shapeAtKey,
} from './shape.js';

type Join = (shapes: readonly Shape[]) => Shape;

const intersectionsWith = memoize((_one: AcceptedType) => new WeakMap<AcceptedType, AcceptedType>());

/** The intersection of the shapes. For objects, that is one object with the fields of all of them. */
export function allOf(shapes: readonly Shape[]): Shape {
  return (value, parent) => shapes.map((shape) => shape(value, parent)).reduce(intersect);
}

/** Makes one object with all the objects' fields. `join` combines the shapes of a field that several of them have. */
export function mergeObjects(objects: readonly AcceptedObject[], join: Join = anyOf): AcceptedObject {
  if (objects.length === 1 && objects[0]) return objects[0];
  const names = new Set(objects.flatMap(({ fields }) => [...fields.keys()]));
  const shapeOf = (name: string): Shape => join(objects.flatMap((object) => shapeAtKey(object, name) ?? []));
  return {
    kind: 'object',
    fields: new Map([...names].map((name) => [name, shapeOf(name)])),
    others: objects.flatMap(({ others }) => others),
  };
}

/** Makes one list that has, at each position, the items that any of the lists may have there. */
export function mergeLists(lists: readonly AcceptedList[], join: Join = anyOf): AcceptedList {
  if (lists.length === 1 && lists[0]) return lists[0];
  const laterItems = ({ rest, last }: AcceptedList): Shape[] => (rest ? [rest, ...last] : []);
  const length = Math.max(0, ...lists.map(({ first }) => first.length));
  const first = Array.from({ length }, (_, at) => join(lists.flatMap((list) => list.first[at] ?? laterItems(list))));
  const later = lists.flatMap(laterItems);
  return { kind: 'list', first, rest: later.length > 0 ? join(later) : null, last: [] };
}

function intersect(left: readonly AcceptedType[], right: readonly AcceptedType[]): readonly AcceptedType[] {
  const [lefts, rights] = [spellOutAny(left, right), spellOutAny(right, left)];
  const merged = [
    ...objectsIn(lefts).flatMap((one) => objectsIn(rights).map((other) => both(one, other))),
    ...listsIn(lefts).flatMap((one) => listsIn(rights).map((other) => both(one, other))),
  ];
  // A check that cannot be read adds no field, so the other side says what the value is.
  const known = lefts.some(({ kind }) => kind === 'unreadable') ? rights : lefts;
  return merged.length > 0 ? [...merged, ...known.filter(({ kind }) => kind !== 'object' && kind !== 'list')] : known;
}

/** The same two types always give the same one, so that `anyOf` lists it once. */
function both<Type extends AcceptedObject | AcceptedList>(one: Type, other: Type): AcceptedType {
  if (one === other) return one;
  return getOrInsert(intersectionsWith(one), other, () => {
    const sides = [one, other];
    const merged = one.kind === 'object' ? mergeObjects(objectsIn(sides), allOf) : mergeLists(listsIn(sides), allOf);
    const accepts = (value: unknown): boolean => sides.every((side) => side.accepts?.(value) ?? true);
    return one.accepts || other.accepts ? { ...merged, accepts } : merged;
  });
}

/** Replaces `any` with the types of the other side, open at every key, so that `any & { id }` keeps all its fields. */
function spellOutAny(side: readonly AcceptedType[], other: readonly AcceptedType[]): readonly AcceptedType[] {
  if (!side.some(({ kind }) => kind === 'any')) return side;
  return other.flatMap((type): readonly AcceptedType[] =>
    type.kind === 'object' ? [ANY_OBJECT] : type.kind === 'list' ? arrayOf(ANY_SHAPE) : [type],
  );
}
