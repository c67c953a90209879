import type { Schema } from '../../api/schema.js';
import { memoize } from '../../matcher/cache.js';
import type { InputOrOutput } from '../json-schema.js';
import { isObject } from '../plain-object.js';
import {
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  ANY_TYPE,
  arrayOf,
  convertedScalarOf,
  fieldShapes,
  objectOf,
  type Shape,
  scalarOf,
  UNREADABLE,
  UNREADABLE_SHAPE,
  VARIES,
  withoutConversion,
} from '../shape.js';
import { type Library, libraryReader } from './library.js';

/** The fields of a Yup schema. A field of an object may also be a `ref()`, which has no `type`. */
interface YupNode {
  readonly type?: string;
  readonly fields?: Record<string, YupNode>;
  readonly innerType?: YupNode;
  readonly spec?: { readonly types?: YupNode[]; readonly strict?: boolean; readonly strip?: boolean };
  readonly transforms?: readonly unknown[];
  readonly conditions?: readonly unknown[];
  readonly _sortErrors?: unknown;
  readonly _typeCheck?: unknown;
  readonly constructor: new () => YupNode;
  /** Applies `lazy` and `when`, and returns the schema that they choose. */
  resolve(options: { value: unknown; parent: unknown }): YupNode;
  cast(value: unknown, options: { assert: false }): unknown;
}

const QUOTED_VALUE = /(?:, but the final value was|\. The validated value was| for value(?<=got \d+ for value)): `.*/s;
const SCALARS = ['string', 'number', 'boolean', 'date'];

export const YUP: Library = {
  shapeOf: (schema, side) => (isYup(schema) ? shapeOfYup(schema, side) : undefined),
  shapeOfOutput: (schema, value) =>
    isYup(schema) ? shapeChosen(schema.resolve({ value, parent: undefined }), value) : undefined,
  // Without `strict()`, Yup itself puts an empty object in the place of `undefined`.
  isOptionalByDefault(schema) {
    return isYup(schema) && schema.type === 'object' && schema.spec?.strict === true && !('default' in schema.spec);
  },
  messageWithoutValue: ({ message }) => message.replace(QUOTED_VALUE, ''),
};

function isYup(schema: Schema): schema is Schema & YupNode {
  return '__isYupSchema__' in schema;
}

/** The shape of the output for one input. This resolves each `lazy` and `when` as Yup did when it cast that input. */
function shapeChosen(node: YupNode, input: unknown): Shape {
  if (!varies(node)) return shapeOfYup(node, 'output');
  return (output, parent) => {
    const { fields = {}, innerType, spec, transforms } = node;
    const isDescribed = isObject(output) && (namesFields(node) || innerType || spec?.types);
    if (!isDescribed) return shapeOfYup(node, 'output')(output, parent);
    // After a transform, nothing says which part of the input a part of the output came from.
    const given = isObject(input) && !transforms?.length ? input : output;
    const resolve = (inner: YupNode, key: string | number): YupNode =>
      inner.resolve({ value: given[key], parent: output });
    if (Array.isArray(output)) {
      const items = Array.from(output, (_, at) => innerType ?? spec?.types?.[at]);
      return arrayOf(
        null,
        items.map((item, at) => (item ? shapeChosen(resolve(item, at), given[at]) : UNREADABLE_SHAPE)),
      );
    }
    const chosen = Object.entries(fields).map(([key, field]) => [key, resolve(field, key)] as const);
    // In strict mode Yup casts nothing, and so leaves in a field that has `strip()`.
    return objectOf(
      chosen.filter(([, field]) => !field.spec?.strip).map(([key, field]) => [key, shapeChosen(field, given[key])]),
    );
  };
}

/** Whether a schema has a `lazy` or a `when`, at any depth. */
const varies = memoize(({ type, conditions, fields = {}, innerType, spec }: YupNode): boolean => {
  const parts = [innerType ?? [], spec?.types ?? [], Object.values(fields)].flat();
  return type === 'lazy' || Boolean(conditions?.length) || parts.some(varies);
});

/** `object()` is open and `object({})` is not. Only a shape, even an empty one, replaces `_sortErrors`. */
function namesFields(node: YupNode): boolean {
  if (node.type !== 'object') return false;
  return Object.keys(node.fields ?? {}).length > 0 || node._sortErrors !== new node.constructor()._sortErrors;
}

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
    return (value, parent) => [...shapeOf(node.resolve({ value, parent }))(value, parent), VARIES];
  // Yup runs a schema's transforms before anything else, so they may accept any value.
  const isTransformed = side === 'input' && transforms.length > 0;

  if (type === 'array' || type === 'tuple') {
    const item = innerType ? shapeOf(innerType) : ANY_SHAPE;
    const list = type === 'array' ? arrayOf(item) : arrayOf(null, spec?.types?.map(shapeOf));
    return isTransformed ? (value) => (makesArray(node, value) ? [...ANY_TYPE, ...list] : list) : list;
  }
  if (type === 'object') {
    const isNamed = ([key]: [string, Shape]): boolean => side === 'input' || !fields[key]?.spec?.strip;
    const object = namesFields(node) ? objectOf(fieldShapes(fields, shapeOf).filter(isNamed)) : [ANY_OBJECT];
    return isTransformed ? [...ANY_TYPE, ...object] : object;
  }
  if (type === 'mixed') return node._typeCheck === new node.constructor()._typeCheck ? ANY_TYPE : UNREADABLE;
  if (!SCALARS.includes(type)) return UNREADABLE;
  // The first transform is Yup's own.
  return transforms.length > 1 ? scalarOf(type, true) : convertedScalarOf(type);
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
