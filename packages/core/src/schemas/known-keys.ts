// Removes undeclared keys from a response body. Zod and Valibot do that themselves, but ArkType and Yup keep them.

import type { Schema } from '../api/schema.js';
import { toJsonSchema } from './convert.js';
import { shapeOfJson } from './json-shape.js';
import { libraryOf } from './libraries/index.js';
import { type AcceptedObject, acceptsKind, itemShapeOf, mergeObjects, objectsIn, type Shape } from './shape.js';

const outputShapes = new WeakMap<Schema, Shape>();

/**
 * Returns a schema's output without the keys that the schema does not declare. Throws if its keys cannot be determined.
 */
export function withoutUnknownKeys(output: unknown, schema: Schema): unknown {
  const library = libraryOf(schema);
  if (!library.keepsUnknownKeys) return output;
  const shape = outputShapes.get(schema) ?? library.shapeOf?.(schema) ?? shapeOfJson(toJsonSchema(schema, 'output'));
  outputShapes.set(schema, shape);
  return stripKeys(output, shape);
}

function stripKeys(value: unknown, shape: Shape | null): unknown {
  if (typeof value !== 'object' || value === null || !shape || acceptsKind(shape(), 'any')) return value;
  if (Array.isArray(value)) return value.map((item) => stripKeys(item, itemShapeOf(shape())));
  const objects = objectsIn(shape());
  const fitting = objects.filter((object) => matchesLiterals(object, value));
  const { fields, rest } = mergeObjects(fitting.length > 0 ? fitting : objects);
  // There is nothing to strip from a Date, a file, or an object whose schema declares no fields.
  if ((fields.size === 0 && !rest) || value instanceof Date) return value;
  // Try the declared names too: `Object.keys` misses getters on a class, which ORM records often use.
  const keys = new Set([...Object.keys(value), ...fields.keys()]);
  const known = [...keys].filter((key) => (fields.has(key) || rest) && key in value);
  return Object.fromEntries(known.map((key) => [key, stripKeys(Reflect.get(value, key), fields.get(key) ?? rest)]));
}

/** Whether the value fits the literal fields of a union member: `{ type: 'cat' }` does not fit `{ type: 'dog' }`. */
function matchesLiterals({ fields }: AcceptedObject, value: object): boolean {
  return [...fields].every(([key, shape]) => {
    const own: unknown = Reflect.get(value, key);
    return own === undefined || shape().some((type) => type.kind !== 'value' || (type.only?.includes(own) ?? true));
  });
}
