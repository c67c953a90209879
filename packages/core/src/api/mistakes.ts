// Readable compile errors for handlers. When no overload of `router.get()` matches, TypeScript reports only the last
// that it tried. That one (`Explain`) uses these types to show, as the expected type, a sentence on what is wrong.

import type { CapturesReadBy, Gives, Holds, Invoking, Missing } from './gates.js';
import type { InputPart, Valid } from './schema.js';

/** The types that a route provides to its handlers, to be compared with what a handler declares. */
export interface Offer {
  captures: unknown;
  options: unknown;
  values: unknown;
  reply: unknown;
}

/** An error sentence if a handler's parameters need something that the route does not provide, or else `never`. */
export type MistakeIn<Handler, Given extends Offer, IsLast> = Handler extends
  | { invoke: infer Method }
  | { __invoke: infer Method }
  ? MistakeIn<Method, Given, IsLast>
  : Handler extends (context: infer Context, second: infer Second, third: never) => unknown
    ? 0 extends 1 & Context
      ? never
      : FirstOf<
          [
            CaptureMistake<Context, Given['captures']>,
            InputMistake<Context, Given['options'], IsLast>,
            ValueMistake<Context | Second, Given['values']>,
            ReplyMistake<Context | Second, Given['reply']>,
          ]
        >
    : never;

/**
 * A parameter type that checks the argument against `Wanted`, while inferring the argument's own type as `Given`. The
 * first branch is there only for that inference. Indexing `[Wanted]` blocks inference inside it, as `NoInfer` does.
 */
export type Inferring<Given, Wanted> = [Given] extends [never] ? Given : [Wanted][Given extends unknown ? 0 : never];

/** The first type in the tuple `List` that is not `never`. */
export type FirstOf<List> = List extends [infer First, ...infer Others]
  ? [First] extends [never]
    ? FirstOf<Others>
    : First
  : never;

type CaptureMistake<Context, Captures> = Context extends { route: infer Wanted }
  ? `The handler reads the capture ${Unmet<Wanted, Captures>}, which this pattern does not always capture`
  : never;

type InputMistake<Context, Options, IsLast> = Context extends { valid: infer Wanted extends object }
  ? FirstOf<
      [
        `The handler reads valid.${Exclude<keyof Wanted & InputPart, keyof Options>}, but the route's options have no such schema. Pass the options after the pattern`,
        IsLast extends true ? never : 'Only the last handler can read valid, because validation runs just before it',
        { [Part in InputPart]: PartMistake<Part, Wanted, Valid<Options>> }[InputPart],
      ]
    >
  : never;

type PartMistake<Part extends InputPart, Wanted, Given> = Part extends keyof Wanted & keyof Given
  ? Given[Part] extends Wanted[Part]
    ? never
    : FirstOf<
        [
          `The handler does not fit the route's ${Part} schema, at valid.${Part}.${Unmet<Wanted[Part], Given[Part]>}`,
          `The handler does not fit the route's ${Part} schema`,
        ]
      >
  : never;

type ValueMistake<Holder, Values> =
  Holder extends Holds<infer Wanted>
    ? `The handler reads the value ${Unmet<Wanted, Values>}, which no gate in the route's needs returns`
    : never;

type ReplyMistake<Holder, Reply> = Holder extends { reply: infer Wanted }
  ? Reply extends { reply: Wanted }
    ? never
    : "The handler replies with responses that the route's options do not declare"
  : never;

/** The names of the fields of `Wanted` that `Given` lacks, or has with an incompatible type. */
export type Unmet<Wanted, Given> = 0 extends 1 & Wanted
  ? never
  : Wanted extends readonly unknown[] | string | number | boolean
    ? never
    : {
        [Name in keyof Wanted]-?: string extends Name ? never : Given extends Pick<Wanted, Name> ? never : Name;
      }[keyof Wanted] &
        string;

/** `Check`, the type of a gate's function, unless its `Result` has an object that would be an error at run time. */
export type Sound<Result, Check> = [ResultMistake<Result>] extends [never] ? Check : ResultMistake<Result>;

/** An overload of `gate()` that only improves compile errors. `Check` is the type of any gate's function. */
export type ExplainGate<Check, Options, Gate> = <First, Second>(
  first: Inferring<First, First extends string ? First : CheckOrMistake<First, Check>>,
  second?: Inferring<Second, First extends string ? CheckOrMistake<Second, Check> : Options>,
  options?: First extends string ? Options : never,
) => Gate;

type CheckOrMistake<Given, Check> = [Given] extends [Invoking<(...args: never) => infer Result>]
  ? Sound<Result, Check>
  : Check;

type ResultMistake<Result> = 0 extends 1 & Result ? never : ObjectMistake<Exclude<Awaited<Result>, Response>>;

/** What `return res.sendStatus(401)` gives. */
type Response = { writableEnded: boolean };

type ObjectMistake<Values> = Values extends object
  ? string extends keyof Values
    ? never
    : FirstOf<
        [
          `The gate returns a promise as ${NamesOf<Values, 'promise'>}. Await it`,
          `The gate returns a failure, as its ${NamesOf<Values, 'failure'>} shows. Return false, or throw an error that has a status`,
          [NamesOf<Values, 'there'>] extends [never]
            ? never
            : `The gate returns some values, but maybe none for ${NamesOf<Values, 'may be missing'>}. Then return false, or leave it out`,
        ]
      >
  : never;

/** The names of the required fields of an object that are of one kind. */
type NamesOf<Values, Kind> = {
  [Name in keyof Values]-?: Values extends Record<Name, unknown>
    ? Kind extends KindOf<Name, Values[Name]>
      ? Name
      : never
    : never;
}[keyof Values] &
  string;

type KindOf<Name, Value> = unknown extends Value
  ? never
  : ([Extract<Value, Missing>] extends [never] ? 'there' : never) | KindOfEach<Name, Value>;

type KindOfEach<Name, Value> = Value extends Missing
  ? 'may be missing'
  : Value extends { then: (...args: never) => unknown }
    ? 'promise'
    : Name extends 'error' | 'errors' | 'issues'
      ? 'failure'
      : Value extends number
        ? [Name, `${Value}`] extends ['status' | 'statusCode', `${4 | 5}${number}${number}`]
          ? 'failure'
          : never
        : never;

/** What is wrong with a gate or a router, or a list of them, in a place that has the captures `Captured`. */
export type MiddlewareMistake<Given, Captured> = Given extends readonly (infer Each)[]
  ? MiddlewareMistake<Each, Captured>
  : 0 extends 1 & Given
    ? never
    : Given extends Gives
      ? `The gate reads the capture ${Unmet<CapturesReadBy<Given>, Captured>}, which this pattern does not always capture`
      : Given extends { '~mount': infer Wanted }
        ? `The router expects the capture ${Unmet<Wanted, Captured>}, which this mount path does not always capture`
        : Given extends (...args: never) => infer Made
          ? UncalledMistake<0 extends 1 & Made ? never : Made>
          : never;

type UncalledMistake<Made> = Made extends Gives
  ? 'This function makes a gate. Call it, and pass what it returns'
  : never;
