// Support for Effect 3 and 4, whose schemas both have an `ast`, though its nodes have other names in each.

import type { Schema } from '../../api/schema.js';
import type { InputOrOutput } from '../json-schema.js';
import { andThen, type MaybePromise } from '../maybe-promise.js';
import {
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  ANY_TYPE,
  acceptsKind,
  anyOf,
  arrayOf,
  FILE,
  NOTHING,
  objectOf,
  oneOf,
  type Shape,
  scalarOf,
  UNREADABLE,
  wrapped,
} from '../shape.js';
import { instanceOf, type Library, libraryReader, type SchemaResult } from './library.js';

interface AstNode {
  readonly _tag: string;
  readonly annotations?: Annotations;
  /** Effect 3 has the two sides of a transformation in `from` and `to`. Effect 4 has the input last in `encoding`. */
  readonly from?: AstNode;
  readonly to?: AstNode;
  readonly encoding?: readonly { readonly to: AstNode }[];
  readonly propertySignatures?: readonly { readonly name: PropertyKey; readonly type: AstNode }[];
  readonly indexSignatures?: readonly { readonly type: AstNode }[];
  readonly elements?: readonly Element[];
  readonly rest?: readonly Element[];
  readonly types?: readonly AstNode[];
  readonly typeParameters?: readonly AstNode[];
  readonly literal?: unknown;
  readonly enums?: readonly (readonly [string, unknown])[];
  /** The function of `suspend()`, in Effect 3 and in Effect 4. */
  f?(): AstNode;
  thunk?(): AstNode;
}

interface Annotations {
  readonly [PARSE_OPTIONS]?: { readonly onExcessProperty?: string };
  readonly [DECODING_FALLBACK]?: unknown;
  readonly [TYPE_CONSTRUCTOR]?: { readonly _tag?: string };
  readonly [INSTANCE_OF]?: { readonly constructor?: unknown };
  readonly representation?: { readonly id?: string };
}

/** An item of a tuple, which Effect 3 wraps in an object. */
type Element = AstNode | { readonly type: AstNode };

const PARSE_OPTIONS = Symbol.for('effect/annotation/ParseOptions');
const DECODING_FALLBACK = Symbol.for('effect/annotation/DecodingFallback');
const SURROGATE = Symbol.for('effect/annotation/Surrogate');
const TYPE_CONSTRUCTOR = Symbol.for('effect/annotation/TypeConstructor');
const INSTANCE_OF = Symbol.for('effect/SchemaId/InstanceOf');

export const EFFECT: Library = {
  handlesUnknownKeys: true,
  readsOnlyNamedKeys: true,
  misdescribesOutput: true,
  shapeOf: (schema, side) => ('ast' in schema ? shapeOfAst(schema.ast as AstNode, side) : undefined),
  validate: (schema, value) => andThen(standardResult(schema, value), throwIfDefect),
  messageWithoutValue: ({ message }) => message.replace(/^(Expected .*?), (?:actual|got) .*/s, '$1'),
};

function standardResult(schema: Schema, value: unknown): MaybePromise<SchemaResult> {
  return schema['~standard']?.validate(value) as MaybePromise<SchemaResult>;
}

/** When a check throws, Effect returns one issue with the error's text and stack. No other issue lacks a `path`. */
function throwIfDefect(result: SchemaResult): SchemaResult {
  const [issue] = result.issues ?? [];
  if (issue && !issue.path) throw new Error(issue.message);
  return result;
}

const shapeOfAst = libraryReader<AstNode>((node, side, shapeOf) => {
  const accepted = acceptedBy(node, side, shapeOf);
  const mayFallBack = side === 'input' && (node.encoding || node.annotations?.[DECODING_FALLBACK]);
  return mayFallBack ? wrapped(accepted) : accepted;
});

function acceptedBy(node: AstNode, side: InputOrOutput, shapeOf: (node: AstNode) => Shape): readonly AcceptedType[] {
  const input = node.encoding?.at(-1)?.to ?? node.from;
  if (input && side === 'input') {
    const accepted = shapeOf(input)();
    // After a function that accepts anything, list the next type too, so that a query key such as `a[b]` is nested.
    if (!acceptsKind(accepted, 'any') || node._tag === 'Refinement') return accepted;
    return [...ANY_TYPE, ...shapeOf(node.to ?? { ...node, encoding: [] })()];
  }
  const inner = node.to ?? node.from ?? node.f?.() ?? node.thunk?.();
  if (inner) return shapeOf(inner)();

  const name = node._tag.replace(/Keyword$/, '');
  switch (name) {
    case 'TypeLiteral':
    case 'Objects':
      return acceptedByStruct(node, shapeOf);
    case 'TupleType':
    case 'Arrays': {
      const shapeOfElement = (element: Element): Shape => shapeOf('type' in element ? element.type : element);
      const [rest = null, ...last] = node.rest?.map(shapeOfElement) ?? [];
      return arrayOf(rest, node.elements?.map(shapeOfElement), last);
    }
    case 'Union':
      return anyOf(node.types?.map(shapeOf) ?? [])();
    case 'Declaration':
      return acceptedByDeclaration(node, side === 'output', shapeOf);
    case 'Literal':
      return oneOf([node.literal]);
    case 'Null':
      return oneOf([null]);
    case 'Enum':
    case 'Enums':
      return oneOf(node.enums?.map(([, value]) => value) ?? []);
    case 'Any':
    case 'Unknown':
      return ANY_TYPE;
    case 'Object':
      return [ANY_OBJECT, ...arrayOf(ANY_SHAPE)];
    case 'Undefined':
    case 'Void':
    case 'Never':
      return NOTHING;
    default:
      return scalarOf(name === 'TemplateLiteral' ? 'string' : name.toLowerCase());
  }
}

function acceptedByStruct(node: AstNode, shapeOf: (node: AstNode) => Shape): readonly AcceptedType[] {
  const { propertySignatures = [], indexSignatures = [], annotations } = node;
  const fields = propertySignatures.flatMap(({ name, type }) =>
    typeof name === 'symbol' ? [] : [[String(name), shapeOf(type)] as const],
  );
  const { onExcessProperty } = annotations?.[PARSE_OPTIONS] ?? {};
  // Effect itself leaves out the keys that fit no index signature.
  const others = [
    ...indexSignatures.map(({ type }) => shapeOf(type)),
    ...(onExcessProperty === 'preserve' ? [ANY_SHAPE] : []),
  ];
  return objectOf(fields, others.length > 0 ? anyOf(others) : null);
}

/** A declaration is a type that Effect checks with a function, such as a Date, a Set or an instance of a class. */
function acceptedByDeclaration(
  { annotations = {}, typeParameters = [] }: AstNode,
  isOutput: boolean,
  shapeOf: (node: AstNode) => Shape,
): readonly AcceptedType[] {
  const name = String(annotations[TYPE_CONSTRUCTOR]?._tag ?? annotations.representation?.id);
  const last = typeParameters.at(-1);
  if (last && /\b(?:Readonly)?Set$/.test(name)) return [{ kind: 'set', item: shapeOf(last) }];
  if (last && /\b(?:Readonly)?Map$/.test(name)) return [{ kind: 'map', item: shapeOf(last) }];
  if (/\b(?:Mutable)?Json$/.test(name)) return ANY_TYPE;
  if (/\bDate$/.test(name)) return scalarOf('date');
  if (/\bFile$/.test(name)) return FILE;
  // The only type parameter of a `Schema.Class` is the struct of its fields.
  if (last && isOutput && (SURROGATE in annotations || '~constructor' in annotations)) return shapeOf(last)();
  return INSTANCE_OF in annotations ? instanceOf(annotations[INSTANCE_OF]?.constructor) : UNREADABLE;
}
