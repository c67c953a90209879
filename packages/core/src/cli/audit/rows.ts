// Sends the requests for every route of an app, and makes one row of each route's verdicts.

import type { IncomingMessage, RequestListener } from 'node:http';
import { Inspector } from '../../inspector.js';
import { methodsLabel } from '../../router/table/labels.js';
import { formatSource } from '../../router/table/source.js';
import type { Callable } from '../../router/table/step.js';
import type { Job } from '../arguments.js';
import type { LoadedApp } from '../find-app.js';
import { labelOfFunction, labelSteps, renameMiddleware } from '../names/labels.js';
import { forTerminal } from '../report.js';
import { sendAll } from './client.js';
import { interceptRuns } from './intercept-runs.js';
import { listenerFor } from './listener.js';
import { recordingInterceptor, type Trace } from './recorder.js';
import type { PlannedRequest } from './requests.js';
import { listTargets, type Target } from './targets.js';
import { judge, NO_PATH, type Verdict } from './verdict.js';

export interface Row extends Omit<Verdict, 'stoppedBy'> {
  readonly method: string;
  readonly pattern: string;
  readonly stoppedBy: string | null;
  readonly source: string;
}

/** The worst result comes first. */
const RESULTS = ['open', 'unknown', 'shut'];

export async function auditRoutes(app: LoadedApp, job: Job): Promise<Row[]> {
  const { readers, inspectors } = app.watched;
  if (inspectors.some((inspector) => !(inspector instanceof Inspector)))
    throw new Error(
      "The app uses another copy of truecast, whose handlers this command could not hold back. Run that copy's command",
    );
  const labelled = labelSteps(app);
  renameMiddleware(app, labelled);
  const functions = new Set(labelled.map(({ step }) => step.original));
  const middleware = new Set(labelled.flatMap(({ step, isHandler }) => (isHandler ? [] : step.original)));
  const parts = app.routers.map((router) => ({
    ...listTargets(router.root, readers, middleware),
    listener: listenerFor(router, app, job.file),
  }));

  const traces = new WeakMap<IncomingMessage, Trace>();
  const interceptor = recordingInterceptor(
    traces,
    parts.flatMap(({ middlewareRoutes }) => middlewareRoutes),
  );
  interceptRuns(interceptor, readers);
  for (const reader of readers) reader.intercept(interceptor);

  const rows: Row[][] = [];
  for (const { targets, listener } of parts)
    rows.push(
      listener
        ? await auditTargets(targets, listener, job, traces, functions)
        : targets.map((target) => rowOf(target, NO_PATH)),
    );
  return worstOfEach([...rows.flat(), ...unmountedRows(app)]);
}

async function auditTargets(
  targets: readonly Target[],
  listener: RequestListener,
  { headers }: Job,
  traces: WeakMap<IncomingMessage, Trace>,
  functions: ReadonlySet<Callable>,
): Promise<Row[]> {
  const sent = targets.flatMap((target) =>
    target.requests.map((request) => {
      const trace: Trace = { target: target.mounted, calls: [] };
      return { ...request, target, trace, onArrival: (arrived: IncomingMessage) => traces.set(arrived, trace) };
    }),
  );
  const answers = await sendAll(listener, sent, headers);

  const rows = new Map(
    targets.map((target) => [target, target.requests.some(({ isExtra }) => !isExtra) ? [] : [rowOf(target, NO_PATH)]]),
  );
  for (const [at, request] of sent.entries()) {
    const verdict = judge(request, request.trace, answers[at], functions);
    if (verdict && (verdict.result === 'open' || !request.isExtra))
      rows.get(request.target)?.push(rowOf(request.target, verdict, request));
  }
  return [...rows.values()].flat();
}

function rowOf(
  { method, pattern, mounted }: Target,
  { stoppedBy, ...verdict }: Verdict,
  request?: PlannedRequest,
): Row {
  const placed = request?.steps.find(({ step }) => step.original === stoppedBy?.original);
  const name = stoppedBy && labelOfFunction(stoppedBy.original, placed?.step.name ?? stoppedBy.name);
  const place = placed ? forTerminal(` (${formatSource(placed.source)})`) : '';
  return {
    method,
    pattern,
    ...verdict,
    stoppedBy: name ? name + place : null,
    source: formatSource(mounted.route.source),
  };
}

/** The app's own routes in a router that is never mounted, or that is called by a function which cannot be seen into. */
function unmountedRows({ unmounted }: LoadedApp): Row[] {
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
function worstOfEach(rows: readonly Row[]): Row[] {
  const worst = new Map<string, Row>();
  for (const row of rows) {
    const key = `${row.method} ${row.pattern} ${row.source}`;
    const known = worst.get(key);
    if (!known || RESULTS.indexOf(row.result) < RESULTS.indexOf(known.result)) worst.set(key, row);
  }
  return [...worst.values()];
}
