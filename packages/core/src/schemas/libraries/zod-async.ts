// Zod's `~standard.validate` tries a synchronous parse first. On meeting an async check, it drops that promise and
// starts again. The check then runs twice, and if the dropped promise rejects, the process ends. So this file detects
// schemas that may be async, and validates them with `safeParseAsync`.

import type { SchemaIssue } from '../../api/schema.js';
import { andThen, isThenable, markHandled } from '../maybe-promise.js';
import { keepZod3Results } from './lazy-results.js';
import { MAX_NODES, type SchemaResult } from './library.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

interface AsyncParser {
  safeParseAsync(
    value: unknown,
    context: object,
  ): Promise<{ success: boolean; data?: unknown; error?: { issues: SchemaIssue[] } }>;
}

/** The Zod types that call a function of the app, which may return a promise even if it is not declared `async`. */
const TYPES_WITH_CALLBACK = ['custom', 'transform', 'effects', 'preprocess', 'promise'];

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
  const typeOf = (node: ZodNode): unknown => node._def?.typeName;
  if ([...nodes].some((node) => typeOf(node) === 'ZodUnion'))
    for (const node of nodes) if (typeOf(node) === 'ZodLazy') keepZod3Results(node);
  if (!callsApp) return false;
  for (const node of nodes) {
    if (patched.has(node)) continue;
    patched.add(node);
    if (node._zod?.traits?.has('ZodMiniTransform') && !node._zod.def.checks) keepSynchronous(node._zod);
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

/**
 * In an async parse Zod Mini makes a promise of every transform's result, and a union then takes a later member that
 * needs no waiting. It would have taken the first in a synchronous parse.
 */
function keepSynchronous(internals: { readonly def: { readonly transform?: unknown } }): void {
  const transform = internals.def.transform as (value: unknown, payload: object) => unknown;
  wrap(internals, 'run', (call, payload, context) => {
    if (!Object(context)[THROWN]) return call();
    return andThen(transform(Reflect.get(payload, 'value'), payload), (value) => Object.assign(payload, { value }));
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
