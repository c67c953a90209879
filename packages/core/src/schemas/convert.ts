// Has a schema's own converter write its JSON Schema.

import type { Schema } from '../api/schema.js';
import type { JsonSchema, Side } from './json-schema.js';
import { libraryOf } from './libraries/index.js';

type Options = Readonly<Record<string, unknown>>;

interface Converts {
  readonly jsonSchema?: Record<Side, (options: object) => JsonSchema>;
}

/** A part that JSON Schema cannot say is left blank. Throws if the schema has no converter, or if that fails. */
export function toJsonSchema(schema: Schema, side: Side, given: Options = {}): JsonSchema {
  const own = libraryOf(schema).converterOptions?.(side) ?? {};
  const options = Object.entries(given).map(([name, option]) => [name, after(own[name], option)]);
  return convert(schema, side, { ...own, ...Object.fromEntries(options) });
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
  const { jsonSchema } = schema['~standard'] as Converts;
  if (jsonSchema) return jsonSchema[side]({ target: 'draft-2020-12', libraryOptions });
  const { advice = 'Give its JSON Schema in the option openapi' } = libraryOf(schema);
  throw new Error(`It has no converter to JSON Schema. ${advice}`);
}

/** The app's hook is called after ours, and has the last word. Any other option takes the place of ours. */
function after(own: unknown, given: unknown): unknown {
  if (typeof own !== 'function' || typeof given !== 'function') return given;
  return (context: unknown): unknown => {
    const result: unknown = own(context);
    return given(context) ?? result;
  };
}
