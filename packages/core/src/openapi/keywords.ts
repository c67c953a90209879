// Knows which values each JSON Schema keyword allows. One wrong value makes tools refuse the whole document.

import type { JsonSchema } from '../schemas/json-schema.js';
import { isObject, isPlainObject } from '../schemas/plain-object.js';
import { LISTING_KEYWORDS, NAMING_KEYWORDS, NESTING_KEYWORDS } from './subschemas.js';

type Check = (value: unknown) => boolean;

const TYPES: readonly unknown[] = ['null', 'boolean', 'object', 'array', 'number', 'integer', 'string'];

const isString: Check = (value) => typeof value === 'string';
const isBoolean: Check = (value) => typeof value === 'boolean';
const isCount: Check = (value) => Number.isInteger(value) && Number(value) >= 0;
const isType: Check = (value) => TYPES.includes(value);
const isNames: Check = (value) => isListOf(value, isString);

/** The keywords that say something of which values are valid. */
const RESTRICTING = checksByKeyword([
  [NESTING_KEYWORDS, isJsonSchema],
  [LISTING_KEYWORDS, (value) => isListOf(value, isJsonSchema)],
  [['properties', 'dependentSchemas'], (value) => isMapOf(value, isJsonSchema)],
  [['patternProperties'], (value) => isMapOf(value, isJsonSchema) && Object.keys(value).every(isPattern)],
  [['type'], (value) => isType(value) || (isListOf(value, isType) && value.length > 0)],
  [['const'], () => true],
  [['enum'], Array.isArray],
  [['required'], isNames],
  [['dependentRequired'], (value) => isMapOf(value, isNames)],
  [['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'], Number.isFinite],
  [['multipleOf'], (value) => typeof value === 'number' && value > 0],
  [['minLength', 'maxLength', 'minItems', 'maxItems'], isCount],
  [['minProperties', 'maxProperties', 'minContains', 'maxContains'], isCount],
  [['uniqueItems'], isBoolean],
  [['pattern'], isPattern],
  [['$ref', '$dynamicRef', 'format', 'contentEncoding', 'contentMediaType'], isString],
]);

const DESCRIBING = checksByKeyword([
  [NAMING_KEYWORDS, isPlainObject],
  [['title', 'description', '$comment'], isString],
  [['deprecated', 'readOnly', 'writeOnly'], isBoolean],
  [['examples'], Array.isArray],
  [
    ['discriminator'],
    (value) => isObject(value) && isString(value.propertyName) && isMapOf(value.mapping ?? {}, isString),
  ],
]);

/** Whether JSON Schema allows this value for the keyword. An unknown keyword may have any value. */
export function isAllowed(keyword: string, value: unknown): boolean {
  return (RESTRICTING.get(keyword) ?? DESCRIBING.get(keyword))?.(value) ?? true;
}

/** Whether a schema accepts any value, as `{}` and `{ description: 'A note' }` do. */
export function isBlank(schema: JsonSchema): boolean {
  return !Object.keys(schema).some((keyword) => RESTRICTING.has(keyword));
}

export function isJsonSchema(value: unknown): value is JsonSchema | boolean {
  return typeof value === 'boolean' || isPlainObject(value);
}

function isPattern(value: unknown): boolean {
  const compiles = (flags: string): boolean => {
    try {
      return typeof value === 'string' && Boolean(new RegExp(value, flags));
    } catch {
      return false;
    }
  };
  return compiles('u') || compiles('');
}

function isListOf(value: unknown, check: Check): value is unknown[] {
  return Array.isArray(value) && value.every(check);
}

function isMapOf(value: unknown, check: Check): value is object {
  return isPlainObject(value) && Object.values(value).every(check);
}

function checksByKeyword(rows: readonly (readonly [readonly string[], Check])[]): Map<string, Check> {
  return new Map(rows.flatMap(([keywords, check]) => keywords.map((keyword) => [keyword, check])));
}
