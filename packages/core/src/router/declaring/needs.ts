import type { RouteOptions } from '../../api/options.js';
import { argumentError } from '../../matcher/argument-error.js';
import type { HostTraits } from '../table/host-traits.js';
import { NO_STEPS, type Step } from '../table/step.js';
import { Modules } from './modules.js';

/** Reads the gates of `router.needs()` or of a route's option `needs`. They may be anything that a guard accepts. */
export function readNeeds(given: unknown, modules: Modules, place: string): readonly Step[] {
  const values = [given].flat();
  // Reject an empty list: TypeScript would still type the handler as if gates had set their values.
  if (values.length === 0) throw argumentError(`The gates of ${place}`, 'at least one', given, 'Or leave it out');
  return values.map((value, at) =>
    modules.read(value, 'group', () => `The gate at index ${at} of ${place}`, `index ${at} of ${place}`),
  );
}

/** An explicit `needs: undefined` is rejected, as it usually comes from a failed import. */
export function readNeedsOption(
  options: RouteOptions | undefined,
  host: HostTraits,
  modules?: Modules,
): readonly Step[] {
  if (!options || !('needs' in options)) return NO_STEPS;
  return readNeeds(options.needs, modules ?? new Modules({}, host), 'the option needs');
}
