// Converts a schema to JSON Schema, using its own library's converter.

import type { Schema } from '../api/schema.js';
import type { InputOrOutput, JsonSchema } from './json-schema.js';
import { libraryOf } from './libraries/index.js';

type Options = Readonly<Record<string, unknown>>;

interface WithConverter {
  readonly jsonSchema?: Record<InputOrOutput, (options: object) => JsonSchema>;
}

/**
 * Converts a schema to JSON Schema. A part that JSON Schema cannot express, such as a custom check, puts no limit on
 * the value. Throws if the schema has no converter, or if the converter fails.
 */
export function toJsonSchema(schema: Schema, side: InputOrOutput, given: Options = {}): JsonSchema {
  const ours = libraryOf(schema).converterOptions?.(side) ?? {};
  const options = Object.entries(given).map(([name, option]) => [name, mergeOption(ours[name], option)]);
  return convert(schema, side, { ...ours, ...Object.fromEntries(options) });
}

/**
 * Returns the JSON Schema of a schema's input, using the converter's default options. Returns undefined if there is no
 * converter or it throws, as it does for a part that JSON Schema cannot express, such as a Date.
 */
export function exactJsonSchema(schema: Schema): JsonSchema | undefined {
  try {
    return convert(schema, 'input', {});
  } catch {
    return undefined;
  }
}

function convert(schema: Schema, side: InputOrOutput, libraryOptions: Options): JsonSchema {
  const { jsonSchema } = (schema['~standard'] ?? {}) as WithConverter;
  if (jsonSchema) return jsonSchema[side]({ target: 'draft-2020-12', libraryOptions });
  const { converterAdvice = 'Give its JSON Schema in the option openapi' } = libraryOf(schema);
  throw new Error(`It has no converter to JSON Schema. ${converterAdvice}`);
}

/**
 * Merges truecast's value for a JSON Schema converter option (`ours`) with the app's (`given`). Two functions are both
 * called, ours first, and the app's result is used if it returns one. Any other value of the app's replaces ours.
 */
function mergeOption(ours: unknown, given: unknown): unknown {
  if (typeof ours !== 'function' || typeof given !== 'function') return given;
  return (context: unknown): unknown => {
    const result: unknown = ours(context);
    return given(context) ?? result;
  };
}
