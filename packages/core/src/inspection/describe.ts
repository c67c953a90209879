import type { Explanation, RouteInfo } from '../api/inspection.js';
import { argumentError } from '../matcher/argument-error.js';
import { readMethod } from '../matcher/matching/options.js';
import type { MountedRouter } from '../router/planning/mounted-router.js';
import { planPattern } from '../router/planning/pattern-plan.js';
import { isForAll } from '../router/table/group.js';
import { wholePattern } from '../router/table/labels.js';
import { formatSource } from '../router/table/source.js';
import { beforeLastHandler, definitionOf, lastHandler, type Step, withItsNeeds } from '../router/table/step.js';
import { dryRun, routeAt } from './dry-run.js';
import { type Listed, listRouters, patternOf, trailOf } from './listing.js';

/** A guard, or a group with no routes. */
export interface GuardInfo {
  kind: 'guard' | 'group';
  prefix: string;
  except: string[];
  middleware: string[];
  source: string;
}

/** A step on the way to a route. */
export interface Passed {
  readonly step: Step;
  /** False if it runs for only some of the paths. */
  readonly isSure: boolean;
}

/** The app's own steps that run before a route's last handler, for one of its methods and some of its variants. */
export function stepsBefore(
  { router, pattern, route }: Listed,
  method: string,
  variants = pattern.listedVariants ?? pattern.variants,
): Passed[] {
  const plan = planPattern(router, pattern, method, variants);
  const passed = plan.flatMap(({ stop, isSure }) => stop.steps.map((step) => ({ step, isSure })));
  const last = passed.findLastIndex(({ step }) => step === lastHandler(route.steps));
  return asRun(last < 0 ? passed : passed.slice(0, last));
}

/** The app's own steps, with the needs of each gate before it, and a gate that runs once listed once. */
function asRun(passed: readonly Passed[]): Passed[] {
  const all = passed.flatMap(({ step, isSure }) =>
    (isNamed(step) ? withItsNeeds(step) : []).map((one) => ({ step: one, isSure })),
  );
  const isSame = (one: Step, other: Step): boolean => one.call === other.call && one.security === other.security;
  return all.filter(
    ({ step }, at) =>
      !definitionOf(step) || !all.slice(0, at).some((other) => other.isSure && isSame(step, other.step)),
  );
}

export function describeRoute(listed: Listed): RouteInfo {
  const { route } = listed;
  const [first = [], ...others] = route.methods.map((method) =>
    stepsBefore(listed, method).flatMap(({ step, isSure }) => (isSure ? step : [])),
  );
  const always = first.filter((step) => others.every((steps) => steps.some(({ call }) => call === step.call)));
  return {
    methods: [...route.methods],
    pattern: patternOf(listed),
    name: route.name,
    groups: trailOf(listed).flatMap(({ router, pattern }) =>
      pattern.entry.groups.map(({ spec }) => wholePattern(router.basePattern, spec.text)),
    ),
    middleware: always.map(({ name }) => name),
    handler: (lastHandler(route.steps) ?? route.steps[0])?.name ?? 'none',
    source: formatSource(route.source),
  };
}

export function describeGuards(top: MountedRouter): GuardInfo[] {
  return listRouters(top).flatMap(({ table, basePattern: base }) =>
    table.allGroups.filter(isForAll).map(({ spec }) => ({
      kind: spec.isGuard ? ('guard' as const) : ('group' as const),
      prefix: wholePattern(base, spec.text),
      except: spec.except.map(
        ({ method, pattern }) => `${method === '*' ? '' : `${method} `}${wholePattern(base, pattern.text)}`,
      ),
      middleware: spec.steps.map(({ name }) => name),
      source: formatSource(spec.source),
    })),
  );
}

export function explain(top: MountedRouter, given: string, target: string): Explanation {
  const method = readMethod(given);
  if (typeof target !== 'string') throw argumentError('The target', "a path such as '/users/7'", target);
  const explanation: Explanation = { route: null, captures: {}, middleware: [], alsoMatched: [] };
  const passed: Passed[] = [];
  for (const stop of dryRun(top, method, target)) {
    const listed = routeAt(stop, method);
    if (explanation.route) {
      if (listed) explanation.alsoMatched.push(describeRoute(listed));
      continue;
    }
    const before = listed ? beforeLastHandler(stop.steps) : stop.steps;
    for (const step of before) passed.push({ step, isSure: true });
    if (listed) Object.assign(explanation, { route: describeRoute(listed), captures: listed.captures });
  }
  return { ...explanation, middleware: asRun(passed).map(({ step }) => step.name) };
}

/** Whether a step is one of the app's own, that a request with no error meets. */
export function isNamed({ kind }: Step): boolean {
  return kind !== 'error-handler' && kind !== 'validation' && kind !== 'replies' && kind !== 'mount';
}
