/** What truecast needs of a [Standard Schema](https://standardschema.dev), such as one of Zod, Valibot or ArkType. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** The parts of a request that a schema can be given for. */
export type InputPart = 'params' | 'query' | 'headers' | 'body';

/** What `valid` holds on a route with these options. */
export type Valid<Options> = {
  [Part in keyof Options & InputPart]: Options[Part] extends Schema<infer Output> ? Output : unknown;
};

/** One thing that is wrong with a request. */
export interface InputFault {
  in: InputPart;
  /** The keys that lead to the value. Empty for the part as a whole. */
  path: (string | number)[];
  message: string;
  /** What the schema itself gave for it. It may hold the value sent, so JSON leaves it out. */
  issue?: SchemaIssue;
}

/** One thing that a schema has found, as its library gives it. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly unknown[] | undefined;
}

/** What `onInvalid` is given. Its message and its faults may be shown to the client. */
export interface InvalidInput extends Error {
  /** 415 for a body that no parser has read. */
  readonly status: 400 | 415;
  readonly statusCode: 400 | 415;
  readonly expose: true;
  readonly headers?: Readonly<Record<string, string>>;
  readonly errors: InputFault[];
  /** All the issues of the schemas, as their library gives them. They may hold the values sent. */
  readonly issues?: readonly SchemaIssue[];
}
