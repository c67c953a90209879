// Reads plain Koa apps and routers.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import {
  BASE_RULES,
  type Callable,
  fieldsOf,
  hostPattern,
  type PathMatcher,
  type PatternSpec,
  plainRoute,
} from '@truecast/core/internal';
import type { Layer } from '@truecast/koa/drop-in/layer';
import type { Owner } from '@truecast/koa/drop-in/matching';
import { DropInKind } from '@truecast/koa/drop-in/router-kind';
import { coreMethodsOf, stepOf } from '@truecast/koa/drop-in/translate';
import { KOA } from '@truecast/koa/host';
import { ownValues, type ReaderFactory, type RouterDescription } from '../host-reader.js';
import { patternOfHostLayer } from './foreign-layer.js';
import { type App, declarationOf, KoaWatcher } from './watcher.js';

type Entry = RouterDescription['entries'][number];
type Router = Owner & { readonly stack: Layer[]; routes(): unknown };

/** Unlike a Koa router, a Koa app runs its middleware for every request, even if no route matches. */
const APP_TRAITS = {
  host: { ...KOA, usesNeedRoute: false },
  routerKind: { rules: BASE_RULES },
  caseSensitive: false,
};
/** Matches the source code of the function that `app.callback()` returns, minified or not. */
const LISTENER_SOURCE = /^\([^)]*\)\s*=>[\s\S]*\.createContext\(/;

export const koaReader: ReaderFactory = (currentSource) => {
  const watcher = new KoaWatcher(currentSource);
  return {
    hostName: KOA.name,
    get apps() {
      return [...watcher.apps.keys()];
    },
    declared: () => watcher.declared,
    watch: (exports) => watcher.watch(exports),
    routeOf: (origin) => declarationOf(origin)?.route,
    flatten: (middleware) => watcher.flatten([middleware]),
    isAllowedMethods: (middleware) => watcher.allowedMethods.has(middleware),
    intercept: (interceptor) => watcher.intercept(interceptor),

    serve(value, file) {
      if (watcher.apps.has(value as App)) return (value as App).callback();
      const Koa = createRequire(file)('koa');
      return new Koa().use(typeof value === 'function' ? value : (value as Router).routes()).callback();
    },

    async prepare(file) {
      for (const name of ['@koa/router', 'koa-router']) {
        const own = moduleFileOf(name, file);
        if (own) watcher.watch((await import(pathToFileURL(own).href)).default);
      }
    },

    appOf(value) {
      const app = watcher.listeners.get(fieldsOf(value)) ?? (value as App);
      if (watcher.apps.has(app)) return app;
      const isApp = Number(fieldsOf(ownValues(value).middleware).length) > 0 && 'createContext' in fieldsOf(value);
      return isApp || (app === value && LISTENER_SOURCE.test(sourceCodeOf(value))) ? 'unseen' : undefined;
    },

    describe(value) {
      const router = ownValues(value).router ?? value;
      const { stack, allowedMethods, explain } = fieldsOf(router);
      const isRouter = Array.isArray(stack) && allowedMethods && !explain;
      return isRouter ? describeRouter(router as Router, watcher) : describeMiddleware(fieldsOf(value), watcher);
    },

    otherRouter(middleware) {
      if (ownValues(middleware).router) return 'a router of another kind';
      return sourceCodeOf(middleware).includes('.routePath = ') ? 'koa-route' : undefined;
    },
  };
};

function describeRouter(router: Router, watcher: KoaWatcher): RouterDescription {
  const layerToEntries = (layer: Layer): Entry[] => {
    const name = typeof layer.name === 'string' ? layer.name : undefined;
    const route = { ...plainRoute([], declarationOf(layer)?.source ?? {}, coreMethodsOf(layer.methods)), name };
    const [patterns, steps] = [[patternOfHostLayer(layer)], watcher.flatten(layer.stack).map(stepOf)];
    if (layer.methods.length > 0) return [{ kind: 'route', patterns, routes: [{ ...route, steps }], origin: layer }];
    return steps.map((step) => ({
      kind: 'middleware',
      patterns,
      routes: [{ ...route, steps: [step] }],
      stripsPrefix: false,
    }));
  };
  return {
    identity: router,
    host: KOA,
    routerKind: new DropInKind(router, [], () => true),
    caseSensitive: Boolean(router.opts.sensitive),
    source: declarationOf(router.stack[0])?.source ?? {},
    get entries() {
      return router.stack.flatMap(layerToEntries);
    },
  };
}

/** Describes a Koa app, an array of middleware, or the result of koa-compose or koa-mount. */
function describeMiddleware(
  value: object,
  { apps, composed, mounted, sources }: KoaWatcher,
): RouterDescription | undefined {
  const middlewareEntry = (prefix: string, child: unknown, source = sources.get(fieldsOf(child)) ?? {}): Entry => {
    const step = {
      ...stepOf(typeof child === 'function' ? (child as Callable) : () => {}),
      original: child as Callable,
    };
    return {
      kind: 'middleware',
      patterns: [mountPattern(prefix)],
      routes: [plainRoute([step], source)],
    };
  };
  const mount = mounted.get(value);
  if (mount)
    return {
      ...APP_TRAITS,
      identity: value,
      source: {},
      entries: [middlewareEntry(mount.prefix, mount.child, sources.get(value))],
    };

  const source = apps.get(value as App);
  const list: unknown = source ? (value as App).middleware : (composed.get(value) ?? value);
  if (!Array.isArray(list) || !list.flat().every((one) => typeof one === 'function')) return undefined;
  return {
    ...APP_TRAITS,
    identity: list,
    source: source ?? {},
    entries: list.flat().map((one) => middlewareEntry('', one)),
  };
}

function sourceCodeOf(value: unknown): string {
  return typeof value === 'function' ? Function.prototype.toString.call(value) : '';
}

/** Builds the pattern for a koa-mount prefix, which is literal text and case-sensitive. */
function mountPattern(given: string): PatternSpec {
  const text = given.replace(/\/$/, '');
  const matchPath: PathMatcher = (path) =>
    `${path}/`.startsWith(`${text}/`) ? { captures: {}, length: text.length } : null;
  const tokens = [{ type: 'text', value: text } as const];
  return hostPattern({ text, tokens, matchPath, isPrefix: true, isStrict: false, isUsual: text === '' });
}

/** Finds the `.mjs` file of @koa/router or koa-router. From version 15, it has its own copy of their `Router` class. */
function moduleFileOf(name: string, from: string): string | undefined {
  try {
    const file = createRequire(from).resolve(name).replace(/\.js$/, '.mjs');
    return existsSync(file) ? file : undefined;
  } catch {
    return undefined;
  }
}
