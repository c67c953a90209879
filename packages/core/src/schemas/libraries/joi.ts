// Runs a Joi schema through Joi's own API. Its Standard Schema interface reports a check that throws as invalid input.

import type { Schema } from '../../api/schema.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import { objectsIn } from '../shape.js';
import { type JoiNode, shapeOfJoi } from './joi-shape.js';
import type { Library, RunOptions, SchemaResult } from './library.js';

interface JoiSchema extends JoiNode {
  isAsync(): boolean;
  validate(value: unknown, preferences?: object): { value: unknown; error?: Error };
  validateAsync(value: unknown, preferences?: object): Promise<unknown>;
}

/** One fault of a `ValidationError`. That of a union has its members' faults in `context.details`. */
interface Detail {
  readonly message: string;
  readonly path: unknown[];
  readonly type?: string;
  readonly details?: Detail[];
  readonly context?: { readonly error?: unknown; readonly details?: Detail[] };
}

const STRIP_UNKNOWN = { stripUnknown: { objects: true } };

export const JOI: Library = {
  misdescribesOutput: true,
  shapeOf: (schema, side) => (isJoi(schema) ? shapeOfJoi(schema, side) : undefined),

  validate(schema, value, options) {
    if (!isJoi(schema)) return undefined;
    if (value !== undefined || !isOptionalByDefault(schema)) return run(schema, value, options);
    // Joi lets `undefined` pass `Joi.object({ name: Joi.required() })`. Here it passes only if an empty object would.
    return andThen(run(schema, {}, options), (empty) => (empty.issues ? empty : run(schema, undefined, options)));
  },

  messageWithoutValue: ({ message }) =>
    message.replace(/ with value ".*"(?= fails to match the | matches the inverted )/s, ''),
};

function isJoi(schema: Schema): schema is Schema & JoiSchema {
  return '$_terms' in schema;
}

/** Whether the schema is for objects, and its author has said neither `optional()` nor `default()`. */
function isOptionalByDefault(schema: JoiSchema): boolean {
  const { presence, default: fallback } = schema._flags;
  return presence === undefined && fallback === undefined && objectsIn(shapeOfJoi(schema, 'input')()).length > 0;
}

function run(schema: JoiSchema, value: unknown, options: RunOptions | undefined): MaybePromise<SchemaResult> {
  const preferences = options?.stripsUnknownKeys ? STRIP_UNKNOWN : undefined;
  if (!schema.isAsync()) {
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
  const { isJoi, details } = Object(error);
  return isJoi === true && Array.isArray(details) ? details : undefined;
}

/** Throws what a `custom` function threw, which Joi has caught. A `ValidationError` is taken as meant for the client. */
function rethrowFromCustom(details: readonly Detail[]): void {
  for (const { type, context = {}, details: inner = context.details } of details) {
    if (type === 'any.custom' && 'error' in context && !detailsOf(context.error)) throw context.error;
    if (Array.isArray(inner)) rethrowFromCustom(inner);
  }
}
