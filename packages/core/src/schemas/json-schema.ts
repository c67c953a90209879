// Functions for reading a JSON Schema: following `$ref`, and listing an object's properties.

import { fieldsOf, isObject } from './plain-object.js';

export type JsonSchema = { [keyword: string]: unknown };
type Properties = { properties: Record<string, unknown>; required: string[] };
/** Whether to describe the values that a schema accepts, or those that it returns after defaults and transforms. */
export type InputOrOutput = 'input' | 'output';

/** The keys of a local `$ref`: `['$defs', 'My User']` for `#/$defs/My%20User`. Otherwise undefined. */
export function pointerOf(reference: unknown): string[] | undefined {
  if (typeof reference !== 'string' || !/^#(?:\/|$)/.test(reference)) return undefined;
  return reference.split('/').slice(1).map(percentDecode).map(tildeDecode);
}

/** The reverse of `pointerOf`. */
export function referenceTo(keys: readonly string[]): string {
  const encode = (key: string): string => encodeURI(key.replaceAll('~', '~0').replaceAll('/', '~1'));
  return ['#', ...keys.map((key) => encode(key).replaceAll('#', '%23'))].join('/');
}

/** Returns what a local `$ref` points to, and the keys that lead there. Returns undefined if there is nothing. */
export function findTarget(reference: unknown, root: JsonSchema): { target: unknown; keys: string[] } | undefined {
  const pointer = pointerOf(reference);
  if (!pointer) return undefined;
  // Zod does not percent-encode, so its `#/$defs/Top%20` means the key `Top%20`.
  const literal = String(reference).split('/').slice(1).map(tildeDecode);
  const ownValue = (within: unknown, key: string): unknown =>
    isObject(within) && Object.hasOwn(within, key) ? within[key] : undefined;
  return [pointer, literal]
    .map((keys) => ({ target: keys.reduce(ownValue, root), keys }))
    .find(({ target }) => target !== undefined);
}

/** Follows `$ref` until it comes to a schema that has none. */
export function resolveRef(schema: unknown, root: JsonSchema): JsonSchema {
  let current = fieldsOf(schema);
  // The number of hops is limited, because references can form a cycle.
  for (let hops = 0; hops < 20 && pointerOf(current.$ref); hops++)
    current = fieldsOf(findTarget(current.$ref, root)?.target);
  return current;
}

/** The properties of an object schema, merging `allOf`. Undefined if it declares none, as for a record. */
export function propertiesOf(schema: unknown, root: JsonSchema): Properties | undefined {
  const { properties, required = [], allOf } = resolveRef(schema, root);
  const parts = Array.isArray(allOf) ? allOf.map((part) => propertiesOf(part, root)) : [];
  if (properties) parts.push({ properties: fieldsOf(properties), required: required as string[] });
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  return {
    properties: Object.assign({}, ...parts.map((part) => part?.properties)),
    required: parts.flatMap((part) => part?.required ?? []),
  };
}

/** Returns a text with a malformed escape as it is. */
export function percentDecode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

function tildeDecode(key: string): string {
  return key.replaceAll('~1', '/').replaceAll('~0', '~');
}
