/** A value, or a promise of one. A schema or a step that needs no promise is not given the cost of one. */
export type MaybePromise<Value> = Value | PromiseLike<Value>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

export function then<Value, Next>(
  value: MaybePromise<Value>,
  use: (value: Value) => MaybePromise<Next>,
): MaybePromise<Next> {
  return isThenable(value) ? (value as PromiseLike<Value>).then(use) : use(value as Value);
}
