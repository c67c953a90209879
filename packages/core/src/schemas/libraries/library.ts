import type { Schema, SchemaIssue } from '../../api/schema.js';
import type { InputOrOutput, JsonSchema } from '../json-schema.js';
import type { MaybePromise } from '../maybe-promise.js';
import type { Shape } from '../shape.js';

export interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

/** Support for one schema library, such as Zod, beyond what Standard Schema offers. Other libraries work without it. */
export interface Library {
  /**
   * Returns the types that a schema accepts, or undefined if the schema is a wrapper that hides the library's
   * internals.
   */
  shapeOf?(schema: Schema): Shape | undefined;
  /** Validates in a library-specific way, or returns undefined to have `~standard.validate` used. */
  validate?(schema: Schema, value: unknown): MaybePromise<SchemaResult> | undefined;
  /** Whether a schema accepts `undefined`. Returns undefined if the caller has to run the schema to find out. */
  isOptional?(schema: Schema): boolean | undefined;
  /** Returns an issue's message without the submitted value, which the library's default messages quote. */
  messageWithoutValue?(issue: SchemaIssue): string;
  /**
   * Returns why each member of a union failed, if the issue's message does not say. Paths are relative to the union.
   */
  unionIssuesOf?(issue: SchemaIssue): readonly SchemaIssue[] | undefined;
  /** Returns options that keep the JSON Schema converter from throwing on a type it cannot express, such as a Date. */
  converterOptions?(side: InputOrOutput): Record<string, unknown>;
  /** Whether the library's object schemas keep undeclared keys in their output, as Yup's do. */
  readonly keepsUnknownKeys?: boolean;
  /** The fix to suggest in the error for a schema that has no JSON Schema converter. */
  readonly converterAdvice?: string;
}

/**
 * A JSON Schema keyword that marks an input requiring a `Date` object, like `z.date()`. A request can send only a
 * string.
 */
export const NEEDS_DATE = 'x-truecast-needs-date';

export function dateSchema(isNeeded: boolean): JsonSchema {
  return { type: 'string', format: 'date-time', ...(isNeeded && { [NEEDS_DATE]: true }) };
}

export const FILE_SCHEMA: JsonSchema = { type: 'string', format: 'binary', contentEncoding: 'binary' };
export const NO_VALUE_SCHEMA: JsonSchema = { not: {} };

/**
 * Whether a class is `File` or `Blob`. Compares names, because a test runner may have its own copies of these classes.
 */
export function isFileClass(given: unknown): boolean {
  return ['File', 'Blob'].includes(Object(given).name);
}

/**
 * Returns the JSON Schema for instances of Date, Buffer, Uint8Array, File or Blob, and undefined for any other class.
 */
export function instanceSchema(given: unknown, side: InputOrOutput): JsonSchema | undefined {
  const { name } = Object(given);
  if (name === 'Date') return dateSchema(side === 'input');
  if (name === 'Buffer' || name === 'Uint8Array') return { type: 'string', format: 'binary' };
  return isFileClass(given) ? FILE_SCHEMA : undefined;
}
