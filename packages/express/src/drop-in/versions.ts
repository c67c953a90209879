import type { RouterNode } from '@truecast/core/drop-in';
import type { NextFunction, Request, Response } from 'express';

/** Where the routers of Express 4 and 5 differ. Their error texts are the hosts' own, since apps and tests match them. */
export interface Version {
  readonly syntax: 'express4' | 'express5';
  /** Whether `use('/a')` and a rewrite to `/x` give `/a/x`, and not `/ax`. */
  readonly keepsRewrittenSlash: boolean;
  /** What may follow the prefix of a `use`. */
  readonly boundaries: string;
  /** The error for what `use` (with no verb) or a verb was given, if there is one. */
  checkHandlers(verb: string | null, handlers: readonly unknown[]): Error | undefined;
  checkParam(name: unknown, callback: unknown): Error | undefined;
  answerOptions(res: Response, methods: readonly string[]): void;
  /** What stands for the callback when `handle` is given none. */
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
  // Express 4 ends the process if no route answers. A request that is dispatched again can go on from where it was.
  missingCallback: ({ next }) => next ?? failUnanswered,
};

let installed: Version | undefined;

/** The version to go by until a request tells which Express the router is in. */
export function assumedVersion(syntax: Version['syntax'] | undefined): Version {
  if (syntax) return syntax === 'express4' ? EXPRESS_4 : EXPRESS_5;
  try {
    installed ??= require('express/package.json').version.startsWith('4.') ? EXPRESS_4 : EXPRESS_5;
  } catch {
    // There is none on a bare server.
    installed = EXPRESS_5;
  }
  return installed;
}

/** Tells each `Router` of a tree which Express it is in. A plan looks into them before any request has entered them. */
export function tellVersion(top: RouterNode, app: Request['app'] | undefined): void {
  const version = versionOf(app);
  if (version) behaveAs(top, version);
}

export function versionOf(app: Request['app'] | undefined): Version | undefined {
  if (typeof app?.use !== 'function') return undefined;
  // Only an app of Express 4 has this method.
  return 'lazyrouter' in app ? EXPRESS_4 : EXPRESS_5;
}

export function behaveAs(top: RouterNode, version: Version): void {
  const nodes = new Set<RouterNode & { behaveAs?(version: Version): void }>([top]);
  for (const node of nodes) {
    node.behaveAs?.(version);
    for (const inner of node.children()) nodes.add(inner);
  }
}

function failUnanswered(error?: unknown): void {
  throw error || new TypeError('No route has answered, and handle() was given no callback');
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
