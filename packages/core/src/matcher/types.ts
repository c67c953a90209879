export interface MatcherOptions {
  /** Whether literals and expressions heed case. Captures keep their case either way. Default: true. */
  caseSensitive?: boolean | undefined;
  /** Whether a trailing slash on the request counts. Default: false, so one is ignored. */
  strict?: boolean | undefined;
  /** The file that a directory pattern also matches, or false for none. Default: 'index.html'. */
  index?: string | false | undefined;
  /** A longer path is a PathError with status 414. Default: 8192. */
  maxPathLength?: number | undefined;
}

export interface Match<T> {
  value: T;
  /** The pattern as written. */
  pattern: string;
  captures: Record<string, string>;
}

export interface Matcher<T> {
  /** Adds a route under one method, or under all with `'*'`. Throws PatternError. */
  add(method: string, pattern: string, value: T): void;
  /** The first route added that matches, for a method in upper case. Throws PathError. */
  match(method: string, target: string): Match<T> | null;
  /** Every route that matches, in the order added. Throws PathError. */
  matchAll(method: string, target: string): Match<T>[];
}
