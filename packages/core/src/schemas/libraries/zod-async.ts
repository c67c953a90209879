// Zod's `~standard.validate` tries a synchronous parse first. On meeting an async check, it drops that promise and
// starts again. The check then runs twice, and if the dropped promise rejects, the process ends. So this file detects
// schemas that may be async, and validates them with `safeParseAsync`.

import type { SchemaIssue } from '../../api/schema.js';
import { memoize } from '../../matcher/cache.js';
import { andThen, isThenable, type MaybePromise, markHandled } from '../maybe-promise.js';
import { keepZod3Results } from './lazy-results.js';
import { MAX_NODES, type SchemaResult } from './library.js';
import { describeNode, type ZodNode } from './zod-nodes.js';
import { parseOrReplay, watchFunction } from './zod-replay.js';

type ZodResult = { success: boolean; data?: unknown; error?: { issues: SchemaIssue[] } };

interface Parser {
  safeParse(value: unknown): ZodResult;
  safeParseAsync(value: unknown, context: object): Promise<ZodResult>;
}

/** The Zod types that call a function of the app, which may return a promise even if it is not declared `async`. */
const TYPES_WITH_CALLBACK = ['custom', 'transform', 'effects', 'preprocess', 'promise'];

/** Under this key, the context of a parse that truecast began has a list for what the app's functions throw. */
const THROWN = Symbol('thrown');
/** Set on a payload for which a check has returned a promise. */
const WAITING = Symbol('waiting');

/** A value that is being parsed, as Zod wraps it. */
type Payload = { value?: unknown };
type Context = { [THROWN]?: unknown[] };
type Method = (payload: Payload, context?: unknown) => unknown;

/** The schemas that have needed an async parse. They get that at once from then on. */
const metPromise = new WeakSet<ZodNode>();

export function mayBeAsync(schema: ZodNode): boolean {
  return modeOf(schema) !== 'sync';
}

/** Parses a schema for which `mayBeAsync` is true. */
export function parse(schema: ZodNode, value: unknown): MaybePromise<SchemaResult> {
  const parser = schema as Parser;
  const parseAsync = async (): Promise<SchemaResult> => {
    const thrown: unknown[] = [];
    patch(schema);
    metPromise.add(schema);
    const result = await parser.safeParseAsync(value, { [THROWN]: thrown });
    // A union does not wait for a member that has thrown, if a later one accepts the value.
    if (thrown.length > 0) throw thrown[0];
    return resultOf(result);
  };
  return modeOf(schema) === 'async' || metPromise.has(schema)
    ? parseAsync()
    : parseOrReplay(() => resultOf(parser.safeParse(value)), parseAsync);
}

function resultOf({ success, data, error }: ZodResult): SchemaResult {
  return success ? { value: data } : { issues: error?.issues };
}

const modeOf = memoize((schema: ZodNode): 'sync' | 'unless-promise' | 'async' => {
  if (!('safeParseAsync' in schema)) return 'sync';
  const nodes = nodesIn(schema);
  const ofType = (name: string): ZodNode[] => nodes.filter(({ _def }) => _def?.typeName === name);
  if (ofType('ZodUnion').length > 0) for (const lazy of ofType('ZodLazy')) keepZod3Results(lazy);
  const calling = nodes.filter((node) => {
    const { type, def } = describeNode(node);
    return TYPES_WITH_CALLBACK.includes(type) || def.check === 'custom' || def.transform !== undefined;
  });
  if (nodes.length > MAX_NODES || !calling.every(watchFunction)) return 'async';
  return calling.length > 0 ? 'unless-promise' : 'sync';
});

function nodesIn(schema: ZodNode): ZodNode[] {
  const nodes = new Set([schema]);
  for (const node of nodes) {
    if (nodes.size > MAX_NODES) break;
    const { inner, outputOrRest, fields, members, def } = describeNode(node);
    const checks = node._zod ? ((def.checks ?? []) as ZodNode[]) : [];
    for (const part of [inner, outputOrRest, def.keyType, ...Object.values(fields), ...members, ...checks])
      if (typeof part === 'object' && part !== null) nodes.add(part);
  }
  return [...nodes];
}

/** Keeps a schema's parts from causing an unhandled rejection. The parse still fails with the first of its promises. */
const patch = memoize((schema: ZodNode): void => nodesIn(schema).forEach(patchNode));

const patchNode = memoize((node: ZodNode): void => {
  if (node._zod) patchZod4(node._zod);
  else wrap(node, '_parse', (parse) => (input) => markHandled(parse.call(node, input)));
});

/**
 * Zod 4 starts all of an object's fields, and all of a field's checks, before it awaits any. If one then throws, it
 * abandons the promises of the others. So in an async parse, turn each throw into a rejection, which it does await.
 */
function patchZod4(internals: NonNullable<ZodNode['_zod']>): void {
  const { traits, def } = internals;
  // In an async parse Zod Mini makes a promise of every transform's result, and a union then takes a later member that
  // needs no waiting. It would have taken the first in a synchronous parse.
  const transform: Method = (payload) =>
    andThen((def.transform as Method)(payload.value as Payload, payload), (value) => Object.assign(payload, { value }));
  const isMiniTransform = traits?.has('ZodMiniTransform') && !def.checks;
  wrap(internals, 'run', (run) => (payload, context) => {
    const thrown = (context as Context | undefined)?.[THROWN];
    return thrown ? neverThrowing(isMiniTransform ? transform : run, payload, context, thrown) : run(payload, context);
  });
  wrap(internals, 'check', (check) => (payload) => {
    const result = WAITING in payload ? neverThrowing(check, payload, undefined, []) : check(payload);
    if (isThenable(result)) Object.assign(payload, { [WAITING]: markHandled(result) });
    return result;
  });
}

function neverThrowing(method: Method, payload: Payload, context: unknown, thrown: unknown[]): unknown {
  try {
    return markHandled(method(payload, context));
  } catch (error) {
    thrown.push(error);
    return markHandled(Promise.reject(error));
  }
}

function wrap(owner: object, name: string, wrapperOf: (method: Method) => Method): void {
  const method: unknown = Reflect.get(owner, name);
  // The copy keeps any properties that Zod has put on the function.
  if (typeof method === 'function') Reflect.set(owner, name, Object.assign(wrapperOf(method as Method), method));
}
