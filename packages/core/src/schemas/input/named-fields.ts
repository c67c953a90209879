// Yup and ArkType pass a key that their schema does not name on to their output. In a request that would let a client
// set any field, as in `{ ...row, ...req.body }`, so those keys are left out here.

import type { Schema } from '../../api/schema.js';
import { BodyCopier, containersFor, takesWhole } from '../body-copier.js';
import { libraryOf } from '../libraries/index.js';
import type { SchemaResult } from '../libraries/library.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { isPlainObject } from '../plain-object.js';
import { runSchema, shapeOf } from '../schema.js';
import type { AcceptedType } from '../shape.js';

class NamedFields extends BodyCopier {
  protected copyObject(value: object, accepted: readonly AcceptedType[]): unknown {
    const isData = (Array.isArray(value) || isPlainObject(value)) && !accepted.some((type) => takesWhole(type, value));
    const containers = isData ? containersFor(value, accepted) : [];
    return containers.length > 0 ? this.copyAs(value, containers) : value;
  }
}

/** Keeps the keys that the schema looks at although it does not name them, as a strict one does to refuse them. */
class FieldsToValidate extends NamedFields {
  protected override copyUnknownKey(_parent: object, _key: string, value: unknown): unknown {
    return value;
  }
}

/** Validates a request's body or query, and leaves out of the result what the schema does not name. */
export function runOnInput(schema: Schema, value: unknown): MaybePromise<SchemaResult> {
  if (libraryOf(schema).handlesUnknownKeys) return runSchema(schema, value);
  return andThen(runSchema(schema, new FieldsToValidate().copy(value, shapeOf(schema))), (result) =>
    result.issues ? result : { value: new NamedFields().copy(result.value, shapeOf(schema, 'output')) },
  );
}
