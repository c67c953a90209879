// For a layer that has been put in the stack of one of Express's own routers, which then matches and calls it.

import { type Callable, callerOf, isThenable } from '@truecast/core/host';
import type { NextFunction } from 'express';

/** Up to 5.2, Express calls `match` from a function of this name, and takes any answer but a boolean for an error. */
export function wantsBoolean(match: (...args: never[]) => unknown): boolean {
  return /\bat matchLayer\b/.test(String(callerOf(match).stack));
}

/** Express 4 reads a key's `name`, and Express 5.0 to 5.2 take the key itself for that. */
export function keyFor(name: string): { name: string } {
  return Object.defineProperty({ name }, 'toString', { value: () => name });
}

export function callInHost(handle: Callable, args: unknown[], next: NextFunction, isGuarded: boolean): void {
  try {
    if (isGuarded) {
      throw new Error(
        "A layer was copied out of a truecast Router's stack, and would run without that router's guards and groups. Mount the router with use() instead",
      );
    }
    const result = handle(...args, next);
    if (isThenable(result)) result.then(undefined, (reason) => next(reason || new Error('Rejected promise')));
  } catch (error) {
    next(error);
  }
}
