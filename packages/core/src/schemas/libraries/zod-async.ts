// Zod's `~standard.validate` tries a synchronous parse first. On meeting an async check, it drops that promise and
// starts again. The check then runs twice, and if the dropped promise rejects, the process ends. So this file detects
// schemas that may be async, and validates them with `safeParseAsync`.

import type { SchemaIssue } from '../../api/schema.js';
import { isThenable } from '../maybe-promise.js';
import type { SchemaResult } from './library.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

interface AsyncParser {
  safeParseAsync(value: unknown): Promise<{ success: boolean; data?: unknown; error?: { issues: SchemaIssue[] } }>;
}

/** The Zod types that call a function of the app, which may return a promise even if it is not declared `async`. */
const TYPES_WITH_CALLBACK = ['custom', 'transform', 'effects', 'preprocess', 'promise'];
/** The most nodes to visit in one schema. `z.lazy()` can create new schemas without end. */
const MAX_NODES = 5000;

const mayBeAsyncCache = new WeakMap<ZodNode, boolean>();
const patched = new WeakSet<object>();

export function mayBeAsync(schema: ZodNode): boolean {
  if (!mayBeAsyncCache.has(schema))
    mayBeAsyncCache.set(schema, 'safeParseAsync' in schema && detectAndPatchAsync(schema));
  return mayBeAsyncCache.get(schema) === true;
}

export function parseAsync(schema: ZodNode, value: unknown): Promise<SchemaResult> {
  return (schema as AsyncParser)
    .safeParseAsync(value)
    .then(({ success, data, error }) => (success ? { value: data } : { issues: error?.issues }));
}

/** Returns whether the schema may be async. If so, patches its checks so that none causes an unhandled rejection. */
function detectAndPatchAsync(schema: ZodNode): boolean {
  const nodes = new Set([schema]);
  let callsApp = false;
  for (const node of nodes) {
    const { type, inner, outputOrRest, fields, members, def } = describeNode(node);
    const checks = node._zod ? ((def.checks ?? []) as ZodNode[]) : [];
    const isCalling = TYPES_WITH_CALLBACK.includes(type) || def.check === 'custom' || def.transform !== undefined;
    callsApp ||= isCalling || nodes.size > MAX_NODES;
    if (nodes.size > MAX_NODES) break;
    for (const part of [inner, outputOrRest, def.keyType, ...Object.values(fields), ...members, ...checks])
      if (typeof part === 'object' && part !== null) nodes.add(part);
  }
  if (callsApp) for (const node of nodes) markHandled(node._zod ?? node, node._zod ? 'check' : '_parse');
  return callsApp;
}

/**
 * Wraps a method so that its promise always has a rejection handler. Zod starts all checks and then awaits them in
 * turn, so a later one can reject unhandled. The parse still fails with the first error.
 */
function markHandled(owner: object, name: string): void {
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== 'function' || patched.has(owner)) return;
  patched.add(owner);
  Reflect.set(owner, name, function (this: unknown, input: unknown): unknown {
    const result: unknown = method.call(this, input);
    if (isThenable(result)) result.then(undefined, () => {});
    return result;
  });
}
