export interface RouteInfo {
  /** The route's HTTP methods, or `['*']` if it matches any method. */
  methods: string[];
  /** The full pattern, including the paths that its routers are mounted at: `/api/users/:id`. */
  pattern: string;
  name: string | undefined;
  /** The prefixes of the groups that contain the route, outermost first. */
  groups: string[];
  /** The names of the middleware that runs before the route's last handler on every request, in order. */
  middleware: string[];
  /** The function name of the route's last handler. */
  handler: string;
  /** Where the route was declared, as `file:line`. */
  source: string;
}

export interface Explanation {
  route: RouteInfo | null;
  captures: Record<string, string>;
  /**
   * The names of the middleware that would run before the route's last handler. If no route matches, those that would
   * run before the request leaves the router.
   */
  middleware: string[];
  /** The later routes that also match. Each runs only if the previous one calls `next()`. */
  alsoMatched: RouteInfo[];
  /** If no route matches, one sentence for each route that nearly does, saying why it does not. */
  nearMisses?: string[];
}

export interface Problem {
  kind:
    | 'unreachable'
    | 'outside-group'
    | 'wider-route'
    | 'late-guard'
    | 'wide-exception'
    | 'skipped-use'
    | 'unused-exception'
    | 'unused-guard'
    | 'unused-needs'
    | 'escaped-slash'
    | 'literal-text'
    | 'costly-constraint'
    | 'unknown-param';
  level: 'warning' | 'notice';
  /** The pattern or the prefix that has the problem. */
  pattern: string;
  message: string;
}

type QueryValue = string | number | bigint | boolean | null | undefined;

export type UrlCaptures = Readonly<Record<string, string | number | bigint | undefined>>;

export interface UrlOptions {
  /** The query to append: `{ tag: ['a', 'b'] }` is `?tag=a&tag=b`. Null and undefined are left out. */
  query?: URLSearchParams | Readonly<Record<string, QueryValue | readonly QueryValue[]>> | undefined;
}

/** The top-level fields of the OpenAPI document, such as `info`, `servers` and `tags`. */
export interface OpenApiOptions {
  info: { title: string; version: string; [field: string]: unknown };
  /** Options for the schema library's JSON Schema converter. */
  libraryOptions?: Record<string, unknown> | undefined;
  [field: string]: unknown;
}

export interface OpenApiDocument {
  openapi: string;
  info: OpenApiOptions['info'];
  /** The operations, by path and then by method. */
  paths: Record<string, Record<string, Record<string, unknown>>>;
  components?: Record<string, Record<string, unknown>>;
  /** The routes that OpenAPI could not describe fully, each with the reason. Absent if there are none. */
  'x-truecast-problems'?: { route: string; message: string }[];
  [field: string]: unknown;
}

/** The methods that inspect a router's routes, including those of the routers mounted in it. */
export interface Inspection {
  /** Returns the route and the middleware that a request would run. Throws PathError for a bad path. */
  explain(method: string, target: string): Explanation;
  /** Returns likely mistakes, such as a route that can never be reached or that misses a group's middleware. */
  check(): Problem[];
  /** Returns an OpenAPI 3.1 document that describes the routes. */
  openapi(options: OpenApiOptions): OpenApiDocument;
  /**
   * Loads the handlers and middleware that were given by module name, then runs `check()`. Its warnings are printed,
   * thrown or ignored, according to the router's `onProblem` option.
   */
  ready(): Promise<void>;
}

export interface RouteInspection extends Inspection {
  /** Returns every route, in the order that they are tried. */
  routes(): RouteInfo[];
  /**
   * Builds the encoded path of a named route: `url('user', { id: 7 })` returns `/users/7`. Throws if matching that path
   * would not return the same captures.
   */
  url(name: string, captures?: UrlCaptures, options?: UrlOptions): string;
}

/** OpenAPI security schemes, keyed by their names in the document: `{ bearer: { type: 'http', scheme: 'bearer' } }`. */
export type SecuritySchemes = Readonly<Record<string, { readonly type: string; readonly [field: string]: unknown }>>;

export interface SecuredOptions {
  /** Set to true if the middleware also allows requests without credentials. */
  optional?: boolean | undefined;
  /** The scopes that the middleware requires: one array, or an array for each scheme by name. */
  scopes?: readonly string[] | Readonly<Record<string, readonly string[]>> | undefined;
}
