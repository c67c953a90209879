// Validates a value with a Standard Schema, and finds out which types the schema accepts.

import type { Schema, StandardSchema } from '../api/schema.js';
import { memoize } from '../matcher/cache.js';
import { toJsonSchema } from './convert.js';
import type { InputOrOutput } from './json-schema.js';
import { shapeOfJson } from './json-shape.js';
import { libraryOf } from './libraries/index.js';
import { isJoi } from './libraries/joi.js';
import type { RunOptions, SchemaResult } from './libraries/library.js';
import type { Side } from './libraries/simple-schema.js';
import { andThen, isThenable, type MaybePromise, markHandled } from './maybe-promise.js';
import { NamedFields } from './named-fields.js';
import { fieldsOf } from './plain-object.js';
import { type Shape, UNREADABLE_SHAPE } from './shape.js';

const inputShapeOf = memoize((schema: Schema) => readShape(schema, 'input'));
const outputShapeOf = memoize((schema: Schema) => readShape(schema, 'output'));

/** Whether a value is a Standard Schema, or one of Joi 17's. It need not be an object: ArkType's schemas are functions. */
export function isSchema(value: unknown): value is Schema {
  const given = fieldsOf(value) as Partial<StandardSchema>;
  return typeof given['~standard']?.validate === 'function' || isJoi(given);
}

/** Validates a value, and returns the output or the issues. Throws or rejects if the schema itself does. */
export function runSchema(schema: Schema, value: unknown, options?: RunOptions): MaybePromise<SchemaResult> {
  if (value !== undefined || !libraryOf(schema).isOptionalByDefault?.(schema)) return runOnce(schema, value, options);
  // Joi lets `undefined` pass `Joi.object({ name: Joi.required() })`. Here it passes only if an empty object would.
  return andThen(runOnce(schema, {}, options), (empty) => (empty.issues ? empty : runOnce(schema, undefined, options)));
}

/** Returns the value as it is, unless the library would give a transform the fields that the schema does not name. */
export function inputFor(schema: Schema, value: unknown, side: Side): unknown {
  const isNeeded = libraryOf(schema).transformsUnknownKeys?.(schema, value);
  return isNeeded ? new NamedFields(side).visit(value, shapeOf(schema)) : value;
}

function runOnce(schema: Schema, value: unknown, options: RunOptions | undefined): MaybePromise<SchemaResult> {
  const outcome =
    libraryOf(schema).validate?.(schema, value, options) ??
    (schema['~standard']?.validate(value) as MaybePromise<SchemaResult>);
  return andThen(outcome, (result) => {
    if (result?.issues || 'value' in fieldsOf(result)) return result;
    throw new TypeError('A schema returned neither a value nor issues, as a Standard Schema must');
  });
}

/** Whether a schema accepts `undefined`. Returns false if that cannot be determined synchronously. */
export function acceptsUndefined(schema: Schema): boolean {
  const known = libraryOf(schema).isOptional?.(schema);
  if (known !== undefined) return known;
  try {
    const result = markHandled(runSchema(schema, undefined));
    return !isThenable(result) && !result.issues;
  } catch {
    return false;
  }
}

/**
 * Returns the types that a schema accepts, or with `'output'` those that it returns. A schema that can be neither
 * inspected nor converted to JSON Schema is `unreadable`.
 */
export function shapeOf(schema: Schema, side: InputOrOutput = 'input'): Shape {
  return side === 'input' ? inputShapeOf(schema) : outputShapeOf(schema);
}

/** Returns the types of a schema's output for one input. */
export function shapeOfOutput(schema: Schema, input: unknown): Shape {
  return libraryOf(schema).shapeOfOutput?.(schema, input) ?? shapeOf(schema, 'output');
}

function readShape(schema: Schema, side: InputOrOutput): Shape {
  const own = libraryOf(schema).shapeOf?.(schema, side);
  if (own) return own;
  try {
    return shapeOfJson(toJsonSchema(schema, side));
  } catch {
    return UNREADABLE_SHAPE;
  }
}
