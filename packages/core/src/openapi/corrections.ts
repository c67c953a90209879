// Corrects a converter's JSON Schema by the types that the schema is known to take or to return.

import type { JsonSchema } from '../schemas/json-schema.js';
import { dateSchema, NEEDS_TEXT } from '../schemas/libraries/library.js';
import { mergeLists, mergeObjects } from '../schemas/merge-shapes.js';
import { isPlainObject } from '../schemas/plain-object.js';
import {
  type AcceptedType,
  acceptsKind,
  anyOf,
  itemShapeOf,
  listsIn,
  mayAcceptAny,
  objectsIn,
  type Shape,
  shapeAtIndex,
  shapeAtKey,
} from '../schemas/shape.js';
import { isBlank } from './keywords.js';
import { allSchemasIn, membersOf, subschemasOf } from './subschemas.js';

/** The keywords that stay when nothing is known of a value. */
const KEPT_KEYWORDS = ['title', 'description', 'deprecated', '$defs'];

/** Joi's converter ignores `custom`, `cast` and `strip`, and Effect's writes a Map as a list of pairs. */
export function correctOutput(root: JsonSchema, shape: Shape): void {
  visitMembers(root, shape, (member, accepted) => {
    if (acceptsKind(accepted, 'any') && !isBlank(member)) clear(member);
    if (member.type === 'array' && acceptsKind(accepted, 'map') && !acceptsKind(accepted, 'list')) toRecord(member);
    const mayBeAbsent = (key: unknown): boolean =>
      acceptsKind(shapeOfSubschema(accepted, 'properties', String(key))?.() ?? [], 'nothing');
    if (Array.isArray(member.required)) member.required = member.required.filter((key) => !mayBeAbsent(key));
  });
}

/** Most converters say nothing of a `bigint`. Effect's lists one as a string, and a `Date` too. */
export function correctInput(root: JsonSchema, shape: Shape): void {
  visitMembers(root, shape, (member, accepted) => {
    const values = accepted.flatMap((type) => (type.kind === 'value' && !type.convertsText ? type.type : []));
    if (mayAcceptAny(accepted) || values.includes('string') || NEEDS_TEXT in member) return;
    if (values.includes('bigint') && isBlank(member))
      Object.assign(member, { type: 'integer', [NEEDS_TEXT]: 'bigint' });
    else if (member.type === 'string' && values.includes('bigint')) member[NEEDS_TEXT] = 'bigint';
    else if (member.type === 'string' && values.includes('date')) Object.assign(member, dateSchema(true));
  });
}

/** The parts at which the schema takes any value, as `z.unknown()` does. */
export function partsForAnyValue(root: JsonSchema, shape: Shape): Set<JsonSchema> {
  const parts = new Set<JsonSchema>();
  visitMembers(root, shape, (member, accepted) => acceptsKind(accepted, 'any') && parts.add(member));
  return parts;
}

/** Joi's converter puts the `null` of `valid('a').allow(null)` in `type`, but not in `enum`. */
export function addNullToEnums(root: JsonSchema): void {
  for (const { type, enum: values } of allSchemasIn(root))
    if (Array.isArray(values) && [type].flat().includes('null') && !values.includes(null)) values.push(null);
}

/** Calls `change` for each part of `root`, with the types that the schema has there. */
function visitMembers(
  root: JsonSchema,
  shape: Shape,
  change: (member: JsonSchema, accepted: readonly AcceptedType[]) => void,
): void {
  const seen = new Set<JsonSchema>();
  const visit = (schema: JsonSchema, accepted: readonly AcceptedType[]): void => {
    // The part itself goes first, so that what it stops referring to is left alone.
    if (!seen.has(schema)) change(schema, accepted);
    for (const member of membersOf([schema], root).filter((one) => !seen.has(one))) {
      seen.add(member);
      if (member !== schema) change(member, accepted);
      for (const [inner, { keyword, key = '' }] of subschemasOf(member)) {
        const innerShape = shapeOfSubschema(accepted, keyword, key);
        if (innerShape) visit(inner, innerShape());
      }
    }
  };
  visit(root, shape());
}

/** The shape that corresponds to a subschema, such as the one under `properties` and a field's name. */
function shapeOfSubschema(accepted: readonly AcceptedType[], keyword: string, key: string): Shape | null {
  const lists = listsIn(accepted);
  const object = mergeObjects(objectsIn(accepted));
  const item = (kind: 'set' | 'map'): Shape | undefined =>
    accepted.flatMap((type) => (type.kind === kind ? type.item : []))[0];
  switch (keyword) {
    case 'properties':
      return shapeAtKey(object, key);
    case 'additionalProperties':
    case 'patternProperties':
      return item('map') ?? anyOf(object.others.map(({ shape }) => shape));
    case 'prefixItems':
      return lists.length > 0 ? shapeAtIndex(mergeLists(lists), Number(key), Infinity) : null;
    case 'items':
      return item('set') ?? itemShapeOf(accepted);
    default:
      return null;
  }
}

function toRecord(pairs: JsonSchema): void {
  const value = isPlainObject(pairs.items) && Array.isArray(pairs.items.prefixItems) && pairs.items.prefixItems[1];
  clear(pairs);
  Object.assign(pairs, { type: 'object', additionalProperties: value || {} });
}

function clear(schema: JsonSchema): void {
  for (const keyword of Object.keys(schema)) if (!KEPT_KEYWORDS.includes(keyword)) delete schema[keyword];
}
