import { type AcceptedType, ANY_TYPE, arrayOf, objectOf, shapeReader, VALUE } from '../shape.js';
import type { Library } from './library.js';

interface Node {
  readonly type: string;
  readonly fields?: Record<string, Node>;
  readonly innerType?: Node;
  readonly transforms?: readonly unknown[];
}

const QUOTED_VALUE = /(?:, but the final value was|\. The validated value was|(?<=got \d+) for value): `.*/s;

export const YUP: Library = {
  keepsUnknownKeys: true,
  shapeOf: (schema) => ('__isYupSchema__' in schema ? shapeOf(schema as object as Node) : undefined),
  messageWithoutValue: ({ message }) => message.replace(QUOTED_VALUE, ''),
};

const shapeOf = shapeReader(({ type, fields, innerType, transforms = [] }: Node): readonly AcceptedType[] => {
  if (fields) return objectOf(shapeOf, fields);
  if (type !== 'array' && type !== 'tuple') return type === 'mixed' || type === 'lazy' ? ANY_TYPE : VALUE;
  // An array schema with a transform may parse a string itself, so the string must not be wrapped in an array.
  return [...(transforms.length > 0 ? ANY_TYPE : []), ...arrayOf(innerType ? shapeOf(innerType) : () => ANY_TYPE)];
});
