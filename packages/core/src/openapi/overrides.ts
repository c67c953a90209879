// Applies the app's hand-written OpenAPI fields: a route's `openapi` option, and the options of `router.openapi()`.

import { STATUS_CODES } from 'node:http';
import { fieldsOf, isPlainObject } from '../schemas/plain-object.js';
import { isSchema } from '../schemas/schema.js';
import { JSON_TYPE } from './content.js';
import { type JsonObject, type SchemaConverter, toDocumentSchema } from './converter.js';
import { mapValues } from './subschemas.js';

/**
 * Wraps the JSON Schema of a schema that the app gave in an `openapi` option. `deepMerge` merges only plain objects, so
 * a wrapped schema replaces the generated one whole. `JSON.stringify` unwraps it.
 */
class ConvertedSchema {
  constructor(private readonly schema: unknown) {}

  toJSON(): unknown {
    return this.schema;
  }
}

/** Returns a deep copy of `given` in which every Standard Schema, such as a Zod schema, is converted to JSON Schema. */
export function withSchemasConverted(converter: SchemaConverter, given: Readonly<JsonObject>): JsonObject {
  const visit = (value: unknown, path: readonly string[]): unknown => {
    if (Array.isArray(value)) return value.map((item) => visit(item, path));
    if (!isSchema(value))
      return isPlainObject(value) ? mapValues(value, (inner, key) => visit(inner, [...path, key])) : value;
    const side = path.includes('responses') ? 'output' : 'input';
    const schema = new ConvertedSchema(toDocumentSchema(converter.convert(value, side, 'hand-written')));
    if (path.includes('schema') || path.includes('schemas')) return schema;
    // The schema is shorthand for the object around it, as in `requestBody: User` or `responses: { 200: User }`.
    return path.at(-2) === 'responses' || path.at(-1) === 'requestBody'
      ? { content: { [JSON_TYPE]: { schema } } }
      : { schema };
  };
  return visit(given, []) as JsonObject;
}

/** Merges objects recursively, and `parameters` by `name` and `in`. Any other value in `given` replaces the old. */
export function deepMerge(base: JsonObject, given: Readonly<JsonObject>): JsonObject {
  const result = { ...base };
  for (const [key, value] of Object.entries(given)) {
    const old = result[key];
    if (key === 'parameters' && Array.isArray(old) && Array.isArray(value)) {
      const added = value.filter((one) => !old.some((other) => isSameParameter(one, other)));
      result[key] = [
        ...old.map((one) => deepMerge(one, value.find((other) => isSameParameter(one, other)) ?? {})),
        ...added,
      ];
    } else
      result[key] = isPlainObject(old) && isPlainObject(value) && canMerge(old, value) ? deepMerge(old, value) : value;
  }
  return result;
}

/** Fills in required OpenAPI fields that are easy to omit by hand, such as a response's `description`. */
export function withOperationDefaults(operation: unknown): unknown {
  if (!isPlainObject(operation)) return operation;
  const { parameters, responses } = operation;
  return {
    ...operation,
    ...(Array.isArray(parameters) && { parameters: parameters.map(withParameterDefaults) }),
    ...(isPlainObject(responses) && { responses: mapValues(responses, withResponseDefaults) }),
  };
}

function withResponseDefaults(response: unknown, status: string): unknown {
  const fields: JsonObject = typeof response === 'string' ? { description: response } : fieldsOf(response);
  if ('$ref' in fields || status.startsWith('x-')) return response;
  const { description = STATUS_CODES[status] ?? 'Any other response', headers, ...others } = fields;
  return { description, headers: headers && mapValues(fieldsOf(headers), withParameterDefaults), ...others };
}

/** Defaults a parameter or response header to a string schema, and makes a path parameter `required`. */
function withParameterDefaults(parameter: unknown): unknown {
  if (!isPlainObject(parameter) || '$ref' in parameter) return parameter;
  const { schema = parameter.content ? undefined : { type: 'string' } } = parameter;
  return { ...parameter, ...(parameter.in === 'path' && { required: true }), schema };
}

function isSameParameter(one: JsonObject, other: JsonObject): boolean {
  const nameOf = ({ name, in: place }: JsonObject): unknown => (place === 'header' ? String(name).toLowerCase() : name);
  return one.in === other.in && nameOf(one) === nameOf(other);
}

/**
 * Whether to merge the app's object into the generated `old`, not replace it. If the app's is a `$ref` or has a
 * different `type`, none of the old fields would apply.
 */
function canMerge(old: JsonObject, { $ref, type }: JsonObject): boolean {
  return $ref === undefined && (typeof type !== 'string' || type === old.type);
}
