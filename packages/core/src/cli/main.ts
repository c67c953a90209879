import { dirname, join } from 'node:path';
import { isFile } from '../declaring/modules.js';
import type { Inspector } from '../inspection/inspector.js';
import { PathError } from '../path/path-error.js';
import { HELP, type Invocation, readArguments } from './arguments.js';
import { containApp, inTime } from './contain.js';
import { differences, documentOf } from './document.js';
import { type App, isRouteWarning, loadApp, readJson } from './load.js';
import { Report } from './report.js';

interface Result {
  readonly text: string;
  readonly status: number;
}

const WARNED = 1;
const FAILED = 2;

/** Runs the `truecast` command, and ends the process, which the app may have left with a server or a timer. */
export async function main(args: string[]): Promise<void> {
  // Taken now, because loading turns what the app prints aside, and keeps it from exiting.
  const print = process.stdout.write.bind(process.stdout);
  const exit = process.exit.bind(process);
  let status = FAILED;
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => exit(status));
  try {
    const result = await new Promise<Result>((resolve, reject) => run(args, reject).then(resolve, reject));
    status = result.status;
    print(`${result.text}\n`, () => exit(status));
  } catch (error) {
    const refusal = error instanceof PathError ? `The request would be refused with ${error.status}. ` : '';
    process.stderr.write(`truecast: ${refusal}${(error as Error).message}\n`, () =>
      exit(isRouteWarning(error) ? WARNED : FAILED),
    );
  }
}

async function run(args: string[], fail: (error: Error) => void): Promise<Result> {
  const invocation = readArguments(args);
  if (invocation === 'help') return { text: HELP.trimEnd(), status: 0 };
  if (invocation === 'version') return { text: versionAt(__dirname), status: 0 };
  const report = new Report(process.stdout.isTTY && process.stdout.hasColors());
  containApp(fail);
  const app = await loadApp(invocation);
  return COMMANDS[invocation.command](app, invocation, report);
}

const COMMANDS: Record<
  Invocation['command'],
  (app: App, invocation: Invocation, report: Report) => Result | Promise<Result>
> = {
  routes({ routers }, { json }, report) {
    if (json) return { text: toJson(routers.flatMap((router) => router.methods().routes())), status: 0 };
    const tables = routers.map((router) => ({
      source: router.source,
      text: report.routes(router.methods().routes(), router.guards()),
    }));
    return { text: report.sections(tables), status: 0 };
  },

  explain({ routers }, { json, method, target }, report) {
    const all = routers.map((router) => {
      const explanation = router.methods().explain(method, target);
      const nearMisses = explanation.route ? [] : router.nearMisses(method, target);
      return { source: router.source, explanation, nearMisses };
    });
    const matching = all.filter(({ explanation }) => explanation.route);
    const near = all.filter(({ explanation, nearMisses }) => nearMisses.length + explanation.middleware.length > 0);
    const shown = [matching, near, all.slice(0, 1)].find(({ length }) => length > 0) ?? [];
    if (json) return { text: toJson({ ...shown[0]?.explanation, nearMisses: shown[0]?.nearMisses }), status: 0 };
    const sections = shown.map(({ source, explanation, nearMisses }) => ({
      source,
      text: report.explanation(explanation, nearMisses),
    }));
    return { text: report.sections(sections), status: 0 };
  },

  async check({ routers }, { json }, report) {
    await loadModules(routers);
    const problems = routers.flatMap((router) => router.methods().check());
    const count = routers.reduce((sum, router) => sum + router.methods().routes().length, 0);
    const status = problems.some(({ level }) => level === 'warning') ? WARNED : 0;
    return { text: json ? toJson(problems) : report.problems(problems, count), status };
  },

  async openapi(app, { file, storedDocument }, report) {
    const [router, another] = app.routers;
    if (!router || another) {
      throw new Error(
        `A document is of one router, but ${file} makes ${app.routers.length}. Export one, and choose it with --export NAME`,
      );
    }
    await loadModules([router]);
    const stored = storedDocument === undefined ? undefined : readJson(storedDocument);
    const document = documentOf(router, app, stored);
    process.stderr.write(report.unsaid(document['x-truecast-problems'] ?? []));
    if (!stored) return { text: toJson(document), status: 0 };
    const lines = differences(stored, document);
    if (lines.length === 0) return { text: `${storedDocument} is up to date.`, status: 0 };
    return { text: report.stale(storedDocument as string, lines), status: WARNED };
  },
};

async function loadModules(routers: readonly Inspector[]): Promise<void> {
  for (const router of routers) {
    await inTime(router.methods().ready(), 'a controller or a model').catch((error: unknown) => {
      if (!isRouteWarning(error)) throw error;
    });
  }
}

function toJson(data: unknown): string {
  return JSON.stringify(data, null, 2);
}

/** The package's root lies further up in an install from a git URL. */
function versionAt(directory: string): string {
  const file = join(directory, 'package.json');
  return isFile(file) || dirname(directory) === directory
    ? String(readJson(file).version)
    : versionAt(dirname(directory));
}
