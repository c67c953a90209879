// Reads Koa's apps, its routers, koa-mount and koa-compose, for the command. It is bundled apart, so that no server loads it.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { type Callable, type Step, TRUECAST_TRAITS } from '@truecast/core/host';
import {
  ANY,
  type Decide,
  type DeclaredRoute,
  type Described,
  type FormSpec,
  foreignForm,
  ownValues,
  type ReaderFactory,
  type Source,
} from '@truecast/core/mirror';
import { KOA } from '../host.js';
import { type Owner, RouterDialect } from './dialect.js';
import { formOfForeign } from './foreign-layer.js';
import type { Layer } from './layer.js';
import { methodsOf, stepOf } from './translate.js';

type Entry = Described['entries'][number];
type App = { readonly middleware: Callable[] };
type Router = Owner & { readonly stack: Layer[] };

/** Among a layer's options, which every version passes on to the copies that nesting makes. */
const DECLARED = Symbol('declared');
/** An app runs its middleware for every request. */
const APP = {
  host: { ...KOA, usesNeedRoute: false },
  dialect: { ...TRUECAST_TRAITS, readsAsSent: true, headYields: false },
};

export const readerOf: ReaderFactory = (here) => {
  const apps = new Map<App, Source>();
  const listeners = new WeakMap<object, App>();
  const declared: DeclaredRoute[] = [];
  /** The line that gave each middleware to an app, and what the functions of koa-compose and koa-mount hold. */
  const sources = new WeakMap<object, Source>();
  const composed = new WeakMap<object, Callable[]>();
  const mounted = new WeakMap<object, { prefix: string; inner: unknown }>();
  const watched = new WeakSet<object>();

  const watchApps = (prototype: object): void => {
    after(prototype, 'use', (app: App, _result, [middleware]) => {
      if (!apps.has(app)) apps.set(app, here());
      sources.set(middleware as object, here());
    });
    after(prototype, 'callback', (app: App, listener) => listeners.set(listener as object, app));
  };

  const watchRouters = (prototype: object): void =>
    after(prototype, 'register', (_router, result) => {
      const { opts, methods, path } = Object(result);
      // For an array of paths it gives the router, and has called itself for each.
      if (path === undefined || !opts) return;
      const own = { pattern: String(path), source: here() };
      opts[DECLARED] = Object.assign(own, { route: own });
      if (methods.length > 0) declared.push(opts[DECLARED]);
    });

  const watchCalls = (make: Callable, note: (result: object, args: unknown[]) => void): unknown =>
    new Proxy(make, {
      apply(_make, self, args) {
        const result = make.apply(self, args) as object;
        note(result, args);
        return result;
      },
    });

  const watch = (exports: unknown): unknown => {
    const { prototype, name } = ownValues(exports);
    const { createContext, callback, register, allowedMethods, explain } = ownValues(prototype);
    if (typeof exports !== 'function' || watched.has(exports)) return exports;
    watched.add(exports);
    if (createContext && callback) watchApps(prototype as object);
    if (register && allowedMethods && !explain) watchRouters(prototype as object);
    const has = (words: string): boolean => Function.prototype.toString.call(exports).includes(words);
    if (name === 'compose' && has('Middleware stack must be an array'))
      return watchCalls(exports as Callable, (result, [list]) => composed.set(result, list as Callable[]));
    if (name !== 'mount' || !has('mountPath')) return exports;
    return watchCalls(exports as Callable, (result, [prefix, inner]) => {
      if (typeof prefix === 'string' && prefix !== '/') mounted.set(result, { prefix, inner });
    });
  };

  const stepsOf = (stack: readonly Callable[]): Step[] =>
    stack.flatMap((middleware) =>
      composed.has(middleware) ? stepsOf(composed.get(middleware)?.flat() ?? []) : stepOf(middleware),
    );

  const useOf = (form: FormSpec, value: unknown, source = sources.get(Object(value)) ?? {}): Entry => {
    const step = stepOf(typeof value === 'function' ? (value as Callable) : () => {});
    const steps = [{ ...step, written: value as Callable }];
    return { kind: 'middleware', forms: [form], routes: [{ ...PLAIN, methods: ANY, steps, source }] };
  };

  const entryOf = (layer: Layer): Entry[] => {
    const { methods, name, stack, opts } = layer;
    const { source = {} } = Reflect.get(opts, DECLARED) ?? {};
    const route = { ...PLAIN, methods: methodsOf(methods), name: typeof name === 'string' ? name : undefined, source };
    const forms = [formOfForeign(layer)];
    if (methods.length > 0)
      return [{ kind: 'route', forms, routes: [{ ...route, steps: stepsOf(stack) }], origin: layer }];
    return stepsOf(stack).map((step) => ({
      kind: 'middleware',
      forms,
      routes: [{ ...route, steps: [step] }],
      strips: false,
    }));
  };

  const describeRouter = (router: Router): Described => ({
    identity: router,
    host: KOA,
    dialect: new RouterDialect(router, [], () => true),
    caseSensitive: Boolean(router.opts.sensitive),
    source: Reflect.get(router.stack[0]?.opts ?? {}, DECLARED)?.source ?? {},
    get entries() {
      return router.stack.flatMap(entryOf);
    },
  });

  return {
    get apps() {
      return [...apps.keys()];
    },
    declared: () => declared,
    watch,

    async prepare(file) {
      for (const name of ['@koa/router', 'koa-router']) {
        const own = moduleFileOf(name, file);
        if (own) watch((await import(pathToFileURL(own).href)).default);
      }
    },

    appOf(value) {
      const app = listeners.get(Object(value)) ?? (value as App);
      if (apps.has(app)) return app;
      const text = typeof value === 'function' ? Function.prototype.toString.call(value) : '';
      const isListener = /^\([^)]*\)\s*=>[\s\S]*\.createContext\(/.test(text) && !listeners.has(Object(value));
      const isApp = Object(ownValues(value).middleware).length > 0 && 'createContext' in Object(value);
      return isListener || isApp ? 'unseen' : undefined;
    },

    otherRouter(middleware) {
      if (ownValues(middleware).router) return 'a router of another kind';
      return typeof middleware === 'function' && `${middleware}`.includes('.routePath = ') ? 'koa-route' : undefined;
    },
    routeOf: (origin) => Object(origin).opts?.[DECLARED],

    describe(value) {
      const router = ownValues(value).router ?? value;
      if (Array.isArray(Object(router).stack) && Object(router).allowedMethods && !Object(router).explain)
        return describeRouter(router as Router);
      const mount = mounted.get(Object(value));
      const list: Callable[] | undefined =
        Array.isArray(value) && value.every((one) => typeof one === 'function')
          ? value
          : apps.has(value as App)
            ? (value as App).middleware
            : composed.get(Object(value));
      const entries = mount
        ? [useOf(mountForm(mount.prefix), mount.inner, sources.get(Object(value)))]
        : list?.flat().map((one) => useOf(mountForm(''), one));
      const source = apps.get(value as App) ?? {};
      return entries && { ...APP, identity: list ?? Object(value), caseSensitive: false, source, entries };
    },
  };
};

const PLAIN = { name: undefined, isPublic: false, contract: null, needs: [] };

/** koa-mount takes its prefix as plain text, and heeds case. */
function mountForm(given: string): FormSpec {
  const text = given.replace(/\/$/, '');
  const decide: Decide = (path) => (`${path}/`.startsWith(`${text}/`) ? { captures: {}, length: text.length } : null);
  const tokens = [{ type: 'text', value: text } as const];
  return foreignForm({ text, tokens, decide, isPrefix: true, isStrict: false, isUsual: text === '' });
}

function after<Self>(
  prototype: object,
  name: string,
  note: (self: Self, result: unknown, args: unknown[]) => void,
): void {
  const method: Callable = Reflect.get(prototype, name);
  Reflect.set(prototype, name, function (this: Self, ...args: unknown[]) {
    const result = method.apply(this, args);
    note(this, result, args);
    return result;
  });
}

/** From version 15, `import` gets another copy of the class than `require` does. */
function moduleFileOf(name: string, from: string): string | undefined {
  try {
    const file = createRequire(from).resolve(name).replace(/\.js$/, '.mjs');
    return existsSync(file) ? file : undefined;
  } catch {
    return undefined;
  }
}
