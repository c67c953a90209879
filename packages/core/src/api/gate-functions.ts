// The types of `gate()`, `replaceGate()` and `secured()`, which differ between the hosts only in `GateTypes`.

import type { RequestListener } from 'node:http';
import type { PrefixCaptures } from '../matcher/captures.js';
import type {
  CapturesReadBy,
  ExactGateResult,
  GateNeeds,
  GateOptions,
  GateResult,
  Gives,
  Invoking,
  ReplacementResult,
  ValuesAfter,
  ValuesOf,
} from './gates.js';
import type { SecuredOptions, SecuritySchemes } from './inspection.js';
import type { ExplainGate, Sound } from './mistakes.js';

/** Each adapter extends this, and writes `check` and `gate` with `this['captures']` and the like, as for `HostTypes`. */
export interface GateTypes {
  captures: unknown;
  values: unknown;
  result: unknown;
  /** The function that is passed to `gate()`. It reads `values`, and returns `result`. */
  check: unknown;
  /** The middleware that `gate()` returns. It provides `values`. */
  gate: unknown;
}

type Check<Types extends GateTypes, Captured, Needs, Result> = Invoking<
  (Types & { captures: Captured; values: ValuesOf<Needs>; result: Result | PromiseLike<Result> })['check']
>;

type Made<Types extends GateTypes, Values, Captured> = (Types & { captures: Captured; values: Values })['gate'];

export interface GateMaker<Types extends GateTypes>
  extends ExplainGate<Check<Types, unknown, [], GateResult>, GateOptions<GateNeeds>, Made<Types, unknown, unknown>> {
  /** Makes a gate that reads the captures that `prefix` names. An object that it returns has the gate's values. */
  <Prefix extends string, Result extends ExactGateResult, const Needs extends GateNeeds = []>(
    prefix: Prefix,
    check: Sound<Result, Check<Types, PrefixCaptures<Prefix>, Needs, Result>>,
    options?: GateOptions<Needs>,
  ): Made<Types, ValuesAfter<Needs, Result>, PrefixCaptures<Prefix> & CapturesReadBy<Needs>>;
  /** Makes a gate. It lets a request in by returning `true`, or an object whose values are all there. */
  <Result extends ExactGateResult, const Needs extends GateNeeds = []>(
    check: Sound<Result, Check<Types, unknown, Needs, Result>>,
    options?: GateOptions<Needs>,
  ): Made<Types, ValuesAfter<Needs, Result>, CapturesReadBy<Needs>>;
}

export type GateReplacer<Types extends GateTypes, App> = <Original extends object>(
  app: RequestListener | App,
  original: Original,
  replacement: Check<
    Types,
    Original extends Gives<unknown, infer Captured> ? Captured : unknown,
    [],
    ReplacementResult<Original>
  >,
) => RequestListener;

export interface Secured<Handler> {
  /** Tells the OpenAPI document which security schemes a gate or middleware enforces. A list means any one of them. */
  <Middleware extends Handler>(middleware: Middleware, ...security: SecurityArguments): Middleware;
  /** Tells the OpenAPI document which security schemes a gate or middleware enforces. A list means any one of them. */
  <Middleware extends object>(middleware: Middleware, ...security: SecurityArguments): Middleware;
}

type SecurityArguments = [schemes: SecuritySchemes | readonly SecuritySchemes[], options?: SecuredOptions];
