import type { ResponseOptions } from '../api/options.js';
import type { Schema } from '../api/schema.js';
import { INPUT_PARTS } from '../router/declaring/route-options.js';
import { isEventsType, isItemsType } from '../schemas/replies/items.js';
import { NO_BODY_STATUS } from '../schemas/replies/validate-reply.js';
import { isSchema, shapeOf } from '../schemas/schema.js';
import { contentOf, inferResponseTypes, JSON_TYPE } from './content.js';
import { type JsonObject, type SchemaConverter, toDocumentSchema } from './converter.js';
import { toParameterFields } from './parameters.js';
import { listProperties } from './properties.js';
import { mapValues } from './subschemas.js';

const INPUT_FAULT = {
  type: 'object',
  properties: {
    in: { type: 'string', enum: INPUT_PARTS },
    path: { type: 'array', items: { type: ['string', 'integer'] } },
    message: { type: 'string' },
  },
  required: ['in', 'path', 'message'],
};

/** The JSON Schema of the `application/problem+json` response that is sent for invalid input. */
export const INVALID_INPUT = {
  type: 'object',
  properties: {
    type: { type: 'string' },
    title: { type: 'string' },
    status: { type: 'integer' },
    detail: { type: 'string' },
    errors: { type: 'array', items: INPUT_FAULT },
  },
  required: ['title', 'status', 'detail', 'errors'],
};

/** Builds the response for one status. `overrideTypes` are its media types in the route's `openapi` option. */
export function responseOf(
  converter: SchemaConverter,
  status: string,
  given: ResponseOptions,
  overrideTypes: readonly string[],
): JsonObject {
  const { description, headers } = given;
  const content = NO_BODY_STATUS.test(status) ? undefined : responseContent(converter, status, given, overrideTypes);
  return {
    ...(description !== undefined && { description }),
    ...(headers && { headers: headersOf(converter, headers, `${status} response headers`) }),
    ...(content && { content }),
  };
}

function responseContent(
  converter: SchemaConverter,
  status: string,
  { schema, type = [] }: ResponseOptions,
  overrideTypes: readonly string[],
): JsonObject | undefined {
  const explicitTypes = [type, overrideTypes].flat();
  if (!schema) return explicitTypes.length > 0 ? contentOf(explicitTypes, undefined, false) : undefined;
  if (acceptsNoBody(schema)) return undefined;
  const converted = converter.convert(schema, 'output', `${status} response`);
  const { types, isGuess } =
    explicitTypes.length > 0 ? { types: explicitTypes, isGuess: false } : inferResponseTypes(converted);
  if (isGuess) {
    const fix = `Say which it is, as in { ${status}: { schema, type: 'text/csv' } }`;
    converter.report(`The media type of the ${status} response is a guess, ${types.join(' or ')}. ${fix}.`);
  }
  const content = contentOf(types, converted, true);
  if (converter.isVersion32)
    for (const one of types.filter(isItemsType))
      content[one] = { itemSchema: itemSchemaOf(one, toDocumentSchema(converted)) };
  return content;
}

/** In OpenAPI 3.2, an item of an event stream is the whole event, whose `data` is a string of JSON. */
function itemSchemaOf(type: string, item: JsonObject): JsonObject {
  if (!isEventsType(type)) return item;
  const data = { type: 'string', contentMediaType: JSON_TYPE, contentSchema: item };
  const properties = {
    data,
    event: { type: 'string' },
    id: { type: 'string' },
    retry: { type: 'integer', minimum: 0 },
  };
  return { type: 'object', properties, required: ['data'] };
}

/** Whether a schema accepts only `undefined`, as `z.void()` does. */
function acceptsNoBody(schema: Schema): boolean {
  return shapeOf(schema)().every(({ kind }) => kind === 'nothing');
}

function headersOf(
  converter: SchemaConverter,
  headers: NonNullable<ResponseOptions['headers']>,
  label: string,
): JsonObject {
  if (!isSchema(headers)) {
    return mapValues(headers, (header) => {
      if (!isSchema(header)) return header;
      const converted = converter.convert(header, 'output', label);
      return converted ? toParameterFields(converted, { schema: converted.root }) : {};
    });
  }
  const converted = converter.convert(headers, 'output', label);
  if (!converted) return {};
  const properties = listProperties(converted.root);
  if (!properties) converter.report(`The ${label} schema has no fixed properties, so it gives no headers.`);
  return Object.fromEntries(
    (properties ?? []).map((one) => [one.name, { required: one.required, ...toParameterFields(converted, one) }]),
  );
}
