import { addedMethods, initRouter } from '@truecast/core/drop-in';
import { type Callable, callerOf } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { originalMethods } from '../direct-json.js';
import { inheritFromExpress } from '../installed-express.js';
import { Layer, methodsOf } from './layer.js';
import { Route, setOwner, VERBS } from './route.js';
import { Stack } from './stack.js';
import type { RouterOptions } from './types.js';
import { EXPRESS_4, versionOf } from './versions.js';

const STACK = Symbol('stack');
const NO_OPTIONS: RouterOptions = {};
/**
 * A parent router passes the request's state to a mounted one as a fourth argument. If the app has replaced the mounted
 * router's `handle`, that argument may be dropped, so it is kept here too.
 */
const entering = new WeakMap<Request, unknown>();

type Methods = typeof METHODS & Record<string, Callable>;

interface Self extends Pick<RouterOptions, 'caseSensitive' | 'strict' | 'mergeParams'> {
  readonly [STACK]: Stack;
  /** Express 4's deprecated `param(fn)`: functions that may replace each later callback. */
  readonly _params: Callable[];
  stack: Layer[];
  handle(req: Request, res: Response, done: NextFunction, run?: unknown): void;
  route(path: unknown): Route;
}

/** All routers share these accessors, so that V8 gives them one hidden class. */
const FORWARDED = { stack: forwarded('stack'), params: forwarded('params') };

function forwarded<Name extends 'stack' | 'params'>(name: Name): PropertyDescriptor {
  return {
    get(this: Self) {
      return this[STACK][name];
    },
    set(this: Self, value: Stack[Name]) {
      this[STACK][name] = value;
      this[STACK].changed();
    },
    enumerable: true,
    configurable: true,
  };
}

/** Like `express.Router`, this can be called with or without `new`. */
export function Router(this: unknown, given?: RouterOptions | null): object {
  const options = given ?? NO_OPTIONS;
  const { caseSensitive, mergeParams, strict, syntax } = options;
  if (syntax !== undefined && syntax !== 'express4' && syntax !== 'express5') {
    throw new TypeError(`The option syntax must be 'express4' or 'express5', but is ${JSON.stringify(syntax)}`);
  }
  // The default value keeps the function's `length` at 3, so that Express does not take it for an error handler.
  function router(req: Request, res: Response, next: NextFunction, run: unknown = undefined): void {
    if (run !== undefined && stack.hasOwnHandle) entering.set(req, run);
    self.handle(req, res, next, run);
  }
  inheritFromExpress(Router.prototype, Route.prototype);
  originalMethods();
  const prototype = this instanceof Router ? Object.getPrototypeOf(this) : Router.prototype;
  const self: Self = Object.assign(Object.setPrototypeOf(router, prototype), {
    caseSensitive,
    mergeParams,
    strict,
    _params: [],
  });
  const stack = new Stack(self, options, METHODS.handle);
  Object.defineProperties(self, { [STACK]: { value: stack }, ...FORWARDED });
  initRouter(stack, self, callerOf(Router));
  return stack.registerMiddleware(self);
}

const METHODS = {
  handle(this: Self, req: Request, res: Response, done?: NextFunction, run: unknown = undefined): void {
    const stack = this[STACK];
    const next = done || (versionOf(req.app) ?? stack.version).missingCallback(req);
    stack.serve(req, res, next, run ?? (stack.hasOwnHandle ? entering.get(req) : undefined));
  },

  use(this: Self, ...args: unknown[]): Self {
    const stack = this[STACK];
    let first = args[0];
    while (Array.isArray(first) && first.length > 0) first = first[0];
    const hasPath = typeof first !== 'function';
    const handlers = args.slice(hasPath ? 1 : 0).flat(Infinity);
    const error = stack.version.checkHandlers(null, handlers);
    if (error) throw error;
    const options = { sensitive: Boolean(this.caseSensitive), strict: false, end: false };
    const layerOf = (handler: unknown): Layer =>
      Layer.create(hasPath ? args[0] : '/', options, handler as Callable, { route: undefined }, stack.options.syntax);
    stack.declaring(METHODS.use, () => {
      for (const handler of handlers) stack.push(layerOf(handler));
    });
    return this;
  },

  route(this: Self, path: unknown): Route {
    const stack = this[STACK];
    const route = new Route(path);
    const handle = (req: unknown, res: unknown, next: unknown): void =>
      route.dispatch(req as Request, res as Response, next as NextFunction);
    const options = { sensitive: Boolean(this.caseSensitive), strict: Boolean(this.strict), end: true };
    // Tools recognize a route's layer by this function's name: `handle` in Express 5, `bound dispatch` in Express 4.
    if (stack.version === EXPRESS_4) Object.defineProperty(handle, 'name', { value: 'bound dispatch' });
    const layer = Layer.create(path, options, handle, { route }, stack.options.syntax);
    stack.declaring(METHODS.route, () => stack.push(layer));
    setOwner(route, { stack, layer });
    return route;
  },

  param(this: Self, given: unknown, callback: unknown): Self {
    const { version } = this[STACK];
    const isOld = version === EXPRESS_4;
    if (isOld && typeof given === 'function') {
      this._params.push(given as Callable);
      return this;
    }
    const name = isOld ? String(given).replace(/^:/, '') : (given as string);
    const last = this._params.reduce((current: unknown, replace) => replace(name, current) || current, callback);
    const error = version.checkParam(name, last);
    if (error) throw error;
    this[STACK].addParam(name, last as Callable);
    return this;
  },

  listRoutes(this: Self): object[] {
    return this.stack.flatMap(({ route, handle, rawPath }) => {
      const router = !route && 'stack' in handle && Array.isArray(handle.stack) ? handle : undefined;
      return route || router
        ? [rawPath].flat().map((path) => ({ path, methods: route && methodsOf(route), router }))
        : [];
    });
  },
};

const added = addedMethods((router: Self) => router[STACK], ['routes', 'explain', 'url', 'check', 'openapi', 'ready']);
const methods = { ...METHODS, ...added } as Methods;
for (const verb of [...VERBS, 'all']) {
  const add = function (this: Self, path: unknown, ...handlers: unknown[]): Self {
    this[STACK].declaring(add, () => (this.route(path) as unknown as Methods)[verb]?.(...handlers));
    return this;
  };
  methods[verb] = add as Callable;
}

// A router is a function, so it inherits `call` and `apply`. As in Express, `bind` is replaced by the HTTP verb BIND.
Router.prototype = Object.assign(Object.create(Function.prototype, { constructor: { value: Router } }), methods);
Router.Route = Route;
