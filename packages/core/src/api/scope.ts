import type { Captures, PrefixCaptures } from '../matcher/captures.js';
import type { CapturesReadBy, Gives, Holds, ValuesFor, ValuesOf } from './gates.js';
import type { FirstOf, Inferring, MiddlewareMistake, MistakeIn, Unmet } from './mistakes.js';
import type { GuardOptions, RouteOptions } from './options.js';
import type { Replying } from './replies.js';
import type { InputPart, Schema, WithValid } from './schema.js';

/**
 * The handler types of Express or Koa. Each adapter extends this, and writes `handler` using `this['captures']` and the
 * like. These fields act as type parameters: `(Types & { captures: { id: string } })['handler']` is the type of a
 * handler for `/:id`.
 */
export interface HostTypes {
  /** The captures of the pattern in the current call: `{ id: string }` for `get('/:id', …)`. */
  captures: unknown;
  /** Extra request fields for the handler in the current call, such as `valid`. */
  extra: unknown;
  /** The route options in the current call, from which `needs` and `responses` are typed. */
  options: unknown;
  /** The captures of the path that the router is mounted at: `{ org: string }` under `/orgs/:org`. */
  mount: unknown;
  /** The values provided by the gates passed to `router.needs()` so far. */
  needed: unknown;
  /** The captures that those gates read. */
  read: unknown;
  handler: unknown;
  errorHandler: unknown;
  middleware: unknown;
  param: unknown;
}

/** The captures that a router inherits from its mount path, written as a prefix (`'/orgs/:org'`) or an object type. */
export type MountCaptures<Mount> = Mount extends string ? PrefixCaptures<Mount> : Mount;

/** Records the captures that a router expects from its mount path. The field does not exist at runtime. */
export interface Mountable<Mount> {
  readonly '~mount': MountCaptures<Mount>;
}

/** The path argument of a route or of `use()`: a pattern, a RegExp, or an array of them. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

type CapturesOf<Pattern> = Pattern extends string
  ? Captures<Pattern>
  : Pattern extends readonly (infer Item)[]
    ? Either<CapturesOf<Item>>
    : Record<string, string>;

type PrefixCapturesOf<Prefix> = Prefix extends string
  ? PrefixCaptures<Prefix>
  : Prefix extends readonly (infer Item)[]
    ? Either<PrefixCapturesOf<Item>>
    : Record<string, string>;

/** Merges the captures of an array of patterns. A name that only some of them capture is optional. */
type Either<Union> = { [Name in keyof Union & string]: Union[Name] } & {
  [Name in Exclude<Union extends unknown ? keyof Union : never, keyof Union>]?: string;
};

/** A handler: a function, an object with `invoke` or `__invoke`, or the name of a module with either. */
type Entry<Callable> = Callable | { invoke: Callable } | { __invoke: Callable } | string | MayBeAsync<Callable>;

/**
 * A dummy member for the union of handler types. Handlers are typed as returning `void`, so typescript-eslint would
 * report async ones unless some member returns a promise. `~never` keeps any real value from matching, and the generic
 * overload makes TypeScript ignore this member when it types an inline function's parameters. With a type
 * parameter it is made after `Callable`, so errors compare a function with that, and not with this.
 */
interface MayBeAsync<Callable> {
  '~never': Callable & never;
  (): PromiseLike<unknown>;
  <Value>(): PromiseLike<Value>;
}

type OneOrMany<Item> = Item | readonly Item[];

/** One of the adapter's function types, such as `handler`, for the captures and options of one call. */
type Role<Types extends HostTypes, Name extends keyof HostTypes, Values, Extra = unknown, Given = unknown> = (Types & {
  captures: Values;
  extra: Extra;
  options: Given;
})[Name];

type Handlers<Types extends HostTypes, Values, Extra = unknown, Given = unknown> = OneOrMany<
  Entry<Role<Types, 'handler' | 'errorHandler', Values, Extra, Given>>
>;
type Middleware<Types extends HostTypes, Values> = Entry<Role<Types, 'middleware', Values>>;
type Used<Types extends HostTypes, Values> = OneOrMany<
  OneOrMany<Entry<Role<Types, 'middleware' | 'errorHandler', Values>> | AnyRouterUnder<Values>>
>;
/** A prefix that is a RegExp or any `string` may have whatever captures a router expects. */
type AnyRouterUnder<Values> = string extends keyof Values ? { readonly '~mount': unknown } : never;

/** A route's pattern, or an error sentence if it lacks a capture that a gate of `router.needs()` reads. */
type RoutePattern<Types extends HostTypes, Pattern> = [keyof Types['read']] extends [never]
  ? Pattern
  : Inferring<Pattern, FirstOf<[PatternMistake<Types, CapturesOf<Pattern>>, Pattern]>>;

type PatternMistake<Types extends HostTypes, Values> = string extends keyof Values
  ? never
  : `A gate in needs() reads the capture ${Unmet<Types['read'], Visible<Types, Values>>}, which this pattern does not always capture`;

type Visible<Types extends HostTypes, Values> = Values & MountCaptures<Types['mount']>;

/** The expected type of a middleware argument, or an error sentence if the one `Given` does not fit. */
type Fitting<Types extends HostTypes, Values, Given, Wanted> = Inferring<
  Given,
  FirstOf<[MiddlewareMistake<Given, Visible<Types, Values>>, Wanted]>
>;

/** The arguments of the last overload of `needs()`, which only improves compile errors. */
type ExplainNeeds<Types extends HostTypes, A, B, C> = [
  first: Fitting<Types, CapturesReadBy<A>, A, Need<Types>>,
  second?: Fitting<Types, CapturesReadBy<B>, B, Need<Types>>,
  third?: Fitting<Types, CapturesReadBy<C>, C, Need<Types>>,
  ...others: Need<Types>[],
];

/**
 * An argument of `router.needs()`: a gate, middleware, or an array of them. It may read any capture name, because the
 * routes that it will run for are not declared yet.
 */
type Need<Types extends HostTypes> = OneOrMany<Gives | Middleware<Types, Record<string, string>>>;

/** Route options. A function has a `name`, so it would pass for options. `call?: never` rules functions out. */
type Options = RouteOptions & { call?: never };
type WithSchemas = Options & { [Part in InputPart]: Record<Part, Schema> }[InputPart];
/** The route options as given, with any unknown key turned into a compile error, and with their documentation. */
type Exactly<Types extends HostTypes, Values, Given> = Given & {
  [Key in Exclude<keyof Given, keyof Options>]: never;
} & { [Key in keyof RouteOptions]?: unknown } & { needs?: OneOrMany<Middleware<Types, Values>> };

type Plain<Types extends HostTypes, Values, Given> = Handlers<Types, Values, unknown, Given>;
/** A route's handler other than the last. It cannot read `req.valid`, as validation runs just before the last one. */
type Early<Types extends HostTypes, Values, Given> = Handlers<Types, Values, { valid?: undefined }, Given>;
type Last<Types extends HostTypes, Values, Given> = Entry<Role<Types, 'handler', Values, WithValid<Given>, Given>>;
type Rescue<Types extends HostTypes, Values> = Role<Types, 'errorHandler', Values>;

// Before TypeScript 5.2, an inline function after a rest element gets no parameter types. So `AddWithOptions` has
// separate overloads for one handler and for two.

/**
 * The overloads for a route with options: `get(pattern, options, ...handlers)`. `Lead` is the arguments before the
 * pattern, such as the methods of `map()`.
 */
export interface AddWithOptions<Types extends HostTypes, Self, Lead extends unknown[] = []> {
  /** Adds a route with options. Its schemas validate and type the request and the response. */
  <const Pattern extends Patterns, const Given extends WithSchemas>(
    ...args: [
      ...Lead,
      RoutePattern<Types, Pattern>,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      Last<Types, CapturesOf<Pattern>, Given>,
    ]
  ): Self;
  /** Adds a route with options. Its schemas validate and type the request and the response. */
  <const Pattern extends Patterns, const Given extends WithSchemas>(
    ...args: [
      ...Lead,
      RoutePattern<Types, Pattern>,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      Early<Types, CapturesOf<Pattern>, Given>,
      Last<Types, CapturesOf<Pattern>, Given>,
    ]
  ): Self;
  /** Adds a route with options. Its schemas validate and type the request and the response. */
  <const Pattern extends Patterns, const Given extends WithSchemas>(
    ...args: [
      ...Lead,
      RoutePattern<Types, Pattern>,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      ...Validated<Types, CapturesOf<Pattern>, Given>,
    ]
  ): Self;
  /** Adds a route with options. Its schemas validate and type the request and the response. */
  <const Pattern extends Patterns, const Given extends WithSchemas>(
    ...args: [
      ...Lead,
      RoutePattern<Types, Pattern>,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      ...Rescued<Types, CapturesOf<Pattern>, Given>,
    ]
  ): Self;
  /** Adds a route with options. Its schemas validate and type the request and the response. */
  <const Pattern extends Patterns, const Given extends Options = Options>(
    ...args: [
      ...Lead,
      RoutePattern<Types, Pattern>,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      ...Plain<Types, CapturesOf<Pattern>, Given>[],
    ]
  ): Self;
}

type Validated<Types extends HostTypes, Values, Given> = [...Early<Types, Values, Given>[], Last<Types, Values, Given>];
type Rescued<Types extends HostTypes, Values, Given> = [...Validated<Types, Values, Given>, Rescue<Types, Values>];

interface AddPlain<Types extends HostTypes, Self, Lead extends unknown[] = []> {
  /** Adds a route. Routes are tried in the order written, and the pattern's captures are typed on `route`. */
  // biome-ignore lint/style/useShorthandFunctionType: a function type has no place for the documentation that a hover shows
  <const Pattern extends Patterns>(
    ...args: [...Lead, RoutePattern<Types, Pattern>, ...Handlers<Types, CapturesOf<Pattern>>[]]
  ): Self;
}

/**
 * An overload of `get()` and the like that only improves compile errors. For a handler that does not fit, the expected
 * type becomes a sentence that says why (see `mistakes.ts`). It accepts no call that the other overloads reject.
 */
export type Explain<Types extends HostTypes, Self, Lead extends unknown[] = []> = <
  const Pattern extends Patterns,
  const A,
  B,
  C,
  D,
  E,
  F,
>(
  ...args: [...Lead, RoutePattern<Types, Pattern>, ...Explained<Types, CapturesOf<Pattern>, A, B, C, D, E, F>]
) => Self;

type Explained<Types extends HostTypes, Values, A, B, C, D, E, F> = [
  first: Inferring<A, A extends Callable ? Slot<Types, Values, A, A, B> : OptionsSlot<Types, Values, A>>,
  second?: Inferring<B, Slot<Types, Values, A, B, C>>,
  third?: Inferring<C, Slot<Types, Values, A, C, D>>,
  fourth?: Inferring<D, Slot<Types, Values, A, D, E>>,
  fifth?: Inferring<E, Slot<Types, Values, A, E, F>>,
  sixth?: Inferring<F, Slot<Types, Values, A, F, unknown>>,
  ...others: 'One of the handlers does not fit. Put the first few in one array to find out which'[],
];

type Callable = OneOrMany<Entry<(...args: never) => unknown>>;

type OptionsSlot<Types extends HostTypes, Values, Given> = unknown extends Given
  ? Handlers<Types, Values>
  : FirstOf<
      [
        Given extends object ? `A route has no option ${Exclude<keyof Given, keyof Options> & string}` : never,
        Given extends { needs: infer Needs } ? MiddlewareMistake<Needs, Visible<Types, Values>> : never,
        Options & { needs?: OneOrMany<Middleware<Types, Values>> },
      ]
    >;

/**
 * The expected type of one handler argument, or an error sentence if the handler does not fit the route. `First` is the
 * argument after the pattern, and `Following` the one after this handler.
 */
type Slot<Types extends HostTypes, Values, First, Handler, Following> = FirstOf<
  [
    MiddlewareMistake<Handler, Visible<Types, Values>>,
    MistakeIn<
      Handler,
      {
        captures: Visible<Types, Values>;
        options: First extends Callable ? unknown : First;
        values: ValuesFor<First, Types['needed']>;
        reply: Replying<First>;
      },
      Following extends OneOrMany<Entry<(a: never, b: never, c: never) => unknown>> ? false : true
    >,
    [First, unknown] extends [WithSchemas, Following] ? Last<Types, Values, First> : Plain<Types, Values, First>,
  ]
>;

interface AddRoute<Types extends HostTypes, Self, Lead extends unknown[] = []>
  extends AddPlain<Types, Self, Lead>,
    AddWithOptions<Types, Self, Lead>,
    Explain<Types, Self, Lead> {}

interface AddToChain<Types extends HostTypes, Values, Self> {
  /** Adds a method's handlers to the route. */
  (...handlers: Handlers<Types, Values>[]): Self;
  /** Adds a method's handlers, with options. Its schemas validate and type the request and the response. */
  <const Given extends WithSchemas>(options: Exactly<Types, Values, Given>, last: Last<Types, Values, Given>): Self;
  /** Adds a method's handlers, with options. Its schemas validate and type the request and the response. */
  <const Given extends WithSchemas>(
    options: Exactly<Types, Values, Given>,
    ...handlers: Validated<Types, Values, Given>
  ): Self;
  /** Adds a method's handlers, with options. Its schemas validate and type the request and the response. */
  <const Given extends WithSchemas>(
    options: Exactly<Types, Values, Given>,
    ...handlers: Rescued<Types, Values, Given>
  ): Self;
  /** Adds a method's handlers, with options. Its schemas validate and type the request and the response. */
  <const Given extends Options>(
    options: Exactly<Types, Values, Given>,
    ...handlers: Plain<Types, Values, Given>[]
  ): Self;
  <const A, B, C, D, E, F>(...args: Explained<Types, Values, A, B, C, D, E, F>): Self;
}

/** The router's method names for HTTP methods: Node's `http.METHODS` in lower case, and `query`. */
export type Verb = Exclude<keyof Verbs<HostTypes>, 'any' | 'all' | 'map'>;

/** The object that `router.route(pattern)` returns, for chaining `.get(…).post(…)`. */
export interface RouteChain<Types extends HostTypes, Values, Needed>
  extends Record<
    Verb | 'any' | 'all',
    AddToChain<Types & { needed: Needed }, Values, RouteChain<Types, Values, Needed>>
  > {}

/** The methods `group()` and `guard()`. `Inner` is the type of the scope that a group's callback receives. */
export interface Guarding<Types extends HostTypes, Inner> {
  /** Calls `define` immediately. The middleware runs before each route that `define` adds. */
  group<Prefix extends string>(
    prefix: Prefix,
    define: (scope: Inner) => unknown,
    middleware?: readonly Middleware<Types, PrefixCaptures<Prefix>>[],
  ): this;
  group<Prefix extends string, const Given>(
    prefix: Prefix,
    define: (scope: Inner) => unknown,
    middleware: GuardingArray<Types, PrefixCaptures<Prefix>, Given>,
  ): this;
  /** Runs the middleware for every request under the prefix, even if no route of this router handles it. */
  guard<Prefix extends string>(
    prefix: Prefix,
    middleware: readonly Middleware<Types, PrefixCaptures<Prefix>>[],
    options?: GuardOptions,
  ): this;
  guard<Prefix extends string, const Given>(
    prefix: Prefix,
    middleware: GuardingArray<Types, PrefixCaptures<Prefix>, Given>,
    options?: GuardOptions,
  ): this;
}

/** For the last overloads of `group()` and `guard()`, which only improve compile errors. */
type GuardingArray<Types extends HostTypes, Values, Given> = Fitting<
  Types,
  Values,
  Given,
  readonly Middleware<Types, Values>[]
>;

interface Verbs<Types extends HostTypes> {
  /** Adds a route for GET, which also responds to HEAD. */
  get: AddRoute<Types, this>;
  /** Adds a route for POST. */
  post: AddRoute<Types, this>;
  /** Adds a route for PUT. */
  put: AddRoute<Types, this>;
  /** Adds a route for PATCH. */
  patch: AddRoute<Types, this>;
  /** Adds a route for DELETE. */
  delete: AddRoute<Types, this>;
  head: AddRoute<Types, this>;
  options: AddRoute<Types, this>;
  query: AddRoute<Types, this>;
  acl: AddRoute<Types, this>;
  bind: AddRoute<Types, this>;
  checkout: AddRoute<Types, this>;
  connect: AddRoute<Types, this>;
  copy: AddRoute<Types, this>;
  link: AddRoute<Types, this>;
  lock: AddRoute<Types, this>;
  'm-search': AddRoute<Types, this>;
  merge: AddRoute<Types, this>;
  mkactivity: AddRoute<Types, this>;
  mkcalendar: AddRoute<Types, this>;
  mkcol: AddRoute<Types, this>;
  move: AddRoute<Types, this>;
  notify: AddRoute<Types, this>;
  propfind: AddRoute<Types, this>;
  proppatch: AddRoute<Types, this>;
  purge: AddRoute<Types, this>;
  rebind: AddRoute<Types, this>;
  report: AddRoute<Types, this>;
  search: AddRoute<Types, this>;
  source: AddRoute<Types, this>;
  subscribe: AddRoute<Types, this>;
  trace: AddRoute<Types, this>;
  unbind: AddRoute<Types, this>;
  unlink: AddRoute<Types, this>;
  unlock: AddRoute<Types, this>;
  unsubscribe: AddRoute<Types, this>;
  /** Adds a route for every method. */
  any: AddRoute<Types, this>;
  /** The same as `any`. */
  all: AddRoute<Types, this>;
  /** Adds one route for several methods. */
  map: AddRoute<Types, this, [OneOrMany<string>]>;
}

/**
 * The methods that add routes and middleware. `needs()` is left to each adapter, because it returns the adapter's own
 * router type. `Needed` is the values provided by earlier `needs()` calls.
 */
export interface RouteScope<Types extends HostTypes, Needed, Inner>
  extends Verbs<Types & { needed: Needed }>,
    Guarding<Types, Inner>,
    Holds<Needed> {
  /** Returns an object for adding several methods to one pattern: `route('/users').get(list).post(create)`. */
  route<const Pattern extends Patterns>(
    pattern: RoutePattern<Types, Pattern>,
  ): RouteChain<Types, CapturesOf<Pattern>, Needed>;
  /** Adds middleware, error handlers or routers. They run in the order declared, along with the routes. */
  use<const Prefix extends Patterns>(prefix: Prefix, ...entries: Used<Types, PrefixCapturesOf<Prefix>>[]): this;
  /** Adds middleware, error handlers or routers for every path. */
  use(...entries: Used<Types, Record<never, never>>[]): this;
  use<const A, B, C, D>(
    ...args: ExplainedUse<Types, A extends Patterns ? PrefixCapturesOf<A> : unknown, A, B, C, D>
  ): this;
  /** Like Express's `router.param()`: runs the callback before a route or a `use` whose pattern captures the name. */
  param(name: string | readonly string[], callback: Role<Types, 'param', Record<string, string>>): this;
}

/** The arguments of the last overload of `use()`, which only improves compile errors. */
type ExplainedUse<Types extends HostTypes, Values, A, B, C, D> = [
  first: [A] extends [Patterns] ? A : Fitting<Types, Values, A, Used<Types, Values>>,
  second?: Fitting<Types, Values, B, Used<Types, Values>>,
  third?: Fitting<Types, Values, C, Used<Types, Values>>,
  fourth?: Fitting<Types, Values, D, Used<Types, Values>>,
  ...others: Used<Types, Values>[],
];

/** An adapter extends this, and writes `scope` as its router or `Scope` with `this['needed']` and `this['read']`. */
export interface AfterNeeds {
  needed: unknown;
  read: unknown;
  scope: unknown;
}

type After<Next extends AfterNeeds, Gates, Needed, Read> = (Next & {
  needed: ValuesOf<Gates, Needed>;
  read: Read & CapturesReadBy<Gates>;
})['scope'];

export interface NeedsMethod<Types extends HostTypes, Next extends AfterNeeds, Needed, Read> {
  /** Runs the gate before everything that is declared after this in the router or group, and types its values. */
  needs<const Gates extends Need<Types>>(gate: Gates): After<Next, Gates, Needed, Read>;
  /** Runs the gates before everything that is declared after this in the router or group, and types their values. */
  needs<const Gates extends readonly Need<Types>[]>(...gates: Gates): After<Next, Gates, Needed, Read>;
  needs<const A, B, C>(...gates: ExplainNeeds<Types, A, B, C>): this;
}
