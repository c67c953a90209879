// Makes the stops of entries, and puts those of the `param` callbacks before them.

import type { CaptureValues } from '../../matcher/matching/segment-reader.js';
import { type Entry, routesFor, stepsFor } from '../table/entry.js';
import { wholePattern } from '../table/labels.js';
import { type Callable, makeStep, NO_STEPS, type Step } from '../table/step.js';
import type { Branch } from './mounted-router.js';
import { type EntryStop, type ExitStop, isEmpty, isGuarding, type Level, NO_CAPTURES, type Stop } from './plan.js';
import type { EntryAnswer, Question } from './query.js';

/** The `detail` of a step that calls a `param` callback. */
export interface ParamCall {
  readonly name: string;
  /** All the callbacks that one router has for the capture's name. */
  readonly callbacks: readonly Callable[];
  readonly isFirst: boolean;
}

export function entryStop(question: Question, answer: EntryAnswer, isEarly = false): EntryStop {
  const { form, captures, taken, inner } = answer;
  const { entry } = form;
  const { branch, method } = question;
  const isRoute = entry.kind === 'route';
  const name = isRoute ? nameOf(entry, method) : undefined;
  return {
    kind: isRoute ? 'route' : inner ? 'mount' : 'use',
    level: question,
    // Express runs the `param` callbacks of a prefix that has matched in the wrong place, and no more.
    steps: taken === null ? NO_STEPS : stepsAt(branch, entry, method),
    form,
    captures: !isRoute && isEmpty(captures) ? NO_CAPTURES : captures,
    taken: taken ?? '',
    isEarly,
    inner,
    label: isRoute ? { pattern: wholePattern(branch.base, form.text), name } : null,
  };
}

/** An entry's steps. Its needs come first in the very same stop, so that no way leads to its handlers but through them. */
export function stepsAt(branch: Branch, entry: Entry, method: string): readonly Step[] {
  const steps = stepsFor(entry, method);
  if (branch.needs.length === 0 && entry.routes.every(({ needs }) => needs.length === 0)) return steps;
  if (!hasRoutes(branch, entry, steps)) return steps;
  return [...new Set([...branch.needs, ...routesFor(entry, method).flatMap(({ needs }) => needs)]), ...steps];
}

/** Which requests a host's own router has routes for cannot be seen, so all that it is given count. */
function hasRoutes({ holder }: Branch, { kind }: Entry, [first]: readonly Step[]): boolean {
  if (!first || kind !== 'middleware') return first !== undefined && kind === 'route';
  const server = holder.host.serverKind(first.written);
  return server === 'router' || server === 'sub-app';
}

export function exitStop(level: Level, kind: ExitStop['kind'], details?: Partial<ExitStop>): ExitStop {
  return {
    kind,
    level,
    steps: NO_STEPS,
    allowed: details?.allowed ?? [],
    error: details?.error,
    entry: details?.entry ?? null,
  };
}

export function withParams(stops: Stop[]): Stop[] {
  if (!stops.some(({ level }) => hasParams(level.branch))) return stops;
  const last = stops.at(-1);
  return stops.flatMap((stop): Stop | Stop[] => {
    if (!('form' in stop) || stop.kind === 'option' || !hasParams(stop.level.branch)) return stop;
    const steps = paramSteps(stop, last?.kind === 'route');
    // Middleware that runs on the way to a guard is one stop with its callbacks, so that it can be in any router.
    if (isGuarding(stop)) return { ...stop, steps: [...steps, ...stop.steps] };
    return steps.length > 0 ? [{ ...stop, kind: 'param', steps }, stop] : stop;
  });
}

export function hasParams({ holder, outer }: Branch): boolean {
  return !isEmpty(holder.params) || (outer !== null && hasParams(outer));
}

/** In the order of the captures. */
function paramSteps({ level, captures, kind, isEarly }: EntryStop, hasRoute: boolean): Step[] {
  if (!level.branch.holder.host.sharesParams) return callsFor(captures, [level.branch]);
  // On Koa the callbacks run next to the entry, and not at a mount, so that a request with no route meets none.
  if (kind === 'mount' || (isEarly && !hasRoute)) return [];
  const upTo = ({ branch, outer, own }: Level, captures: CaptureValues): Step[] => [
    ...(outer ? upTo(outer, own) : []),
    ...callsFor(captures, branch.way.reverse()),
  ];
  return upTo(level, captures);
}

function callsFor(captures: CaptureValues, branches: readonly Branch[]): Step[] {
  return Object.keys(captures).flatMap((name) =>
    branches.flatMap(({ holder }) =>
      holder.callbacksFor(name).map((callback, at, callbacks) => {
        const detail: ParamCall = { name, callbacks, isFirst: at === 0 };
        return makeStep('param', callback.name || `param(${name})`, callback, { detail });
      }),
    ),
  );
}

function nameOf(entry: Entry, method: string): string | undefined {
  const { routes } = entry;
  return (routes.length === 1 ? routes[0] : routesFor(entry, method).findLast(({ name }) => name))?.name;
}
