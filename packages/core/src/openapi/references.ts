// Makes sure that each `$ref` of a converted schema will still lead somewhere once that schema is in the document.

import { findTarget, type JsonSchema, pointerOf, referenceTo } from '../schemas/json-schema.js';
import { isPlainObject } from '../schemas/plain-object.js';
import { firstFreeName } from './components.js';
import { isJsonSchema } from './keywords.js';
import {
  allSchemasIn,
  COMBINING_KEYWORDS,
  mappingOf,
  mapSubschemas,
  noteLeftOut,
  schemasUnder,
  subschemasOf,
  withDefs,
} from './subschemas.js';

/** Matches a `$ref` that the app has written to a component or to another file. Those are kept as they are. */
const OUTSIDE = /^#\/components\/|^https?:|^[^#]+\.(?:json|ya?ml)(?:#|$)/;
/**
 * Matches a `$ref` whose target keeps its place in the document: the root, a definition, or a field of one of them. A
 * nested `$defs` is dropped, and a union's members may move to the components.
 */
const STAYS = /^#(?:\/(?:\$defs|definitions)\/[^/]+)?(?:\/properties\/[^/]*|\/items)*$/;
/** Keywords whose schemas apply to the same value as their parent. A cycle through only these never ends. */
const SAME_VALUE_KEYWORDS = [...COMBINING_KEYWORDS, 'not', 'if', 'then', 'else', 'dependentSchemas'];

/**
 * Copies a schema, spelling each local `$ref` in one way, and leaving out those that lead nowhere. A target that would
 * lose its place is copied to `$defs`, by way of `prepare`, since it may lie under a keyword that holds no schemas.
 */
export function withCheckedRefs(root: JsonSchema, prepare: (target: JsonSchema) => JsonSchema): JsonSchema {
  const added = new Map<string, unknown>();
  const addedKeys = new Map<unknown, string>();

  const moveToDefs = (target: JsonSchema | boolean, keys: readonly string[]): string => {
    const known = addedKeys.get(target);
    if (known) return known;
    const isFree = (name: string): boolean => !added.has(name) && !Object.hasOwn(schemasUnder(root, '$defs'), name);
    const key = firstFreeName(keys.at(-1) || 'schema', isFree);
    addedKeys.set(target, key);
    // Take the key before visiting the target, which may refer to itself.
    added.set(key, target);
    if (typeof target !== 'boolean') added.set(key, visit(prepare(target)));
    return key;
  };

  const checked = (reference: string): string | undefined => {
    const { target, keys = [] } = locate(reference, root) ?? {};
    if (!isJsonSchema(target)) return OUTSIDE.test(reference) ? reference : undefined;
    if (typeof target === 'boolean') return referenceTo(['$defs', moveToDefs(target, keys)]);
    if (leadsToItself(target, root)) return undefined;
    const own = referenceTo(keys);
    return STAYS.test(own) && findTarget(own, root)?.target === target
      ? own
      : referenceTo(['$defs', moveToDefs(target, keys)]);
  };

  const visit = (given: JsonSchema): JsonSchema => {
    const schema = mapSubschemas(given, visit);
    const { $ref } = schema;
    if (typeof $ref === 'string') {
      schema.$ref = checked($ref);
      if (!schema.$ref) noteLeftOut(schema, '$ref', `to ${$ref} cannot be resolved`);
    }
    if (Object.values(mappingOf(schema)).some((one) => pointerOf(one) && !checked(String(one))))
      noteLeftOut(schema, 'discriminator', 'has a mapping that cannot be resolved');
    return schema;
  };

  return withDefs(visit(root), Object.fromEntries(added));
}

/** Finds the target of a pointer such as `#/$defs/User`, or else the schema with that `$id` or `$anchor`. */
function locate(reference: unknown, root: JsonSchema): ReturnType<typeof findTarget> {
  if (typeof reference !== 'string') return undefined;
  if (pointerOf(reference)) return findTarget(reference, root);
  const [keyword, name] = reference.startsWith('#') ? ['$anchor', reference.slice(1)] : ['$id', reference];
  const target = allSchemasIn(root).find((schema) => schema[keyword] === name);
  return target && { target, keys: target === root ? [] : ['$defs', name.replace(/^.*\//, '')] };
}

/** Whether a schema is defined by itself alone, as `A = A | null` is. A validator would follow that for ever. */
function leadsToItself(start: JsonSchema, root: JsonSchema): boolean {
  const next = (schema: JsonSchema): JsonSchema[] => [
    ...[locate(schema.$ref, root)?.target].filter(isPlainObject),
    ...subschemasOf(schema).flatMap(([inner, { keyword }]) => (SAME_VALUE_KEYWORDS.includes(keyword) ? [inner] : [])),
  ];
  const reached = new Set(next(start));
  for (const schema of reached) for (const inner of next(schema)) reached.add(inner);
  return reached.has(start);
}
