import type { Schema, SchemaIssue } from '../../api/schema.js';
import type { JsonSchema, Side } from '../json-schema.js';
import type { MaybePromise } from '../maybe-promise.js';
import type { Shape } from '../shape.js';

export interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

/** What truecast knows of one schema library, beyond Standard Schema. Any other library works without. */
export interface Library {
  /** Undefined where the schema is a wrapper that hides the library's own. */
  shapeOf?(schema: Schema): Shape | undefined;
  /** Undefined where `~standard.validate` will do. */
  validate?(schema: Schema, value: unknown): MaybePromise<SchemaResult> | undefined;
  /** Whether a schema takes `undefined`. Undefined where it is to be run to find out. */
  isOptional?(schema: Schema): boolean | undefined;
  /** An issue's message, without the value that the library's default quotes. */
  messageWithoutValue?(issue: SchemaIssue): string;
  /** What each choice of a union has found, if the issue's own message does not say. The paths start at the union. */
  unionIssuesOf?(issue: SchemaIssue): readonly SchemaIssue[] | undefined;
  /** The options that have its converter go on past a part that JSON Schema cannot say. */
  converterOptions?(side: Side): Record<string, unknown>;
  /** Whether its objects pass on the keys that they do not declare. */
  readonly keepsUnknownKeys?: boolean;
  /** What to do about a schema that has no converter. */
  readonly converterAdvice?: string;
}

/** Marks a `Date` that a schema asks for as its input, where a request can hold only text. */
export const NEEDS_DATE = 'x-truecast-needs-date';

export function dateSchema(isNeeded: boolean): JsonSchema {
  return { type: 'string', format: 'date-time', ...(isNeeded && { [NEEDS_DATE]: true }) };
}

export const FILE_SCHEMA: JsonSchema = { type: 'string', format: 'binary', contentEncoding: 'binary' };
export const NO_VALUE_SCHEMA: JsonSchema = { not: {} };

/** By name, as a test runner may have classes of its own for these. */
export function isFileClass(given: unknown): boolean {
  return ['File', 'Blob'].includes(Object(given).name);
}

/** What stands in a document for the instances of a class, if a request or an answer can hold one. */
export function instanceSchema(given: unknown, side: Side): JsonSchema | undefined {
  const { name } = Object(given);
  if (name === 'Date') return dateSchema(side === 'input');
  if (name === 'Buffer' || name === 'Uint8Array') return { type: 'string', format: 'binary' };
  return isFileClass(given) ? FILE_SCHEMA : undefined;
}
