// Copies a JSON Schema while transforming its subschemas and `$ref`s.

import { type JsonSchema, pointerOf } from '../schemas/json-schema.js';
import { NEEDS_DATE } from '../schemas/libraries/library.js';

/** Maps of a schema's `$defs` by name also hold the schema itself. This is its key there. */
export const ROOT_KEY = '';

/** Keywords whose values are plain data, so a `$ref` key inside them is not a reference. */
const DATA_KEYWORDS = ['const', 'default', 'enum', 'examples', 'example', 'discriminator'];
/** Keywords whose values map names to schemas. A property may be called `default`, so those keys are not keywords. */
const NAMING_KEYWORDS = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'];
/**
 * Keywords left out of the document. `$schema`, `$id` and `id` would change how a `$ref` resolves, definitions move to
 * `components.schemas`, and `NEEDS_DATE` is truecast's internal marker.
 */
const DROPPED_KEYWORDS = ['$schema', '$id', 'id', '$defs', 'definitions', NEEDS_DATE];

/** Copies a schema, applying `change` to each direct subschema. `name` is its property or definition name. */
export function mapSubschemas(schema: JsonSchema, change: (inner: JsonSchema, name?: string) => unknown): JsonSchema {
  const within = (value: unknown, name?: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => within(item));
    return typeof value === 'object' && value !== null ? change(value as JsonSchema, name) : value;
  };
  const changed = (keyword: string, value: unknown): unknown => {
    if (DATA_KEYWORDS.includes(keyword)) return value;
    return NAMING_KEYWORDS.includes(keyword) ? mapValues(Object(value), within) : within(value);
  };
  return mapValues(schema, (value, keyword) => changed(keyword, value));
}

/**
 * Copies a schema for the document, replacing each local `$ref` with the result of `refer`. For
 * `#/$defs/User/properties/id`, that is `refer('User', ['properties', 'id'])`.
 */
export function rewriteRefs(schema: JsonSchema, refer: (key: string, within: string[]) => unknown): JsonSchema {
  const moved = (reference: unknown): unknown => {
    const pointer = pointerOf(reference);
    if (!pointer || pointer[0] === 'components') return reference;
    const isDefinition = pointer[0] === '$defs' || pointer[0] === 'definitions';
    return refer(
      isDefinition ? (pointer[1] ?? ROOT_KEY) : ROOT_KEY,
      (reference as string).split('/').slice(isDefinition ? 3 : 1),
    );
  };
  const kept = Object.entries(schema).filter(([keyword]) => !DROPPED_KEYWORDS.includes(keyword));
  const copy = mapSubschemas(Object.fromEntries(kept), (inner) => rewriteRefs(inner, refer));
  const { mapping } = Object(copy.discriminator);
  if (mapping) copy.discriminator = { ...Object(copy.discriminator), mapping: mapValues(mapping, moved) };
  if ('$ref' in copy) copy.$ref = moved(copy.$ref);
  return copy;
}

export function mapValues<Value, Changed>(
  values: Readonly<Record<string, Value>>,
  change: (value: Value, key: string) => Changed,
): Record<string, Changed> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, change(value, key)]));
}
