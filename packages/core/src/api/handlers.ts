// A `RouteHandler` is written for a `res` or `ctx` that has `reply()` and the gates' values, and fits only a route that
// provides those. But a wrapper, such as an `asyncHandler`, calls it with the host's plain type.

/** A compile-time marker on the `res` or `ctx` that a route passes. The field does not exist at runtime. */
export interface FromRoute {
  readonly '~route'?: true;
}

/**
 * `Full` in a handler's own code. A caller that is not a route may also pass `Plain`.
 *
 * `View` is the handler's type parameter `View extends string = ''`. It is never inferred, so the handler's code sees
 * its constraint, and a call gets its default. The compiler erases it to compare overloads, which `[0]` tests for.
 */
export type FullOrPlain<View extends string, Full, Plain> = View extends unknown
  ? [View] extends [0]
    ? FromCaller<Full, Plain>
    : string extends View
      ? Full
      : FromCaller<Full, Plain>
  : never;

type FromCaller<Full, Plain> = Full | (Plain & { readonly '~route'?: never });
