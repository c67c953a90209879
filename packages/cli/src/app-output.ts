// What the app prints. It is shown only with `--verbose`, or if the app fails to start.

import type { Readable } from 'node:stream';
import type { CommandLine } from './arguments.js';
import { hideHeaderValues } from './header-values.js';

/** How much of the end is kept. */
const MAX_LENGTH = 20_000;

export class AppOutput {
  private kept = '';
  /** The unfinished last line of each stream. A header's value that is split over two writes would be missed. */
  private readonly unfinished = new Map<Readable, string>();

  constructor(
    private readonly options: CommandLine,
    private readonly write: (text: string) => void,
  ) {}

  read(stream: Readable): void {
    stream.setEncoding('utf8').on('data', (text: string) => {
      const end = text.lastIndexOf('\n') + 1;
      const before = this.unfinished.get(stream) ?? '';
      this.unfinished.set(stream, (end > 0 ? '' : before) + text.slice(end));
      if (end > 0) this.add(before + text.slice(0, end));
    });
  }

  end(hasFailedToStart: boolean): void {
    for (const line of this.unfinished.values()) if (line !== '') this.add(`${line}\n`);
    if (hasFailedToStart) this.write(this.kept);
  }

  private add(lines: string): void {
    const text = hideHeaderValues(lines, this.options.headers);
    if (this.options.verbose) this.write(text);
    else this.kept = (this.kept + text).slice(-MAX_LENGTH);
  }
}
