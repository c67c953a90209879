import fc from 'fast-check';

/** The share of each property's cases that is tried. `.ci/run` tries all, with RUNS=1. */
export const SHARE = Number(process.env.RUNS ?? 0.25);

/** The seed is fixed, so that a failure repeats. */
export function settings(runs) {
  return { seed: Number(process.env.SEED ?? 20261220), numRuns: Math.ceil(runs * SHARE) };
}

export function assertProperty(runs, property) {
  return fc.assert(property, settings(runs));
}
