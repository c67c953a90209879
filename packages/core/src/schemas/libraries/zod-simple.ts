import type { Schema } from '../../api/schema.js';
import type { SchemaResult } from './library.js';
import { type Check, REFUSED, readSimpleSchema, type SimpleSchema } from './simple-schema.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

const OTHER_TYPES = ['date', 'null', 'template_literal', 'enum', 'literal'];

export function simpleSchemaOfZod(schema: ZodNode): SimpleSchema | undefined {
  return readSimpleSchema(schema, (node, inside, object) => {
    const { type, inner, outputOrRest, fields, values = [], def } = describeNode(node);
    const rules = rulesOf(node);
    const isOverwritten = type !== 'string' && rules.includes('overwrite');
    if (def.coerce || isOverwritten || values.some((one) => typeof one === 'bigint')) return undefined;
    if (type === 'number' && /^(?:safe)?int$/.test(rules.join())) return { type: 'integer' };
    if (OTHER_TYPES.includes(type)) return { type: 'other', check: checkBy(node) };

    // `exactOptional` takes a missing key, but not `undefined`.
    if (type === 'optional' && checkBy(node)(undefined) !== undefined) return undefined;

    const check = rules.length > 0 ? checkBy(node) : undefined;
    if (type === 'string' || type === 'number' || type === 'boolean') return { type, check };
    if (type === 'array' || type === 'optional' || type === 'nullable')
      return inner && { type, inner: inside(inner), check };
    const strips = node._zod
      ? !outputOrRest
      : def.unknownKeys === 'strip' && outputOrRest?._def?.typeName === 'ZodNever';
    return type === 'object' && strips ? { ...object(fields), check } : undefined;
  });
}

/** The names of a node's rules. Zod 4's `z.int()` is one itself, and Zod 3 keeps those of a list apart. */
function rulesOf(node: ZodNode): string[] {
  const { def } = describeNode(node);
  const all = [def.check && node, ...((def.checks ?? []) as ZodNode[]), def.minLength, def.maxLength, def.exactLength];
  return (all.filter(Boolean) as (ZodNode & { kind?: string })[]).map(
    ({ _zod, kind }) => `${_zod?.def.format ?? _zod?.def.check ?? kind}`,
  );
}

function checkBy(node: ZodNode): Check {
  const [{ _zod }, standard] = [node, (node as Schema)['~standard']];
  return (value) => {
    const result = _zod?.run({ value, issues: [] }, { async: false }) ?? (standard?.validate(value) as SchemaResult);
    return result.issues?.length ? REFUSED : result.value;
  };
}
