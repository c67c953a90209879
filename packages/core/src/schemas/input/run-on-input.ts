import type { Schema } from '../../api/schema.js';
import { libraryOf } from '../libraries/index.js';
import type { RunOptions, SchemaResult } from '../libraries/library.js';
import { REFUSED } from '../libraries/simple-schema.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { NamedFields } from '../named-fields.js';
import { inputFor, runSchema, shapeOfOutput } from '../schema.js';
import { plainOutputTestOf, requestCopierOf } from '../shortcuts.js';

/**
 * Validates a part of a request, and leaves out of the result what the schema does not name. Otherwise a client
 * could set any field, as in `{ ...row, ...req.body }`.
 */
export function runOnInput(schema: Schema, value: unknown, options: RunOptions): MaybePromise<SchemaResult> {
  const copy = requestCopierOf(schema)(value);
  if (copy !== REFUSED) return { value: copy };
  if (libraryOf(schema).handlesUnknownKeys) return runSchema(schema, value, options);
  return andThen(runSchema(schema, inputFor(schema, value, 'request'), options), (result) =>
    result.issues || plainOutputTestOf(schema)(result.value)
      ? result
      : { value: new NamedFields('request').visit(result.value, shapeOfOutput(schema, value)) },
  );
}
