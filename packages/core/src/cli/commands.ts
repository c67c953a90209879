import { writeFileSync } from 'node:fs';
import type { RouteInfo } from '../api/inspection.js';
import type { Inspector } from '../inspector.js';
import { isFile } from '../router/declaring/modules.js';
import { UNPRINTABLE } from '../router/table/labels.js';
import type { Job } from './arguments.js';
import type { LoadedApp } from './find-app.js';
import { isRouteWarning, readJson } from './load.js';
import { differences, documentOf } from './openapi-document.js';
import { forTerminal, type Report } from './report.js';
import { type CommandResult, EXIT_WARNING } from './result.js';
import { withTimeout } from './waiting.js';

/** The time limit for loading the controller and model modules that routes refer to by name. */
const MODULE_SECONDS = 30;

export const COMMANDS: Record<
  Job['command'],
  (app: LoadedApp, job: Job, report: Report) => CommandResult | Promise<CommandResult>
> = {
  async routes(app, { json, without }, report) {
    if (without !== undefined) return routesWithout(app, without, json, report);
    const { routers } = app;
    if (json)
      return {
        text: toJson(routers.flatMap((router) => router.methods().routes())),
        notes: unseenNotes(app),
        status: 0,
      };
    const tables = routers.map((router) => ({
      source: router.source,
      text: report.routes(router.methods().routes(), router.guards()),
    }));
    return { text: report.sections(tables), notes: unseenNotes(app), status: 0 };
  },

  explain(app, { json, method, target }, report) {
    const notes = unseenNotes(app);
    const all = app.routers.map((router) => {
      const explanation = router.methods().explain(method, target);
      const nearMisses = explanation.route ? [] : router.nearMisses(method, target);
      return { source: router.source, explanation, nearMisses };
    });
    const matching = all.filter(({ explanation }) => explanation.route);
    const near = all.filter(({ explanation, nearMisses }) => nearMisses.length + explanation.middleware.length > 0);
    const shown = [matching, near, all.slice(0, 1)].find(({ length }) => length > 0) ?? [];
    if (json) return { text: toJson({ ...shown[0]?.explanation, nearMisses: shown[0]?.nearMisses }), notes, status: 0 };
    const sections = shown.map(({ source, explanation, nearMisses }) => ({
      source,
      text: report.explanation(explanation, nearMisses),
    }));
    return { text: report.sections(sections), notes, status: 0 };
  },

  async check({ routers, unseen }, { json, strict }, report) {
    await loadModules(routers);
    const problems = [...routers.flatMap((router) => router.methods().check()), ...unseen];
    const count = routers.reduce((sum, router) => sum + router.methods().routes().length, 0);
    const status = problems.some(({ level }) => strict || level === 'warning') ? EXIT_WARNING : 0;
    return { text: json ? toJson(problems) : report.problems(problems, count), status };
  },

  async openapi(app, { file, checkFile, updateFile }, report) {
    const [router] = app.routers;
    const count = app.appCount || app.routers.length;
    if (!router || count > 1) {
      throw new Error(
        `A document is of one app or router, but ${file} makes ${count}. Export one, and choose it with --export NAME`,
      );
    }
    await loadModules([router]);
    const storedFile = checkFile ?? (updateFile !== undefined && isFile(updateFile) ? updateFile : undefined);
    const stored = storedFile === undefined ? undefined : readJson(storedFile);
    const document = documentOf(router, app, stored);
    const documentProblems = (document['x-truecast-problems'] ?? []).map(({ route, message }) =>
      forTerminal(`${route}: ${message}`),
    );
    const notes = [...documentProblems, ...unseenNotes(app)];
    if (updateFile !== undefined) {
      writeFileSync(updateFile, `${toJson(document)}\n`);
      return { text: `${updateFile} is written.`, notes, status: 0 };
    }
    if (checkFile === undefined) return { text: toJson(document), notes, status: 0 };
    const lines = differences(stored, document);
    if (lines.length === 0) return { text: `${checkFile} is up to date.`, notes, status: 0 };
    return { text: report.stale(checkFile, lines), notes, status: EXIT_WARNING };
  },
};

async function routesWithout(app: LoadedApp, name: string, json: boolean, report: Report): Promise<CommandResult> {
  const { routers, unseen } = app;
  await loadModules(routers);
  const names = new Set(routers.flatMap((router) => router.stepNames()));
  if (!names.has(name)) {
    const others = [...names].filter((one) => one !== 'anonymous').slice(0, 40);
    throw new Error(
      `No middleware is called ${name}. It goes by its function's own name, and these are: ${others.join(', ') || 'none'}`,
    );
  }
  const all = routers.map((router) => ({ source: router.source, ...router.without(name) }));
  const textOf = (routes: readonly RouteInfo[]): string =>
    routes.length > 0 ? report.routes(routes, []) : `Each route here passes ${name}.`;
  const text = json
    ? toJson(all.flatMap(({ routes }) => routes))
    : report.sections(all.map(({ source, routes }) => ({ source, text: textOf(routes) })));

  const upperCasePaths = all.flatMap((one) => one.upperCasePaths);
  const caseNote = `${upperCasePaths.length} more can be reached without ${name} in upper case, as by ${upperCasePaths[0]}. Its prefix heeds case, and the routes do not.`;
  const notes = [...(upperCasePaths.length > 0 ? [caseNote] : []), ...unseenNotes(app)];
  return { text, notes, status: unseen.some(({ level }) => level === 'warning') ? EXIT_WARNING : 0 };
}

function unseenNotes({ unseen }: LoadedApp): string[] {
  return unseen.map(({ message }) => forTerminal(message));
}

async function loadModules(routers: readonly Inspector[]): Promise<void> {
  for (const router of routers) {
    const seconds = Math.ceil(process.uptime()) + MODULE_SECONDS;
    await withTimeout(router.methods().ready(), 'a controller or a model', seconds).catch((error: unknown) => {
      if (!isRouteWarning(error)) throw error;
    });
  }
}

/** `JSON.stringify` escapes control characters only up to U+001F. Escape the rest too, to protect the terminal. */
function toJson(data: unknown): string {
  const escaped = (character: string): string =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(data, null, 2).replace(UNPRINTABLE, escaped);
}
