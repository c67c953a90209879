// The parts of a Zod schema. Zod 4 documents `_zod.def` for libraries. Zod 3's `_def` no longer changes.

import type { Schema } from '../../api/schema.js';

export interface ZodNode {
  readonly _zod?: {
    readonly def: Definition;
    readonly bag?: { readonly Class?: unknown };
    readonly innerType?: ZodNode;
  };
  readonly _def?: Definition;
}

type Definition = Readonly<Record<string, unknown>>;

/** Zod 3's kinds and fields, under the names that Zod 4 has for them. */
export interface ZodNodeInfo {
  readonly type: string;
  /** What a wrapper such as `optional` holds, what the input of a pipe is, or the items of an array. */
  readonly inner: ZodNode | undefined;
  /** What the output of a pipe is, or what an object or a tuple takes beyond its fields or items. */
  readonly outputOrRest: ZodNode | undefined;
  readonly fields: Readonly<Record<string, ZodNode>>;
  /** Of a union, an intersection or a tuple. */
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
  const isPreprocess = Object(def.effect).type === 'preprocess';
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
