// Tells a function in `use` that answers requests, as `express.static()` or a GraphQL server does, from middleware.

import { type MountedRoute, wholePatternOf } from '../../inspection/listing.js';
import { alwaysAnswers, isErrorPage, onlyRefusesOrPassesOn } from '../../inspection/middleware-routes.js';
import { mayCallNext } from '../../router/table/signature.js';
import type { HostReader } from '../host-reader.js';
import { packageOfFunction } from '../scripts.js';

/**
 * `isPassed` says whether a request for some later route or server runs the function. One that has nothing behind it is
 * taken to be what serves its prefix.
 */
export function isServedByUse(mounted: MountedRoute, isPassed: boolean, readers: readonly HostReader[]): boolean {
  const { host } = mounted.router.node;
  const {
    steps: [step],
    source,
  } = mounted.route;
  if (!step || host.usesNeedRoute || step.kind === 'error-handler' || step.kind === 'gate') return false;
  if (host.serverKind(step.original) || readers.some((reader) => reader.otherRouter(step.original))) return true;
  if (isProxy(mounted)) return true;
  if (isErrorPage(step) || onlyRefusesOrPassesOn(step, host)) return false;
  if (!mayCallNext(step) || alwaysAnswers(step, host)) return true;
  // A last function with no prefix, and no line in the app's source, is a framework's 404 handler.
  return !isPassed && (hasPrefix(mounted) || source.stack !== undefined);
}

/** Whether a function that takes `next` is to be held back all the same, since it would answer for a later route. */
export function answersForLaterRoutes(mounted: MountedRoute): boolean {
  const [step] = mounted.route.steps;
  // A proxy with no prefix chooses its paths by a filter, or no route after it would work.
  return (
    (isProxy(mounted) && hasPrefix(mounted)) || (step !== undefined && alwaysAnswers(step, mounted.router.node.host))
  );
}

function isProxy({
  route: {
    steps: [step],
  },
}: MountedRoute): boolean {
  return step !== undefined && /prox(?:y|ies)/.test(packageOfFunction(step.original) ?? '');
}

function hasPrefix(mounted: MountedRoute): boolean {
  return /[^/*]/.test(wholePatternOf(mounted));
}
