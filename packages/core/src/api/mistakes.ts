// Readable compile errors for handlers. When no overload of `router.get()` matches, TypeScript reports only the last
// that it tried. That one (`Explain`) uses these types to show, as the expected type, a sentence on what is wrong.

import type { Holds } from './gates.js';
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
