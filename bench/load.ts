// Sends requests over loopback to servers that each run in a process of their own.

import { deepStrictEqual } from 'node:assert';
import type { ChildProcess } from 'node:child_process';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { EventLoopUtilization } from 'node:perf_hooks';
import autocannon from 'autocannon';
import { ask, interleaved, nextMessage, startWorker } from './measure.ts';

const WARMING_SECONDS = 1;
const BURST_SECONDS = 0.1;
const BURSTS = 7;

export type Load = Pick<autocannon.Options, 'connections' | 'pipelining' | 'requests' | 'headers'> & { status: number };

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

/**
 * Returns the bursts of each app, for each load. The servers stay alive and take short turns, since a shared machine
 * changes speed from second to second. Each has had every load before any is measured.
 */
export async function burstsOf(
  script: URL,
  apps: readonly string[],
  loads: readonly Load[],
  runs: number,
): Promise<Burst[][][]> {
  const bursts = loads.map(() => apps.map((): Burst[] => []));
  for (let run = 0; run < runs; run++) {
    const servers = apps.map((app) => startWorker(script, [app]));
    try {
      const ports = await Promise.all(servers.map(nextMessage<number>));
      for (const load of loads) await checkAnswers(ports, load);
      const fireAt = (app: string, load: Load, seconds: number): Promise<Burst> =>
        fire(servers[apps.indexOf(app)] as ChildProcess, ports[apps.indexOf(app)] as number, load, seconds);
      for (const load of loads)
        for (const app of apps) await fireAt(app, load, WARMING_SECONDS * Math.max(0.4, 4.5 / loads.length));
      for (const [index, load] of loads.entries()) {
        const results = await interleaved(apps, BURSTS, (app) => fireAt(app, load, BURST_SECONDS));
        for (const [at, list] of [...results.values()].entries()) bursts[index]?.[at]?.push(...list);
      }
    } finally {
      for (const server of servers) server.kill();
    }
  }
  return bursts;
}

/** Every app has to send the same for a request that succeeds. */
async function checkAnswers(ports: readonly number[], { requests = [], headers: common, status }: Load): Promise<void> {
  const { path, method, headers, body } = requests[0] ?? {};
  const answers = ports.map(async (port) => {
    const init = { method, headers: { ...common, ...headers }, body } as RequestInit;
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    return response.headers.get('content-type')?.includes('json') ? response.json() : response.text();
  });
  const [first, ...others] = await Promise.all(answers);
  if (status === 200) for (const other of others) deepStrictEqual(other, first);
}

/** The client takes a while to prepare its requests, so the clock starts at the first answer. */
async function fire(server: ChildProcess, port: number, { status, ...load }: Load, seconds: number): Promise<Burst> {
  let started: { time: number; usage: Promise<Usage> } | undefined;
  let measured: Promise<Burst> | undefined;
  let answers = 0;
  let wrong = 0;

  const { errors } = await new Promise<autocannon.Result>((resolve, reject) => {
    const options = { url: `http://127.0.0.1:${port}`, duration: seconds + 30, sampleInt: 10, ...load };
    const client = autocannon(options, (error, result) => (error ? reject(error) : resolve(result)));
    client.on('response', (_client, code) => {
      if (code !== status) wrong++;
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
  if (!measured || wrong + errors > 0) throw new Error(`${server.spawnargs.at(-1)} failed ${wrong + errors} requests`);
  return measured;
}
