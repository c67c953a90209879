// Calls the function that was given to `gate()`, and makes a plain gate's verdict of what it gives.

import { isThenable, type MaybePromise, then } from '../schemas/maybe-promise.js';
import { isPlainObject } from '../schemas/plain-object.js';
import type { Host } from './running/run.js';
import type { Callable } from './table/step.js';

/** The function, and the captures that its prefix names. */
export interface Check {
  readonly call: Callable;
  readonly name: string;
  readonly named: readonly string[];
  readonly required: readonly string[];
}

/** The fields that both hosts' subjects have. */
interface Context {
  readonly method: string;
  readonly params?: Record<string, unknown>;
  route?: unknown;
}

/** A time that a gate has let a request through. */
interface Pass {
  /** The method, the URL and the captures that it has judged. */
  readonly judged: readonly unknown[];
  readonly values: object;
}

/** A gate that calls the function once for a request, and again only if the method, the URL or a `watched` capture differs. */
export function askingOnce(check: Check, watched: readonly string[], host: Host): Callable {
  const passes = new WeakMap<Context, Pass[]>();
  return (...args) => {
    const context = args[0] as Context;
    const locals = host.localsOf(context, args[1]);
    const judged = [context.method, host.urlOf(context), ...watched.map((name) => captureOf(context, name))];
    const earlier = passes.get(context)?.find((pass) => pass.judged.every((value, at) => value === judged[at]));
    // The gate's values are set again, as another gate may have given other values under the same names.
    if (earlier) return Boolean(Object.assign(locals, earlier.values));

    return then(callWithCaptures(check, context, args), (result) => {
      if (result === null || result === undefined) return false;
      if (result !== true && !isPlainObject(result)) return result;
      const values = result === true ? {} : result;
      passes.set(context, [...(passes.get(context) ?? []), { judged, values }]);
      Object.assign(locals, values);
      return true;
    });
  };
}

/** Whether each of some gates gives `true`, asked in turn. */
export function askAll([first, ...others]: readonly Callable[], args: unknown[]): MaybePromise<boolean> {
  return first ? then(first(...args), (result) => result === true && askAll(others, args)) : true;
}

/** A `Router` has the captures in `params` alone, so there `route` holds them for as long as the function runs. */
function callWithCaptures({ call, name, named, required }: Check, context: Context, args: unknown[]): unknown {
  const missing = required.find((capture) => captureOf(context, capture) === undefined);
  if (missing !== undefined)
    throw new Error(`The gate ${name} names the capture ${missing}, but nothing captures that where the gate stands`);
  const { route } = context;
  const isShown = (capture: string): boolean => isPlainObject(route) && route[capture] === captureOf(context, capture);
  if (named.every(isShown)) return call(...args);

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
