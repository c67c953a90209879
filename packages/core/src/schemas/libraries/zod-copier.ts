// Does the work of a plain Zod 4 schema (see `zod-plain.ts`) on a valid value, with none of the objects that Zod makes
// for each field. That serves about 1.14 times as many replies of 100 records. Every rule beyond a bare type is still
// Zod's to check, and a value that is refused here goes to Zod for the verdict.

import { describeNode, type ZodNode } from './zod-nodes.js';

export const REFUSED = Symbol('refused');

/** Returns what the schema would make of a value, or `REFUSED`. */
export type Copier = (value: unknown) => unknown;

export function copierFor(node: ZodNode): Copier {
  const { type, inner, fields, def } = describeNode(node);
  // `z.int()` is a check itself, and `z.number().int()` has one.
  const checks = [...(def.check ? [node] : []), ...((def.checks ?? []) as ZodNode[])];
  if (type === 'number' && checks.length === 1 && checks[0]?._zod?.def.format === 'safeint')
    return (value) => (Number.isSafeInteger(value) ? value : REFUSED);
  if (checks.length > 0) return askZod(node);

  if (type === 'string') return (value) => (typeof value === 'string' ? value : REFUSED);
  if (type === 'number') return (value) => (Number.isFinite(value) ? value : REFUSED);
  if (type === 'boolean') return (value) => (typeof value === 'boolean' ? value : REFUSED);
  if (type === 'object') return objectCopier(fields) ?? askZod(node);
  if (type === 'array' && inner) return arrayCopier(copierFor(inner));
  if (type === 'nullable' && inner) return orElse(null, copierFor(inner));
  // `exactOptional` has this type too, but refuses `undefined`.
  if (type === 'optional' && inner && askZod(node)(undefined) === undefined) return orElse(undefined, copierFor(inner));
  return askZod(node);
}

function askZod({ _zod }: ZodNode): Copier {
  return (value) => {
    const result = _zod?.run({ value, issues: [] }, { async: false });
    return result?.issues?.length === 0 ? result.value : REFUSED;
  };
}

function orElse(allowed: null | undefined, copy: Copier): Copier {
  return (value) => (value === allowed ? value : copy(value));
}

function arrayCopier(copyItem: Copier): Copier {
  return (value) => {
    if (!Array.isArray(value)) return REFUSED;
    const items: unknown[] = new Array(value.length);
    for (let at = 0; at < items.length; at++) {
      const item = copyItem(value[at]);
      if (item === REFUSED) return REFUSED;
      items[at] = item;
    }
    return items;
  };
}

/** Generates a function that names each field, so that V8 can optimise each access, as it cannot in a loop. */
function objectCopier(fields: Readonly<Record<string, ZodNode>>): Copier | undefined {
  if (Object.hasOwn(fields, '__proto__') || Object.getOwnPropertySymbols(fields).length > 0) return undefined;
  const copiers = Object.values(fields).map(copierFor);
  const lines = Object.entries(fields).map(([name, { _zod }], at) => {
    const key = JSON.stringify(name);
    const ifUndefined = _zod?.optin === 'optional' ? `if (${key} in value) copy[${key}] = undefined` : 'return REFUSED';
    return `field = copier${at}(value[${key}]);
      if (field === REFUSED) return REFUSED;
      if (field !== undefined) copy[${key}] = field;
      else ${ifUndefined};`;
  });
  const source = `const [${copiers.map((_, at) => `copier${at}`)}] = copiers;
    return (value) => {
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return REFUSED;
      const copy = {};
      let field;
      ${lines.join('\n')}
      return copy;
    };`;
  try {
    return new Function('copiers', 'REFUSED', source)(copiers, REFUSED);
  } catch {
    // Node runs with --disallow-code-generation-from-strings.
    return undefined;
  }
}
