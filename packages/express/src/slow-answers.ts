import type { Response } from 'express';

// These methods first read a file, and until then leave no trace on the response. So they are wrapped, to be counted.

type Method = (this: Response, ...args: unknown[]) => unknown;

/** `download` goes through `sendFile`. Express 4 also has `sendfile`. */
const SLOW_METHODS = ['sendFile', 'sendfile', 'render'];

const watchedPrototypes = new WeakSet<object>();
const pending = new WeakMap<Response, number>();

/** From now on, counts the slow answers that the response begins. */
export function watchSlowAnswers(res: Response): void {
  // Wrapped once on `app.response`, because each property added to a response is slow on Express.
  const prototype: object = Object.getPrototypeOf(res);
  if (!watchedPrototypes.has(prototype)) {
    watchedPrototypes.add(prototype);
    for (const name of SLOW_METHODS) wrap(prototype, name);
  }
  // Layout middleware puts its own `render` on each response, and may hold on to one that was not wrapped yet.
  for (const name of SLOW_METHODS) if (Object.hasOwn(res, name)) wrap(res, name);
}

export function slowAnswersOf(res: Response): number {
  return pending.get(res) ?? 0;
}

function wrap(holder: object, name: string): void {
  const methods = holder as Record<string, Method | undefined>;
  const method = methods[name];
  if (!method) return;
  methods[name] = function (...args) {
    const count = (change: number): unknown => pending.set(this, slowAnswersOf(this) + change);
    const callback = args.at(-1);
    // With a callback, the method may be over without having answered: `render` then only gives the text.
    if (typeof callback === 'function') {
      args[args.length - 1] = (...results: unknown[]): unknown => {
        count(-1);
        return callback(...results);
      };
    }
    const result = method.apply(this, args);
    count(1);
    return result;
  };
}
