import type { Callable } from '@truecast/core/host';
import type { Context, Next } from 'koa';

export type Middleware = Callable & { param?: string; _originalFn?: Callable };

/** A `param` callback runs once for each name and value, however many matching layers have it. */
export function paramMiddleware(name: string, callback: Callable, read: (ctx: Context) => unknown): Middleware {
  const middleware = (ctx: Context, next: Next): unknown => {
    const seen = seenBy(callback, ctx);
    const value = read(ctx);
    if (seen.some(([key, earlier]) => key === name && earlier === value)) return next();
    seen.push([name, value]);
    return callback(value, ctx, () => {
      // If the callback has replaced the value in `ctx.params`, a later layer must not call it again with the new
      // value.
      seen.push([name, read(ctx)]);
      return next();
    });
  };
  return Object.assign(middleware as Callable, { param: name, _originalFn: callback });
}

/**
 * The names and values that a `param` callback has been called with in this request. They are kept in
 * `ctx._matchedParams`, where @koa/router may have stored `true` for the callback instead of a list.
 */
function seenBy(callback: Callable, ctx: Context): [name: string, value: unknown][] {
  ctx._matchedParams ||= new WeakMap();
  if (!Array.isArray(ctx._matchedParams.get(callback))) ctx._matchedParams.set(callback, []);
  return ctx._matchedParams.get(callback);
}
