// Zod 4 compiles its objects only for a synchronous parse, which is about twice as fast. A function of `refine()` or
// `transform()` that is not declared `async` may still return a promise, though. So a synchronous parse notes what those
// return. At the first promise it is begun again as an async one, which replays the notes, and no function runs twice.

import { isAsyncFunction } from 'node:util/types';
import { isThenable, markHandled } from '../maybe-promise.js';
import { describeNode, type ZodNode } from './zod-nodes.js';

/** For the parse that is under way: each function that was called, then its result. `at` is the next to replay. */
let current: { readonly notes: unknown[]; at: number; readonly isSync: boolean } | null = null;

const MET_PROMISE = Symbol('met a promise');
const watched = new WeakSet<object>();

/** Has a node's function note its results. Returns false if it gets more than the value, and so may add issues later. */
export function watchFunction(node: ZodNode): boolean {
  const { type, def } = describeNode(node);
  const name = type === 'transform' ? 'transform' : 'fn';
  const call = def[name];
  if (watched.has(def)) return true;
  if (!node._zod || typeof call !== 'function' || isAsyncFunction(call) || (name === 'transform' && call.length !== 1))
    return false;
  watched.add(def);
  return Reflect.set(def, name, (value: unknown, payload?: unknown) => {
    const parse = current;
    if (parse === null) return name === 'fn' ? call(value) : call(value, payload);
    const { notes, isSync } = parse;
    if (!isSync) {
      parse.at += 2;
      if (notes[parse.at - 2] === call) return notes[parse.at - 1];
    }
    const result = within(null, call as (value: unknown) => unknown, value);
    if (isSync) notes.push(call, result);
    // Zod would hand a transform's promise on to the next function, before it notices.
    if (isThenable(markHandled(result)) && isSync) throw MET_PROMISE;
    return result;
  });
}

/** Returns what `parseSync` does, unless it meets a promise. Then it returns what `parseAsync` does. */
export function parseOrReplay<Result>(
  parseSync: () => Result,
  parseAsync: () => Promise<Result>,
): Result | Promise<Result> {
  const notes: unknown[] = [];
  try {
    return within({ notes, at: 0, isSync: true }, parseSync);
  } catch (error) {
    if (error !== MET_PROMISE) throw error;
    return within({ notes, at: 0, isSync: false }, parseAsync);
  }
}

function within<Result>(parse: typeof current, action: (value: unknown) => Result, value?: unknown): Result {
  const outer = current;
  current = parse;
  try {
    return action(value);
  } finally {
    current = outer;
  }
}
