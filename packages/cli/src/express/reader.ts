// Reads plain Express apps and routers.

import { METHODS } from 'node:http';
import { createRequire } from 'node:module';
import { ALL_METHODS, type Callable, nodeOf, plainRoute, type Route, type Source } from '@truecast/core/internal';
import { parseLayerPath } from '@truecast/express/drop-in/patterns';
import { DropInKind } from '@truecast/express/drop-in/router-kind';
import { assumedVersion, behaveAs } from '@truecast/express/drop-in/versions';
import { EXPRESS } from '@truecast/express/host';
import { type DeclaredRoute, ownValues, type ReaderFactory, type RouterDescription } from '../host-reader.js';
import { interceptLayers, interceptParams } from './intercept.js';
import { groupByMethod, type Layer, LayerWatcher } from './layers.js';

type ExpressApp = { readonly lazyrouter?: unknown } & Partial<Record<'router' | '_router', ExpressRouter>>;

interface ExpressRouter extends Callable {
  readonly stack: readonly Layer[];
  readonly params: Record<string, Callable[]>;
  readonly caseSensitive?: boolean;
  readonly handle?: unknown;
  /** Only truecast's `Router` has this. */
  readonly explain?: unknown;
}

/** The names of the two middleware that Express 4 adds at the start of every app. */
const BUILT_IN = ['query', 'expressInit'];

export const expressReader: ReaderFactory = (currentSource) => {
  const apps = new Map<object, Source>();
  const watcher = new LayerWatcher(currentSource);
  const { records: layerRecords } = watcher;
  /** The `param` callbacks of each router that has been read. */
  const params = new Set<Record<string, Callable[]>>();

  const watchApps = (prototype: { init: Callable }): void => {
    const { init } = prototype;
    prototype.init = function (this: NodeJS.EventEmitter, ...args) {
      apps.set(this, currentSource());
      this.on('mount', () => watcher.onMount(this));
      return init.apply(this, args);
    };
  };

  const layersToRoute = (layers: readonly Layer[], methods: readonly string[]): Route => {
    const source = layerRecords.get(layers[0] as Layer)?.source ?? {};
    // Express never calls a function with more than four parameters.
    const steps = layers.filter(({ handle }) => handle.length <= 4).map((layer) => watcher.stepOf(layer));
    return plainRoute(steps, source, methods);
  };

  /** Splits a route's layers by method. `app.all()` adds the same functions for every method, which count as one. */
  const byMethod = (stack: readonly Layer[]): [methods: readonly string[], layers: Layer[]][] => {
    const groups = groupByMethod(stack);
    const [first = []] = groups;
    const functions = first.map((layer) => watcher.originalOf(layer));
    const isSame = (group: Layer[]): boolean =>
      group.length === first.length && group.every((layer, at) => watcher.originalOf(layer) === functions[at]);
    if (groups.length >= METHODS.length && groups.every(isSame)) return [[ALL_METHODS, first]];
    return groups.map((group) => [group[0]?.method ? [group[0].method.toUpperCase()] : ALL_METHODS, group]);
  };

  const layerToEntry = (layer: Layer): RouterDescription['entries'][number] | [] => {
    const record = layerRecords.get(layer);
    if (!record)
      throw new Error(`A router holds a layer, ${layer.name}, that Express did not create, so it cannot be inspected`);
    const {
      path,
      options: { sensitive = false, strict = false, end = true },
      version,
    } = record;
    const patterns = parseLayerPath(path, { sensitive, strict, end }, version.syntax, version.boundaries);
    const node = nodeOf(watcher.originalOf(layer));
    if (node) behaveAs(node, version);
    if (!layer.route) return { kind: 'middleware', patterns, routes: [layersToRoute([layer], ALL_METHODS)] };
    const routes = byMethod(layer.route.stack).map(([methods, layers]) => layersToRoute(layers, methods));
    return routes.length > 0 ? { kind: 'route', patterns, routes, origin: layer } : [];
  };

  return {
    hostName: EXPRESS.name,

    get apps() {
      return [...apps.keys()];
    },

    declared: () =>
      [...layerRecords].flatMap(([layer, { path, source }]): DeclaredRoute | [] =>
        layer.route?.stack.length
          ? {
              route: layer,
              methods: byMethod(layer.route.stack).flatMap(([methods]) => methods),
              pattern: String(path),
              source,
            }
          : [],
      ),

    watch(exports) {
      const { prototype, init, defaultConfiguration } = ownValues(exports);
      if (init && defaultConfiguration && !apps.has(exports as object)) watchApps(exports as { init: Callable });
      const { handleRequest, handle_request, match } = ownValues(prototype);
      return match && (handleRequest ?? handle_request) ? watcher.watch(exports as Callable) : exports;
    },

    appOf: (value) => (apps.has(value as object) ? (value as object) : isApp(value) ? 'unseen' : undefined),
    otherRouter(middleware) {
      if (ownValues(middleware).name === 'restApiHandler') return "LoopBack's REST middleware";
      return Array.isArray(ownValues(middleware).stack) ? 'a Connect app or a router of another kind' : undefined;
    },
    routeOf: (origin) => origin as object | undefined,
    serve: (value, file) => (apps.has(value) ? value : createRequire(file)('express')().use(value)),

    intercept(interceptor) {
      interceptLayers(watcher, interceptor);
      for (const callbacks of params) interceptParams(callbacks, interceptor);
    },

    describe(value) {
      const given = value as ExpressRouter & ExpressApp;
      // In Express 4, reading `app.router` throws, so use `app._router`.
      const router = apps.has(given) ? given[given.lazyrouter ? '_router' : 'router'] : given;
      if (typeof router !== 'function' || !Array.isArray(router.stack) || !router.handle || router.explain)
        return undefined;
      if (router.stack.length > 0 && !router.stack.some((layer: Layer) => layerRecords.has(layer))) return undefined;
      params.add(router.params);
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
