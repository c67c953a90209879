import { escapeUnprintable } from '@truecast/core/internal';
import { HELP, readArguments } from './arguments.js';
import { versionOf } from './installed.js';
import { launch } from './launch.js';

import { type CommandResult, EXIT_FAILURE } from './result.js';

/** The width of a terminal that does not say. */
const DEFAULT_COLUMNS = 120;

/** Runs the `truecast` command, and ends the process. */
export async function main(args: string[]): Promise<void> {
  const {
    text,
    notes = [],
    status,
  } = await run(args).catch((error): CommandResult => ({ notes: [error.message], status: EXIT_FAILURE }));
  const failure = text === undefined ? undefined : await write(process.stdout, `${text}\n`);
  // EPIPE is not a failure: in `truecast routes app.js | head`, the pipe closes early.
  const isLost = failure && failure.code !== 'EPIPE';
  const all = isLost ? [...notes, `Cannot write the output. ${failure.message}`] : notes;
  await write(
    process.stderr,
    all.map((note) => `truecast: ${note.split('\n').map(escapeUnprintable).join('\n')}\n`).join(''),
  );
  process.exit(isLost ? EXIT_FAILURE : status);
}

async function run(args: string[]): Promise<CommandResult> {
  const commandLine = readArguments(args);
  if (commandLine === 'help') return { text: HELP.trimEnd(), status: 0 };
  if (commandLine === 'version') return { text: versionOf(__filename), status: 0 };
  const { isTTY, columns } = process.stdout;
  const terminal = isTTY && { hasColour: process.stdout.hasColors(), columns: columns || DEFAULT_COLUMNS };
  return launch(commandLine, terminal || { hasColour: false });
}

function write(stream: NodeJS.WriteStream, text: string): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((done) => stream.on('error', done).write(text, done));
}
