// Reads which types a Joi schema accepts and returns, from the fields that Joi offers to its extensions.

import { getOrInsert } from '../../matcher/cache.js';
import type { InputOrOutput } from '../json-schema.js';
import { allOf } from '../merge-shapes.js';
import { isObject } from '../plain-object.js';
import {
  type AcceptedType,
  ANY_OBJECT,
  ANY_SHAPE,
  ANY_TYPE,
  anyOf,
  arrayOf,
  convertedScalarOf,
  NOTHING,
  objectOf,
  oneOf,
  type Shape,
  scalarOf,
  shapeReader,
  UNREADABLE,
  withoutConversion,
} from '../shape.js';
import { instanceOf } from './library.js';

export interface JoiNode {
  readonly type: string;
  readonly _flags: Readonly<Record<string, unknown>>;
  readonly _preferences: Readonly<Partial<Record<'convert' | 'allowUnknown' | 'stripUnknown', unknown>>> | null;
  readonly _valids: { values(): unknown[] } | null;
  readonly _invalids: { values(): unknown[] } | null;
  readonly _definition: { readonly coerce?: { readonly from?: readonly string[] }; readonly prepare?: unknown };
  readonly _rules: readonly Rule[];
  readonly $_terms: {
    whens?: readonly Condition[] | null;
    readonly keys?: readonly { readonly key: string; readonly schema: JoiNode }[] | null;
    readonly patterns?: readonly KeyPattern[] | null;
    readonly items?: readonly JoiNode[];
    readonly ordered?: readonly JoiNode[];
    readonly matches?: readonly Condition[];
    readonly link?: readonly { readonly ref: Reference }[] | null;
    readonly shared?: readonly JoiNode[] | null;
    readonly externals?: unknown;
  };
  clone(): JoiNode;
  concat(other: JoiNode): JoiNode;
  validate(value: unknown, preferences?: object): { value: unknown; error?: Error };
  $_reach(path: readonly string[]): JoiNode;
}

interface Rule {
  readonly name: string;
  readonly args?: { readonly method?: unknown };
  /** The names of the arguments that are references. */
  readonly _resolve: readonly string[];
}

/** A member of `alternatives()`, which is a `schema` or a condition, or a `when()`. */
interface Condition {
  readonly schema?: JoiNode;
  readonly concat?: JoiNode;
  readonly then?: JoiNode;
  readonly otherwise?: JoiNode;
  readonly switch?: readonly Condition[];
}

interface KeyPattern {
  readonly regex?: RegExp;
  readonly schema?: JoiNode;
  readonly rule: JoiNode;
}

interface Reference {
  readonly type: string;
  readonly path: readonly string[];
  readonly ancestor?: number | 'root';
}

/** A schema and those around it, innermost first, each with the key that it is under. A `link()` points into these. */
type Ancestors = readonly { readonly node: JoiNode; readonly key?: string | undefined }[];
type ShapeOf = (inner: JoiNode, key?: string) => Shape;

const SCALARS = ['string', 'number', 'boolean', 'date', 'symbol'];
const roots = { input: new WeakMap<JoiNode, Shape>(), output: new WeakMap<JoiNode, Shape>() };

export function shapeOfJoi(root: JoiNode, side: InputOrOutput): Shape {
  return getOrInsert(roots[side], root, () => readRoot(root, side));
}

function readRoot(root: JoiNode, side: InputOrOutput): Shape {
  // A schema that is used in two places keeps the first, as Joi itself does when it follows a link.
  const places = new WeakMap<JoiNode, Ancestors>();
  const shapeIn = (outer: Ancestors, node: JoiNode, key?: string): Shape => {
    if (!places.has(node)) places.set(node, [{ node, key }, ...outer]);
    return shapeOf(node);
  };
  const shapeOf: (node: JoiNode) => Shape = shapeReader((node: JoiNode) => {
    const ancestors = places.get(node) ?? [];
    const outer = ancestors.slice(1);
    if (node.$_terms.link) return acceptedByLink(node, ancestors, (target) => shapeIn(outer, target));
    if (!node.$_terms.whens) {
      const accepted = acceptedBy(node, side, (inner, key) => shapeIn(ancestors, inner, key));
      return side === 'input' && node._preferences?.convert === false ? withoutConversion(() => accepted)() : accepted;
    }
    const variants = variantsOf(node);
    for (const variant of variants) places.set(variant, ancestors);
    return variants.flatMap((variant) => shapeOf(variant)());
  });
  return shapeIn([], root);
}

function acceptedBy(node: JoiNode, side: InputOrOutput, shapeOf: ShapeOf): readonly AcceptedType[] {
  const { _flags: flags, _rules: rules, _definition: definition, $_terms: terms } = node;
  if (flags.presence === 'forbidden' || (side === 'output' && flags.result === 'strip')) return NOTHING;
  // What `custom` and `external` return is the app's own, and Joi has removed the unknown keys by then.
  if (side === 'output' && (terms.externals || flags.cast || rules.some(({ name }) => name === 'custom')))
    return ANY_TYPE;
  // With any of these, a value that is none of the literals may still pass.
  const isLenient = side === 'input' && (rules.length > 0 || 'failover' in flags || 'empty' in flags);
  const absent = flags.presence === 'optional' || isLenient ? NOTHING : [];
  const allowed = node._valids?.values() ?? [];
  const literals = allowed.filter((value) => !isObject(value) && typeof value !== 'function');
  if (flags.only && literals.length === allowed.length && !flags.insensitive) return [...oneOf(literals), ...absent];

  const accepted = [...acceptedByType(node, side, shapeOf), ...oneOf(literals), ...absent];
  if (side === 'output' || !('keys' in terms || terms.items)) return accepted;
  // An extension of `array` or `object` may parse a string itself, as one that splits `a,b` does.
  const parsesText = definition.prepare || (definition.coerce && (definition.coerce.from?.includes('string') ?? true));
  return [...accepted, ...(parsesText ? ANY_TYPE : []), ...(flags.empty ? shapeOf(flags.empty as JoiNode)() : [])];
}

function acceptedByType(node: JoiNode, side: InputOrOutput, shapeOf: ShapeOf): readonly AcceptedType[] {
  const { type, _flags: flags, $_terms: terms } = node;
  const shapesOf = (nodes: readonly JoiNode[]): Shape[] => nodes.map((inner) => shapeOf(inner));
  if ('keys' in terms) return acceptedByObject(node, side, shapeOf);
  if (terms.matches) {
    const members = shapesOf(terms.matches.flatMap(branchesOf));
    return flags.match === 'all' && members.length > 0 ? allOf(members)() : anyOf(members)();
  }
  if (terms.items) {
    const { ordered = [] } = terms;
    const items = terms.items.filter(({ _flags }) => _flags.presence !== 'forbidden');
    const item = items.length > 0 ? anyOf(shapesOf(items)) : ordered.length > 0 ? null : ANY_SHAPE;
    return [...arrayOf(item, shapesOf(ordered)), ...(flags.single && side === 'input' && item ? item() : [])];
  }
  if (type === 'any') return ANY_TYPE;
  // An extension of `string` has a type name of its own, but still has the term for `replace()`.
  if ('replacements' in terms) return scalarOf('string');
  return SCALARS.includes(type) ? convertedScalarOf(type) : UNREADABLE;
}

function acceptedByObject(node: JoiNode, side: InputOrOutput, shapeOf: ShapeOf): readonly AcceptedType[] {
  const { keys, patterns } = node.$_terms;
  const instance = node._rules.find(({ name }) => name === 'instance')?.args;
  const isBare = !keys && !patterns;
  if (instance && (isBare || side === 'input')) return instanceOf(instance.constructor);
  if (isBare) return [ANY_OBJECT];
  const others = (patterns ?? []).map(({ regex, schema, rule }) => ({
    shape: shapeOf(rule),
    matches: (key: string) => regex?.test(key) ?? !schema?.validate(key).error,
  }));
  const fields = (keys ?? []).map(({ key, schema }) => [key, shapeOf(schema, key)] as const);
  const unknown = { shape: ANY_SHAPE, matches: (key: string) => !others.some(({ matches }) => matches(key)) };
  return objectOf(fields, null, { others: node._flags.unknown ? [...others, unknown] : others });
}

function branchesOf({ schema, concat, then, otherwise, switch: cases = [] }: Condition): JoiNode[] {
  return [schema ?? [], concat ?? [], then ?? [], otherwise ?? [], ...cases.map(branchesOf)].flat();
}

/** The schemas that `when()` may make of a schema: one for each branch, and the schema itself if none need apply. */
function variantsOf(node: JoiNode): JoiNode[] {
  const whens = node.$_terms.whens ?? [];
  const base = node.clone();
  base.$_terms.whens = null;
  const alwaysApplies = (when: Condition): boolean => {
    const { concat, then, otherwise } = when.switch?.at(-1) ?? when;
    return Boolean(concat ?? (then && otherwise));
  };
  const variants = whens.flatMap(branchesOf).map((branch) => base.concat(branch));
  return whens.some(alwaysApplies) ? variants : [base, ...variants];
}

function acceptedByLink(node: JoiNode, ancestors: Ancestors, shapeOf: ShapeOf): readonly AcceptedType[] {
  const ref = node.$_terms.link?.[0]?.ref;
  const target = ref && targetOf(ref, ancestors);
  if (!target) return UNREADABLE;
  const added = (node.$_terms.whens ?? []).flatMap(branchesOf).map((branch) => target.concat(branch));
  return [target, ...added].flatMap((one) => shapeOf(one)());
}

/** Finds what a link points to: `#id`, the root `/`, or an ancestor such as `...`, and then a path inside that. */
function targetOf({ type, path, ancestor }: Reference, ancestors: Ancestors): JoiNode | undefined {
  const inside = (node: JoiNode | undefined, keys: readonly string[]): JoiNode | undefined =>
    keys.length > 0 ? node?.$_reach(keys) : node;
  if (type !== 'local') return inside(ancestors.at(ancestor === 'root' ? -1 : (ancestor ?? 0))?.node, path);
  const named = ancestors.flatMap(({ node, key }) => [
    { node, id: node._flags.id ?? key },
    ...(node.$_terms.shared ?? []).map((shared) => ({ node: shared, id: shared._flags.id })),
  ]);
  return inside(named.find(({ id }) => id === path[0])?.node, path.slice(1));
}
