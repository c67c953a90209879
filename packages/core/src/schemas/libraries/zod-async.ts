// Zod's `~standard.validate` tries a sync parse first, and abandons the promise of an async check that it meets. That
// check then runs twice, and ends the process if it fails. So a schema that may have one is parsed async from the start.

import type { SchemaIssue } from '../../api/schema.js';
import { isThenable } from '../maybe-promise.js';
import type { Result } from './library.js';
import { partOf, type ZodNode } from './zod-nodes.js';

interface Parses {
  safeParseAsync(value: unknown): Promise<{ success: boolean; data?: unknown; error?: { issues: SchemaIssue[] } }>;
}

/** The kinds that call a function of the app's, which may give a promise whether or not it is written with `async`. */
const CALLING_TYPES = ['custom', 'transform', 'effects', 'preprocess', 'promise'];
/** A schema that makes its parts as they are asked for may have no end. */
const MOST_NODES = 5000;

const verdicts = new WeakMap<ZodNode, boolean>();
const guarded = new WeakSet<object>();

export function mayBeAsync(schema: ZodNode): boolean {
  if (!verdicts.has(schema)) verdicts.set(schema, 'safeParseAsync' in schema && prepare(schema));
  return verdicts.get(schema) === true;
}

export function parseAsync(schema: ZodNode, value: unknown): Promise<Result> {
  return (schema as Parses)
    .safeParseAsync(value)
    .then(({ success, data, error }) => (success ? { value: data } : { issues: error?.issues }));
}

/** Gives whether the schema may be async, and if so makes it safe for several of its checks to fail at once. */
function prepare(schema: ZodNode): boolean {
  const nodes = new Set([schema]);
  let callsApp = false;
  for (const node of nodes) {
    const { type, inner, further, fields, members, def } = partOf(node);
    const checks = node._zod ? ((def.checks ?? []) as ZodNode[]) : [];
    const isCalling = CALLING_TYPES.includes(type) || def.check === 'custom' || def.transform !== undefined;
    callsApp ||= isCalling || nodes.size > MOST_NODES;
    if (nodes.size > MOST_NODES) break;
    for (const part of [inner, further, def.keyType, ...Object.values(fields), ...members, ...checks])
      if (typeof part === 'object' && part !== null) nodes.add(part);
  }
  if (callsApp) for (const node of nodes) markHandled(node._zod ?? node, node._zod ? 'check' : '_parse');
  return callsApp;
}

/**
 * Even Zod's async parse starts all checks and then awaits them one by one, so a later one can fail with no handler yet.
 * Giving each promise an idle handler changes nothing else: the parse still fails with the first error.
 */
function markHandled(owner: object, name: string): void {
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== 'function' || guarded.has(owner)) return;
  guarded.add(owner);
  Reflect.set(owner, name, function (this: unknown, input: unknown): unknown {
    const result: unknown = method.call(this, input);
    if (isThenable(result)) result.then(undefined, () => {});
    return result;
  });
}
