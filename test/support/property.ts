import fc from 'fast-check';

/** Fixed, so that a failure repeats. Set SEED and RUNS (a multiplier) to search further. */
export function settings(runs) {
  return { seed: Number(process.env.SEED ?? 20261220), numRuns: runs * Number(process.env.RUNS ?? 1) };
}

export function assertProperty(runs, property) {
  return fc.assert(property, settings(runs));
}
