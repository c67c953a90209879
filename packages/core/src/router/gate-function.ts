// Calls the function that was passed to `gate()`. If it returns an object, the fields go on `res.locals` or
// `ctx.state`.

import { andThen, isThenable, type MaybePromise } from '../schemas/maybe-promise.js';
import { isPlainObject } from '../schemas/plain-object.js';
import type { Host } from './running/host.js';
import type { Callable } from './table/step.js';

/**
 * The app's function. `named` are the captures of the gate's prefix, and `required` those of them that are not
 * optional.
 */
export interface GateFunction {
  readonly call: Callable;
  readonly name: string;
  readonly named: readonly string[];
  readonly required: readonly string[];
}

/** The fields that Express's `req` and Koa's `ctx` have in common. */
interface Context {
  readonly method: string;
  readonly params?: Record<string, unknown>;
  route?: unknown;
}

/** One time that the gate has let a request through, and the values that it returned. */
interface Pass {
  /** The method, the URL and the captures that the request had then. */
  readonly inputs: readonly unknown[];
  readonly values: object;
}

/**
 * Wraps a gate's function so that it runs once for a request, and again only if the method, URL or a capture changes.
 */
export function cachedPerRequest(gateFunction: GateFunction, watched: readonly string[], host: Host): Callable {
  const passes = new WeakMap<Context, Pass[]>();
  return (...args) => {
    const context = args[0] as Context;
    const locals = host.localsOf(context, args[1]);
    const inputs = [context.method, host.urlOf(context), ...watched.map((name) => captureOf(context, name))];
    const earlier = passes.get(context)?.find((pass) => pass.inputs.every((value, at) => value === inputs[at]));
    // Set the values again, since another gate may have overwritten them in the meantime.
    if (earlier) return Boolean(Object.assign(locals, earlier.values));

    return andThen(callWithCaptures(gateFunction, context, args), (result) => {
      if (result === null || result === undefined) return false;
      if (result !== true && !isPlainObject(result)) return result;
      const values = result === true ? {} : result;
      passes.set(context, [...(passes.get(context) ?? []), { inputs, values }]);
      Object.assign(locals, values);
      return true;
    });
  };
}

/** Calls gates one after another, and stops at the first that does not return `true`. */
export function passesAll([first, ...others]: readonly Callable[], args: unknown[]): MaybePromise<boolean> {
  return first ? andThen(first(...args), (result) => result === true && passesAll(others, args)) : true;
}

/**
 * A gate reads captures from `req.route`. The drop-in `Router` has them only in `params`, so they are copied for the
 * call.
 */
function callWithCaptures({ call, name, named, required }: GateFunction, context: Context, args: unknown[]): unknown {
  const missing = required.find((capture) => captureOf(context, capture) === undefined);
  if (missing !== undefined)
    throw new Error(`The gate ${name} names the capture ${missing}, but nothing captures that where the gate stands`);
  const { route } = context;
  const isInRoute = (capture: string): boolean =>
    isPlainObject(route) && route[capture] === captureOf(context, capture);
  if (named.every(isInRoute)) return call(...args);

  context.route = Object.fromEntries(named.map((capture) => [capture, captureOf(context, capture)]));
  const restore = (): void => void Object.assign(context, { route });
  let result: unknown;
  try {
    result = call(...args);
    return isThenable(result) ? Promise.resolve(result).finally(restore) : result;
  } finally {
    if (!isThenable(result)) restore();
  }
}

function captureOf({ route, params = {} }: Context, name: string): unknown {
  const holder = [isPlainObject(route) ? route : {}, params].find((one) => Object.keys(one).includes(name));
  return holder?.[name];
}
