// What the readers for Express and Koa implement, so that the CLI can read apps that do not use truecast.

import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import {
  type Callable,
  type EntrySpec,
  fieldsOf,
  type HostTraits,
  type Next,
  type RouterKindTraits,
  type Source,
  type Step,
} from '@truecast/core/internal';

export interface HostReader {
  readonly hostName: string;
  /** The Express or Koa apps created so far. */
  readonly apps: readonly object[];
  /** Returns every route declared so far in any Express or Koa router, mounted or not. */
  declared(): DeclaredRoute[];
  /** Called with each CommonJS module's exports as it loads. Returns the exports to use, which may be a wrapper. */
  watch(exports: unknown): unknown;
  /** Patches packages that ship an ES module, which `watch` never sees. `file` is the app's entry file. */
  prepare?(file: string): Promise<void>;
  /** Returns the app behind a request listener or an export, or `'unseen'` if `watch` missed it, as in a bundle. */
  appOf(value: unknown): object | 'unseen' | undefined;
  /** Returns the current contents of an app, a router or composed middleware. Undefined for any other value. */
  describe(value: unknown): RouterDescription | undefined;
  /** Returns a label such as `koa-route` if the middleware is a known kind of router that cannot be read. */
  otherRouter(middleware: unknown): string | undefined;
  /** Takes the layer that an entry was made from, and returns the object that stands for its route in `declared()`. */
  routeOf(origin: unknown): object | undefined;
  /** Koa only. Returns the middleware inside a result of koa-compose, and for any other function just that. */
  flatten?(middleware: Callable): Callable[];
  /** Koa only. Whether middleware is a router's `allowedMethods()`, which often stands last and serves nothing. */
  isAllowedMethods?(middleware: Callable): boolean;
  /** Returns a request listener for an app, or for a new app around a router. `file` is the app's entry file. */
  serve(value: object, file: string): RequestListener;
  /** From now on, passes each call that the host's own routers and apps make to `interceptor`. */
  intercept(interceptor: Interceptor): void;
}

/** A call of the app's middleware or handler that is about to be made. */
export interface FunctionCall {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** The request's body, if a parser has run. */
  readonly body: unknown;
  readonly step: Step;
  /** Set only for a route's last handler: the layer that the route's entry was made from. */
  readonly route: object | undefined;
}

/** Runs in place of a call, which it makes only if it calls `invoke`. A gate has no `next`. */
export type Interceptor = (
  call: FunctionCall,
  next: Next | undefined,
  invoke: (next: Next | undefined) => unknown,
) => unknown;

export interface DeclaredRoute {
  readonly route: object;
  readonly methods: readonly string[];
  readonly pattern: string;
  readonly source: Source;
}

export interface RouterDescription {
  /** The same object for one app or router, whichever function or export led to it. */
  readonly identity: object;
  readonly host: HostTraits;
  readonly routerKind: RouterKindTraits;
  readonly caseSensitive: boolean;
  readonly params?: Record<string, Callable[]>;
  readonly source: Source;
  /** The routes and middleware, in order. A mounted router is listed with the kind `middleware`, not `mount`. */
  readonly entries: readonly Omit<EntrySpec, 'group'>[];
}

/** `currentSource` returns the line of the app's own code that is running when it is called. */
export type ReaderFactory = (currentSource: () => Source) => HostReader;

/** Reads an object's own properties without calling getters, which may load modules or print deprecation warnings. */
export function ownValues(exports: unknown): Record<string, unknown> {
  return new Proxy({}, { get: (_target, name) => Object.getOwnPropertyDescriptor(fieldsOf(exports), name)?.value });
}
