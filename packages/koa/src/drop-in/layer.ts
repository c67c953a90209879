import { type Contract, groupNames, isRegExp, type Token, watched, watchedWithMethods } from '@truecast/core/drop-in';
import type { Callable, Step } from '@truecast/core/host';
import type { Context } from 'koa';
import { type Middleware, paramMiddleware } from './param-middleware.js';
import { compilePath, isOldSyntax, type Key, UNKNOWN } from './patterns.js';
import type { LayerOptions } from './types.js';
import { fillPath } from './url.js';

/** The path that @koa/router gives to middleware that has none. Prefixes are put before it as they are to any other. */
export const ANY_PATH = String.raw`(?:\/|$)`;
/** What it has in its place under a prefix with captures. */
export const ANY_REST = '{/*rest}';
const LAST_SLASH = /\/(?=(?:\{\/\*rest\})?$)/;

/** What truecast adds to a layer's options. They are copied with it when its router is nested. */
export interface Additions {
  readonly contract?: Contract | null;
  readonly needs?: readonly Step[];
  readonly isPublic?: boolean | undefined;
  /** A `truecastRouter()` that was given to `use`. */
  readonly mounted?: Callable;
  /** Whether the layer was declared on one of @koa/router's own routers. */
  readonly isTheirs?: boolean;
}

/** Among the options of a RegExp's layer, the prefixes that it was given and could not take. */
const PREFIX = Symbol('prefix');

/** What the layer's own `regexp` is known to match. Another one that is put there has to be asked about every path. */
const tokensOf = new WeakMap<RegExp, { tokens: readonly Token[]; isUsual: boolean }>();
const ROUTING_FIELDS = ['path', 'regexp', 'methods', 'stack', 'name', 'match', 'captures', 'params'];

/** One item of a `stack`, with the fields and methods that @koa/router's have. The table is made from these. */
export class Layer {
  opts: LayerOptions & { truecast?: Additions; [PREFIX]?: string };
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

  /** A copy, for nesting. The original may be one of @koa/router's own. */
  static copyOf(layer: Layer): Layer {
    const { path, methods, stack, opts, name, regexp, paramNames } = layer;
    const copy = new Layer(path, [], [...stack], { ...opts });
    if (!(layer instanceof Layer)) copy.opts.truecast = { ...opts.truecast, isTheirs: true };
    if (isRegExp(path)) copy.opts[PREFIX] ??= opts.prefix ?? '';
    for (const method of ['match', 'captures', 'params'] as const)
      if (Object.hasOwn(layer, method)) Object.assign(copy, { [method]: layer[method] });
    const isKnown =
      tokensOf.has(regexp) || (typeof path === 'string' && (!opts.pathAsRegExp || path.endsWith(ANY_PATH)));
    // Another version's expression may skip a spelling, as ours does not.
    return Object.assign(
      copy,
      { name, methods: [...methods] },
      isKnown && !tokensOf.has(regexp) ? {} : { regexp, paramNames: [...paramNames] },
    );
  }

  /** The face of it that goes in a stack, and notices writes. */
  static watch(layer: Layer): Layer {
    return watchedWithMethods(Object.assign(layer, { stack: watched(layer.stack) }), ROUTING_FIELDS);
  }

  /** The prefix that a RegExp's layer would stand under, if it were a text. */
  static prefixOf({ opts }: Layer): string {
    return opts[PREFIX] ?? '';
  }

  /** Takes a router's old prefix off. @koa/router leaves that on middleware that has no path, which then never runs. */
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
    return paramsOf(this.paramNames, this.opts, captures, existing);
  }

  url(...args: unknown[]): string {
    return fillPath(this.path, args);
  }

  /** Callbacks stand before the layer's own middleware, in the order of their captures. */
  param(name: string, callback: Callable): this {
    const { path, paramNames } = this;
    // A RegExp's named groups are not in `ctx.params`, but versions 9 to 13 call the callbacks for them.
    const names: (string | undefined)[] = isRegExp(path) ? groupNames(path) : paramNames.map((key) => key.name);
    const place = names.indexOf(name);
    if (place < 0) return this;
    const read = (ctx: Context): unknown =>
      isRegExp(path) ? ctx.captures[place] && decoded(ctx.captures[place]) : ctx.params[name];
    const before = this.stack.findIndex(({ param }) => !param || names.indexOf(param) > place);
    this.stack.splice(before < 0 ? this.stack.length : before, 0, paramMiddleware(name, callback, read));
    return this;
  }

  /** The prefix is joined as plain text. */
  setPrefix(prefix: string): this {
    const { path, opts } = this;
    if (typeof path !== 'string') {
      opts[PREFIX] = prefix + Layer.prefixOf(this);
      return this;
    }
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
    // @koa/router takes this prefix for an expression, which heeds case where its routes do not. `/API/x` then reaches
    // a route without its middleware. Here it is read as the routes read it.
    const own = isOpen ? path.slice(0, -ANY_PATH.length) : withoutRest(path);
    // In version 15 a last slash leaves out all that lies under it, so that `use('/api/', auth)` misses `/api/x`.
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

/** The older syntax cannot read `ANY_REST`. A `use` matches what lies under its path without it. */
function withoutRest(path: string): string {
  const stem = path.slice(0, -ANY_REST.length);
  return path.endsWith(ANY_REST) && isOldSyntax(stem) ? stem : path;
}

/** A capture that is empty is left out, and one with a malformed escape is left as it was sent. */
export function paramsOf(
  keys: readonly Key[],
  { ignoreWildcardParameter }: LayerOptions,
  captures: readonly (string | undefined)[],
  existing: Record<string, string> | undefined,
): Record<string, string> {
  const params = { ...existing };
  for (let at = 0; at < captures.length; at++) {
    const [key, value] = [keys[at], captures[at]];
    if (key && value && !(key.type === 'wildcard' && key.name === ignoreWildcardParameter))
      params[key.name] = decoded(value);
  }
  return params;
}

function decoded(value: string): string {
  try {
    return value.includes('%') ? decodeURIComponent(value) : value;
  } catch {
    return value;
  }
}
