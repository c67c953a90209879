// Makes one row of the report from the verdicts on a route's requests.

import { sep } from 'node:path';
import { formatSource, lastHandler, methodsLabel, type Route, type Step } from '@truecast/core/internal';
import type { LoadedApp } from '../find-app.js';
import { labelWithoutSource } from '../names/labels.js';
import { relativeSource } from '../report.js';
import { type Attempt, conclude, counts } from './attempts.js';
import { type Target, USE } from './targets.js';
import { NO_PATH, NOT_SENT, OPEN, PASSED_ON, type Verdict } from './verdict.js';

export interface Row extends Omit<Verdict, 'stoppedBy'> {
  readonly method: string;
  readonly pattern: string;
  readonly stoppedBy: string | null;
  readonly source: string;
  /** What the list of public routes says in brackets. Empty for a route that is open. */
  readonly note: string;
}

/** A route that is only middleware, such as `all('/*', cors)`, has a row only if it has itself answered a request. */
export function rowsOf(
  targets: readonly Target[],
  attempts: readonly Attempt[],
  middlewareRoutes: ReadonlySet<Route>,
): Row[] {
  const byTarget = new Map(targets.map((target): [Target, Attempt[]] => [target, []]));
  for (const attempt of attempts.filter((one) => one.verdicts.length > 0 && counts(one)))
    byTarget.get(attempt.target)?.push(attempt);

  const rows = new Map<unknown, Row>();
  for (const [target, own] of byTarget) {
    const { route } = target.mounted;
    const isOfRoute = (verdict: Verdict): boolean =>
      !middlewareRoutes.has(route) ||
      verdict === NOT_SENT ||
      verdict.stoppedBy?.original === lastHandler(route.steps)?.original;
    const shown = own.filter((one) => conclude(one) !== PASSED_ON && isOfRoute(conclude(one)));
    if (own.length > 0 && shown.length === 0) continue;
    const row = rowOf(target, shown);
    // One line of the source may declare the same route twice.
    const key = row.method === USE ? target : `${row.method} ${row.pattern} ${row.source}`;
    const known = rows.get(key);
    if (!known || rankOf(row) < rankOf(known)) rows.set(key, row);
  }
  return [...rows.values()];
}

/** A route may take several requests, as `all('/a/:b?')` does. Its row has the worst result. */
function rowOf({ method, pattern, mounted: { route } }: Target, attempts: readonly Attempt[]): Row {
  const [worst] = attempts.toSorted((one, other) => rankOf(conclude(one)) - rankOf(conclude(other)));
  const { stoppedBy, ...verdict } = worst ? conclude(worst) : NO_PATH;
  const unknown = attempts.filter((one) => conclude(one).result === 'unknown');
  const stops = verdict.result !== 'unknown' ? [] : worst ? unknown.map(stopsOf) : [verdict.reason];
  const server = method === USE ? route.steps.map((step) => shortName(step, [])) : [];
  return {
    method,
    pattern,
    ...verdict,
    stoppedBy: stoppedBy && worst ? nameWithPlace(stoppedBy, worst.steps) : null,
    source: formatSource(route.source),
    note: [...new Set(stops), ...server].join(', '),
  };
}

/** The worst result comes first. */
function rankOf({ result, reason }: Omit<Verdict, 'stoppedBy'>): number {
  return ['open', NOT_SENT.reason, 'unknown', 'shut'].indexOf(reason === NOT_SENT.reason ? reason : result);
}

/** As in `404 from loadNote, 403 from isOwner`. */
function stopsOf({ verdicts, steps }: Attempt): string {
  // Whether a limiter stops a request that is sent again depends on how many came before it.
  const stops = verdicts.filter((verdict, at) => verdict !== OPEN && (at === 0 || verdict.cause !== 'rate limit'));
  const textOf = ({ status, reason, stoppedBy }: Verdict): string =>
    `${status ?? reason}${stoppedBy ? ` from ${shortName(stoppedBy, steps)}` : ''}`;
  return stops.map(textOf).join(', ');
}

/** A function's name as it is stored: with no line and no arguments, and the same on every system. */
function shortName(step: Step, steps: Attempt['steps']): string {
  return nameOf(step, steps)
    .replace(/\(…\)|\[…\]/g, '')
    .replaceAll(sep, '/');
}

function nameOf(step: Step, steps: Attempt['steps']): string {
  return labelWithoutSource(step, (placeOf(step, steps)?.step ?? step).name);
}

function placeOf({ original }: Step, steps: Attempt['steps']): Attempt['steps'][number] | undefined {
  return steps.find(({ step }) => step.original === original);
}

/** Returns `auth (routes/users.js:9)`, or only the place for a function that is written there and has no name. */
function nameWithPlace(step: Step, steps: Attempt['steps']): string {
  const label = nameOf(step, steps);
  const place = relativeSource(formatSource(placeOf(step, steps)?.source ?? {}));
  return place === 'unknown' ? label : place.startsWith(`${label}:`) ? place : `${label} (${place})`;
}

/** The app's own routes in a router that is never mounted, or that is called by a function which cannot be seen into. */
export function unmountedRows({ unmounted }: LoadedApp): Row[] {
  return unmounted
    .filter(({ source }) => source.stack !== undefined)
    .flatMap(({ methods, pattern, source }) =>
      methods.map((method) => ({
        ...NO_PATH,
        method: methodsLabel([method]),
        pattern,
        stoppedBy: null,
        source: formatSource(source),
        note: NO_PATH.reason,
      })),
    );
}
