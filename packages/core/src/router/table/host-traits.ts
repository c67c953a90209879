/** How Express and Koa differ, as far as declaring and planning care. `running/host.ts` adds what a request needs. */
export interface HostTraits {
  readonly name: string;
  /** The parameters of the host's middleware: `req, res, next` or `ctx, next`. */
  readonly parameters: readonly string[];
  /** True on Express, where `next(error)` leads to a function with four parameters, and `next('route')` skips ahead. */
  readonly passesErrorsToNext: boolean;
  /** True on Koa, where `use` middleware runs only if some route matches the request. */
  readonly usesNeedRoute: boolean;
  /** True on Express, where `use('/api', …)` moves `/api` from `req.url` to `req.baseUrl` while its middleware runs. */
  readonly movesPrefix: boolean;
  /** True on Koa, where a router's `param` callbacks also run for the routers mounted in it. */
  readonly sharesParams: boolean;
  /** The methods for which the host's usual body parsers read a body. Undefined means every method. */
  readonly parsedMethods?: readonly string[];
  /** If the middleware is a known body parser, such as `express.json()`, returns the media type it reads by default. */
  parsedType?(middleware: { readonly name: string }): string | undefined;
  /** Recognizes middleware that answers requests by itself, such as `express.static()`. */
  serverKind(middleware: object): 'router' | 'sub-app' | 'file server' | 'koa-mount' | undefined;
  /** Whether middleware is one of the host's routers or apps. Its `serverKind` changes when it gets its first route. */
  mayGetRoutes?(middleware: object): boolean;
  /** Called when middleware is declared, so that `serverKind` need not read its source during a request. */
  prepareMiddleware?(middleware: object): unknown;
  /** Called when a route with `responses` is declared, for work that is not to be done during a request. */
  prepareReplies?(): unknown;
  /** Wraps a router of @koa/router so that `use` can mount it. Returns other values as they are. */
  wrapHostRouter?(entry: unknown): unknown;
}
