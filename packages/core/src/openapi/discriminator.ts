import { type JsonSchema, propertiesOf, resolveRef } from '../schemas/json-schema.js';
import { mapSubschemas, withDefs } from './subschemas.js';

/**
 * Starts the `$defs` key of a schema that truecast has named itself, as in `:Cat`, to tell it from the app's own. If
 * two such schemas get the same key, the second has a colon appended: `:Cat:`.
 */
export const GENERATED_PREFIX = ':';

/**
 * Adds a `discriminator` to each union of objects that one property tells apart. OpenAPI supports that only for `$ref`
 * members, so inline members move to `$defs`, named after their tag: `type: 'cat'` becomes `Cat`.
 */
export function withDiscriminators(root: JsonSchema): JsonSchema {
  const added: JsonSchema = {};
  const named = (choice: JsonSchema, tag: string): JsonSchema => {
    if (typeof choice.$ref === 'string') return choice;
    let key = GENERATED_PREFIX + (pascalCase(tag) || 'Choice');
    while (key in added && JSON.stringify(added[key]) !== JSON.stringify(choice)) key += GENERATED_PREFIX;
    added[key] = choice;
    return { $ref: `#/$defs/${key}` };
  };

  const visit = (given: JsonSchema): JsonSchema => {
    const schema = mapSubschemas(given, visit);
    const keyword = ['oneOf', 'anyOf'].find((one) => Array.isArray(schema[one]));
    const found = keyword && !schema.discriminator && tagsOf(given[keyword] as JsonSchema[], root);
    if (!found) return schema;
    const choices = (schema[keyword] as JsonSchema[]).map((choice, at) => named(choice, found.tags[at]?.[0] ?? ''));
    const mapping = Object.fromEntries(
      choices.flatMap(({ $ref }, at) => found.tags[at]?.map((tag) => [tag, $ref]) ?? []),
    );
    return { ...schema, [keyword]: choices, discriminator: { propertyName: found.name, mapping } };
  };

  return withDefs(visit(root), added);
}

export function pascalCase(text: string): string {
  return text.replace(/(?:^|[^A-Za-z\d]+)([a-z]?)/g, (_, first: string) => first.toUpperCase());
}

/** Finds a union's discriminator: a property that all members require, with string values that no two share. */
function tagsOf(choices: readonly JsonSchema[], root: JsonSchema): { name: string; tags: string[][] } | undefined {
  const objects = choices.map((choice) => propertiesOf(choice, root));
  for (const name of (choices.length > 1 && objects[0]?.required) || []) {
    const tags = objects.map((object): unknown[] => {
      const property = resolveRef(object?.required.includes(name) && object.properties[name], root);
      return Array.isArray(property.enum) ? property.enum : [property.const];
    });
    if (!tags.every((values): values is string[] => values.every((tag) => typeof tag === 'string'))) continue;
    const all = tags.flat();
    if (new Set(all).size === all.length) return { name, tags };
  }
  return undefined;
}
