// The gates that `replaceGate()` has replaced for a request. They are not kept on it, so nothing in it can set one.

import type { Callable } from './step.js';

/** Null unless a test has used `replaceGate()`, so that other apps make no lookup. */
let byRequest: WeakMap<object, Map<object, Callable>> | null = null;

/** `identity` is from `identityOf`. Of nested listeners the outermost comes first, and its replacement wins. */
export function addReplacement(request: object, identity: object, replacement: Callable): void {
  byRequest ??= new WeakMap();
  byRequest.set(request, new Map([[identity, replacement], ...(byRequest.get(request) ?? [])]));
}

export function replacementsFor(request: object): ReadonlyMap<object, Callable> | undefined {
  return byRequest?.get(request);
}
