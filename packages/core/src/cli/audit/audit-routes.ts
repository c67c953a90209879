// Holds back the app's handlers, and sends the requests for every route.

import type { IncomingMessage, RequestListener } from 'node:http';
import { Inspector } from '../../inspector.js';
import type { Callable } from '../../router/table/step.js';
import type { Job } from '../arguments.js';
import type { LoadedApp } from '../find-app.js';
import { labelSteps, renameMiddleware } from '../names/labels.js';
import { sendAll } from './client.js';
import { interceptRuns } from './intercept-runs.js';
import { listenerFor } from './listener.js';
import { mentionedPaths } from './mentioned-paths.js';
import { recordingInterceptor, type Trace } from './recorder.js';
import { planOtherPaths } from './requests.js';
import { type Judged, type Row, rowsOf, type TargetedRequest, unmountedRows, worstOfEach } from './rows.js';
import { listTargets, type Target } from './targets.js';
import { judge } from './verdict.js';

export async function auditRoutes(app: LoadedApp, job: Job): Promise<Row[]> {
  const { readers, inspectors } = app.watched;
  if (inspectors.some((inspector) => !(inspector instanceof Inspector)))
    throw new Error(
      "The app uses another copy of truecast, so this command cannot keep its handlers from running. Run that copy's command",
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
  const middlewareRoutes = parts.flatMap((part) => part.middlewareRoutes);
  const interceptor = recordingInterceptor(traces, {
    middlewareRoutes,
    answeringUses: parts.flatMap((part) => part.answeringUses),
  });
  interceptRuns(interceptor, readers);
  for (const reader of readers) reader.intercept(interceptor);

  const rows: Row[][] = [];
  for (const { targets, listener } of parts) {
    const ask = (requests: readonly TargetedRequest[]): Promise<Judged[]> =>
      listener ? sendAndJudge(requests, listener, job, traces, functions) : Promise.resolve([]);
    const results = await withExtras(await ask(targets.flatMap((target) => requestsOf(target, false))), ask, app);
    rows.push(rowsOf(targets, results, new Set(middlewareRoutes.map(({ route }) => route))));
  }
  return worstOfEach([...rows.flat(), ...unmountedRows(app)]);
}

function requestsOf(target: Target, isExtra: boolean): TargetedRequest[] {
  return target.requests.flatMap((request) => (request.isExtra === isExtra ? { ...request, target } : []));
}

/** Looks for another way into each route that has been found shut, and adds the requests that get in. */
async function withExtras(
  results: readonly Judged[],
  ask: (requests: readonly TargetedRequest[]) => Promise<Judged[]>,
  { watched }: LoadedApp,
): Promise<Judged[]> {
  const shut = new Set(results.flatMap(({ target, verdict }) => (verdict?.result === 'shut' ? target : [])));
  const paths = shut.size > 0 ? mentionedPaths(watched) : [];
  const extras = [...shut].flatMap((target) => [
    ...requestsOf(target, true),
    ...planOtherPaths(target.mounted, target.requests, paths).map((request) => ({ ...request, target })),
  ]);
  const found = extras.length > 0 ? await ask(extras) : [];
  return [...results, ...found.filter(({ verdict }) => verdict?.result === 'open')];
}

async function sendAndJudge(
  requests: readonly TargetedRequest[],
  listener: RequestListener,
  { headers }: Job,
  traces: WeakMap<IncomingMessage, Trace>,
  functions: ReadonlySet<Callable>,
): Promise<Judged[]> {
  const sent = requests.map((request) => {
    const trace: Trace = { target: request.target.mounted, calls: [] };
    return { ...request, trace, onArrival: (arrived: IncomingMessage) => traces.set(arrived, trace) };
  });
  const answers = await sendAll(listener, sent, headers);
  return sent.map((request, at) => ({ ...request, verdict: judge(request, request.trace, answers[at], functions) }));
}
