import { type Burst, burstsOf } from '../load.ts';
import { median } from '../measure.ts';
import { printTable, times, whole } from '../print.ts';
import { samplesFor } from '../samples.ts';
import { ROUTES, type Setup } from './apps.ts';

const SERVER = new URL('server.ts', import.meta.url);

/** A route with `responses` under `truecastRouter()`, beside the host's own router with no validation, over sockets. */
export async function replying({ runs }: { runs: number }): Promise<void> {
  const requests = samplesFor(ROUTES, 'hits', 60)
    .slice(0, 60)
    .map(({ method, target }) => ({ method: method as 'GET', path: target }));
  const rows: string[][] = [];
  for (const host of ['Express', 'Koa'] as const) {
    for (const records of [1, 100]) {
      const apps = (['plain', 'schema'] as const).map((answer) =>
        JSON.stringify({ host, answer, records } satisfies Setup),
      );
      const [plain = [], checked = []] = await burstsOf(SERVER, apps, { connections: 32, requests }, runs);
      const typical = (bursts: Burst[], field: keyof Burst): number => median(bursts.map((burst) => burst[field]));
      // Each burst is compared with the other app's burst just before it, so a change of the machine's speed cancels out.
      const ratio = (field: keyof Burst): string =>
        times(median(checked.map((burst, at) => burst[field] / (plain[at] as Burst)[field])));
      rows.push([
        `${host}, ${records === 1 ? 'one record' : `a list of ${records}`}`,
        ...[plain, checked].map((bursts) => typical(bursts, 'microseconds').toFixed(1)),
        ratio('microseconds'),
        ratio('perSecond'),
        `${whole(100 * Math.min(typical(plain, 'busy'), typical(checked, 'busy')))}%`,
      ]);
    }
  }
  printTable(
    '30 routes, over sockets',
    ['', 'plain, µs', 'schema, µs', 'processor time', 'requests a second', 'server busy'],
    rows,
  );
}
