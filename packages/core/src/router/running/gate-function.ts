// Calls the function that was passed to `gate()`. If it returns an object, the fields go on `res.locals` or
// `ctx.state`.

import { andThen, isThenable, type MaybePromise } from '../../schemas/maybe-promise.js';
import { isPlainObject } from '../../schemas/plain-object.js';
import { identityOf } from '../declaring/marks.js';
import { replacementsFor } from '../table/replacements.js';
import { type Callable, makeStep, NO_STEPS, type Step } from '../table/step.js';
import { judgeValues } from './gate-values.js';
import type { Host } from './host.js';

/**
 * The `fn` of `gate('/users/:id/:tab?', fn)`. `named` lists the captures of that prefix, here `id` and `tab`, and
 * `required` lists those that are not optional.
 */
export interface GateFunction {
  readonly call: Callable;
  readonly name: string;
  readonly named: readonly string[];
  readonly required: readonly string[];
}

/** A request keeps its own passes. In a `WeakMap`, collecting them as garbage took a quarter of a request's time. */
const PASSES = Symbol('passed gates');

/** The fields that Express's `req` and Koa's `ctx` have in common. */
interface Context {
  readonly method: string;
  /** Koa only. */
  readonly req?: object;
  readonly params?: Record<string, unknown>;
  route?: unknown;
  [PASSES]?: Pass;
}

/** One time that a gate has let a request through, with the method, the URL and the captures that it had then. */
interface Pass {
  readonly gate: Callable;
  /** Other code may copy a request's fields, or inherit from it. */
  readonly context: Context;
  readonly method: string;
  readonly url: string | undefined;
  readonly captures: readonly unknown[];
  readonly values: object | null;
  readonly earlier: Pass | undefined;
}

/**
 * Wraps a gate's function so that, once it has let a request through, it is not called again for that request unless
 * the method, the URL or one of the `watched` captures has changed.
 */
export function cachedPerRequest(gateFunction: GateFunction, watched: readonly string[], host: Host): Callable {
  return function ask(...args) {
    const context = args[0] as Context;
    const locals = host.localsOf(context, args[1]);
    const [method, url] = [context.method, host.urlOf(context)];
    const captures = watched.length === 0 ? watched : watched.map((name) => captureOf(context, name));
    for (let pass = context[PASSES]; pass !== undefined; pass = pass.earlier) {
      const isSame = pass.gate === ask && pass.context === context && pass.method === method && pass.url === url;
      // The gate has passed this request before. Put its values back, since another gate may have overwritten them.
      if (isSame && pass.captures.every((value, at) => value === captures[at]))
        return Boolean(Object.assign(locals, pass.values));
    }

    const call = replacementsFor(context.req ?? context)?.get(ask);
    return andThen(callWithCaptures(call ? { ...gateFunction, call } : gateFunction, context, args), (result) => {
      if (result === null || result === undefined) return false;
      const values = isPlainObject(result) ? result : null;
      const verdict = values ? judgeValues(values) : result;
      // Of the results that are neither true nor false, the runner makes an error that says where the gate stands.
      if (verdict !== true) return verdict && result;
      context[PASSES] = { gate: ask, context, method, url, captures, values, earlier: context[PASSES] };
      Object.assign(locals, values);
      return true;
    });
  };
}

/**
 * Returns a gate to run in place of a plain gate or middleware that `replaceGate()` has replaced. One that `gate()` made
 * replaces its own function, above, as it also runs outside the router.
 */
export function replacedStep(step: Step, replacements: ReadonlyMap<object, Callable>, host: Host): Step {
  const isPlain =
    step.kind === 'gate' ? !step.gateDefinition : step.kind === 'middleware' || step.kind === 'gate-or-middleware';
  const identity = identityOf(step.call);
  // A module that is given by name may export a class, whose instance the test has no way to get.
  const call = isPlain && (replacements.get(identity) ?? replacements.get(identity.constructor));
  if (!call) return step;
  const { name, role, security, location } = step;
  const ask = cachedPerRequest({ call, name, named: [], required: [] }, [], host);
  const gateDefinition = { given: call, ask, callAlone: ask, status: undefined, needs: NO_STEPS, watched: [] };
  return makeStep('gate', name, ask, { role, security, location, gateDefinition });
}

/** Calls gates one after another, and stops at the first that does not return `true`. */
export function passesAll([first, ...others]: readonly Callable[], args: unknown[]): MaybePromise<boolean> {
  return first ? andThen(first(...args), (result) => result === true && passesAll(others, args)) : true;
}

/**
 * Calls a gate's function with its captures in `req.route`, where gates read them. The drop-in `Router` has them only
 * in `params`, so there `route` is replaced for the length of the call. Throws if a required one is missing.
 */
function callWithCaptures({ call, name, named, required }: GateFunction, context: Context, args: unknown[]): unknown {
  if (named.length === 0) return call(...args);
  const missing = required.find((capture) => captureOf(context, capture) === undefined);
  if (missing !== undefined)
    throw new Error(
      `The gate ${name} names the capture ${missing}, but neither the route nor a prefix around the gate captures it`,
    );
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
