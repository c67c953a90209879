import type { RouterVisit, Run } from '@truecast/core/host';
import type { NextFunction, Request } from 'express';

export type RoutedRequest = Request & {
  routePattern?: string | undefined;
  file?: unknown;
  files?: unknown;
  rawBody?: unknown;
  /** Where OpenTelemetry's Express instrumentation keeps the patterns of the host's mounts. */
  __ot_middlewares?: string[];
};

export type ExpressRun = Run<RoutedRequest, Saved>;
export type ExpressVisit = RouterVisit<RoutedRequest, Saved>;

/** What a `use` has moved from `req.url` to `req.baseUrl`. */
export interface MovedPrefix {
  /** The `http://host` of an absolute URL, which stays at the front of `req.url`. */
  readonly origin: string;
  readonly removed: string;
  readonly hasAddedSlash: boolean;
  /** If set, `req.url` is restored to exactly this, even if middleware has rewritten it. */
  readonly url: string | undefined;
}

/** The request's fields as they were when it entered a router, and the changes that the router has to undo. */
export class Saved {
  readonly next: NextFunction | undefined;
  readonly baseUrl: string;
  readonly route: unknown;
  readonly routePattern: string | undefined;
  /** `req.url` on entering a drop-in `Router`. As in Express, an absolute URL's `http://host` is read from this. */
  firstUrl: string | undefined = undefined;
  moved: MovedPrefix | null = null;
  /** OpenTelemetry's list of mount patterns, while one that we pushed is on it and has yet to be popped. */
  tracedMounts: string[] | undefined = undefined;

  constructor(req: RoutedRequest) {
    this.next = req.next;
    this.baseUrl = req.baseUrl;
    this.route = req.route;
    this.routePattern = req.routePattern;
  }
}
