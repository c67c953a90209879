// Reads which types an ArkType schema accepts and returns, from the tree of nodes that ArkType 2 and 3 both keep.

import { memoize } from '../../matcher/cache.js';
import type { InputOrOutput } from '../json-schema.js';
import {
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  ANY_TYPE,
  acceptsKind,
  arrayOf,
  NOTHING,
  objectOf,
  oneOf,
  type Shape,
  scalarOf,
  UNREADABLE,
} from '../shape.js';
import { classNameOf, instanceOf, libraryReader } from './library.js';

export interface ArkNode {
  readonly kind: string;
  readonly children: readonly ArkNode[];
  readonly resolution?: ArkNode;
  readonly inner: {
    readonly branches?: readonly ArkNode[];
    /** ArkType 2 has a pipe's input in `in`, and ArkType 3 as the first of `morphs`. */
    readonly in?: ArkNode;
    readonly morphs?: readonly (ArkNode | (() => unknown))[];
    readonly unit?: unknown;
    /** A `domain` or a `proto` node has the name or the class here. An intersection has such a node. */
    readonly domain?: string | ArkNode;
    readonly proto?: unknown;
    readonly structure?: { readonly inner: Structure };
  };
  allows(value: unknown): boolean;
}

interface Structure {
  readonly required?: readonly Property[];
  readonly optional?: readonly Property[];
  readonly index?: readonly { readonly signature: ArkNode; readonly value: ArkNode }[];
  readonly undeclared?: 'ignore' | 'delete' | 'reject';
  readonly sequence?: {
    readonly children: readonly ArkNode[];
    readonly prefix?: readonly ArkNode[];
    readonly defaultables?: readonly (readonly [ArkNode, unknown])[];
    readonly optionals?: readonly ArkNode[];
    readonly variadic?: ArkNode;
    readonly postfix?: readonly ArkNode[];
  };
}

interface Property {
  readonly key: PropertyKey;
  readonly value: ArkNode;
  readonly inner: object;
}

type ShapeOf = (node: ArkNode) => Shape;

export const shapeOfArkType = libraryReader<ArkNode>((node, side, shapeOf) => {
  const { branches = [], unit } = node.inner;
  switch (node.kind) {
    case 'alias':
      return node.resolution ? shapeOf(node.resolution)() : UNREADABLE;
    case 'union':
      return branches.length > 0 ? branches.flatMap((branch) => shapeOf(branch)()) : NOTHING;
    case 'morph':
      return acceptedByPipe(node, side, shapeOf);
    case 'unit':
      return unit === undefined ? NOTHING : oneOf([unit]);
    case 'domain':
    case 'proto':
    case 'intersection':
      // `allows` tests an input, which a transform may have changed. That input had its unknown keys removed.
      return acceptedByIntersection(node, side, shapeOf).map((type) =>
        type.kind === 'value' || (side === 'output' && hasTransform(node))
          ? type
          : { ...type, accepts: (value: unknown) => node.allows(value) },
      );
    default:
      return UNREADABLE;
  }
});

function stepsOf({ inner }: ArkNode): (ArkNode | null)[] {
  const steps = [...(inner.in ? [inner.in] : []), ...(inner.morphs ?? [])];
  return steps.map((step) => ('inner' in step ? step : null));
}

function acceptedByPipe(node: ArkNode, side: InputOrOutput, shapeOf: ShapeOf): readonly AcceptedType[] {
  const steps = stepsOf(node);
  const end = side === 'input' ? steps[0] : steps.at(-1);
  const accepted = end ? shapeOf(end)() : ANY_TYPE;
  // After a function that accepts anything, list the next type too, so that a query key such as `a[b]` is nested.
  const next = side === 'input' && acceptsKind(accepted, 'any') ? steps.slice(1).find(Boolean) : null;
  return next ? [...ANY_TYPE, ...shapeOf(next)()] : accepted;
}

function acceptedByIntersection(node: ArkNode, side: InputOrOutput, shapeOf: ShapeOf): readonly AcceptedType[] {
  const { inner } = node;
  const basis = node.kind === 'intersection' ? ((inner.domain ?? inner.proto) as ArkNode | undefined) : node;
  if (!basis) return ANY_TYPE;
  const { domain, proto } = basis.inner;
  const { required = [], optional = [], index = [], undeclared, sequence } = inner.structure?.inner ?? {};

  if (classNameOf(proto) === 'Array') {
    const { prefix = [], defaultables = [], optionals = [], variadic, postfix = [] } = sequence ?? {};
    const first = [...prefix, ...defaultables.map(([item]) => item), ...optionals];
    const rest = variadic ? shapeOf(variadic) : sequence ? null : ANY_SHAPE;
    return arrayOf(rest, first.map(shapeOf), postfix.map(shapeOf));
  }
  if (typeof domain === 'string' && domain !== 'object') return scalarOf(domain);

  const properties = [...required, ...optional].filter(({ key }) => typeof key !== 'symbol');
  const hasKeys = properties.length + index.length > 0 || undeclared === 'delete' || undeclared === 'reject';
  // A type such as `instanceOf(User).and({ name })` has to be given the instance, and names the fields of its output.
  const instance = proto ? instanceOf(proto) : null;
  if (instance && (side === 'input' || !hasKeys || instance[0]?.kind !== 'unreadable')) return instance;
  if (!hasKeys) return [ANY_OBJECT, ...arrayOf(ANY_SHAPE)];
  const fields = properties.map(({ key, value }) => [String(key), shapeOf(value)] as const);
  return objectOf(fields, null, {
    others: index.map(({ signature, value }) => ({ shape: shapeOf(value), matches: (key) => signature.allows(key) })),
  });
}

export const hasTransform = memoize((root: ArkNode): boolean => {
  const nodes = new Set([root]);
  for (const { resolution, children } of nodes)
    for (const node of resolution ? [resolution] : children) nodes.add(node);
  return [...nodes].some(({ kind }) => kind === 'morph');
});
