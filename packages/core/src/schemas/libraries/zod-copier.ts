// Does the work of a plain Zod 4 schema (see `zod-plain.ts`) on a valid value, with none of the objects that Zod makes
// for each field. That serves about 1.14 times as many replies of 100 records. Every rule beyond a bare type is still
// Zod's to check, and a value that is refused here goes to Zod for the verdict.

import { describeNode, type ZodNode } from './zod-nodes.js';

export const REFUSED = Symbol('refused');

/** Returns what the schema would make of a value, or `REFUSED`. */
export type Copier = (value: unknown) => unknown;

/** Throws where Node runs with --disallow-code-generation-from-strings. */
export function copierFor(node: ZodNode): Copier {
  const { type, inner, fields, def } = describeNode(node);
  // `z.int()` is a check itself, and `z.number().int()` has one.
  const checks = [...(def.check ? [node] : []), ...((def.checks ?? []) as ZodNode[])];
  const ask = askZod(node);
  if (inner || type === 'object') {
    // Zod would read getters and go past `toJSON`, so it only ever gets a copy of an object.
    const copy = inner ? wrapperCopier(type, copierFor(inner), ask) : objectCopier(fields);
    return checks.length > 0 ? (value) => ask(copy(value)) : copy;
  }
  if (type === 'number' && checks.length === 1 && checks[0]?._zod?.def.format === 'safeint')
    return (value) => (Number.isSafeInteger(value) ? value : REFUSED);
  if (checks.length > 0) return ask;

  if (type === 'string') return (value) => (typeof value === 'string' ? value : REFUSED);
  if (type === 'number') return (value) => (Number.isFinite(value) ? value : REFUSED);
  if (type === 'boolean') return (value) => (typeof value === 'boolean' ? value : REFUSED);
  return ask;
}

function wrapperCopier(type: string, copyInner: Copier, ask: Copier): Copier {
  if (type === 'array') return arrayCopier(copyInner);
  if (type === 'nullable') return orElse(null, copyInner);
  // `exactOptional` has this type too, but refuses `undefined`.
  return type === 'optional' && ask(undefined) === undefined ? orElse(undefined, copyInner) : copyInner;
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
    if (!Array.isArray(value) || 'toJSON' in value) return REFUSED;
    const items: unknown[] = new Array(value.length);
    for (let at = 0; at < items.length; at++) {
      const item = copyItem(value[at]);
      if (item === REFUSED) return REFUSED;
      items[at] = item;
    }
    return items;
  };
}

/**
 * Generates a function that names each field, so that V8 can optimise each access, as it cannot in a loop. It reads
 * what `JSON.stringify` would: the result of `toJSON`, and of that only its own enumerable fields.
 */
function objectCopier(fields: Readonly<Record<string, ZodNode>>): Copier {
  const copiers = Object.values(fields).map(copierFor);
  const keys = Object.keys(fields).map((name) => JSON.stringify(name));
  const lines = Object.values(fields).map(({ _zod }, at) => {
    const ifAbsent = _zod?.optin === 'optional' ? '' : 'else return REFUSED;';
    return `if (given${at} !== ABSENT) {
        field = copier${at}(given${at});
        if (field === REFUSED) return REFUSED;
        copy[${keys[at]}] = field;
      } ${ifAbsent}`;
  });
  const source = `const [${keys.map((_, at) => `copier${at}`)}] = copiers;
    const { hasOwnProperty } = Object.prototype;
    const ABSENT = {};
    return (record) => {
      const value = typeof record?.toJSON === 'function' ? record.toJSON('') : record;
      if (typeof value !== 'object' || value === null || Array.isArray(value)) return REFUSED;
      let ${keys.map((_, at) => `given${at} = ABSENT`)}, field;
      for (const key in value) {
        if (!hasOwnProperty.call(value, key)) continue;
        switch (key) { ${keys.map((key, at) => `case ${key}: given${at} = value[key]; break;`).join(' ')} }
      }
      const copy = {};
      ${lines.join('\n')}
      return copy;
    };`;
  return new Function('copiers', 'REFUSED', source)(copiers, REFUSED);
}
