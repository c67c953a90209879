// The command `audit`: prints what a stranger can reach, and compares that with the file of public routes.

import { existsSync } from 'node:fs';
import type { Job } from '../arguments.js';
import type { LoadedApp } from '../find-app.js';
import { hideHeaderValues } from '../header-values.js';
import { onAppFailure } from '../isolate.js';
import { loadModules } from '../load.js';
import { count, forTerminal, type Report, relativeSource, toJson } from '../report.js';
import { type CommandResult, EXIT_FAILURE, EXIT_WARNING } from '../result.js';
import { checkRewritable } from '../text-files.js';
import { unseenNotes } from '../unseen.js';
import { auditRoutes } from './audit-routes.js';
import {
  compareWithRows,
  lineFor,
  newPublicRoutes,
  type PublicRoutes,
  readPublicRoutes,
  routeKey,
  writePublicRoutes,
} from './public-routes.js';
import type { Row } from './rows.js';
import { IN_HANDLER, NOT_SENT } from './verdict.js';

const MAX_FAILURES = 3;
/** Headers that say how a request has arrived. Any other may be a user's credentials. */
const NOT_CREDENTIALS = /^(?:host|forwarded|x-forwarded-.*)$/i;

/** What to print: the rows of the table, and the lines below it. */
interface Outcome {
  readonly shown: readonly Row[];
  readonly remarks: readonly string[];
  readonly status: number;
}

export async function audit(app: LoadedApp, job: Job, report: Report): Promise<CommandResult> {
  await loadModules(app.routers);
  // Middleware that crashes the process leaves its own request unanswered, and the others go on.
  const failures = new Set<string>();
  onAppFailure(({ message }) => failures.add(hideHeaderValues(message, job.headers)));
  const rows = await auditRoutes(app, job);
  if (rows.length === 0) throw new Error(`${job.file} makes an app with no route that can be seen`);

  const notes = [...[...failures].slice(0, MAX_FAILURES), ...adviceOn(rows, job), ...unseenNotes(app)];
  const { shown, remarks, status } = outcomeOf(rows, app, job);
  if (job.json) return { text: toJson(rows.map(jsonOf)), notes: [...notes, ...remarks], status };
  const parts = [shown.length > 0 && tableOf(shown, job, report), summaryOf(rows), remarks.map(forTerminal).join('\n')];
  return { text: parts.filter(Boolean).join('\n\n'), notes, status };
}

function outcomeOf(rows: readonly Row[], { failure }: LoadedApp, { checkFile, updateFile, headers }: Job): Outcome {
  const exposed = rows.filter(({ result }) => result !== 'shut');
  const file = checkFile ?? updateFile;
  if (file === undefined) return { shown: rows, remarks: [], status: exposed.length > 0 ? EXIT_WARNING : 0 };
  if (failure !== undefined || rows.some(({ reason }) => reason === NOT_SENT.reason)) {
    const remark = `${file} is not ${file === checkFile ? 'checked' : 'written'}, as not every route was tried.`;
    return { shown: rows, remarks: [remark], status: EXIT_FAILURE };
  }

  const hasCredentials = headers.some(([name]) => !NOT_CREDENTIALS.test(name));
  const read = (): PublicRoutes => readPublicRoutes(file, rows.map(routeKey));
  if (file === checkFile) return checkOutcome(file, read(), rows, hasCredentials);
  const who = hasCredentials ? 'this user' : 'anyone';
  const stored = existsSync(file) ? read() : undefined;
  if (stored) checkRewritable(file);
  writePublicRoutes(file, stored ?? newPublicRoutes(who), exposed);
  const remark = `${file} is written, with ${count(exposed.length, 'route')}. Check that ${who} should reach each of them, unless its note names the auth that stops it.`;
  return { shown: rows, remarks: [remark], status: 0 };
}

function checkOutcome(file: string, stored: PublicRoutes, rows: readonly Row[], hasCredentials: boolean): Outcome {
  const exposed = rows.filter(({ result }) => result !== 'shut');
  const { unlisted, stale } = compareWithRows(stored, exposed);
  if (unlisted.length + stale.length === 0)
    return { shown: [], remarks: [`${file} lists every route that is open or unknown.`], status: 0 };

  // Of several rows for one route, the unlisted one says most.
  const byKey = new Map<unknown, Row>([...rows, ...exposed, ...unlisted].map((row) => [routeKey(row), row]));
  const staleLines = stale.map(
    ({ number, key }) => `Line ${number} of ${file} no longer applies: ${key} ${stateOf(byKey.get(key))}.`,
  );
  const isLockedOut = hasCredentials && stale.some(({ key }) => byKey.get(key)?.result === 'shut');
  const remarks = [
    ...staleLines,
    isLockedOut && 'A listed route is now shut to this user, so the credentials may have expired.',
    unlisted.length > 0 && `${file} lacks ${count(unlisted.length, 'open or unknown route')}, which may need auth.`,
    `To accept the change, run with --update ${file} instead of --check.`,
  ];
  return { shown: unlisted, remarks: remarks.filter((remark) => remark !== false), status: EXIT_WARNING };
}

function stateOf(row: Row | undefined): string {
  if (!row) return 'is not a route of the app';
  if (row.result === 'shut') return 'is shut';
  return row.result === 'open' && row.note === '' ? 'is now open' : `is now listed as ${lineFor(row)}`;
}

function tableOf(rows: readonly Row[], { headers }: Job, report: Report): string {
  const cells = rows.map(({ method, pattern, result, reason, stoppedBy, source }) => {
    const text = reason.replace(/(?<= to ).*/, (to) => hideHeaderValues(to, headers));
    return [
      method,
      pattern,
      result === 'unknown' ? `unknown (${text})` : text,
      stoppedBy ?? '-',
      relativeSource(source),
    ];
  });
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

/** Says why routes are unknown, and how to get an answer. */
function adviceOn(rows: readonly Row[], { params }: Job): string[] {
  const about = (isOne: (row: Row) => boolean, advice: string): string[] => {
    const { length } = rows.filter(isOne);
    return length > 0 ? [advice.replace('ROUTES', count(length, 'route'))] : [];
  };
  const unused = params.filter(([name]) => !rows.some(({ pattern }) => pattern.includes(name)));
  return [
    ...about(
      ({ cause }) => cause === 'rate limit',
      'A rate limiter responded for ROUTES. Raise its limit for the audit, for example with an environment variable.',
    ),
    ...about(
      ({ cause }) => cause === 'same path',
      "The app redirects ROUTES to the same path. If that is to HTTPS, try --header 'X-Forwarded-Proto: https'.",
    ),
    ...about(
      ({ cause }) => cause === 'redirect',
      'The app redirects ROUTES to a page that does not look like one for signing in. If it is, name it with --login PATH.',
    ),
    ...about(
      ({ reason }) => reason === IN_HANDLER.reason,
      'NestJS runs its guards inside the handler, which the audit never calls. So for ROUTES it cannot tell if there is auth, and --check will not notice a guard that is removed.',
    ),
    ...unused.map(([name]) => `--param ${name} is not used, as no route has a capture of that name.`),
  ];
}
