import { isRegExp } from 'node:util/types';
import {
  type Contract,
  type CopiedFrom,
  groupNames,
  type Token,
  UNKNOWN,
  watched,
  watchedWithMethods,
} from '@truecast/core/drop-in';
import { type Callable, percentDecode, type Step } from '@truecast/core/host';
import type { Context } from 'koa';
import { type Middleware, paramMiddleware } from './param-middleware.js';
import { compilePath, isOldSyntax, type Key } from './patterns.js';
import type { LayerOptions } from './types.js';
import { fillPath } from './url.js';

/** The path that @koa/router gives to a `use` with none. Prefixes are joined to it as to any other. */
export const ANY_PATH = String.raw`(?:\/|$)`;
/** The path that @koa/router gives to `use(middleware)` with no path, under a prefix with captures such as `/:org`. */
export const ANY_REST = '{/*rest}';
const LAST_SLASH = /\/(?=(?:\{\/\*rest\})?$)/;

/** What truecast keeps in a layer's options, so that it is copied along when the router is nested. */
export interface Additions {
  readonly contract?: Contract | null;
  readonly needs?: readonly Step[];
  readonly isPublic?: boolean | undefined;
  /** A `truecastRouter()` that was given to `use`. */
  readonly mounted?: Callable;
  readonly copiedFrom?: CopiedFrom | undefined;
  /** Whether the layer was declared on one of @koa/router's own routers. */
  readonly isFromKoaRouter?: boolean;
}

/** A prefix cannot be joined to a RegExp path. So a RegExp layer records its routers' prefixes under this key. */
const PREFIX = Symbol('prefix');
/** A layer with a string for a path records under this key what the path was before each prefix was joined to it. */
const EARLIER_PATHS = Symbol('earlier paths');

/** The tokens behind each `regexp` that we compiled. Any other has none, and so is tried on every path. */
const tokensOf = new WeakMap<RegExp, { tokens: readonly Token[]; isUsual: boolean }>();
const ROUTING_FIELDS = ['path', 'regexp', 'methods', 'stack', 'name', 'match', 'captures', 'params'];

/** One item of `router.stack`, with the same fields and methods as @koa/router's Layer. */
export class Layer {
  opts: LayerOptions & { truecast?: Additions; [PREFIX]?: string; [EARLIER_PATHS]?: readonly string[] };
  name: string | undefined;
  methods: string[];
  paramNames: Key[] = [];
  stack: Middleware[];
  path: string | RegExp;
  regexp!: RegExp;

  constructor(path: string | RegExp, methods: readonly string[], middleware: unknown, options: Layer['opts'] = {}) {
    const stack: unknown[] = Array.isArray(middleware) ? middleware : [middleware];
    const wrong = stack.findIndex((item) => typeof item !== 'function');
    if (wrong >= 0) {
      throw new Error(
        `${methods} \`${String(options.name || path)}\`: \`middleware\` must be a function, not \`${typeof stack[wrong]}\``,
      );
    }
    const upper = methods.map((method) => method.toUpperCase());
    this.opts = options;
    this.name = options.name || undefined;
    this.methods = [...upper.filter((method) => method === 'GET').map(() => 'HEAD'), ...upper];
    this.stack = stack as Middleware[];
    this.path = path;
    this.compile(false);
  }

  /** Copies a layer out of a router with the options `from`. That is empty for one of @koa/router's own routers. */
  static copyOf(layer: Layer, from: CopiedFrom): Layer {
    const { path, methods, stack, opts, name, regexp, paramNames } = layer;
    const copy = new Layer(path, [], [...stack], { ...opts });
    copy.opts.truecast = {
      ...opts.truecast,
      copiedFrom: [...from, ...(opts.truecast?.copiedFrom ?? [])],
      ...(!(layer instanceof Layer) && { isFromKoaRouter: true }),
    };
    if (isRegExp(path)) copy.opts[PREFIX] ??= opts.prefix ?? '';
    for (const method of ['match', 'captures', 'params'] as const)
      if (Object.hasOwn(layer, method)) Object.assign(copy, { [method]: layer[method] });
    const isKnown =
      tokensOf.has(regexp) || (typeof path === 'string' && (!opts.pathAsRegExp || path.endsWith(ANY_PATH)));
    // Keep the original's `regexp`, unless @koa/router compiled it and we can too: theirs may miss `/API` for `/api`.
    return Object.assign(
      copy,
      { name, methods: [...methods] },
      isKnown && !tokensOf.has(regexp) ? {} : { regexp, paramNames: [...paramNames] },
    );
  }

  /** Wraps a layer in the proxy that goes in `router.stack`, so that edits to it are noticed. */
  static watch(layer: Layer): Layer {
    return watchedWithMethods(Object.assign(layer, { stack: watched(layer.stack) }), ROUTING_FIELDS);
  }

  /** The router prefix that a RegExp layer would have been given if its path were a string. */
  static prefixOf({ opts }: Layer): string {
    return opts[PREFIX] ?? '';
  }

  /** Whether a prefix ends at this index of a layer's path, as one does at 5 for `s` under `/user`. */
  static hasPrefixUpTo({ path, opts }: Layer, index: number): boolean {
    return index === 0 || (opts[EARLIER_PATHS] ?? []).includes(String(path).slice(index));
  }

  /**
   * Takes the old prefix off a layer's path, when `router.prefix()` is called again. @koa/router fails to do so for
   * middleware with no path, which then never runs.
   */
  static dropPrefix(layer: Layer, prefix: string): void {
    const { path } = layer;
    if (typeof path !== 'string') layer.opts[PREFIX] = Layer.prefixOf(layer).replace(prefix, '');
    else if (path.startsWith(`${prefix}/`) || ['', ANY_PATH, ANY_REST].some((end) => path === prefix + end))
      layer.path = path.slice(prefix.length) || '/';
  }

  static tokensOf({ regexp }: Layer): { tokens: readonly Token[]; isUsual: boolean } {
    return tokensOf.get(regexp) ?? { tokens: UNKNOWN, isUsual: false };
  }

  match(path: string): boolean {
    return this.regexp.test(path);
  }

  captures(path: string): string[] {
    return this.opts.ignoreCaptures ? [] : (path.match(this.regexp)?.slice(1) ?? []);
  }

  params(_path: string, captures: readonly string[], existing: Record<string, string> = {}): Record<string, string> {
    return paramsFromCaptures(this.paramNames, this.opts, captures, existing);
  }

  url(...args: unknown[]): string {
    return fillPath(this.path, args);
  }

  /** Inserts a `param` callback before the layer's own middleware, in the order of the captures in the path. */
  param(name: string, callback: Callable): this {
    const { path, paramNames } = this;
    // The names of the layer's captures. A RegExp's named groups are not put in `ctx.params`, but they count here, as
    // @koa/router 9 to 13 call `param` callbacks for them.
    const names: (string | undefined)[] = isRegExp(path) ? groupNames(path) : paramNames.map((key) => key.name);
    const place = names.indexOf(name);
    if (place < 0) return this;
    const read = (ctx: Context): unknown =>
      isRegExp(path) ? ctx.captures[place] && percentDecode(ctx.captures[place]) : ctx.params[name];
    const before = this.stack.findIndex(({ param }) => !param || names.indexOf(param) > place);
    this.stack.splice(before < 0 ? this.stack.length : before, 0, paramMiddleware(name, callback, read));
    return this;
  }

  /** Joins the prefix as plain text, as @koa/router does, so `/user` and `s` make `/users`. */
  setPrefix(prefix: string): this {
    const { path, opts } = this;
    if (typeof path !== 'string') {
      opts[PREFIX] = prefix + Layer.prefixOf(this);
      return this;
    }
    opts[EARLIER_PATHS] = [...(opts[EARLIER_PATHS] ?? []), path];
    const capturesInPrefix = prefix.includes(':') && opts.pathAsRegExp === true;
    if (capturesInPrefix) opts.pathAsRegExp = false;
    const own = capturesInPrefix && path.endsWith(ANY_PATH) ? path.slice(0, -ANY_PATH.length) + ANY_REST : path;
    this.path = own === '/' && opts.strict !== true ? prefix : prefix + own;
    this.compile(true);
    return this;
  }

  private compile(isPrefixed: boolean): void {
    const { path, opts } = this;
    if (isRegExp(path)) {
      this.regexp = path;
      return;
    }
    const isOpen = opts.pathAsRegExp === true && path.endsWith(ANY_PATH);
    if (opts.pathAsRegExp === true && !isOpen) {
      this.regexp = new RegExp(isPrefixed && !path.startsWith('^') ? `^${path}` : path);
      return;
    }
    // For `use(fn)` under a prefix, compile the prefix as a route's would be. @koa/router matches it case-sensitively,
    // so there `/API/x` reaches a route but skips the middleware.
    const own = isOpen ? path.slice(0, -ANY_PATH.length) : withoutRest(path);
    // Drop a trailing slash from a `use`. In @koa/router 15, `use('/api/', auth)` does not run for `/api/x`.
    const text = opts.end === false && this.methods.length === 0 ? own.replace(LAST_SLASH, '') : own;
    const { regexp, keys, tokens, isOld } = compilePath(text, isOpen ? { ...opts, strict: true, end: false } : opts);
    const matchesEverything = text === '' && opts.end === false;
    this.regexp = matchesEverything ? new RegExp(isOpen ? ANY_PATH : '^') : regexp;
    this.paramNames = isOpen ? [] : keys;
    tokensOf.set(this.regexp, {
      tokens,
      isUsual: matchesEverything || (!isOld && !opts.sensitive && opts.trailing === undefined),
    });
  }
}

/** Removes `{/*rest}` from a path in the older syntax, which cannot parse it. A `use` matches sub-paths anyway. */
function withoutRest(path: string): string {
  const stem = path.slice(0, -ANY_REST.length);
  return path.endsWith(ANY_REST) && isOldSyntax(stem) ? stem : path;
}

/** Builds `ctx.params` as @koa/router does: an empty capture is left out, and a malformed escape is left undecoded. */
export function paramsFromCaptures(
  keys: readonly Key[],
  { ignoreWildcardParameter }: LayerOptions,
  captures: readonly (string | undefined)[],
  existing: Record<string, string> | undefined,
): Record<string, string> {
  // Spreading `undefined` is slower than `{}`, and this runs for every layer.
  const params = existing === undefined ? {} : { ...existing };
  for (let at = 0; at < captures.length; at++) {
    const key = keys[at];
    const value = captures[at];
    if (key && value && !(key.type === 'wildcard' && key.name === ignoreWildcardParameter))
      params[key.name] = percentDecode(value);
  }
  return params;
}
