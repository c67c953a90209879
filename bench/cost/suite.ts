import type { ChildProcess } from 'node:child_process';
import { ask, interleaved, median, nextMessage, startWorker, typical } from '../measure.ts';
import { printTable, times, whole } from '../print.ts';
import type { Setup } from './apps.ts';

const WORKER = new URL('worker.ts', import.meta.url);
const SLICES = 100;
const HOSTS = ['Express', 'Koa'] as const;

const LAYOUTS: Record<string, Pick<Setup, 'routes'> & Partial<Setup>> = {
  '5 routes': { routes: 5 },
  '5, misses': { routes: 5, misses: true },
  '5, misses, with no middleware': { routes: 5, misses: true, middleware: 0 },
  '5 in a mount': { routes: 5, isNested: true },
  '5 in a mount, misses': { routes: 5, isNested: true, misses: true },
  '30 routes': { routes: 30 },
  '30, misses': { routes: 30, misses: true },
  '200, all in 20 mounts': { routes: 200, isNested: true },
};

/** What routing adds to a request, beside the host's own router. */
export async function cost({ runs }: { runs: number }): Promise<void> {
  for (const host of HOSTS) {
    const rows: string[][] = [];
    for (const [label, layout] of Object.entries(LAYOUTS)) {
      const setup = { host, isNested: false, middleware: 1, ...layout };
      const setups = (['theirs', 'truecastRouter', 'Router'] as const).map((router): Setup => ({ ...setup, router }));
      const isAlsoFlat = setup.routes === 200;
      if (isAlsoFlat) setups.push(...setups.slice(1).map((nested) => ({ ...nested, isNested: false })));
      const [theirs = 0, ...ours] = await costsOf(setups, runs);
      const cells = ours.flatMap((own) => [whole(own), times(theirs / own)]);
      rows.push([label, whole(theirs), ...cells.slice(0, 4)]);
      if (isAlsoFlat)
        rows.push(["200, the host's in 20 mounts and ours in one table", whole(theirs), ...cells.slice(4)]);
    }
    const heading = ['', "The host's router", 'truecastRouter()', 'cheaper by', 'Router', 'cheaper by'];
    printTable(`${host}: nanoseconds over the host with no router`, heading, rows);
  }
}

/** What mounts and `use` cost beside one flat table. */
export async function mounts({ runs }: { runs: number }): Promise<void> {
  const rows: string[][] = [];
  for (const host of HOSTS) {
    const setup = { host, router: 'truecastRouter', routes: 200, isNested: true, middleware: 3 } as const;
    const flat = { ...setup, isNested: false };
    const [grouped = 0, ...others] = await costsOf(
      [{ ...flat, isGrouped: true }, flat, setup, { ...setup, strangers: 1000 }],
      runs,
    );
    rows.push([host, whole(grouped), ...others.map((own) => `${whole(own)} (${times(own / grouped)})`)]);
  }
  const heading = ['', 'Flat, in a group', 'Flat, in use', '20 mounts, in use', 'With 1,000 more in use'];
  printTable('200 routes behind three middleware: nanoseconds over the host with no router', heading, rows);
}

/** What a whole request costs with a guarded router for each feature, beside one table with the same guards. */
export async function routers({ runs }: { runs: number }): Promise<void> {
  const rows: string[][] = [];
  for (const host of HOSTS) {
    for (const count of [30, 100]) {
      const setup = { host, router: 'truecastRouter', routes: count * 10, features: count, middleware: 1 } as const;
      const setups = [false, true].map((isNested) => ({ ...setup, isNested }));
      const [flat = 0, nested = 0] = await costsOf(setups, runs, 'whole');
      rows.push([`${host}, ${count} features`, whole(flat), whole(nested), times(nested / flat)]);
    }
  }
  printTable('Nanoseconds for a whole request', ['', 'One table', 'A router for each', 'over one table'], rows);
}

/** All the processes stay alive and take short turns, since a shared machine changes speed from second to second. */
async function costsOf(
  setups: readonly Setup[],
  runs: number,
  part: 'routing' | 'whole' = 'routing',
): Promise<number[]> {
  const subjects = [{ ...setups[0], router: 'none' }, ...setups].map((setup) => JSON.stringify(setup));
  const slices: number[][] = subjects.map(() => []);
  for (let run = 0; run < runs; run++) {
    const workers = new Map(subjects.map((subject) => [subject, startWorker(WORKER, [subject])]));
    try {
      await Promise.all([...workers.values()].map(nextMessage));
      const results = await interleaved(subjects, SLICES, (subject) =>
        ask<number>(workers.get(subject) as ChildProcess, 'slice'),
      );
      for (const [at, list] of [...results.values()].entries()) slices[at]?.push(...list);
    } finally {
      for (const worker of workers.values()) worker.kill();
    }
  }
  // The host alone costs several times what is being measured. Taking each slice over the host's slice of the same turn
  // keeps a change of the machine's speed out of the difference.
  const [bare = [], ...others] = slices;
  const overBare = (own: number[]): number => median(own.map((cost, turn) => cost / (bare[turn] as number)));
  return others.map((own) => Math.round((overBare(own) - (part === 'routing' ? 1 : 0)) * typical(bare)));
}
