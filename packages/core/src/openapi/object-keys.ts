// Reads which keys one JSON Schema lets an object have. Nothing here follows `$ref`, `allOf` or a union.

import type { JsonSchema } from '../schemas/json-schema.js';
import { fieldsOf, isPlainObject } from '../schemas/plain-object.js';
import { isBlank } from './keywords.js';
import { type Position, schemasUnder, subschemasOf } from './subschemas.js';

/** Whether a schema lets through no key that it does not list. One that is not for objects lets through none. */
export function isClosed(schema: JsonSchema): boolean {
  const isForObjects = isBlank(schema) || [schema.type].flat().includes('object') || 'properties' in schema;
  return !isForObjects || limitsKeys(schema);
}

/** Whether one of `others` lets through a key that `schema` refuses. */
export function addsKeysTo(schema: JsonSchema, others: readonly JsonSchema[]): boolean {
  if (!limitsKeys(schema)) return false;
  const own = keyRulesOf(schema);
  return others.some((other) => !isClosed(other) || keyRulesOf(other).some((rule) => !own.includes(rule)));
}

/** Copies a schema so that it accepts any other key. A record still describes the values under its own keys. */
export function withoutKeyLimits(schema: JsonSchema): JsonSchema {
  const { additionalProperties: values, propertyNames, ...rest } = schema;
  if (!isPlainObject(values)) return rest;
  const { const: only, enum: names = only === undefined ? undefined : [only], pattern } = fieldsOf(propertyNames);
  if (Array.isArray(names)) {
    const properties = Object.fromEntries(names.map((name) => [name, values]));
    return { ...rest, properties: { ...properties, ...schemasUnder(rest, 'properties') } };
  }
  if (typeof pattern !== 'string') return rest;
  return { ...rest, patternProperties: { [pattern]: values, ...schemasUnder(rest, 'patternProperties') } };
}

/** Returns the subschemas of `schema` that may describe the same field or item as another schema's one at `at`. */
export function schemasAt(schema: JsonSchema, at: Position): JsonSchema[] {
  if (isBlank(schema)) return partOf(at) ? [schema] : [];
  const alike = subschemasOf(schema).filter(([, own]) => partOf(at) && partOf(own) === partOf(at));
  const exact = alike.filter(([, own]) => isFixed(at) && isFixed(own) && own.key === at.key);
  const found = exact.length > 0 ? exact : alike.filter(([, own]) => !isFixed(at) || !isFixed(own));
  return found.map(([inner]) => inner);
}

function limitsKeys({ additionalProperties, propertyNames }: JsonSchema): boolean {
  // A record with any text as its keys has `propertyNames: { type: 'string' }`, which is no limit.
  const { type: _, ...limits } = fieldsOf(propertyNames);
  return additionalProperties === false || !isBlank(limits);
}

/** Lists a schema's names and patterns for keys, as texts to compare with those of another schema. */
function keyRulesOf(schema: JsonSchema): string[] {
  return [
    ...Object.keys(schemasUnder(schema, 'properties')).map((name) => `name ${name}`),
    ...Object.keys(schemasUnder(schema, 'patternProperties')).map((pattern) => `pattern ${pattern}`),
    ...(schema.propertyNames ? [`names ${JSON.stringify(schema.propertyNames)}`] : []),
  ];
}

/** Whether a subschema describes a field of an object, an item of a list, or neither. */
export function partOf({ keyword }: Position): 'field' | 'item' | undefined {
  if (['properties', 'patternProperties', 'additionalProperties'].includes(keyword)) return 'field';
  return keyword === 'items' || keyword === 'prefixItems' ? 'item' : undefined;
}

/** Whether a position is that of one field or item, and not of many as `items` is. */
function isFixed({ keyword }: Position): boolean {
  return keyword === 'properties' || keyword === 'prefixItems';
}
