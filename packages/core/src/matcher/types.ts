export interface MatcherOptions {
  /** Whether matching is case-sensitive. Captured values keep their case either way. Default: true. */
  caseSensitive?: boolean | undefined;
  /** Whether `/users` and `/users/` are different paths. Default: false, so one trailing slash is ignored. */
  strict?: boolean | undefined;
  /** The file that a pattern such as `/docs/` also matches, or false. Default: 'index.html'. */
  index?: string | false | undefined;
  /** A path with more characters than this causes a PathError with status 414. Default: 8192. */
  maxPathLength?: number | undefined;
}

export interface Match<T> {
  value: T;
  /** The pattern of the matched route, as it was passed to `add`. */
  pattern: string;
  captures: Record<string, string>;
}

export interface Matcher<T> {
  /** Adds a route for one method, or for all methods with `'*'`. Throws PatternError for an invalid pattern. */
  add(method: string, pattern: string, value: T): void;
  /**
   * Returns the first route that matches a URL such as `/users/7?tab=a`, or null. `method` must be in upper case.
   * Throws PathError for a malformed or unsafe path.
   */
  match(method: string, target: string): Match<T> | null;
  /** Returns every route that matches, in the order added. Throws PathError for a malformed or unsafe path. */
  matchAll(method: string, target: string): Match<T>[];
}
