import type { Captures } from '@truecast/core';
import type {
  AfterNeeds,
  FromRoute,
  FullOrPlain,
  GateNeeds,
  GateTypes,
  Gives,
  Holds,
  HostTypes,
  InputPart,
  Mountable,
  MountCaptures,
  NeedsMethod,
  PrefixCaptures,
  Replying,
  RouteInspection,
  RouteOptions,
  RouterOptions,
  RouteScope,
  Schema,
  ValidatedPart,
  ValidIn,
  ValuesFor,
} from '@truecast/core/host';
import type { DefaultContext, DefaultState, Context as KoaContext, Next, ParameterizedContext } from 'koa';

interface CaptureFields<Values> {
  /** What the route's pattern and its mount paths have captured. */
  route: Values;
  /** The same captures. */
  params: Record<string, string> & Values;
}

interface RouteFields<Values, Pattern> extends CaptureFields<Values> {
  request: CaptureFields<Values>;
  /** The route's pattern as it was written, after its mount paths. */
  routePattern: Pattern;
}

type ContextWith<Values, State, Custom, Pattern = string> = ParameterizedContext<State, Custom> &
  RouteFields<Values, Pattern>;

/** A handler's context, with `Extra` added. If that has `valid`, the body and the query have their schemas' types. */
export type ValidatedContext<Context, Extra> = (Extra extends { valid: { body: unknown } | { query: unknown } }
  ? Without<Context, 'request' | 'query'> & ValidatedFields<Context, Extra>
  : Context) &
  Extra &
  Undeclared<Context & Extra, { valid?: OnlyInTheLastHandlerOfARouteWithSchemas }>;

interface ValidatedFields<Context, Extra, Request = FieldOf<Context, 'request'>> extends ValidatedQuery<Extra> {
  request: Without<Request, 'body' | 'query'> & ValidatedQuery<Extra> & ValidatedBody<Extra, FieldOf<Request, 'body'>>;
}

interface ValidatedQuery<Extra> {
  /** In the last handler of a route that has the option `query`, the validated query. */
  query: ValidatedPart<Extra, 'query', KoaContext['query']>;
}

interface ValidatedBody<Extra, Raw, Body = ValidatedPart<Extra, 'body', Raw>> {
  /** In the last handler of a route that has the option `body`, the validated body. */
  body: [Body] extends [Raw] ? Body : Body & Raw;
}

/** Unlike `Omit`, this keeps the named fields of a type that has an index signature, as Koa's context has. */
type Without<Type, Names> = { [Name in keyof Type as Name extends Names ? never : Name]: Type[Name] };

type FieldOf<Type, Name> = Name extends keyof Type ? Type[Name] : unknown;

/** Koa's `DefaultContext` has every field, as `any`. This types `Fields` instead, unless the app declares them. */
type Undeclared<Context, Fields> = Context extends Record<keyof Fields, unknown> ? unknown : Fields;

// These two are interfaces so that a compile error shows their names.
// biome-ignore lint/suspicious/noEmptyInterface: see above
interface OnlyInTheLastHandlerOfARouteWithSchemas {}
// biome-ignore lint/suspicious/noEmptyInterface: see above
interface OnlyOnARouteWithResponses {}

/** A handler's context: `valid` and the input are typed from `Extra`, and `state` and `reply()` from the options. */
export type HandlerContext<Context, Extra, Options, Before = unknown> = ValidatedContext<Context, Extra> &
  ContextAdditions<Options, Before> &
  Undeclared<Context & Replying<Options>, { reply?: OnlyOnARouteWithResponses }>;

/**
 * The `ctx` of a handler for the pattern. Pass the type of the route's options to type `valid`, `state` and `reply`:
 * last, or in the place of `State`.
 */
export type RouteContext<
  Pattern extends string = string,
  State = DefaultState,
  Custom = DefaultContext,
  Options = OptionsIn<State>,
> = HandlerContext<ContextWith<Captures<Pattern>, StateIn<State>, Custom>, ValidIn<Options>, Options>;

/** The type argument after the pattern is a route's options, as on Express, if it has a schema or a gate in them. */
type OptionsIn<State> = string extends keyof State ? unknown : State extends HasTypedOption ? State : unknown;
type StateIn<State> = unknown extends OptionsIn<State> ? State : DefaultState;

type HasTypedOption =
  | { [Part in InputPart]: Record<Part, Schema> }[InputPart]
  | { responses: NonNullable<RouteOptions['responses']> }
  | { needs: GateNeeds | readonly ((...args: never) => unknown)[] };

/** The fields that a route's options add to `ctx`: `state` is typed from `needs`, and `reply()` from `responses`. */
type ContextAdditions<Options, Before = unknown> = WithState<ValuesFor<Options, Before>> & Replying<Options>;

type WithState<Values> = keyof Values extends never ? unknown : GateState<Values> & Holds<Values>;

interface GateState<Values> {
  /** The values that the gates in `needs` have returned. */
  state: Values;
}

/** The type for a handler that is declared separately from its route: `const show: RouteHandler<'/users/:id'>`. */
export type RouteHandler<
  Pattern extends string = string,
  State = DefaultState,
  Custom = DefaultContext,
  Options = OptionsIn<State>,
> = <View extends string = ''>(
  ctx: keyof ContextAdditions<Options> extends never
    ? RouteContext<Pattern, State, Custom, Options>
    : FullOrPlain<
        View,
        RouteContext<Pattern, State, Custom, Options>,
        ValidatedContext<ContextWith<Captures<Pattern>, StateIn<State>, Custom>, ValidIn<Options>>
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

/** The `ctx` in a group's middleware, which also runs with no route and so no `routePattern`. */
type GroupContext<Values, State, Custom> = ContextWith<Values, State, Custom, string | undefined>;

/**
 * The middleware that `gate()` returns. `Values` is what it adds to `ctx.state`. If it reads captures, `ctx.route` must
 * have them. `{ router: object }` exempts the context of the drop-in `Router`, whose captures are not typed.
 */
export interface GivingGate<Values = unknown, Captured = unknown> extends Gives<Values, Captured> {
  (
    ctx: keyof Captured extends never ? object : { route: Captured } | { router: object },
    next?: Next,
  ): boolean | PromiseLike<boolean>;
}

export interface KoaGates extends GateTypes {
  check: (
    ctx: GroupContext<this['captures'], DefaultState, DefaultContext> & WithState<this['values']>,
  ) => this['result'];
  gate: GivingGate<this['values'], this['captures']>;
}

export type Handler<Context> = (ctx: Context, next: Next) => unknown;

/**
 * A handler as the router accepts it. It returns `void`, so that TypeScript need not infer the return type. That could
 * be circular, since a handler may refer to the router that it is added to.
 */
export type HandlerArgument<Context> = (ctx: Context & FromRoute, next: Next) => void;

interface KoaTypes<State, Custom, Mount, Read = unknown> extends HostTypes {
  mount: Mount;
  read: Read;
  handler: HandlerArgument<
    HandlerContext<
      ContextWith<this['captures'] & MountCaptures<Mount>, State, Custom>,
      this['extra'],
      this['options'],
      this['needed']
    >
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
export interface Scope<State = DefaultState, Custom = DefaultContext, Mount = unknown, Needed = unknown, Read = unknown>
  extends DeclarationMethods<State, Custom, Mount, Needed, Read>,
    NeedsMethod<KoaTypes<State, Custom, Mount>, NextScope<State, Custom, Mount>, Needed, Read> {}

/**
 * The router that `truecastRouter()` returns. `Needed` is the values provided by its `needs()` calls so far, and `Read`
 * the captures that those gates read.
 */
export interface TruecastRouter<
  State = DefaultState,
  Custom = DefaultContext,
  Mount = unknown,
  Needed = unknown,
  Read = unknown,
> extends DeclarationMethods<State, Custom, Mount, Needed, Read>,
    NeedsMethod<KoaTypes<State, Custom, Mount>, NextRouter<State, Custom, Mount>, Needed, Read>,
    Mountable<Mount>,
    RouteInspection {
  (ctx: ParameterizedContext<State, Custom> & { route?: MountCaptures<Mount> }, next: Next): Promise<unknown>;
}

type DeclarationMethods<State, Custom, Mount, Needed, Read> = RouteScope<
  KoaTypes<State, Custom, Mount, Read>,
  Needed,
  Scope<State, Custom, Mount, Needed, Read>
>;

interface NextScope<State, Custom, Mount> extends AfterNeeds {
  scope: Scope<State, Custom, Mount, this['needed'], this['read']>;
}

interface NextRouter<State, Custom, Mount> extends AfterNeeds {
  scope: TruecastRouter<State, Custom, Mount, this['needed'], this['read']>;
}
