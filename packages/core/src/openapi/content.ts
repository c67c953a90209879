// Works out the media types of request and response bodies, and builds their `content` objects.

import { type JsonSchema, resolveRef } from '../schemas/json-schema.js';
import { isFormType, MULTIPART_TYPE } from '../schemas/replies/media-type.js';
import { type Conversion, type JsonObject, toDocumentSchema } from './converter.js';
import { choicesIn } from './properties.js';
import { encodingOf } from './styles.js';
import { allSchemasIn, mapValues } from './subschemas.js';

export const JSON_TYPE = 'application/json';
const BYTES_TYPE = 'application/octet-stream';

/** The media types assumed for a body when the route declares none, and whether they are only a guess. */
export interface InferredMediaTypes {
  readonly types: readonly string[];
  readonly isGuess: boolean;
}

/**
 * The media types that the body parsers before a handler read by default, such as JSON for `express.json()`. `own` has
 * those of the parsers passed to the route itself.
 */
export interface BodyParserTypes {
  readonly own: readonly string[];
  /** The media types of parsers from `use()`, groups and guards, which may be there for other routes. */
  readonly shared: readonly string[];
}

export function inferResponseTypes(converted: Conversion | undefined): InferredMediaTypes {
  return inferStringTypes(converted?.root, JSON_TYPE) ?? { types: [JSON_TYPE], isGuess: false };
}

export function inferBodyTypes(root: JsonSchema | undefined, { own, shared }: BodyParserTypes): InferredMediaTypes {
  const lone = inferStringTypes(root, 'text/plain');
  if (lone) return lone;
  if (root && allSchemasIn(root).some(({ format }) => format === 'binary'))
    return { types: [MULTIPART_TYPE], isGuess: false };
  const types = [...new Set(own.length > 0 ? own : shared.includes(JSON_TYPE) ? [] : shared)];
  const structured = types.filter((type) => type === JSON_TYPE || isFormType(type));
  if (structured.length > 0) return { types: structured, isGuess: false };
  // If the route's own parser is `express.text()` or `express.raw()`, its default media type is only a guess: apps
  // usually pass those a `type` option, which truecast cannot see. With no parser of its own, assume JSON.
  return own.length > 0 ? { types, isGuess: true } : { types: [JSON_TYPE], isGuess: false };
}

export function contentOf(
  types: readonly string[],
  converted: Conversion | undefined,
  hasSchema: boolean,
): Record<string, JsonObject> {
  return Object.fromEntries(types.map((type) => [type, hasSchema ? { schema: toDocumentSchema(converted) } : {}]));
}

/** Builds the `content` of a request body that has a schema. A form gets the `encoding` of its lists and objects. */
export function bodyContentOf(
  types: readonly string[],
  converted: Conversion | undefined,
  report: (message: string) => void,
): JsonObject {
  const encodingFor = (type: string): unknown =>
    converted && isFormType(type) ? encodingOf(converted.root, type, report) : undefined;
  return mapValues(contentOf(types, converted, true), (entry, type) => ({ ...entry, encoding: encodingFor(type) }));
}

/** Infers the media types of a body that is a single string or file. Returns undefined for any other schema. */
function inferStringTypes(root: JsonSchema | undefined, forText: string): InferredMediaTypes | undefined {
  const schema = root && resolveRef(root, root);
  if (schema?.type !== 'string') return undefined;
  const types = [schema, ...choicesIn(schema)].flatMap(({ contentMediaType: one }) => (one ? String(one) : []));
  if (types.length > 0) return { types, isGuess: false };
  return { types: [schema.format === 'binary' ? BYTES_TYPE : forText], isGuess: true };
}
