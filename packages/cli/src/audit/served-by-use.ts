// Tells a function in `use` that answers requests, as `express.static()` or a GraphQL server does, from middleware.

import { type MountedRoute, mayCallNext, wholePatternOf } from '@truecast/core/internal';
import type { HostReader } from '../host-reader.js';
import { packageOfFunction } from '../scripts.js';

/**
 * `server`: it serves some paths and passes on the rest, as a file server does. `handler`: it is taken to answer
 * whatever reaches it, so it is never called.
 */
export type UseKind = 'middleware' | 'server' | 'handler';

/** `isPassed` says whether a request for some later route or server runs the function. */
export function kindOfUse(mounted: MountedRoute, isPassed: boolean, readers: readonly HostReader[]): UseKind {
  const { host } = mounted.router.node;
  const [step] = mounted.route.steps;
  if (!step || host.usesNeedRoute || step.kind === 'error-handler' || step.kind === 'gate') return 'middleware';
  if (readers.some((reader) => reader.isAllowedMethods?.(step.original))) return 'middleware';
  if (host.serverKind(step.original) || readers.some((reader) => reader.otherRouter(step.original))) return 'server';
  // A proxy with no prefix chooses its paths by a filter, or no route after it would work.
  if (/prox(?:y|ies)/.test(packageOfFunction(step.original) ?? '')) return hasPrefix(mounted) ? 'handler' : 'server';
  return isPassed && mayCallNext(step) ? 'middleware' : 'handler';
}

export function hasPrefix(mounted: MountedRoute): boolean {
  return /[^/*]/.test(wholePatternOf(mounted));
}
