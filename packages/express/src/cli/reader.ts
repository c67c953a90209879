// Reads Express's own apps and routers, for the command. It is bundled apart, so that no server loads it.

import { METHODS } from 'node:http';
import { type DeclaredRoute, type Described, ownValues, type ReaderFactory } from '@truecast/core/cli/host-reader';
import { ANY, hostStep, type Route, type Source } from '@truecast/core/drop-in';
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

/** What a layer was made from. Express 4 keeps none of it. */
interface Making {
  readonly path: unknown;
  readonly options: Partial<PatternOptions>;
  readonly version: Version;
  readonly source: Source;
  subApp?: object;
}

/** Express 4 puts these in every app. */
const BUILT_IN = ['query', 'expressInit'];

export const readerOf: ReaderFactory = (here) => {
  const apps = new Map<object, Source>();
  const makings = new Map<Layer, Making>();
  let latest: Making | undefined;

  /** The `Router` function stays as it is, since plugins patch it and tracing agents look at it. */
  const watchLayers = (made: Callable): unknown => {
    const version = assumedVersion(made.prototype.handleRequest ? 'express5' : 'express4');
    const note = (layer: Layer, [path, options = {}]: unknown[]): Layer => {
      latest = { path, options: { ...Object(options) }, version, source: here() };
      makings.set(layer, latest);
      return layer;
    };
    return new Proxy(made, {
      construct: (_made, args) => note(Reflect.construct(made, args), args),
      apply: (_made, _this, args) => note(Reflect.construct(made, args), args),
    });
  };

  const watchApps = (prototype: { init: Callable }): void => {
    const { init } = prototype;
    prototype.init = function (this: NodeJS.EventEmitter, ...args) {
      apps.set(this, here());
      // The layer that has just been made for it hides the sub-app in a closure.
      this.on('mount', () => Object.assign(latest ?? {}, { subApp: this }));
      return init.apply(this, args);
    };
  };

  const routeOf = (layers: readonly Layer[], methods: readonly string[]): Route => {
    const source = makings.get(layers[0] as Layer)?.source ?? {};
    return {
      methods,
      name: undefined,
      isPublic: false,
      contract: null,
      needs: [],
      steps: layers.flatMap(stepOf),
      source,
    };
  };

  const stepOf = (layer: Layer): Step | [] => {
    const { handle, name } = layer;
    const call = (makings.get(layer)?.subApp as Callable | undefined) ?? handle;
    const kind = handle.length === 4 ? 'error-handler' : 'native';
    return handle.length > 4 ? [] : hostStep(kind, name === '<anonymous>' ? '' : name, call, EXPRESS);
  };

  const entryOf = (layer: Layer): Described['entries'][number] | [] => {
    const making = makings.get(layer);
    if (!making)
      throw new Error(`A router holds a layer, ${layer.name}, that Express has not made, so it cannot be seen into`);
    const {
      path,
      options: { sensitive = false, strict = false, end = true },
      version,
    } = making;
    const patterns = parseLayerPath(path, { sensitive, strict, end }, version.syntax, version.boundaries);
    const ours = nodeOf(layer.handle);
    if (ours) behaveAs(ours, version);
    if (!layer.route) return { kind: 'middleware', patterns, routes: [routeOf([layer], ANY)] };
    const routes = runsOf(layer.route.stack).map(([methods, layers]) => routeOf(layers, methods));
    return routes.length > 0 ? { kind: 'route', patterns, routes, origin: layer } : [];
  };

  return {
    get apps() {
      return [...apps.keys()];
    },

    declared: () =>
      [...makings].flatMap(([route, { path, source }]): DeclaredRoute | [] =>
        route.route?.stack.length ? { route, pattern: String(path), source } : [],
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
      // On an app of Express 4, reading `router` throws.
      const router = apps.has(value as object) ? Object(value)[Object(value).lazyrouter ? '_router' : 'router'] : value;
      if (typeof router !== 'function' || !Array.isArray(router.stack) || !router.handle || router.explain)
        return undefined;
      if (router.stack.length > 0 && !router.stack.some((layer: Layer) => makings.has(layer))) return undefined;
      const layers: Layer[] = router.stack.filter(
        ({ name }: Layer, at: number) => router === value || name !== BUILT_IN[at],
      );
      return {
        identity: router,
        host: EXPRESS,
        routerKind: new DropInKind({ flags: router, version: assumedVersion('express5') }),
        caseSensitive: Boolean(router.caseSensitive),
        params: router.params,
        source: apps.get(value as object) ?? makings.get(layers[0] as Layer)?.source ?? {},
        get entries() {
          return layers.flatMap(entryOf);
        },
      };
    },
  };
};

function isApp(value: unknown): boolean {
  return typeof value === 'function' && ['handle', 'set', 'defaultConfiguration'].every((name) => name in value);
}

/** A route's layers by the calls that made them. `app.all` adds the same handlers for every method, and is one run. */
function runsOf(stack: readonly Layer[]): [methods: readonly string[], layers: Layer[]][] {
  const runs: Layer[][] = [];
  for (const layer of stack) {
    const run = runs.at(-1);
    if (run && run[0]?.method === layer.method) run.push(layer);
    else runs.push([layer]);
  }
  const [first = []] = runs;
  const isAlike = (run: Layer[]): boolean =>
    run.length === first.length && run.every(({ handle }, at) => handle === first[at]?.handle);
  if (runs.length >= METHODS.length && runs.every(isAlike)) return [[ANY, first]];
  return runs.map((run) => [run[0]?.method ? [run[0].method.toUpperCase()] : ANY, run]);
}
