// Reads the internals of a Zod 3 or Zod 4 schema. They are safe to rely on: Zod 4 documents its `_zod.def`, and Zod 3's
// `_def` no longer changes.

import type { Schema } from '../../api/schema.js';
import type { SchemaResult } from './library.js';

export interface ZodNode {
  readonly _zod?: {
    readonly def: Definition;
    readonly bag?: { readonly Class?: unknown };
    readonly innerType?: ZodNode;
    readonly traits?: ReadonlySet<string>;
    run(payload: { value: unknown; issues: unknown[] }, context: { async: boolean }): SchemaResult;
  };
  readonly _def?: Definition;
  meta?(): Definition | undefined;
}

type Definition = Readonly<Record<string, unknown>> & { readonly effect?: { readonly type: string } };

/** One level of a Zod 3 or Zod 4 schema, in a common form. `type` uses Zod 4's names, such as `union`. */
interface ZodNodeInfo {
  readonly type: string;
  /** The schema inside a wrapper such as `optional`, the input schema of a pipe, or the item schema of an array. */
  readonly inner: ZodNode | undefined;
  /**
   * The output schema of a pipe, the value schema of a record, a map or a set, or the schema for an object's or a
   * tuple's extra entries.
   */
  readonly outputOrRest: ZodNode | undefined;
  readonly fields: Readonly<Record<string, ZodNode>>;
  /** The member schemas of a union, an intersection or a tuple. */
  readonly members: readonly ZodNode[];
  readonly values: readonly unknown[] | undefined;
  readonly def: Definition;
}

const ZOD_3_TYPES: Record<string, string> = {
  ZodDiscriminatedUnion: 'union',
  ZodNativeEnum: 'enum',
  ZodPipeline: 'pipe',
};

export function isZod(schema: Schema): schema is Schema & ZodNode {
  return '_zod' in schema || '_def' in schema;
}

export function describeNode({ _zod, _def }: ZodNode): ZodNodeInfo {
  const def = _zod?.def ?? _def ?? {};
  const typeName = String(def.typeName);
  const isPreprocess = def.effect?.type === 'preprocess';
  const type = _zod ? String(def.type) : (ZOD_3_TYPES[typeName] ?? typeName.slice('Zod'.length).toLowerCase());
  const held = type === 'lazy' ? (_zod?.innerType ?? (def.getter as () => ZodNode)()) : (def.innerType ?? def.schema);
  const values = def.entries ?? def.values ?? (type === 'literal' ? [def.value] : undefined);
  return {
    type: isPreprocess ? 'preprocess' : type,
    inner: (held ?? def.in ?? (_zod ? def.element : def.type)) as ZodNode | undefined,
    outputOrRest: (def.out ?? def.catchall ?? def.valueType ?? def.rest ?? undefined) as ZodNode | undefined,
    fields: (typeof def.shape === 'function' ? def.shape() : def.shape) ?? {},
    members: (def.options ?? def.items ?? (def.left ? [def.left, def.right] : [])) as ZodNode[],
    values: values ? Object.values(values) : undefined,
    def,
  };
}

export function isPreprocess(node: ZodNode): boolean {
  const { type, inner } = describeNode(node);
  return type === 'preprocess' || (type === 'pipe' && describeNode(inner as ZodNode).type === 'transform');
}
