// Functions for reading a JSON Schema: following `$ref`, and listing an object's properties.

export type JsonSchema = { [keyword: string]: unknown };
/** Whether to describe the values that a schema accepts, or those that it returns after defaults and transforms. */
export type InputOrOutput = 'input' | 'output';

/**
 * Splits a local `$ref` into keys: `#/$defs/User` becomes `['$defs', 'User']`. Returns undefined for any other value.
 */
export function pointerOf(reference: unknown): string[] | undefined {
  if (typeof reference !== 'string' || !/^#(?:\/|$)/.test(reference)) return undefined;
  const unescaped = (key: string): string => key.replaceAll('~1', '/').replaceAll('~0', '~');
  return reference.split('/').slice(1).map(unescaped);
}

/** Follows `$ref` until it comes to a schema that has none. */
export function resolveRef(schema: unknown, root: JsonSchema): JsonSchema {
  let current: JsonSchema = Object(schema);
  // The number of hops is limited, because references can form a cycle.
  for (let hops = 0; hops < 20; hops++) {
    const pointer = pointerOf(current.$ref);
    if (!pointer) break;
    current = Object(pointer.reduce((within: unknown, key) => Object(within)[key], root));
  }
  return current;
}

/**
 * Returns the properties of an object schema, merging `allOf`. Returns undefined if it declares none, as for a record.
 */
export function propertiesOf(
  schema: unknown,
  root: JsonSchema,
): { properties: Record<string, unknown>; required: string[] } | undefined {
  const { properties, required = [], allOf } = resolveRef(schema, root);
  const parts = Array.isArray(allOf) ? allOf.map((part) => propertiesOf(part, root)) : [];
  if (properties) parts.push({ properties: Object(properties), required: required as string[] });
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  return {
    properties: Object.assign({}, ...parts.map((part) => part?.properties)),
    required: parts.flatMap((part) => part?.required ?? []),
  };
}
