// Readable compile errors for gates. Each type is a sentence on what is wrong, or else `never`. See `mistakes.ts`.

import type { CapturesReadBy, Gives, Invoking, Missing } from './gates.js';
import type { FirstOf, Inferring, Unmet } from './mistakes.js';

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
