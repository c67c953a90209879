// Patches Koa, its routers, koa-compose and koa-mount while the CLI loads an app, to record what they do not expose.

import type { RequestListener } from 'node:http';
import type { Callable, Source } from '@truecast/core/internal';
import { coreMethodsOf } from '@truecast/koa/drop-in/translate';
import { type DeclaredRoute, type Interceptor, ownValues } from '../host-reader.js';
import { type HostRouter, KoaInterception } from './intercept.js';

export interface App {
  readonly middleware: Callable[];
  callback(): RequestListener;
}

/** The key for a layer's declaration. It goes in `layer.opts`, which is kept when a nested layer is copied. */
const DECLARED = Symbol('declared');

interface HostLayer {
  readonly opts: { [DECLARED]?: DeclaredRoute };
  readonly methods: readonly string[];
  readonly path: unknown;
}

export function declarationOf(layer: unknown): DeclaredRoute | undefined {
  return (layer as Partial<HostLayer> | undefined)?.opts?.[DECLARED];
}

export class KoaWatcher {
  readonly apps = new Map<App, Source>();
  readonly listeners = new WeakMap<object, App>();
  readonly declared: DeclaredRoute[] = [];
  /** For each middleware, the line that passed it to `app.use()`. */
  readonly sources = new WeakMap<object, Source>();
  /** The middleware array behind each function that koa-compose returned. */
  readonly composed = new WeakMap<object, Callable[]>();
  /** The prefix and the app or middleware behind each function that koa-mount returned. */
  readonly mounted = new WeakMap<object, { prefix: string; child: unknown }>();
  /** The functions that a router's `allowedMethods()` returned. */
  readonly allowedMethods = new WeakSet<object>();
  private readonly watched = new WeakSet<object>();
  private readonly routers = new Set<HostRouter>();
  private readonly routerPrototypes = new Set<HostRouter>();
  private readonly interception = new KoaInterception((stack) => this.flatten(stack));

  constructor(private readonly currentSource: () => Source) {}

  /** Replaces each result of koa-compose in a list with the middleware inside it. */
  flatten(stack: readonly Callable[]): Callable[] {
    return stack.flatMap((one) => (this.composed.has(one) ? this.flatten(this.composed.get(one)?.flat() ?? []) : one));
  }

  intercept(interceptor: Interceptor): void {
    this.interception.start(interceptor, this.routerPrototypes, this.routers);
  }

  /** Patches Koa or a related package. It is recognized by its exports, since it may be installed under an alias. */
  watch(exports: unknown): unknown {
    // truecast's own `Router` is a named export.
    this.watchAllowedMethods(ownValues(ownValues(exports).Router ?? exports).prototype);
    if (typeof exports !== 'function' || this.watched.has(exports)) return exports;
    this.watched.add(exports);
    const { prototype, name } = ownValues(exports);
    const { createContext, callback, register, allowedMethods, explain } = ownValues(prototype);
    if (createContext && callback) this.watchApps(exports.prototype);
    if (register && allowedMethods && !explain) this.watchRouters(exports.prototype);

    const has = (words: string): boolean => Function.prototype.toString.call(exports).includes(words);
    if (name === 'compose' && has('Middleware stack must be an array')) return this.watchCompose(exports as Callable);
    return name === 'mount' && has('mountPath') ? this.watchMount(exports as Callable) : exports;
  }

  private watchAllowedMethods(prototype: unknown): void {
    const { allowedMethods } = ownValues(prototype);
    if (typeof allowedMethods !== 'function') return;
    const record = (_router: unknown, result: object): unknown => this.allowedMethods.add(result);
    Object.assign(prototype as object, { allowedMethods: afterEachCall(allowedMethods as Callable, record) });
  }

  private watchCompose(compose: Callable): Callable {
    return new Proxy(compose, {
      apply: (_compose, _self, [list]) => {
        const result = compose(this.interception.wrapList(list)) as Callable;
        this.composed.set(result, list);
        return result;
      },
    });
  }

  private watchMount(mount: Callable): Callable {
    return new Proxy(mount, {
      apply: (_mount, _self, args) => {
        const [prefix, child] = args;
        // Without a prefix, koa-mount returns its argument or a koa-compose result, so there is nothing to record.
        if (typeof prefix !== 'string' || prefix === '/') return mount(...args);
        const result = mount(prefix, typeof child === 'function' ? this.interception.wrap(child) : child) as Callable;
        this.mounted.set(result, { prefix, child });
        return result;
      },
    });
  }

  private watchApps(prototype: Record<'use' | 'callback', Callable>): void {
    prototype.use = afterEachCall(prototype.use, (app: App, _result, [middleware]) => {
      if (!this.apps.has(app)) this.apps.set(app, this.currentSource());
      this.sources.set(middleware as object, this.currentSource());
    });
    prototype.callback = afterEachCall(prototype.callback, (app: App, listener) => this.listeners.set(listener, app));
  }

  private watchRouters(prototype: HostRouter & Record<'register', Callable>): void {
    this.routerPrototypes.add(prototype);
    prototype.register = afterEachCall(prototype.register, (router: HostRouter, layer) => {
      this.routers.add(router);
      const { opts, methods, path } = layer as HostLayer;
      // For an array of paths, `register` calls itself for each path and returns the router instead of a layer.
      if (path === undefined || !opts) return;
      opts[DECLARED] = {
        route: layer,
        methods: coreMethodsOf(methods),
        pattern: String(path),
        source: this.currentSource(),
      };
      if (methods.length > 0) this.declared.push(opts[DECLARED]);
    });
  }
}

function afterEachCall<Self>(
  call: Callable,
  onCalled: (self: Self, result: object, args: unknown[]) => void,
): Callable {
  return new Proxy(call, {
    apply(_call, self, args) {
      const result = call.apply(self, args) as object;
      onCalled(self, result, args);
      return result;
    },
  });
}
