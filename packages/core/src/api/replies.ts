// The types of `res.reply()` and `res.json()` in Express, and of `ctx.reply()` in Koa.

import type { Joi17Schema, JoiValue } from './schema.js';

/** Adds `reply()` to Express's `res` or Koa's `ctx`, if the route's options have `responses`. */
export type Replying<Options> = Options extends { responses: infer Responses extends object }
  ? WithReply<Responses>
  : unknown;

export interface WithReply<Responses> {
  /**
   * Validates the body with the schema for that status, and sends the schema's output. The router awaits an async
   * schema, so the handler does not have to.
   */
  reply: Reply<Responses>;
}

/** The JSON that a route may send with a status. A status with no entry takes any, unless it is an unlisted 2xx. */
export type JsonFor<Responses, Status> = number extends Status
  ? unknown
  : [KeyFor<keyof Responses, Status>] extends [never]
    ? `${Status & number}` extends `2${string}`
      ? [SuccessKey<keyof Responses>] extends [never]
        ? unknown
        : 'The responses of this route do not list that status'
      : unknown
    : BodyOf<Responses[KeyFor<keyof Responses, Status>]>[0];

/** The JSON that a route may send with any of its 2xx statuses. */
export type SuccessJson<Responses, Key = SuccessKey<keyof Responses>> = [Key] extends [never]
  ? JsonFor<Responses, 200>
  : Key extends keyof Responses
    ? BodyOf<Responses[Key]>[0]
    : never;

type SuccessKey<Key> = Key extends string | number ? (`${Key}` extends `2${string}` ? Key : never) : never;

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

/** The key of `responses` that applies to a status: `404` if present, or else `'4XX'`, or else `'default'`. */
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

type BodyOf<Response, Type = never> = [Response] extends [{ '~standard': { types?: infer Types } }]
  ? Takes<NonNullable<Types> extends { input: infer Input } ? Input : unknown, Type>
  : [Response] extends [Joi17Schema<infer Result>]
    ? Takes<JoiValue<Result>, Type>
    : [Response] extends [{ schema: infer Own extends object }]
      ? BodyOf<
          Own,
          [Response] extends [{ type: infer Given }]
            ? Given extends readonly unknown[]
              ? Given[number]
              : Given
            : never
        >
      : [Response] extends [{ type: unknown }]
        ? [body: unknown]
        : [Response] extends [null | { schema?: null; description?: unknown; headers?: unknown }]
          ? []
          : [body?: unknown];

type Takes<Input, Type> = undefined extends Input
  ? [body?: Input | OrToJson<Input> | ItemsOf<Input, Type>]
  : [body: Input | OrToJson<Input> | ItemsOf<Input, Type>];

/** Events and lines of JSON come from an iterable. In options that are written apart, `type` is just a string. */
type ItemsOf<Input, Type> = Type extends `text/event-stream${string}` | `application/x-ndjson${string}`
  ? ItemSource<Input | OrToJson<Input>>
  : string extends Type
    ? ItemSource<Input | OrToJson<Input>>
    : never;

type ItemSource<Item> = Iterables<Item> | ((signal: AbortSignal) => Iterables<Item> | Promise<Iterables<Item>>);
type Iterables<Item> = AsyncIterable<Item | ServerSentEvent<Item>> | (Iterable<Item | ServerSentEvent<Item>> & object);

/** Lets a Date, an id or a record stand for what its `toJSON` returns, at any depth. */
type OrToJson<Input> = Input extends string
  ? Input | bigint | { toJSON(): Input | DecimalJson }
  : Input extends number
    ? Input | { toJSON(): string | number | DecimalJson }
    : Input extends Date | Blob | ArrayBufferView | ((...args: never[]) => unknown)
      ? Input
      : Input extends ReadonlyMap<infer Key, infer Value>
        ? Input | Map<Key, OrToJson<Value>>
        : Input extends ReadonlySet<infer Item>
          ? Input | Set<OrToJson<Item>>
          : Input extends readonly (infer Item)[]
            ? Item[] extends Input
              ? readonly OrToJson<Item>[]
              : { [Index in keyof Input]: OrToJson<Input[Index]> }
            : Input extends object
              ? Fields<Input> | { toJSON(): Fields<Input> }
              : Input;

type Fields<Input> = { [Key in keyof Input]: OrToJson<Input[Key]> };

/** The JSON of Mongoose's `Decimal128`. */
type DecimalJson = { $numberDecimal: string };

declare const IS_EVENT: unique symbol;

export interface EventOptions {
  /** A client that reconnects sends the last one that it got, in the header `Last-Event-ID`. */
  id?: string | number | bigint | undefined;
  /** The type of event that a client listens for. Without one, that is `message`. */
  name?: string | undefined;
  /** The milliseconds that a client is to wait before it reconnects. */
  retry?: number | undefined;
}

export interface ServerSentEvent<Data> {
  readonly data: Data;
  readonly [IS_EVENT]: true;
}

export type EventMaker = <const Data>(data: Data, options?: EventOptions) => ServerSentEvent<Data>;
