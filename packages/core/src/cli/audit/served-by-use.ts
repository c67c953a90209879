// Tells a function in `use` that answers requests, as `express.static()` or a GraphQL server does, from middleware.

import { type MountedRoute, wholePatternOf } from '../../inspection/listing.js';
import { isErrorPage, onlyRefusesOrPassesOn } from '../../inspection/middleware-routes.js';
import { mayCallNext } from '../../router/table/signature.js';
import type { HostReader } from '../host-reader.js';

/**
 * `isPassed` says whether a request for some later route or server runs the function. One that has a prefix with
 * nothing behind it is taken to be what serves that prefix.
 */
export function isServedByUse(mounted: MountedRoute, isPassed: boolean, readers: readonly HostReader[]): boolean {
  const { host } = mounted.router.node;
  const [step] = mounted.route.steps;
  if (!step || host.usesNeedRoute || step.kind === 'error-handler' || step.kind === 'gate') return false;
  if (host.serverKind(step.original) || readers.some((reader) => reader.otherRouter(step.original))) return true;
  if (isErrorPage(step)) return false;
  if (!mayCallNext(step)) return true;
  return !isPassed && /[^/*]/.test(wholePatternOf(mounted)) && !onlyRefusesOrPassesOn(step, host);
}
