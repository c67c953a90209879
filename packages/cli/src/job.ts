// Entry point of the child process that loads the app. Its arguments are the job as JSON, and the result file's path.

import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { PathError } from '@truecast/core/internal';
import type { Job } from './arguments.js';
import { runCommand } from './commands.js';
import { findApp } from './find-app.js';
import { isolateApp, onAppFailure } from './isolate.js';
import { isRouteWarning } from './load.js';
import { Report } from './report.js';
import { type CommandResult, EXIT_FAILURE, EXIT_WARNING } from './result.js';

const job: Job = JSON.parse(process.argv[2] ?? '');
const resultFile = process.argv[3] ?? '';
const exit = process.exit.bind(process);
// The app should see its own file in `process.argv`, and none of the CLI's arguments.
process.argv.splice(1, Infinity, resolve(job.file));
const report = new Report(job.output);
// The app may call `process.chdir()`, so remember the directory that the CLI's file arguments are relative to.
const directory = process.cwd();
let hasFailedToStart = true;

function finish(result: CommandResult): void {
  writeFileSync(resultFile, JSON.stringify({ ...result, hasFailedToStart }));
  exit(0);
}

function fail(error: Error): void {
  const refusal = error instanceof PathError ? `The request would be refused with ${error.status}. ` : '';
  finish({ notes: [refusal + error.message], status: isRouteWarning(error) ? EXIT_WARNING : EXIT_FAILURE });
}

isolateApp();
findApp(job)
  .then((app) => {
    process.chdir(directory);
    hasFailedToStart = app.failure !== undefined;
    // An app that has failed to start may well fail again. The first failure is the one to report.
    if (!hasFailedToStart) onAppFailure(fail);
    return runCommand(app, job, report);
  })
  .then(finish, fail);
