import type { Schema } from '../api/schema.js';
import { type JsonSchema, propertiesOf, resolveRef } from '../schemas/json-schema.js';
import { shapeOfJson } from '../schemas/json-shape.js';
import { acceptsKind, itemShapeOf } from '../schemas/shape.js';
import type { Conversion, JsonObject, SchemaConverter } from './converter.js';
import type { PathTemplate } from './templates.js';

/** The OpenAPI style for an object in a query string or form, as in `filter[state]=open`. */
export const DEEP_OBJECT = { style: 'deepObject', explode: true };

interface SchemaProperty {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly required: boolean;
}

/** Builds the `in: 'path'` parameters. `names` are their names in the document's path, in order. */
export function pathParameters(
  converter: SchemaConverter,
  params: Schema | undefined,
  { captures }: PathTemplate,
  names: readonly string[],
): JsonObject[] {
  const converted = converter.convert(params, 'input', 'params');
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
    return { name: names[at], in: 'path', required: true, ...notes, schema };
  });
}

export function parametersOf(
  converter: SchemaConverter,
  schema: Schema | undefined,
  part: 'query' | 'headers',
): JsonObject[] {
  const converted = converter.convert(schema, 'input', part);
  if (!converted) return [];
  const { root } = converted;
  const properties = listProperties(root);
  if (!properties) converter.report(`The ${part} schema has no fixed properties, so it gives no parameters.`);
  else if (!propertiesOf(root, root))
    converter.report(`The ${part} schema is a union, and parameters cannot say which of them go together.`);

  return (properties ?? []).map((property) => {
    const { name, required } = property;
    if (part === 'headers') return { name, in: 'header', required, ...toParameterFields(converted, property) };
    return {
      name,
      in: 'query',
      required,
      ...(needsBrackets(root, property) && DEEP_OBJECT),
      ...toParameterFields(converted, property),
    };
  });
}

/** Lists the properties of an object schema, or of all members of a union. Undefined if the keys are not fixed. */
export function listProperties(root: JsonSchema, schema: unknown = root): SchemaProperty[] | undefined {
  const object = propertiesOf(schema, root);
  if (object) {
    return Object.entries(object.properties).map(([name, own]) => ({
      name,
      schema: Object(own),
      required: object.required.includes(name),
    }));
  }
  const choices = choicesIn(resolveRef(schema, root)).map((choice) => listProperties(root, choice));
  if (choices.length === 0 || !choices.every((choice) => choice !== undefined)) return undefined;
  const all = choices.flat();
  return [...new Set(all.map(({ name }) => name))].map((name) => {
    const alike = all.filter((one) => one.name === name);
    const schemas = [...new Map(alike.map((one) => [JSON.stringify(one.schema), one.schema])).values()];
    const required = alike.length === choices.length && alike.every((one) => one.required);
    return { name, schema: schemas.length > 1 ? { anyOf: schemas } : (schemas[0] as JsonSchema), required };
  });
}

/** Whether a property is an object or an array of objects, which must be sent with brackets: `filter[state]=open`. */
export function needsBrackets(root: JsonSchema, { schema }: SchemaProperty): boolean {
  const accepted = shapeOfJson(root, schema)();
  const holdsObject = acceptsKind(accepted, 'object') || acceptsKind(itemShapeOf(accepted)?.() ?? [], 'object');
  return holdsObject && !accepted.some((type) => type.kind === 'value' && type.only?.[0] !== null);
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

/** Returns the members of a union, except `null`. */
function choicesIn({ anyOf, oneOf }: JsonSchema): JsonSchema[] {
  return ((anyOf ?? oneOf ?? []) as JsonSchema[]).filter(({ type }) => type !== 'null');
}
