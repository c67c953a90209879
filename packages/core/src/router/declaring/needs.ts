import type { RouteOptions } from '../../api/options.js';
import { argumentError } from '../../matcher/argument-error.js';
import { NO_STEPS, type Step } from '../table/step.js';
import type { HostTraits } from '../table/traits.js';
import { Modules } from './modules.js';

/** Reads what is given to the method `needs`, or as the option. It takes what a guard's array does. */
export function readNeeds(given: unknown, modules: Modules, place: string): readonly Step[] {
  const values = [given].flat();
  // The types take a list of gates to hold each of them, which an empty one would belie.
  if (values.length === 0) throw argumentError(`The gates of ${place}`, 'at least one', given, 'Or leave it out');
  return values.map((value, at) =>
    modules.read(value, 'group', () => `The gate at index ${at} of ${place}`, `index ${at} of ${place}`),
  );
}

/** `needs: undefined` is mostly a failed import, and is refused. */
export function needsIn(options: RouteOptions | undefined, host: HostTraits, modules?: Modules): readonly Step[] {
  if (!options || !('needs' in options)) return NO_STEPS;
  return readNeeds(options.needs, modules ?? new Modules({}, host), 'the option needs');
}
