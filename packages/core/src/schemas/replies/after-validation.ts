// Turns a schema's output into the value to send as JSON. It has no field that the schema does not allow, and nothing
// that JSON would lose.

import { isAnyArrayBuffer, isBoxedPrimitive, isDate, isMap, isSet } from 'node:util/types';
import { BodyCopier, containersFor, setField, takesWhole } from '../body-copier.js';
import { IS_PROMISE } from '../body-path.js';
import { isThenable } from '../maybe-promise.js';
import { isObject } from '../plain-object.js';
import { type AcceptedType, ANY_SHAPE, mayAcceptAny, type Shape, UNREADABLE_SHAPE } from '../shape.js';
import type { BeforeValidation } from './before-validation.js';
import { isBytes } from './bytes.js';
import { jsonOf } from './to-json.js';

const UNNAMED_FIELDS =
  'is an object, and truecast cannot tell which of its fields the schema names. Describe it with an object schema of ' +
  'Zod, Valibot, ArkType, Yup, Joi or Effect, or use that library\'s "any" or "unknown" to send all its fields';

export class AfterValidation extends BodyCopier {
  constructor(
    private readonly before: BeforeValidation,
    /** True if the app has a JSON replacer, which may know how to write a bigint. */
    private readonly allowsBigInt: boolean,
  ) {
    super();
  }

  protected copyObject(value: object, accepted: readonly AcceptedType[]): unknown {
    const isUnchecked = this.before.isUnchecked(value);
    const whole = accepted.find((type) => (type.kind === 'unreadable' ? isUnchecked : takesWhole(type, value)));
    // A transform or a class of the schema's own may have made a value that has `toJSON`.
    const json = whole || isDate(value) ? value : jsonOf(value, this.path.keys.at(-1));
    const containers = whole || !isObject(json) ? [] : containersFor(json, accepted);
    if (containers.length === 0) {
      const isOpen = (whole?.kind === 'any' || whole?.kind === 'object') && !isUnchecked;
      return this.copyAsJson(value, isOpen ? ANY_SHAPE : UNREADABLE_SHAPE);
    }
    const copy = this.copyAs(json as object, containers);
    return isSet(copy) ? [...copy] : isMap(copy) ? this.objectFromMap(copy) : copy;
  }

  /** Copies an object as `JSON.stringify` sees it. Unless `shape` is open, nothing in it may have fields. */
  private copyAsJson(value: object, shape: Shape): unknown {
    if (isDate(value) || ArrayBuffer.isView(value)) return value;
    const json = isBoxedPrimitive(value) ? value.valueOf() : jsonOf(value, this.path.keys.at(-1));
    if (!isObject(json)) return this.copyScalar(json, ANY_SHAPE);
    if (Array.isArray(json) || isSet(json)) return [...json].map((item, at) => this.copyAt(json, at, item, shape));
    if (isThenable(json)) throw this.path.error(IS_PROMISE);
    if (isBytes(json) || isAnyArrayBuffer(json))
      throw this.path.error('is a file, a stream or an ArrayBuffer, which JSON cannot hold. Encode it as a string');
    if (shape !== ANY_SHAPE && !isMap(json)) throw this.path.error(UNNAMED_FIELDS);

    const copy: Record<string, unknown> = {};
    for (const [key, item] of Object.entries(isMap(json) ? this.objectFromMap(json) : json)) {
      // JSON has no functions, and a copied `toJSON` would be called a second time.
      if (typeof item !== 'function') setField(copy, key, this.copyAt(json, key, item, shape));
    }
    return copy;
  }

  protected override copyScalar(value: unknown, shape: Shape): unknown {
    if (typeof value === 'bigint' && !this.allowsBigInt && typeof jsonOf(value) === 'bigint')
      throw this.path.error('is a bigint, which JSON cannot hold. Convert it to a string or a number');
    if (typeof value === 'number' && !Number.isFinite(value) && !mayAcceptAny(shape(value, this.path.parent)))
      throw this.path.error(`is ${value}, which JSON would turn into null. Send null or a string instead`);
    return value;
  }
}
