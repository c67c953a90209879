// Walks the schemas within a JSON Schema.

import { type JsonSchema, pointerOf } from '../schemas/json-schema.js';
import { NEEDS_DATE } from '../schemas/libraries/library.js';

/** The key that stands for the whole schema, beside those of its definitions. */
export const ROOT_KEY = '';

/** The keywords that hold data, in which a `$ref` is only a key. */
const DATA_KEYWORDS = ['const', 'default', 'enum', 'examples', 'example', 'discriminator'];
/** The keywords that hold schemas by name, so their keys are no keywords. */
const NAMING_KEYWORDS = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'];
/** The keywords that would change what references mean, or are moved elsewhere. */
const DROPPED_KEYWORDS = ['$schema', '$id', 'id', '$defs', 'definitions', NEEDS_DATE];

/** A copy of a schema with `change` applied to each that stands directly in it. `name` is that of a property or a definition. */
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

/** A copy for a document. `refer` is given each reference, as a definition's key and the steps within that. */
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
