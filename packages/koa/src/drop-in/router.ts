import { METHODS } from 'node:http';
import { isRegExp } from 'node:util/types';
import {
  addedMethods,
  checkParams,
  hasInputSchemas,
  hasResponses,
  initRouter,
  isRouteOptions,
  readContract,
  readNeedsOption,
  watched,
} from '@truecast/core/drop-in';
import { type Callable, callerOf, nodeOf } from '@truecast/core/host';
import type { Context, Middleware, Next } from 'koa';
import { KOA } from '../host.js';
import { serve } from '../serve.js';
import { allowedMethods } from './allowed-methods.js';
import { ANY_PATH, ANY_REST, Layer } from './layer.js';
import type { Matches } from './own-match.js';
import { compilePath } from './patterns.js';
import { Stack } from './stack.js';
import { koaEntrySpec } from './translate.js';
import type { AllowedMethodsOptions, RouterOptions } from './types.js';
import { fillPath } from './url.js';

type Path = string | RegExp;

const STACK = Symbol('stack');
const EVERY_METHOD = METHODS.map((method) => method.toLowerCase());
const IMPLEMENTED = ['HEAD', 'OPTIONS', 'GET', 'PUT', 'PATCH', 'POST', 'DELETE'];

/** The methods of a `Router`. Their arguments and error messages match @koa/router's. */
class Methods {
  declare [STACK]: Stack;
  declare opts: RouterOptions;
  declare methods: readonly string[];
  declare exclusive: boolean;
  declare params: Record<string, Callable | Callable[]>;
  declare host: RouterOptions['host'];
  declare all: Callable;

  get stack(): Layer[] {
    return this[STACK].stack;
  }

  set stack(layers: Layer[]) {
    const stack = this[STACK];
    if (stack.owner === this) stack.stack = layers;
    else setStackOfCopy(this, stack, layers);
  }

  use(...args: unknown[]): this {
    // @koa/router up to version 14 accepts `use(...plugins)` with an empty list.
    if (args.length === 0) return this;
    const [first, ...others] = args;
    if (Array.isArray(first) && first.length > 0 && first.every((path) => typeof path === 'string')) {
      return this[STACK].declaring(Methods.prototype.use, () =>
        first.reduce((router, path) => router.use(path, ...others), this),
      );
    }
    const path = typeof first === 'string' || isRegExp(first) ? first : undefined;
    const entries = path === undefined ? args : others;
    if (entries.length === 0) throw new Error('You must provide at least one middleware function to router.use()');
    this[STACK].declaring(Methods.prototype.use, () => {
      for (const entry of entries) {
        const child = routerBehind(entry);
        if (child !== undefined) nest(this, child, typeof path === 'string' ? path : '');
        else if (nodeOf(entry)) mount(this, entry as Callable, path);
        else useMiddleware(this, entry, path);
      }
    });
    return this;
  }

  register(
    path: Path | Path[],
    methods: readonly string[],
    middleware: unknown,
    given: Layer['opts'] = {},
  ): Layer | this {
    const stack = this[STACK];
    const options: Layer['opts'] = { ...this.opts, ...given };
    return stack.declaring(Methods.prototype.register, () => {
      if (Array.isArray(path)) {
        // As in @koa/router, the layers for an array of paths share their middleware, so a `param` callback for one
        // runs for all.
        const shared = Array.isArray(middleware) ? watched(middleware) : middleware;
        for (const one of path) this.register(one, methods, shared, options);
        return this;
      }
      const { name, ignoreCaptures, ignoreWildcardParameter, pathAsRegExp, truecast } = options;
      const flags = {
        end: options.end !== false,
        sensitive: options.sensitive || false,
        strict: options.strict || false,
      };
      const own = {
        ...flags,
        name,
        prefix: options.prefix || '',
        ignoreCaptures,
        ignoreWildcardParameter,
        pathAsRegExp,
      };
      const bare = new Layer(path, methods, middleware, truecast ? { ...own, truecast } : own);
      const layer = Layer.watch(withParams(this, this.opts.prefix ? bare.setPrefix(this.opts.prefix) : bare));
      stack.push(layer);
      return layer;
    });
  }

  prefix(given: string): this {
    const prefix = given.replace(/\/$/, '');
    const old = this.opts.prefix || '';
    this.opts.prefix = prefix;
    for (const layer of this.stack) {
      if (old) Layer.dropPrefix(layer, old);
      layer.setPrefix(prefix);
    }
    this[STACK].invalidateTable();
    // Rebuild the table now, so that a prefix that guards cannot use throws here and not at the first request.
    if (this[STACK].hasGroups) void this[STACK].table;
    return this;
  }

  param(name: string, callback: Callable): this {
    this.params[name] = [...[(Object.hasOwn(this.params, name) && this.params[name]) || []].flat(), callback];
    for (const layer of this.stack) layer.param(name, callback);
    return this;
  }

  redirect(source: string | symbol, destination: string | symbol, status?: number): this {
    const pathOf = (place: string | symbol, isPath: (text: string) => boolean): string => {
      const path = typeof place === 'symbol' || (typeof place === 'string' && !isPath(place)) ? this.url(place) : place;
      if (path instanceof Error) throw path;
      return path;
    };
    const from = pathOf(source, (text) => text[0] === '/');
    const to = pathOf(destination, (text) => text[0] === '/' || text.includes('://'));
    const redirect = (ctx: Context): void => {
      ctx.redirect(to);
      ctx.status = status || 301;
    };
    return this[STACK].declaring(Methods.prototype.redirect, () => this.all(from, redirect) as this);
  }

  on(event: string | ((events: object) => string), handler: Callable): this {
    if ((typeof event === 'function' ? event({ NotFound: 'not-found' }) : event) === 'not-found')
      this[STACK].onNotFound.push(handler);
    return this;
  }

  middleware(): Middleware & { router: Methods } {
    const stack = this[STACK];
    const dispatch = (ctx: Context, next: Next, run: unknown = undefined): Promise<unknown> =>
      isForHost(this, ctx) ? serve(stack.planner, ctx, next, run) : next();
    return stack.registerMiddleware(Object.assign(dispatch, { router: this }));
  }

  routes(): Middleware & { router: Methods } {
    return this.middleware();
  }

  allowedMethods(options: AllowedMethodsOptions = {}): Middleware {
    return allowedMethods(this.methods, options, this.opts.refusals === 'error');
  }

  route(name: unknown): Layer | false {
    return this.stack.find((layer) => layer.name === name) ?? false;
  }

  url(name: unknown, ...args: unknown[]): string | Error {
    const layer = this.route(name);
    return layer ? layer.url(...args) : new Error(`No route found for name: ${String(name)}`);
  }

  match(path: string, method: string): Matches {
    const layers = this.stack.filter((layer) => layer.match(path));
    const taking = layers.filter(({ methods }) => methods.length === 0 || methods.includes(method.toUpperCase()));
    return { path: layers, pathAndMethod: taking, route: taking.some(({ methods }) => methods.length > 0) };
  }

  matchHost(input?: string): boolean {
    const { host } = this;
    if (!host || !input) return !host;
    return isRegExp(host) ? host.test(input) : [host].flat().includes(input);
  }
}

const usualMatch = Methods.prototype.match;

/** A function and not a class, so that it can be called without `new`, as in older versions of @koa/router. */
export function Router(this: unknown, options: RouterOptions = {}): object {
  const router: Methods = this instanceof Router ? this : Object.create(Router.prototype);
  const { methods, exclusive, host } = options;
  Object.assign(router, {
    opts: options,
    methods: methods || [...IMPLEMENTED],
    exclusive: Boolean(exclusive),
    params: {},
    host,
  });
  router[STACK] = new Stack(router, usualMatch, (ctx) => isForHost(router, ctx));
  initRouter(router[STACK], router, callerOf(Router));
  return router;
}
Router.prototype = Methods.prototype;
Router.url = (path: string, ...args: unknown[]): string => fillPath(path, args);
define('constructor', Router as Callable);

for (const verb of [...new Set([...EVERY_METHOD, 'query', 'all', 'del'])]) {
  const methods = verb === 'all' ? EVERY_METHOD : [verb === 'del' ? 'delete' : verb];
  const add = function (this: Methods, ...args: unknown[]): Methods {
    this[STACK].declaring(add, () => addRoute(this, methods, args));
    return this;
  };
  define(verb, add as Callable);
}
const added = addedMethods((router: Methods) => router[STACK], ['explain', 'check', 'openapi', 'ready']);
for (const [name, method] of Object.entries(added)) define(name, method);

/** Lets `truecastRouter().use()` mount one of @koa/router's own routers, by nesting it in a drop-in `Router`. */
export function wrapHostRouter(entry: unknown): unknown {
  const theirs = nodeOf(entry) ? undefined : routerBehind(entry);
  if (!Array.isArray(theirs?.stack)) return entry;
  const { exclusive, host } = theirs.opts;
  return (Router({ exclusive, host }) as Methods).use(entry).routes();
}

/** The router whose `routes()` has made a middleware. It may be one of @koa/router's. */
function routerBehind(middleware: unknown): Methods | undefined {
  return typeof middleware === 'function' ? (middleware as { router?: Methods }).router : undefined;
}

/** Tests the option `host`. `ctx.host` parses headers, so it is read only if the router restricts hosts. */
function isForHost(router: Methods, ctx: Context): boolean {
  return (!router.host && router.matchHost === Methods.prototype.matchHost) || router.matchHost(ctx.host);
}

function define(name: string, value: Callable): void {
  Object.defineProperty(Methods.prototype, name, { value, writable: true, configurable: true });
}

function addRoute(router: Methods, methods: readonly string[], args: unknown[]): void {
  const isNamed = typeof args[1] === 'string' || isRegExp(args[1]);
  const [path, ...rest] = args.slice(isNamed ? 1 : 0);
  if (typeof path !== 'string' && !isRegExp(path) && !(Array.isArray(path) && path.length > 0)) {
    throw new Error(
      `You have to provide a path when adding ${methods.length > 1 ? 'an all' : `a ${methods[0]}`} handler`,
    );
  }
  const options = isRouteOptions(rest[0]) ? rest[0] : undefined;
  const contract = options && readContract(options);
  const name = isNamed ? (args[0] as string) : options?.name;
  const own = {
    name,
    pathAsRegExp: isRegExp(path),
    ...(options && { truecast: { contract, needs: readNeedsOption(options, KOA), isPublic: options.public } }),
  };
  if (contract && typeof path === 'string') {
    const { patterns } = koaEntrySpec(new Layer((router.opts.prefix ?? '') + path, methods, []), {});
    checkParams(contract, patterns, () => path);
  }
  router.register(path as Path, methods, rest.slice(options ? 1 : 0), own);
}

function useMiddleware(router: Methods, middleware: unknown, given: Path | undefined): void {
  const { prefix } = router.opts;
  const path = given ?? (prefix && compilePath(prefix, {}).keys.length > 0 ? '' : undefined);
  router.register(path === undefined ? ANY_PATH : path || ANY_REST, [], middleware, {
    end: false,
    ignoreCaptures: path === undefined,
    ignoreWildcardParameter: path === '' ? 'rest' : undefined,
    pathAsRegExp: typeof path !== 'string',
  });
}

function mount(router: Methods, child: Callable, path: Path | undefined): void {
  const objection = router[STACK].whyCannotMount(nodeOf(child) as Stack);
  if (objection) throw new TypeError(objection);
  const prefix = typeof path === 'string' ? path.replace(/\/$/, '') : (path ?? '');
  router.register(prefix, [], child, {
    end: false,
    strict: true,
    pathAsRegExp: isRegExp(path),
    truecast: { mounted: child },
  });
}

function nest(router: Methods, child: Methods, path: string): void {
  const { prefix } = router.opts;
  const hasCaptures = path !== '' && compilePath(path, {}).keys.length > 0;
  router[STACK].nest(child.stack, child[STACK], path, (layer) => {
    if (path) layer.setPrefix(path);
    if (prefix) layer.setPrefix(prefix);
    if (hasCaptures && layer.methods.length === 0) layer.opts.ignoreCaptures = false;
    return withParams(router, layer);
  });
}

function withParams({ params }: Methods, layer: Layer): Layer {
  for (const [name, callbacks] of Object.entries(params))
    for (const callback of [callbacks].flat()) layer.param(name, callback);
  return layer;
}

/**
 * Called when one of @koa/router's own routers nests ours, which it does by copying the object and assigning the copy's
 * `stack`. Throws if ours has guards, groups, mounts, `needs` or schemas, as the copy would silently lose them.
 */
function setStackOfCopy(copy: Methods, stack: Stack, layers: Layer[]): void {
  const isOurs = ({ opts: { truecast: { mounted, needs, contract = null } = {} } }: Layer): boolean =>
    Boolean(mounted ?? needs?.length) || hasResponses(contract) || hasInputSchemas(contract);
  if (stack.hasGroups || layers.some(isOurs)) {
    throw new Error(
      '@koa/router would nest this router without its guards, groups or schemas. Import the outer router from truecast too',
    );
  }
  stack.isCopied = true;
  Object.defineProperty(copy, 'stack', { value: layers, writable: true, enumerable: true, configurable: true });
}
