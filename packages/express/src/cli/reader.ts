// Reads plain Express apps and routers for the CLI. This file is bundled separately, so that servers never load it.

import { METHODS } from 'node:http';
import {
  type DeclaredRoute,
  ownValues,
  type ReaderFactory,
  type RouterDescription,
} from '@truecast/core/cli/host-reader';
import { ALL_METHODS, hostStep, plainRoute, type Route, type Source } from '@truecast/core/drop-in';
import { type Callable, nodeOf, type Step } from '@truecast/core/host';
import { type PatternOptions, parseLayerPath } from '../drop-in/patterns.js';
import { DropInKind } from '../drop-in/router-kind.js';
import { assumedVersion, behaveAs, type Version } from '../drop-in/versions.js';
import { EXPRESS } from '../host.js';

interface Layer {
  readonly handle: Callable;
  readonly name: string;
  readonly method?: string;
  readonly route?: { readonly stack: readonly Layer[] };
}

/** The arguments that a Layer was created with, and where. Express 4 does not keep them. */
interface LayerRecord {
  readonly path: unknown;
  readonly options: Partial<PatternOptions>;
  readonly version: Version;
  readonly source: Source;
  subApp?: object;
}

/** The names of the two middleware that Express 4 adds at the start of every app. */
const BUILT_IN = ['query', 'expressInit'];

export const readerOf: ReaderFactory = (currentSource) => {
  const apps = new Map<object, Source>();
  const layerRecords = new Map<Layer, LayerRecord>();
  let latest: LayerRecord | undefined;

  /** Wraps `Layer` to record its arguments. `Router` is left alone, as plugins patch it and tracers inspect it. */
  const watchLayers = (LayerClass: Callable): unknown => {
    const version = assumedVersion(LayerClass.prototype.handleRequest ? 'express5' : 'express4');
    const recordLayer = (layer: Layer, [path, options = {}]: unknown[]): Layer => {
      latest = { path, options: { ...Object(options) }, version, source: currentSource() };
      layerRecords.set(layer, latest);
      return layer;
    };
    return new Proxy(LayerClass, {
      construct: (_target, args) => recordLayer(Reflect.construct(LayerClass, args), args),
      apply: (_target, _this, args) => recordLayer(Reflect.construct(LayerClass, args), args),
    });
  };

  const watchApps = (prototype: { init: Callable }): void => {
    const { init } = prototype;
    prototype.init = function (this: NodeJS.EventEmitter, ...args) {
      apps.set(this, currentSource());
      // `app.use(subApp)` hides the sub-app in a closure, so record it on the layer that was just created.
      this.on('mount', () => Object.assign(latest ?? {}, { subApp: this }));
      return init.apply(this, args);
    };
  };

  const layersToRoute = (layers: readonly Layer[], methods: readonly string[]): Route => {
    const source = layerRecords.get(layers[0] as Layer)?.source ?? {};
    return plainRoute(layers.flatMap(layerToStep), source, methods);
  };

  const layerToStep = (layer: Layer): Step | [] => {
    const { handle, name } = layer;
    const call = (layerRecords.get(layer)?.subApp as Callable | undefined) ?? handle;
    const kind = handle.length === 4 ? 'error-handler' : 'middleware';
    return handle.length > 4 ? [] : hostStep(kind, name === '<anonymous>' ? '' : name, call, EXPRESS);
  };

  const layerToEntry = (layer: Layer): RouterDescription['entries'][number] | [] => {
    const record = layerRecords.get(layer);
    if (!record)
      throw new Error(`A router holds a layer, ${layer.name}, that Express has not made, so it cannot be seen into`);
    const {
      path,
      options: { sensitive = false, strict = false, end = true },
      version,
    } = record;
    const patterns = parseLayerPath(path, { sensitive, strict, end }, version.syntax, version.boundaries);
    const node = nodeOf(layer.handle);
    if (node) behaveAs(node, version);
    if (!layer.route) return { kind: 'middleware', patterns, routes: [layersToRoute([layer], ALL_METHODS)] };
    const routes = groupByMethod(layer.route.stack).map(([methods, layers]) => layersToRoute(layers, methods));
    return routes.length > 0 ? { kind: 'route', patterns, routes, origin: layer } : [];
  };

  return {
    get apps() {
      return [...apps.keys()];
    },

    declared: () =>
      [...layerRecords].flatMap(([layer, { path, source }]): DeclaredRoute | [] =>
        layer.route?.stack.length ? { route: layer, pattern: String(path), source } : [],
      ),

    watch(exports) {
      const { prototype, init, defaultConfiguration } = ownValues(exports);
      if (init && defaultConfiguration && !apps.has(exports as object)) watchApps(exports as { init: Callable });
      const { handleRequest, handle_request, match } = ownValues(prototype);
      return match && (handleRequest ?? handle_request) ? watchLayers(exports as Callable) : exports;
    },

    appOf: (value) => (apps.has(value as object) ? (value as object) : isApp(value) ? 'unseen' : undefined),
    otherRouter(middleware) {
      if (ownValues(middleware).name === 'restApiHandler') return "LoopBack's REST middleware";
      return Array.isArray(ownValues(middleware).stack) ? 'a Connect app or a router of another kind' : undefined;
    },
    routeOf: (origin) => origin as object | undefined,

    describe(value) {
      // In Express 4, reading `app.router` throws, so use `app._router`.
      const router = apps.has(value as object) ? Object(value)[Object(value).lazyrouter ? '_router' : 'router'] : value;
      if (typeof router !== 'function' || !Array.isArray(router.stack) || !router.handle || router.explain)
        return undefined;
      if (router.stack.length > 0 && !router.stack.some((layer: Layer) => layerRecords.has(layer))) return undefined;
      const layers: Layer[] = router.stack.filter(
        ({ name }: Layer, at: number) => router === value || name !== BUILT_IN[at],
      );
      return {
        identity: router,
        host: EXPRESS,
        routerKind: new DropInKind({ flags: router, version: assumedVersion('express5') }),
        caseSensitive: Boolean(router.caseSensitive),
        params: router.params,
        source: apps.get(value as object) ?? layerRecords.get(layers[0] as Layer)?.source ?? {},
        get entries() {
          return layers.flatMap(layerToEntry);
        },
      };
    },
  };
};

function isApp(value: unknown): boolean {
  return typeof value === 'function' && ['handle', 'set', 'defaultConfiguration'].every((name) => name in value);
}

/** Groups a route's consecutive layers by method. `app.all()` adds layers for every method, which become one group. */
function groupByMethod(stack: readonly Layer[]): [methods: readonly string[], layers: Layer[]][] {
  const groups: Layer[][] = [];
  for (const layer of stack) {
    const group = groups.at(-1);
    if (group && group[0]?.method === layer.method) group.push(layer);
    else groups.push([layer]);
  }
  const [first = []] = groups;
  const hasSameHandlers = (group: Layer[]): boolean =>
    group.length === first.length && group.every(({ handle }, at) => handle === first[at]?.handle);
  if (groups.length >= METHODS.length && groups.every(hasSameHandlers)) return [[ALL_METHODS, first]];
  return groups.map((group) => [group[0]?.method ? [group[0].method.toUpperCase()] : ALL_METHODS, group]);
}
