import type { ArkNode } from './arktype-shape.js';
import { type Check, REFUSED, readSimpleSchema, type SimpleSchema } from './simple-schema.js';

export function simpleSchemaOfArkType(schema: ArkNode): SimpleSchema | undefined {
  return readSimpleSchema(schema, (node, inside, object) => {
    const { kind, inner } = node;
    const check: Check = (value) => (node.allows(value) ? value : REFUSED);
    const branches = inner.branches ?? [node];
    const units = branches.filter((branch) => branch.kind === 'unit').map((unit) => unit.inner.unit);
    const [other, ...more] = branches.filter((branch) => branch.kind !== 'unit');
    if (branches.length === 2 && units.includes(true) && units.includes(false)) return { type: 'boolean' };
    if (!other) return units.every(isJsonScalar) ? { type: 'other', check } : undefined;
    if (kind === 'union')
      return more.length === 0 && units.every((unit) => unit === null)
        ? { type: 'nullable', inner: inside(other) }
        : undefined;
    if (!['domain', 'proto', 'intersection'].includes(kind) || 'predicate' in inner) return undefined;

    const { domain, proto } = (kind === 'intersection' ? ((inner.domain ?? inner.proto) as ArkNode) : node).inner;
    const { required = [], optional = [], index, undeclared, sequence } = inner.structure?.inner ?? {};
    const hasRules = Object.keys(inner).some((name) => !['domain', 'proto', 'structure'].includes(name));
    const own = hasRules ? check : undefined;
    if (domain === 'string' || domain === 'number') return { type: domain, check: own };
    if (index || undeclared === 'reject' || optional.some((one) => 'default' in one.inner)) return undefined;
    if (required.length + optional.length === 0) {
      const item = sequence?.children.length === 1 ? sequence.variadic : undefined;
      if (proto === Array) return item && { type: 'array', inner: inside(item), check: own };
      return proto === Date ? { type: 'other', check } : undefined;
    }
    const fields = Object.fromEntries([...required, ...optional].map(({ key, value }) => [key, value]));
    const optionalKeys = optional.map(({ key }) => key);
    return domain === 'object' ? { ...object(fields, optionalKeys), keepsOrder: true, check: own } : undefined;
  });
}

function isJsonScalar(value: unknown): boolean {
  return value === null || ['string', 'number', 'boolean'].includes(typeof value);
}
