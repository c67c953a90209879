import type { Response } from 'express';

type Method = (this: Response, ...args: unknown[]) => unknown;

/** `download` goes through `sendFile`. Express 4 also has `sendfile`. */
const SLOW_METHODS = ['sendFile', 'sendfile', 'render'];

/** Counts the answers under way on a response that have touched nothing yet, because they first read a file. */
export class SlowAnswers {
  pending = 0;

  constructor(res: Response) {
    const methods = res as unknown as Record<string, Method | undefined>;
    for (const name of SLOW_METHODS) {
      const method = methods[name];
      if (method) methods[name] = (...args) => this.track(res, method, args);
    }
  }

  private track(res: Response, method: Method, args: unknown[]): unknown {
    const callback = args.at(-1);
    // With a callback, the method may be over without having answered: `render` then only gives the text.
    if (typeof callback === 'function') {
      args[args.length - 1] = (...results: unknown[]): unknown => {
        this.pending--;
        return callback(...results);
      };
    }
    const result = method.apply(res, args);
    this.pending++;
    return result;
  }
}
