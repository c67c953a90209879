// Runs a Joi schema through Joi's own API. Its Standard Schema interface reports a check that throws as invalid input.

import { isAsyncFunction } from 'node:util/types';
import type { Schema } from '../../api/schema.js';
import type { MaybePromise } from '../maybe-promise.js';
import { isPlainObject } from '../plain-object.js';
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

const asyncCustoms = new WeakMap<JoiSchema, boolean>();

export const JOI: Library = {
  handlesUnknownKeys: true,
  misdescribesOutput: true,
  shapeOf: (schema, side) => (isJoi(schema) ? shapeOfJoi(schema, side) : undefined),
  validate: (schema, value, options) => (isJoi(schema) ? run(schema, value, options) : undefined),

  isOptionalByDefault(schema) {
    if (!isJoi(schema) || schema._flags.presence !== undefined || schema._flags.default !== undefined) return false;
    return objectsIn(shapeOfJoi(schema, 'input')()).length > 0;
  },

  messageWithoutValue: ({ message }) =>
    message.replace(/ with value ".*"(?= fails to match the | matches the inverted )/s, ''),
};

function isJoi(schema: Schema): schema is Schema & JoiSchema {
  return '$_terms' in schema;
}

function run(schema: JoiSchema, value: unknown, options: RunOptions | undefined): MaybePromise<SchemaResult> {
  if (hasAsyncCustom(schema))
    throw new TypeError('A Joi schema has an async function in custom(), which Joi does not await. Use external()');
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

/** Such a check would let every value pass, and end the process if it rejected. */
function hasAsyncCustom(schema: JoiSchema): boolean {
  if (!asyncCustoms.has(schema)) {
    const parts = new Set<unknown>([schema]);
    for (const part of parts) for (const inner of partsIn(part)) parts.add(inner);
    const isAsyncCustom = (part: unknown): boolean =>
      isPlainObject(part) && part.name === 'custom' && isAsyncFunction(Object(part.args).method);
    asyncCustoms.set(schema, [...parts].some(isAsyncCustom));
  }
  return asyncCustoms.get(schema) === true;
}

/** The rules and the schemas inside a schema are in arrays and plain objects. */
function partsIn(part: unknown): unknown[] {
  const { $_terms: terms, _rules: rules } = Object(part);
  if (terms) return [terms, rules];
  return Array.isArray(part) || isPlainObject(part) ? Object.values(part) : [];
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

/** Throws what Joi has caught from a `custom` function. A `ValidationError` is taken as meant for the client. */
function rethrowFromCustom(details: readonly Detail[]): void {
  for (const { type, context = {}, details: inner = context.details } of details) {
    if (type === 'any.custom' && 'error' in context && !detailsOf(context.error)) throw context.error;
    if (Array.isArray(inner)) rethrowFromCustom(inner);
  }
}
