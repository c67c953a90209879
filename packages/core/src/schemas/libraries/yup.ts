import type { InputOrOutput } from '../json-schema.js';
import {
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  ANY_TYPE,
  arrayOf,
  fieldShapes,
  objectOf,
  type Shape,
  scalarOf,
  UNREADABLE,
  withoutConversion,
} from '../shape.js';
import { type Library, libraryReader } from './library.js';

/** The fields of a Yup schema. A field of an object may also be a `ref()`, which has no `type`. */
interface YupNode {
  readonly type?: string;
  readonly fields?: Record<string, YupNode>;
  readonly innerType?: YupNode;
  readonly spec?: { readonly types?: YupNode[]; readonly strict?: boolean };
  readonly transforms?: readonly unknown[];
  readonly conditions?: readonly unknown[];
  readonly _sortErrors?: unknown;
  readonly _typeCheck?: unknown;
  readonly constructor: new () => YupNode;
  /** Applies `lazy` and `when`, and returns the schema that they choose. */
  resolve(options: { value: unknown; parent: unknown }): YupNode;
  cast(value: unknown, options: { assert: false }): unknown;
}

const QUOTED_VALUE = /(?:, but the final value was|\. The validated value was|(?<=got \d+) for value): `.*/s;
const SCALARS = ['string', 'number', 'boolean', 'date'];

export const YUP: Library = {
  shapeOf: (schema, side) => ('__isYupSchema__' in schema ? shapeOfYup(schema as object as YupNode, side) : undefined),
  // Without `strict()`, Yup itself puts an empty object in the place of `undefined`.
  isOptionalByDefault(schema) {
    const { type, spec } = schema as object as YupNode;
    return type === 'object' && spec?.strict === true && !('default' in spec);
  },
  messageWithoutValue: ({ message }) => message.replace(QUOTED_VALUE, ''),
};

const shapeOfYup = libraryReader<YupNode>((node, side, shapeOf) => {
  const accepted = acceptedBy(node, side, shapeOf);
  if (side === 'output' || !node.spec?.strict) return accepted;
  return withoutConversion(typeof accepted === 'function' ? accepted : () => accepted);
});

function acceptedBy(
  node: YupNode,
  side: InputOrOutput,
  shapeOf: (inner: YupNode) => Shape,
): readonly AcceptedType[] | Shape {
  const { type = '', fields = {}, innerType, spec, transforms = [], conditions = [] } = node;
  if (type === 'lazy' || conditions.length > 0)
    return (value, parent) => shapeOf(node.resolve({ value, parent }))(value, parent);
  // Yup runs a schema's transforms before anything else, so they may accept any value.
  const isTransformed = side === 'input' && transforms.length > 0;

  if (type === 'array' || type === 'tuple') {
    const item = innerType ? shapeOf(innerType) : ANY_SHAPE;
    const list = type === 'array' ? arrayOf(item) : arrayOf(null, spec?.types?.map(shapeOf));
    return isTransformed ? (value) => (makesArray(node, value) ? [...ANY_TYPE, ...list] : list) : list;
  }
  if (type === 'object') {
    // `object()` is open and `object({})` is not. Only a shape, even an empty one, replaces `_sortErrors`.
    const isBare = Object.keys(fields).length === 0 && node._sortErrors === new node.constructor()._sortErrors;
    // A condition or a `ref()` may read a key that the shape does not name.
    const object: readonly AcceptedType[] = isBare
      ? [ANY_OBJECT]
      : objectOf(fieldShapes(fields, shapeOf), null, { readsUnknownKeys: true });
    return isTransformed ? [...ANY_TYPE, ...object] : object;
  }
  if (type === 'mixed') return node._typeCheck === new node.constructor()._typeCheck ? ANY_TYPE : UNREADABLE;
  return SCALARS.includes(type) ? scalarOf(type, true) : UNREADABLE;
}

/** Whether an array's transforms make an array of a value that is none, as `json()` does and `compact()` does not. */
function makesArray(node: YupNode, value: unknown): boolean {
  if (value === undefined || Array.isArray(value)) return false;
  try {
    return Array.isArray(node.cast(value, { assert: false }));
  } catch {
    return false;
  }
}
