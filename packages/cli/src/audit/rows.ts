// Makes one row of the report from the verdicts on a route's requests.

import type { RequestListener } from 'node:http';
import { formatSource, lastHandler, methodsLabel, type Route, type Step } from '@truecast/core/internal';
import type { LoadedApp } from '../find-app.js';
import { labelWithoutSource } from '../names/labels.js';
import { relativeSource } from '../report.js';
import type { PlannedRequest } from './requests.js';
import type { Target } from './targets.js';
import { NO_PATH, NOT_SENT, type Verdict } from './verdict.js';

export interface Row extends Omit<Verdict, 'stoppedBy'> {
  readonly method: string;
  readonly pattern: string;
  readonly stoppedBy: string | null;
  readonly source: string;
}

export type TargetedRequest = PlannedRequest & { readonly target: Target; readonly listener: RequestListener };
export type Judged = TargetedRequest & { readonly verdict: Verdict | undefined };

/** A route that is only middleware, such as `all('/*', cors)`, has a row only if it has itself answered a request. */
export function rowsOf(
  targets: readonly Target[],
  results: readonly Judged[],
  middlewareRoutes: ReadonlySet<Route>,
): Row[] {
  const byTarget = new Map(targets.map((target): [Target, Judged[]] => [target, []]));
  for (const result of results) byTarget.get(result.target)?.push(result);
  return [...byTarget].flatMap(([target, own]) => {
    const { route } = target.mounted;
    const counts = (verdict: Verdict): boolean =>
      !middlewareRoutes.has(route) ||
      verdict === NOT_SENT ||
      verdict.stoppedBy?.original === lastHandler(route.steps)?.original;
    if (own.length === 0) return rowOf(target, NO_PATH, []);
    return own.flatMap(({ verdict, steps }) => (verdict && counts(verdict) ? rowOf(target, verdict, steps) : []));
  });
}

function rowOf(
  { method, pattern, mounted }: Target,
  { stoppedBy, ...verdict }: Verdict,
  steps: PlannedRequest['steps'],
): Row {
  const source = formatSource(mounted.route.source);
  return { method, pattern, ...verdict, stoppedBy: stoppedBy ? nameWithPlace(stoppedBy, steps) : null, source };
}

/** Returns `auth (routes/users.js:9)`, or only the place for a function that is written there and has no name. */
function nameWithPlace(stoppedBy: Step, steps: PlannedRequest['steps']): string {
  const placed = steps.find(({ step }) => step.original === stoppedBy.original);
  const label = labelWithoutSource(stoppedBy, placed?.step.name ?? stoppedBy.name);
  const place = relativeSource(formatSource(placed?.source ?? {}));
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
      })),
    );
}

/** A route may take several requests, as `all('/a/:b?')` does. It is open if any of them gets in. */
export function worstOfEach(rows: readonly Row[]): Row[] {
  const worst = new Map<string, Row>();
  for (const row of rows) {
    const key = `${row.method} ${row.pattern} ${row.source}`;
    const known = worst.get(key);
    if (!known || rankOf(row) < rankOf(known)) worst.set(key, row);
  }
  return [...worst.values()];
}

/** The worst result comes first. */
function rankOf({ result, reason }: Row): number {
  return ['open', NOT_SENT.reason, 'unknown', 'shut'].indexOf(reason === NOT_SENT.reason ? reason : result);
}
