// Recognizes the Zod schemas whose output is ready to send: plain objects of strings, numbers and the like. `reply()`
// copies the body once for those, where other schemas need a copy before they run and another one after.

import { mayBeAsync } from './zod-async.js';
import { type Copier, copierFor, REFUSED } from './zod-copier.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

const SCALARS = ['string', 'number', 'boolean', 'date', 'null', 'template_literal'];
const WRAPPERS = ['array', 'optional', 'nullable', 'readonly'];
/** Null for a schema that is not plain. */
const copiers = new WeakMap<ZodNode, Copier | null>();

/** Returns undefined if the schema is not plain, or does not take the value as it is. */
export function plainZodOutput(schema: ZodNode, value: unknown): { value: unknown } | undefined {
  let copy = copiers.get(schema);
  if (copy === undefined) {
    copy = plainCopierFor(schema);
    copiers.set(schema, copy);
  }
  const output = copy ? copy(value) : REFUSED;
  return output === REFUSED ? undefined : { value: output };
}

function plainCopierFor(schema: ZodNode): Copier | null {
  // Zod 3 lets `Infinity` pass as a number. A schema that calls the app must not be run a second time.
  if (schema._zod === undefined || mayBeAsync(schema) || !isPlain(schema, [])) return null;
  try {
    return copierFor(schema);
  } catch {
    // Code generation is switched off.
    return null;
  }
}

function isPlain(node: ZodNode, parents: readonly ZodNode[]): boolean {
  const { type, inner, outputOrRest, fields, values, def } = describeNode(node);
  const checks = (def.checks ?? []) as ZodNode[];
  const isOverwritten = type !== 'string' && checks.some((check) => check._zod?.def.check === 'overwrite');
  if (def.coerce || isOverwritten || parents.includes(node) || parents.length > 10) return false;
  const isPlainInside = (part: ZodNode): boolean => isPlain(part, [...parents, node]);
  if (inner) return WRAPPERS.includes(type) && isPlainInside(inner);
  if (values) return values.every((value) => typeof value !== 'bigint');
  if (type !== 'object') return SCALARS.includes(type);
  if (Object.hasOwn(fields, '__proto__') || Object.getOwnPropertySymbols(fields).length > 0) return false;
  // An object with no required field would accept a Map or a stream, and make `{}` of it.
  const parts = Object.values(fields);
  return !outputOrRest && parts.some((part) => part._zod?.optin === undefined) && parts.every(isPlainInside);
}
