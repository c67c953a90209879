import { Server } from 'node:net';
import { WARNING_NAME } from '../running/step-errors.js';

const LOAD_SECONDS = 30;

/** Settles once the app has begun to listen, or has nothing left to run. */
export let started: Promise<void> = Promise.resolve();

/** Keeps the app from disturbing our output, our exit status, or the real server that may be running beside us. */
export function containApp(fail: (error: Error) => void): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);

  const { emitWarning } = process;
  process.emitWarning = (...args: unknown[]): void => {
    if (Object(args[1]).type !== WARNING_NAME) Reflect.apply(emitWarning, process, args);
  };

  // Its status would pass for ours, and 0 for a table that is sound.
  process.exit = (code) => {
    const error = new Error(
      `The app called process.exit(${code ?? ''}) while it was loading, so nothing was looked at`,
    );
    fail(error);
    throw error;
  };
  process.on('uncaughtException', (error) =>
    fail(new Error(`The app failed while it was loading. ${error?.stack ?? error}`)),
  );

  started = new Promise((resolve) => {
    process.once('beforeExit', () => resolve());
    const { listen } = Server.prototype;
    Server.prototype.listen = function (this: Server, ...args: unknown[]): Server {
      setImmediate(resolve);
      return Reflect.apply(listen, this, [0, '127.0.0.1', ...args.filter((arg) => typeof arg === 'function')]);
    };
  });
}

/** Fails instead of hanging, or of exiting without a word, when the work never finishes. */
export function inTime<Result>(work: Promise<Result>, what: string): Promise<Result> {
  return new Promise((resolve, reject) => {
    const giveUp = (when: string): void => reject(new Error(`An await in ${what} is still waiting ${when}`));
    setTimeout(giveUp, LOAD_SECONDS * 1000, `after ${LOAD_SECONDS} seconds`).unref();
    process.once('beforeExit', () => giveUp('with nothing left to run'));
    work.then(resolve, reject);
  });
}
