import { PathError } from '../path/path-error.js';
import { HELP, readArguments } from './arguments.js';
import { inTime, isRouteWarning, loadRouter } from './load.js';
import { Report } from './report.js';

interface Result {
  readonly text: string;
  readonly status: number;
}

const WARNED = 1;
const FAILED = 2;

/** Runs the `truecast` command, and ends the process, which the module may have left with a server or a timer. */
export async function main(args: string[]): Promise<void> {
  // Taken now, because loading turns what the module prints aside.
  const print = process.stdout.write.bind(process.stdout);
  let status = FAILED;
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => process.exit(status));
  try {
    const result = await run(args);
    status = result.status;
    print(`${result.text}\n`, () => process.exit(status));
  } catch (error) {
    const refusal = error instanceof PathError ? `The request would be refused with ${error.status}. ` : '';
    process.stderr.write(`truecast: ${refusal}${(error as Error).message}\n`, () =>
      process.exit(isRouteWarning(error) ? WARNED : FAILED),
    );
  }
}

async function run(args: string[]): Promise<Result> {
  const invocation = readArguments(args);
  if (invocation === 'help') return { text: HELP.trimEnd(), status: 0 };
  const { command, file, method, target, json, exportName } = invocation;
  const report = new Report(process.stdout.isTTY && process.stdout.hasColors());
  const show = <Data>(data: Data, inWords: (data: Data) => string): string =>
    json ? JSON.stringify(data, null, 2) : inWords(data);

  const router = await loadRouter(file, exportName);
  if (command === 'routes') return { text: show(router.routes(), (routes) => report.routes(routes)), status: 0 };
  if (command === 'explain')
    return { text: show(router.explain(method, target), (found) => report.explanation(found)), status: 0 };

  await inTime(router.ready(), 'a controller or a model').catch((error: unknown) => {
    if (!isRouteWarning(error)) throw error;
  });
  const problems = router.check();
  const text = show(problems, () => report.problems(problems, router.routes().length));
  return { text, status: problems.some(({ level }) => level === 'warning') ? WARNED : 0 };
}
