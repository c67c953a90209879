// Loads the app's file, and finds the apps and routers to report on.

import { realpathSync } from 'node:fs';
import { Server as NetServer } from 'node:net';
import { Inspector, routerCreatedChannel } from '../inspector.js';
import type { Job } from './arguments.js';
import type { HostReader } from './host-reader.js';
import { servers } from './isolate.js';
import { describeExports, loadFile } from './load.js';
import { RouterTreeReader } from './router-tree.js';
import {
  hostRouteProblems,
  otherRouterProblems,
  type UnseenProblem,
  unmountedRouteProblems,
  unmountedRouterProblem,
} from './unseen.js';
import { waitForStartup } from './waiting.js';
import { watchHosts } from './watch-hosts.js';

export interface LoadedApp {
  /** An inspector for each Express or Koa app that was found, then one for each standalone truecast router. */
  readonly routers: readonly Inspector[];
  /** How many items at the start of `routers` are whole apps. */
  readonly appCount: number;
  readonly exports: ReadonlyMap<string, unknown>;
  readonly unseen: readonly UnseenProblem[];
}

/**
 * The app counts as started once it has added no route for this long. `unsure` applies when a server is listening but
 * its request listener is not an app: it may wrap the app, or be another server that started first.
 */
const QUIET_SECONDS = { started: 1, unsure: 5 };

export async function findApp(job: Job): Promise<LoadedApp> {
  const { file, exportName, factoryName, isMain, seconds } = job;
  const inspectors: Inspector[] = [];
  routerCreatedChannel.subscribe((inspector) => inspectors.push(inspector as Inspector));
  const readers = await watchHosts(realpathSync(file));
  const { exports, chosen } = await loadFile(job);

  const routerOf = (value: unknown): Inspector | undefined => inspectors.find((one) => one.isServedBy(value));
  const isApp = (value: unknown): boolean => readers.some((reader) => reader.appOf(value));
  const rootRouters = (): Inspector[] => inspectors.filter(({ isMounted }) => !isMounted);
  const only = routerOf(chosen);
  if (only || (exportName === undefined && !isApp(chosen) && [...exports.values()].some(routerOf))) {
    const hostRoutes = exportName === undefined ? readers.flatMap((reader) => reader.declared()) : [];
    return { routers: only ? [only] : rootRouters(), appCount: 0, exports, unseen: hostRouteProblems(hostRoutes) };
  }
  const hasExportOrCall = exportName !== undefined || factoryName !== undefined;
  if (exportName !== undefined && !readers.some((reader) => reader.appOf(chosen) ?? reader.describe(chosen)))
    throw new Error(`${file} exports no router ${exportName}. ${describeExports(exports)}`);
  if (!isMain && !hasExportOrCall) throw new Error(`${file} exports no router of truecast's`);

  const countDeclared = (): number =>
    inspectors.length + readers.reduce((sum, reader) => sum + reader.declared().length, 0);
  const quietSeconds = (): number => {
    if (hasExportOrCall || requestListeners().some(isApp)) return QUIET_SECONDS.started;
    return requestListeners().length > 0 && countDeclared() > 0 ? QUIET_SECONDS.unsure : Infinity;
  };
  if (!(await waitForStartup(quietSeconds, countDeclared, seconds))) {
    throw new Error(
      `After ${seconds} seconds the time ran out, and the app was neither listening nor done, so it may not have all its routes yet. ` +
        '--timeout gives it longer. If what it exports is whole, name that with --export',
    );
  }

  const possibleApps = exportName === undefined ? [...requestListeners(), chosen, ...exports.values()] : [chosen];
  const results = readers.map((reader) => readApps(reader, possibleApps, exportName === undefined));
  const apps = results.flatMap((result) => result.apps);
  const isInSomeApp = ({ node }: Inspector): boolean => results.some(({ seen }) => seen.has(node));
  const others = exportName === undefined ? rootRouters().filter((router) => !isInSomeApp(router)) : [];
  if (apps.length + others.length === 0) throw nothingFound(file, exports, readers);

  const unseen = [
    ...results.flatMap((result) => result.unseen),
    ...(apps.length > 0 ? others.map(unmountedRouterProblem) : []),
  ];
  return { routers: [...apps, ...others], appCount: apps.length, exports, unseen };
}

function requestListeners(): unknown[] {
  return servers.flatMap((server) => server.listeners('request'));
}

/**
 * Reads the apps that are listening or exported. If there are none, reads every app that was created, and failing that,
 * the exported routers.
 */
function readApps(
  reader: HostReader,
  possibleApps: readonly unknown[],
  isWholeApp: boolean,
): { apps: Inspector[]; seen: Set<object>; unseen: UnseenProblem[] } {
  // An export may be an `http.Server`, whose request listener is the app.
  const values = possibleApps.flatMap((one) => (one instanceof NetServer ? one.listeners('request') : [one]));
  const known = values.flatMap((value) => reader.appOf(value) ?? []);
  if (known.includes('unseen')) {
    throw new Error(
      "The app's Express or Koa cannot be seen into, as it is inside a bundle or was loaded before the command. " +
        'Name the source file, or a build that leaves the host in node_modules',
    );
  }
  const treeReader = new RouterTreeReader(reader);
  const candidates = [known, reader.apps, possibleApps].find(({ length }) => length > 0) ?? [];
  const inspectedRouters = candidates.map((value) => ({
    value,
    inspected: reader.describe(value) && treeReader.nodeFor(value),
  }));
  const apps = [...new Map(inspectedRouters.map(({ inspected, value }) => [inspected, value]))].flatMap(
    ([inspected, value]) =>
      inspected && inspected.parents.length === 0
        ? new Inspector(inspected, null, reader.describe(value)?.source ?? {})
        : [],
  );
  const unmounted = isWholeApp ? reader.declared().filter(({ route }) => !treeReader.seen.has(route)) : [];
  const unseen = [...unmountedRouteProblems(unmounted), ...otherRouterProblems(treeReader.others)];
  return { apps: apps.filter((app) => app.methods().routes().length > 0), seen: treeReader.seen, unseen };
}

function nothingFound(file: string, exports: LoadedApp['exports'], readers: readonly HostReader[]): Error {
  if (readers.some((reader) => reader.apps.length + reader.declared().length > 0)) {
    return new Error(
      `${file} makes an app with no route that can be seen. Its routes may be in a router of another kind, or behind a function that cannot be seen into`,
    );
  }
  const factory = [...exports].find(([, value]) => typeof value === 'function')?.[0];
  return new Error(
    `${file} makes and exports no router and no app. Export one, as in: export default router` +
      (factory ? `\nIf a function makes it, add --call ${factory}` : '') +
      '\nAn Express app needs @truecast/express to be installed, and a Koa app @truecast/koa. Neither can see into a bundle',
  );
}
