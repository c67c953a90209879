// Reads which types a Valibot schema accepts and returns.

import type { InputOrOutput } from '../json-schema.js';
import { isThenable, markHandled } from '../maybe-promise.js';
import { allOf } from '../merge-shapes.js';
import {
  type AcceptedType,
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
  UNREADABLE,
  UNREADABLE_SHAPE,
  VARIES,
  wrapped,
} from '../shape.js';
import { instanceOf, libraryReader, type SchemaResult } from './library.js';

/** The fields of a Valibot schema or action. */
export interface ValibotNode {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly ValibotNode[];
  readonly wrapped?: ValibotNode;
  readonly entries?: Record<string, ValibotNode>;
  readonly item?: ValibotNode;
  readonly items?: ValibotNode[];
  readonly rest?: ValibotNode;
  readonly value?: ValibotNode;
  readonly options?: unknown[];
  readonly literal?: unknown;
  readonly class?: unknown;
  readonly requirement?: unknown;
  readonly default?: unknown;
  readonly async?: boolean;
  readonly '~standard': { validate(value: unknown): SchemaResult };
  getter?(input: unknown): ValibotNode;
}

type ShapeOf = (node: ValibotNode) => Shape;

const SCALARS = ['string', 'number', 'boolean', 'date', 'bigint', 'symbol', 'nan'];
const KEEPS_TYPE =
  /^(?:trim|normalize|to_\w+_case|to_m(?:in|ax)_value|(?:filter|sort)_items|brand|flavor|readonly|guard)/;

/** Whether an action of a pipe may return another type than it is given, as `transform` may and `trim` does not. */
export function changesType({ kind, type }: ValibotNode): boolean {
  return kind === 'transformation' && !KEEPS_TYPE.test(type);
}

export const shapeOfValibot = libraryReader<ValibotNode>((node, side, shapeOf) => {
  const own = acceptedBy(node, side, shapeOf);
  const shape: Shape = (value, parent) => {
    const accepted = typeof own === 'function' ? own(value, parent) : own;
    return node.wrapped || 'fallback' in node ? wrapped(accepted) : accepted;
  };
  return dependsOnValue(node) ? shape : shape();
});

function dependsOnValue({ type, getter, wrapped, pipe = [], options = [] }: ValibotNode): boolean {
  if (getter) return getter.length > 0 || dependsOnValue(markHandled(getter(undefined)));
  const members = type === 'picklist' || type === 'enum' ? [] : (options as ValibotNode[]);
  return [wrapped ?? [], pipe, members].flat().some(dependsOnValue);
}

function acceptedBy(node: ValibotNode, side: InputOrOutput, shapeOf: ShapeOf): readonly AcceptedType[] | Shape {
  const { type, pipe, entries, item, items, value, options = [] } = node;
  if (pipe) return shapeOfPipe(pipe, side, shapeOf);
  if (node.wrapped) return shapeOf(node.wrapped);
  const rest = node.rest ? shapeOf(node.rest) : type.startsWith('loose_') ? ANY_SHAPE : null;
  if (entries) return objectOf(fieldShapes(entries, shapeOf), rest);
  if (item || items) return arrayOf(item ? shapeOf(item) : rest, items?.map(shapeOf));
  if (value)
    return type === 'set' || type === 'map' ? [{ kind: type, item: shapeOf(value) }] : objectOf([], shapeOf(value));
  switch (type) {
    case 'union':
    case 'variant':
      return anyOf((options as ValibotNode[]).map(shapeOf));
    case 'intersect':
      return allOf((options as ValibotNode[]).map(shapeOf));
    case 'lazy':
      return shapeOfLazy(node, side, shapeOf);
    case 'literal':
      return oneOf([node.literal]);
    case 'picklist':
    case 'enum':
      return oneOf(options);
    case 'null':
      return oneOf([null]);
    case 'file':
    case 'blob':
      return FILE;
    case 'undefined':
    case 'void':
    case 'never':
      return NOTHING;
    case 'any':
    case 'unknown':
      return ANY_TYPE;
    default:
      return SCALARS.includes(type) ? scalarOf(type) : instanceOf(node.class);
  }
}

function shapeOfPipe(pipe: readonly ValibotNode[], side: InputOrOutput, shapeOf: ShapeOf): Shape {
  const steps = pipe.filter((step) => step.kind === 'schema' || changesType(step));
  const shapeOfStep = (step: ValibotNode | undefined): Shape => (step?.kind === 'schema' ? shapeOf(step) : ANY_SHAPE);
  if (side === 'output') return shapeOfStep(steps.at(-1));
  // `v.unknown()` passes any value on, so a later step says what is accepted. If that is a transformation, it accepts
  // anything, and the schema after it is listed too, so that a query key such as `a[b]` is still nested.
  const start = steps.findIndex(({ type, pipe }) => pipe || (type !== 'any' && type !== 'unknown'));
  if (steps[start]?.kind !== 'transformation') return shapeOfStep(steps[start]);
  return anyOf([() => ANY_TYPE, shapeOfStep(steps.slice(start).find(({ kind }) => kind === 'schema'))]);
}

function shapeOfLazy({ getter }: ValibotNode, side: InputOrOutput, shapeOf: ShapeOf): readonly AcceptedType[] | Shape {
  if (!getter || getter.constructor.name === 'AsyncFunction') return UNREADABLE;
  const shapeFor = (input: unknown): Shape => {
    const node = markHandled(getter(input));
    return isThenable(node) ? UNREADABLE_SHAPE : shapeOf(node);
  };
  if (getter.length === 0) return shapeFor(undefined);
  // The function chooses by the input, and might choose wrongly by the output, from which Valibot has removed the
  // unknown keys.
  return side === 'output' ? ANY_TYPE : (value, parent) => [...shapeFor(value)(value, parent), VARIES];
}
