// The types of `gate()` and `needs`.

/** What the function of `gate()` may give. An object's fields are its values. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that only ever answers has this type
export type GateResult = object | boolean | null | undefined | void;

/** Tells the compiler what a gate gives. No gate really has this field. */
export interface Gives<Values = unknown> {
  readonly '~gives': Values;
}

/** Tells the compiler which values are sure to be there. It lets a handler that reads them fit no other route. */
export interface Holds<Values> {
  readonly '~values': Values;
}

export interface GateOptions<Needs> {
  /** What a refusal is answered with. Default: 403. */
  status?: number | undefined;
  /** The gates whose values it reads. They run first. */
  needs?: Needs;
}

export type GateNeeds = Gives | readonly Gives[];

/** A function, or a class or an object that has it as its `invoke` or `__invoke` method. */
export type Invoking<Callable> = Callable | Invokable<Callable> | (new () => Invokable<Callable>);
type Invokable<Callable> = { invoke: Callable } | { __invoke: Callable };

/** All that is there once a gate has let a request through: what its needs have given, and then its own result. */
export type ValuesAfter<Needs, Result> = Over<ValuesOf<Needs>, ValuesIn<Awaited<Result>>>;

/** A gate that may also give `true` is not sure to give anything. A response is what one gives that has answered. */
type ValuesIn<
  Result,
  Values = Exclude<Result, Exclude<GateResult, object> | { writableEnded: boolean }>,
> = 0 extends 1 & Result
  ? unknown
  : [Values] extends [never]
    ? unknown
    : true extends Result
      ? Partial<Values>
      : Values;

/** What some gates give, over what was there. `unknown` stands for nothing. A list that is not a tuple is taken to hold each of its kinds. */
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

/** What a route's handlers are sure to find, by its options and by what its router needs. */
export type ValuesFor<Options, Before = unknown> = Options extends { needs: infer Needs }
  ? ValuesOf<Needs, Before>
  : Before;

type Together<Gates> = (Gates extends unknown ? (all: ValuesOf<Gates>) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** A later value takes the place of an earlier one, unless the gate may leave it out. */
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
