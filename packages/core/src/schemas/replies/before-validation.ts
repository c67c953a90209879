// Prepares a response body for its schema. The schema gets what `JSON.stringify` would see, less the fields that it
// does not name. So it never reads past a `toJSON` that hides or masks a field.

import { isDate, isMap, isSet } from 'node:util/types';
import { BodyCopier, type Container, containersFor, takesWhole } from '../body-copier.js';
import { IS_PROMISE } from '../body-path.js';
import { isThenable } from '../maybe-promise.js';
import { isObject, isPlainObject } from '../plain-object.js';
import { type AcceptedType, ANY_OBJECT, ANY_SHAPE, arrayOf, type Shape } from '../shape.js';
import { isBytes } from './bytes.js';
import { hasToJson, jsonOf } from './to-json.js';

const ANY_LIST = arrayOf(ANY_SHAPE);

export class BeforeValidation extends BodyCopier {
  /** The objects, or their classes, that went to a check such as `z.custom()`, which names none of their fields. */
  private readonly unchecked = new Set<object>();
  /** Each member of a union that tries a record gets the same JSON, so that what is inside it is copied once. */
  private readonly jsonForms = new Map<unknown, unknown>();

  override copy(value: unknown, shape: Shape): unknown {
    if (!hasToJson(value) || isBytes(value)) return super.copy(value, shape);
    const accepted = shape(value, this.path.parent);
    if (isObject(value) && asksForItself(value, accepted)) return this.keep(value, accepted);
    if (!this.jsonForms.has(value)) this.jsonForms.set(value, jsonOf(value, this.path.keys.at(-1)));
    const json = this.jsonForms.get(value);
    // A decimal gives a string. Convert it only if no digit is lost.
    const isDecimal = typeof json === 'string' && !wants(accepted, 'string') && wants(accepted, 'number');
    return isDecimal && isExactNumber(json) ? Number(json) : super.copy(json, shape);
  }

  /** Whether an object has gone to such a check, or is a copy of one that has. */
  isUnchecked(value: object): boolean {
    return this.unchecked.size > 0 && this.unchecked.has(classOf(value) ?? value);
  }

  protected copyObject(value: object, accepted: readonly AcceptedType[]): unknown {
    if (isBytes(value) || asksForItself(value, accepted)) return this.keep(value, accepted);
    const containers = containersFor(value, accepted);
    const isOpen = accepted.some((type) => takesWhole(type, value));
    if (isThenable(value) && containers.length > 0) throw this.path.error(IS_PROMISE);
    if (!isOpen) return containers.length > 0 ? this.copyAs(value, containers) : value;

    // Where anything is accepted nothing may be left out, but a transform must still not get a record that is inside.
    if (Array.isArray(value)) return this.keep(this.copyWithAll(value, [...containers, ...ANY_LIST]), accepted);
    if (isSet(value) || isMap(value))
      return this.copyWithAll(value, [{ kind: isSet(value) ? 'set' : 'map', item: ANY_SHAPE }]);
    const hasFields = Object.prototype.toString.call(value) === '[object Object]' && !isThenable(value);
    return hasFields ? this.keep(this.copyWithAll(value, [...containers, ANY_OBJECT]), accepted) : value;
  }

  protected override copyUnknownKey(parent: object, key: string, value: unknown): unknown {
    return this.copyAt(parent, key, value, ANY_SHAPE);
  }

  private keep(value: object, accepted: readonly AcceptedType[]): object {
    if (accepted.some((type) => type.kind === 'unreadable' && takesWhole(type, value)))
      this.unchecked.add(classOf(value) ?? value);
    return value;
  }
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

function wants(accepted: readonly AcceptedType[], name: string): boolean {
  return accepted.some((type) => type.kind === 'value' && type.type === name);
}

/** The prototype of an instance of the app's own class. ArkType copies instances, so their identity is not enough. */
function classOf(value: object): object | undefined {
  return isPlainObject(value) || Symbol.iterator in value ? undefined : Object.getPrototypeOf(value);
}

function isExactNumber(text: string): boolean {
  const withoutLastZeros = /^-?\d+\.\d*0$/.test(text) ? text.replace(/\.?0+$/, '') : text;
  return Number.isFinite(Number(text)) && String(Number(text)) === withoutLastZeros;
}
