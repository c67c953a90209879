import { type JsonSchema, resolveRef } from './json-schema.js';
import { NEEDS_TEXT } from './libraries/library.js';
import { allOf } from './merge-shapes.js';
import { fieldsOf, isObject } from './plain-object.js';
import {
  type AcceptedObject,
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  ANY_TYPE,
  anyOf,
  arrayOf,
  FILE,
  fieldShapes,
  NOTHING,
  objectOf,
  oneOf,
  type Shape,
  scalarOf,
  shapeReader,
  UNREADABLE,
  UNREADABLE_SHAPE,
} from './shape.js';

/** Reads the accepted types from a JSON Schema, for a library whose schemas truecast does not read directly. */
export function shapeOfJson(root: JsonSchema): Shape {
  const shapeOf = (part: unknown): Shape => {
    const resolved = resolveRef(part, root);
    const isDangling = '$ref' in resolved || ('$ref' in fieldsOf(part) && Object.keys(resolved).length === 0);
    return isDangling ? UNREADABLE_SHAPE : shapeOfResolved(resolved);
  };
  const shapesOf = (parts: unknown): Shape[] => [parts ?? []].flat().map(shapeOf);

  const objectFor = (part: JsonSchema): readonly AcceptedObject[] => {
    const { additionalProperties: additional, patternProperties, required = [] } = part;
    if (!part.properties && !patternProperties && additional === undefined) return [ANY_OBJECT];
    const properties = fieldsOf(part.properties);
    const patterns = fieldShapes(fieldsOf(patternProperties), shapeOf).map(([source, shape]) => {
      const pattern = new RegExp(source, 'u');
      return { shape, matches: (key: string) => pattern.test(key) };
    });
    const isAllowed = (key: string): boolean =>
      additional !== false || Object.hasOwn(properties, key) || patterns.some(({ matches }) => matches(key));
    return objectOf(fieldShapes(properties, shapeOf), null, {
      others: [...patterns, ...(additional ? [{ shape: shapeOf(additional) }] : [])],
      accepts: (value) =>
        isObject(value) && [required].flat().every((name) => `${name}` in value) && Object.keys(value).every(isAllowed),
    });
  };

  const acceptedForType = (type: unknown, part: JsonSchema): readonly AcceptedType[] => {
    if (type === 'null') return oneOf([null]);
    if (type === 'object') return objectFor(part);
    if (type === 'array') {
      const rest = part.items === false ? null : part.items ? shapeOf(part.items) : ANY_SHAPE;
      return arrayOf(rest, shapesOf(part.prefixItems));
    }
    if (part.format === 'binary') return part.contentEncoding === 'binary' ? FILE : UNREADABLE;
    return scalarOf(NEEDS_TEXT in part ? 'date' : type === 'integer' ? 'number' : String(type));
  };

  const shapeOfResolved = shapeReader<JsonSchema>((part) => {
    const { type = part.properties && 'object', not } = part;
    if ('const' in part || Array.isArray(part.enum)) return oneOf((part.enum as unknown[]) ?? [part.const]);
    if (not && Object.keys(not).length === 0) return NOTHING;
    const choices = shapesOf(part.anyOf ?? part.oneOf);
    const others = [...(choices.length > 0 ? [anyOf(choices)] : []), ...shapesOf(part.allOf)];
    // Beside `anyOf`, a bare `type: 'object'` only repeats what the members say, and does not make the object open.
    const own = [type ?? []].flat().flatMap((one) => acceptedForType(one, part));
    const isRepeated = others.length > 0 && own.includes(ANY_OBJECT);
    const sides = type && !isRepeated ? [() => own, ...others] : others;
    return sides.length > 0 ? allOf(sides)() : ANY_TYPE;
  });
  return shapeOf(root);
}
