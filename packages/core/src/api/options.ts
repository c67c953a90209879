import type { MatcherOptions } from '../matcher/types.js';
import type { InvalidInput, Schema } from './schema.js';

export interface MatchedRoute {
  pattern: string;
  name: string | undefined;
}

/** The options that `Router` takes too, beside those of the host's router. */
export interface Hooks<Subject, Arguments extends unknown[] = never> {
  /** Called for each matched route, before its middleware. */
  onMatch?: ((subject: Subject, route: MatchedRoute) => unknown) | undefined;
  /** Answers a request that a schema has refused, in place of the usual 400. */
  onInvalid?: ((error: InvalidInput, ...rest: Arguments) => unknown) | undefined;
  /** What to do about the warnings of `check()`. Default: 'warn'. */
  onProblem?: 'warn' | 'throw' | 'ignore' | undefined;
  /** With 'error', the router's own 400, 401, 403, 405 and 415 go to the app's error handling. Default: 'answer'. */
  refusals?: 'answer' | 'error' | undefined;
  /** What the OpenAPI document is to say of every route, beside what the route's own options of these names do. */
  responses?: RouteOptions['responses'];
  openapi?: Readonly<Record<string, unknown>> | undefined;
}

export interface RouterOptions<Subject, Arguments extends unknown[] = never>
  extends MatcherOptions,
    Hooks<Subject, Arguments> {
  /** Answers a path that matches only under other methods with 405, or OPTIONS with 204. Default: false. */
  allowedMethods?: boolean | undefined;
  /** The mount path, for hosts that leave it on the request. It stands before every pattern and prefix. */
  prefix?: string | undefined;
  /** The directory in which handlers given by name are found. */
  controllers?: string | URL | undefined;
  /** The directory in which middleware given by name is found. */
  models?: string | URL | undefined;
}

export interface RouteOptions {
  /** The name by which `url()` knows the route, and its `operationId`. */
  name?: string | undefined;
  /** Says that the route is meant to stand outside the group whose prefix it lies under. */
  public?: boolean | undefined;
  /** A gate or a list of them, to run before the route's handlers. What they give is typed there. */
  needs?: unknown;
  params?: Schema | undefined;
  query?: Schema | undefined;
  headers?: Schema | undefined;
  body?: Schema | undefined;
  /** The body's media type, or several, for the OpenAPI document. */
  bodyType?: string | readonly string[] | undefined;
  /** The schema of each answer by its status, or null for no body. For `reply` and the OpenAPI document. */
  responses?: Readonly<Record<number | string, Schema | ResponseOptions | null>> | undefined;
  /** Merged into the route's operation in the OpenAPI document. False leaves the route out. */
  openapi?: Readonly<Record<string, unknown>> | false | undefined;
}

/** An entry of `responses` that says more than its schema. */
export interface ResponseOptions {
  schema?: Schema | null | undefined;
  /** Its media type, or several. Default: what the schema names, or else JSON. */
  type?: string | readonly string[] | undefined;
  description?: string | undefined;
  /** A schema for all of them, or for each by its name a schema or an OpenAPI header object. */
  headers?: Schema | Readonly<Record<string, Schema | Readonly<Record<string, unknown>>>> | undefined;
}

export interface GuardOptions {
  /** The requests that pass without the middleware, such as `'POST /api/login'` or `'/api/docs/*'`. */
  except?: string | readonly string[] | undefined;
}
