// Converts a schema to JSON Schema, using its own library's converter.

import type { Schema } from '../api/schema.js';
import type { InputOrOutput, JsonSchema } from './json-schema.js';
import { libraryOf } from './libraries/index.js';

type Options = Readonly<Record<string, unknown>>;

interface WithConverter {
  readonly jsonSchema?: Record<InputOrOutput, (options: object) => JsonSchema>;
}

/**
 * Converts a schema to JSON Schema. A part that JSON Schema cannot express, such as a custom check, is left open.
 * Throws if the schema has no converter, or if the converter fails.
 */
export function toJsonSchema(schema: Schema, side: InputOrOutput, given: Options = {}): JsonSchema {
  const ours = libraryOf(schema).converterOptions?.(side) ?? {};
  const options = Object.entries(given).map(([name, option]) => [name, mergeOption(ours[name], option)]);
  return convert(schema, side, { ...ours, ...Object.fromEntries(options) });
}

/** Returns the JSON Schema of a schema's input, or undefined if the library cannot convert it without our fallbacks. */
export function exactJsonSchema(schema: Schema): JsonSchema | undefined {
  try {
    return convert(schema, 'input', {});
  } catch {
    return undefined;
  }
}

function convert(schema: Schema, side: InputOrOutput, libraryOptions: Options): JsonSchema {
  const { jsonSchema } = schema['~standard'] as WithConverter;
  if (jsonSchema) return jsonSchema[side]({ target: 'draft-2020-12', libraryOptions });
  const { converterAdvice = 'Give its JSON Schema in the option openapi' } = libraryOf(schema);
  throw new Error(`It has no converter to JSON Schema. ${converterAdvice}`);
}

/**
 * Merges one converter option. If both are functions, ours runs first and the app's result wins. Otherwise the app's
 * value replaces ours.
 */
function mergeOption(ours: unknown, given: unknown): unknown {
  if (typeof ours !== 'function' || typeof given !== 'function') return given;
  return (context: unknown): unknown => {
    const result: unknown = ours(context);
    return given(context) ?? result;
  };
}
