// For `truecast audit`: has Express's own routers pass each call of a middleware or handler to an interceptor.

import { type Callable, hostStep, type Next } from '@truecast/core/internal';
import { EXPRESS } from '@truecast/express/host';
import type { Request, Response } from 'express';
import type { Interceptor } from '../host-reader.js';
import { groupByMethod, type Layer, type LayerWatcher } from './layers.js';

/** Patches the `Layer` classes and not the stacks, so that a router which the command has not found is covered too. */
export function interceptLayers(watcher: LayerWatcher, intercept: Interceptor): void {
  const routeLayers = new WeakMap<object, Layer>();

  /** For a route's last handler, returns the layer that holds the route. For other functions, undefined. */
  const routeEndingIn = (layer: Layer, req: Request): object | undefined => {
    // Only the layers inside a route have the field `method`.
    if (!('method' in layer)) return undefined;
    const route: Layer['route'] = routeLayers.get(layer)?.route ?? req.route;
    const group = groupByMethod(route?.stack ?? []).find((layers) => layers.includes(layer));
    const isLast = !group || group.findLast(({ handle }) => handle.length < 4) === layer;
    return isLast ? (routeLayers.get(layer) ?? layer) : undefined;
  };

  for (const { prototype } of watcher.classes) {
    const method = prototype.handleRequest ? 'handleRequest' : 'handle_request';
    const handleRequest: Callable = prototype[method];
    prototype[method] = function (this: Layer, request: Request, response: Response, next: Next): unknown {
      const invoke = (given: Next | undefined): unknown => handleRequest.call(this, request, response, given);
      for (const layer of this.route?.stack ?? []) routeLayers.set(layer, this);
      if (this.route || this.handle.length > 3) return invoke(next);
      const step = watcher.stepOf(this);
      return intercept(
        { request, response, body: request.body, step, route: routeEndingIn(this, request) },
        next,
        invoke,
      );
    };
  }
}

/** Wraps a router's `param` callbacks, so that one which refuses a request is named in the report. */
export function interceptParams(params: Record<string, Callable[]>, intercept: Interceptor): void {
  for (const [name, callbacks] of Object.entries(params)) {
    params[name] = callbacks.map((callback) => (...args: unknown[]) => {
      const [request, response, next, ...rest] = args as [Request, Response, Next, ...unknown[]];
      const step = hostStep('middleware', callback.name, callback, EXPRESS);
      const invoke = (given: Next | undefined): unknown => callback(request, response, given, ...rest);
      return intercept({ request, response, body: request.body, step, route: undefined }, next, invoke);
    });
  }
}
