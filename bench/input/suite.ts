import { fork } from 'node:child_process';
import { nextMessage } from '../measure.ts';
import { printTable } from '../print.ts';

/** Small requests that could be made to cost a lot. They run with 512 MB of memory, and for at most a minute. */
export async function input(): Promise<void> {
  const execArgv = ['--import', 'tsx', '--max-old-space-size=512'];
  const rows = await nextMessage<string[][]>(
    fork(new URL('worker.ts', import.meta.url), { execArgv, timeout: 60_000 }),
  );
  printTable('Costly input over a socket, in milliseconds', ['', 'usual', 'ten times that', 'ratio'], rows);
}
