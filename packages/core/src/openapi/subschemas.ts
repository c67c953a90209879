// Copies a JSON Schema while transforming its subschemas and `$ref`s.

import { findTarget, type JsonSchema, pointerOf } from '../schemas/json-schema.js';
import { NEEDS_TEXT } from '../schemas/libraries/library.js';
import { fieldsOf, isObject, isPlainObject } from '../schemas/plain-object.js';

/** Maps of a schema's `$defs` by name also hold the schema itself. This is its key there. */
export const ROOT_KEY = '';

/** Keywords whose value is a list of schemas that all describe the value itself, not a part of it. */
export const COMBINING_KEYWORDS = ['allOf', 'anyOf', 'oneOf'];
/** Keywords whose value is a list of schemas. */
export const LISTING_KEYWORDS = [...COMBINING_KEYWORDS, 'prefixItems'];
/** Keywords whose values map names to schemas. A property may be called `default`, so those keys are not keywords. */
export const NAMING_KEYWORDS = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'];
/** Keywords whose value is one schema. */
export const NESTING_KEYWORDS = [
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
  ...['items', 'unevaluatedItems', 'contains'],
  ...['not', 'if', 'then', 'else', 'contentSchema'],
];
/** truecast's own keyword for the notes on what it has left out of a schema. They become problems. */
export const LEFT_OUT = 'x-truecast-left-out';
/** truecast's own keyword for a schema whose `allOf`s may have to be opened. It is gone from the finished document. */
export const MERGES_SIDES = 'x-truecast-merges-sides';
/**
 * Keywords left out of the document. `$schema`, `$id` and `id` would change how a `$ref` resolves, definitions move to
 * `components.schemas`, and the last two are truecast's internal markers.
 */
const DROPPED_KEYWORDS = ['$schema', '$id', 'id', '$defs', 'definitions', NEEDS_TEXT, LEFT_OUT];

/** Where a subschema is in its parent: under `keyword`, and at `key` if that keyword holds several. */
export interface Position {
  readonly keyword: string;
  readonly key?: string;
}

/**
 * Copies a schema, applying `change` to each direct subschema that is an object. The value of any other keyword, such
 * as `default` or `x-owner`, is data, even if it has a key such as `id` or `$ref`.
 */
export function mapSubschemas(schema: JsonSchema, change: (inner: JsonSchema, at: Position) => unknown): JsonSchema {
  return mapValues(schema, (value, keyword) => {
    const changed = (inner: unknown, key?: string): unknown =>
      isPlainObject(inner) ? change(inner, key === undefined ? { keyword } : { keyword, key }) : inner;
    if (LISTING_KEYWORDS.includes(keyword) && Array.isArray(value))
      return value.map((inner, index) => changed(inner, `${index}`));
    if (NAMING_KEYWORDS.includes(keyword) && isPlainObject(value)) return mapValues(value, changed);
    return NESTING_KEYWORDS.includes(keyword) ? changed(value) : value;
  });
}

export type Schemas = Record<string, JsonSchema>;

/** The schemas under a keyword such as `properties`, by name. `repair` has seen to it that they are schemas. */
export function schemasUnder(schema: JsonSchema, keyword: string): Schemas {
  return (schema[keyword] ?? {}) as Schemas;
}

export function withDefs(schema: JsonSchema, added: object): JsonSchema {
  return Object.keys(added).length > 0 ? { ...schema, $defs: { ...schemasUnder(schema, '$defs'), ...added } } : schema;
}

/** The `mapping` of a schema's `discriminator`. Empty if it has none. */
export function mappingOf({ discriminator }: JsonSchema): Readonly<Record<string, unknown>> {
  return fieldsOf(fieldsOf(discriminator).mapping);
}

export function subschemasOf(schema: JsonSchema): [JsonSchema, Position][] {
  const found: [JsonSchema, Position][] = [];
  mapSubschemas(schema, (inner, at) => found.push([inner, at]));
  return found;
}

/** Lists a schema and its subschemas at every depth, without following `$ref`. */
export function allSchemasIn(schema: JsonSchema): JsonSchema[] {
  return [schema, ...subschemasOf(schema).flatMap(([inner]) => allSchemasIn(inner))];
}

/** Lists some schemas, with what they refer to and the members of their unions and intersections, once each. */
export function membersOf(schemas: readonly JsonSchema[], root: JsonSchema): JsonSchema[] {
  const members = new Set(schemas);
  for (const schema of members) {
    members.add(targetOf(schema, root) ?? schema);
    for (const [inner, { keyword }] of subschemasOf(schema))
      if (COMBINING_KEYWORDS.includes(keyword)) members.add(inner);
  }
  return [...members];
}

/** Returns the schema that a schema's own `$ref` points to, if it has one. */
export function targetOf({ $ref }: JsonSchema, root: JsonSchema): JsonSchema | undefined {
  const target = findTarget($ref, root)?.target;
  return isPlainObject(target) ? target : undefined;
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
    return isDefinition ? refer(pointer[1] ?? ROOT_KEY, pointer.slice(2)) : refer(ROOT_KEY, pointer);
  };
  const kept = Object.entries(schema).filter(([keyword]) => !DROPPED_KEYWORDS.includes(keyword));
  const copy = mapSubschemas(Object.fromEntries(kept), (inner) => rewriteRefs(inner, refer));
  if (isObject(copy.discriminator) && copy.discriminator.mapping)
    copy.discriminator = { ...copy.discriminator, mapping: mapValues(mappingOf(copy), moved) };
  if ('$ref' in copy) copy.$ref = moved(copy.$ref);
  return copy;
}

/** Deletes a keyword from a schema, and notes why: `the type is not valid JSON Schema`. */
export function noteLeftOut(schema: JsonSchema, keyword: string, why: string): void {
  delete schema[keyword];
  schema[LEFT_OUT] = [schema[LEFT_OUT] ?? [], `the ${keyword} ${why}`].flat();
}

export function mapValues<Value, Changed>(
  values: Readonly<Record<string, Value>>,
  change: (value: Value, key: string) => Changed,
): Record<string, Changed> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, change(value, key)]));
}
