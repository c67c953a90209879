// Runs the app in a child process, so that its output and exit code are not mistaken for the CLI's.

import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { isFile } from '@truecast/core/internal';
import { AppOutput } from './app-output.js';
import type { CommandLine, Job, Output } from './arguments.js';
import { findEntryFile, typeScriptFlags } from './entry-file.js';
import { installedFiles, versionOf } from './installed.js';
import { Permissions } from './permissions.js';
import { ProgressLine } from './progress.js';
import { answerQuestions, QUESTIONS, type Question } from './questions.js';
import { type CommandResult, EXIT_FAILURE } from './result.js';

/** How long the child process may go without finishing or reporting progress, once `--timeout` is over. */
const REPORTING_SECONDS = 60;
const ASKS_IF_MAIN = /\b(?:require\.main|module\.parent|import\.meta\.main|process\.argv)\b/;

export async function launch(commandLine: CommandLine, output: Output): Promise<CommandResult> {
  const file = findEntryFile(commandLine.file);
  const isMain = commandLine.exportName === undefined && commandLine.factoryName === undefined;
  const permissions = new Permissions(commandLine);
  const job = { ...commandLine, file, output, installed: installedFiles(file) };
  const first = await runJob({ ...job, isMain }, permissions);
  // With `require.main === module` false, a file that cannot start its app may still export a truecast router.
  const second =
    first.result.hasFailedToStart && isMain && ASKS_IF_MAIN.test(readFileSync(file, 'utf8'))
      ? await runJob({ ...job, isMain: false }, permissions)
      : first;
  const { result, appOutput } = second.result.hasFailedToStart ? first : second;
  const { notes = [], hasFailedToStart = false } = result;
  appOutput.end(hasFailedToStart);
  return { ...result, notes: [...notes, ...versionNotes(job.installed), ...permissions.advice(hasFailedToStart)] };
}

function versionNotes([core = __filename]: readonly string[]): string[] {
  const [own, apps] = [versionOf(__filename), versionOf(core)];
  return own === apps
    ? []
    : [`The app has truecast ${apps}, and this command is ${own}. Install the same version of both.`];
}

async function runJob(job: Job, permissions: Permissions): Promise<{ result: CommandResult; appOutput: AppOutput }> {
  const directory = mkdtempSync(join(tmpdir(), 'truecast-'));
  const resultFile = join(directory, 'result.json');
  const args = [
    ...process.execArgv,
    ...typeScriptFlags(job.file),
    join(__dirname, 'job.js'),
    JSON.stringify(job),
    resultFile,
  ];
  const preload = `--require ${JSON.stringify(join(__dirname, 'preload.js'))}`;
  const [core] = job.installed;
  const internal = core && join(core, '../internal.js');
  const env = {
    ...process.env,
    NODE_OPTIONS: `${preload} ${process.env.NODE_OPTIONS ?? ''}`,
    [QUESTIONS]: directory,
    TRUECAST_CORE: internal && isFile(internal) ? internal : undefined,
  };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const deadline = setTimeout(
    () => permissions.isAsking || child.kill('SIGKILL'),
    (job.seconds + REPORTING_SECONDS) * 1000,
  );
  const stop = (): void => process.exit(EXIT_FAILURE);
  const clear = (): void => {
    child.kill('SIGKILL');
    rmSync(directory, { recursive: true, force: true });
  };
  process.once('exit', clear).once('SIGTERM', stop).once('SIGINT', stop);

  const progress = new ProgressLine();
  const appOutput = new AppOutput(job, (text) => {
    progress.clear();
    process.stderr.write(text);
  });
  const [, stdout, stderr, reports] = child.stdio;
  for (const stream of [stdout, stderr]) appOutput.read(stream as Readable);
  (reports as Readable).setEncoding('utf8').on('data', (text: string) => {
    deadline.refresh();
    if (!permissions.isAsking) progress.show(text);
  });
  const answer = (question: Question): Promise<boolean> => {
    progress.clear();
    return permissions.answer(question).finally(() => deadline.refresh());
  };

  const ending = await new Promise((done, fail) => {
    answerQuestions(directory, answer, () => (child.exitCode ?? child.signalCode) !== null).catch(fail);
    child.once('error', fail).once('close', (code, signal) => done(signal ?? `the status ${code}`));
    // Do not rely on `close` alone: a process that the app spawned may keep stdout and stderr open.
    child.once('exit', (code, signal) => setTimeout(done, 200, signal ?? `the status ${code}`));
  });
  clearTimeout(deadline);
  progress.clear();
  if (isFile(resultFile)) return { result: JSON.parse(readFileSync(resultFile, 'utf8')), appOutput };
  const notes = [`The app's process ended with ${ending} before it could be inspected`];
  return { result: { notes, status: EXIT_FAILURE, hasFailedToStart: true }, appOutput };
}
