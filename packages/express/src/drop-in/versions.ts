import type { RouterNode } from '@truecast/core/drop-in';
import type { NextFunction, Request, Response } from 'express';
import { installedExpress } from '../installed-express.js';

/** How the routers of Express 4 and 5 differ. The error messages match theirs, since apps and tests compare them. */
export interface Version {
  readonly syntax: 'express4' | 'express5';
  /**
   * In a request for `/a`, middleware under `use('/a')` may rewrite `req.url` from `/` to `/x`. Express 5 then goes on
   * with `/a/x` (true), and Express 4 with `/ax` (false).
   */
  readonly keepsRewrittenSlash: boolean;
  /** The characters that may follow the prefix of a `use`. On Express 4, `use('/a')` also matches `/a.json`. */
  readonly boundaries: string;
  /** Returns the error to throw if the handlers are invalid. `verb` is null for `use`. */
  checkHandlers(verb: string | null, handlers: readonly unknown[]): Error | undefined;
  checkParam(name: unknown, callback: unknown): Error | undefined;
  answerOptions(res: Response, methods: readonly string[]): void;
  /** The callback to use when `router.handle()` is called without one. */
  missingCallback(req: Request): NextFunction;
}

const EXPRESS_5: Version = {
  syntax: 'express5',
  keepsRewrittenSlash: true,
  boundaries: '/',
  checkHandlers(_verb, handlers) {
    if (handlers.length === 0) return new TypeError('argument handler is required');
    return handlers.every(isFunction) ? undefined : new TypeError('argument handler must be a function');
  },
  checkParam(name, callback) {
    if (typeof name !== 'string' || !name)
      return new TypeError(`argument name ${name ? 'must be a string' : 'is required'}`);
    return isFunction(callback)
      ? undefined
      : new TypeError(`argument fn ${callback ? 'must be a function' : 'is required'}`);
  },
  answerOptions(res, methods) {
    endWithList(res, methods.toSorted().join(', '));
  },
  missingCallback() {
    throw new TypeError('argument callback is required');
  },
};

export const EXPRESS_4: Version = {
  syntax: 'express4',
  keepsRewrittenSlash: false,
  boundaries: '/.',
  checkHandlers(verb, handlers) {
    const at = handlers.findIndex((handler) => !isFunction(handler));
    if (at < 0)
      return verb || handlers.length > 0 ? undefined : new TypeError('Router.use() requires a middleware function');
    const tag = Object.prototype.toString.call(handlers[at]);
    const type = typeof handlers[at] === 'object' ? tag.slice('[object '.length, -1) : typeof handlers[at];
    if (!verb) return new TypeError(`Router.use() requires a middleware function but got a ${type}`);
    return new (verb === 'all' ? TypeError : Error)(`Route.${verb}() requires a callback function but got a ${tag}`);
  },
  checkParam(name, callback) {
    return isFunction(callback) ? undefined : new Error(`invalid param() call for ${name}, got ${callback}`);
  },
  answerOptions(res, methods) {
    const list = methods.join(',');
    if (typeof res.send === 'function') res.set('Allow', list).send(list);
    else endWithList(res, list);
  },
  // Express 4 accepts a missing callback, and crashes only if no route answers. We use `req.next` if there is one.
  missingCallback: ({ next }) => next ?? failUnanswered,
};

/** The version to assume until the first request shows which Express the router is in. */
export function assumedVersion(syntax: Version['syntax'] | undefined): Version {
  // Only Express 4 has `res.sendfile`.
  const isOld = syntax ? syntax === 'express4' : installedExpress().response?.sendfile !== undefined;
  return isOld ? EXPRESS_4 : EXPRESS_5;
}

/**
 * Returns a function that finds the Express version from a request's `req.app`, and tells every `Router` in or below
 * `root`. Each must know it before the request reaches it, since planning searches all their tables first.
 */
export function versionDetector(root: RouterNode): (app: Request['app'] | undefined) => void {
  let lastApp: unknown;
  let lastRevision = -1;
  return (app) => {
    if (app === lastApp && root.revision === lastRevision) return;
    lastApp = app;
    lastRevision = root.revision;
    const version = versionOf(app);
    if (version) behaveAs(root, version);
  };
}

export function versionOf(app: Request['app'] | undefined): Version | undefined {
  if (typeof app?.use !== 'function') return undefined;
  // Only Express 4 has `app.lazyrouter`.
  return 'lazyrouter' in app ? EXPRESS_4 : EXPRESS_5;
}

export function behaveAs(root: RouterNode, version: Version): void {
  const nodes = new Set<RouterNode & { behaveAs?(version: Version): void }>([root]);
  for (const node of nodes) {
    node.behaveAs?.(version);
    for (const child of node.children()) nodes.add(child);
  }
}

function failUnanswered(error?: unknown): void {
  throw error || new TypeError('No route has responded, and handle() was given no callback');
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

function endWithList(res: Response, list: string): void {
  const headers = {
    Allow: list,
    'Content-Length': list.length,
    'Content-Type': 'text/plain',
    'X-Content-Type-Options': 'nosniff',
  };
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  res.end(list);
}
