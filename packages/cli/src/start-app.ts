// Loads the app's file, and waits until the app has started or will not.

import { readFileSync, realpathSync } from 'node:fs';
import { Server } from 'node:net';
import { isFile } from '@truecast/core/internal';
import type { Job } from './arguments.js';
import { bytesReceived, missingConnection } from './connections.js';
import { onAppFailure, requestListeners } from './isolate.js';
import { type LoadedFile, loadFile } from './load.js';
import { loadedFiles } from './scripts.js';
import { whenIdle, whenTimeIsUp, whenUnchanged } from './waiting.js';
import type { Watched } from './watch-hosts.js';

export interface StartedApp extends LoadedFile {
  /** Why the app did not finish starting. It may still have declared some of its routes. */
  readonly failure: Error | undefined;
}

/**
 * The app counts as `started` once it is listening, and has added no route for this long. `unsure` applies when the
 * server's request listener is not an app: it may wrap the app, or be another server that started first. An app that is
 * not listening has `stalled` once it has done nothing for this long.
 */
const QUIET_SECONDS = { started: 1, unsure: 5, stalled: 5 };

const NOT_LOADED: LoadedFile = { exports: new Map(), chosen: undefined };

/** `isRouterAlone` says whether the report will be of an exported router, which need not listen. */
export async function startApp(
  job: Job,
  watched: Watched,
  isRouterAlone: (loaded: LoadedFile) => boolean,
): Promise<StartedApp> {
  const { isMain, seconds, hasTimeout } = job;
  let loaded = NOT_LOADED;
  const countDeclared = (): number =>
    watched.inspectors.length + watched.readers.reduce((sum, reader) => sum + reader.declared().length, 0);
  const whenQuiet = (isReady: () => boolean, quietSeconds: number): Promise<undefined> =>
    whenUnchanged(() => (isReady() ? countDeclared() : undefined), quietSeconds).then(() => undefined);
  const isWrapped = (): boolean => requestListeners().length > 0 && countDeclared() > 0;

  const whenStarted = async (): Promise<Error | undefined> => {
    loaded = await loadFile(job);
    const needsNoServer = !isMain || isRouterAlone(loaded);
    if (!isMain && isRouterAlone(loaded)) return undefined;
    return Promise.race([
      whenQuiet(() => needsNoServer || requestListeners().some((one) => watched.appOf(one)), QUIET_SECONDS.started),
      whenQuiet(isWrapped, QUIET_SECONDS.unsure),
      whenIdle().then(() =>
        needsNoServer || !hasFailedToListen(job, watched, loaded) ? undefined : notListening('ended'),
      ),
    ]);
  };

  const activity = (): string | undefined =>
    !isMain || hasTimeout || (loaded !== NOT_LOADED && isWrapped())
      ? undefined
      : [countDeclared(), Object.keys(require.cache).length, bytesReceived()].join();
  // `audit` needs no server of the app's, so a module that only exports the app is whole once it is quiet.
  const isWholeForAudit = (): boolean =>
    job.command === 'audit' && exportsApp(watched, loaded) && !callsListen(watched);

  const failure = await Promise.race([
    new Promise<Error>(onAppFailure),
    whenStarted().catch((error: Error) => error),
    whenUnchanged(activity, QUIET_SECONDS.stalled).then(() =>
      isWholeForAudit() ? undefined : notListening(`did nothing for ${QUIET_SECONDS.stalled} seconds`, LONGER),
    ),
    whenTimeIsUp(seconds).then(() =>
      isWholeForAudit()
        ? undefined
        : new Error(`After ${seconds} seconds the time ran out, and the app was neither listening nor done.${LONGER}`),
    ),
  ]);
  return { ...loaded, failure: failure ?? failingExitCode() };
}

const LONGER = ' To wait longer, use --timeout';

function notListening(what: string, advice = ''): Error {
  return new Error(`The app ${what} without listening. ${missingConnection() ?? 'Its database may be down.'}${advice}`);
}

function failingExitCode(): Error | undefined {
  const { exitCode } = process;
  return Number(exitCode ?? 0) === 0 ? undefined : new Error(`The app set process.exitCode to ${exitCode}`);
}

/**
 * For an app that has nothing left to run: whether it was meant to listen, and has not. A file that exports the app may
 * listen only outside tests, so there it takes a sign that the app was waiting for something.
 */
function hasFailedToListen({ file }: Job, watched: Watched, loaded: LoadedFile): boolean {
  if (requestListeners().length > 0) return false;
  const wasWaiting = missingConnection() !== undefined || /\.then\([\s\S]*\.listen\(/.test(codeOf(realpathSync(file)));
  return (wasWaiting || !exportsApp(watched, loaded)) && callsListen(watched);
}

function exportsApp(watched: Watched, { exports }: LoadedFile): boolean {
  return [...exports.values()].some((value) => value instanceof Server || watched.appOf(value));
}

function callsListen({ isAppFile }: Watched): boolean {
  return loadedFiles().some((file) => isAppFile(file) && isFile(file) && codeOf(file).includes('.listen('));
}

/** A file's text without its comment lines. */
function codeOf(file: string): string {
  return readFileSync(file, 'utf8').replace(/^\s*(?:\/\/|\/?\*).*/gm, '');
}
