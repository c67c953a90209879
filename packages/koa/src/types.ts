import type { RequestListener } from 'node:http';
import type { Captures } from '@truecast/core';
import type {
  FromRoute,
  FullOrPlain,
  GateNeeds,
  GateOptions,
  GateResult,
  Gives,
  Holds,
  HostTypes,
  InputPart,
  Invoking,
  MountCaptures,
  Need,
  PrefixCaptures,
  ReplacementResult,
  Replying,
  RouteInspection,
  RouterOptions,
  RouteScope,
  Valid,
  ValuesAfter,
  ValuesFor,
  ValuesOf,
} from '@truecast/core/host';
import type { DefaultContext, DefaultState, Next, ParameterizedContext } from 'koa';

interface CaptureFields<Values> {
  route: Values;
  params: Record<string, string> & Values;
}

interface RouteFields<Values, Pattern> extends CaptureFields<Values> {
  request: CaptureFields<Values>;
  routePattern: Pattern;
}

type ContextWith<Values, State, Custom, Pattern = string> = ParameterizedContext<State, Custom> &
  RouteFields<Values, Pattern>;

/**
 * The `ctx` of a handler for the pattern. Pass the type of the route's options to type `valid`, `state` and `reply`.
 */
export type RouteContext<
  Pattern extends string = string,
  State = DefaultState,
  Custom = DefaultContext,
  Options = unknown,
> = ValidatedContext<Pattern, State, Custom, Options> & ContextAdditions<Options>;

type ValidatedContext<Pattern extends string, State, Custom, Options> = ContextWith<Captures<Pattern>, State, Custom> &
  (keyof Options & InputPart extends never ? unknown : { valid: Valid<Options> });

/** The fields that a route's options add to `ctx`: `state` is typed from `needs`, and `reply()` from `responses`. */
export type ContextAdditions<Options, Before = unknown> = WithState<ValuesFor<Options, Before>> & Replying<Options>;

type WithState<Values> = keyof Values extends never ? unknown : { state: Values } & Holds<Values>;

/** The type for a handler that is declared separately from its route: `const show: RouteHandler<'/users/:id'>`. */
export type RouteHandler<
  Pattern extends string = string,
  State = DefaultState,
  Custom = DefaultContext,
  Options = unknown,
> = <View extends string = ''>(
  ctx: keyof ContextAdditions<Options> extends never
    ? RouteContext<Pattern, State, Custom, Options>
    : FullOrPlain<
        View,
        RouteContext<Pattern, State, Custom, Options>,
        ValidatedContext<Pattern, State, Custom, Options>
      >,
  next: Next,
) => unknown;

/** The `ctx` of a group's or a guard's middleware, with the captures of the prefix. */
export type GateContext<Prefix extends string = string, State = DefaultState, Custom = DefaultContext> = GroupContext<
  PrefixCaptures<Prefix>,
  State,
  Custom
>;

/** A function that returns true to allow a request under the prefix, or false to deny it. */
export type Gate<Prefix extends string = string, State = DefaultState, Custom = DefaultContext> = (
  ctx: GateContext<Prefix, State, Custom>,
) => boolean | PromiseLike<boolean>;

/**
 * The `ctx` in a group's middleware. `routePattern` may be undefined, because a group also runs when no route matches.
 */
type GroupContext<Values, State, Custom> = ContextWith<Values, State, Custom, string | undefined>;

/**
 * The middleware that `gate()` returns. `Values` is what it adds to `ctx.state`. If it reads captures, `ctx.route` must
 * have them. `{ router: object }` exempts the context of the drop-in `Router`, whose captures are not typed.
 */
export interface GivingGate<Values = unknown, Captured = unknown> extends Gives<Values> {
  (
    ctx: keyof Captured extends never ? object : { route: Captured } | { router: object },
    next?: Next,
  ): boolean | PromiseLike<boolean>;
}

type GateFunction<Captured, Needs, Result> = Invoking<
  (ctx: GroupContext<Captured, DefaultState, DefaultContext> & WithState<ValuesOf<Needs>>) => Result
>;

export interface GateMaker {
  <Prefix extends string, Result extends GateResult, const Needs extends GateNeeds = []>(
    prefix: Prefix,
    check: GateFunction<PrefixCaptures<Prefix>, Needs, Result | PromiseLike<Result>>,
    options?: GateOptions<Needs>,
  ): GivingGate<ValuesAfter<Needs, Result>, PrefixCaptures<Prefix>>;
  <Result extends GateResult, const Needs extends GateNeeds = []>(
    check: GateFunction<unknown, Needs, Result | PromiseLike<Result>>,
    options?: GateOptions<Needs>,
  ): GivingGate<ValuesAfter<Needs, Result>>;
}

export type GateReplacer = <Original extends object>(
  app: RequestListener | { callback(): RequestListener },
  original: Original,
  replacement: Replacement<Original>,
) => RequestListener;

type Replacement<Original, Result = ReplacementResult<Original>> = GateFunction<
  Original extends GivingGate<unknown, infer Captured> ? Captured : unknown,
  [],
  Result | PromiseLike<Result>
>;

export type Handler<Context> = (ctx: Context, next: Next) => unknown;

/**
 * A handler as the router accepts it. It returns `void`, so that TypeScript need not infer the return type. That could
 * be circular, since a handler may refer to the router that it is added to.
 */
export type HandlerArgument<Context> = (ctx: Context & FromRoute, next: Next) => void;

interface KoaTypes<State, Custom, Mount> extends HostTypes {
  mount: Mount;
  handler: HandlerArgument<
    ContextWith<this['captures'] & MountCaptures<Mount>, State, Custom> &
      this['extra'] &
      ContextAdditions<this['options'], this['needed']>
  >;
  errorHandler: never;
  middleware: HandlerArgument<GroupContext<this['captures'] & MountCaptures<Mount>, State, Custom>>;
  param: (value: string, ctx: GroupContext<this['captures'], State, Custom>, next: Next) => unknown;
}

export type TruecastOptions<State = DefaultState, Custom = DefaultContext> = RouterOptions<
  RouteContext<string, State, Custom>,
  [ctx: RouteContext<string, State, Custom>, next: Next]
>;

/** The object passed to the callback of `group()`, for adding the group's routes. */
export interface Scope<State = DefaultState, Custom = DefaultContext, Mount = unknown, Needed = unknown>
  extends DeclarationMethods<State, Custom, Mount, Needed> {
  /** Runs the gates before each later route of the group, and types their values in `ctx.state`. */
  needs<const Gates extends Needs<State, Custom, Mount>[number]>(
    gate: Gates,
  ): Scope<State, Custom, Mount, ValuesOf<Gates, Needed>>;
  needs<const Gates extends Needs<State, Custom, Mount>>(
    ...gates: Gates
  ): Scope<State, Custom, Mount, ValuesOf<Gates, Needed>>;
}

/** The router that `truecastRouter()` returns. `Needed` is the values provided by its `needs()` calls so far. */
export interface TruecastRouter<State = DefaultState, Custom = DefaultContext, Mount = unknown, Needed = unknown>
  extends DeclarationMethods<State, Custom, Mount, Needed>,
    RouteInspection {
  (ctx: ParameterizedContext<State, Custom>, next: Next): Promise<unknown>;
  /** Runs the gates before each route that is declared or mounted later, and types their values in `ctx.state`. */
  needs<const Gates extends Needs<State, Custom, Mount>[number]>(
    gate: Gates,
  ): TruecastRouter<State, Custom, Mount, ValuesOf<Gates, Needed>>;
  needs<const Gates extends Needs<State, Custom, Mount>>(
    ...gates: Gates
  ): TruecastRouter<State, Custom, Mount, ValuesOf<Gates, Needed>>;
}

type DeclarationMethods<State, Custom, Mount, Needed> = RouteScope<
  KoaTypes<State, Custom, Mount>,
  Needed,
  Scope<State, Custom, Mount, Needed>
>;

type Needs<State, Custom, Mount> = readonly Need<KoaTypes<State, Custom, Mount>>[];
