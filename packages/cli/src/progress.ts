// The child process reports how far it is on a pipe of its own, and the CLI shows that on a terminal.

import { writeSync } from 'node:fs';

const PROGRESS_PIPE = 3;
const MILLISECONDS_BETWEEN_REPORTS = 100;
const CLEAR_LINE = '\r\x1b[K';

let lastReport = -Infinity;

export function reportProgress(text: string): void {
  if (performance.now() - lastReport < MILLISECONDS_BETWEEN_REPORTS) return;
  lastReport = performance.now();
  writeSync(PROGRESS_PIPE, `${text}\n`);
}

/** One line on stderr that is written over and over. Nothing is written unless stderr is a terminal. */
export class ProgressLine {
  private isShown = false;

  /** Shows the last of the lines in `reports`. */
  show(reports: string): void {
    if (!process.stderr.isTTY) return;
    process.stderr.write(CLEAR_LINE + reports.trimEnd().split('\n').at(-1));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}
