// Zod and Valibot leave out of their output the keys that an object does not declare. ArkType and Yup pass them on.

import type { Schema } from '../api/schema.js';
import { toJsonSchema } from './convert.js';
import { shapeOfJson } from './json-shape.js';
import { libraryOf } from './libraries/index.js';
import { type AcceptedObject, itemOf, mergeObjects, objectsIn, type Shape, takes } from './shape.js';

const outputShapes = new WeakMap<Schema, Shape>();

/** A schema's output, with only the keys that the schema knows. Throws if those cannot be told. */
export function withoutUnknownKeys(output: unknown, schema: Schema): unknown {
  const library = libraryOf(schema);
  if (!library.keepsUnknownKeys) return output;
  const shape = outputShapes.get(schema) ?? library.shapeOf?.(schema) ?? shapeOfJson(toJsonSchema(schema, 'output'));
  outputShapes.set(schema, shape);
  return stripKeys(output, shape);
}

function stripKeys(value: unknown, shape: Shape | null): unknown {
  if (typeof value !== 'object' || value === null || !shape || takes(shape(), 'any')) return value;
  if (Array.isArray(value)) return value.map((item) => stripKeys(item, itemOf(shape())));
  const objects = objectsIn(shape());
  const fitting = objects.filter((object) => matchesLiterals(object, value));
  const { fields, rest } = mergeObjects(fitting.length > 0 ? fitting : objects);
  // A date, a file, or an object of which the schema says nothing.
  if ((fields.size === 0 && !rest) || value instanceof Date) return value;
  // A field may be a getter of a class, as those of an ORM's records are.
  const keys = new Set([...Object.keys(value), ...fields.keys()]);
  const known = [...keys].filter((key) => (fields.has(key) || rest) && key in value);
  return Object.fromEntries(known.map((key) => [key, stripKeys(Reflect.get(value, key), fields.get(key) ?? rest)]));
}

/** False for a choice of a union that has some other literal in a field. */
function matchesLiterals({ fields }: AcceptedObject, value: object): boolean {
  return [...fields].every(([key, shape]) => {
    const own: unknown = Reflect.get(value, key);
    return own === undefined || shape().some((type) => type.kind !== 'value' || (type.only?.includes(own) ?? true));
  });
}
