// Holds back the app's handlers, and sends the requests for every route.

import type { IncomingMessage, RequestListener } from 'node:http';
import type { Callable } from '@truecast/core/internal';
import type { Job } from '../arguments.js';
import type { LoadedApp } from '../find-app.js';
import { labelSteps, renameMiddleware } from '../names/labels.js';
import { ask } from '../questions.js';
import { sendAll } from './client.js';
import { interceptRuns } from './intercept-runs.js';
import { listenerFor } from './listener.js';
import { mentionedPaths } from './mentioned-paths.js';
import { recordingInterceptor, type Trace } from './recorder.js';
import { planOtherPaths } from './requests.js';
import { type Judged, type Row, rowsOf, type TargetedRequest, unmountedRows, worstOfEach } from './rows.js';
import { listTargets } from './targets.js';
import { judge, NOT_SENT } from './verdict.js';

export async function auditRoutes(app: LoadedApp, job: Job): Promise<Row[]> {
  const { readers } = app.watched;
  const labelled = labelSteps(app);
  renameMiddleware(app, labelled);
  const functions = new Set(labelled.map(({ step }) => step.original));
  const middleware = labelled.flatMap(({ step, isHandler }) => (isHandler ? [] : step));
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

  const send = (requests: readonly TargetedRequest[]): Promise<Judged[]> =>
    sendAndJudge(requests, job, traces, functions);
  const targets = parts.flatMap((part) => part.targets);
  const planned = parts.flatMap(({ targets, listener }) =>
    targets.flatMap((target) => (listener ? target.requests.map((request) => ({ ...request, target, listener })) : [])),
  );
  const reads = await send(planned.filter((request) => !request.isExtra && isSafe(request)));
  const writes = notYetOpen(
    planned.filter((request) => !isSafe(request)),
    reads,
  );
  const mayWrite = writes.length > 0 && ask({ writes: new Set(writes.map(({ target }) => target)).size });
  const written = mayWrite
    ? await send(writes.filter(({ isExtra }) => !isExtra))
    : writes.map((request) => ({ ...request, verdict: NOT_SENT }));

  const results = [...reads, ...written];
  const extras = extrasFor(notYetOpen(planned, results), app).filter((request) => mayWrite || isSafe(request));
  const found = (await send(extras)).filter(({ verdict }) => verdict?.result === 'open');
  const rows = rowsOf(targets, [...results, ...found], new Set(middlewareRoutes.map(({ route }) => route)));
  return worstOfEach([...rows, ...unmountedRows(app)]);
}

function isSafe({ method }: TargetedRequest): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS';
}

function notYetOpen(requests: readonly TargetedRequest[], results: readonly Judged[]): TargetedRequest[] {
  const open = new Set(results.flatMap(({ target, verdict }) => (verdict?.result === 'open' ? target : [])));
  return requests.filter(({ target }) => !open.has(target));
}

/** The requests that look for another way into the targets of `planned`. */
function extrasFor(planned: readonly TargetedRequest[], { watched }: LoadedApp): TargetedRequest[] {
  const paths = planned.length > 0 ? mentionedPaths(watched) : [];
  const listeners = new Map(planned.map(({ target, listener }) => [target, listener]));
  const atOtherPaths = [...listeners].flatMap(([target, listener]) =>
    planOtherPaths(target.mounted, target.requests, paths).map((request) => ({ ...request, target, listener })),
  );
  return [...planned.filter(({ isExtra }) => isExtra), ...atOtherPaths];
}

async function sendAndJudge(
  requests: readonly TargetedRequest[],
  { headers }: Job,
  traces: WeakMap<IncomingMessage, Trace>,
  functions: ReadonlySet<Callable>,
): Promise<Judged[]> {
  const sent = requests.map((request) => {
    const trace: Trace = { target: request.target.mounted, calls: [] };
    const listener: RequestListener = (arrived, response) => {
      traces.set(arrived, trace);
      request.listener(arrived, response);
    };
    return { request, trace, outgoing: { ...request, headers, listener } };
  });
  const answers = await sendAll(sent.map(({ outgoing }) => outgoing));
  return sent.map(({ request, trace }, at) => ({ ...request, verdict: judge(request, trace, answers[at], functions) }));
}
