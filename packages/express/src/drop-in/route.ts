import { METHODS } from 'node:http';
import { namesOptions, needsIn, readContract, touchLayers, watched, watchedWithMethods } from '@truecast/core/drop-in';
import type { Callable, RouteOptions } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { EXPRESS } from '../host.js';
import { Layer, methodsOf, type RouteFields } from './layer.js';
import { Stack } from './stack.js';
import { type Declared, declare } from './translate.js';
import { assumedVersion, type Version } from './versions.js';

export const VERBS = [...new Set([...METHODS, 'QUERY'])].map((method) => method.toLowerCase());

/** The router that a route was made by. */
export interface Owner {
  readonly stack: Stack;
  readonly layer: Layer;
}

interface Inside {
  /** The route's `stack`, behind the face that notices other code's writes, and that face. */
  readonly layers: Layer[];
  readonly proxy: Layer[];
  /** The route behind its own face. */
  readonly fields: RouteFields;
  owner: Owner | undefined;
  /** A table of this route alone, for `dispatch`. */
  alone: Stack | undefined;
}

const insides = new WeakMap<object, Inside>();
const HANDLER_OPTIONS = { sensitive: false, strict: false, end: true };

/** What `router.route(path)` gives, and `req.route` holds. */
export class Route implements RouteFields {
  path: unknown;
  stack: Layer[];
  methods: Record<string, boolean>;

  constructor(path: unknown) {
    const layers: Layer[] = [];
    this.path = path;
    this.stack = watched(layers);
    this.methods = {};
    const route = watchedWithMethods(this, ['stack', 'methods']);
    insides.set(route, { layers, proxy: this.stack, fields: this, owner: undefined, alone: undefined });
    // biome-ignore lint/correctness/noConstructorReturn: other code has to hold the face that notices its writes
    return route;
  }

  /** Runs the route's handlers, whatever the path is. */
  dispatch(req: Request, res: Response, done: NextFunction): void {
    const inside = insides.get(this) as Inside;
    inside.alone ??= Stack.around(this);
    inside.alone.serve(req, res, done);
  }

  all(...args: unknown[]): this {
    return addHandlers(this, 'all', args, Route.prototype.all);
  }

  /** Express's own router asks these two of a route in its stack. */
  _handlesMethod(method: string): boolean {
    return Boolean(this.methods._all) || methodsOf(this).includes(String(method).toUpperCase());
  }

  _methods(): string[] {
    return methodsOf(this);
  }
}

// Their names in Express 4.
const { _handlesMethod, _methods } = Route.prototype;
Object.assign(Route.prototype, { _handles_method: _handlesMethod, _options: _methods });

for (const verb of VERBS) {
  const add = function (this: Route, ...args: unknown[]): Route {
    return addHandlers(this, verb, args, add);
  };
  Object.assign(Route.prototype, { [verb]: add });
}

export function setOwner(route: Route, owner: Owner): void {
  (insides.get(route) as Inside).owner = owner;
}

function addHandlers<Self extends Route>(route: Self, verb: string, args: unknown[], callee: Callable): Self {
  const inside = insides.get(route) as Inside;
  const { owner } = inside;
  const version: Version = owner?.stack.version ?? assumedVersion(undefined);
  const options: RouteOptions | undefined = namesOptions(args[0]) ? args[0] : undefined;
  const handlers = args.slice(options ? 1 : 0).flat(Infinity);
  const error = version.checkHandlers(verb, handlers);
  if (error) throw error;
  if (handlers.length === 0) return route;

  const method = verb === 'all' ? undefined : verb;
  const layers = handlers.map((handler) => Layer.create('/', HANDLER_OPTIONS, handler as Callable, { method }));
  const add = (): void => {
    const declared: Declared = {
      options,
      contract: options ? readContract(options) : null,
      needs: needsIn(options, EXPRESS),
      source: owner?.stack.source ?? {},
    };
    declare(layers, declared);
    // The table is extended in place, unless other code has had a hand in the route.
    const isUntouched = route.stack === inside.proxy && !inside.alone;
    const isExtended = isUntouched && owner?.stack.extend(owner.layer, layers);
    inside.fields.methods[method ?? '_all'] = true;
    for (const layer of layers) (isUntouched ? inside.layers : route.stack).push(layer);
    if (!isExtended && (owner || inside.alone)) touchLayers();
  };
  if (owner) owner.stack.declaring(callee, add);
  else add();
  return route;
}
