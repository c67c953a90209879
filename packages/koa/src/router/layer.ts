import type { Callable, Step } from '@truecast/core/host';
import { type Contract, isRegExp, type Token, watched } from '@truecast/core/mirror';
import type { Context, Next } from 'koa';
import { compilePath, type Key, UNKNOWN } from './patterns.js';
import type { LayerOptions } from './types.js';
import { fillPath } from './url.js';

/** The path that @koa/router gives to middleware that has none. Prefixes are put before it as they are to any other. */
export const ANY_PATH = String.raw`(?:\/|$)`;
/** What it has in its place under a prefix with captures. */
export const ANY_REST = '{/*rest}';

/** What truecast adds to a layer's options. They are copied with it when its router is nested. */
export interface Additions {
  readonly contract?: Contract | null;
  readonly needs?: readonly Step[];
  readonly isPublic?: boolean | undefined;
  /** A `truecastRouter()` that was given to `use`. */
  readonly mounted?: Callable;
}

type Middleware = Callable & { param?: string; _originalFn?: Callable };

/** What the layer's own `regexp` is known to match. Another one that is put there has to be asked about every path. */
const tokensOf = new WeakMap<RegExp, { tokens: readonly Token[]; isUsual: boolean }>();
const ROUTING_FIELDS = ['path', 'regexp', 'methods', 'stack', 'name'];

/** One item of a `stack`, with the fields and methods that @koa/router's have. The table is made from these. */
export class Layer {
  opts: LayerOptions & { truecast?: Additions };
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
  static copyOf({ path, methods, stack, opts, name, regexp, paramNames }: Layer): Layer {
    const copy = new Layer(path, [], [...stack], { ...opts });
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
    return watched(
      Object.assign(layer, { stack: watched(layer.stack), methods: watched(layer.methods) }),
      ROUTING_FIELDS,
    );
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
    const placeOf = (other: string | undefined): number => this.paramNames.findIndex((key) => key.name === other);
    if (placeOf(name) < 0) return this;
    const before = this.stack.findIndex(({ param }) => !param || placeOf(param) > placeOf(name));
    this.stack.splice(before < 0 ? this.stack.length : before, 0, paramMiddleware(name, callback));
    return this;
  }

  /** The prefix is joined as plain text. */
  setPrefix(prefix: string): this {
    const { path, opts } = this;
    if (typeof path !== 'string') return this;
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
    const text = isOpen ? path.slice(0, -ANY_PATH.length) : path;
    const { regexp, keys, tokens, isOld } = compilePath(text, isOpen ? { ...opts, strict: true, end: false } : opts);
    const isEverywhere = text === '' && opts.end === false;
    this.regexp = isEverywhere ? new RegExp(isOpen ? ANY_PATH : '^') : regexp;
    this.paramNames = isOpen ? [] : keys;
    tokensOf.set(this.regexp, {
      tokens,
      isUsual: isEverywhere || (!isOld && !opts.sensitive && opts.trailing === undefined),
    });
  }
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

/** A callback runs once for a request, however many layers have it. */
function paramMiddleware(name: string, callback: Callable): Middleware {
  const middleware = (ctx: Context, next: Next): unknown => {
    ctx._matchedParams ||= new WeakMap();
    if (ctx._matchedParams.has(callback)) return next();
    ctx._matchedParams.set(callback, true);
    return callback(ctx.params[name], ctx, next);
  };
  return Object.assign(middleware as Callable, { param: name, _originalFn: callback });
}
