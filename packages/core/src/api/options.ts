import type { MatcherOptions } from '../matcher/types.js';
import type { InvalidInput, Schema } from './schema.js';

export interface MatchedRoute {
  pattern: string;
  name: string | undefined;
}

/** The options that both `truecastRouter()` and the drop-in `Router` accept, on top of Express's or @koa/router's. */
export interface Hooks<Context, Arguments extends unknown[] = never> {
  /** Called for each matched route, before its middleware. */
  onMatch?: ((context: Context, route: MatchedRoute) => unknown) | undefined;
  /** Handles a request that fails validation, instead of the default 400 response. */
  onInvalid?: ((error: InvalidInput, ...rest: Arguments) => unknown) | undefined;
  /** Whether the warnings of `check()` are printed, thrown or ignored. Some are thrown by `ready()`. Default: 'warn'. */
  onProblem?: 'warn' | 'throw' | 'ignore' | undefined;
  /**
   * With 'error', the router passes its own 400, 401, 403, 405 and 415 to the app's error handler instead of
   * responding. Default: 'answer'.
   */
  refusals?: 'answer' | 'error' | undefined;
  /**
   * Responses to list for every route of this router in the OpenAPI document, besides the route's own. `openapi` is
   * likewise merged into every route's operation.
   */
  responses?: RouteOptions['responses'];
  openapi?: Readonly<Record<string, unknown>> | undefined;
}

export interface RouterOptions<Context, Arguments extends unknown[] = never>
  extends MatcherOptions,
    Hooks<Context, Arguments> {
  /** Responds 405 if a path has routes only for other methods, or 204 to an OPTIONS request for it. Default: false. */
  allowedMethods?: boolean | undefined;
  /**
   * A path to put before every pattern and prefix of this router. Use it if the router is served under a path, such as
   * `/api`, that nothing strips from the request's URL.
   */
  prefix?: string | undefined;
  /** The directory to load a handler from when it is given as a module name instead of a function. */
  controllers?: string | URL | undefined;
  /** The directory to load middleware from when it is given as a module name instead of a function. */
  models?: string | URL | undefined;
}

export interface RouteOptions {
  /** The route's name for `url()`, and its `operationId` in the OpenAPI document. */
  name?: string | undefined;
  /**
   * Marks the route as skipping a group's middleware on purpose. Without this, `check()` reports a route such as
   * `/admin/login` that is declared outside the group for `/admin/*`.
   */
  public?: boolean | undefined;
  /** One or more gates to run before the route's handlers, where their values are typed. */
  needs?: unknown;
  /** Validates the captures. The result is `valid.params`. */
  params?: Schema | undefined;
  /** Validates the query. In the last handler, the request's `query` is the result. */
  query?: Schema | undefined;
  /** Validates the headers. The result is `valid.headers`. */
  headers?: Schema | undefined;
  /** Validates the cookies. The result is `valid.cookies`. */
  cookies?: Schema | undefined;
  /** Validates what a body parser has read. In the last handler, the request's `body` is the result. */
  body?: Schema | undefined;
  /** The media type of the request body, or several, for the OpenAPI document. */
  bodyType?: string | readonly string[] | undefined;
  /** The response body's schema for each status, or null for no body. A response has only the fields that it names. */
  responses?: Readonly<Record<number | string, Schema | ResponseOptions | null>> | undefined;
  /** Merged into the route's operation in the OpenAPI document. False leaves the route out. */
  openapi?: Readonly<Record<string, unknown>> | false | undefined;
}

/** The long form of an entry in `responses`, which can also set a content type, a description and headers. */
export interface ResponseOptions {
  schema?: Schema | null | undefined;
  /** The response's media type, or several. Default: the type that the schema declares, or else JSON. */
  type?: string | readonly string[] | undefined;
  description?: string | undefined;
  /** The response headers: one object schema for all, or a schema or an OpenAPI header object for each header name. */
  headers?: Schema | Readonly<Record<string, Schema | Readonly<Record<string, unknown>>>> | undefined;
}

export interface GuardOptions {
  /** The requests that skip the guard's middleware, such as `'POST /api/login'` or `'/api/docs/*'`. */
  except?: string | readonly string[] | undefined;
}
