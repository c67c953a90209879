// Waits for the app, without hanging and without letting the process exit in silence.

import { after } from './questions.js';

const POLL_MILLISECONDS = 100;

/** Rejects if `work` is still pending after `seconds`, or when the event loop is empty. */
export function withTimeout<Value>(work: Promise<Value>, what: string, seconds: number): Promise<Value> {
  return new Promise((resolve, reject) => {
    const giveUp = (when: string): void => reject(new Error(`An await in ${what} is still waiting ${when}`));
    const onIdle = (): void => giveUp('with nothing left to run');
    after(seconds * 1000, () => giveUp(`after ${seconds} seconds`));
    process.once('beforeExit', onIdle);
    work.then(resolve, reject).finally(() => process.off('beforeExit', onIdle));
  });
}

/** Resolves once the event loop is empty. */
export function whenIdle(): Promise<void> {
  return new Promise((resolve) => {
    // `setImmediate` keeps the event loop alive for one more turn. Without that, `beforeExit` might not fire again.
    setImmediate(() => process.once('beforeExit', () => resolve()));
  });
}

/**
 * Resolves once `read()` has returned the same value for `seconds`. Undefined means that it is too early to count.
 * Polls are counted, and not the clock, so that a long stretch of synchronous work is not taken for quiet.
 */
export function whenUnchanged(read: () => unknown, seconds: number): Promise<void> {
  return new Promise((resolve) => {
    let [known, polls] = [read(), 0];
    const timer = setInterval(() => {
      const now = read();
      polls = now !== undefined && now === known ? polls + 1 : 0;
      known = now;
      if (polls * POLL_MILLISECONDS < seconds * 1000) return;
      clearInterval(timer);
      resolve();
    }, POLL_MILLISECONDS).unref();
  });
}

export function whenTimeIsUp(seconds: number): Promise<void> {
  return new Promise((resolve) => after(seconds * 1000, resolve));
}
