// Finds the types of a schema that could describe an object, an array, a Set or a Map. For a union that is every member
// whose tag does not rule it out, as it is the library that chooses among them.

import { isDate, isMap, isSet } from 'node:util/types';
import { memoize } from '../matcher/cache.js';
import { isObject } from './plain-object.js';
import {
  type AcceptedCollection,
  type AcceptedList,
  type AcceptedObject,
  type AcceptedType,
  anyOf,
  type Shape,
  shapeAtIndex,
  shapeAtKey,
} from './shape.js';

/** A type whose values hold other values. */
export type Container = AcceptedObject | AcceptedList | AcceptedCollection;

/** A field that takes only some literals, as `type: z.literal('cat')` does. */
type Tag = { readonly key: string; readonly values: readonly unknown[] };

/** Whether the schema takes an object whole, and does not describe what is in it, as `z.any()` and `z.date()` do. */
export function takesWhole(type: AcceptedType, value: object): boolean {
  if (type.kind === 'value') return type.type === 'date' && isDate(value);
  if (type.kind === 'file') return /^(?:File|Blob)$/.test(Reflect.get(value, Symbol.toStringTag));
  if (type.kind === 'object') return type.isAny === true && !Array.isArray(value) && (type.accepts?.(value) ?? true);
  return (type.kind === 'any' || type.kind === 'unreadable') && (type.accepts?.(value) ?? true);
}

/** All the results are of one kind. A Set may pass as a list, and a Map as an object. */
export function containersFor(value: object, accepted: readonly AcceptedType[]): readonly Container[] {
  const ofKind = (kind: Container['kind']): Container[] =>
    accepted.filter((type): type is Container => type.kind === kind);
  if (Array.isArray(value)) return ofKind('list');
  const collections = isSet(value) ? ofKind('set') : isMap(value) ? ofKind('map') : [];
  if (collections.length > 0) return collections;
  if (isSet(value)) return ofKind('list');
  const objects = accepted.filter((type): type is AcceptedObject => type.kind === 'object' && !type.isAny);
  const fitting = objects.length > 1 ? objects.filter((object) => hasTagsOf(object, value)) : objects;
  return fitting.length > 0 ? fitting : objects;
}

/** What any of the containers takes under a key, or null if none has it. `length` is that of a list. */
export function shapeInside(containers: readonly Container[], key: string | number, length = 0): Shape | null {
  if (containers.length === 1) return shapeInsideOne(containers[0] as Container, key, length);
  const shapes = containers.map((one) => shapeInsideOne(one, key, length)).filter((shape) => shape !== null);
  return shapes.length > 0 ? anyOf(shapes) : null;
}

function shapeInsideOne(container: Container, key: string | number, length: number): Shape | null {
  if (container.kind === 'object') return shapeAtKey(container, key as string);
  return container.kind === 'list' ? shapeAtIndex(container, key as number, length) : container.item;
}

/** Finds a key at which each member of a union has strings of its own, and lists those for each member. */
export function tagOf(members: readonly AcceptedObject[]): { key: string; values: (readonly unknown[])[] } | undefined {
  const all = members.map(tagsOf);
  return (all[0] ?? [])
    .map(({ key }) => ({ key, values: all.map((own) => own.find((tag) => tag.key === key)?.values ?? [null]) }))
    .find(
      ({ values }) => new Set(values.flat().filter((one) => typeof one === 'string')).size === values.flat().length,
    );
}

const tagsOf = memoize(({ fields }: AcceptedObject): readonly Tag[] =>
  [...fields].map(([key, shape]) => ({ key, values: literalsOf(shape()) })).filter(({ values }) => values.length > 0),
);

function hasTagsOf(object: AcceptedObject, value: object): boolean {
  return tagsOf(object).every(({ key, values }) => {
    const own: unknown = Reflect.get(value, key);
    // The library may yet convert a value of another type, or give a default for one that is absent.
    return values.includes(own) || isObject(own) || !values.some((one) => typeof one === typeof own);
  });
}

/** Empty if anything but literals is accepted. */
function literalsOf(accepted: readonly AcceptedType[]): readonly unknown[] {
  const lists = accepted.map((type) => (type.kind === 'value' ? type.only : undefined));
  return lists.includes(undefined) ? [] : lists.flat();
}
