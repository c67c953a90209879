// What the app writes into the document itself: a route's option `openapi`, and the options of `openapi()`.

import { STATUS_CODES } from 'node:http';
import { isPlainObject } from '../schemas/plain-object.js';
import { isSchema } from '../schemas/schema.js';
import { JSON_TYPE } from './content.js';
import { type JsonObject, type SchemaConverter, toDocumentSchema } from './converter.js';
import { mapValues } from './subschemas.js';

/** A converted schema, which takes the place of ours and is not merged with it. */
class ConvertedSchema {
  constructor(private readonly schema: unknown) {}

  toJSON(): unknown {
    return this.schema;
  }
}

/** A copy in which each Standard Schema is converted, wherever it stands. */
export function withSchemasConverted(converter: SchemaConverter, given: Readonly<JsonObject>): JsonObject {
  const visit = (value: unknown, path: readonly string[]): unknown => {
    if (Array.isArray(value)) return value.map((item) => visit(item, path));
    if (!isSchema(value))
      return isPlainObject(value) ? mapValues(value, (inner, key) => visit(inner, [...path, key])) : value;
    const side = path.includes('responses') ? 'output' : 'input';
    const schema = new ConvertedSchema(toDocumentSchema(converter.convert(value, side, 'hand-written')));
    if (path.includes('schema') || path.includes('schemas')) return schema;
    // It stands for the object that is to hold it.
    return path.at(-2) === 'responses' || path.at(-1) === 'requestBody'
      ? { content: { [JSON_TYPE]: { schema } } }
      : { schema };
  };
  return visit(given, []) as JsonObject;
}

/** Objects are merged at every depth, and parameters by their name and place. Anything else is replaced. */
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

/** Fills in what OpenAPI requires of an operation's parts, and a writer easily leaves out. */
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
  const fields: JsonObject = typeof response === 'string' ? { description: response } : Object(response);
  if ('$ref' in fields || status.startsWith('x-')) return response;
  const { description = STATUS_CODES[status] ?? 'Any other answer', headers, ...others } = fields;
  return { description, headers: headers && mapValues(Object(headers), withParameterDefaults), ...others };
}

/** Also for the header of a response. */
function withParameterDefaults(parameter: unknown): unknown {
  if (!isPlainObject(parameter) || '$ref' in parameter) return parameter;
  const { schema = parameter.content ? undefined : { type: 'string' } } = parameter;
  return { ...parameter, ...(parameter.in === 'path' && { required: true }), schema };
}

function isSameParameter(one: JsonObject, other: JsonObject): boolean {
  const nameOf = ({ name, in: place }: JsonObject): unknown => (place === 'header' ? String(name).toLowerCase() : name);
  return one.in === other.in && nameOf(one) === nameOf(other);
}

/** A reference, or a schema of another type, has nothing in common with what is there. */
function canMerge(old: JsonObject, { $ref, type }: JsonObject): boolean {
  return $ref === undefined && (typeof type !== 'string' || type === old.type);
}
