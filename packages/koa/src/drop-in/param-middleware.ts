import type { Callable } from '@truecast/core/host';
import type { Context, Next } from 'koa';

export type Middleware = Callable & { param?: string; _originalFn?: Callable };

/** A `param` callback as a layer's middleware. It runs once for each name and value, however many layers have it. */
export function paramMiddleware(name: string, callback: Callable, read: (ctx: Context) => unknown): Middleware {
  const middleware = (ctx: Context, next: Next): unknown => {
    const seen = seenBy(callback, ctx);
    const value = read(ctx);
    if (seen.some(([key, earlier]) => key === name && earlier === value)) return next();
    seen.push([name, value]);
    return callback(value, ctx, () => {
      // The callback may have put a value of its own there, which it is not to be given in turn.
      seen.push([name, read(ctx)]);
      return next();
    });
  };
  return Object.assign(middleware as Callable, { param: name, _originalFn: callback });
}

/** @koa/router keeps `true` in this map. */
function seenBy(callback: Callable, ctx: Context): [name: string, value: unknown][] {
  ctx._matchedParams ||= new WeakMap();
  if (!Array.isArray(ctx._matchedParams.get(callback))) ctx._matchedParams.set(callback, []);
  return ctx._matchedParams.get(callback);
}
