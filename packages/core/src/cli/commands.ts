import { writeFileSync } from 'node:fs';
import type { RouteInfo } from '../api/inspection.js';
import type { Inspector } from '../inspector.js';
import { isFile } from '../router/declaring/modules.js';
import { UNPRINTABLE } from '../router/table/labels.js';
import type { Job } from './arguments.js';
import { differences, documentOf } from './document.js';
import type { Found } from './find.js';
import { isRouteWarning, readJson } from './load.js';
import { type Report, tidy } from './report.js';
import { type Result, WARNED } from './result.js';
import { inTime } from './waiting.js';

/** How long the modules that routes name have to load. */
const MODULE_SECONDS = 30;

export const COMMANDS: Record<Job['command'], (found: Found, job: Job, report: Report) => Result | Promise<Result>> = {
  async routes(found, { json, without }, report) {
    if (without !== undefined) return routesWithout(found, without, json, report);
    const { routers } = found;
    if (json)
      return { text: toJson(routers.flatMap((router) => router.methods().routes())), notes: notesOn(found), status: 0 };
    const tables = routers.map((router) => ({
      source: router.source,
      text: report.routes(router.methods().routes(), router.guards()),
    }));
    return { text: report.sections(tables), notes: notesOn(found), status: 0 };
  },

  explain(found, { json, method, target }, report) {
    const notes = notesOn(found);
    const all = found.routers.map((router) => {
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
    const status = problems.some(({ level }) => strict || level === 'warning') ? WARNED : 0;
    return { text: json ? toJson(problems) : report.problems(problems, count), status };
  },

  async openapi(found, { file, checked, updated }, report) {
    const [router] = found.routers;
    const count = found.apps || found.routers.length;
    if (!router || count > 1) {
      throw new Error(
        `A document is of one app or router, but ${file} makes ${count}. Export one, and choose it with --export NAME`,
      );
    }
    await loadModules([router]);
    const storedFile = checked ?? (updated !== undefined && isFile(updated) ? updated : undefined);
    const stored = storedFile === undefined ? undefined : readJson(storedFile);
    const document = documentOf(router, found, stored);
    const unsaid = (document['x-truecast-problems'] ?? []).map(({ route, message }) => tidy(`${route}: ${message}`));
    const notes = [...unsaid, ...notesOn(found)];
    if (updated !== undefined) {
      writeFileSync(updated, `${toJson(document)}\n`);
      return { text: `${updated} is written.`, notes, status: 0 };
    }
    if (checked === undefined) return { text: toJson(document), notes, status: 0 };
    const lines = differences(stored, document);
    if (lines.length === 0) return { text: `${checked} is up to date.`, notes, status: 0 };
    return { text: report.stale(checked, lines), notes, status: WARNED };
  },
};

async function routesWithout(found: Found, name: string, json: boolean, report: Report): Promise<Result> {
  const { routers, unseen } = found;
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
  const notes = [...(upperCasePaths.length > 0 ? [caseNote] : []), ...notesOn(found)];
  return { text, notes, status: unseen.some(({ level }) => level === 'warning') ? WARNED : 0 };
}

function notesOn({ unseen }: Found): string[] {
  return unseen.map(({ message }) => tidy(message));
}

async function loadModules(routers: readonly Inspector[]): Promise<void> {
  for (const router of routers) {
    const seconds = Math.ceil(process.uptime()) + MODULE_SECONDS;
    await inTime(router.methods().ready(), 'a controller or a model', seconds).catch((error: unknown) => {
      if (!isRouteWarning(error)) throw error;
    });
  }
}

/** JSON itself escapes only the first of the control characters. */
function toJson(data: unknown): string {
  const escaped = (character: string): string =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(data, null, 2).replace(UNPRINTABLE, escaped);
}
