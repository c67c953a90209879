import type { Captures } from '@truecast/core';
import type {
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

/** The context that a handler of the pattern gets. With the type of the route's options, it has what those give. */
export type RouteContext<
  Pattern extends string = string,
  State = DefaultState,
  Custom = DefaultContext,
  Options = unknown,
> = ContextWith<Captures<Pattern>, State, Custom> &
  Offered<Options> &
  (keyof Options & InputPart extends never ? unknown : { valid: Valid<Options> });

/** What a route's `needs` give in `state`, and `reply` for its `responses`. */
export type Offered<Options, Before = unknown> = WithState<ValuesFor<Options, Before>> & Replying<Options>;

type WithState<Values> = keyof Values extends never ? unknown : { state: Values } & Holds<Values>;

/** A handler of the pattern, for one that is written apart from its route. */
export type RouteHandler<
  Pattern extends string = string,
  State = DefaultState,
  Custom = DefaultContext,
  Options = unknown,
> = Handler<RouteContext<Pattern, State, Custom, Options>>;

/** The context that the middleware of a group with the prefix gets. */
export type GateContext<Prefix extends string = string, State = DefaultState, Custom = DefaultContext> = GroupContext<
  PrefixCaptures<Prefix>,
  State,
  Custom
>;

/** A gate for a group with the prefix. */
export type Gate<Prefix extends string = string, State = DefaultState, Custom = DefaultContext> = (
  ctx: GateContext<Prefix, State, Custom>,
) => boolean | PromiseLike<boolean>;

/** A group also runs for requests that match no route. */
type GroupContext<Values, State, Custom> = ContextWith<Values, State, Custom, string | undefined>;

/** What `gate()` gives. A `Router`'s context is told by its `router`, as its captures are not typed. */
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

export type Handler<Context> = (ctx: Context, next: Next) => unknown;

/** With `void`, the compiler need not work out what a handler gives, which may depend on the router that it stands in. */
export type Taken<Context> = (ctx: Context, next: Next) => void;

interface KoaTypes<State, Custom, Mount> extends HostTypes {
  mount: Mount;
  handler: Taken<
    ContextWith<this['captures'] & MountCaptures<Mount>, State, Custom> &
      this['extra'] &
      Offered<this['options'], this['needed']>
  >;
  errorHandler: never;
  middleware: Taken<GroupContext<this['captures'] & MountCaptures<Mount>, State, Custom>>;
  param: (value: string, ctx: GroupContext<this['captures'], State, Custom>, next: Next) => unknown;
}

export type TruecastOptions<State = DefaultState, Custom = DefaultContext> = RouterOptions<
  RouteContext<string, State, Custom>,
  [ctx: RouteContext<string, State, Custom>, next: Next]
>;

/** What a group's `define` is given. */
export interface Scope<State = DefaultState, Custom = DefaultContext, Mount = unknown, Needed = unknown>
  extends DeclarationMethods<State, Custom, Mount, Needed> {
  /** Runs the gates before each route that is declared after this in the group, and types what they give. */
  needs<const Gates extends Needs<State, Custom, Mount>[number]>(
    gate: Gates,
  ): Scope<State, Custom, Mount, ValuesOf<Gates, Needed>>;
  needs<const Gates extends Needs<State, Custom, Mount>>(
    ...gates: Gates
  ): Scope<State, Custom, Mount, ValuesOf<Gates, Needed>>;
}

/** `Needed` is what its `needs` has given so far. */
export interface TruecastRouter<State = DefaultState, Custom = DefaultContext, Mount = unknown, Needed = unknown>
  extends DeclarationMethods<State, Custom, Mount, Needed>,
    RouteInspection {
  (ctx: ParameterizedContext<State, Custom>, next: Next): Promise<unknown>;
  /** Runs the gates before each route that is declared or mounted after this, and types what they give. */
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
