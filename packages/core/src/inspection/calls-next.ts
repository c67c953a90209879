// Works out whether a route can pass a request on with `next()`, from the parameters and source code of its functions.

import { memoize } from '../matcher/cache.js';
import { ANY_METHOD, maskOfMethods } from '../matcher/matching/mask.js';
import type { IndexedVariant } from '../matcher/matching/pattern-index.js';
import { End } from '../matcher/pattern/variants.js';
import { unmarked } from '../router/declaring/marks.js';
import { stepsAt } from '../router/planning/make-stops.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { captureNamesOf, type EntryPattern } from '../router/table/entry.js';
import { looksLike405, mayCallNext, maySkip, namesSkip, usesOfNext } from '../router/table/function-source.js';
import { formatSource } from '../router/table/source.js';
import { type Callable, isContractStep, lastHandler, makeStep, type Step } from '../router/table/step.js';
import { type MountedRoute, wholePatternOf } from './listing.js';

/** Whether a route is middleware for all the later routes that it covers, or only for those with one whole pattern. */
interface MiddlewareRole {
  readonly isForAll: boolean;
  readonly forPattern?: string | undefined;
}

/** Whether a request that reaches a route always ends there. */
export function endsRequest(
  router: MountedRouter,
  pattern: EntryPattern,
  method: string,
  isInEarlierMount: boolean,
): boolean {
  const { node, table } = router;
  const { parameters, passesErrorsToNext, parsedType } = node.host;
  const steps = stepsAt(router, pattern.entry, method);
  const last = lastHandler(steps);
  if (!last || last.kind === 'gate-or-middleware' || onInvalidMayCallNext(router, pattern, steps)) return false;
  if (mayCallNext(last) && usesOfNext(last.original, parameters.length - 1)?.length !== 0) return false;

  // On Express, any earlier middleware can skip the route with `next('route')`, or its router with `next('router')`.
  const earlier = isInEarlierMount
    ? table.uses.flatMap(({ index, routes }) => (index < pattern.entry.index ? (routes[0]?.steps ?? []) : []))
    : [];
  const params = captureNamesOf(pattern).flatMap((name) =>
    node.callbacksFor(name).map((call) => makeStep('middleware', name, call)),
  );
  const others = [...earlier, ...params, ...steps].filter(
    (step) => step !== last && !isContractStep(step) && mayCallNext(step),
  );
  // Body parsers and `secured()` middleware are assumed not to call `next('route')` or `next('router')`, unless their
  // source has the string `'route'` or `'router'`.
  const isSkipping = (step: Step): boolean =>
    step.security || parsedType?.(step.original) ? namesSkip(unmarked(step.original)) : maySkip(step);
  return !passesErrorsToNext || !others.some(isSkipping);
}

/** Whether a route is meant as middleware for `later`, as `all('/*', log)` and `get('/users/:id/:tab?', load)` are. */
export function actsAsMiddleware(earlier: MountedRoute, later: MountedRoute): boolean {
  const role = middlewareRoleOf(earlier);
  return role.isForAll || (role.forPattern !== undefined && role.forPattern === wholePatternOf(later));
}

const middlewareRoleOf = memoize(({ router, pattern, route }: MountedRoute): MiddlewareRole => {
  const last = lastHandler(route.steps);
  if (!last || last.kind === 'unloaded' || !mayCallNext(last)) return { isForAll: false };
  const uses = usesOfNext(last.original, router.node.host.parameters.length - 1);
  const callsNext = last.kind === 'gate' || uses?.includes('') === true;
  const mightCallNext = callsNext || uses === undefined;
  if (route.methods[0] === ANY_METHOD) return { isForAll: mightCallNext };
  // A route with no source location in the app's code was declared by a framework.
  const isDeclaredByApp = (): boolean => formatSource(route.source) !== 'unknown';
  const [only, another] = pattern.listedVariants ?? pattern.variants;
  if (another !== undefined || (only?.ends ?? 0) & End.More) {
    // A route with several paths counts as middleware if it calls `next()`, or if its source does not show whether it
    // does. The exception is the app's own `/*` with such a source, which is more likely a final catch-all page.
    const isFinalPage = (): boolean => only?.segments.length === 0 && !another && isDeclaredByApp();
    return { isForAll: callsNext || (mightCallNext && !isFinalPage()) };
  }

  const isLaterDuplicate = ({ value }: IndexedVariant<EntryPattern>): boolean =>
    value.text === pattern.text && value.entry.index > pattern.entry.index;
  const isForAll =
    mightCallNext &&
    only !== undefined &&
    !isDeclaredByApp() &&
    router.table.index.overlapping(maskOfMethods(route.methods), only).some(isLaterDuplicate);
  // A route that calls `next()` is middleware for a later one with the same pattern. `/:id` above `/me` does not count,
  // as it was not written for `/me`.
  return { isForAll, forPattern: callsNext ? wholePatternOf({ router, pattern }) : undefined };
});

/** Whether a route that `hiding` shadows looks like a 405 handler, which apps put after a path's routes on purpose. */
export function is405Fallback(mounted: MountedRoute, hiding: MountedRoute): boolean {
  const last = lastHandler(mounted.route.steps);
  const hasOtherHandler = last !== undefined && lastHandler(hiding.route.steps)?.original !== last.original;
  return hasOtherHandler && wholePatternOf(hiding) === wholePatternOf(mounted) && looksLike405(last);
}

/** Whether a route can pass the request on: its last handler takes `next`, or its `onInvalid` hook can call `next`. */
export function mayPassRequestOn(mounted: MountedRoute): boolean {
  return (
    lastHandler(mounted.route.steps)?.takesNext !== false ||
    onInvalidMayCallNext(mounted.router, mounted.pattern, mounted.route.steps)
  );
}

function onInvalidMayCallNext(router: MountedRouter, { entry }: EntryPattern, steps: readonly Step[]): boolean {
  const { onInvalid } = router.optionsFor(entry.routes[0]);
  if (!onInvalid || !steps.some(({ kind }) => kind === 'validation')) return false;
  const takesNext = onInvalid.length > router.node.host.parameters.length;
  return mayCallNext({ kind: 'middleware', takesNext, original: onInvalid as Callable });
}
