import type { Schema } from '../api/schema.js';
import { type JsonSchema, resolveRef } from '../schemas/json-schema.js';
import type { Conversion, JsonObject, SchemaConverter } from './converter.js';
import { choicesIn, hasChoices, listProperties, type SchemaProperty } from './properties.js';
import { type Place, styleOf } from './styles.js';
import type { PathTemplate } from './templates.js';

/** Builds the `in: 'path'` parameters. `names` are their names in the document's path, in order. */
export function pathParameters(
  converter: SchemaConverter,
  params: Schema | undefined,
  { captures, variant }: PathTemplate,
  names: readonly string[],
): JsonObject[] {
  const converted = converter.convert(params, 'input', 'params', () => true);
  const properties = (converted && listProperties(converted.root)) ?? [];
  const missing = properties.filter(({ name, required }) => required && !captures.some((one) => one.name === name));
  if (missing.length > 0) {
    const list = missing.map(({ name }) => name).join(' and ');
    converter.report(`The params schema requires ${list}, which the path does not have.`);
  }

  return captures.map(({ name, constraint, isInParams }, at) => {
    const property = isInParams ? properties.find((one) => one.name === name) : undefined;
    const { schema: own, ...notes } =
      converted && property ? toParameterFields(converted, property) : { schema: STRING_SCHEMA };
    const pattern = constraint && { pattern: `^(?:${constraint.source})$` };
    const schema =
      pattern && 'pattern' in own ? { allOf: [own, { ...STRING_SCHEMA, ...pattern }] } : { ...own, ...pattern };
    // A wildcard's list is its segments.
    const isPlain = !converted || !property || (variant.rest && at === captures.length - 1);
    const written = isPlain ? { schema } : writtenAs(converter, converted, property, 'path', schema);
    return { name: names[at], in: 'path', required: true, ...notes, ...written };
  });
}

export function parametersOf(
  converter: SchemaConverter,
  schema: Schema | undefined,
  part: 'query' | 'headers' | 'cookies',
): JsonObject[] {
  const converted = converter.convert(schema, 'input', part, () => true);
  if (!converted) return [];
  const { root } = converted;
  const properties = listProperties(root);
  if (!properties) converter.report(`The ${part} schema has no fixed properties, so it gives no parameters.`);
  else if (hasChoices(root))
    converter.report(`The ${part} schema is a union, and parameters cannot say which of them go together.`);

  const place = part === 'query' ? part : part === 'headers' ? 'header' : 'cookie';
  return (properties ?? []).map((property) => {
    const { name, required } = property;
    const { schema: own, ...notes } = toParameterFields(converted, property);
    return { name, in: place, required, ...notes, ...writtenAs(converter, converted, property, place, own) };
  });
}

/** A parameter's `schema` with its style, or its `content` if it is sent as JSON. */
function writtenAs(
  { report }: SchemaConverter,
  { root }: Conversion,
  property: SchemaProperty,
  place: Place,
  schema: JsonObject,
): JsonObject {
  const style = styleOf(root, property, place, report);
  return style === 'json' ? { content: { 'application/json': { schema } } } : { ...style, schema };
}

/**
 * Builds the fields of a parameter or header. `description` and `deprecated` move out of the schema, because
 * documentation tools and client generators look for them on the parameter.
 */
export function toParameterFields(
  { root, embed }: Conversion,
  { schema }: Pick<SchemaProperty, 'schema'>,
): JsonObject & { schema: JsonSchema } {
  const [only, another] = choicesIn(schema);
  const { description, deprecated } = { ...resolveRef(only && !another ? only : schema, root), ...schema };
  const own = Object.entries(embed(schema)).filter(
    ([keyword]) => keyword !== 'description' && keyword !== 'deprecated',
  );
  return { description, deprecated, schema: Object.fromEntries(own) };
}

const STRING_SCHEMA: JsonSchema = { type: 'string' };
