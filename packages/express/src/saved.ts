import type { Next, RouterVisit, Run } from '@truecast/core/host';
import type { NextFunction, Request } from 'express';

export type RoutedRequest = Request & {
  routePattern?: string | undefined;
  file?: unknown;
  files?: unknown;
  /** Where OpenTelemetry's Express instrumentation keeps the patterns of the host's mounts. */
  __ot_middlewares?: string[];
};

export type ExpressRun = Run<RoutedRequest, Saved>;
export type ExpressVisit = RouterVisit<RoutedRequest, Saved>;

/** What a `use` has moved from `req.url` to `req.baseUrl`. */
export interface Moved {
  /** The scheme and host of an absolute-form target, which stay in front. */
  readonly origin: string;
  readonly removed: string;
  readonly hasAddedSlash: boolean;
  /** The URL to go back to, whatever is written to it meanwhile. */
  readonly url: string | undefined;
}

/** The request's fields as it came into a router, and what that router has to undo. */
export class Saved {
  readonly next: NextFunction | undefined;
  readonly baseUrl: string;
  readonly route: unknown;
  readonly routePattern: string | undefined;
  /** Express's router takes the scheme and host of every later URL to be those of this one. */
  firstUrl: string | undefined = undefined;
  /** A `Router`'s own `next`, which leaves the entry that is running, whichever that is. */
  routerNext: Next | undefined = undefined;
  /** Whether a `Router` has come to its end once, as a second `next()` may have it do again. */
  hasRunOut = false;
  moved: Moved | null = null;
  /** The instrumentation's patterns, while one of ours is among them. */
  tracedMounts: string[] | undefined = undefined;

  constructor(req: RoutedRequest) {
    this.next = req.next;
    this.baseUrl = req.baseUrl;
    this.route = req.route;
    this.routePattern = req.routePattern;
  }
}
