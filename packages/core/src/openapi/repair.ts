// Makes valid JSON Schema of whatever a converter returns, so that the code after it can rely on that.

import type { JsonSchema } from '../schemas/json-schema.js';
import { NO_VALUE_SCHEMA } from '../schemas/libraries/library.js';
import { isAllowed, isJsonSchema } from './keywords.js';
import { withCheckedRefs } from './references.js';
import { LISTING_KEYWORDS, mapSubschemas, noteLeftOut } from './subschemas.js';

/** Keywords that list choices. With an empty list, as from `z.union([])`, no value is valid. */
const CHOOSING_KEYWORDS = ['anyOf', 'oneOf', 'enum'];

/** Returns a valid copy of a converter's result, with a note for each keyword left out. Throws for a non-schema. */
export function repair(result: unknown): JsonSchema {
  // Copy through JSON, as a library may return an object that it caches, or a class instance.
  const copy: unknown = JSON.parse(JSON.stringify(result) ?? 'null');
  if (!isJsonSchema(copy)) throw new Error('Its converter returns no JSON Schema');
  if (typeof copy === 'boolean') return copy ? {} : NO_VALUE_SCHEMA;
  return withCheckedRefs(withValidKeywords(copy), withValidKeywords);
}

function withValidKeywords(given: JsonSchema): JsonSchema {
  const schema = mapSubschemas(given, withValidKeywords);
  for (const [keyword, value] of Object.entries(schema)) {
    const isList = Array.isArray(value);
    if (isList && value.length === 0 && [...LISTING_KEYWORDS, 'enum'].includes(keyword)) {
      delete schema[keyword];
      if (CHOOSING_KEYWORDS.includes(keyword)) Object.assign(schema, NO_VALUE_SCHEMA);
    } else if (!isAllowed(keyword, value)) noteLeftOut(schema, keyword, 'is not valid JSON Schema');
    else if (isList && (keyword === 'required' || keyword === 'type')) schema[keyword] = [...new Set(value)];
  }
  return schema;
}
