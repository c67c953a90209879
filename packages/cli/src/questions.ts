// The app's process asks the command what it may do, and stands still until it has the answer. They talk through
// files, since that works just as well from a worker, and from a process that the app has started.

import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** May the app connect to this host or socket file? May the audit send this many routes a request that changes data? */
export type Question = { readonly host: string } | { readonly writes: number };

/** The environment variable that names the folder for the files. */
export const QUESTIONS = 'TRUECAST_QUESTIONS';
const POLL_MILLISECONDS = 10;

const ownFolder = process.env[QUESTIONS];
let millisecondsWaited = 0;

export function ask(question: Question): boolean {
  if (ownFolder === undefined) return false;
  const file = join(ownFolder, crypto.randomUUID());
  const start = performance.now();
  writeFileSync(file, JSON.stringify(question));
  renameSync(file, `${file}.asked`);
  while (existsSync(`${file}.asked`)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MILLISECONDS);
  millisecondsWaited += performance.now() - start;
  return existsSync(`${file}.yes`);
}

/** Like `setTimeout`, but the time that the user takes to answer does not count. It does not keep the process alive. */
export function after(milliseconds: number, action: () => void): void {
  const before = millisecondsWaited;
  const onTime = (): void => (millisecondsWaited > before ? after(millisecondsWaited - before, action) : action());
  setTimeout(onTime, milliseconds).unref();
}

/** The command's side. Answers one question at a time, until `isOver`. */
export async function answerQuestions(
  folder: string,
  answer: (question: Question) => Promise<boolean>,
  isOver: () => boolean,
): Promise<void> {
  for (; !isOver(); await sleep(POLL_MILLISECONDS)) {
    for (const name of readdirSync(folder).filter((one) => one.endsWith('.asked'))) {
      const file = join(folder, name);
      const isAllowed = await answer(JSON.parse(readFileSync(file, 'utf8')));
      renameSync(file, file.replace(/asked$/, isAllowed ? 'yes' : 'no'));
    }
  }
}
