// Zod's `~standard.validate` tries a synchronous parse first. On meeting an async check, it drops that promise and
// starts again. The check then runs twice, and if the dropped promise rejects, the process ends. So this file detects
// schemas that may be async, and validates them with `safeParseAsync`.

import type { SchemaIssue } from '../../api/schema.js';
import { isThenable, markHandled } from '../maybe-promise.js';
import type { SchemaResult } from './library.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

interface AsyncParser {
  safeParseAsync(
    value: unknown,
    context: object,
  ): Promise<{ success: boolean; data?: unknown; error?: { issues: SchemaIssue[] } }>;
}

/** The Zod types that call a function of the app, which may return a promise even if it is not declared `async`. */
const TYPES_WITH_CALLBACK = ['custom', 'transform', 'effects', 'preprocess', 'promise'];
/** The most nodes to visit in one schema. `z.lazy()` can create new schemas without end. */
const MAX_NODES = 5000;

/** Under this key, the context of a parse that truecast began has a list for what the app's functions throw. */
const THROWN = Symbol('thrown');

const mayBeAsyncCache = new WeakMap<ZodNode, boolean>();
const patched = new WeakSet<object>();
/** The values being parsed, as Zod wraps them, for which a check has returned a promise. */
const waiting = new WeakSet<object>();

export function mayBeAsync(schema: ZodNode): boolean {
  if (!mayBeAsyncCache.has(schema))
    mayBeAsyncCache.set(schema, 'safeParseAsync' in schema && detectAndPatchAsync(schema));
  return mayBeAsyncCache.get(schema) === true;
}

export function parseAsync(schema: ZodNode, value: unknown): Promise<SchemaResult> {
  const thrown: unknown[] = [];
  return (schema as AsyncParser).safeParseAsync(value, { [THROWN]: thrown }).then(({ success, data, error }) => {
    // A union does not wait for a member that has thrown, if a later one accepts the value.
    if (thrown.length > 0) throw thrown[0];
    return success ? { value: data } : { issues: error?.issues };
  });
}

/**
 * Returns whether the schema may be async. If so, patches its parts so that none causes an unhandled rejection. Zod
 * awaits its promises in turn, and the parse still fails with the first.
 */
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
  if (!callsApp) return false;
  for (const node of nodes) {
    if (patched.has(node)) continue;
    patched.add(node);
    if (node._zod) patchZod4(node._zod);
    else wrap(node, '_parse', (call) => markHandled(call()));
  }
  return true;
}

/**
 * Zod 4 starts all of an object's fields, and all of a field's checks, before it awaits any. If one then throws, it
 * abandons the promises of the others. So in an async parse, turn each throw into a rejection, which it does await.
 */
function patchZod4(internals: object): void {
  wrap(internals, 'run', (call, _payload, context) => {
    const thrown: unknown[] | undefined = Object(context)[THROWN];
    return thrown ? neverThrowing(call, thrown) : call();
  });
  wrap(internals, 'check', (call, payload) => {
    const result = waiting.has(payload) ? neverThrowing(call) : markHandled(call());
    if (isThenable(result)) waiting.add(payload);
    return result;
  });
}

function neverThrowing(call: () => unknown, thrown: unknown[] = []): unknown {
  try {
    return markHandled(call());
  } catch (error) {
    thrown.push(error);
    return markHandled(Promise.reject(error));
  }
}

function wrap(
  owner: object,
  name: string,
  around: (call: () => unknown, payload: object, context: unknown) => unknown,
): void {
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== 'function') return;
  // The copy keeps any properties that Zod has put on the function.
  const wrapper = function (this: unknown, payload: object, context: unknown): unknown {
    return around(() => method.call(this, payload, context), payload, context);
  };
  Reflect.set(owner, name, Object.assign(wrapper, method));
}
