// Runs the app in a child process, so that its output and exit code are not mistaken for the CLI's.

import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { isFile } from '../router/declaring/modules.js';
import type { CommandLine, Job, Output } from './arguments.js';
import { findEntryFile, typeScriptFlags } from './entry-file.js';
import { hideHeaderValues } from './header-values.js';
import { ProgressLine } from './progress.js';
import { type CommandResult, EXIT_FAILURE } from './result.js';

/** How long the child process may go without finishing or reporting progress, once `--timeout` is over. */
const REPORTING_SECONDS = 60;
const ASKS_IF_MAIN = /\b(?:require\.main|module\.parent|import\.meta\.main|process\.argv)\b/;

export async function launch(commandLine: CommandLine, output: Output): Promise<CommandResult> {
  const file = findEntryFile(commandLine.file);
  const isMain = commandLine.exportName === undefined && commandLine.factoryName === undefined;
  const result = await runJob({ ...commandLine, file, output, isMain });
  if (result.status !== EXIT_FAILURE || !isMain || !ASKS_IF_MAIN.test(readFileSync(file, 'utf8'))) return result;
  // Starting the app failed. Retry with `require.main === module` false, as the file may export a truecast router.
  const other = await runJob({ ...commandLine, file, output, isMain: false });
  return other.status === EXIT_FAILURE ? result : other;
}

async function runJob(job: Job): Promise<CommandResult> {
  const directory = mkdtempSync(join(tmpdir(), 'truecast-'));
  const resultFile = join(directory, 'result.json');
  const args = [
    ...process.execArgv,
    ...typeScriptFlags(job.file),
    join(__dirname, 'job.js'),
    JSON.stringify(job),
    resultFile,
  ];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const deadline = setTimeout(() => child.kill('SIGKILL'), (job.seconds + REPORTING_SECONDS) * 1000);
  const stop = (): void => process.exit(EXIT_FAILURE);
  const clear = (): void => {
    child.kill('SIGKILL');
    rmSync(directory, { recursive: true, force: true });
  };
  process.once('exit', clear).once('SIGTERM', stop).once('SIGINT', stop);

  const progress = new ProgressLine();
  const [, stdout, stderr, reports] = child.stdio;
  const flushes = [stdout, stderr].map((stream) => forward(stream as Readable, job, progress));
  (reports as Readable).setEncoding('utf8').on('data', (text: string) => {
    deadline.refresh();
    progress.show(text);
  });

  const ending = await new Promise((done, fail) => {
    child.once('error', fail).once('close', (code, signal) => done(signal ?? `the status ${code}`));
    // Do not rely on `close` alone: a process that the app spawned may keep stdout and stderr open.
    child.once('exit', (code, signal) => setTimeout(done, 200, signal ?? `the status ${code}`));
  });
  clearTimeout(deadline);
  progress.clear();
  for (const flush of flushes) flush();
  if (isFile(resultFile)) return JSON.parse(readFileSync(resultFile, 'utf8'));
  throw new Error(`The app's process ended with ${ending} before it could be inspected`);
}

/**
 * Copies what the app prints to stderr, in whole lines, so that no header's value is split over two writes and missed.
 * Returns a function that writes an unfinished last line.
 */
function forward(stream: Readable, { headers }: Job, progress: ProgressLine): () => void {
  let pending = '';
  const writeUpTo = (end: number): void => {
    if (end === 0) return;
    progress.clear();
    process.stderr.write(hideHeaderValues(pending.slice(0, end), headers));
    pending = pending.slice(end);
  };
  stream.setEncoding('utf8').on('data', (text: string) => {
    pending += text;
    if (text.includes('\n')) writeUpTo(pending.lastIndexOf('\n') + 1);
  });
  return () => writeUpTo(pending.length);
}
