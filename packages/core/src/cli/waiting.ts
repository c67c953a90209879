// Detects when an app has finished starting.

const POLL_MILLISECONDS = 100;

/**
 * Rejects if `work` is still pending `seconds` after the process started, or when the event loop is empty. Otherwise
 * the process would hang, or exit silently.
 */
export function withTimeout<Value>(work: Promise<Value>, what: string, seconds: number): Promise<Value> {
  return new Promise((resolve, reject) => {
    const giveUp = (when: string): void => reject(new Error(`An await in ${what} is still waiting ${when}`));
    setTimeout(giveUp, millisecondsLeft(seconds), `after ${seconds} seconds. --timeout gives it longer`).unref();
    process.once('beforeExit', () => giveUp('with nothing left to run'));
    work.then(resolve, reject);
  });
}

/**
 * Resolves to true when the event loop is empty, or when `countDeclared()` has not changed for `quietSeconds()`, since
 * routes may be added after `listen()`. Resolves to false on timeout.
 */
export function waitForStartup(
  quietSeconds: () => number,
  countDeclared: () => number,
  seconds: number,
): Promise<boolean> {
  return new Promise((resolve) => {
    let [known, since] = ['', 0];
    const poll = (): void => {
      const now = `${quietSeconds()} ${countDeclared()}`;
      if (now !== known) [known, since] = [now, performance.now()];
      if (performance.now() - since >= quietSeconds() * 1000) resolve(true);
      else if (millisecondsLeft(seconds) === 0) resolve(false);
      else setTimeout(poll, POLL_MILLISECONDS).unref();
    };
    // `setImmediate` keeps the event loop alive for one more turn. Without that, `beforeExit` might not fire again.
    setImmediate(poll);
    process.once('beforeExit', () => resolve(true));
  });
}

function millisecondsLeft(seconds: number): number {
  return Math.max(0, seconds * 1000 - performance.now());
}
