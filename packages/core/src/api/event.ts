// The types of `event()`.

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
