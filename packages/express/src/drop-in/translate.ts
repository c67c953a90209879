// Turns an Express layer into an entry for core's table.

import {
  ALL_METHODS,
  type Contract,
  type Route as CoreRoute,
  type EntrySpec,
  hostPattern,
  hostStep,
  methodListOf,
  type PathMatcher,
  type PatternSpec,
  plainRoute,
  type RouterNode,
  type Source,
  shortList,
  UNKNOWN,
  withContract,
} from '@truecast/core/drop-in';
import { type Callable, nodeOf, type RouteOptions, type Step } from '@truecast/core/host';
import { EXPRESS } from '../host.js';
import { type Layer, layerSourceOf, type Origin, patternsOf, type RouteFields } from './layer.js';
import type { Version } from './versions.js';

/** The options and the source line of one call of `get()`, `post()` or the like. */
export interface VerbCall {
  readonly options: RouteOptions | undefined;
  readonly contract: Contract | null;
  readonly needs: readonly Step[];
  readonly source: Source;
}

const verbCalls = new WeakMap<Layer, VerbCall>();

export function recordVerbCall(layers: readonly Layer[], verbCall: VerbCall): void {
  for (const layer of layers) verbCalls.set(layer, verbCall);
}

export function expressEntrySpec(
  layer: Layer,
  node: RouterNode,
  version: Version,
  source: Source,
): Omit<EntrySpec, 'group'> {
  if (typeof layer?.handle !== 'function' || typeof layer.match !== 'function') {
    throw new TypeError("A router's stack holds something that is not a layer. Add routes with get() and use()");
  }
  const layerSource = layerSourceOf(layer);
  const patterns = layerSource ? patternsOf(layerSource, version) : [patternOfExpressLayer(layer)];
  const { route, handle } = layer;
  const origin: Origin = { layer, route };
  if (route) {
    // If other code has wrapped `layer.handle`, the wrapper has to be called. It then runs the route through
    // `dispatch()`.
    const isWrapped = layerSource !== undefined && handle !== layerSource.handle;
    const whole = (own: CoreRoute[]): CoreRoute[] =>
      own.length === 0
        ? []
        : [{ ...(own.at(-1) as CoreRoute), methods: methodsIn(own), needs: [], steps: stepsOf([layer]) }];
    const routes = routesOf(route, source);
    return { kind: 'route', patterns, routes: isWrapped ? whole(routes) : routes, origin };
  }

  // A truecast router becomes a mount, unless that is not allowed. Express lets a router be mounted in itself, but no
  // plan can be made for that, so such a router is called as plain middleware.
  const child = nodeOf(handle);
  const isMount = child !== undefined && !node.whyCannotMount(child);
  const steps = isMount ? [hostStep('mount', layer.name, handle, EXPRESS, layer)] : stepsOf([layer]);
  const routes = [plainRoute(steps, source)];
  return { kind: isMount ? 'mount' : 'middleware', patterns, routes, origin };
}

/**
 * Makes one core route for each call, such as `.get(a, b)`, that added layers to an Express route. A layer that other
 * code inserted is put with the neighbouring layers for the same method.
 */
function routesOf({ stack, methods }: RouteFields, source: Source): CoreRoute[] {
  const runs: Layer[][] = [];
  for (const layer of stack) {
    if (!methods._all && !methods[layer.method ?? '_all'] && layer.method) continue;
    const run = runs.at(-1);
    const [own, earlier] = [verbCalls.get(layer), run?.map((one) => verbCalls.get(one)).find(Boolean)];
    if (run && run[0]?.method === layer.method && (!own || !earlier || own === earlier)) run.push(layer);
    else runs.push([layer]);
  }
  return runs.length === 0 ? shortList() : runs.map((run) => routeFromLayers(run, source));
}

export function routeFromLayers(layers: readonly Layer[], otherwise: Source): CoreRoute {
  const verbCall = layers.map((layer) => verbCalls.get(layer)).find(Boolean);
  const { options, contract = null, needs = [], source = otherwise } = verbCall ?? {};
  const method = layers[0]?.method;
  const methods = method ? methodListOf(method.toUpperCase()) : ALL_METHODS;
  const steps = withContract(stepsOf(layers), contract);
  return { methods, name: options?.name, isPublic: options?.public ?? false, contract, needs, steps, source };
}

function methodsIn(routes: readonly CoreRoute[]): readonly string[] {
  return routes.some(({ methods }) => methods === ALL_METHODS)
    ? ALL_METHODS
    : [...new Set(routes.flatMap(({ methods }) => methods))];
}

/** Makes a step of each layer, except for a function with more than four parameters, which Express never calls. */
function stepsOf(layers: readonly Layer[]): Step[] {
  return layers
    .filter(({ handle }) => handle.length <= 4)
    .map((layer) => {
      const handle: Callable = layer.handle;
      return hostStep(handle.length === 4 ? 'error-handler' : 'middleware', handle.name, handle, EXPRESS, layer);
    });
}

/**
 * Makes a pattern that calls `layer.match()`, for a layer copied from one of Express's own routers. Up to Express 5.2,
 * that returns a boolean, and leaves `params` and `path` on the layer.
 */
function patternOfExpressLayer(layer: Layer): PatternSpec {
  const matchPath: PathMatcher = (path) => {
    const answer = layer.match(path);
    const found = answer === true ? layer : answer;
    return found ? { captures: found.params as Record<string, string>, length: found.path?.length ?? 0 } : null;
  };
  const text = String(layer.route?.path ?? layer.rawPath ?? layer.regexp);
  return hostPattern({ text, tokens: UNKNOWN, matchPath, isPrefix: !layer.route, isStrict: false, isUsual: false });
}
