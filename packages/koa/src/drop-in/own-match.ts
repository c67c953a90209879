// An app may override `router.match()`, or a layer's `match`, `captures` or `params`. The index cannot be used then.

import type { EntryMatch } from '@truecast/core/drop-in';
import type { EntryPattern } from '@truecast/core/host';
import { Layer } from './layer.js';

export interface Matches {
  readonly path: Layer[];
  readonly pathAndMethod: Layer[];
  readonly route: boolean;
}

const { match, captures, params } = Layer.prototype;

export function isOverridden(layer: Layer): boolean {
  return layer.match !== match || layer.captures !== captures || layer.params !== params;
}

/**
 * Picks layers from the result of the app's own `match()`: those to run, and also the path's routes for other methods,
 * which `allowedMethods()` needs for a 405.
 */
export function layersIn({ path, pathAndMethod, route }: Matches, method: string, stack: readonly Layer[]): Layer[] {
  const others = path.filter(({ methods }) => methods.length > 0 && !methods.includes(method));
  const running: Layer[] = [];
  // Layers run in the order of `stack`, not of `pathAndMethod`. So drop a route that `match()` lists after one that is
  // later in `stack`: it would run ahead of the route that the app preferred.
  let last = -1;
  for (const layer of pathAndMethod) {
    const at = stack.indexOf(layer);
    if (at < 0) throw new TypeError("The router's match() returned a layer that is not in its stack");
    if (layer.methods.length === 0) running.push(layer);
    else if (route && at > last) {
      running.push(layer);
      last = at;
    }
  }
  return stack.filter((layer) => running.includes(layer) || others.includes(layer));
}

/** Makes the match for a pattern chosen by the app's own `match()`. Throws if it misses the path and guards exist. */
export function chosenMatch(pattern: EntryPattern, path: string, hasGroups: boolean): EntryMatch {
  const captures = pattern.matchPath?.(path)?.captures;
  if (!captures && hasGroups) {
    throw new Error(
      `An overridden match() chose ${pattern.text} for a path that it does not match, which guards cannot follow. Rewrite the path before the router instead`,
    );
  }
  return { value: pattern, pattern: pattern.text, captures: captures ?? {} };
}
