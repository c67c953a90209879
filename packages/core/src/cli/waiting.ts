// Tells when an app has finished starting.

const POLL_MILLISECONDS = 100;

/** Fails instead of hanging, or of exiting without a word, when the work never finishes. */
export function inTime<Result>(work: Promise<Result>, what: string, seconds: number): Promise<Result> {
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
export function settled(patience: () => number, size: () => number, seconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    let [known, since] = ['', 0];
    const look = (): void => {
      const now = `${patience()} ${size()}`;
      if (now !== known) [known, since] = [now, performance.now()];
      if (performance.now() - since >= patience() * 1000) resolve(true);
      else if (millisecondsLeft(seconds) === 0) resolve(false);
      else setTimeout(look, POLL_MILLISECONDS).unref();
    };
    // The event comes only once more if something has kept the loop going since the last.
    setImmediate(look);
    process.once('beforeExit', () => resolve(true));
  });
}

function millisecondsLeft(seconds: number): number {
  return Math.max(0, seconds * 1000 - performance.now());
}
