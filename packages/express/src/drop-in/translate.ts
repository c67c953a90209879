// Says a `stack` of layers in core's terms.

import {
  ANY,
  type Contract,
  type Route as CoreRoute,
  type EntrySpec,
  hostPattern,
  hostStep,
  type PathMatcher,
  type PatternSpec,
  type RouterNode,
  type Source,
  withContract,
} from '@truecast/core/drop-in';
import { type Callable, nodeOf, type RouteOptions, type Step } from '@truecast/core/host';
import { EXPRESS } from '../host.js';
import { type Layer, makingOf, type Origin, patternsOf, type RouteFields } from './layer.js';
import type { Version } from './versions.js';

/** What one call of a verb said, besides its handlers. */
export interface Declared {
  readonly options: RouteOptions | undefined;
  readonly contract: Contract | null;
  readonly needs: readonly Step[];
  readonly source: Source;
}

const declarations = new WeakMap<Layer, Declared>();

export function declare(layers: readonly Layer[], declared: Declared): void {
  for (const layer of layers) declarations.set(layer, declared);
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
  const making = makingOf(layer);
  const patterns = making ? patternsOf(making, version) : [askedForm(layer)];
  const { route, handle } = layer;
  const origin: Origin = { layer, route };
  if (route) {
    // Code that wraps the layer's own function expects it to be called. That one then runs the route.
    const isWrapped = making !== undefined && handle !== making.handle;
    const whole = (own: CoreRoute[]): CoreRoute[] =>
      own.length === 0
        ? []
        : [{ ...(own.at(-1) as CoreRoute), methods: methodsIn(own), needs: [], steps: stepsOf([layer]) }];
    const routes = routesOf(route, source);
    return { kind: 'route', patterns, routes: isWrapped ? whole(routes) : routes, origin };
  }

  // Express lets a router hold itself. Such a one is called like any other middleware.
  const inner = nodeOf(handle);
  const isMount = inner !== undefined && !node.whyCannotMount(inner);
  const steps = isMount ? [hostStep('mount', layer.name, handle, EXPRESS, layer)] : stepsOf([layer]);
  const routes = [{ methods: ANY, name: undefined, isPublic: false, contract: null, needs: [], steps, source }];
  return { kind: isMount ? 'mount' : 'middleware', patterns, routes, origin };
}

/** A route of core's for each call of a verb. A layer that other code put in joins its neighbour of the same method. */
function routesOf({ stack, methods }: RouteFields, source: Source): CoreRoute[] {
  const runs: Layer[][] = [];
  for (const layer of stack) {
    if (!methods._all && !methods[layer.method ?? '_all'] && layer.method) continue;
    const run = runs.at(-1);
    const [own, earlier] = [declarations.get(layer), run?.map((one) => declarations.get(one)).find(Boolean)];
    if (run && run[0]?.method === layer.method && (!own || !earlier || own === earlier)) run.push(layer);
    else runs.push([layer]);
  }
  return runs.map((run) => routeOf(run, source));
}

export function routeOf(layers: readonly Layer[], otherwise: Source): CoreRoute {
  const {
    options,
    contract = null,
    needs = [],
    source = otherwise,
  } = layers.map((layer) => declarations.get(layer)).find(Boolean) ?? {};
  const method = layers[0]?.method;
  const steps = withContract(stepsOf(layers), contract);
  return {
    methods: method ? [method.toUpperCase()] : ANY,
    name: options?.name,
    isPublic: options?.public ?? false,
    contract,
    needs,
    steps,
    source,
  };
}

function methodsIn(routes: readonly CoreRoute[]): readonly string[] {
  return routes.some(({ methods }) => methods === ANY) ? ANY : [...new Set(routes.flatMap(({ methods }) => methods))];
}

/** Express never calls a function of more than four parameters. */
function stepsOf(layers: readonly Layer[]): Step[] {
  return layers.flatMap((layer) => {
    const handle: Callable = layer.handle;
    if (handle.length > 4) return [];
    return hostStep(handle.length === 4 ? 'error-handler' : 'native', handle.name, handle, EXPRESS, layer);
  });
}

/** A layer from one of Express's own routers is asked about each path. Older ones keep the answer on themselves. */
function askedForm(layer: Layer): PatternSpec {
  const matchPath: PathMatcher = (path) => {
    const answer: unknown = layer.match(path);
    const { params, path: taken } = Object(answer === true ? layer : answer);
    return answer ? { captures: params, length: taken.length } : null;
  };
  const text = String(layer.route?.path ?? layer.rawPath ?? layer.regexp);
  return hostPattern({
    text,
    tokens: [{ type: 'unknown' }],
    matchPath,
    isPrefix: !layer.route,
    isStrict: false,
    isUsual: false,
  });
}
