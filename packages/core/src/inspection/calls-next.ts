// Whether a route keeps the requests that reach it, as far as the text of its steps tells.

import { ANY_METHOD, maskFor } from '../matcher/matching/mask.js';
import type { Indexed } from '../matcher/matching/pattern-index.js';
import { End } from '../matcher/pattern/variants.js';
import { unmarked } from '../router/declaring/marks.js';
import { stepsAt } from '../router/planning/make-stops.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { type EntryPattern, namesOf } from '../router/table/entry.js';
import { mayCallNext, maySkip, namesSkip, usesOfNext } from '../router/table/signature.js';
import { formatSource } from '../router/table/source.js';
import { type Callable, lastHandler, makeStep, type Step } from '../router/table/step.js';
import { type MountedRoute, wholePatternOf } from './listing.js';

/** Whether a request that reaches a route is sure to go no further. */
export function endsRequest(
  router: MountedRouter,
  pattern: EntryPattern,
  method: string,
  isInEarlierMount: boolean,
): 'plainly' | 'by its text' | 'maybe' {
  const { node, table } = router;
  const { parameters, hasErrorHandlers, parsedType } = node.host;
  const steps = stepsAt(router, pattern.entry, method);
  const last = lastHandler(steps);
  if (!last || last.kind === 'gate-or-middleware' || onInvalidMayCallNext(router, steps)) return 'maybe';
  if (mayCallNext(last) && usesOfNext(last, parameters.length - 1)?.length !== 0) return 'maybe';

  // On Express, anything on the way can skip the route, or the whole of its router.
  const earlier = isInEarlierMount
    ? table.uses.flatMap(({ index, routes }) => (index < pattern.entry.index ? (routes[0]?.steps ?? []) : []))
    : [];
  const params = namesOf(pattern).flatMap((name) =>
    node.callbacksFor(name).map((call) => makeStep('native', name, call)),
  );
  const others = [...earlier, ...params, ...steps].filter(
    (step) => step !== last && !isAddedByTruecast(step) && mayCallNext(step),
  );
  // A body parser, and what is `secured`, are there to refuse a request or let it through.
  const isSkipping = (step: Step): boolean =>
    step.security || parsedType?.(step.original) ? namesSkip({ original: unmarked(step.original) }) : maySkip(step);
  if (hasErrorHandlers && others.some(isSkipping)) return 'maybe';
  return mayCallNext(last) || (hasErrorHandlers && others.length > 0) ? 'by its text' : 'plainly';
}

function isAddedByTruecast({ kind }: Step): boolean {
  return kind === 'validation' || kind === 'replies';
}

/** Whether a route is there to run before a later one, as `all('/*', log)` and `get('/users/:id/:tab?', load)` are. */
export function actsAsMiddleware({ router, pattern, route }: MountedRoute, later: MountedRoute): boolean {
  const last = lastHandler(route.steps);
  if (!last || last.kind === 'unloaded' || !mayCallNext(last)) return false;
  const uses = usesOfNext(last, router.node.host.parameters.length - 1);
  const callsNext = last.kind === 'gate' || uses?.includes('') === true;
  const mightCallNext = callsNext || uses === undefined;
  if (route.methods[0] === ANY_METHOD) return mightCallNext;
  // A route that no line of the app has declared is a framework's.
  const isDeclaredByApp = (): boolean => formatSource(route.source) !== 'unknown';
  const [only, another] = pattern.listedVariants ?? pattern.variants;
  if (another !== undefined || (only?.ends ?? 0) & End.More) {
    // What the app has put on `/*`, behind a wrapper, is more likely its last page.
    return callsNext || (mightCallNext && !(only?.segments.length === 0 && !another && isDeclaredByApp()));
  }
  // `/:id` above `/me` is a mistake even if it goes on, as its handler was not written for that.
  if (callsNext && wholePatternOf({ router, pattern }) === wholePatternOf(later)) return true;
  const isLaterDuplicate = ({ value }: Indexed<EntryPattern>): boolean =>
    value.text === pattern.text && value.entry.index > pattern.entry.index;
  return (
    mightCallNext &&
    only !== undefined &&
    router.table.index.meeting(maskFor(route.methods), only).some(isLaterDuplicate) &&
    !isDeclaredByApp()
  );
}

/** Apps and frameworks add a route that answers 405 for every method, after the real routes. */
export function is405Fallback(mounted: MountedRoute, hiding: MountedRoute): boolean {
  const last = lastHandler(mounted.route.steps);
  const text = last ? `${last.name} ${Function.prototype.toString.call(last.original)}` : '';
  const hasOtherHandler = lastHandler(hiding.route.steps)?.original !== last?.original;
  return (
    hasOtherHandler &&
    wholePatternOf(hiding) === wholePatternOf(mounted) &&
    text.length < 400 &&
    /\b405\b|not_?allowed/i.test(text)
  );
}

/** Whether a route's last handler takes `next`, or the `onInvalid` that may stand in for it can call that. */
export function mayPassRequestOn(mounted: MountedRoute): boolean {
  return (
    lastHandler(mounted.route.steps)?.takesNext !== false || onInvalidMayCallNext(mounted.router, mounted.route.steps)
  );
}

function onInvalidMayCallNext({ onInvalid, node }: MountedRouter, steps: readonly Step[]): boolean {
  if (!onInvalid || !steps.some(({ kind }) => kind === 'validation')) return false;
  const takesNext = onInvalid.length > node.host.parameters.length;
  return mayCallNext({ kind: 'native', takesNext, original: onInvalid as Callable });
}
