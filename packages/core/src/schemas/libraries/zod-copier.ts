// A Zod schema of plain objects, lists and scalars has no choice to make. For one of those, this reads a valid body's
// JSON and leaves out unknown keys in one pass, which serves about 1.3 times as many lists. Every rule beyond a bare type
// is still Zod's to check, and a body that is refused here goes the usual way, to Zod, for the verdict.

import type { Schema } from '../../api/schema.js';
import { type Copier, REFUSED, type SchemaResult } from './library.js';
import { mayBeAsync } from './zod-async.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

const MAX_DEPTH = 10;
const ASKED_TYPES = ['string', 'number', 'boolean', 'date', 'null', 'template_literal', 'enum', 'literal'];
const BARE_TESTS: Record<string, string> = {
  string: "typeof value === 'string'",
  boolean: "typeof value === 'boolean'",
  number: 'Number.isFinite(value)',
  int: 'Number.isSafeInteger(value)',
};
const AS_JSON = "if (typeof value?.toJSON === 'function' && typeof value === 'object') value = value.toJSON('');";

/** Returns undefined for any other schema, and where Node runs with --disallow-code-generation-from-strings. */
export function copierFor(schema: ZodNode): Copier | undefined {
  const functions: string[] = [];
  const asked: Copier[] = [];
  const ask = (node: ZodNode): string => `asked[${asked.push(askZod(node)) - 1}]`;

  /** Adds a function for a node, and returns its name. Each is its own code, so that V8 can optimise each access. */
  const add = (node: ZodNode, depth: number): string => {
    const { type, inner, outputOrRest, fields, values = [], def } = describeNode(node);
    const checks = checksOf(node);
    const isOverwritten = type !== 'string' && checks.includes('overwrite');
    if (def.coerce || isOverwritten || depth > MAX_DEPTH || values.some((one) => typeof one === 'bigint'))
      throw REFUSED;
    const bare = BARE_TESTS[checks.length === 0 ? type : /^(?:safe)?int$/.test(checks.join()) ? 'int' : ''];
    const finish = checks.length > 0 ? `return ${ask(node)}(copy);` : 'return copy;';
    let body: string;
    if (type === 'array' && inner) body = `${listCode(add(inner, depth + 1))} ${finish}`;
    else if ((type === 'optional' || type === 'nullable') && inner && checks.length === 0)
      body = `return value === ${type === 'optional' ? 'undefined' : 'null'} ? ${ask(node)}(value) : ${add(inner, depth + 1)}(value);`;
    else if (
      type === 'object' &&
      (node._zod ? !outputOrRest : def.unknownKeys === 'strip' && outputOrRest?._def?.typeName === 'ZodNever')
    )
      body = `${objectCode(fields, (field) => add(field, depth + 1))} ${finish}`;
    else if (!ASKED_TYPES.includes(type)) throw REFUSED;
    else
      body = `${type === 'string' ? AS_JSON : ''} return ${bare ? `${bare} ? value : REFUSED` : `${ask(node)}(value)`};`;
    return `copy${functions.push(`function copy${functions.length}(value) { ${body} }`) - 1}`;
  };

  try {
    // A schema that calls the app must not be run a second time.
    if (mayBeAsync(schema)) return undefined;
    const name = add(schema, 0);
    return new Function('asked', 'REFUSED', `${functions.join('\n')} return ${name};`)(asked, REFUSED);
  } catch {
    return undefined;
  }
}

/** The names of a node's rules. Zod 4's `z.int()` is one itself, and Zod 3 keeps those of a list apart. */
function checksOf(node: ZodNode): string[] {
  const { def } = describeNode(node);
  const all = [def.check && node, ...((def.checks ?? []) as ZodNode[]), def.minLength, def.maxLength, def.exactLength];
  return (all.filter(Boolean) as (ZodNode & { kind?: string })[]).map(
    ({ _zod, kind }) => `${_zod?.def.format ?? _zod?.def.check ?? kind}`,
  );
}

function askZod(node: ZodNode): Copier {
  const standard = (node as Schema)['~standard'];
  return (value) => {
    const result =
      node._zod?.run({ value, issues: [] }, { async: false }) ?? (standard?.validate(value) as SchemaResult);
    // Zod 3 takes `Infinity` for a number.
    return result.issues?.length || (typeof value === 'number' && !Number.isFinite(value)) ? REFUSED : result.value;
  };
}

function listCode(copyItem: string): string {
  return `if (!Array.isArray(value) || value.toJSON !== undefined) return REFUSED;
    const copy = new Array(value.length);
    for (let at = 0; at < copy.length; at++) if ((copy[at] = ${copyItem}(value[at])) === REFUSED) return REFUSED;`;
}

/** Reads what `JSON.stringify` would: the result of `toJSON`, and of that only its own enumerable fields. */
function objectCode(fields: Readonly<Record<string, ZodNode>>, add: (field: ZodNode) => string): string {
  const all = Object.entries(fields).map(([name, field], at) => ({
    key: JSON.stringify(name),
    own: `field${at}`,
    copy: add(field),
    isOptional: describeNode(field).type === 'optional',
  }));
  // An object with no required field would accept a Map or a stream, and make `{}` of it.
  const hasOddKeys = Object.hasOwn(fields, '__proto__') || Object.getOwnPropertySymbols(fields).length > 0;
  if (hasOddKeys || all.every(({ isOptional }) => isOptional)) throw REFUSED;
  const first = all.slice(
    0,
    all.some(({ isOptional }) => isOptional) ? all.findIndex(({ isOptional }) => isOptional) : all.length,
  );
  return `${AS_JSON}
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return REFUSED;
    let ${all.map(({ own }) => `${own} = REFUSED`)};
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      ${all.map(({ key, own, copy }) => `if (key === ${key}) { if ((${own} = ${copy}(value[key])) === REFUSED) return REFUSED; }`).join(' else ')}
    }
    if (${all.flatMap(({ own, isOptional }) => (isOptional ? [] : `${own} === REFUSED`)).join(' || ')}) return REFUSED;
    const copy = { ${first.map(({ key, own }) => `${key}: ${own}`)} };
    ${all
      .slice(first.length)
      .map(({ key, own }) => `if (${own} !== REFUSED) copy[${key}] = ${own};`)
      .join(' ')}`;
}
