// Reads which types a Zod schema accepts and returns.

import { allOf } from '../merge-shapes.js';
import {
  ANY_SHAPE,
  ANY_TYPE,
  acceptsKind,
  anyOf,
  arrayOf,
  FILE,
  fieldShapes,
  NOTHING,
  objectOf,
  oneOf,
  scalarOf,
  UNREADABLE,
  wrapped,
} from '../shape.js';
import { instanceOf, libraryReader } from './library.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

const SCALARS = ['string', 'number', 'boolean', 'date', 'bigint', 'symbol', 'nan'];

export const shapeOfZod = libraryReader<ZodNode>((node, side, shapeOf) => {
  const { type, inner, outputOrRest, fields, members, values, def } = describeNode(node);
  const own = inner ? shapeOf(inner) : ANY_SHAPE;
  const isStrict = outputOrRest !== undefined && describeNode(outputOrRest).type === 'never';
  const rest = outputOrRest && !isStrict ? shapeOf(outputOrRest) : null;
  switch (type) {
    case 'object':
      // In Zod 3 every object has `never` as its catchall, and `unknownKeys` says what becomes of other keys.
      return objectOf(fieldShapes(fields, shapeOf), rest ?? (def.unknownKeys === 'passthrough' ? ANY_SHAPE : null));
    case 'record':
      return objectOf([], rest && def.mode === 'loose' ? anyOf([ANY_SHAPE, rest]) : rest);
    case 'array':
      return arrayOf(own);
    case 'tuple':
      return arrayOf(rest, members.map(shapeOf));
    case 'set':
    case 'map':
      return [{ kind: type, item: rest ?? ANY_SHAPE }];
    case 'union':
      return anyOf(members.map(shapeOf))();
    case 'intersection':
      return allOf(members.map(shapeOf))();
    case 'pipe':
      if (side === 'output' || isAnyValue(inner)) return rest?.() ?? NOTHING;
      // A function such as that of `z.preprocess()` accepts anything, and may parse a string itself. The types after it
      // are listed too, so that a query key such as `a[b]` is still nested if they include an object.
      return acceptsKind(own(), 'any') ? [...ANY_TYPE, ...(rest?.() ?? [])] : own();
    case 'preprocess':
      return side === 'output' ? own() : [...ANY_TYPE, ...own()];
    case 'effects':
      if (def.effect?.type === 'transform') return side === 'output' ? ANY_TYPE : own();
      // Zod 3 builds `z.custom()` and `z.instanceof()` as a refinement of `z.any()`.
      return inner && describeNode(inner).type === 'any' ? UNREADABLE : own();
    case 'promise':
      return side === 'output' ? own() : UNREADABLE;
    case 'custom':
      return instanceOf(node._zod?.bag?.Class);
    case 'file':
      return FILE;
    case 'any':
    case 'unknown':
    case 'transform':
      return ANY_TYPE;
    case 'undefined':
    case 'void':
    case 'never':
      return NOTHING;
    case 'null':
      return oneOf([null]);
    case 'template_literal':
      return scalarOf('string');
    default:
      if (SCALARS.includes(type)) return scalarOf(type, def.coerce === true);
      return inner ? wrapped(own()) : values ? oneOf(values) : UNREADABLE;
  }
});

/** Whether a schema passes every value on unchanged. */
function isAnyValue(node: ZodNode | undefined): boolean {
  return node !== undefined && ['any', 'unknown'].includes(describeNode(node).type);
}
