// Runs a Joi schema through Joi's own API. Its Standard Schema interface reports a check that throws as invalid input.

import type { MaybePromise } from '../maybe-promise.js';
import { fieldsOf } from '../plain-object.js';
import { objectsIn } from '../shape.js';
import { inheriting, type JoiSchema, setupOf } from './joi-setup.js';
import { shapeOfJoi } from './joi-shape.js';
import { simpleSchemaOfJoi } from './joi-simple.js';
import { cutOut, type Library, type RunOptions, type SchemaResult } from './library.js';

/** One fault of a `ValidationError`. That of a union has its members' faults in `context.details`. */
interface Detail {
  readonly message: string;
  readonly path: unknown[];
  readonly type?: string;
  readonly details?: Detail[];
  readonly context?: { readonly error?: unknown; readonly details?: Detail[] };
}

const UNKNOWN_KEYS = { objects: true };

export const JOI: Library = {
  handlesUnknownKeys: true,
  misdescribesOutput: true,
  readsContext: true,
  converterAdvice: 'Use Joi 18.1 or later',
  shapeOf: (schema, side) =>
    isJoi(schema) ? shapeOfJoi(side === 'input' ? schema : setupOf(schema).stripping, side) : undefined,
  // In a request, Joi refuses unknown keys.
  simpleSchemaOf: (schema, side) => (isJoi(schema) && side === 'response' ? simpleSchemaOfJoi(schema) : undefined),
  validate: (schema, value, options) => (isJoi(schema) ? run(schema, value, options) : undefined),

  isOptionalByDefault(schema) {
    if (!isJoi(schema) || schema._flags.presence !== undefined || schema._flags.default !== undefined) return false;
    return objectsIn(shapeOfJoi(schema, 'input')()).length > 0;
  },

  messageWithoutValue({ message }) {
    const ends = [' fails to match the ', ' matches the inverted '].map((text) => message.lastIndexOf(`"${text}`) + 1);
    return cutOut(message, ' with value "', Math.max(...ends));
  },
};

export function isJoi(schema: object): schema is JoiSchema {
  return '$_terms' in schema && 'validateAsync' in schema;
}

function run(
  given: JoiSchema,
  input: unknown,
  { stripsUnknownKeys, context }: RunOptions = {},
): MaybePromise<SchemaResult> {
  const { keeping, stripping, isAsync, hasAsyncCustom, innerKeys } = setupOf(given);
  if (hasAsyncCustom)
    throw new TypeError('A Joi schema has an async function in custom(), which Joi does not await. Use external()');
  const schema = stripsUnknownKeys ? stripping : keeping;
  const value = stripsUnknownKeys && innerKeys.length > 0 ? inheriting(input, innerKeys) : input;
  const preferences = { abortEarly: false, stripUnknown: stripsUnknownKeys ? UNKNOWN_KEYS : false, context };
  if (!isAsync) {
    const { value: output, error } = schema.validate(value, preferences);
    return error ? issuesOf(error) : { value: output };
  }
  return schema.validateAsync(value, preferences).then(
    (output) => ({ value: output }),
    (error: Error) => {
      // An error that is not Joi's was thrown by an `external`, unless the schema's `error()` gave it for bad input.
      if (detailsOf(error) || schema.validate(value, { ...preferences, externals: false }).error)
        return issuesOf(error);
      throw error;
    },
  );
}

function issuesOf(error: Error): SchemaResult {
  const details = detailsOf(error);
  if (details) rethrowFromCustom(details);
  return { issues: details?.map(({ message, path }) => ({ message, path })) ?? [{ message: error.message }] };
}

function detailsOf(error: unknown): Detail[] | undefined {
  const { isJoi, details } = fieldsOf(error);
  return isJoi === true && Array.isArray(details) ? details : undefined;
}

/** Throws what Joi has caught from a `custom` function. A `ValidationError` is taken as meant for the client. */
function rethrowFromCustom(details: readonly Detail[]): void {
  for (const { type, context = {}, details: inner = context.details } of details) {
    if (type === 'any.custom' && 'error' in context && !detailsOf(context.error)) throw context.error;
    if (Array.isArray(inner)) rethrowFromCustom(inner);
  }
}
