// The types of `gate()` and `needs`. A gate is a function that allows or denies a request, and may provide values.

/**
 * What the function passed to `gate()` may return. An object allows the request if all its values are there, and they
 * become the gate's values.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a gate that only sends a response returns void
export type GateResult = object | boolean | null | undefined | void;

/** `GateResult`, written so that the compiler keeps `true`, `false` and a status as they are, and does not widen them. */
export type ExactGateResult = GateResult | { [key: string]: false } | { status: 0 } | { statusCode: 0 };

/** The values that count as absent in a gate's object. */
export type Missing = undefined | null | false | '';

/** Records the types of the values that a gate provides, and of the captures that it reads. Neither field exists. */
export interface Gives<Values = unknown, Captured = never> {
  readonly '~gives': Values;
  readonly '~reads'?: (captures: Captured) => void;
}

/** The captures that some gates read, such as `{ org: string }`. `unknown` means none. */
export type CapturesReadBy<Gates> = 0 extends 1 & Gates ? unknown : Intersection<Reader<Gates>>;

type Reader<Gate> = Gate extends readonly (infer Each)[]
  ? Reader<Each>
  : Gate extends Gives<unknown, infer Captured>
    ? (captures: [Captured] extends [never] ? unknown : Captured) => void
    : never;

type Intersection<Takers> = [Takers] extends [(all: infer All) => void] ? All : never;

/**
 * A compile-time marker for the values that a route's gates have provided, such as `{ user: User }`. A handler that
 * reads `user` then compiles only on a route whose gates provide it. The field does not exist at runtime.
 */
export interface Holds<Values> {
  readonly '~values': Values;
}

export interface GateOptions<Needs> {
  /** The response status when the gate denies a request. Default: 403. */
  status?: number | undefined;
  /** Other gates whose values this gate reads. They run first. */
  needs?: Needs;
}

export type GateNeeds = Gives | readonly Gives[];

/** A function, or a class or an object with that function as its `invoke` or `__invoke` method. */
export type Invoking<Callable> = Callable | Invokable<Callable> | (new () => Invokable<Callable>);
type Invokable<Callable> = { invoke: Callable } | { __invoke: Callable };

/**
 * What the replacement of a gate may return: the values that the original provides, or a refusal. For plain middleware,
 * whose values are not known, any result will do.
 */
export type ReplacementResult<Original, Values = ValuesOf<Original>> =
  | Exclude<GateResult, object | true>
  | { writableEnded: boolean }
  | (Literals & { '~literals': never })
  | (unknown extends Values ? object | true : object extends Values ? Values | true : Values);

/**
 * The compiler reads a function's result before it knows `Original`, and would widen `{ role: 'admin' }` to a string.
 * This type, which no value has, makes it keep the literals.
 */
interface Literals {
  [key: string]: '' | 0 | false | Literals | ('' | 0 | Literals)[];
}

/** The values available after a gate allows a request: those of the gates that it needs, overridden by its own. */
export type ValuesAfter<Needs, Result> = Over<ValuesOf<Needs>, ValuesIn<Awaited<Result>>>;

/**
 * The values that a gate provides, taken from the objects in its return type. They are optional if it may also return
 * `true`. A response (`return res.sendStatus(401)`), recognised by `writableEnded`, provides none.
 */
type ValuesIn<
  Result,
  Values = Exclude<Result, Exclude<GateResult, object> | { writableEnded: boolean }>,
> = 0 extends 1 & Result
  ? unknown
  : [Present<Values>] extends [never]
    ? unknown
    : true extends Result
      ? Partial<Present<Values>>
      : Present<Values>;

/** The values of an object that has let the request in. An object that can only have missing ones is left out. */
type Present<Values> = Values extends unknown
  ? [Exclude<Values[keyof Values], Missing>] extends [never]
    ? never
    : WithoutMissing<WithOnlyValue<Values>>
  : never;

type WithoutMissing<Values> = { [Name in keyof Values]: Exclude<Values[Name], Missing> } & {};

/** If an object has room for only one value, then that is there. */
type WithOnlyValue<Values, Name = keyof Values> = Name extends unknown
  ? keyof Values extends Name
    ? Required<Values>
    : Values
  : never;

/**
 * The values that the gates in `Needs` provide, such as `{ user: User }`, merged over the earlier values `Before`.
 * `unknown` means none. For an array that is not a tuple, such as `(A | B)[]`, both gates are assumed to be in it.
 */
export type ValuesOf<Needs, Before = unknown> = 0 extends 1 & Needs
  ? unknown
  : Needs extends readonly [infer First, ...infer Others]
    ? ValuesOf<Others, ValuesOf<First, Before>>
    : Needs extends readonly []
      ? Before
      : Needs extends readonly (infer Each)[]
        ? Over<Before, Together<Each>>
        : Needs extends Gives<infer Values>
          ? Over<Before, Values>
          : Before;

/** The gate values that a route's handlers can rely on: from its `needs` option, and from the router's (`Before`). */
export type ValuesFor<Options, Before = unknown> = Options extends { needs: infer Needs }
  ? ValuesOf<Needs, Before>
  : Before;

type Together<Gates> = Intersection<Gates extends unknown ? (all: ValuesOf<Gates>) => void : never>;

/**
 * Merges two gates' values as `{ ...before, ...later }` does. If both have a field and it is optional in `Later`, its
 * type is the union of the two.
 */
type Over<Before, Later> = keyof Before extends never
  ? Later
  : Later extends unknown
    ? Flat<
        Omit<Before, keyof Later> &
          Omit<Later, keyof Before> & {
            [Name in keyof Before & keyof Later]: Later extends Record<Name, unknown>
              ? Later[Name]
              : Later[Name] | Before[Name];
          }
      >
    : never;

type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};
