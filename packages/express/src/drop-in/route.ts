import { METHODS } from 'node:http';
import {
  isRouteOptions,
  readContract,
  readNeedsOption,
  reportEdit,
  shortList,
  watched,
  watchedWithMethods,
} from '@truecast/core/drop-in';
import type { Callable, RouteOptions } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { EXPRESS } from '../host.js';
import { Layer, methodsOf, type RouteFields } from './layer.js';
import { Stack } from './stack.js';
import { recordVerbCall, type VerbCall } from './translate.js';
import { assumedVersion, type Version } from './versions.js';

export const VERBS = [...new Set([...METHODS, 'QUERY'])].map((method) => method.toLowerCase());

/** The router that a route was made by. */
export interface Owner {
  readonly stack: Stack;
  readonly layer: Layer;
}

interface RouteState {
  /** The array of layers, and the proxy of it that `route.stack` exposes so that edits by other code are noticed. */
  readonly layers: Layer[];
  readonly proxy: Layer[];
  /** The route itself, not the proxy that reports edits. Writing to it does not make the table be rebuilt. */
  readonly fields: RouteFields;
  owner: Owner | undefined;
  /** A router that holds only this route. It is made when `dispatch()` is first called. */
  ownStack: Stack | undefined;
}

const states = new WeakMap<object, RouteState>();
const ROUTING_FIELDS = ['stack', 'methods'];
const HANDLER_OPTIONS = { sensitive: false, strict: false, end: true };

/** The object that `router.route(path)` returns and `req.route` holds, as in Express. */
export class Route implements RouteFields {
  path: unknown;
  stack: Layer[];
  methods: Record<string, boolean>;

  constructor(path: unknown) {
    const layers = shortList<Layer>();
    this.path = path;
    this.stack = watched(layers);
    this.methods = {};
    const route = watchedWithMethods(this, ROUTING_FIELDS);
    states.set(route, { layers, proxy: this.stack, fields: this, owner: undefined, ownStack: undefined });
    // biome-ignore lint/correctness/noConstructorReturn: other code has to get the proxy, so that its edits are noticed
    return route;
  }

  /** Runs the route's handlers, whatever the path is. */
  dispatch(req: Request, res: Response, done: NextFunction): void {
    const state = states.get(this) as RouteState;
    state.ownStack ??= Stack.around(this);
    state.ownStack.serve(req, res, done);
  }

  all(...args: unknown[]): this {
    return addHandlers(this, 'all', args, Route.prototype.all);
  }

  /** Express's own router calls this and `_methods` on a route that was copied into its stack. */
  _handlesMethod(method: string): boolean {
    return Boolean(this.methods._all) || methodsOf(this).includes(String(method).toUpperCase());
  }

  _methods(): string[] {
    return methodsOf(this);
  }
}

// Express 4 calls the same methods by these names.
const { _handlesMethod, _methods } = Route.prototype;
Object.assign(Route.prototype, { _handles_method: _handlesMethod, _options: _methods });

for (const verb of VERBS) {
  const add = function (this: Route, ...args: unknown[]): Route {
    return addHandlers(this, verb, args, add);
  };
  Object.assign(Route.prototype, { [verb]: add });
}

export function setOwner(route: Route, owner: Owner): void {
  (states.get(route) as RouteState).owner = owner;
}

function addHandlers<Self extends Route>(route: Self, verb: string, args: unknown[], callee: Callable): Self {
  const state = states.get(route) as RouteState;
  const { owner } = state;
  const version: Version = owner?.stack.version ?? assumedVersion(undefined);
  const options: RouteOptions | undefined = isRouteOptions(args[0]) ? args[0] : undefined;
  const handlers = args.slice(options ? 1 : 0).flat(Infinity);
  const error = version.checkHandlers(verb, handlers);
  if (error) throw error;
  if (handlers.length === 0) return route;

  const method = verb === 'all' ? undefined : verb;
  const layers = handlers.map((handler) => Layer.create('/', HANDLER_OPTIONS, handler as Callable, { method }));
  const add = (): void => {
    const verbCall: VerbCall = {
      options,
      contract: options ? readContract(options) : null,
      needs: readNeedsOption(options, EXPRESS),
      source: owner?.stack.source ?? {},
    };
    recordVerbCall(layers, verbCall);
    // Add to the existing table if possible. If other code has replaced the route's stack, the table has to be rebuilt.
    const isUntouched = route.stack === state.proxy;
    const isExtended = isUntouched && owner?.stack.extend(owner.layer, layers);
    state.fields.methods[method ?? '_all'] = true;
    for (const layer of layers) (isUntouched ? state.layers : route.stack).push(layer);
    reportEdit(route, isExtended ? owner?.stack : undefined);
  };
  if (owner) owner.stack.declaring(callee, add);
  else add();
  return route;
}
