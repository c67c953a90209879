import type { Schema, SchemaIssue } from '../../api/schema.js';
import type { InputOrOutput, JsonSchema } from '../json-schema.js';
import type { MaybePromise } from '../maybe-promise.js';
import type { Shape } from '../shape.js';

export interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

/**
 * Extra support for one schema library, such as Zod, beyond the Standard Schema interface that they all implement. A
 * library that has no such object still works.
 */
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
   * For an issue that says only that a union failed, returns the issues of the union's members, which say why. Their
   * paths start at the union's value, not at the root of the input.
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
 * truecast's own JSON Schema keyword for an input that must be a `Date` object, like `z.date()`. A request can send
 * only a string, so `openapi()` reports such a field as a problem.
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
