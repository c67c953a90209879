// Copies a body with only the fields that its schema names. That is done before validation, so that a transform is
// given no other field, and again after it, since some libraries pass unknown fields through.

import { isDate, isMap, isSet } from 'node:util/types';
import { BodyPath } from './body-path.js';
import { mergeLists, mergeObjects } from './merge-shapes.js';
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
  UNREADABLE_SHAPE,
} from './shape.js';

/** A type whose values hold other values. */
export type Container = AcceptedObject | AcceptedList | AcceptedCollection;

export abstract class BodyCopier {
  protected readonly path = new BodyPath();

  /** What each object was copied as in a union. Without it, nested unions would take exponential time. */
  private chosen: Map<object, { readonly members: readonly Container[]; readonly copy: unknown }> | undefined;

  copy(value: unknown, shape: Shape): unknown {
    if (!isObject(value)) return this.copyScalar(value, shape);
    const accepted = shape(value, this.path.parent);
    // Most values are plain arrays and objects with one type to describe them. Seeing that first is three times faster.
    const only = accepted.length === 1 ? accepted[0] : undefined;
    if (only?.kind === 'list' && Array.isArray(value)) return this.copyItems(value, only);
    if (only?.kind === 'object' && !only.isAny && Object.getPrototypeOf(value) === Object.prototype)
      return this.copyFields(value, only);
    return this.copyObject(value, accepted);
  }

  protected abstract copyObject(value: object, accepted: readonly AcceptedType[]): unknown;

  protected copyScalar(value: unknown, _shape: Shape): unknown {
    return value;
  }

  /** The value to keep for a key that the schema does not allow, but looks at. Undefined leaves the key out. */
  protected copyUnknownKey(_parent: object, _key: string, _value: unknown): unknown {
    return undefined;
  }

  /** Copies an object, an array, a Set or a Map by the types that could describe it, of which there is at least one. */
  protected copyAs(value: object, containers: readonly Container[]): unknown {
    const [only] = containers;
    if (only && containers.length === 1) return this.copyAsOne(value, only);
    const known = this.chosen?.get(value);
    if (known?.members.length === containers.length && known.members.every((one, at) => one === containers[at]))
      return known.copy;
    const copy = this.copyAsMember(value, containers);
    this.chosen = (this.chosen ?? new Map()).set(value, { members: containers, copy });
    return copy;
  }

  /** Copies a value with the fields that any of the containers names. */
  protected copyWithAll(value: object, containers: readonly Container[]): object {
    return this.copyAsOne(value, merge(containers));
  }

  protected copyAt(parent: object, key: string | number, value: unknown, shape: Shape): unknown {
    if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
    this.path.enter(parent, key);
    const copy = this.copy(value, shape);
    this.path.leave();
    return copy;
  }

  /** Returns the entries of a Map as an object. */
  protected objectFromMap(map: ReadonlyMap<unknown, unknown>): Record<string, unknown> {
    if ([...map.keys()].every((key) => typeof key === 'string')) return Object.fromEntries(map);
    throw this.path.error('is a Map with a key that is not a string. Convert the keys, or send a list of pairs');
  }

  private copyAsMember(value: object, members: readonly Container[]): unknown {
    // The first member of a union that accepts the value says which fields stay.
    for (const member of members) {
      const accepts = 'accepts' in member && member.accepts;
      if (!accepts) break;
      const copy = this.copyAsOne(value, member);
      if (accepts(copy)) return copy;
    }
    // Keep the fields of all the members. The library then chooses one, and itself removes those of the others.
    return this.copyWithAll(value, members);
  }

  private copyAsOne(value: object, container: Container): object {
    if (container.kind === 'object') {
      const object = isMap(value) ? this.objectFromMap(value) : (value as Record<string, unknown>);
      return this.copyFields(object, container);
    }
    const items = [...(value as Iterable<unknown>)];
    if (container.kind === 'list') return this.copyItems(items, container);
    if (!isMap(value)) return new Set(items.map((item, at) => this.copyAt(value, at, item, container.item)));
    return new Map([...value].map(([key, item]) => [key, this.copyAt(value, String(key), item, container.item)]));
  }

  /** This does not use `map`, which on Mongoose's arrays returns another of those. */
  private copyItems(items: readonly unknown[], list: AcceptedList): unknown[] {
    const copy = new Array<unknown>(items.length);
    for (let at = 0; at < items.length; at++)
      copy[at] = this.copyAt(items, at, items[at], shapeAtIndex(list, at, items.length) ?? UNREADABLE_SHAPE);
    return copy;
  }

  /** Like JSON, this reads only an object's own enumerable fields, and leaves out functions such as `toJSON`. */
  private copyFields(value: Record<string, unknown>, object: AcceptedObject): object {
    const copy: Record<string, unknown> = {};
    for (const key of Object.keys(value)) {
      const shape = shapeAtKey(object, key);
      if (!shape && !object.readsUnknownKeys) continue;
      const item = value[key];
      if (typeof item === 'function') continue;
      const own = shape ? this.copyAt(value, key, item, shape) : this.copyUnknownKey(value, key, item);
      if (shape || own !== undefined) setField(copy, key, own);
    }
    return copy;
  }
}

/** Sets a property of a copy. An assignment to `__proto__` would set the copy's prototype instead. */
export function setField(copy: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true, writable: true });
  else copy[key] = value;
}

/** Whether the schema takes an object whole, and does not describe what is in it, as `z.any()` and `z.date()` do. */
export function takesWhole(type: AcceptedType, value: object): boolean {
  if (type.kind === 'value') return type.type === 'date' && isDate(value);
  if (type.kind === 'file') return /^(?:File|Blob)$/.test(Reflect.get(value, Symbol.toStringTag));
  if (type.kind === 'object') return type.isAny === true && !Array.isArray(value) && (type.accepts?.(value) ?? true);
  return (type.kind === 'any' || type.kind === 'unreadable') && (type.accepts?.(value) ?? true);
}

/** The accepted types that could describe what is in a value. A Set may pass as a list, and a Map as an object. */
export function containersFor(value: object, accepted: readonly AcceptedType[]): readonly Container[] {
  const ofKind = (kind: Container['kind']): Container[] =>
    accepted.filter((type): type is Container => type.kind === kind);
  if (Array.isArray(value)) return ofKind('list');
  const collections = isSet(value) ? ofKind('set') : isMap(value) ? ofKind('map') : [];
  if (collections.length > 0) return collections;
  if (isSet(value)) return ofKind('list');
  const objects = accepted.filter((type): type is AcceptedObject => type.kind === 'object' && !type.isAny);
  const fitting = objects.length > 1 ? objects.filter((object) => mayFit(object, value)) : objects;
  return fitting.length > 0 ? fitting : objects;
}

/** Whether a value may fit a member of a union. `{ type: 'cat' }` does not fit `{ type: 'dog' }`. */
function mayFit({ fields, required = [] }: AcceptedObject, value: object): boolean {
  if (required.some((key) => Reflect.get(value, key) === undefined)) return false;
  return [...fields].every(([key, shape]) => {
    const own: unknown = Reflect.get(value, key);
    if (own === undefined || isObject(own)) return true;
    return shape(own, value).some((type) =>
      type.kind === 'value' ? (type.only?.includes(own) ?? true) : type.kind !== 'nothing',
    );
  });
}

/** Joins containers of one kind. */
function merge(containers: readonly Container[]): Container {
  const objects = containers.filter((one) => one.kind === 'object');
  const lists = containers.filter((one) => one.kind === 'list');
  if (objects.length + lists.length > 0) return objects.length > 0 ? mergeObjects(objects) : mergeLists(lists);
  const item = anyOf(containers.flatMap((one) => ('item' in one ? one.item : [])));
  return { kind: containers.some(({ kind }) => kind === 'map') ? 'map' : 'set', item };
}
