// Prepares a response body for its schema: leaves out the fields that the schema does not name, and applies `toJSON`
// where the schema is open, or wants a string or a number.

import { isThenable } from '../maybe-promise.js';
import { isPlainObject } from '../plain-object.js';
import { type AcceptedObject, type AcceptedType, ANY_OBJECT, ANY_SHAPE, arrayOf } from '../shape.js';
import { BodyCopier, containersFor, type FieldSources, takesWhole } from './body-copier.js';
import { IS_PROMISE } from './body-path.js';
import { isBytes } from './bytes.js';
import { hasToJson, isObject, jsonOf, withoutHiddenKeys } from './to-json.js';

const ANY_LIST = arrayOf(ANY_SHAPE);

export class BeforeValidation extends BodyCopier {
  /** The objects, or their classes, that went to a check such as `z.custom()`, which names none of their fields. */
  private readonly unchecked = new Set<object>();
  /** The values that a record's `toJSON` hides, by key. `z.preprocess()` can pass the record to an open schema. */
  readonly hidden = new Map<string, Set<unknown>>();
  private readonly jsonForms = new Map<unknown, unknown>();

  protected copyScalar(value: unknown): unknown {
    return value;
  }

  protected copyObject(value: object, accepted: readonly AcceptedType[]): unknown {
    const wholes = accepted.filter((type) => takesWhole(type, value));
    const containers = isBytes(value) ? [] : containersFor(value, accepted);
    if (wholes.some(({ kind }) => kind === 'unreadable')) this.unchecked.add(classOf(value) ?? value);
    if (!wholes.every(isOpen)) {
      // The object itself is wanted, as by `z.preprocess()`. It is copied only to fill `hidden` and `unchecked`.
      if (containers.length > 0) this.copyAs(value, containers);
      return value;
    }
    const scalar = this.scalarOf(value, accepted);
    if (scalar !== undefined) return scalar;
    if (containers.length === 0) return wholes.length > 0 ? withoutHiddenKeys(value, this.sentByParents()) : value;
    if (isThenable(value)) throw this.path.error(IS_PROMISE);
    // An open object would make `{}` of a Date or an id. Give the schema what JSON has, for it to refuse or pass on.
    const isAnyKeyAllowed =
      wholes.length > 0 || containers.some((one) => one.kind === 'object' && one.others.length > 0);
    if (isAnyKeyAllowed && !isObject(this.jsonOf(value))) return this.jsonOf(value);
    if (wholes.length === 0) return this.copyAs(value, containers);
    // In a union with `any` nothing may be left out, but the other members still need a plain copy.
    if (Array.isArray(value)) return this.copyAs(value, [...ANY_LIST, ...containers]);
    return Symbol.iterator in value ? value : this.copyAs(value, [ANY_OBJECT, ...containers]);
  }

  /** Whether an object has gone to such a check, or is a copy of one that has. */
  isUnchecked(value: object): boolean {
    return this.unchecked.size > 0 && this.unchecked.has(classOf(value) ?? value);
  }

  protected sourcesOf(value: Record<string, unknown>, object: AcceptedObject, isOneOfSeveral: boolean): FieldSources {
    const hasOthers = object.others.length > 0;
    const keepsUnknownKeys = object.readsUnknownKeys === true;
    if (!hasOthers && !keepsUnknownKeys) return { listed: value, named: value, keepsUnknownKeys };
    const json = this.jsonOf(hasOthers ? withoutHiddenKeys(value, this.sentByParents()) : value);
    const listed = isObject(json) ? json : {};
    if (hasOthers && listed !== value) this.noteHidden(value, listed);
    // If an open member of a union accepts the value, it must not get a hidden field that another member names.
    return { listed, named: hasOthers && isOneOfSeveral ? listed : value, keepsUnknownKeys };
  }

  /** The string or number that the schema wants, if `toJSON` gives one, as it does for an id or a decimal. */
  private scalarOf(value: object, accepted: readonly AcceptedType[]): string | number | undefined {
    const wants = (name: string): boolean => accepted.some((type) => type.kind === 'value' && type.type === name);
    if (!hasToJson(value) || isBytes(value) || !(wants('string') || wants('number'))) return undefined;
    const json = this.jsonOf(value);
    if ((typeof json === 'string' || typeof json === 'number') && wants(typeof json)) return json;
    // A decimal gives a string. Convert it only if no digit is lost.
    return typeof json === 'string' && isExactNumber(json) ? Number(json) : undefined;
  }

  /** What the `toJSON` of an object around the current value makes of that value. Undefined if there is none. */
  private sentByParents(): unknown {
    const { parents, keys } = this.path;
    return parents.reduce((sent: unknown, parent, at) => {
      const json = isObject(sent) || hasToJson(parent) ? this.jsonOf(isObject(sent) ? sent : parent) : undefined;
      return isObject(json) ? json[String(keys[at])] : undefined;
    }, undefined);
  }

  private jsonOf(value: unknown): unknown {
    if (!hasToJson(value)) return value;
    if (!this.jsonForms.has(value)) this.jsonForms.set(value, jsonOf(value));
    return this.jsonForms.get(value);
  }

  private noteHidden(record: Record<string, unknown>, json: object): void {
    for (const key of Object.keys(record))
      if (!(key in json)) this.hidden.set(key, (this.hidden.get(key) ?? new Set()).add(record[key]));
  }
}

function isOpen(type: AcceptedType): boolean {
  return type.kind === 'object' || (type.kind === 'any' && !type.isForFunction);
}

/** The prototype of an instance of the app's own class. ArkType copies instances, so their identity is not enough. */
function classOf(value: object): object | undefined {
  return isPlainObject(value) || Symbol.iterator in value ? undefined : Object.getPrototypeOf(value);
}

function isExactNumber(text: string): boolean {
  const withoutLastZeros = /^-?\d+\.\d*0$/.test(text) ? text.replace(/\.?0+$/, '') : text;
  return Number.isFinite(Number(text)) && String(Number(text)) === withoutLastZeros;
}
