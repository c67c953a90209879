// `res.sendFile()` and `res.render()` read a file before they touch the response, so a gate that calls one seems not to
// have answered. They are wrapped to count their calls, on each response that meets a gate and not on a prototype.

import type { Response } from 'express';

type Method = (this: Response, ...args: unknown[]) => unknown;
type Methods = Record<string, Method | undefined>;

/**
 * Counts a response's calls of `sendFile()` and `render()`. One without a callback is `certain` to answer. One with a
 * callback is only `possible`, as the app may just want the text, and counts until the callback runs.
 */
export interface SlowAnswers {
  readonly certain: number;
  readonly possible: number;
}

const NONE: SlowAnswers = { certain: 0, possible: 0 };
const pending = new WeakMap<Response, SlowAnswers>();
const wrappers = new WeakSet<Method>();
let hasEverBegun = false;

// The real method is looked up at each call, since Express swaps the response's prototype inside a sub-app.
const inherited = (name: string): Method =>
  counted(function (...args) {
    return (Object.getPrototypeOf(this) as Methods)[name]?.apply(this, args);
  });
const SEND_FILE = inherited('sendFile');
const OLD_SEND_FILE = inherited('sendfile');
const RENDER = inherited('render');

/** Starts counting on one response. `res.download()` is covered too, as it calls `sendFile`. */
export function watchSlowAnswers(res: Response): void {
  // Not a loop over the names, because assigning to a computed key is several times slower.
  const methods = res as unknown as Methods;
  const { sendFile, sendfile, render } = methods;
  if (sendFile === SEND_FILE && render === RENDER) return;
  if (sendFile) methods.sendFile = wrapperFor(res, 'sendFile', sendFile, SEND_FILE);
  if (sendfile) methods.sendfile = wrapperFor(res, 'sendfile', sendfile, OLD_SEND_FILE);
  if (render) methods.render = wrapperFor(res, 'render', render, RENDER);
}

export function slowAnswersOf(res: Response): SlowAnswers {
  return (hasEverBegun && pending.get(res)) || NONE;
}

/**
 * Returns the counting wrapper for a method. `usual` calls the prototype's method, so a response that has its own, as
 * layout middleware and mocks give it, needs a wrapper of its own.
 */
function wrapperFor(res: Response, name: string, method: Method, usual: Method): Method {
  if (!Object.hasOwn(res, name)) return usual;
  return wrappers.has(method) ? method : counted(method);
}

function counted(method: Method): Method {
  function wrapper(this: Response, ...args: unknown[]): unknown {
    const callback = args.at(-1);
    const field = typeof callback === 'function' ? 'possible' : 'certain';
    const count = (change: number): void => {
      const now = slowAnswersOf(this);
      hasEverBegun = true;
      pending.set(this, { ...now, [field]: now[field] + change });
    };
    if (typeof callback === 'function') {
      args[args.length - 1] = (...results: unknown[]): unknown => {
        count(-1);
        return callback(...results);
      };
    }
    const result = method.apply(this, args);
    count(1);
    return result;
  }
  // The wrapper inherits from the method, so that a test can still read a spy's `mock.calls`.
  wrappers.add(Object.setPrototypeOf(wrapper, method));
  return wrapper;
}
