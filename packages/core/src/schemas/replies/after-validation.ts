// Turns a schema's output into the value to send as JSON. It has no field that the schema does not allow, and nothing
// that JSON would lose.

import { isAnyArrayBuffer, isBoxedPrimitive, isDate, isMap, isSet } from 'node:util/types';
import { IS_PROMISE } from '../body-path.js';
import { type Container, containersFor, takesWhole } from '../containers.js';
import { isThenable } from '../maybe-promise.js';
import { NamedFields } from '../named-fields.js';
import { isObject } from '../plain-object.js';
import { type AcceptedType, ANY_SHAPE, mayAcceptAny, type Shape, UNREADABLE_SHAPE } from '../shape.js';
import type { BeforeValidation } from './before-validation.js';
import { isBytes } from './bytes.js';
import { isUsual, jsonOf } from './to-json.js';

const UNNAMED_FIELDS =
  'is an object, and truecast cannot tell which of its fields the schema names. Describe it with an object schema of ' +
  'Zod, Valibot, ArkType, Yup, Joi or Effect, or use that library\'s "any" or "unknown" to send all its fields';

/** These describe every key or index of a value alike. */
const ALL_OPEN: readonly Container[] = [{ kind: 'map', item: ANY_SHAPE }];
const ALL_UNREADABLE: readonly Container[] = [{ kind: 'map', item: UNREADABLE_SHAPE }];

export class AfterValidation extends NamedFields {
  constructor(
    private readonly before: BeforeValidation,
    /** True if the app has a JSON replacer, which may know how to write a bigint. */
    private readonly allowsBigInt: boolean,
  ) {
    super('response');
  }

  override visit(value: unknown, shape: Shape): unknown {
    if (typeof value === 'bigint' && !this.allowsBigInt && typeof jsonOf(value) === 'bigint')
      throw this.path.error('is a bigint, which JSON cannot hold. Convert it to a string or a number');
    if (typeof value === 'number' && !Number.isFinite(value) && !mayAcceptAny(shape(value, this.path.parent)))
      throw this.path.error(`is ${value}, which JSON would turn into null. Send null or a string instead`);
    return super.visit(value, shape);
  }

  protected override visitObject(value: object, accepted: readonly AcceptedType[]): unknown {
    if (isUsual(value, accepted)) return this.visitInside(value, accepted);
    if (isDate(value) || ArrayBuffer.isView(value)) return value;
    const isUnchecked = this.before.isUnchecked(value);
    const whole = accepted.find((type) => (type.kind === 'unreadable' ? isUnchecked : takesWhole(type, value)));
    // A transform or a class of the schema's own may have made a value that has `toJSON`.
    const json = isBoxedPrimitive(value) ? value.valueOf() : jsonOf(value, this.path.keys.at(-1));
    if (!isObject(json)) return this.visit(json, ANY_SHAPE);
    if (isThenable(json)) throw this.path.error(IS_PROMISE);
    if (isBytes(json) || isAnyArrayBuffer(json))
      throw this.path.error('is a file, a stream or an ArrayBuffer, which JSON cannot hold. Encode it as a string');

    const plain = isSet(json) ? [...json] : isMap(json) ? this.path.objectFromMap(json) : json;
    const containers = whole ? [] : containersFor(json, accepted);
    if (containers.length > 0) return this.visitUnion(plain, containers);
    const isOpen = (whole?.kind === 'any' || whole?.kind === 'object') && !isUnchecked;
    if (!isOpen && !Array.isArray(plain) && !isMap(json)) throw this.path.error(UNNAMED_FIELDS);
    return this.visitInside(plain, isOpen ? ALL_OPEN : ALL_UNREADABLE);
  }

  protected override mayHaveOtherFields(value: object, members: readonly Container[]): boolean {
    return super.mayHaveOtherFields(value, members) || this.before.wentToUnion(value);
  }
}
