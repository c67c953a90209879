// Has a schema's own converter write its JSON Schema.

import type { Schema } from '../api/schema.js';
import type { JsonSchema, Side } from './json-schema.js';
import { libraryOf } from './libraries/index.js';

type Options = Readonly<Record<string, unknown>>;

interface WithConverter {
  readonly jsonSchema?: Record<Side, (options: object) => JsonSchema>;
}

/** A part that JSON Schema cannot say is left blank. Throws if the schema has no converter, or if that fails. */
export function toJsonSchema(schema: Schema, side: Side, given: Options = {}): JsonSchema {
  const ours = libraryOf(schema).converterOptions?.(side) ?? {};
  const options = Object.entries(given).map(([name, option]) => [name, mergeOption(ours[name], option)]);
  return convert(schema, side, { ...ours, ...Object.fromEntries(options) });
}

/** What a schema takes, if its converter can say all of that by itself. */
export function exactJsonSchema(schema: Schema): JsonSchema | undefined {
  try {
    return convert(schema, 'input', {});
  } catch {
    return undefined;
  }
}

function convert(schema: Schema, side: Side, libraryOptions: Options): JsonSchema {
  const { jsonSchema } = schema['~standard'] as WithConverter;
  if (jsonSchema) return jsonSchema[side]({ target: 'draft-2020-12', libraryOptions });
  const { converterAdvice: advice = 'Give its JSON Schema in the option openapi' } = libraryOf(schema);
  throw new Error(`It has no converter to JSON Schema. ${advice}`);
}

/** The app's hook is called after ours, and has the last word. Any other option takes the place of ours. */
function mergeOption(ours: unknown, given: unknown): unknown {
  if (typeof ours !== 'function' || typeof given !== 'function') return given;
  return (context: unknown): unknown => {
    const result: unknown = ours(context);
    return given(context) ?? result;
  };
}
