import { writeFileSync } from 'node:fs';
import { type Inspector, isFile, listRoutes } from '@truecast/core/internal';
import type { Job } from './arguments.js';
import { audit } from './audit/audit.js';
import type { LoadedApp } from './find-app.js';
import { describeGuards } from './guards.js';
import { loadModules } from './load.js';
import { renameMiddleware } from './names/labels.js';
import { nearMisses } from './near-misses.js';
import { differences, documentOf, openapiExport } from './openapi-document.js';
import { count, forTerminal, type Report, toJson } from './report.js';
import { type CommandResult, EXIT_FAILURE, EXIT_WARNING } from './result.js';
import { packageOfFunction } from './scripts.js';
import { checkRewritable, readJson } from './text-files.js';
import { unseenNotes } from './unseen.js';

const PART = 'This may be only a part of the app, which did not finish starting.';
const VALIDATORS = ['celebrate', 'express-validator', 'express-validation', 'express-joi-validation'];

export async function runCommand(app: LoadedApp, job: Job, report: Report): Promise<CommandResult> {
  const result = await COMMANDS[job.command](app, job, report);
  if (app.failure === undefined) return result;
  const { text, notes = [] } = result;
  if (text === undefined) return { notes: [...notes, app.failure], status: EXIT_FAILURE };
  if (job.json) return { text, notes: [...notes, PART, app.failure], status: EXIT_FAILURE };
  return { text: `${report.paint(PART, 'yellow')}\n\n${text}`, notes: [...notes, app.failure], status: EXIT_FAILURE };
}

const COMMANDS: Record<
  Job['command'],
  (app: LoadedApp, job: Job, report: Report) => CommandResult | Promise<CommandResult>
> = {
  audit,

  routes(app, job, report) {
    const { routers } = app;
    const notes = unseenNotes(app);
    if (job.json) return { text: toJson(routers.flatMap((router) => router.methods().routes())), notes, status: 0 };
    renameMiddleware(app);
    const tables = routers.map((router) => ({
      source: router.source,
      text: report.routes(router.methods().routes(), describeGuards(router.root)),
    }));
    return { text: report.sections(tables), notes, status: 0 };
  },

  explain(app, { json, method, target }, report) {
    const notes = unseenNotes(app);
    if (!json) renameMiddleware(app);
    const all = app.routers.map((router) => {
      const explanation = router.methods().explain(method, target);
      const misses = explanation.route ? [] : nearMisses(router.root, method, target);
      return { source: router.source, explanation, nearMisses: misses };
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

  async check(app, { json, strict }, report) {
    const { routers, unseen, failure } = app;
    await loadModules(routers);
    if (!json) renameMiddleware(app);
    const problems = [...routers.flatMap((router) => router.methods().check()), ...unseen];
    // For a part of an app, "0 warnings" would read as an all-clear.
    if (failure !== undefined && problems.length === 0) return { status: EXIT_FAILURE };
    const total = routers.reduce((sum, router) => sum + router.methods().routes().length, 0);
    const status = problems.some(({ level }) => strict || level === 'warning') ? EXIT_WARNING : 0;
    return { text: json ? toJson(problems) : report.problems(problems, total), status };
  },

  async openapi(app, { file, checkFile, updateFile }, report) {
    if (app.failure !== undefined) return { status: EXIT_FAILURE };
    const [router] = app.routers;
    const total = app.apps.size || app.routers.length;
    if (!router || total > 1) {
      throw new Error(
        `A document describes one app or router, but ${file} makes ${total}. Export one, and choose it with --export NAME`,
      );
    }
    await loadModules([router]);
    const storedFile = checkFile ?? (updateFile !== undefined && isFile(updateFile) ? updateFile : undefined);
    const stored = storedFile === undefined ? undefined : readJson(storedFile);
    const document = documentOf(router, app, stored);
    const documentProblems = (document['x-truecast-problems'] ?? []).map(({ route, message }) =>
      forTerminal(`${route}: ${message}`),
    );
    const notes = [...documentProblems, ...missingSchemaNotes(router), ...unseenNotes(app)];
    if (updateFile !== undefined) {
      if (stored) checkRewritable(updateFile);
      writeFileSync(updateFile, `${toJson(document)}\n`);
      if (!stored && !openapiExport(app.exports))
        notes.push(`The title and the version are from package.json, because ${file} has no export called openapi.`);
      return { text: `${updateFile} is written.`, notes, status: 0 };
    }
    if (checkFile === undefined) return { text: toJson(document), notes, status: 0 };
    const lines = differences(stored, document);
    if (lines.length === 0) return { text: `${checkFile} is up to date.`, notes, status: 0 };
    return { text: report.stale(checkFile, lines), notes, status: EXIT_WARNING };
  },
};

/** Says why a document has no request or response bodies, where the reason is not plain to see. */
function missingSchemaNotes({ root }: Inspector): string[] {
  const routes = listRoutes(root).map(({ route }) => route);
  const bare = routes.filter(({ contract }) => contract === null);
  const packages = new Set(bare.flatMap(({ steps }) => steps.map(({ original }) => packageOfFunction(original))));
  const validators = VALIDATORS.filter((name) => packages.has(name));
  if (bare.length === 0 || (bare.length < routes.length && validators.length === 0)) return [];
  return [
    `No schema was found for ${count(bare.length, 'route')}, so the document has only the path of each. ` +
      `A schema inside middleware, such as ${validators[0] ?? 'celebrate'}'s, cannot be read. Import Router from truecast, ` +
      "and pass the schema to the route: router.post('/users', { body: schema }, create). " +
      'It may be from Joi, Zod, Yup, Valibot, ArkType or Effect.',
  ];
}
