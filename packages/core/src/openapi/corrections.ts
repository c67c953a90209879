// Some converters do not describe what `reply()` sends. Joi's ignores `custom`, `cast` and `strip`, and Effect's
// writes a Map as a list of pairs. This corrects their JSON Schema by the types that the schema is known to return.

import type { JsonSchema } from '../schemas/json-schema.js';
import { mergeLists, mergeObjects } from '../schemas/merge-shapes.js';
import { isPlainObject } from '../schemas/plain-object.js';
import {
  type AcceptedType,
  acceptsKind,
  anyOf,
  itemShapeOf,
  listsIn,
  objectsIn,
  type Shape,
  shapeAtIndex,
  shapeAtKey,
} from '../schemas/shape.js';
import { isBlank } from './keywords.js';
import { membersOf, subschemasOf } from './subschemas.js';

/** The keywords that stay when nothing is known of a value. */
const KEPT_KEYWORDS = ['title', 'description', 'deprecated', '$defs'];

/** Changes `root` in place. */
export function correctOutput(root: JsonSchema, shape: Shape): void {
  const seen = new Set<JsonSchema>();
  const visit = (schema: JsonSchema, accepted: readonly AcceptedType[]): void => {
    if (acceptsKind(accepted, 'any') && !isBlank(schema)) clear(schema);
    for (const member of membersOf([schema], root).filter((one) => !seen.has(one))) {
      seen.add(member);
      if (member.type === 'array' && acceptsKind(accepted, 'map') && !acceptsKind(accepted, 'list')) toRecord(member);
      const mayBeAbsent = (key: unknown): boolean =>
        acceptsKind(shapeInside(accepted, 'properties', String(key))?.() ?? [], 'nothing');
      if (Array.isArray(member.required)) member.required = member.required.filter((key) => !mayBeAbsent(key));
      for (const [inner, { keyword, key = '' }] of subschemasOf(member)) {
        const innerShape = shapeInside(accepted, keyword, key);
        if (innerShape) visit(inner, innerShape());
      }
    }
  };
  visit(root, shape());
}

/** The shape that corresponds to a subschema, such as the one under `properties` and a field's name. */
function shapeInside(accepted: readonly AcceptedType[], keyword: string, key: string): Shape | null {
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
  const value: unknown = isPlainObject(pairs.items) && Object(pairs.items.prefixItems)[1];
  clear(pairs);
  Object.assign(pairs, { type: 'object', additionalProperties: value || {} });
}

function clear(schema: JsonSchema): void {
  for (const keyword of Object.keys(schema)) if (!KEPT_KEYWORDS.includes(keyword)) delete schema[keyword];
}
