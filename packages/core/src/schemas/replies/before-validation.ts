// Gives a schema what `JSON.stringify` would see of a response body, so that it never reads past a `toJSON` that hides
// or masks a field. No field is removed, since a condition may read any.

import { isDate, isMap, isSet } from 'node:util/types';
import { BodyPath, IS_PROMISE } from '../body-path.js';
import { type Container, containersFor, shapeInside, takesWhole } from '../containers.js';
import { isThenable } from '../maybe-promise.js';
import { isObject, isPlainObject, setField } from '../plain-object.js';
import { type AcceptedType, ANY_SHAPE, anyOf, objectsIn, type Shape, wants } from '../shape.js';
import { isBytes } from './bytes.js';
import { decimalFor, hasToJson, isUsual, jsonOf } from './to-json.js';

export class BeforeValidation {
  private readonly path = new BodyPath();
  /** The objects, or their classes, that went to a check such as `z.custom()`, which names none of their fields. */
  private unchecked: Set<object> | undefined;
  private inUnions: Set<object> | undefined;
  /** What has been made of each object in a field that the schema does not name. Such fields often form a circle. */
  private unnamed: Map<unknown, unknown> | undefined;
  private isInUnnamed = false;

  /** `readsUnnamed` says whether the library may read a field that its schema does not name, as Joi's `ref` does. */
  constructor(private readsUnnamed: boolean) {}

  visit(given: unknown, shape: Shape): unknown {
    if (!isObject(given) && typeof given !== 'bigint') return given;
    const accepted = shape(given, this.path.parent);
    if (typeof given === 'bigint')
      return wants(accepted, 'bigint') ? given : wants(accepted, 'string') ? `${given}` : jsonOf(given);
    if (isUsual(given, accepted)) return this.visitInside(given, accepted, false);
    if (isBytes(given) || asksForItself(given, accepted)) return this.note(given, accepted);
    const json = jsonOf(given, this.path.keys.at(-1));
    const value = decimalFor(json, accepted) ?? json;
    if (!isObject(value)) return hasToJson(value) ? value : this.visit(value, shape);
    return this.visitObject(value, value === given ? accepted : shape(value, this.path.parent));
  }

  /** Whether an object has gone to a check such as `z.custom()`, or is a copy of one that has. */
  isUnchecked(value: object): boolean {
    return this.unchecked?.has(classOf(value) ?? value) === true;
  }

  /** If a library's output has such an object, it was handed on whole, as by Joi's `raw()`. */
  wentToUnion(value: object): boolean {
    return this.inUnions?.has(value) === true;
  }

  private visitObject(value: object, accepted: readonly AcceptedType[]): unknown {
    const containers = containersFor(value, accepted);
    if (isThenable(value) && containers.length > 0) throw this.path.error(IS_PROMISE);
    // The library may take another member of a union, or another lazy schema, than the ones that are followed here.
    this.readsUnnamed ||= accepted.length > 1;
    const isOpen = accepted.some((type) => type.kind === 'any' || 'isAny' in type || takesWhole(type, value));
    const kind = containers[0]?.kind;
    if (isSet(value)) {
      const items = this.visitInside([...value], containers, isOpen) as unknown[];
      return kind === 'list' && !isOpen ? items : new Set(items);
    }
    if (isMap(value) && (kind !== 'object' || isOpen)) {
      const items = this.visitInside([...value.values()], kind === 'map' ? containers : [], isOpen) as unknown[];
      return new Map([...value.keys()].map((key, at) => [key, items[at]]));
    }
    const hasFields = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
    if (!kind && (!hasFields || isThenable(value))) return value;
    const own = isMap(value) ? this.path.objectFromMap(value) : value;
    const result = withClassOf(own, this.visitInside(own, containers, isOpen), accepted);
    if (containers.length > 1 && !('accepts' in (containers[0] as Container)))
      this.inUnions = (this.inUnions ?? new Set()).add(result);
    return this.note(result, accepted);
  }

  /** Returns a plain copy, unless nothing changes and the library will give the value to no function that could. */
  private visitInside(value: object, containers: readonly Container[], isOpen: boolean): object {
    const isShared = !isOpen && !this.readsUnnamed;
    if (Array.isArray(value)) {
      let items: unknown[] | undefined = isShared ? undefined : [...value];
      for (let at = 0; at < value.length; at++) {
        const item = this.visitAt(value, at, value[at], containers, isOpen);
        if (item === value[at]) continue;
        items ??= [...value];
        items[at] = item;
      }
      return items ?? value;
    }
    const fields = value as Record<string, unknown>;
    let copy = isShared ? undefined : { ...fields };
    let count = 0;
    for (const key in fields) {
      if (!Object.hasOwn(fields, key)) continue;
      count++;
      const given = fields[key];
      const field = this.visitAt(fields, key, given, containers, isOpen);
      if (Object.is(field, given)) continue;
      copy ??= { ...fields };
      if (field === undefined) delete copy[key];
      else setField(copy, key, field);
    }
    // A library would also read a field that is not enumerable.
    return copy ?? (Object.getOwnPropertyNames(fields).length > count ? { ...fields } : fields);
  }

  private visitAt(
    parent: object,
    key: string | number,
    value: unknown,
    around: readonly Container[],
    isOpen: boolean,
  ): unknown {
    if (typeof value === 'function') return undefined;
    if (typeof value === 'object' ? value === null : typeof value !== 'bigint') return value;
    const named = shapeInside(around, key, Array.isArray(parent) ? parent.length : 0);
    if (this.isInUnnamed || (!named && !isOpen))
      return this.readsUnnamed ? this.visitUnnamed(parent, key, value) : value;
    this.path.enter(parent, key);
    const result = this.visit(value, named && isOpen ? anyOf([named, ANY_SHAPE]) : (named ?? ANY_SHAPE));
    this.path.leave();
    return result;
  }

  /** The field is not to be sent, so one that has no JSON is no error. It counts as absent. */
  private visitUnnamed(parent: object, key: string | number, value: unknown): unknown {
    const { path, isInUnnamed } = this;
    const depth = path.keys.length;
    this.unnamed ??= new Map();
    if (this.unnamed.has(value)) return this.unnamed.get(value);
    this.unnamed.set(value, undefined);
    this.isInUnnamed = true;
    try {
      path.enter(parent, key);
      this.unnamed.set(value, this.visit(value, ANY_SHAPE));
    } catch {}
    while (path.keys.length > depth) path.leave();
    this.isInUnnamed = isInUnnamed;
    return this.unnamed.get(value);
  }

  private note(value: object, accepted: readonly AcceptedType[]): object {
    if (accepted.some((type) => type.kind === 'unreadable' && takesWhole(type, value)))
      this.unchecked = (this.unchecked ?? new Set()).add(classOf(value) ?? value);
    return value;
  }
}

/**
 * Keeps an instance's class, which a lazy schema may ask about. The getters that the schema names are covered up, since
 * JSON does not have them. A record gets a plain object, as Zod's takes no other.
 */
function withClassOf(given: object, result: object, accepted: readonly AcceptedType[]): object {
  if (Array.isArray(given) || isPlainObject(given)) return result;
  const objects = objectsIn(accepted);
  const isRecord = objects.some(({ others, isAny }) => others.length > 0 && !isAny);
  if (isRecord || hasToJson(given)) return result === given ? { ...given } : result;
  const prototype: object = Object.getPrototypeOf(given);
  const getters = objects.flatMap(({ fields }) =>
    [...fields.keys()].filter((key) => key in prototype && !Object.hasOwn(result, key)),
  );
  if (getters.length === 0) return result === given ? given : Object.setPrototypeOf(result, prototype);
  const covers = Object.fromEntries(getters.map((key) => [key, { writable: true }]));
  const covered: object = Object.setPrototypeOf({ ...result }, Object.create(prototype, covers));
  return new Proxy(covered, { has: (_, key) => key in covered && !Object.hasOwn(covers, key) });
}

/**
 * Whether the schema wants the object and not its JSON, as `z.date()` and `z.instanceof(Account)` do. In a union, it
 * does not get it if a member that may be tried first would read something that the JSON lacks.
 */
function asksForItself(value: object, accepted: readonly AcceptedType[]): boolean {
  // A Date hides nothing, so `z.preprocess()` and `z.coerce.number()` get it as it is.
  const convertsDate = (type: AcceptedType): boolean =>
    type.kind === 'value' && type.type === 'number' && !!type.convertsText;
  if (isDate(value))
    return accepted.some((type) => convertsDate(type) || (type.kind !== 'object' && takesWhole(type, value)));
  const at = accepted.findIndex((type) => ['unreadable', 'file'].includes(type.kind) && takesWhole(type, value));
  if (at < 0) return false;
  const rivals = 'accepts' in (accepted[at] as AcceptedType) ? accepted.slice(0, at) : accepted;
  return !containersFor(value, rivals).some((rival) => mayReadPastJson(rival, value));
}

function mayReadPastJson(container: Container, value: object): boolean {
  if (container.kind !== 'object' || container.others.length > 0) return true;
  const json: Record<string, unknown> = { ...(jsonOf(value) as object) };
  return [...container.fields.keys()].some((key) => isObject(json[key]) || json[key] !== Reflect.get(value, key));
}

/** The prototype of an instance of the app's own class. ArkType copies instances, so their identity is not enough. */
function classOf(value: object): object | undefined {
  return isPlainObject(value) || Symbol.iterator in value ? undefined : Object.getPrototypeOf(value);
}
