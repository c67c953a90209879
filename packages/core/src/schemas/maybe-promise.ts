/** A value or a promise of one. It lets synchronous schemas and middleware run without the cost of a promise. */
export type MaybePromise<Value> = Value | PromiseLike<Value>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Calls `use` with the value: at once if it is not a promise, or else when the promise resolves. */
export function andThen<Value, Next>(
  value: MaybePromise<Value>,
  use: (value: Value) => MaybePromise<Next>,
): MaybePromise<Next> {
  return isThenable(value) ? value.then(use) : use(value);
}

/** Gives a promise a rejection handler, so that it cannot end the process if nothing awaits it. Returns the value. */
export function markHandled<Value>(value: Value): Value {
  if (isThenable(value)) value.then(undefined, () => {});
  return value;
}
