// The command `audit`: prints what a stranger can reach, and compares that with the file of public routes.

import { existsSync } from 'node:fs';
import type { Job } from '../arguments.js';
import type { LoadedApp } from '../find-app.js';
import { hideHeaderValues } from '../header-values.js';
import { onAppFailure } from '../isolate.js';
import { loadModules } from '../load.js';
import { count, forTerminal, type Report, relativeSource, toJson } from '../report.js';
import { type CommandResult, EXIT_FAILURE, EXIT_WARNING } from '../result.js';
import { unseenNotes } from '../unseen.js';
import { auditRoutes } from './audit-routes.js';
import { newPublicRoutes, type PublicRoutes, readPublicRoutes, routeKey, writePublicRoutes } from './public-routes.js';
import type { Row } from './rows.js';
import { NOT_SENT, SAME_PATH } from './verdict.js';

const MAX_FAILURES = 3;
/** Headers that say how a request has arrived. Any other may be a user's credentials. */
const NOT_CREDENTIALS = /^(?:host|forwarded|x-forwarded-.*)$/i;

export async function audit(app: LoadedApp, job: Job, report: Report): Promise<CommandResult> {
  const { checkFile, updateFile, json, headers } = job;
  await loadModules(app.routers);
  // Middleware that crashes the process leaves its own request unanswered, and the others go on.
  const failures = new Set<string>();
  onAppFailure(({ message }) => failures.add(hideHeaderValues(message, headers)));
  const rows = await auditRoutes(app, job);
  if (rows.length === 0) throw new Error(`${job.file} makes an app with no route that can be seen`);

  const notes = [...[...failures].slice(0, MAX_FAILURES), ...adviceOn(rows), ...unseenNotes(app)];
  const exposed = rows.filter(({ result }) => result !== 'shut');
  const print = (shown: readonly Row[], remarks: readonly string[], status: number): CommandResult => {
    if (json) return { text: toJson(rows.map(jsonOf)), notes: [...notes, ...remarks], status };
    const parts = [shown.length > 0 && tableOf(shown, job, report), summaryOf(rows), remarks.join('\n')];
    return { text: parts.filter(Boolean).join('\n\n'), notes, status };
  };
  const read = (file: string): PublicRoutes => readPublicRoutes(file, rows.map(routeKey));
  const hasCredentials = headers.some(([name]) => !NOT_CREDENTIALS.test(name));

  const isPartial = app.failure !== undefined || rows.some(({ reason }) => reason === NOT_SENT.reason);
  if (isPartial && updateFile !== undefined) return print(rows, [`${updateFile} is not written.`], EXIT_FAILURE);
  if (isPartial && checkFile !== undefined) return print(rows, [`${checkFile} is not checked.`], EXIT_FAILURE);
  if (updateFile !== undefined) {
    const keys = new Set(exposed.map(routeKey));
    const who = hasCredentials ? 'this user' : 'anyone';
    writePublicRoutes(updateFile, existsSync(updateFile) ? read(updateFile) : newPublicRoutes(who), keys);
    const remark =
      `${updateFile} is written, with ${count(keys.size, 'route')}. Check that ${who} should reach each of them. ` +
      'A listed route passes --check even if it was unknown and is now open.';
    return print(rows, [remark], 0);
  }
  if (checkFile === undefined) return print(rows, [], exposed.length > 0 ? EXIT_WARNING : 0);

  const stored = read(checkFile);
  const listed = new Set(stored.lines.map(({ key }) => key));
  const unlisted = exposed.filter((row) => !listed.has(routeKey(row)));
  const stale = staleLines(stored, rows);
  // An expired token shuts every route, which would otherwise pass the check.
  const isLockedOut = hasCredentials && stale.some(({ isShut }) => isShut);
  const toAccept = `To accept the change, run with --update ${checkFile} instead of --check.`;
  const problems = [
    unlisted.length > 0 &&
      `${checkFile} lacks ${count(unlisted.length, 'open or unknown route')}, which may need auth. ${toAccept}`,
    isLockedOut && `A listed route is now shut to this user, so the credentials may have expired. ${toAccept}`,
  ].filter((problem) => problem !== false);
  const verdict = problems.length > 0 ? problems : [`${checkFile} lists every route that is open or unknown.`];
  return print(
    unlisted,
    [...stale.map((line) => describeStaleLine(checkFile, line)), ...verdict],
    problems.length > 0 ? EXIT_WARNING : 0,
  );
}

function tableOf(rows: readonly Row[], { headers }: Job, report: Report): string {
  const cells = rows.map(({ method, pattern, result, reason, stoppedBy, source }) => [
    method,
    pattern,
    result === 'unknown' ? `unknown (${reason})` : reason.replace(/(?<= to ).*/, (to) => hideHeaderValues(to, headers)),
    stoppedBy ?? '-',
    relativeSource(source),
  ]);
  return report.listing(
    ['METHOD', 'PATTERN', headers.length > 0 ? 'THIS USER' : 'A STRANGER', 'STOPPED BY', 'SOURCE'],
    cells,
  );
}

function jsonOf({ method, pattern, result, status, stoppedBy, source }: Row): object {
  return { method, pattern, result, status, stoppedBy, source };
}

function summaryOf(rows: readonly Row[]): string {
  const counts = ['open', 'shut', 'unknown'].map(
    (one) => `${rows.filter(({ result }) => result === one).length} ${one}`,
  );
  return `${count(rows.length, 'route')}: ${counts.join(', ')}`;
}

interface StaleLine {
  readonly number: number;
  readonly key: string;
  /** False if the app no longer has the route. */
  readonly isShut: boolean;
}

/** Lists the lines that name no open or unknown route. */
function staleLines({ lines }: PublicRoutes, rows: readonly Row[]): StaleLine[] {
  const all = new Set(rows.map(routeKey));
  const exposed = new Set(rows.filter(({ result }) => result !== 'shut').map(routeKey));
  return lines.flatMap(({ number, key }) =>
    key === undefined || exposed.has(key) ? [] : { number, key, isShut: all.has(key) },
  );
}

function describeStaleLine(file: string, { number, key, isShut }: StaleLine): string {
  return forTerminal(
    `Line ${number} of ${file} no longer applies: ${key} ${isShut ? 'is shut' : 'is not a route of the app'}.`,
  );
}

/** Says how to get an answer where one piece of middleware has hidden it for many routes. */
function adviceOn(rows: readonly Row[]): string[] {
  const limited = rows.filter(({ status }) => status === 429).length;
  const redirected = rows.filter(({ reason }) => reason.endsWith(SAME_PATH)).length;
  return [
    limited > 0 &&
      `A rate limiter responded for ${count(limited, 'route')}. Raise its limit for the audit, for example with an environment variable.`,
    redirected > 1 &&
      `${count(redirected, 'route')} redirect ${SAME_PATH}. If that is to HTTPS, try --header 'X-Forwarded-Proto: https'.`,
  ].filter((note) => note !== false);
}
