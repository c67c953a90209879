// Tells when an app has finished starting.

const POLL_MILLISECONDS = 100;

/** Fails instead of hanging, or of exiting without a word, when the work never finishes. */
export function withTimeout<Value>(work: Promise<Value>, what: string, seconds: number): Promise<Value> {
  return new Promise((resolve, reject) => {
    const giveUp = (when: string): void => reject(new Error(`An await in ${what} is still waiting ${when}`));
    setTimeout(giveUp, millisecondsLeft(seconds), `after ${seconds} seconds. --timeout gives it longer`).unref();
    process.once('beforeExit', () => giveUp('with nothing left to run'));
    work.then(resolve, reject);
  });
}

/**
 * Gives true once the app has nothing left to run. One that keeps something open is done once its `size` has not grown for
 * as many seconds as `patience` says, since routes may be added after `listen`. Gives false if the time runs out first.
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
    // The event comes only once more if something has kept the loop going since the last.
    setImmediate(poll);
    process.once('beforeExit', () => resolve(true));
  });
}

function millisecondsLeft(seconds: number): number {
  return Math.max(0, seconds * 1000 - performance.now());
}
