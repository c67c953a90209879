import type { Schema, SchemaIssue } from '../../api/schema.js';
import type { InputOrOutput, JsonSchema } from '../json-schema.js';
import type { MaybePromise } from '../maybe-promise.js';
import { type AcceptedType, FILE, type Shape, scalarOf, shapeReader } from '../shape.js';
import type { Side, SimpleSchema } from './simple-schema.js';

/** The most nodes to visit in one schema. A lazy schema can create new ones without end. */
export const MAX_NODES = 5000;

export interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

export interface RunOptions {
  /** Leave out the keys that the schema does not name, also in a library that refuses them by default, as Joi does. */
  readonly stripsUnknownKeys?: boolean;
  /** What Joi's `$` references read: the request. */
  readonly context?: object | undefined;
}

/** What truecast knows of one library beyond Standard Schema. A library without this still works. */
export interface Library {
  /** The types that a schema accepts or returns. Undefined for a wrapper that hides the library's internals. */
  shapeOf?(schema: Schema, side: InputOrOutput): Shape | undefined;
  /** Returns the types that the library has chosen for one input, if it leaves unknown keys in its output. */
  shapeOfOutput?(schema: Schema, input: unknown): Shape | undefined;
  /** Validates in a library-specific way, or returns undefined to have `~standard.validate` used. */
  validate?(schema: Schema, value: unknown, options?: RunOptions): MaybePromise<SchemaResult> | undefined;
  simpleSchemaOf?(schema: Schema, side: Side): SimpleSchema | undefined;
  /** Whether the library itself strips or refuses the keys that an object schema does not name. */
  readonly handlesUnknownKeys?: boolean;
  /** Whether `validate` uses the option `context`. */
  readonly readsContext?: true;
  /** Whether nothing in an object schema can copy from a key that it does not name, as Joi's `ref` can. */
  readonly readsOnlyNamedKeys?: boolean;
  /** Whether the value is valid, and a transform would get it with the keys that the schema does not name. */
  transformsUnknownKeys?(schema: Schema, value: unknown): boolean;
  /** Whether a schema accepts `undefined`. Returns undefined if the caller has to run the schema to find out. */
  isOptional?(schema: Schema): boolean | undefined;
  /** The keys of an object that get a default although they are optional, as after Zod 4's `partial()`. */
  optionalDefaultsOf?(schema: Schema): readonly string[];
  /** Whether the library lets `undefined` pass this object schema, although its author has not said so. */
  isOptionalByDefault?(schema: Schema): boolean;
  /** Returns an issue's message without the submitted value, which the library's default messages quote. */
  messageWithoutValue?(issue: SchemaIssue): string;
  /**
   * For an issue that says only that a union failed, returns the issues of the union's members, which say why. Their
   * paths start at the union's value, not at the root of the input.
   */
  unionIssuesOf?(issue: SchemaIssue): readonly SchemaIssue[] | undefined;
  /** Returns options that keep the JSON Schema converter from throwing on a type it cannot express, such as a Date. */
  converterOptions?(side: InputOrOutput): Record<string, unknown>;
  /** Returns converter options that write `UNCONVERTED_SCHEMA`, and not `{}`, for a type that cannot be expressed. */
  markUnconverted?(isBlank: (schema: JsonSchema) => boolean): Record<string, unknown>;
  /**
   * Whether a key that one side of an intersection names gets past the other sides. If this is not set, that is assumed
   * of the output alone, from which the library may have stripped it.
   */
  readonly mergesIntersections?: boolean;
  /** Whether the converter's JSON Schema of an output may not fit what `reply()` sends. */
  readonly misdescribesOutput?: boolean;
  /** The fix to suggest in the error for a schema that has no JSON Schema converter. */
  readonly converterAdvice?: string;
}

/** Removes from a message what is between the first `start` and `end`. A pattern for that would take quadratic time. */
export function cutOut(message: string, start: string, end: number): string {
  const at = message.indexOf(start);
  return at >= 0 && at < end ? message.slice(0, at) + message.slice(end) : message;
}

/** Lists the types of one of a library's schemas. `shapeOf` gives the shape of a schema inside it, on the same side. */
type ReadNode<Node> = (
  node: Node,
  side: InputOrOutput,
  shapeOf: (inner: Node) => Shape,
) => readonly AcceptedType[] | Shape;

/** Makes the function that gives a library's shapes, for input and for output. */
export function libraryReader<Node extends object>(read: ReadNode<Node>): (node: Node, side: InputOrOutput) => Shape {
  const input: (node: Node) => Shape = shapeReader((node: Node) => read(node, 'input', input));
  const output: (node: Node) => Shape = shapeReader((node: Node) => read(node, 'output', output));
  return (node, side) => (side === 'input' ? input(node) : output(node));
}

/** The types of a schema such as `z.instanceof(given)`. Of most classes, truecast cannot know the fields. */
export function instanceOf(given: unknown): readonly AcceptedType[] {
  const name = classNameOf(given);
  if (name === 'File' || name === 'Blob') return FILE;
  if (typeof given !== 'function') return [{ kind: 'unreadable' }];
  return name === 'Date' ? scalarOf('date') : [{ kind: 'unreadable', accepts: (value) => value instanceof given }];
}

/**
 * truecast's own JSON Schema keyword for an input that must be a `Date` or a `bigint`, as its value says. truecast makes
 * those of text, but JSON cannot hold them, so there `openapi()` reports such a field as a problem.
 */
export const NEEDS_TEXT = 'x-truecast-needs-text';

export function dateSchema(isNeeded: boolean): JsonSchema {
  return { type: 'string', format: 'date-time', ...(isNeeded && { [NEEDS_TEXT]: 'Date' }) };
}

export const FILE_SCHEMA: JsonSchema = { type: 'string', format: 'binary', contentEncoding: 'binary' };
export const UNCONVERTED_SCHEMA: JsonSchema = { format: 'unconverted' };
export const NO_VALUE_SCHEMA: JsonSchema = { not: {} };

/** Classes are told apart by name, because a test runner may have its own copy of `Date` or `File`. */
export function classNameOf(given: unknown): string {
  return typeof given === 'function' ? given.name : '';
}

/** The JSON Schema for a Date, Buffer, Uint8Array, File or Blob. Undefined for any other class. */
export function instanceSchema(given: unknown, side: InputOrOutput): JsonSchema | undefined {
  const name = classNameOf(given);
  if (name === 'Date') return dateSchema(side === 'input');
  if (name === 'Buffer' || name === 'Uint8Array') return { type: 'string', format: 'binary' };
  return name === 'File' || name === 'Blob' ? FILE_SCHEMA : undefined;
}
