// Runs the app in a process of its own, so that nothing it prints or does can pass for the command's.

import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isFile } from '../router/declaring/modules.js';
import type { CommandLine, Job } from './arguments.js';
import { type CommandResult, EXIT_FAILURE } from './result.js';

/** What the process gets beyond the app's time, to make its report. */
const REPORTING_SECONDS = 60;
const ASKS_IF_MAIN = /\b(?:require\.main|module\.parent|import\.meta\.main|process\.argv)\b/;

export async function launch(commandLine: CommandLine, hasColour: boolean): Promise<CommandResult> {
  const { file, exportName, factoryName } = commandLine;
  if (!isFile(resolve(file))) throw new Error(`There is no file ${resolve(file)}`);
  const isMain = exportName === undefined && factoryName === undefined;
  const result = await runJob({ ...commandLine, hasColour, isMain });
  if (result.status !== EXIT_FAILURE || !isMain || !ASKS_IF_MAIN.test(readFileSync(file, 'utf8'))) return result;
  // A file that exports one of our routers need not be able to start its server.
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
    // A process that the app has started may keep the pipes open.
    child.once('exit', (code, signal) => setTimeout(done, 200, signal ?? `the status ${code}`));
  });
  if (isFile(resultFile)) return JSON.parse(readFileSync(resultFile, 'utf8'));
  throw new Error(`The app's process ended with ${ending} before it could be looked at`);
}

/** tsx comes first, as Node by itself takes only a part of TypeScript. */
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
