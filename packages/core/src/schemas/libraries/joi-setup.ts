// Works out, once for each Joi schema, how it has to be run. This uses what Joi offers to its extensions.

import { isAsyncFunction } from 'node:util/types';
import { memoize } from '../../matcher/cache.js';
import { hasToJson } from '../replies/to-json.js';
import type { JoiNode } from './joi-shape.js';

export interface JoiSchema extends JoiNode {
  validateAsync(value: unknown, preferences?: object): Promise<unknown>;
  prefs(preferences: object): JoiSchema;
  $_setFlag(name: string, value: unknown): JoiSchema;
  $_mutateRebuild(): JoiSchema;
  /** Returns the schema, with each schema and reference that is directly inside it replaced by what `each` returns. */
  $_modify(options: { each(part: JoiSchema | Reference, place: Place): unknown }): JoiSchema;
}

interface Reference {
  readonly path: readonly string[];
}

/** The term or the rule that holds a schema, and the keys that lead to it in there, innermost first. */
interface Place {
  readonly name: string;
  readonly path: readonly unknown[];
}

interface Setup {
  /** The schema to run as it is, and the one to run with `stripUnknown`. */
  readonly keeping: JoiSchema;
  readonly stripping: JoiSchema;
  /** Joi's own `isAsync` misses an `external` in a `switch`, and Joi 17 has none. */
  readonly isAsync: boolean;
  /** Such a check would let every value pass, and end the process if it rejected. */
  readonly hasAsyncCustom: boolean;
  /** The keys that a reference reads inside another field, as `settings.isPrivate` does. */
  readonly innerKeys: readonly string[];
}

export const setupOf = memoize((schema: JoiSchema): Setup => {
  const nodes = new Set([schema]);
  const innerKeys: string[] = [];
  const each = (part: JoiSchema | Reference): void => {
    if ('$_terms' in part) nodes.add(part);
    else innerKeys.push(...part.path.slice(1));
  };
  for (const node of nodes) node.$_modify({ each });
  const rules = [...nodes].flatMap(({ _rules }) => _rules);
  return {
    keeping: adjusted(schema, false, {}, false),
    stripping: adjusted(schema, true, {}, false),
    isAsync: [...nodes].some(({ $_terms }) => $_terms.externals),
    hasAsyncCustom: rules.some(({ name, args }) => name === 'custom' && isAsyncFunction(args?.method)),
    innerKeys,
  };
});

/** `isTried` says that Joi takes another member of a union, or another branch, if this node refuses a value. */
function adjusted(node: JoiSchema, strips: boolean, outer: JoiNode['_preferences'], isTried: boolean): JoiSchema {
  const preferences = { ...outer, ...node._preferences };
  const { matches = [], items = [] } = node.$_terms;
  const members = [...matches.map(({ schema }) => schema), ...items];
  const each = (part: JoiSchema | Reference, { name, path: [key] }: Place): unknown => {
    if (!('$_terms' in part)) return part;
    const isMember = members.length > 1 && members.includes(part);
    const isCondition = key === 'is' || name === 'has';
    const inner = adjusted(part, strips, preferences, isTried || isCondition || (isMember && part !== members.at(-1)));
    // If every member of a recursive union went on past its first fault, that would take exponential time.
    return isMember ? inner.prefs({ abortEarly: true }) : inner;
  };
  const modified = node.$_modify({ each });
  const own = modified === node ? node : modified.$_mutateRebuild();
  const { unknown } = node._flags;
  if (!strips || !('keys' in node.$_terms)) return own;
  // `stripUnknown` would override `allowUnknown`, and be overridden by `unknown(false)`. Where Joi chooses by that, it stays.
  if (unknown === undefined && preferences.allowUnknown && !preferences.stripUnknown)
    return own.$_setFlag('unknown', true);
  return unknown === false && !isTried ? own.$_setFlag('unknown', undefined) : own;
}

/**
 * Joi removes an object's unknown keys before a later field's `when('settings.isPrivate')` can read one. So this has
 * each object also inherit those of `keys` that it has.
 */
export function inheriting(value: unknown, keys: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((item) => inheriting(item, keys));
  if (Object.prototype.toString.call(value) !== '[object Object]' || hasToJson(value)) return value;
  const fields = Object.entries(value as object).map(([key, field]) => [key, inheriting(field, keys)] as const);
  const inherited = fields
    .filter(([key]) => keys.includes(key))
    .map(([key, field]) => [key, { value: field, writable: true }]);
  const prototype = Object.create(Object.getPrototypeOf(value), Object.fromEntries(inherited));
  return Object.setPrototypeOf(Object.fromEntries(fields), prototype);
}
