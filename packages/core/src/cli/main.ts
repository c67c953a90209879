import { dirname, join } from 'node:path';
import { isFile } from '../router/declaring/modules.js';
import { visible } from '../router/table/labels.js';
import { HELP, readArguments } from './arguments.js';
import { launch } from './launch.js';
import { readJson } from './load.js';
import { FAILED, type Result } from './result.js';

/** Runs the `truecast` command, and ends the process. */
export async function main(args: string[]): Promise<void> {
  const {
    text,
    notes = [],
    status,
  } = await run(args).catch((error): Result => ({ notes: [error.message], status: FAILED }));
  const failure = text === undefined ? undefined : await write(process.stdout, `${text}\n`);
  // A reader such as `head` may close the pipe early.
  const isLost = failure && Object(failure).code !== 'EPIPE';
  const all = isLost ? [...notes, `Cannot write the output. ${failure.message}`] : notes;
  await write(process.stderr, all.map((note) => `truecast: ${note.split('\n').map(visible).join('\n')}\n`).join(''));
  process.exit(isLost ? FAILED : status);
}

async function run(args: string[]): Promise<Result> {
  const invocation = readArguments(args);
  if (invocation === 'help') return { text: HELP.trimEnd(), status: 0 };
  if (invocation === 'version') return { text: versionAt(__dirname), status: 0 };
  return launch(invocation, Boolean(process.stdout.isTTY && process.stdout.hasColors()));
}

function write(stream: NodeJS.WriteStream, text: string): Promise<Error | null | undefined> {
  return new Promise((done) => stream.on('error', done).write(text, done));
}

/** The package's root lies further up in an install from a git URL. */
function versionAt(directory: string): string {
  const file = join(directory, 'package.json');
  return isFile(file) || dirname(directory) === directory
    ? String(readJson(file).version)
    : versionAt(dirname(directory));
}
