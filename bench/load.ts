// Sends requests over loopback to servers that each run in a process of their own.

import type { ChildProcess } from 'node:child_process';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { EventLoopUtilization } from 'node:perf_hooks';
import autocannon from 'autocannon';
import { ask, interleaved, nextMessage, startWorker } from './measure.ts';

const WARMING_SECONDS = 4;
const BURST_SECONDS = 0.5;
const BURSTS = 10;

export type Load = Pick<autocannon.Options, 'connections' | 'pipelining' | 'requests' | 'headers'>;

export interface Burst {
  perSecond: number;
  /** Well under 1, it would be the client that sets the pace, and every router would look free. */
  busy: number;
  /** The server's processor time for one request, in the kernel too. */
  microseconds: number;
}

interface Usage {
  loop: EventLoopUtilization;
  microseconds: number;
  requests: number;
}

/** The server's side: listens, and reports what it has used whenever it is asked. */
export function serve(listener: RequestListener | undefined): void {
  let requests = 0;
  const server = createServer(listener).on('request', () => requests++);
  server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send?.({ loop: performance.eventLoopUtilization(), microseconds: user + system, requests } satisfies Usage);
  });
  process.on('disconnect', () => process.exit());
}

/** The servers stay alive and take short turns, since a shared machine changes speed from second to second. */
export async function burstsOf(script: URL, apps: readonly string[], load: Load, runs: number): Promise<Burst[][]> {
  const bursts: Burst[][] = apps.map(() => []);
  for (let run = 0; run < runs; run++) {
    const servers = apps.map((app) => startWorker(script, [app]));
    try {
      const ports = await Promise.all(servers.map(nextMessage<number>));
      const fireAt = (app: string, seconds: number): Promise<Burst> =>
        fire(servers[apps.indexOf(app)] as ChildProcess, ports[apps.indexOf(app)] as number, load, seconds);
      for (const app of apps) await fireAt(app, WARMING_SECONDS);
      const results = await interleaved(apps, BURSTS, (app) => fireAt(app, BURST_SECONDS));
      for (const [at, list] of [...results.values()].entries()) bursts[at]?.push(...list);
    } finally {
      for (const server of servers) server.kill();
    }
  }
  return bursts;
}

/** The client takes a while to prepare its requests, so the clock starts at the first answer. */
async function fire(server: ChildProcess, port: number, load: Load, seconds: number): Promise<Burst> {
  let started: { time: number; usage: Promise<Usage> } | undefined;
  let measured: Promise<Burst> | undefined;
  let answers = 0;

  const { non2xx, errors } = await new Promise<autocannon.Result>((resolve, reject) => {
    const options = { url: `http://127.0.0.1:${port}`, duration: seconds + 30, sampleInt: 50, ...load };
    const client = autocannon(options, (error, result) => (error ? reject(error) : resolve(result)));
    client.on('response', () => {
      started ??= { time: performance.now(), usage: ask(server, 'usage') };
      const elapsed = (performance.now() - started.time) / 1000;
      if (elapsed < seconds) answers++;
      else if (!measured) {
        measured = started.usage.then(async (before) => {
          const after = await ask<Usage>(server, 'usage');
          return {
            perSecond: answers / elapsed,
            busy: performance.eventLoopUtilization(after.loop, before.loop).utilization,
            microseconds: (after.microseconds - before.microseconds) / (after.requests - before.requests),
          };
        });
        client.stop();
      }
    });
  });
  if (!measured || non2xx + errors > 0)
    throw new Error(`${server.spawnargs.at(-1)} failed ${non2xx + errors} requests`);
  return measured;
}
