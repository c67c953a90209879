// Decides which hosts the app may reach, and whether the audit may change data: by the options, or else by asking.

import { BlockList, isIP } from 'node:net';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { escapeUnprintable } from '@truecast/core/internal';
import type { CommandLine } from './arguments.js';
import type { Question } from './questions.js';
import { count } from './report.js';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

export class Permissions {
  /** Whether the user has a question before them. */
  isAsking = false;
  /** The answer for each host that the app has tried to reach. */
  private readonly hosts = new Map<string, boolean>();
  private unsentRoutes = 0;
  private lines: AsyncIterator<string> | undefined;

  constructor(private readonly options: CommandLine) {}

  async answer(question: Question): Promise<boolean> {
    return 'host' in question ? this.mayConnect(question.host) : this.mayWrite(question.writes);
  }

  /** One line that says what was held back, and all that has to be passed to allow it. */
  advice(hasFailedToStart: boolean): string[] {
    const { command, allowWrites } = this.options;
    const refused = this.hostsThatAre(false);
    const held = [
      ...(refused.length > 0 ? [`The app was kept from connecting to ${refused.join(', ')}.`] : []),
      ...(this.unsentRoutes > 0
        ? [`No request that may change data was sent to ${count(this.unsentRoutes, 'route')}.`]
        : []),
    ];
    const names = refused.filter((host) => !refused.some((other) => other !== host && covers(other, host)));
    const needsWrites = this.unsentRoutes > 0 || (hasFailedToStart && command === 'audit' && !allowWrites);
    const options = [
      ...names.map((host) => `--allow-host ${forShell(host)}`),
      ...(needsWrites ? ['--allow-writes'] : []),
    ];
    if (held.length === 0) return [];
    return [escapeUnprintable(`${held.join(' ')} For the full answer, use test data and pass ${options.join(' ')}`)];
  }

  private async mayConnect(host: string): Promise<boolean> {
    const isAllowed =
      this.hosts.get(host) ??
      ([...this.options.allowedHosts, ...this.hostsThatAre(true)].some((name) => covers(name, host)) ||
        (await this.confirm(
          `The app wants to connect to ${host}, and its start-up code may change data there. Allow it?`,
        )));
    this.hosts.set(host, isAllowed);
    return isAllowed;
  }

  private async mayWrite(routes: number): Promise<boolean> {
    const connected = this.hostsThatAre(true).join(', ') || 'no host';
    const question =
      `The audit has yet to try ${count(routes, 'route')} with POST, PUT, PATCH or DELETE. Their middleware will run, ` +
      `and may change data. The app is connected to ${connected}. Send the requests?`;
    const isAllowed = this.options.allowWrites || (await this.confirm(question));
    this.unsentRoutes = isAllowed ? 0 : routes;
    return isAllowed;
  }

  private hostsThatAre(isAllowed: boolean): string[] {
    return [...this.hosts.keys()].filter((host) => this.hosts.get(host) === isAllowed);
  }

  private async confirm(question: string): Promise<boolean> {
    if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
    this.lines ??= createInterface(process.stdin)[Symbol.asyncIterator]();
    this.isAsking = true;
    process.stderr.write(`${escapeUnprintable(question)} [y/N] `);
    const { value = '' } = await this.lines.next();
    this.isAsking = false;
    return /^y(?:es)?$/i.test(value.trim());
  }
}

/** Whether allowing `name` allows the host or socket file that the app gave. Nothing is looked up. */
function covers(name: string, host: string): boolean {
  if (resolve(name) === resolve(host) || name.toLowerCase().replace(/^\[|\]$/g, '') === host) return true;
  return (
    name.toLowerCase() === 'localhost' && isIP(host) !== 0 && LOOPBACK.check(host, isIP(host) === 6 ? 'ipv6' : 'ipv4')
  );
}

function forShell(word: string): string {
  return /^[\w.:/@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
