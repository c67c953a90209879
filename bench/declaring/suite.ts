import { interleaved, median, nextMessage, startWorker } from '../measure.ts';
import { printTable, whole } from '../print.ts';
import type { DeclaringResult } from './worker.ts';

const WORKER = new URL('worker.ts', import.meta.url);

export async function declaring({ runs }: { runs: number }): Promise<void> {
  const rows: string[][] = [];
  for (const count of [2500, 5000, 10_000]) {
    const results = await interleaved(['truecast', 'find-my-way'], runs * 3, (name) =>
      nextMessage<DeclaringResult>(startWorker(WORKER, [name, `${count}`])),
    );
    for (const [name, list] of results) {
      const typical = (field: keyof DeclaringResult): number => median(list.map((result) => result[field]));
      const checking = name === 'truecast' ? whole(typical('checking')) : '-';
      rows.push([
        `${name}, ${whole(count)} routes`,
        whole(typical('declaring')),
        checking,
        whole(typical('firstUse')),
        typical('megabytes').toFixed(1),
      ]);
    }
  }
  printTable(
    'Declaring routes, in a cold process',
    ['', 'declaring, ms', 'checking, ms', 'first use of all, ms', 'memory, MB'],
    rows,
  );
}
