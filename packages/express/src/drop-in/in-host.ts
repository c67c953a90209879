// Some apps copy our layers into the `stack` of an `express.Router()`. Express then matches and calls them itself.

import { type Callable, callerOf, isThenable } from '@truecast/core/host';
import type { NextFunction } from 'express';

/** Whether Express is 5.2 or older, where `layer.match()` must return a boolean. Those call it from `matchLayer`. */
export function wantsBoolean(match: (...args: never[]) => unknown): boolean {
  return /\bat matchLayer\b/.test(String(callerOf(match).stack));
}

/** An item of `layer.keys`. Express 4 reads its `name`, while Express 5.0 to 5.2 use the key itself as a string. */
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
