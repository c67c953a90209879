// Holds back the app's handlers, and sends the requests for every route.

import type { IncomingMessage, RequestListener } from 'node:http';
import type { Job } from '../arguments.js';
import type { LoadedApp } from '../find-app.js';
import { labelSteps, renameMiddleware } from '../names/labels.js';
import { ask } from '../questions.js';
import { type Attempt, shouldSendAgain, steppedOver } from './attempts.js';
import { sendAll } from './client.js';
import { interceptRuns } from './intercept-runs.js';
import { listenerFor } from './listener.js';
import { mentionedPaths } from './mentioned-paths.js';
import { recordingInterceptor, type Trace } from './recorder.js';
import { type PlannedRequest, planOtherPaths } from './requests.js';
import { type Row, rowsOf, unmountedRows } from './rows.js';
import { listTargets, type Target } from './targets.js';
import { type Judging, judge, NOT_SENT, OPEN } from './verdict.js';

export async function auditRoutes(app: LoadedApp, job: Job): Promise<Row[]> {
  const { readers } = app.watched;
  const labelled = labelSteps(app);
  renameMiddleware(app, labelled);
  const functions = new Set(labelled.map(({ step }) => step.original));
  const middleware = labelled.flatMap(({ step, isHandler }) => (isHandler ? [] : step));
  const parts = app.routers.map((router) => ({
    ...listTargets(router.root, readers, middleware, new Map(job.params)),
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

  const judging = { functions, logins: job.logins };
  const send = (attempts: readonly Attempt[]): Promise<void> => sendAndJudge(attempts, job, traces, judging);
  const planned = parts.flatMap(({ targets, listener }) =>
    targets.flatMap((target) => (listener ? attemptsAt(target, target.requests, listener) : [])),
  );
  await send(planned.filter((attempt) => !attempt.isExtra && isSafe(attempt)));

  const writes = notYetOpen(planned).filter((attempt) => !isSafe(attempt));
  const mayWrite = writes.length > 0 && ask({ writes: new Set(writes.map(({ target }) => target)).size });
  if (mayWrite) await send(writes.filter(({ isExtra }) => !isExtra));
  else for (const { verdicts } of writes) verdicts.push(NOT_SENT);

  const all = [...planned, ...atMentionedPaths(notYetOpen(planned), app)];
  let due = notYetOpen(all).filter((attempt) => attempt.isExtra && (mayWrite || isSafe(attempt)));
  do {
    await send(due);
    due = notYetOpen(all).filter(shouldSendAgain);
  } while (due.length > 0);

  const targets = parts.flatMap((part) => part.targets);
  return [...rowsOf(targets, all, new Set(middlewareRoutes.map(({ route }) => route))), ...unmountedRows(app)];
}

function attemptsAt(target: Target, requests: readonly PlannedRequest[], listener: RequestListener): Attempt[] {
  return requests.map((request) => ({ ...request, target, listener, verdicts: [] }));
}

function isSafe({ method }: Attempt): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS';
}

function notYetOpen(attempts: readonly Attempt[]): Attempt[] {
  const open = new Set(attempts.flatMap(({ target, verdicts }) => (verdicts[0] === OPEN ? target : [])));
  return attempts.filter(({ target }) => !open.has(target));
}

function atMentionedPaths(attempts: readonly Attempt[], { watched }: LoadedApp): Attempt[] {
  const paths = attempts.length > 0 ? mentionedPaths(watched) : [];
  return [...new Map(attempts.map(({ target, listener }) => [target, listener]))].flatMap(([target, listener]) =>
    attemptsAt(target, planOtherPaths(target.mounted, target.requests, paths), listener),
  );
}

async function sendAndJudge(
  attempts: readonly Attempt[],
  { headers }: Job,
  traces: WeakMap<IncomingMessage, Trace>,
  judging: Judging,
): Promise<void> {
  const sent = attempts.map((attempt) => {
    const trace: Trace = { target: attempt.target.mounted, steppedOver: steppedOver(attempt.verdicts), calls: [] };
    const listener: RequestListener = (request, response) => {
      traces.set(request, trace);
      attempt.listener(request, response);
    };
    return { attempt, trace, outgoing: { ...attempt, headers: [...headers, ...attempt.headers], listener } };
  });
  const answers = await sendAll(sent.map(({ outgoing }) => outgoing));
  for (const [at, { attempt, trace }] of sent.entries())
    attempt.verdicts.push(judge(attempt, trace, answers[at], judging));
}
