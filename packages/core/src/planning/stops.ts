// Makes the stops of entries, and puts those of the `param` callbacks before them.

import type { CaptureValues } from '../matching/segment-reader.js';
import { type Entry, routesFor, stepsFor } from '../table/entry.js';
import { wholePattern } from '../table/labels.js';
import { makeStep, NO_STEPS } from '../table/step.js';
import type { Branch } from './branch.js';
import { type EntryStop, type ExitStop, isChosen, isEmpty, type Level, type ParamStop, type Stop } from './plan.js';
import type { EntryAnswer, Question } from './question.js';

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
    steps: taken === null ? NO_STEPS : stepsFor(entry, method),
    form,
    captures,
    taken: taken ?? '',
    isEarly,
    inner,
    label: isRoute ? { pattern: wholePattern(branch.base, form.text), name } : null,
  };
}

export function exitStop(level: Level, kind: ExitStop['kind'], details?: Partial<ExitStop>): ExitStop {
  return { kind, level, steps: NO_STEPS, allowed: [], error: undefined, entry: null, ...details };
}

export function withParams(stops: readonly Stop[]): Stop[] {
  const all: Stop[] = [];
  for (const stop of stops) {
    if (isChosen(stop) && hasParams(stop.level.branch)) all.push(...paramsBefore(stop));
    all.push(stop);
  }
  return all;
}

export function hasParams({ holder, outer }: Branch): boolean {
  return !isEmpty(holder.params) || (outer !== null && hasParams(outer));
}

/** In the order of the captures. */
function paramsBefore(stop: EntryStop): ParamStop[] {
  const { level, captures, kind } = stop;
  if (!level.branch.holder.host.sharesParams) return paramStops(stop, captures, [level.branch]);
  // Here they run next to the entry, and not at a mount, so that a request with no route meets none.
  if (kind === 'mount') return [];
  const upTo = ({ branch, outer, own }: Level, captures: CaptureValues): ParamStop[] => [
    ...(outer ? upTo(outer, own) : []),
    ...paramStops(stop, captures, branch.way.reverse()),
  ];
  return upTo(level, captures);
}

function paramStops(before: EntryStop, captures: CaptureValues, branches: readonly Branch[]): ParamStop[] {
  return Object.keys(captures).flatMap((name) =>
    branches.flatMap(({ holder }): ParamStop | [] => {
      const callbacks = holder.callbacksFor(name);
      const steps = callbacks.map((callback) => makeStep('param', callback.name || `param(${name})`, callback));
      return steps.length > 0 ? { kind: 'param', level: before.level, steps, name, callbacks, before } : [];
    }),
  );
}

function nameOf(entry: Entry, method: string): string | undefined {
  const { routes } = entry;
  return (routes.length === 1 ? routes[0] : routesFor(entry, method).findLast(({ name }) => name))?.name;
}
