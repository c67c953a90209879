// Starts the app, and finds the apps and routers to report on.

import { realpathSync } from 'node:fs';
import { Server as NetServer } from 'node:net';
import { Inspector } from '@truecast/core/internal';
import type { Job } from './arguments.js';
import { findExportedApp } from './exporting-module.js';
import type { DeclaredRoute, HostReader } from './host-reader.js';
import { requestListeners } from './isolate.js';
import { describeExports, isRouteWarning, type LoadedFile } from './load.js';
import { RouterTreeReader } from './router-tree.js';
import { type StartedApp, startApp } from './start-app.js';
import {
  hostRouteProblems,
  otherRouterProblems,
  type UnseenProblem,
  unmountedRouteProblems,
  unmountedRouterProblem,
} from './unseen.js';
import { type Watched, watchHosts } from './watch-hosts.js';

/** What the report is of. */
interface Found {
  /** An inspector for each Express or Koa app that was found, then one for each standalone truecast router. */
  readonly routers: readonly Inspector[];
  /** For each of `routers` that is a whole app: the app, and the reader for its host. */
  readonly apps: ReadonlyMap<Inspector, { readonly value: object; readonly reader: HostReader }>;
  /** The routes of the host's routers that are in none of `routers`. */
  readonly unmounted: readonly DeclaredRoute[];
  readonly unseen: readonly UnseenProblem[];
}

export interface LoadedApp extends Found {
  readonly watched: Watched;
  readonly exports: ReadonlyMap<string, unknown>;
  /** Set if the app did not finish starting, so that it may have more routes than were found. */
  readonly failure: string | undefined;
}

export async function findApp(job: Job): Promise<LoadedApp> {
  const { file, exportName, factoryName, isMain } = job;
  const watched = await watchHosts(realpathSync(file), job.installed);
  const started = await startApp(job, watched, (loaded) => isRouterAlone(job, watched, loaded));
  const { exports, chosen, failure } = started;
  const stranger = watched.inspectors.find((one): boolean => !(one instanceof Inspector));
  if (stranger)
    throw new Error(
      `The router of ${stranger.source} is from a second copy of truecast, or one of another version, which this command cannot inspect`,
    );
  if (failure && (!isMain || isRouteWarning(failure))) throw failure;

  const isAlone = isRouterAlone(job, watched, started);
  const isReadable = watched.readers.some((reader) => reader.appOf(chosen) ?? reader.describe(chosen));
  if (!isAlone && exportName !== undefined && !isReadable)
    throw new Error(`${file} exports no router ${exportName}. ${describeExports(exports)}`);
  if (!isAlone && !isMain && (exportName ?? factoryName) === undefined)
    throw new Error(`${file} exports no truecast router`);

  const found = isAlone ? exportedRouters(job, watched, chosen) : wholeApps(job, watched, started);
  if (!failure && found.routers.length === 0) throw nothingFound(file, exports, watched.readers);
  const message = failure && (await describeFailure(job, watched, failure));
  if (message && found.routers.every((router) => router.methods().routes().length === 0)) throw new Error(message);
  return { ...found, watched, exports, failure: message };
}

/** Whether the report is of a truecast router that the file exports. `audit` takes the app around it, if there is one. */
function isRouterAlone({ command, exportName, factoryName }: Job, watched: Watched, loaded: LoadedFile): boolean {
  const { exports, chosen } = loaded;
  const isNamed = (exportName ?? factoryName) !== undefined;
  if (command === 'audit' && !isNamed && watched.readers.some(({ apps }) => apps.length > 0)) return false;
  if (watched.routerOf(chosen)) return true;
  return exportName === undefined && !watched.appOf(chosen) && [...exports.values()].some(watched.routerOf);
}

function exportedRouters({ exportName }: Job, watched: Watched, chosen: unknown): Found {
  const only = watched.routerOf(chosen);
  const hostRoutes = exportName === undefined ? watched.readers.flatMap((reader) => reader.declared()) : [];
  const routers = only ? [only] : rootRouters(watched);
  return { routers, apps: new Map(), unmounted: hostRoutes, unseen: hostRouteProblems(hostRoutes) };
}

function rootRouters({ inspectors }: Watched): Inspector[] {
  return inspectors.filter(({ isMounted }) => !isMounted);
}

function wholeApps({ command, exportName }: Job, watched: Watched, { exports, chosen }: StartedApp): Found {
  const isWholeApp = exportName === undefined;
  const possibleApps = isWholeApp ? [...requestListeners(), chosen, ...exports.values()] : [chosen];
  const results = watched.readers.map((reader) => readApps(reader, possibleApps, isWholeApp));
  // An app with no route may still serve something by `use`, which only `audit` reports.
  const isOfInterest = ([app]: [Inspector, unknown]): boolean =>
    command === 'audit' || app.methods().routes().length > 0;
  const apps = new Map(results.flatMap((result) => [...result.apps].filter(isOfInterest)));
  const isInSomeApp = ({ node }: Inspector): boolean => results.some(({ seen }) => seen.has(node));
  const others = isWholeApp ? rootRouters(watched).filter((router) => !isInSomeApp(router)) : [];
  return {
    routers: [...apps.keys(), ...others],
    apps,
    unmounted: results.flatMap((result) => result.unmounted),
    unseen: [
      ...results.flatMap((result) => result.unseen),
      ...(apps.size > 0 ? others.map(unmountedRouterProblem) : []),
    ],
  };
}

/**
 * Reads the apps that are listening or exported. If there are none, reads every app that was created, and failing that,
 * the exported routers.
 */
function readApps(
  reader: HostReader,
  possibleApps: readonly unknown[],
  isWholeApp: boolean,
): Omit<Found, 'routers'> & { seen: Set<object> } {
  // An export may be an `http.Server`, whose request listener is the app.
  const values = possibleApps.flatMap((one) => (one instanceof NetServer ? one.listeners('request') : [one]));
  const known = values.flatMap((value) => reader.appOf(value) ?? []);
  if (known.includes('unseen')) {
    throw new Error(
      "The app's Express or Koa cannot be inspected, because it is inside a bundle or was loaded before the command. " +
        'Name the source file, or a build that leaves Express or Koa in node_modules',
    );
  }
  const treeReader = new RouterTreeReader(reader);
  // A reader also describes an array of middleware, but that is no app.
  const routers = possibleApps.filter((value) => !Array.isArray(value));
  const candidates = [known, reader.apps, routers].find(({ length }) => length > 0) ?? [];
  const valuesByNode = new Map(candidates.map((value) => [reader.describe(value) && treeReader.nodeFor(value), value]));
  const apps = [...valuesByNode].flatMap(([node, value]) => {
    const app = node?.parents.length === 0 && new Inspector(node, null, reader.describe(value)?.source ?? {});
    return app ? [[app, { value: value as object, reader }] as const] : [];
  });
  const unmounted = isWholeApp ? reader.declared().filter(({ route }) => !treeReader.seen.has(route)) : [];
  const unseen = [...unmountedRouteProblems(unmounted), ...otherRouterProblems(treeReader.others)];
  return { apps: new Map(apps), seen: treeReader.seen, unmounted, unseen };
}

async function describeFailure({ command }: Job, watched: Watched, { message }: Error): Promise<string> {
  const exported = await findExportedApp(watched);
  const cure = `If the exported app has all its routes, inspect it without starting it: truecast ${command} ${exported}`;
  return exported ? `${message}\n${cure}` : message;
}

function nothingFound(file: string, exports: LoadedApp['exports'], readers: readonly HostReader[]): Error {
  if (readers.some((reader) => reader.apps.length + reader.declared().length > 0)) {
    return new Error(
      `${file} makes an app with no route that can be seen. Its routes may be in a router of another kind, or in a router that is called from a function instead of mounted`,
    );
  }
  const factory = [...exports].find(([, value]) => typeof value === 'function')?.[0];
  return new Error(
    `${file} makes and exports no router and no app. Export one, as in: export default router` +
      (factory ? `\nIf a function makes it, add --call ${factory}` : '') +
      '\nAn app whose Express or Koa is inside a bundle cannot be inspected',
  );
}
