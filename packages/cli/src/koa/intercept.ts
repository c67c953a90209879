// For `truecast audit`: has Koa and its routers pass each call of a middleware or handler to an interceptor.

import type { Callable, Next } from '@truecast/core/internal';
import { stepOf } from '@truecast/koa/drop-in/translate';
import type { Context } from 'koa';
import type { Interceptor } from '../host-reader.js';

interface RouterLayer {
  stack: Callable[];
  readonly methods: readonly string[];
}

export interface HostRouter {
  readonly stack: readonly RouterLayer[];
  match(...args: unknown[]): { readonly pathAndMethod: readonly RouterLayer[] };
}

export class KoaInterception {
  private intercept: Interceptor | undefined;
  private readonly wrappers = new WeakSet<Callable>();

  /** `flatten` replaces each result of koa-compose in a list with the middleware inside it. */
  constructor(private readonly flatten: (stack: readonly Callable[]) => Callable[]) {}

  start(intercept: Interceptor, prototypes: Iterable<HostRouter>, routers: Iterable<HostRouter>): void {
    this.intercept = intercept;
    const wrapLayers = (layers: readonly RouterLayer[]): void => this.wrapLayers(layers);
    const patched = new Set<unknown>();
    // Layers are wrapped as they are matched, so that a route which is declared during a request is covered too.
    for (const prototype of prototypes) {
      const { match } = prototype;
      prototype.match = function (...args) {
        const matched = match.apply(this, args);
        wrapLayers(matched.pathAndMethod);
        return matched;
      };
      patched.add(prototype.match);
    }
    for (const router of routers) if (!patched.has(router.match)) wrapLayers(router.stack);
  }

  /** koa-compose and koa-mount take their arguments long before the audit starts. Until then, a wrapper only calls. */
  wrap(middleware: Callable, route?: object): Callable {
    if (this.wrappers.has(middleware)) return middleware;
    const wrapper = new Proxy(middleware, {
      apply: (_middleware, self, args) => {
        const [ctx, next] = args as [Context | undefined, Next];
        if (!this.intercept || !ctx?.req) return middleware.apply(self, args);
        const body: unknown = Reflect.get(ctx.request, 'body');
        const call = { request: ctx.req, response: ctx.res, body, step: stepOf(middleware), route };
        return this.intercept(call, next, (given) => middleware.call(self, ctx, given));
      },
    });
    this.wrappers.add(wrapper);
    return wrapper;
  }

  /** Returns a view of the list and not a copy, since koa-compose also runs what is added to the list later. */
  wrapList(list: unknown): unknown {
    const get = (target: unknown[], key: string | symbol): unknown => {
      const value: unknown = Reflect.get(target, key);
      if (typeof key !== 'string' || !/^\d+$/.test(key)) return value;
      return typeof value === 'function' ? this.wrap(value as Callable) : this.wrapList(value);
    };
    return Array.isArray(list) ? new Proxy(list, { get }) : list;
  }

  private wrapLayers(layers: readonly RouterLayer[]): void {
    for (const layer of layers.filter(({ stack }) => !stack.every((one) => this.wrappers.has(one)))) {
      const stack = this.flatten(layer.stack);
      const isHandler = (at: number): boolean => layer.methods.length > 0 && at === stack.length - 1;
      layer.stack = stack.map((one, at) => this.wrap(one, isHandler(at) ? layer : undefined));
    }
  }
}
