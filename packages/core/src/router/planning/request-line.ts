import { isPlain } from '../../matcher/path/plain.js';

/** A request's method and URL, as one router sees them: on Express, without the prefix of its mount. */
export interface RequestLine {
  readonly method: string;
  readonly target: string;
  /** Null for a plain target, one with no escapes, dot segments or the like, which every parser reads the same way. */
  readonly hostReading: HostReading | null;
}

/** How Express or Koa reads a target that is not plain. */
export interface HostReading {
  /** Null if the host cannot parse the target. Undefined if there is no host to ask, as in `explain()`. */
  readonly path: string | null | undefined;
  /** A path to route by instead of the request's, from @koa/router's `routerPath` or `ctx.newRouterPath`. */
  readonly routed?: string | undefined;
}

export const NO_HOST: HostReading = { path: undefined };

/** Makes a `RequestLine`. `hostPath` is slow and may throw, so it is called only for an odd URL, like `/a%20b`. */
export function requestLineOf<Context>(
  method: string,
  target: string,
  hostPath?: (context: Context) => string,
  context?: Context,
): RequestLine {
  if (isPlain(target)) return { method, target, hostReading: null };
  try {
    return { method, target, hostReading: { path: context && hostPath?.(context) } };
  } catch {
    return { method, target, hostReading: { path: null } };
  }
}
