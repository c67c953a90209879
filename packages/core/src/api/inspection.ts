export interface RouteInfo {
  /** `['*']` for a route that takes any method. */
  methods: string[];
  /** With the prefixes of its mounts. */
  pattern: string;
  name: string | undefined;
  /** The prefixes of the groups that it is inside, from the outermost. */
  groups: string[];
  /** The names of all that runs before its last handler for every request, in order. */
  middleware: string[];
  /** The name of its last handler. */
  handler: string;
  /** Where it was declared, as `file:line`. */
  source: string;
}

export interface Explanation {
  route: RouteInfo | null;
  captures: Record<string, string>;
  /** The names of all that would run before the route's last handler or, with no route, before the host. */
  middleware: string[];
  /** The later routes that match too. They run only if those before them call `next()`. */
  alsoMatched: RouteInfo[];
  /** Where no route matches but one nearly does, a sentence on each that says why not. */
  nearMisses?: string[];
}

export interface Problem {
  kind:
    | 'unreachable'
    | 'outside-group'
    | 'wider-route'
    | 'late-guard'
    | 'wide-exception'
    | 'unused-exception'
    | 'unused-guard'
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
  /** An array repeats its key. Null and undefined leave theirs out. */
  query?: URLSearchParams | Readonly<Record<string, QueryValue | readonly QueryValue[]>> | undefined;
}

/** The top-level fields of the document, such as `info`, `servers` and `tags`. */
export interface OpenApiOptions {
  info: { title: string; version: string; [field: string]: unknown };
  /** Passed on to the schemas' converters. */
  libraryOptions?: Record<string, unknown> | undefined;
  [field: string]: unknown;
}

export interface OpenApiDocument {
  openapi: string;
  info: OpenApiOptions['info'];
  /** The operations, by path and then by method. */
  paths: Record<string, Record<string, Record<string, unknown>>>;
  components?: Record<string, Record<string, unknown>>;
  /** What the document cannot say about the table, if anything. */
  'x-truecast-problems'?: { route: string; message: string }[];
  [field: string]: unknown;
}

/** The methods that look at the table of any router, and at those of the routers mounted in it. */
export interface Inspection {
  /** What a request would run, with nothing run. Throws PathError. */
  explain(method: string, target: string): Explanation;
  /** The routes that can never be reached or that miss a group's middleware, and other likely mistakes. */
  check(): Problem[];
  /** An OpenAPI 3.1 document of every route. */
  openapi(options: OpenApiOptions): OpenApiDocument;
  /** Loads every module that is named, and then checks the table as `onProblem` says. */
  ready(): Promise<void>;
}

export interface RouteInspection extends Inspection {
  /** Every route, in the order tried. */
  routes(): RouteInfo[];
  /** The encoded path of a named route. Throws unless that path gives the same captures back. */
  url(name: string, captures?: UrlCaptures, options?: UrlOptions): string;
}

/** OpenAPI's security schemes, by the names that the document is to give them. */
export type SecuritySchemes = Readonly<Record<string, { readonly type: string; readonly [field: string]: unknown }>>;

export interface SecuredOptions {
  /** Says that a request with no credentials is let through too. */
  optional?: boolean | undefined;
  /** The scopes that it asks for, or those of each scheme by its name. */
  scopes?: readonly string[] | Readonly<Record<string, readonly string[]>> | undefined;
}
