// Sends requests over loopback to servers that each run in a process of their own.

import { deepStrictEqual } from 'node:assert';
import type { ChildProcess } from 'node:child_process';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { EventLoopUtilization } from 'node:perf_hooks';
import { Client, type Dispatcher } from 'undici';
import { ask, nextMessage, startWorker } from './measure.ts';

/** V8 has optimised a route's code after some thousands of requests, and its compiler's time would count as theirs. */
const WARMING = { requests: 15_000, seconds: 2 };
const BURST_SECONDS = 0.04;
const BURSTS = 15;

export interface Load {
  connections: number;
  /** How many requests are in flight on each connection. */
  pipelining: number;
  requests: Dispatcher.DispatchOptions[];
  status: number;
}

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
}

interface Server {
  readonly worker: ChildProcess;
  readonly clients: readonly Client[];
}

/** The server's side: listens, and reports what it has used whenever it is asked. */
export function serve(listener: RequestListener | undefined): void {
  const server = createServer({ keepAliveTimeout: 600_000 }, listener);
  // What start-up has left on the heap can make V8 put every request's objects in its old space, at twice the cost.
  globalThis.gc?.();
  server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send?.({ loop: performance.eventLoopUtilization(), microseconds: user + system } satisfies Usage);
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
    const workers = apps.map((app) => startWorker(script, [app]));
    try {
      const servers = await Promise.all(workers.map((worker) => connect(worker, loads[0] as Load)));
      for (const load of loads) await checkAnswers(servers, load);
      for (const load of loads) for (const server of servers) await fire(server, load, WARMING);
      for (let turn = 0; turn < BURSTS; turn++)
        for (const [index, load] of loads.entries())
          for (const [at, server] of servers.entries())
            bursts[index]?.[at]?.push(await fire(server, load, { requests: 1e5, seconds: BURST_SECONDS }));
      await Promise.all(servers.flatMap(({ clients }) => clients.map((client) => client.close())));
    } finally {
      for (const worker of workers) worker.kill();
    }
  }
  return bursts;
}

async function connect(worker: ChildProcess, { connections, pipelining }: Load): Promise<Server> {
  const origin = `http://127.0.0.1:${await nextMessage<number>(worker)}`;
  return { worker, clients: Array.from({ length: connections }, () => new Client(origin, { pipelining })) };
}

/** Every app has to send the same for a request that succeeds. */
async function checkAnswers(servers: readonly Server[], { requests, status }: Load): Promise<void> {
  const answers = servers.map(async ({ clients }) => {
    const { headers, body } = await (clients[0] as Client).request(requests[0] as Dispatcher.RequestOptions);
    return headers['content-type']?.includes('json') ? body.json() : body.text();
  });
  const [first, ...others] = await Promise.all(answers);
  if (status === 200) for (const other of others) deepStrictEqual(other, first);
}

/** Keeps the server busy until either limit is reached, and then waits for the last responses. */
async function fire({ worker, clients }: Server, load: Load, limits: typeof WARMING): Promise<Burst> {
  const before = await ask<Usage>(worker, 'usage');
  const start = performance.now();
  let sent = 0;
  const keepBusy = (client: Client): Promise<void> =>
    new Promise((resolve, reject) => {
      const sendNext = (): void => {
        if (sent >= limits.requests || performance.now() - start > limits.seconds * 1000) resolve();
        else client.dispatch(load.requests[sent++ % load.requests.length] as Dispatcher.DispatchOptions, handler);
      };
      const handler: Dispatcher.DispatchHandler = {
        onRequestStart() {},
        onResponseStart(_controller, status) {
          if (status !== load.status) reject(new Error(`${worker.spawnargs.at(-1)} responded with ${status}`));
        },
        onResponseEnd: sendNext,
        onResponseError: (_controller, error) => reject(error),
      };
      sendNext();
    });
  await Promise.all(clients.flatMap((client) => Array.from({ length: load.pipelining }, () => keepBusy(client))));
  const seconds = (performance.now() - start) / 1000;
  const after = await ask<Usage>(worker, 'usage');
  return {
    perSecond: sent / seconds,
    busy: performance.eventLoopUtilization(after.loop, before.loop).utilization,
    microseconds: (after.microseconds - before.microseconds) / sent,
  };
}
