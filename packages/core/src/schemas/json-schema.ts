// Reads a JSON Schema.

export type JsonSchema = { [keyword: string]: unknown };
export type Side = 'input' | 'output';

/** The keys of a reference within the same document, or undefined for any other. */
export function pointerOf(reference: unknown): string[] | undefined {
  if (typeof reference !== 'string' || !/^#(?:\/|$)/.test(reference)) return undefined;
  const unescaped = (key: string): string => key.replaceAll('~1', '/').replaceAll('~0', '~');
  return reference.split('/').slice(1).map(unescaped);
}

/** Follows `$ref` until it comes to a schema that has none. */
export function resolve(schema: unknown, root: JsonSchema): JsonSchema {
  let current: JsonSchema = Object(schema);
  // A reference may lead in a circle.
  for (let hops = 0; hops < 20; hops++) {
    const pointer = pointerOf(current.$ref);
    if (!pointer) break;
    current = Object(pointer.reduce((within: unknown, key) => Object(within)[key], root));
  }
  return current;
}

/** The properties of a schema for an object, or undefined if it has no fixed ones. */
export function propertiesOf(
  schema: unknown,
  root: JsonSchema,
): { properties: Record<string, unknown>; required: string[] } | undefined {
  const { properties, required = [], allOf } = resolve(schema, root);
  const parts = Array.isArray(allOf) ? allOf.map((part) => propertiesOf(part, root)) : [];
  if (properties) parts.push({ properties: Object(properties), required: required as string[] });
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  return {
    properties: Object.assign({}, ...parts.map((part) => part?.properties)),
    required: parts.flatMap((part) => part?.required ?? []),
  };
}
