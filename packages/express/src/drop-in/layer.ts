import { type Entry, type PatternSpec, watched } from '@truecast/core/drop-in';
import type { Callable } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { callInHost, keyFor, wantsBoolean } from './in-host.js';
import { type Key, type PatternOptions, pathToRegexpV0 } from './path-matchers.js';
import { cachedLayerPath } from './pattern-cache.js';
import { assumedVersion, type Version } from './versions.js';

/** A layer's arguments. They are kept off the layer, so that tools that copy or print it miss them. */
export interface LayerSource {
  readonly path: unknown;
  readonly options: PatternOptions;
  readonly syntax: Version['syntax'] | undefined;
  /** The layer's first `handle`, which a tracing agent may later replace. */
  readonly handle: Callable;
  /** The parsed path, once `match()` has been called. A truecast router has it in its table instead. */
  patterns?: readonly PatternSpec[];
  express4Fields?: { regexp: RegExp | undefined; keys: Key[] };
  /** The router that the layer was declared on. */
  declaredOn: { readonly groups: readonly unknown[] } | undefined;
}

/** The type of `layer.route`. It may be our Route or one of Express's own. */
export interface RouteFields {
  path: unknown;
  stack: Layer[];
  methods: Record<string, boolean>;
  dispatch(req: Request, res: Response, done: NextFunction): void;
}

/** Links a table entry to its layer. `route` repeats `layer.route`, which is slow to read through the layer's proxy. */
export interface Origin {
  readonly layer: Layer;
  readonly route: RouteFields | undefined;
}

const sources = new WeakMap<object, LayerSource>();
const ROUTING_FIELDS = ['handle', 'route', 'method'];

/** One item of `router.stack` or `route.stack`, with the same fields as Express's Layer. */
export class Layer {
  handle: Callable;
  name: string;
  rawPath: unknown;
  slash: boolean;
  declare route: RouteFields | undefined;
  declare method: string | undefined;
  /** The result of the last `match()`. Express up to 5.2 reads it from these two fields. */
  declare params: object | undefined;
  declare path: string | undefined;

  private constructor(path: unknown, { end }: PatternOptions, handle: Callable) {
    this.handle = handle;
    this.name = handle.name || '<anonymous>';
    this.rawPath = Array.isArray(path) ? path.flat(Infinity) : path;
    this.slash = path === '/' && !end;
  }

  static create(
    path: unknown,
    options: PatternOptions,
    handle: Callable,
    fields: Pick<Layer, 'route'> | Pick<Layer, 'method'>,
    syntax?: Version['syntax'],
  ): Layer {
    const layer = watched(Object.assign(new Layer(path, options, handle), fields), ROUTING_FIELDS);
    sources.set(layer, { path: layer.rawPath, options, syntax, handle, declaredOn: undefined });
    return layer;
  }

  /** Express 4 has this field, and tools such as express-list-endpoints read a mount's prefix from it. */
  get regexp(): RegExp | undefined {
    return express4FieldsOf(this).regexp;
  }

  set regexp(_value: RegExp | undefined) {
    throw fixedError('regexp');
  }

  get keys(): Key[] {
    return express4FieldsOf(this).keys;
  }

  set keys(_value: Key[]) {
    throw fixedError('keys');
  }

  match(path: string | null | undefined): { params: object; path: string; keys: string[]; pattern: unknown } | boolean {
    const source = layerSourceOf(this) as LayerSource;
    source.patterns ??= patternsOf(source, assumedVersion(source.syntax));
    for (const [at, { matchPath }] of source.patterns.entries()) {
      const found = typeof path === 'string' && matchPath?.(path);
      if (!found || (found.length < 0 && !source.options.end)) continue;
      const keys = Object.keys(found.captures);
      this.params = found.captures;
      this.path = path.slice(0, Math.max(0, found.length));
      if (wantsBoolean(Layer.prototype.match)) {
        express4FieldsOf(this).keys = keys.map(keyFor);
        return true;
      }
      const pattern = Array.isArray(source.path) ? source.path[at] : source.path;
      return { params: this.params, path: this.path, keys, pattern };
    }
    return false;
  }

  handleRequest(req: Request, res: Response, next: NextFunction): void {
    if (this.handle.length > 3) next();
    else callInHost(this.handle, [req, res], next, Boolean(layerSourceOf(this)?.declaredOn?.groups.length));
  }

  handleError(error: unknown, req: Request, res: Response, next: NextFunction): void {
    if (this.handle.length === 4) callInHost(this.handle, [error, req, res], next, false);
    else next(error);
  }
}

// Express 4 calls the same methods by these names.
const { handleRequest, handleError } = Layer.prototype;
Object.assign(Layer.prototype, { handle_request: handleRequest, handle_error: handleError });

/** The methods that a route has handlers for. GET brings HEAD with it, and `all` is listed as `*`. */
export function methodsOf({ methods }: RouteFields): string[] {
  const own = Object.keys(methods).map((name) => (name === '_all' ? '*' : name.toUpperCase()));
  return methods.get && !methods.head ? [...own, 'HEAD'] : own;
}

/** The layer and Route that an entry was made from. Undefined for an entry of a `truecastRouter()`. */
export function originOf({ origin }: Entry): Origin | undefined {
  return origin as Origin | undefined;
}

/** The arguments that a layer was created with. Undefined for a layer from one of Express's own routers. */
export function layerSourceOf(layer: object): LayerSource | undefined {
  return sources.get(layer);
}

export function patternsOf(source: LayerSource, version: Version): readonly PatternSpec[] {
  const { path, options, syntax = version.syntax } = source;
  return cachedLayerPath(path, options, syntax, version.boundaries);
}

function express4FieldsOf(layer: Layer): NonNullable<LayerSource['express4Fields']> {
  const source = layerSourceOf(layer);
  if (!source || source.express4Fields) return source?.express4Fields ?? { regexp: undefined, keys: [] };
  const { path, options } = source;
  const keys: Key[] = [];
  try {
    const regexp = pathToRegexpV0()(path, keys, options);
    source.express4Fields = {
      regexp: Object.assign(new RegExp(regexp), { fast_star: path === '*', fast_slash: layer.slash }),
      keys,
    };
  } catch {
    // The pattern is valid only in Express 5, so there is no `regexp` for it.
    source.express4Fields = { regexp: undefined, keys: [] };
  }
  return source.express4Fields;
}

function fixedError(field: string): TypeError {
  return new TypeError(
    `A layer's ${field} cannot be replaced. Take the layer out of the stack, and declare it with the new path`,
  );
}
