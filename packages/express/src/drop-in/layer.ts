import { type PatternSpec, watched } from '@truecast/core/drop-in';
import type { Callable } from '@truecast/core/host';
import type { NextFunction, Request, Response } from 'express';
import { callInHost, keyFor, wantsBoolean } from './in-host.js';
import { type Key, type PatternOptions, readPath, version0 } from './patterns.js';
import { assumedVersion, type Version } from './versions.js';

/** What a layer was made from. Tools that copy or print a layer's fields do not meet it. */
export interface Making {
  readonly path: unknown;
  readonly options: PatternOptions;
  readonly syntax: Version['syntax'] | undefined;
  /** The `handle` that it began with. */
  readonly handle: Callable;
  /** The forms as each version reads them. */
  readonly patterns: Map<Version, PatternSpec[]>;
  old?: { regexp: RegExp | undefined; keys: Key[] };
  /** The router that it was declared on. */
  home?: { readonly groups: readonly unknown[] };
}

/** What a route's layer holds. It may be one of Express's own routes. */
export interface RouteFields {
  path: unknown;
  stack: Layer[];
  methods: Record<string, boolean>;
  dispatch(req: Request, res: Response, done: NextFunction): void;
}

/** What a request needs of a layer. Reading it through the face that notices writes would be slower. */
export interface Origin {
  readonly layer: Layer;
  readonly route: RouteFields | undefined;
}

const makings = new WeakMap<object, Making>();
const ROUTING_FIELDS = ['handle', 'route', 'method'];

/** One item of a `stack`, with the fields that Express's have. The table is made from these. */
export class Layer {
  handle: Callable;
  name: string;
  rawPath: unknown;
  slash: boolean;
  declare route: RouteFields | undefined;
  declare method: string | undefined;
  /** What `match` has found last, where Express up to 5.2 looks for it. */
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
    makings.set(layer, { path: layer.rawPath, options, syntax, handle, patterns: new Map() });
    return layer;
  }

  /** As Express 4 has it, where tools read a mount's prefix from. */
  get regexp(): RegExp | undefined {
    return oldFieldsOf(this).regexp;
  }

  set regexp(_value: RegExp | undefined) {
    throw fixedError('regexp');
  }

  get keys(): Key[] {
    return oldFieldsOf(this).keys;
  }

  set keys(_value: Key[]) {
    throw fixedError('keys');
  }

  match(path: string | null | undefined): { params: object; path: string; keys: string[]; pattern: unknown } | boolean {
    const making = makingOf(this) as Making;
    for (const [at, { matchPath }] of patternsOf(making, assumedVersion(making.syntax)).entries()) {
      const found = typeof path === 'string' && matchPath?.(path);
      if (!found || (found.length < 0 && !making.options.end)) continue;
      const keys = Object.keys(found.captures);
      this.params = found.captures;
      this.path = path.slice(0, Math.max(0, found.length));
      if (wantsBoolean(Layer.prototype.match)) {
        oldFieldsOf(this).keys = keys.map(keyFor);
        return true;
      }
      const pattern = Array.isArray(making.path) ? making.path[at] : making.path;
      return { params: this.params, path: this.path, keys, pattern };
    }
    return false;
  }

  handleRequest(req: Request, res: Response, next: NextFunction): void {
    if (this.handle.length > 3) next();
    else callInHost(this.handle, [req, res], next, Boolean(makingOf(this)?.home?.groups.length));
  }

  handleError(error: unknown, req: Request, res: Response, next: NextFunction): void {
    if (this.handle.length === 4) callInHost(this.handle, [error, req, res], next, false);
    else next(error);
  }
}

// Their names in Express 4.
const { handleRequest, handleError } = Layer.prototype;
Object.assign(Layer.prototype, { handle_request: handleRequest, handle_error: handleError });

/** The methods that a route has handlers for, with the HEAD that comes with GET. `all` counts as `*`. */
export function methodsOf({ methods }: RouteFields): string[] {
  const own = Object.keys(methods).map((name) => (name === '_all' ? '*' : name.toUpperCase()));
  return methods.get && !methods.head ? [...own, 'HEAD'] : own;
}

/** Undefined for a layer that came from one of Express's own routers. */
export function makingOf(layer: object): Making | undefined {
  return makings.get(layer);
}

export function patternsOf({ path, options, syntax, patterns }: Making, version: Version): PatternSpec[] {
  const read = patterns.get(version) ?? readPath(path, options, syntax ?? version.syntax, version.boundaries);
  patterns.set(version, read);
  return read;
}

function oldFieldsOf(layer: Layer): NonNullable<Making['old']> {
  const making = makingOf(layer);
  if (!making || making.old) return making?.old ?? { regexp: undefined, keys: [] };
  const { path, options } = making;
  const keys: Key[] = [];
  try {
    const regexp = version0()(path, keys, options);
    making.old = {
      regexp: Object.assign(new RegExp(regexp), { fast_star: path === '*', fast_slash: layer.slash }),
      keys,
    };
  } catch {
    // Only Express 5 reads this pattern.
    making.old = { regexp: undefined, keys: [] };
  }
  return making.old;
}

function fixedError(field: string): TypeError {
  return new TypeError(
    `A layer's ${field} cannot be replaced. Take the layer out of the stack, and declare it with the new path`,
  );
}
