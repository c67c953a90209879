import type { Captures, PrefixCaptures } from '../matcher/captures.js';
import type { Gives, Holds, ValuesFor } from './gates.js';
import type { FirstOf, MistakeIn } from './mistakes.js';
import type { GuardOptions, RouteOptions } from './options.js';
import type { Replying } from './replies.js';
import type { InputPart, Schema, Valid } from './schema.js';

/** A host's function types. An adapter writes them in terms of the fields that each call fills in. */
export interface HostTypes {
  /** Filled in by each call. */
  captures: unknown;
  /** Filled in by each call, with further fields of the request. */
  extra: unknown;
  /** Filled in by each call with the route's options, for its `needs` and its `responses`. */
  options: unknown;
  /** The captures of the router's mount, and the values that its `needs` has given so far. */
  mount: unknown;
  needed: unknown;
  handler: unknown;
  errorHandler: unknown;
  middleware: unknown;
  param: unknown;
}

/** The captures that a router expects from its mount, named by the mount's prefix or as an object type. */
export type MountCaptures<Mount> = Mount extends string ? PrefixCaptures<Mount> : Mount;

/** What may stand for a pattern. */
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

/** A name that only some of the patterns capture is optional. */
type Either<Union> = { [Name in keyof Union & string]: Union[Name] } & {
  [Name in Exclude<Union extends unknown ? keyof Union : never, keyof Union>]?: string;
};

/** A function, an object whose `invoke` or `__invoke` method is one, or the name of a module that exports either. */
type Entry<Callable> = Callable | { invoke: Callable } | { __invoke: Callable } | string | MayBeAsync;

/**
 * Nothing has this type. Handlers are taken to give `void`, and this tells typescript-eslint that an async one is welcome
 * all the same. The generic overload keeps it from having a say in the parameters of an inline function.
 */
interface MayBeAsync {
  '~never': never;
  (): PromiseLike<unknown>;
  <Value>(): PromiseLike<Value>;
}

type OneOrMany<Item> = Item | readonly Item[];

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
  OneOrMany<Entry<Role<Types, 'middleware' | 'errorHandler', Values>>>
>;

/** What a router's method `needs` takes. The captures of the routes that follow are not known yet. */
export type Need<Types extends HostTypes> = OneOrMany<Gives | Middleware<Types, Record<string, string>>>;

/** A function has a `name` too, and must not pass for options. */
type Options = RouteOptions & { call?: never };
type WithSchemas = Options & { [Part in InputPart]: Record<Part, Schema> }[InputPart];
type Exactly<Types extends HostTypes, Values, Given> = Given & {
  [Key in Exclude<keyof Given, keyof Options>]: never;
} & { needs?: OneOrMany<Middleware<Types, Values>> };

type Plain<Types extends HostTypes, Values, Given> = Handlers<Types, Values, unknown, Given>;
/** Validation runs just before the last handler, so only that one has `valid`. */
type Early<Types extends HostTypes, Values, Given> = Handlers<Types, Values, { valid?: undefined }, Given>;
type Last<Types extends HostTypes, Values, Given> = Entry<
  Role<Types, 'handler', Values, { valid: Valid<Given> }, Given>
>;
type Rescue<Types extends HostTypes, Values> = Role<Types, 'errorHandler', Values>;

// Before TypeScript 5.2, an inline function after a rest element gets no parameter types. Hence the short forms.

/** Adds a route that has options. `Lead` is what stands before the pattern. */
export interface AddWithOptions<Types extends HostTypes, Self, Lead extends unknown[] = []> {
  <const Pattern extends Patterns, const Given extends WithSchemas>(
    ...args: [...Lead, Pattern, Exactly<Types, CapturesOf<Pattern>, Given>, Last<Types, CapturesOf<Pattern>, Given>]
  ): Self;
  <const Pattern extends Patterns, const Given extends WithSchemas>(
    ...args: [
      ...Lead,
      Pattern,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      Early<Types, CapturesOf<Pattern>, Given>,
      Last<Types, CapturesOf<Pattern>, Given>,
    ]
  ): Self;
  <const Pattern extends Patterns, const Given extends WithSchemas>(
    ...args: [
      ...Lead,
      Pattern,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      ...Validated<Types, CapturesOf<Pattern>, Given>,
    ]
  ): Self;
  <const Pattern extends Patterns, const Given extends WithSchemas>(
    ...args: [
      ...Lead,
      Pattern,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      ...Rescued<Types, CapturesOf<Pattern>, Given>,
    ]
  ): Self;
  <const Pattern extends Patterns, const Given extends Options = Options>(
    ...args: [
      ...Lead,
      Pattern,
      Exactly<Types, CapturesOf<Pattern>, Given>,
      ...Plain<Types, CapturesOf<Pattern>, Given>[],
    ]
  ): Self;
}

type Validated<Types extends HostTypes, Values, Given> = [...Early<Types, Values, Given>[], Last<Types, Values, Given>];
type Rescued<Types extends HostTypes, Values, Given> = [...Validated<Types, Values, Given>, Rescue<Types, Values>];

type AddPlain<Types extends HostTypes, Self, Lead extends unknown[] = []> = <const Pattern extends Patterns>(
  ...args: [...Lead, Pattern, ...Handlers<Types, CapturesOf<Pattern>>[]]
) => Self;

/** Takes no call that the overloads before it do not. It is there for its errors, as `mistakes.ts` says. */
export type Explain<Types extends HostTypes, Self, Lead extends unknown[] = []> = <
  const Pattern extends Patterns,
  const A,
  B,
  C,
  D,
  E,
  F,
>(
  ...args: [...Lead, Pattern, ...Explained<Types, CapturesOf<Pattern>, A, B, C, D, E, F>]
) => Self;

type Explained<Types extends HostTypes, Values, A, B, C, D, E, F> = [
  first: Inferring<A, A extends Callable ? Slot<Types, Values, A, A, B> : OptionsSlot<Types, Values, A>>,
  second?: Inferring<B, Slot<Types, Values, A, B, C>>,
  third?: Inferring<C, Slot<Types, Values, A, C, D>>,
  fourth?: Inferring<D, Slot<Types, Values, A, D, E>>,
  fifth?: Inferring<E, Slot<Types, Values, A, E, F>>,
  sixth?: Inferring<F, Slot<Types, Values, A, F, unknown>>,
  ...others: 'One of the handlers does not fit. Put the first few in one array to learn which'[],
];

/** A parameter of the type `Wanted`, from whose argument `Given` is inferred, and nothing else. */
type Inferring<Given, Wanted> = [Given] extends [never] ? Given : [Wanted][Given extends unknown ? 0 : never];

type Callable = OneOrMany<Entry<(...args: never) => unknown>>;

type OptionsSlot<Types extends HostTypes, Values, Given> = unknown extends Given
  ? Handlers<Types, Values>
  : FirstOf<
      [
        Given extends object ? `A route has no option ${Exclude<keyof Given, keyof Options> & string}` : never,
        Options & { needs?: OneOrMany<Middleware<Types, Values>> },
      ]
    >;

/** What is wrong with a handler, or else the type that it has to have. `First` is the argument after the pattern. */
type Slot<Types extends HostTypes, Values, First, Handler, Following> = FirstOf<
  [
    MistakeIn<
      Handler,
      {
        captures: Values & MountCaptures<Types['mount']>;
        options: First extends Callable ? unknown : First;
        values: ValuesFor<First, Types['needed']>;
        reply: Replying<First>;
      },
      Following extends OneOrMany<Entry<(a: never, b: never, c: never) => unknown>> ? false : true
    >,
    [First, unknown] extends [WithSchemas, Following] ? Last<Types, Values, First> : Plain<Types, Values, First>,
  ]
>;

/**
 * `Parameters<>` reads a verb's last overload, with `IsRead` as its constraint. In a call that is false, and the number of
 * arguments then keeps this one out of the errors.
 */
export type AsRead<Types extends HostTypes, Self, Lead extends unknown[], Values = Record<string, string>> = <
  IsRead extends boolean = false,
>(
  ...args: true extends IsRead ? [...Lead, ...Handlers<Types, Values>[]] : [never, ...Many, ...Many]
) => Self;

type Many = [never, never, never, never, never, never, never, never];

interface AddRoute<Types extends HostTypes, Self, Lead extends unknown[] = []>
  extends AddPlain<Types, Self, Lead>,
    AddWithOptions<Types, Self, Lead>,
    Explain<Types, Self, Lead>,
    AsRead<Types, Self, [...Lead, Patterns]> {}

interface AddToChain<Types extends HostTypes, Values, Self> extends AsRead<Types, Self, [], Values> {
  (...handlers: Handlers<Types, Values>[]): Self;
  <const Given extends WithSchemas>(options: Exactly<Types, Values, Given>, last: Last<Types, Values, Given>): Self;
  <const Given extends WithSchemas>(
    options: Exactly<Types, Values, Given>,
    ...handlers: Validated<Types, Values, Given>
  ): Self;
  <const Given extends WithSchemas>(
    options: Exactly<Types, Values, Given>,
    ...handlers: Rescued<Types, Values, Given>
  ): Self;
  <const Given extends Options>(
    options: Exactly<Types, Values, Given>,
    ...handlers: Plain<Types, Values, Given>[]
  ): Self;
  <const A, B, C, D, E, F>(...args: Explained<Types, Values, A, B, C, D, E, F>): Self;
}

/** Node's `http.METHODS`, and `query`. */
export type Verb = Exclude<keyof Verbs<HostTypes>, 'any' | 'all' | 'map'>;

/** What `route(pattern)` gives. */
export interface RouteChain<Types extends HostTypes, Values, Needed>
  extends Record<
    Verb | 'any' | 'all',
    AddToChain<Types & { needed: Needed }, Values, RouteChain<Types, Values, Needed>>
  > {}

/** The methods that declare groups and guards. `Inner` is what a group's `define` is given. */
export interface Guarding<Types extends HostTypes, Inner> {
  /** Calls `define` at once, and puts the middleware in front of the routes that it adds. */
  group<Prefix extends string>(
    prefix: Prefix,
    define: (scope: Inner) => unknown,
    middleware?: readonly Middleware<Types, PrefixCaptures<Prefix>>[],
  ): this;
  /** Runs the middleware for every request under the prefix, whatever then answers it. */
  guard<Prefix extends string>(
    prefix: Prefix,
    middleware: readonly Middleware<Types, PrefixCaptures<Prefix>>[],
    options?: GuardOptions,
  ): this;
}

interface Verbs<Types extends HostTypes> {
  get: AddRoute<Types, this>;
  post: AddRoute<Types, this>;
  put: AddRoute<Types, this>;
  patch: AddRoute<Types, this>;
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

/** The methods that declare, but for `needs`, whose result each adapter has to spell. `Needed` is what that has given. */
export interface RouteScope<Types extends HostTypes, Needed, Inner>
  extends Verbs<Types & { needed: Needed }>,
    Guarding<Types, Inner>,
    Holds<Needed> {
  /** Gives the verbs for one pattern, to be chained. */
  route<const Pattern extends Patterns>(pattern: Pattern): RouteChain<Types, CapturesOf<Pattern>, Needed>;
  /** Adds middleware, error handlers or routers, in their place among the routes. */
  use<const Prefix extends Patterns>(prefix: Prefix, ...entries: Used<Types, PrefixCapturesOf<Prefix>>[]): this;
  use(...entries: Used<Types, Record<never, never>>[]): this;
  /** Runs the callback before a route or a `use` whose pattern captures the name. */
  param(name: string | readonly string[], callback: Role<Types, 'param', Record<string, string>>): this;
}
