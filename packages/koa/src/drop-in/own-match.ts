// An app may override `match` on a router, or the methods that match on a layer. The index then cannot answer for them.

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

/** The layers that count for a request: those that are to run, and the routes for other methods. */
export function layersIn({ path, pathAndMethod, route }: Matches, method: string, stack: readonly Layer[]): Layer[] {
  const others = path.filter(({ methods }) => methods.length > 0 && !methods.includes(method));
  const running: Layer[] = [];
  // Layers run in the order of the stack. So a route that `match` has moved behind a later one must not run first.
  let last = -1;
  for (const layer of pathAndMethod) {
    const at = stack.indexOf(layer);
    if (at < 0) throw new TypeError("The router's match() gave a layer that is not in its stack");
    if (layer.methods.length === 0) running.push(layer);
    else if (route && at > last) {
      running.push(layer);
      last = at;
    }
  }
  return stack.filter((layer) => running.includes(layer) || others.includes(layer));
}
