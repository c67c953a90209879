// Runs the app in a child process, so that its output and exit code are not mistaken for the CLI's.

import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isFile } from '../router/declaring/modules.js';
import type { CommandLine, Job } from './arguments.js';
import { type CommandResult, EXIT_FAILURE } from './result.js';

/** Extra time after `--timeout` for the child process to write its report, before it is killed. */
const REPORTING_SECONDS = 60;
const ASKS_IF_MAIN = /\b(?:require\.main|module\.parent|import\.meta\.main|process\.argv)\b/;

export async function launch(commandLine: CommandLine, hasColour: boolean): Promise<CommandResult> {
  const { file, exportName, factoryName } = commandLine;
  if (!isFile(resolve(file))) throw new Error(`There is no file ${resolve(file)}`);
  const isMain = exportName === undefined && factoryName === undefined;
  const result = await runJob({ ...commandLine, hasColour, isMain });
  if (result.status !== EXIT_FAILURE || !isMain || !ASKS_IF_MAIN.test(readFileSync(file, 'utf8'))) return result;
  // Starting the app failed. Retry with `require.main === module` false, as the file may export a truecast router.
  const other = await runJob({ ...commandLine, hasColour, isMain: false });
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
  const timeout = (job.seconds + REPORTING_SECONDS) * 1000;
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'], timeout, killSignal: 'SIGKILL' });
  const stop = (): void => process.exit(EXIT_FAILURE);
  const clear = (): void => {
    child.kill('SIGKILL');
    rmSync(directory, { recursive: true, force: true });
  };
  process.once('exit', clear).once('SIGTERM', stop).once('SIGINT', stop);
  for (const output of [child.stdout, child.stderr]) output.pipe(process.stderr);

  const ending = await new Promise((done, fail) => {
    child.once('error', fail).once('close', (code, signal) => done(signal ?? `the status ${code}`));
    // Do not rely on `close` alone: a process that the app spawned may keep stdout and stderr open.
    child.once('exit', (code, signal) => setTimeout(done, 200, signal ?? `the status ${code}`));
  });
  if (isFile(resultFile)) return JSON.parse(readFileSync(resultFile, 'utf8'));
  throw new Error(`The app's process ended with ${ending} before it could be looked at`);
}

/** Returns the Node flags for running a TypeScript file. Prefers tsx, as Node supports only part of TypeScript. */
function typeScriptFlags(file: string): string[] {
  const given = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  if (!/\.[cm]?tsx?$/.test(file) || /\btsx\b|ts-node|swc|-types\b/.test(given)) return [];
  try {
    return ['--import', pathToFileURL(createRequire(resolve(file)).resolve('tsx')).href];
  } catch {
    const flags = ['--experimental-transform-types', '--experimental-strip-types'];
    const known = flags.find((flag) => process.allowedNodeEnvironmentFlags.has(flag));
    return known ? [known, '--disable-warning=ExperimentalWarning'] : [];
  }
}
