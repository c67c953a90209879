import type { Explanation, RouteInfo } from '../api/inspection.js';
import { argumentError } from '../matcher/argument-error.js';
import { readMethod } from '../matcher/matching/options.js';
import type { CaptureValues } from '../matcher/matching/segment-reader.js';
import { dryRun } from '../router/planning/dry-run.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { planPattern } from '../router/planning/pattern-plan.js';
import type { Stop } from '../router/planning/plan.js';
import { routesFor } from '../router/table/entry.js';
import { wholePattern } from '../router/table/labels.js';
import { formatSource } from '../router/table/source.js';
import {
  beforeLastHandler,
  definitionOf,
  isContractStep,
  lastHandler,
  type Step,
  withItsNeeds,
} from '../router/table/step.js';
import { type MountedRoute, mountChainOf, wholePatternOf } from './listing.js';

/** A middleware function or gate that runs before a route's handler. */
export interface PrecedingStep {
  readonly step: Step;
  /** False if the step runs for only some of the paths that the route matches. */
  readonly isSure: boolean;
}

/** Returns the app's middleware and gates that run before a route's last handler, for one method and these variants. */
export function stepsBefore(
  { router, pattern, route }: MountedRoute,
  method: string,
  variants = pattern.listedVariants ?? pattern.variants,
): PrecedingStep[] {
  const plan = planPattern(router, pattern, method, variants);
  const preceding = plan.flatMap(({ stop, isSure }) => stop.steps.map((step) => ({ step, isSure })));
  const last = preceding.findLastIndex(({ step }) => step === lastHandler(route.steps));
  return expandGates(last < 0 ? preceding : preceding.slice(0, last));
}

/**
 * Drops error handlers and the router's own steps, and lists before each gate the gates that it `needs`. A gate made by
 * `gate()` runs only once for a request, so its repeats are dropped too.
 */
function expandGates(preceding: readonly PrecedingStep[]): PrecedingStep[] {
  const all = preceding.flatMap(({ step, isSure }) =>
    (isAppStep(step) ? withItsNeeds(step) : []).map((one) => ({ step: one, isSure })),
  );
  const isSame = (one: Step, other: Step): boolean => one.call === other.call && one.security === other.security;
  return all.filter(
    ({ step }, at) =>
      !definitionOf(step) || !all.slice(0, at).some((other) => other.isSure && isSame(step, other.step)),
  );
}

export function describeRoute(mounted: MountedRoute): RouteInfo {
  const { route } = mounted;
  const [first = [], ...others] = route.methods.map((method) =>
    stepsBefore(mounted, method).flatMap(({ step, isSure }) => (isSure ? step : [])),
  );
  const always = first.filter((step) => others.every((steps) => steps.some(({ call }) => call === step.call)));
  return {
    methods: [...route.methods],
    pattern: wholePatternOf(mounted),
    name: route.name,
    groups: mountChainOf(mounted).flatMap(({ router, pattern }) =>
      pattern.entry.groups.map(({ spec }) => wholePattern(router.basePattern, spec.text)),
    ),
    middleware: always.map(({ name }) => name),
    handler: (lastHandler(route.steps) ?? route.steps[0])?.name ?? 'none',
    source: formatSource(route.source),
  };
}

export function explain(root: MountedRouter, methodName: string, target: string): Explanation {
  const method = readMethod(methodName);
  if (typeof target !== 'string') throw argumentError('The target', "a path such as '/users/7'", target);
  const explanation: Explanation = { route: null, captures: {}, middleware: [], alsoMatched: [] };
  const preceding: PrecedingStep[] = [];
  for (const stop of dryRun(root, method, target)) {
    const mounted = routeAt(stop, method);
    if (explanation.route) {
      if (mounted) explanation.alsoMatched.push(describeRoute(mounted));
      continue;
    }
    const before = mounted ? beforeLastHandler(stop.steps) : stop.steps;
    for (const step of before) preceding.push({ step, isSure: true });
    if (mounted) Object.assign(explanation, { route: describeRoute(mounted), captures: mounted.captures });
  }
  return { ...explanation, middleware: expandGates(preceding).map(({ step }) => step.name) };
}

/** Whether a step is the app's own middleware, gate or handler. Error handlers do not count. */
export function isAppStep(step: Step): boolean {
  return step.kind !== 'error-handler' && step.kind !== 'mount' && !isContractStep(step);
}

/** A route that a request reaches, with the values captured by its pattern and by its mounts. */
interface ReachedRoute extends MountedRoute {
  readonly captures: CaptureValues;
}

/** Returns the route that a stop runs for a method, or undefined if the stop is not a route. */
export function routeAt(stop: Stop, method: string): ReachedRoute | undefined {
  if (stop.kind !== 'route') return undefined;
  const { mountMatch, pattern, captures } = stop;
  const route = routesFor(pattern.entry, method).at(-1);
  return route && { router: mountMatch.router, pattern, route, captures: { ...mountMatch.captures, ...captures } };
}

export function routesReached(root: MountedRouter, method: string, target: string): ReachedRoute[] {
  return [...dryRun(root, method, target)].flatMap((stop) => routeAt(stop, method) ?? []);
}
