import { type JsonSchema, resolveRef } from './json-schema.js';
import {
  type AcceptedType,
  ANY_TYPE,
  allOf,
  arrayOf,
  FILE,
  NOTHING,
  objectOf,
  oneOf,
  type Shape,
  shapeReader,
  VALUE,
} from './shape.js';

/**
 * Reads the accepted types from a JSON Schema, or from its part `start`. This is the fallback for libraries whose
 * schemas truecast does not read directly, such as ArkType.
 */
export function shapeOfJson(root: JsonSchema, start: JsonSchema = root): Shape {
  const shapeOf = (part: unknown): Shape => shapeOfResolved(resolveRef(part, root));
  const shapesOf = (parts: unknown): Shape[] => [parts ?? []].flat().map(shapeOf);

  const acceptedForType = (type: unknown, part: JsonSchema): readonly AcceptedType[] => {
    if (type === 'null') return oneOf([null]);
    if (type === 'array') return arrayOf(...shapesOf(part.prefixItems), ...shapesOf((part.items ?? {}) || []));
    if (type !== 'object') return part.contentEncoding === 'binary' ? FILE : VALUE;
    const rest = part.additionalProperties || Object.values(Object(part.patternProperties))[0];
    return objectOf(shapeOf, Object(part.properties), rest);
  };

  const shapeOfResolved = shapeReader<JsonSchema>((part) => {
    const { type = part.properties && 'object', anyOf, not } = part;
    if ('const' in part || Array.isArray(part.enum)) return oneOf((part.enum as unknown[]) ?? [part.const]);
    if (not && Object.keys(not).length === 0) return NOTHING;
    const own = (): readonly AcceptedType[] =>
      type ? [type].flat().flatMap((one) => acceptedForType(one, part)) : ANY_TYPE;
    const choices = shapesOf(anyOf ?? part.oneOf);
    const chosen = (): readonly AcceptedType[] => (choices.length > 0 ? choices.flatMap((shape) => shape()) : ANY_TYPE);
    return allOf([own, chosen, ...shapesOf(part.allOf)]);
  });
  return shapeOf(start);
}
