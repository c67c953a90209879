// The type of `reply`.

/** What a route with these options adds to Express's response or to Koa's context. */
export type Replying<Options> = Options extends { responses: infer Responses extends object }
  ? { reply: Reply<Responses> }
  : unknown;

/** Sends what the status's schema makes of the body. The router waits for an async schema, so the handler need not. */
export type Reply<Responses> = <Status extends StatusOf<keyof Responses>>(
  status: Status,
  ...body: BodyOf<Responses[KeyFor<keyof Responses, Status>]>
) => void;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never;

type StatusOf<Key> = Key extends number
  ? Key
  : Key extends `${infer First extends Digit}XX`
    ? NumberOf<`${First}${Digit}${Digit}`>
    : 'default' extends Key
      ? number
      : NumberOf<Key>;

/** The status itself, or else its range, or else the default. */
type KeyFor<Keys, Status> = Keys &
  (Status extends Keys
    ? Status
    : `${Status & number}` extends infer Text extends `${number}`
      ? Text extends Keys
        ? Text
        : Text extends `${infer First}${string}`
          ? `${First}XX` extends Keys
            ? `${First}XX`
            : 'default'
          : 'default'
      : never);

type BodyOf<Response> = [Response] extends [{ '~standard': { types?: infer Types } }]
  ? Takes<NonNullable<Types> extends { input: infer Input } ? Input : unknown>
  : [Response] extends [{ schema: infer Own extends object }]
    ? BodyOf<Own>
    : [Response] extends [{ type: unknown }]
      ? [body: unknown]
      : [Response] extends [null | { schema?: null; description?: unknown; headers?: unknown }]
        ? []
        : [body?: unknown];

type Takes<Input> = undefined extends Input ? [body?: Input] : [body: Input];
