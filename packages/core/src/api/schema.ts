/** A [Standard Schema](https://standardschema.dev), as those of Zod, Valibot and ArkType are, or one of Joi 17. */
export type Schema = StandardSchema | Joi17Schema;

/** Joi is a Standard Schema only from version 18. */
export interface Joi17Schema<Result = unknown> {
  readonly '~standard'?: undefined;
  readonly $_terms: unknown;
  validate(value: never): Result;
}

/** The valid value in what Joi's `validate` returns. */
export type JoiValue<Result> = Result extends { error: undefined; value: infer Value } ? Value : never;

export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** The parts of a request that a route can validate. */
export type InputPart = 'params' | 'query' | 'headers' | 'cookies' | 'body';

/** The type of `req.valid` or `ctx.valid`: the output of each schema in the route's options. */
export type Valid<Options> = {
  [Part in keyof Options & InputPart]: Options[Part] extends StandardSchema<infer Output>
    ? Output
    : Options[Part] extends Joi17Schema<infer Result>
      ? JoiValue<Result>
      : unknown;
};

/** What a route's options add to the request of its last handler. */
export type ValidIn<Options> = keyof Options & InputPart extends never ? unknown : WithValid<Options>;

export interface WithValid<Options> {
  /** The validated `params`, `query`, `headers`, `cookies` and `body`, for each schema in the route's options. */
  valid: Valid<Options>;
}

/**
 * The type of a request's body or query in a handler that has the fields `Extra`. It is `Raw` without a schema. A query
 * keeps an index signature, so that the request still fits the host's own type.
 */
export type ValidatedPart<Extra, Part extends InputPart, Raw> = Extra extends { valid: Record<Part, infer Value> }
  ? Part extends 'query'
    ? Value & (string extends keyof Value ? Raw : Record<string, undefined>)
    : Value
  : Raw;

/** One validation error, as listed in the `errors` of a 400 response. */
export interface InputFault {
  in: InputPart;
  /** The path to the invalid value, such as `['items', 0, 'id']`. Empty if the whole body, say, is invalid. */
  path: (string | number)[];
  message: string;
  /** The library's own issue. It may contain the submitted value, so it is not enumerable. */
  issue?: SchemaIssue;
}

/** One validation issue, as the schema library reports it. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly unknown[] | undefined;
}

/** The error that `onInvalid` gets. Its `message` and `errors` are safe to send to the client. */
export interface InvalidInput extends Error {
  /** 400 if validation failed, or 415 if no body parser read the request's body. */
  readonly status: 400 | 415;
  readonly statusCode: 400 | 415;
  readonly expose: true;
  readonly headers: Readonly<Record<string, string>>;
  readonly errors: InputFault[];
  /** All the original issues from the schema library. They may contain the submitted values. */
  readonly issues: readonly SchemaIssue[];
}
