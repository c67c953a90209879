// Recognizes the Zod schemas whose output is ready to send: plain objects of strings, numbers and the like. `reply()`
// does not copy the body for those, which halves its cost for a list of 100 records.

import { mayBeAsync } from './zod-async.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

const SCALARS = ['string', 'number', 'boolean', 'date', 'null', 'template_literal'];
const WRAPPERS = ['array', 'optional', 'nullable', 'readonly'];
const known = new WeakMap<ZodNode, boolean>();

export function isPlainZod(schema: ZodNode): boolean {
  // Zod 3 lets `Infinity` pass as a number. A schema that calls the app must not be run a second time.
  if (!known.has(schema)) known.set(schema, schema._zod !== undefined && !mayBeAsync(schema) && isPlain(schema, []));
  return known.get(schema) === true;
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
  // An object with no required field would accept a Map or a stream, and make `{}` of it.
  const parts = Object.values(fields);
  return !outputOrRest && parts.some((part) => part._zod?.optin === undefined) && parts.every(isPlainInside);
}
